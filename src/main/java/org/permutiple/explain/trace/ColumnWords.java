package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.support.notation.English;

/**
 * A column's step in words: its equation, what is known of it, and the plainest argument that gives
 * the deduction. That is the size of the total, or whether it is even; failing those, the values
 * that fit.
 */
final class ColumnWords {
  /** So many sums are written out in full, and so many totals listed. */
  private static final int MOST_SUMS = 4;

  private static final int MOST_TOTALS = 12;

  private static final String NONE_FITS = "But no choice of these values fits.";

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

  String text() {
    String place = Words.place(column.position, unknowns.problem.length(), column.base);
    List<String> premises =
        new ArrayList<>(Knowledge.premises(unknowns, known, column.q, column.p));

    if (outs.size() > 1 && known[column.out] != unknowns.start()[column.out]) {
      premises.add("the next carry is " + English.values(outs));
    }
    return "In "
        + place
        + ", "
        + equation()
        + "."
        + Knowledge.sentence(premises)
        + " "
        + (column.d == 1 ? argument() : byTrial());
  }

  private String equation() {
    String letter = unknowns.get(column.q).name();
    String left =
        carries.size() == 1
            ? sum(letter, carries.get(0))
            : sum(letter, 0) + " plus the carry (" + English.values(carries) + ")";
    String written = (column.d == 1 ? "" : column.d + " × ") + unknowns.get(column.p).name();
    if (outs.size() == 1) {
      int passed = column.base * outs.get(0);
      return left
          + " makes "
          + (passed == 0
              ? written + ", with nothing to carry on"
              : English.number(passed) + " + " + written);
    }
    if (column.d > 1) {
      return left + " makes " + written + " plus " + column.base + " times the next carry";
    }
    return left
        + (column.base == 10
            ? " ends in " + written
            : " is " + written + " more than a multiple of " + column.base);
  }

  private String sum(Object digit, int carry) {
    String product = column.a + " × " + digit;
    return carry == 0 ? product : product + (carry > 0 ? " + " : " − ") + Math.abs(carry);
  }

  private int total(int digit, int carry) {
    return column.a * digit + carry;
  }

  private String worked(int digit, int carry) {
    return sum(digit, carry) + " = " + total(digit, carry);
  }

  private static int last(List<Integer> values) {
    return values.get(values.size() - 1);
  }

  private String argument() {
    if (digits.size() * carries.size() <= (fits.isEmpty() ? MOST_SUMS : 1)) {
      return (fits.isEmpty() ? "But " : "And ")
          + English.all(
              digits.stream()
                  .flatMap(digit -> carries.stream().map(carry -> worked(digit, carry)))
                  .toList())
          + ".";
    }
    Optional<String> plain = bySize().or(this::byParity);
    if (plain.isPresent() && fits.size() != 1) {
      return plain.get();
    }
    if (fits.isEmpty()) {
      List<Integer> totals =
          digits.stream()
              .flatMap(digit -> carries.stream().map(carry -> total(digit, carry)))
              .distinct()
              .sorted()
              .toList();
      return totals.size() <= MOST_TOTALS && column.p != column.q
          ? "But the total can only be " + English.values(totals) + "."
          : NONE_FITS;
    }
    if (fits.size() <= MOST_SUMS) {
      return "Only "
          + English.all(fits.stream().map(fit -> worked(fit.q(), fit.in())).toList())
          + (fits.size() == 1 ? " fits." : " fit.");
    }
    List<Integer> totals =
        fits.stream().map(fit -> total(fit.q(), fit.in())).distinct().sorted().toList();
    return totals.size() <= MOST_TOTALS
        ? "The only totals that fit are " + English.all(totals) + "."
        : "Try each value.";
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

  private Optional<String> bySize() {
    int least = total(digits.get(0), carries.get(0));
    int most = total(last(digits), last(carries));
    int leastDue = column.base * outs.get(0) + products.get(0);
    int mostDue = column.base * last(outs) + last(products);
    if (fits.isEmpty()) {
      return least > mostDue
          ? Optional.of("But the total is at least " + least + ".")
          : Optional.of("But the total is at most " + most + ".").filter(unused -> most < leastDue);
    }
    if (suffices(fit -> total(fit.q(), fit.in()) <= mostDue)) {
      return Optional.of("The total can be at most " + mostDue + ".");
    }
    if (suffices(fit -> total(fit.q(), fit.in()) >= leastDue)) {
      return Optional.of("The total must be at least " + leastDue + ".");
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
    return Optional.of("The total lies from " + low + " to " + high + ".")
        .filter(unused -> enough && low < high);
  }

  private Optional<String> byParity() {
    boolean isKnown = column.a % 2 == 0 && column.base % 2 == 0 && carries.size() == 1;
    if (!isKnown || !suffices(fit -> (fit.p() - fit.in()) % 2 == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        (fits.isEmpty() ? "But the" : "The")
            + " total is "
            + (carries.get(0) % 2 == 0 ? "even." : "odd."));
  }

  /** Under a fraction the digit is not read off the total, so the choices are named. */
  private String byTrial() {
    if (fits.isEmpty()) {
      int least = column.d * products.get(0) + column.base * outs.get(0);
      int most = column.d * last(products) + column.base * last(outs);
      if (total(last(digits), last(carries)) < least) {
        return "But the first is at most "
            + English.number(total(last(digits), last(carries)))
            + ", and the second at least "
            + English.number(least)
            + ".";
      }
      return total(digits.get(0), carries.get(0)) > most
          ? "But the first is at least "
              + English.number(total(digits.get(0), carries.get(0)))
              + ", and the second at most "
              + English.number(most)
              + "."
          : NONE_FITS;
    }
    if (fits.size() > MOST_TOTALS) {
      return "Try each value.";
    }
    return "Only these fit: "
        + fits.stream()
            .map(
                fit ->
                    sum(fit.q(), fit.in())
                        + " = "
                        + column.d
                        + " × "
                        + fit.p()
                        + (fit.out() < 0 ? " − " : " + ")
                        + column.base * Math.abs(fit.out()))
            .collect(Collectors.joining("; "))
        + ".";
  }
}
