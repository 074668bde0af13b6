package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.support.prose.Sentence;

/** A column's step in words: its equation, what is known of it, and the sums or totals that fit. */
final class ColumnWords {
  /** So many sums are written out in full, and so many totals listed. */
  private static final int MOST_SUMS = 4;

  private static final int MOST_TOTALS = 12;

  private final ColumnFact column;
  private final Unknowns unknowns;
  private final long[] known;

  private final List<ColumnFact.Fit> fits;
  private final List<Integer> digits;
  private final List<Integer> carries;

  private final List<Integer> outs;

  ColumnWords(ColumnFact column, long[] known) {
    this.column = column;
    this.known = known;

    unknowns = column.unknowns;
    fits = column.fits(known);
    digits = unknowns.values(column.q, known[column.q]);
    carries = unknowns.values(column.in, known[column.in]);

    outs = unknowns.values(column.out, known[column.out]);
  }

  Sentence text() {
    List<Sentence> premises =
        new ArrayList<>(Knowledge.premises(unknowns, known, column.q, column.p));
    if (outs.size() > 1 && known[column.out] != unknowns.start()[column.out]) {
      premises.add(say("the next carry is {}", Sentence.values(outs)));
    }
    return say(
            "In {}, {}.",
            Words.place(column.position, unknowns.problem.length(), column.base),
            equation())
        .then(Knowledge.sentence(premises))
        .then(argument());
  }

  private Sentence equation() {
    Sentence product = say("${} × {}$", column.a, unknowns.named(column.q));
    Sentence left =
        carries.size() == 1
            ? Words.plus(product, carries.get(0))
            : say("{} plus the carry ({})", product, Sentence.values(carries));
    Sentence written =
        column.d == 1
            ? unknowns.named(column.p)
            : say("${} × {}$", column.d, unknowns.named(column.p));
    if (outs.size() == 1) {
      int passed = column.base * outs.get(0);
      return passed == 0
          ? left.then("makes {}, with nothing to carry on", written)
          : left.then("makes ${} + {}$", passed, written);
    }
    if (column.d > 1) {
      return left.then("makes {} plus {} times the next carry", written, column.base);
    }
    return column.base == 10
        ? left.then("ends in {}", written)
        : left.then("is {} more than a multiple of {}", written, column.base);
  }

  private Sentence worked(ColumnFact.Fit fit) {
    return Words.worked(
        column.n, column.base, new Column(fit.p(), fit.q()), fit.in(), fit.in() == 0);
  }

  private Sentence argument() {
    List<ColumnFact.Fit> all =
        digits.stream()
            .flatMap(digit -> carries.stream().map(in -> new ColumnFact.Fit(digit, in, 0, 0)))
            .toList();
    if (column.d == 1 && all.size() <= (fits.isEmpty() ? MOST_SUMS : 1)) {
      return say(fits.isEmpty() ? "But {}." : "And {}.", Sentence.all(all, this::worked));
    }
    if (!fits.isEmpty() && fits.size() <= MOST_SUMS) {
      return say(
          fits.size() == 1 ? "Only {} fits." : "Only {} fit.", Sentence.all(fits, this::worked));
    }
    List<Integer> totals =
        (fits.isEmpty() ? all : fits)
            .stream().map(fit -> column.a * fit.q() + fit.in()).distinct().sorted().toList();
    boolean isTold =
        column.d == 1
            && (totals.size() <= MOST_TOTALS
                || totals.get(totals.size() - 1) - totals.get(0) < totals.size());
    if (fits.isEmpty()) {
      return isTold && column.p != column.q
          ? say("But the total can only be {}.", Sentence.values(totals))
          : say("But no choice of these values fits.");
    }
    return isTold
        ? say("The only totals that fit are {}.", Sentence.each(totals))
        : say("Try each value.");
  }
}
