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
record Obstacle(Arithmetic arithmetic, List<Column> columns, Reason reason) {
  /** That of a class, unless it has a member. */
  static Optional<Obstacle> of(ConjugacyClass named, boolean leadingZeros) {
    Arithmetic arithmetic = new Arithmetic(named.base(), named.multiplier());
    return Obstacles.of(named, leadingZeros)
        .map(why -> new Obstacle(arithmetic, named.columns(), why));
  }

  /** The columns that the units column can lead to, or with {@code false} the others. */
  private List<Column> reached(Reason.Disconnected groups, boolean wanted) {
    return columns.stream().filter(one -> groups.columns().get(0).contains(one) == wanted).toList();
  }

  private Sentence received(List<Column> some) {
    return Sentence.any(some.stream().map(arithmetic::in).distinct().sorted().toList());
  }

  /** "by two columns (1→2 and 2→4)", of those that have some carry at one side. */
  private Sentence by(ToIntFunction<Column> side, int carry) {
    List<Column> some = columns.stream().filter(one -> side.applyAsInt(one) == carry).toList();
    Sentence named =
        say("by {} ({})", Words.counted(some.size(), "column"), Arithmetic.arrows(some));
    return some.isEmpty() ? say("by no column") : named;
  }

  private static String often(String done, int times) {
    return times == 0 ? "never " + done : done + " " + Words.often(times);
  }

  /** In full sentences. */
  Sentence inFull() {
    int n = arithmetic.multiplier();
    if (reason instanceof Reason.ImpossibleColumn r) {
      Column one = r.column();
      Sentence writes = Words.writes(arithmetic.base(), one.product());
      return say("In the column {}, ${} × {}$", one, n, one.multiplicand())
          .then("plus the carry received must {}.", writes)
          .then("The least carry that does that is {}, as {}.", r.carry(), arithmetic.worked(one))
          .then("But the carry must be less than {}, so this column cannot stand anywhere.", n);
    }
    if (reason instanceof Reason.Unbalanced r) {
      String ends =
          ", and the $0$ passed on at the left end matches the $0$ received at the right end";
      return say("Whatever one column passes on, the next receives{}.", sayIf(r.carry() == 0, ends))
          .then("So the carry {} must be received as often as it is passed on.", r.carry())
          .then("But it is passed on {},", by(arithmetic::out, r.carry()))
          .then("and received {}.", by(arithmetic::in, r.carry()));
    }
    if (reason instanceof Reason.Disconnected r) {
      List<Column> near = reached(r, true);
      List<Column> far = reached(r, false);
      String only =
          near.size() == 1
              ? "The only column that receives {} is {}, and it passes on only {}."
              : "The only columns that receive {} are {}, and they pass on only {}.";
      return say("The units column receives $0$.")
          .then(only, received(near), Arithmetic.arrows(near), received(near))
          .then("So, going left from the units, we never meet a carry of {},", received(far))
          .then("and {} can never be placed.", Arithmetic.arrows(far));
    }
    if (reason instanceof Reason.LeadingZero r) {
      return say("The leftmost column passes on $0$, so it is {}.", Arithmetic.anyOf(r.columns()))
          .then("But then the number starts with $0$.");
    }
    return say("The units column receives $0$, but none of these columns does.");
  }

  /** In a few words, for a table. */
  Sentence inBrief() {
    if (reason instanceof Reason.ImpossibleColumn r) {
      return say("{} needs a carry of {}", r.column(), r.carry());
    }
    if (reason instanceof Reason.Unbalanced r) {
      String passed = often("passed on", r.entered());
      return say("the carry {} is {}, but {}", r.carry(), passed, often("received", r.left()));
    }
    if (reason instanceof Reason.Disconnected r) {
      return say(
          "starting from the carry $0$, we never reach {}", Arithmetic.anyOf(reached(r, false)));
    }
    boolean isZero = reason instanceof Reason.LeadingZero;
    return say(isZero ? "the number would start with $0$" : "no column receives $0$");
  }
}
