package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.prose.Sentence;

/** Weights of 0 and 1, told as a count of some digits and carries. */
record CountWords(GraphWords words, Weights weights, List<Link> links) {
  private static List<Integer> counted(long[] values) {
    return IntStream.range(0, values.length).filter(k -> values[k] != 0).boxed().toList();
  }

  /** Whether the weights that are not 0 are all 1, or all −1. */
  private static boolean isCount(long[] values) {
    return Math.abs(LongStream.of(values).sum()) == counted(values).size()
        && LongStream.of(values).allMatch(value -> Math.abs(value) <= 1);
  }

  /** Whether some weights are a count. */
  static boolean suit(GraphWords words, Weights weights) {
    boolean isPlain = words.plain && words.multipliers() == 1 && weights.times().isEmpty();
    return isPlain
        && weights.modulus() == 0
        && isCount(weights.digits())
        && isCount(weights.states());
  }

  /** Whether the reader needs the score of each column. */
  boolean needsTable() {
    return !counted(weights.states()).isEmpty();
  }

  /** Why some columns cannot occur. */
  Sentence text() {
    List<Integer> digits = counted(weights.digits());
    Sentence plural = Sentence.all(digits, digit -> say("{}s", digit));
    boolean numberScores = LongStream.of(weights.digits()).sum() > 0;
    String scoring = numberScores ? "number" : "product";
    String other = numberScores ? "product" : "number";
    if (needsTable()) {
      boolean passingScores = LongStream.of(weights.states()).sum() > 0;
      String points =
          "Give a column a point if {}. Take one away if {}. The points of a whole multiplication"
              + " add up to $0$, as {}each carry that is passed on is also received. No column has"
              + " a negative score, so none with a positive score can occur.";
      Sentence same =
          sayIf(!digits.isEmpty(), "the product has as many {} as the number, and ", plural);
      return say(points, events(scoring, passingScores), events(other, !passingScores), same);
    }
    List<Link> matched =
        links.stream()
            .filter(link -> weights.of(words.columns, link) == 0)
            .filter(link -> digits.contains(words.columns.product(link.column(), 0)))
            .toList();
    if (matched.isEmpty()) {
      String them = digits.size() == 1 ? "that digit" : "these digits";
      return say("No column that is left has {} in the {}.", Sentence.any(digits), other)
          .then("So the {} cannot have {} either.", scoring, them);
    }
    return say("Count the {}{}.", plural, digits.size() > 1 ? " together" : "")
        .then("The {} has them only in {},", other, words.names(matched))
        .then("where the {} has one of them too.", scoring)
        .then("Both have equally many, so the {} has none elsewhere.", scoring);
  }

  /**
   * That a column has a counted digit in one numeral, and that it has a counted carry at one side.
   */
  private Sentence events(String numeral, boolean isPassedOn) {
    List<Integer> digits = counted(weights.digits());
    Sentence carries = Sentence.any(counted(weights.states()).stream().map(words::state).toList());
    Sentence digit =
        sayIf(!digits.isEmpty(), "its digit in the {} is {}", numeral, Sentence.any(digits));
    Sentence carry = say(isPassedOn ? "it passes on {}" : "it receives {}", carries);
    return Sentence.joined(List.of(digit, carry), ", and one if ");
  }
}
