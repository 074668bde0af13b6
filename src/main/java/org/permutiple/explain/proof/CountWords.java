package org.permutiple.explain.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.notation.English;

/** Weights of 0 and 1, told as a count of some digits and carries. */
final class CountWords {
  private final GraphWords words;
  private final Weights weights;
  private final List<ReaderGraph.Link> links;

  /** The digits and the carries that are counted. */
  private final List<Integer> digits;

  private final List<String> carries;

  /** Whether a counted digit scores in the number, and a counted carry where it is passed on. */
  private final boolean numberScores;

  private final boolean passingScores;

  CountWords(GraphWords words, Weights weights, List<ReaderGraph.Link> links) {
    this.words = words;
    this.weights = weights;
    this.links = links;
    digits = counted(weights.digits());
    carries = counted(weights.states()).stream().map(words::state).toList();
    numberScores = LongStream.of(weights.digits()).sum() > 0;
    passingScores = LongStream.of(weights.states()).sum() > 0;
  }

  private static List<Integer> counted(long[] values) {
    return IntStream.range(0, values.length).filter(k -> values[k] != 0).boxed().toList();
  }

  /** Whether some weights are a count: those that are not 0 are all 1, or all −1. */
  static boolean suit(GraphWords words, Weights weights) {
    Predicate<long[]> isCount =
        values ->
            Math.abs(LongStream.of(values).sum()) == counted(values).size()
                && LongStream.of(values).allMatch(value -> Math.abs(value) <= 1);
    return words.plain
        && words.multipliers() == 1
        && weights.times().isEmpty()
        && weights.modulus() == 0
        && isCount.test(weights.digits())
        && isCount.test(weights.states());
  }

  /** Whether the reader needs the score of each column. */
  boolean needsTable() {
    return !carries.isEmpty();
  }

  /** Why some columns cannot occur. */
  String text(List<ReaderGraph.Link> dropped) {
    return (needsTable() ? withCarries() : ofDigits())
        + " That rules out "
        + words.names(dropped)
        + ".";
  }

  private String plural() {
    return English.all(digits.stream().map(digit -> digit + "s").toList());
  }

  private String ofDigits() {
    String scoring = numberScores ? "number" : "product";
    String other = numberScores ? "product" : "number";
    List<ReaderGraph.Link> matched =
        links.stream()
            .filter(
                link ->
                    weights.of(words.columns, link) == 0
                        && digits.contains(words.columns.product(link.column(), 0)))
            .toList();
    if (matched.isEmpty()) {
      return "No column that is left has "
          + English.any(digits)
          + " in the "
          + other
          + ". So the "
          + scoring
          + " has none either.";
    }
    return "Count the "
        + plural()
        + ". The "
        + other
        + " has them only in "
        + words.names(matched)
        + ", where the "
        + scoring
        + " has one too. Both have equally many, so the "
        + scoring
        + " has no others.";
  }

  private String withCarries() {
    List<String> gains = new ArrayList<>();
    List<String> losses = new ArrayList<>();
    if (!digits.isEmpty()) {
      (numberScores ? gains : losses).add("its digit in the number is " + English.any(digits));
      (numberScores ? losses : gains).add("its digit in the product is " + English.any(digits));
    }
    (passingScores ? gains : losses).add("it passes on " + English.any(carries));
    (passingScores ? losses : gains).add("it receives " + English.any(carries));
    return "Give a column a point if "
        + String.join(", and one if ", gains)
        + ". Take one away if "
        + String.join(", and one if ", losses)
        + ". The points of a whole multiplication add up to 0, as "
        + (digits.isEmpty() ? "" : "the product has as many " + plural() + " as the number, and ")
        + "each carry that is passed on is also received. No column has less than 0, so none has"
        + " more.";
  }
}
