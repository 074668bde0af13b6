package org.permutiple.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Argument;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;

/**
 * An {@link Argument} in the words of long multiplication. A column is its product digits, then its
 * multiplicand's, as elsewhere.
 */
final class ArgumentWords {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_STEPS = 12;
  private static final int MOST_ARGUMENTS = 8;

  private final Argument argument;
  private final Side side;
  private final String ofLength;

  private ArgumentWords(Argument argument, Side side, boolean anyLength) {
    this.argument = argument;
    this.side = side;
    ofLength = anyLength ? "" : " of this length";
  }

  /** The reason, a sentence at a time. */
  static List<String> of(Reason.NoBalance reason, Side side) {
    List<Argument> all = reason.arguments();
    List<String> sentences = new ArrayList<>();
    for (Argument argument : all.subList(0, Math.min(all.size(), MOST_ARGUMENTS))) {
      List<String> own = new ArgumentWords(argument, side, reason.anyLength()).sentences();
      if (all.size() > 1) {
        own.set(0, "for n = " + Phrases.multipliers(argument.multipliers()) + ", " + own.get(0));
      }
      sentences.addAll(own);
    }
    if (all.size() > MOST_ARGUMENTS) {
      sentences.add(
          "the other "
              + (all.size() - MOST_ARGUMENTS)
              + " sets of multipliers fail likewise, as --format json shows");
    }
    return sentences;
  }

  private List<String> sentences() {
    List<Argument.Step> steps = argument.steps();
    long splits = steps.stream().filter(step -> step.test() == Argument.Test.SPLIT).count();
    List<String> sentences = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      Argument.Step step = steps.get(k);
      if (step.test() == Argument.Test.SPLIT || k == MOST_STEPS) {
        sentences.add(
            (splits > 0
                    ? "what is left falls into "
                        + (splits + 1)
                        + " cases, by where a condition or a carry is first met, and each fails"
                    : "what is left fails")
                + " by such tests; --format json has the other "
                + Phrases.plural(steps.size() - k, "step"));
        break;
      }
      boolean last = k == steps.size() - 1;
      if (last || step.test() != Argument.Test.REACH || !step.dropped().isEmpty()) {
        sentences.add(sentence(step, last));
      }
    }
    return sentences;
  }

  private String sentence(Argument.Step step, boolean last) {
    if (step.test() == Argument.Test.REACH) {
      if (last) {
        return "no multiplication"
            + (argument.steps().size() > 1
                ? ofLength + " is left"
                : " meets the conditions, whatever its digits: " + whyNoWalk(step));
      }
      return columns(step)
          + " can never occur, as no multiplication that meets the conditions has "
          + (step.dropped().size() == 1 ? "it" : "one");
    }
    String which = "every multiplication that is left";
    String effect = "";
    if (!last && step.dropped().isEmpty()) {
      which = "some kinds of multiplication";
      effect = ", which are set aside";
    } else if (!last) {
      which =
          "every multiplication with "
              + (step.dropped().size() == 1 ? "" : "one of ")
              + columns(step);
      effect = ", so no permutiple has " + (step.dropped().size() == 1 ? "it" : "them");
    }
    if (step.test() == Argument.Test.WEIGHTS) {
      return weighing(step)
          + "; both numerals of a permutiple weigh the same, but the "
          + side
          + " is the heavier in "
          + which
          + effect;
    }
    if (step.perColumn() != 0) {
      return weighing(step)
          + "; both numerals of a permutiple weigh the same, but at this length they differ modulo "
          + step.modulus()
          + " in "
          + which
          + effect;
    }
    return weighing(step)
        + "; both numerals of a permutiple weigh the same, but they differ modulo "
        + step.modulus()
        + " in "
        + which
        + effect;
  }

  private String whyNoWalk(Argument.Step step) {
    if (step.dropped().isEmpty()) {
      return "no column that may lead passes on carry 0";
    }
    return "from the leading column on only "
        + columns(step)
        + " can occur, and they never end with carry 0 into the units as asked";
  }

  private String weighing(Argument.Step step) {
    List<String> each = new ArrayList<>();
    for (int i = 0; i < step.weights().size(); i++) {
      List<Long> weights = step.weights().get(i);
      String whose =
          step.weights().size() > 1 ? "under n = " + argument.multipliers().get(i) + " " : "";
      boolean isDigitSum =
          step.modulus() > 0
              && IntStream.range(0, weights.size())
                  .allMatch(d -> weights.get(d) == d % step.modulus());
      List<String> listed =
          IntStream.range(0, weights.size())
              .filter(d -> weights.get(d) != 0)
              .mapToObj(d -> d + " as " + weights.get(d))
              .toList();
      if (!listed.isEmpty()) {
        each.add(
            whose
                + (isDigitSum
                    ? "each digit as itself"
                    : String.join(", ", listed) + ", other digits as 0"));
      }
    }
    return "weigh " + (each.isEmpty() ? "every digit as 0" : String.join(" and ", each));
  }

  private String columns(Argument.Step step) {
    List<String> shown = step.dropped().stream().limit(MOST_COLUMNS).map(this::column).toList();
    int more = step.dropped().size() - shown.size();
    return (shown.size() == 1 ? "the column " : "the columns ")
        + String.join(" ", shown)
        + (more > 0 ? " and " + more + " more" : "");
  }

  private String column(List<Integer> digits) {
    String partners = Phrases.joined(digits.subList(1, digits.size()), "/");
    String subject = digits.get(0).toString();
    return "(" + side.subject(subject, partners) + "," + side.partner(subject, partners) + ")";
  }
}
