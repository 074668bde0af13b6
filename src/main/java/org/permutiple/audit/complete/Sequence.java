package org.permutiple.audit.complete;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.Listed;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.run.Planner;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.state.Lengths;

/**
 * A list beside its question's own, both read once. Lone numbers ascend, each value once, as in a
 * b-file. Equations come as {@code list} gives them: by multiplier, then by length, then by value.
 * Equations that ascend across the multipliers are taken like lone numbers.
 *
 * <p>Invariant: every row of the question up to the last term has been met or named. A new term
 * moves the rows on, and each row that it passes is missing. Once too many are, only the order is
 * still tested.
 */
final class Sequence implements AutoCloseable {
  /**
   * So many terms are kept while they fit both orders. A longer list keeps that of {@code list}.
   */
  private static final int MOST_UNDECIDED = 10_000;

  private final Question question;
  private final Query query;
  private final Supplier<Planner> planner;
  private final int base;
  private final boolean lone;
  private final Missing missing;

  /** The multipliers in the order of their rows; empty where the rows ascend by value. */
  private List<Ratio> multipliers;

  private boolean byValue;
  private Rows rows;

  /** The equations so far, while they might also be one ascending list. */
  private @Nullable List<Listed> undecided;

  private @Nullable Place last;
  private long lastEntry;

  /** A row of the question's list that has been read, and comes after every term so far. */
  private @Nullable Place ahead;

  /** The multipliers that the last subject has come with. */
  private final Set<Ratio> lastMultipliers = new HashSet<>();

  /** Where a row stands: after how many multipliers' rows, and with which subject. */
  private record Place(int multiplier, Numeral subject) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      int order = Integer.compare(multiplier, other.multiplier);
      return order != 0 ? order : subject.compareTo(other.subject);
    }
  }

  Sequence(Listed first, Question.Builder asked, Supplier<Planner> planner, Missing missing) {
    this.missing = missing;
    this.planner = planner;
    base = first.base();
    lone = first.lone().isPresent();
    question =
        (lone && !first.named().isEmpty() ? asked.multipliers(first.named()) : asked).build();
    query = Query.of(question);
    multipliers = lone || query.isJoint() ? List.of() : query.multipliers(base);
    byValue = lone;
    rows =
        lone
            ? planner.get().values(question, Lengths.Wanted.FIRST_ROWS)
            : planner.get().rows(question, Lengths.Wanted.FIRST_ROWS);
    // With leading zeros and no bound, no row is the least.
    boolean canAscend = !query.leadingZeros() || query.first().longest().isPresent();
    undecided = multipliers.size() > 1 && canAscend ? new ArrayList<>() : null;
  }

  Query query() {
    return query;
  }

  /** The order that the list must have, in words. */
  String order() {
    return multipliers.size() > 1
        ? "multiplier by multiplier; add --at-least 1 for one ascending list"
        : "by " + query.side();
  }

  private Place place(Ratio multiplier, Numeral subject) {
    return new Place(multipliers.indexOf(multiplier), byValue ? subject.stripped() : subject);
  }

  /** Takes the next true entry, and throws if it is out of place. */
  void take(Listed term) {
    Falsehood.unless(term.base() == base, "it is in another base than the first term");
    Numeral subject = Completeness.subject(term, query);
    Ratio multiplier = term.equations().get(0).multiplier();
    decideOrder(term, subject, multiplier);
    Place place = place(multiplier, subject);
    missing.withdraw(place);
    int order = last == null ? 1 : place.compareTo(last);
    if (order < 0) {
      throw new Falsehood(Missing.spelt(subject) + " is out of order");
    }
    if (order > 0) {
      last = place;
      lastMultipliers.clear();
      moveTo(place, term, subject);
    }
    // The equations of one subject may stand in one entry, or each in its own.
    boolean isNewEquation = lastMultipliers.add(multiplier) && !lone;
    if (order == 0 && term.entry() != lastEntry && !isNewEquation) {
      throw new Falsehood(Missing.spelt(subject) + " comes twice");
    }
    lastEntry = term.entry();
  }

  /**
   * Changes to the order by value, if the terms ascend and {@code list} would go on with another
   * multiplier.
   */
  private void decideOrder(Listed term, Numeral subject, Ratio multiplier) {
    List<Listed> earlier = undecided;
    undecided = null;
    if (earlier == null
        || earlier.size() > MOST_UNDECIDED
        || (last != null && subject.value().compareTo(last.subject.value()) <= 0)) {
      return;
    }
    ahead = ahead != null ? ahead : nextRow();
    if (ahead != null && ahead.multiplier == multipliers.indexOf(multiplier)) {
      earlier.add(term);
      undecided = earlier;
      return;
    }
    rows.close();
    rows = planner.get().values(question, Lengths.Wanted.FIRST_ROWS);
    multipliers = List.of();
    byValue = true;
    last = null;
    ahead = null;
    missing.clear();
    earlier.forEach(this::take);
  }

  private void moveTo(Place place, Listed term, Numeral subject) {
    while (!missing.isFull()) {
      ahead = ahead != null ? ahead : nextRow();
      int order = ahead == null ? 1 : ahead.compareTo(place);
      if (ahead == null || order > 0) {
        throw new Falsehood(Missing.spelt(subject) + " is not in the question's list");
      }
      Place passed = ahead;
      ahead = null;
      if (order == 0) {
        return;
      }
      String under =
          multipliers.size() > 1
              ? ", for multiplier " + multipliers.get(passed.multiplier) + ","
              : "";
      missing.before(
          term,
          passed,
          Missing.spelt(passed.subject) + under + " belongs before " + Missing.spelt(subject));
    }
  }

  private @Nullable Place nextRow() {
    return rows.next()
        ? place(rows.row().multiplier(0), Numeral.fromPositions(base, rows.row().subject()))
        : null;
  }

  @Override
  public void close() {
    rows.close();
  }
}
