package org.permutiple.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Side;
import org.permutiple.support.notation.English;

/**
 * What is worth saying of a list's lone numbers, each of which may be true in a way that its writer
 * did not mean.
 */
final class LoneNumbers {
  private static final int MOST_NAMED = 5;

  /** The first lines that are true on one side only, and one more if there are more. */
  private final Map<Side, Set<Long>> firstLines = new EnumMap<>(Side.class);

  private long lastLine;
  private long firstShared;

  /** Notes a lone number. */
  void met(long line) {
    if (line == lastLine && firstShared == 0) {
      firstShared = line;
    }
    lastLine = line;
  }

  /** Notes a true one, with the equations that make it so. */
  void held(long line, Numeral number, List<Equation> equations) {
    int asProduct = 0;
    for (Equation row : equations) {
      asProduct += row.product().equals(number.padded(row.length())) ? 1 : 0;
    }
    // A number that is true on both sides says nothing of the list; 0 is one.
    if ((asProduct > 0 && asProduct < equations.size()) || number.value().signum() == 0) {
      return;
    }
    Side only = asProduct > 0 ? Side.PRODUCT : Side.MULTIPLICAND;
    Set<Long> lines = firstLines.computeIfAbsent(only, unused -> new TreeSet<>());
    if (lines.size() <= MOST_NAMED) {
      lines.add(line);
    }
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (firstShared > 0) {
      notes.add(
          "Line "
              + firstShared
              + " holds several numbers, and each was taken as a lone number; if they belong"
              + " together, name them with --columns.");
    }
    Set<Long> products = firstLines.getOrDefault(Side.PRODUCT, Set.of());
    Set<Long> multiplicands = firstLines.getOrDefault(Side.MULTIPLICAND, Set.of());
    if (firstLines.size() > 1) {
      Side rarer = products.size() <= multiplicands.size() ? Side.PRODUCT : Side.MULTIPLICAND;
      Set<Long> lines = rarer.subject(products, multiplicands);
      notes.add(
          (lines.size() > 1 ? "Lines " : "Line ")
              + English.joined(lines.stream().limit(MOST_NAMED).toList(), ", ")
              + (lines.size() > MOST_NAMED ? " and more" : "")
              + (lines.size() > 1 ? " are" : " is")
              + " true only as a "
              + rarer
              + ", and others only as "
              + rarer.partner(Side.PRODUCT, Side.MULTIPLICAND)
              + "s; say which is meant with --by.");
    }
    return notes;
  }
}
