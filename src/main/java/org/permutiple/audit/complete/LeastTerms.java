package org.permutiple.audit.complete;

import static org.permutiple.audit.complete.Completeness.spelt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.Listed;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;

/**
 * A list whose index is the base or the multiplier, so that each term must be the least example
 * there.
 */
final class LeastTerms implements Completeness.Kind {
  /**
   * Of the indexes before a list's first, so many are tried, and only at short lengths: the list
   * claims nothing of them.
   */
  private static final int MOST_EARLIER = 20;

  private static final int EARLIER_LENGTH = 12;

  private final Listed first;
  private final Completeness whole;
  private final boolean isByBase;
  private int last;

  LeastTerms(Listed first, Completeness whole) {
    this.first = first;
    this.whole = whole;
    isByBase = first.format() == ListFormat.BFILE_BY_BASE;
    last = indexOf(first) - 1;
  }

  /** An index with what it is, as in "base 7". */
  private String named(int index) {
    return (isByBase ? "base " : "multiplier ") + index;
  }

  private int indexOf(Listed term) {
    return isByBase ? term.base() : term.claim().named().get(0).numerator().intValueExact();
  }

  @Override
  public Query query() {
    return Query.of(question(indexOf(first))).forSmallest();
  }

  private Question question(int index) {
    if (!isByBase) {
      return whole.question(first, first.base()).multiplier(index).build();
    }
    Question.Builder asked = whole.question(first, index);
    if (!first.claim().named().isEmpty()) {
      asked.multipliers(first.claim().named());
    }
    // One search over all the multipliers lets each example bound the rest.
    if (!asked.build().isJoint() && asked.build().multipliers(index).size() > 1) {
      asked.atLeast(1);
    }
    return asked.build();
  }

  /** A term must be the least. An index that was skipped must have no example. */
  @Override
  public void take(Listed term) {
    Falsehood.unless(term.format() == first.format(), "its index is not of the first term's kind");
    int index = indexOf(term);
    whole.missing.remove(index);
    Falsehood.unless(
        index > last, named(index) + (index == last ? " comes twice" : " is out of order"));
    for (int skipped = last + 1; skipped < index && !whole.isGivenUp(); skipped++) {
      String own = isAsked(skipped) ? example(skipped, Limits.OPEN_DIGITS) : "";
      if (!own.isEmpty()) {
        whole.lacks(term, skipped, own);
      }
    }
    last = index;
    if (term.equations().isEmpty()) {
      String own = example(index, Limits.OPEN_DIGITS);
      Falsehood.unless(own.isEmpty(), own);
      return;
    }
    Numeral subject = Completeness.subject(term, Query.of(question(index)).forSmallest());
    Numeral least =
        least(question(index), Limits.OPEN_DIGITS)
            .orElseThrow(() -> new Falsehood(spelt(subject) + " is no answer to smallest"));
    Falsehood.unless(
        least.value().equals(subject.value()),
        spelt(subject) + " is not the least; that is " + spelt(least));
  }

  /** Says which term an index has; an empty text if it has none. */
  private String example(int index, int longest) {
    return least(question(index), longest)
        .map(own -> named(index) + " has the term " + spelt(own))
        .orElse("");
  }

  private boolean isAsked(int index) {
    return isByBase || first.rules().multipliers().allows(Ratio.of(index));
  }

  /** Where the comparison began, and the first term that a list that began earlier would have. */
  @Override
  public String extent() {
    return "Each term was compared with the least of its index, from "
        + named(indexOf(first))
        + " on."
        + IntStream.range(2, indexOf(first))
            .filter(this::isAsked)
            .limit(MOST_EARLIER)
            .mapToObj(this::earlier)
            .filter(own -> !own.isEmpty())
            .findFirst()
            .map(own -> " Before that, " + own + ".")
            .orElse("");
  }

  private String earlier(int index) {
    try {
      return example(index, EARLIER_LENGTH);
    } catch (BadInputException | StoppedException undecided) {
      StopCheck.poll();
      return "";
    }
  }

  /**
   * The least example under any of a question's multipliers. A search that is cut short stops the
   * check.
   */
  private Optional<Numeral> least(Question question, int longest) {
    Side side = Query.of(question).side();
    List<Numeral> found = new ArrayList<>();
    whole
        .planner
        .apply(longest)
        .answer(
            Goal.LEAST,
            question,
            answer -> {
              if (answer.outcome() instanceof Outcome.Stopped stopped) {
                throw new StoppedException(stopped.cause());
              }
              if (answer.outcome() instanceof Outcome.Found example) {
                found.add(
                    side.subject(example.solution().product(), example.solution().multiplicand()));
              }
            });
    return found.stream().min(Comparator.comparing(Numeral::value));
  }
}
