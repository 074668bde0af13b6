package org.permutiple.audit.complete;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Listed;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.run.Planner;
import org.permutiple.run.lengths.Lengths;
import org.permutiple.run.rows.Rows;

/**
 * A list beside its question's own, both read once. Lone numbers ascend, each value once, as in a
 * b-file. Equations come as {@code list} gives them: by multiplier, then by length, then by value.
 *
 * <p>Invariant: every row of the question up to the last term has been met or named. A new term
 * moves the rows on, and each row that it passes is missing.
 */
final class Sequence implements AutoCloseable {
  private final Query query;
  private final int base;
  private final boolean lone;
  private final List<Ratio> multipliers;
  private final Rows rows;
  private final Missing missing;
  private @Nullable Place last;
  private long lastEntry;

  /** A row of the question's list that has been read, and comes after every term so far. */
  private @Nullable Place ahead;

  /** The multipliers that the last subject has come with. */
  private final Set<Ratio> lastMultipliers = new HashSet<>();

  /** Where a row stands: after how many multipliers' rows, and with which subject, by position. */
  @SuppressWarnings("ArrayRecordComponent") // It is never tested for equality.
  private record Place(int multiplier, int[] subject) {}

  Sequence(Listed first, Question.Builder asked, Planner planner, Missing missing) {
    this.missing = missing;
    base = first.base();
    lone = first.lone().isPresent();
    Question question =
        (lone && !first.named().isEmpty() ? asked.multipliers(first.named()) : asked).build();
    query = Query.of(question);
    multipliers = lone || query.isJoint() ? List.of() : query.multipliers(base);
    rows =
        lone
            ? planner.values(question, Lengths.Wanted.FIRST_ROWS)
            : planner.rows(question, Lengths.Wanted.FIRST_ROWS);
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

  /** Compares digits given by position, whatever zeros lead them. */
  static int compareValues(int[] one, int[] other) {
    int length = Math.max(one.length, other.length);
    return Cursor.compare(Arrays.copyOf(one, length), Arrays.copyOf(other, length));
  }

  private int compare(Place one, Place other) {
    if (one.multiplier != other.multiplier) {
      return Integer.compare(one.multiplier, other.multiplier);
    }
    return lone
        ? compareValues(one.subject, other.subject)
        : Cursor.compare(one.subject, other.subject);
  }

  /** Takes the next true entry, and throws if it is out of place. */
  void take(Listed term) {
    Auditor.require(term.base() == base, "it is in another base than the first term");
    Numeral subject = Completeness.subject(term, query);
    Ratio multiplier = term.equations().get(0).multiplier();
    Place place = new Place(multipliers.indexOf(multiplier), subject.positions());
    int order = last == null ? 1 : compare(place, last);
    if (order < 0) {
      throw new Auditor.Falsehood(Missing.spelt(subject) + " is out of order");
    }
    if (order > 0) {
      last = place;
      lastMultipliers.clear();
      moveTo(place, term, subject);
    }
    // The equations of one subject may stand in one entry, or each in its own.
    boolean isNewEquation = lastMultipliers.add(multiplier) && !lone;
    if (order == 0 && term.entry() != lastEntry && !isNewEquation) {
      throw new Auditor.Falsehood(Missing.spelt(subject) + " comes twice");
    }
    lastEntry = term.entry();
  }

  private void moveTo(Place place, Listed term, Numeral subject) {
    while (!missing.isFull()) {
      ahead = ahead != null ? ahead : nextRow();
      int order = ahead == null ? 1 : compare(ahead, place);
      if (ahead == null || order > 0) {
        throw new Auditor.Falsehood(Missing.spelt(subject) + " is not in the question's list");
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
          Missing.spelt(Numeral.fromPositions(base, passed.subject))
              + under
              + " belongs before "
              + Missing.spelt(subject));
    }
  }

  private @Nullable Place nextRow() {
    return rows.next()
        ? new Place(multipliers.indexOf(rows.row().multiplier(0)), rows.row().subject().clone())
        : null;
  }

  @Override
  public void close() {
    rows.close();
  }
}
