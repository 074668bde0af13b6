package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.prose.Sentence;

/** Weights of 0 and 1, told as a count of some digits and carries. */
final class CountWords {
  private final GraphWords words;
  private final Weights weights;
  private final List<ReaderGraph.Link> links;

  /** The digits and the carries that are counted. */
  private final List<Integer> digits;

  private final List<Sentence> carries;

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
  Sentence text(List<ReaderGraph.Link> dropped) {
    return (needsTable() ? withCarries() : ofDigits())
        .then("That rules out {}.", words.names(dropped));
  }

  private Sentence plural() {
    return Sentence.all(digits.stream().map(digit -> say("{}s", digit)).toList());
  }

  private Sentence ofDigits() {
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
      return say(
          "No column that is left has {} in the {}. So the {} cannot have {} either.",
          Sentence.any(digits),
          other,
          scoring,
          digits.size() == 1 ? "that digit" : "these digits");
    }
    return say(
        "Count the {}{}. The {} has them only in {}, where the {} has one of them too. Both have"
            + " equally many, so the {} has none elsewhere.",
        plural(),
        digits.size() > 1 ? " together" : "",
        other,
        words.names(matched),
        scoring,
        scoring);
  }

  private Sentence withCarries() {
    List<Sentence> gains = new ArrayList<>();
    List<Sentence> losses = new ArrayList<>();
    if (!digits.isEmpty()) {
      (numberScores ? gains : losses)
          .add(say("its digit in the number is {}", Sentence.any(digits)));
      (numberScores ? losses : gains)
          .add(say("its digit in the product is {}", Sentence.any(digits)));
    }
    (passingScores ? gains : losses).add(say("it passes on {}", Sentence.any(carries)));
    (passingScores ? losses : gains).add(say("it receives {}", Sentence.any(carries)));
    return say(
        "Give a column a point if {}. Take one away if {}. The points of a whole multiplication add"
            + " up to $0$, as {}each carry that is passed on is also received. No column has a"
            + " negative score, so none with a positive score can occur.",
        Sentence.joined(gains, ", and one if "),
        Sentence.joined(losses, ", and one if "),
        sayIf(!digits.isEmpty(), "the product has as many {} as the number, and ", plural()));
  }
}
