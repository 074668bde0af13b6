package org.permutiple.explain.letters;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.permutiple.math.Ratio;

/**
 * One case that is still open. As it holds all that is known together, no step forgets what an
 * earlier one showed.
 *
 * @param n the multiplier, a/d
 * @param values the unknowns that have a value
 */
record Possibility(Ratio n, Map<String, Integer> values) {
  boolean knows(String unknown) {
    return values.containsKey(unknown);
  }

  int get(String unknown) {
    return Objects.requireNonNull(values.get(unknown));
  }

  Possibility with(String unknown, int value) {
    Map<String, Integer> more = new HashMap<>(values);
    more.put(unknown, value);
    return new Possibility(n, more);
  }

  int a() {
    return n.numerator().intValue();
  }

  int d() {
    return n.denominator().intValue();
  }
}
