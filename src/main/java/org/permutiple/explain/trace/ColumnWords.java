package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.support.prose.Sentence;

/**
 * A column's step in words: its equation, what is known of it, and the plainest argument that gives
 * the deduction. That is the size of the total, or whether it is even; failing those, the values
 * that fit.
 */
final class ColumnWords {
  /** So many sums are written out in full, and so many totals listed. */
  private static final int MOST_SUMS = 4;

  private static final int MOST_TOTALS = 12;

  private static final Sentence NONE_FITS = say("But no choice of these values fits.");
  private static final Sentence TRY_EACH = say("Try each value.");

  private final ColumnFact column;
  private final Unknowns unknowns;
  private final long[] known;
  private final int[] narrowed;
  private final List<ColumnFact.Fit> fits;
  private final List<Integer> digits;
  private final List<Integer> carries;
  private final List<Integer> products;
  private final List<Integer> outs;

  ColumnWords(ColumnFact column, long[] known, int[] narrowed) {
    this.column = column;
    this.known = known;
    this.narrowed = narrowed;
    unknowns = column.unknowns;
    fits = column.fits(known);
    digits = unknowns.values(column.q, known[column.q]);
    carries = unknowns.values(column.in, known[column.in]);
    products = unknowns.values(column.p, known[column.p]);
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
        .then(column.d == 1 ? argument() : byTrial());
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

  private int total(int digit, int carry) {
    return column.a * digit + carry;
  }

  private Sentence worked(ColumnFact.Fit fit) {
    return Words.worked(
        column.n, column.base, new Column(fit.p(), fit.q()), fit.in(), fit.in() == 0);
  }

  private static int last(List<Integer> values) {
    return values.get(values.size() - 1);
  }

  private Sentence argument() {
    List<ColumnFact.Fit> all =
        digits.stream()
            .flatMap(digit -> carries.stream().map(carry -> new ColumnFact.Fit(digit, carry, 0, 0)))
            .toList();
    if (all.size() <= (fits.isEmpty() ? MOST_SUMS : 1)) {
      return say(fits.isEmpty() ? "But {}." : "And {}.", Sentence.all(all, this::worked));
    }
    Optional<Sentence> plain = bySize().or(this::byParity);
    if (plain.isPresent() && fits.size() != 1) {
      return plain.get();
    }
    List<Integer> totals =
        (fits.isEmpty() ? all : fits)
            .stream().map(fit -> total(fit.q(), fit.in())).distinct().sorted().toList();
    if (fits.isEmpty()) {
      return totals.size() <= MOST_TOTALS && column.p != column.q
          ? say("But the total can only be {}.", Sentence.values(totals))
          : NONE_FITS;
    }
    if (fits.size() <= MOST_SUMS) {
      return say(
          fits.size() == 1 ? "Only {} fits." : "Only {} fit.", Sentence.all(fits, this::worked));
    }
    return totals.size() <= MOST_TOTALS
        ? say("The only totals that fit are {}.", Sentence.all(totals))
        : TRY_EACH;
  }

  /** Whether a weaker test of the column's values leaves no more than the step does. */
  private boolean suffices(Predicate<ColumnFact.Fit> weaker) {
    List<ColumnFact.Fit> passed = new ArrayList<>();
    for (int digit : digits) {
      for (int carry : carries) {
        for (int written : products) {
          outs.stream()
              .map(out -> new ColumnFact.Fit(digit, carry, written, out))
              .filter(weaker)
              .forEach(passed::add);
        }
      }
    }
    if (narrowed.length == 0) {
      return passed.isEmpty();
    }
    return IntStream.of(narrowed)
        .allMatch(unknown -> valuesOf(unknown, fits).containsAll(valuesOf(unknown, passed)));
  }

  private Set<Integer> valuesOf(int unknown, List<ColumnFact.Fit> some) {
    Set<Integer> values = new HashSet<>();
    for (ColumnFact.Fit fit : some) {
      if (unknown == column.q || unknown == column.in) {
        values.add(unknown == column.q ? fit.q() : fit.in());
      } else {
        values.add(unknown == column.p ? fit.p() : fit.out());
      }
    }
    return values;
  }

  private Optional<Sentence> bySize() {
    int least = total(digits.get(0), carries.get(0));
    int most = total(last(digits), last(carries));
    int leastDue = column.base * outs.get(0) + products.get(0);
    int mostDue = column.base * last(outs) + last(products);
    if (fits.isEmpty()) {
      return least > mostDue
          ? Optional.of(say("But the total is at least {}.", least))
          : Optional.of(say("But the total is at most {}.", most))
              .filter(unused -> most < leastDue);
    }
    if (suffices(fit -> total(fit.q(), fit.in()) <= mostDue)) {
      return Optional.of(say("The total can be at most {}.", mostDue));
    }
    if (suffices(fit -> total(fit.q(), fit.in()) >= leastDue)) {
      return Optional.of(say("The total must be at least {}.", leastDue));
    }
    IntPredicate isReached = total -> least <= total && total <= most;
    IntPredicate isDue = total -> leastDue <= total && total <= mostDue;
    boolean enough =
        suffices(
            fit ->
                isDue.test(total(fit.q(), fit.in()))
                    && isReached.test(column.base * fit.out() + fit.p()));
    int low = Math.max(least, leastDue);
    int high = Math.min(most, mostDue);
    return Optional.of(say("The total lies from {} to {}.", low, high))
        .filter(unused -> enough && low < high);
  }

  private Optional<Sentence> byParity() {
    boolean isKnown = column.a % 2 == 0 && column.base % 2 == 0 && carries.size() == 1;
    if (!isKnown || !suffices(fit -> (fit.p() - fit.in()) % 2 == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        say(
            "{} total is {}.",
            fits.isEmpty() ? "But the" : "The",
            carries.get(0) % 2 == 0 ? "even" : "odd"));
  }

  /** Under a fraction the digit is not read off the total, so the choices are named. */
  private Sentence byTrial() {
    if (!fits.isEmpty()) {
      return fits.size() > MOST_TOTALS
          ? TRY_EACH
          : say(
              "Only these fit: {}.",
              Sentence.joined(fits.stream().map(this::worked).toList(), "; "));
    }
    int least = total(digits.get(0), carries.get(0));
    int most = total(last(digits), last(carries));
    int leastDue = column.d * products.get(0) + column.base * outs.get(0);
    int mostDue = column.d * last(products) + column.base * last(outs);
    if (most < leastDue) {
      return say("But the first is at most {}, and the second at least {}.", most, leastDue);
    }
    return least > mostDue
        ? say("But the first is at least {}, and the second at most {}.", least, mostDue)
        : NONE_FITS;
  }
}
