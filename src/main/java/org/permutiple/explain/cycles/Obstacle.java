package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.support.prose.Sentence;

/** Why some columns cannot be put in order, in words, from a reason that has been checked. */
final class Obstacle {
  private final Arithmetic arithmetic;
  private final List<Column> columns;
  private final Reason reason;

  private Obstacle(ConjugacyClass named, Reason reason) {
    arithmetic = new Arithmetic(named.base(), named.multiplier());
    columns = named.columns();
    this.reason = reason;
  }

  /** That of a class, unless it has a member. */
  static Optional<Obstacle> of(ConjugacyClass named, boolean leadingZeros) {
    return Obstacles.of(named, leadingZeros).map(reason -> new Obstacle(named, reason));
  }

  Reason reason() {
    return reason;
  }

  private List<Column> having(ToIntFunction<Column> carry, int value) {
    return columns.stream().filter(column -> carry.applyAsInt(column) == value).toList();
  }

  /** The columns that the units column can lead to, or with {@code false} the others. */
  private List<Column> reached(Reason.Disconnected groups, boolean wanted) {
    return columns.stream()
        .filter(column -> groups.columns().get(0).contains(column) == wanted)
        .toList();
  }

  private List<Integer> received(List<Column> some) {
    return some.stream().map(arithmetic::in).distinct().sorted().toList();
  }

  private static Sentence by(List<Column> some) {
    return some.isEmpty()
        ? say("by no column")
        : say("by {} ({})", Words.counted(some.size(), "column"), Arithmetic.arrows(some));
  }

  private static String often(String done, int times) {
    return times == 0 ? "never " + done : done + " " + Words.often(times);
  }

  /** In full sentences. */
  Sentence inFull() {
    if (reason instanceof Reason.ImpossibleColumn r) {
      return say(
          "In the column {}, ${} × {}$ plus the carry received must {}. The least carry that does"
              + " that is {}, as {}. But the carry must be less than {}, so this column cannot"
              + " stand anywhere.",
          Words.column(r.column()),
          arithmetic.multiplier(),
          r.column().multiplicand(),
          Words.writes(arithmetic.base(), r.column().product()),
          r.carry(),
          arithmetic.worked(r.column()),
          arithmetic.multiplier());
    }
    if (reason instanceof Reason.Unbalanced r) {
      return say(
          "Whatever one column passes on, the next receives{}. So the carry {} must be received as"
              + " often as it is passed on. But it is passed on {}, and received {}.",
          sayIf(
              r.carry() == 0,
              ", and the $0$ passed on at the left end matches the $0$ received at the right end"),
          r.carry(),
          by(having(arithmetic::out, r.carry())),
          by(having(arithmetic::in, r.carry())));
    }
    if (reason instanceof Reason.Disconnected r) {
      List<Column> near = reached(r, true);
      List<Column> far = reached(r, false);
      return say(
          "The units column receives $0$. The only {} {} {}, and {} on only {}. So, going left from"
              + " the units, we never meet a carry of {}, and {} can never be placed.",
          near.size() == 1 ? "column that receives" : "columns that receive",
          Sentence.any(received(near)),
          say(near.size() == 1 ? "is {}" : "are {}", Arithmetic.arrows(near)),
          near.size() == 1 ? "it passes" : "they pass",
          Sentence.any(received(near)),
          Sentence.any(received(far)),
          Arithmetic.arrows(far));
    }
    if (reason instanceof Reason.LeadingZero r) {
      return say(
          "The leftmost column passes on $0$, so it is {}. But then the number starts with $0$.",
          Sentence.any(r.columns().stream().distinct().map(Words::column).toList()));
    }
    return say("The units column receives $0$, but none of these columns does.");
  }

  /** In a few words, for a table. */
  Sentence inBrief() {
    if (reason instanceof Reason.ImpossibleColumn r) {
      return say("{} needs a carry of {}", Words.column(r.column()), r.carry());
    }
    if (reason instanceof Reason.Unbalanced r) {
      return say(
          "the carry {} is {}, but {}",
          r.carry(),
          often("passed on", r.entered()),
          often("received", r.left()));
    }
    if (reason instanceof Reason.Disconnected r) {
      return say(
          "starting from the carry $0$, we never reach {}",
          Sentence.any(
              reached(r, false).stream()
                  .distinct()
                  .sorted(Arithmetic.AS_LISTED)
                  .map(Words::column)
                  .toList()));
    }
    return say(
        reason instanceof Reason.LeadingZero
            ? "the number would start with $0$"
            : "no column receives $0$");
  }
}
