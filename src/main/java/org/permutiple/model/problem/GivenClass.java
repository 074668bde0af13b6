package org.permutiple.model.problem;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;

/**
 * The class that a β names. For long numerals that is costly to make, and each layer asks for it,
 * so the last is kept.
 */
public final class GivenClass {
  private static volatile SoftReference<Map.Entry<List<Object>, ConjugacyClass>> last =
      new SoftReference<>(null);

  private GivenClass() {}

  /** The class of some digits under a multiplier and a β. */
  public static ConjugacyClass of(Numeral digits, int multiplier, Permutation beta) {
    List<Object> key = List.of(digits, multiplier, beta);
    Map.Entry<List<Object>, ConjugacyClass> known = last.get();
    if (known == null || !known.getKey().equals(key)) {
      known = Map.entry(key, new ConjugacyClass(digits, multiplier, beta));
      last = new SoftReference<>(known);
    }
    return known.getValue();
  }
}
