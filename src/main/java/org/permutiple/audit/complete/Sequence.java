package org.permutiple.audit.complete;

import static org.permutiple.audit.complete.Completeness.spelt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.permutiple.support.limits.Limits;

/**
 * A list beside its question's own, both read once. Lone numbers ascend, each value once, as in a
 * b-file. Equations come as {@code list} gives them: by multiplier, then by length, then by value.
 * Equations that ascend across the multipliers are taken like lone numbers.
 *
 * <p>Invariant: every row of the question up to the last term has been met or named. A new term
 * moves the rows on, and each row that it passes is missing. Once too many are, only the order is
 * still tested.
 */
final class Sequence implements Completeness.Kind {
  /**
   * So many terms are kept while they fit both orders. A longer list keeps that of {@code list}.
   */
  private static final int MOST_UNDECIDED = 10_000;

  private final Question question;
  private final Query query;

  private final int base;
  private final boolean lone;
  private final Completeness whole;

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

  Sequence(Listed first, Completeness whole) {
    this.whole = whole;
    base = first.base();
    Question.Builder asked = whole.question(first, base);
    lone = first.claim().isLone();
    List<Ratio> named = first.claim().named();
    question = (named.isEmpty() ? asked : asked.multipliers(named)).build();
    query = Query.of(question);
    multipliers = lone || query.isJoint() ? List.of() : query.multipliers(base);
    byValue = lone;
    rows = open();
    // With leading zeros and no bound, no row is the least.
    boolean canAscend = !query.leadingZeros() || query.first().longest().isPresent();
    undecided = multipliers.size() > 1 && canAscend ? new ArrayList<>() : null;
  }

  private Rows open() {
    Planner planner = whole.planner.apply(Limits.OPEN_DIGITS);
    return byValue
        ? planner.values(question, Lengths.Wanted.FIRST_ROWS)
        : planner.rows(question, Lengths.Wanted.FIRST_ROWS);
  }

  @Override
  public Query query() {
    return query;
  }

  @Override
  public String extent() {
    return "It was compared up to its last term, "
        + (multipliers.size() > 1
            ? "multiplier by multiplier; add --at-least 1 for one ascending list."
            : "by " + query.side() + ".");
  }

  private Place place(Ratio multiplier, Numeral subject) {
    return new Place(multipliers.indexOf(multiplier), byValue ? subject.stripped() : subject);
  }

  @Override
  public void take(Listed term) {
    Falsehood.unless(!term.format().hasLeastTerms(), "its index is not of the first term's kind");
    Falsehood.unless(term.base() == base, "it is in another base than the first term");
    Numeral subject = Completeness.subject(term, query);
    Ratio multiplier = term.equations().get(0).multiplier();
    decideOrder(term, subject, multiplier);
    Place place = place(multiplier, subject);
    whole.missing.remove(place);
    int order = last == null ? 1 : place.compareTo(last);
    if (order < 0) {
      throw new Falsehood(spelt(subject) + " is out of order");
    }
    if (order > 0) {
      last = place;
      lastMultipliers.clear();
      moveTo(place, term, subject);
    }
    // The equations of one subject may stand in one entry, or each in its own.
    boolean isNewEquation = lastMultipliers.add(multiplier) && !lone;
    if (order == 0 && term.entry() != lastEntry && !isNewEquation) {
      throw new Falsehood(spelt(subject) + " comes twice");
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
    Place next = peek();
    if (next != null && next.multiplier == multipliers.indexOf(multiplier)) {
      earlier.add(term);
      undecided = earlier;
      return;
    }
    rows.close();
    multipliers = List.of();
    byValue = true;
    rows = open();
    last = null;
    ahead = null;
    whole.missing.clear();
    whole.named = 0;
    earlier.forEach(this::take);
  }

  private void moveTo(Place place, Listed term, Numeral subject) {
    while (!whole.isGivenUp()) {
      Place passed = peek();
      if (passed == null || passed.compareTo(place) > 0) {
        throw new Falsehood(spelt(subject) + " is not in the question's list");
      }
      ahead = null;
      if (passed.compareTo(place) == 0) {
        return;
      }
      String under =
          multipliers.size() > 1
              ? ", for multiplier " + multipliers.get(passed.multiplier) + ","
              : "";
      whole.lacks(
          term, passed, spelt(passed.subject) + under + " belongs before " + spelt(subject));
    }
  }

  /** The row after every term so far, if there is one. */
  private @Nullable Place peek() {
    if (ahead == null && rows.next()) {
      ahead = place(rows.row().multiplier(0), Numeral.fromPositions(base, rows.row().subject()));
    }
    return ahead;
  }

  @Override
  public void close() {
    rows.close();
  }
}
