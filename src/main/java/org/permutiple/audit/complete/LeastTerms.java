package org.permutiple.audit.complete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
import org.permutiple.run.Planner;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;

/**
 * A list whose index is the base or the multiplier, so that each term must be the least example
 * there.
 */
final class LeastTerms {
  /**
   * Of the indexes before a list's first, so many are tried, and only at short lengths: the list
   * claims nothing of them.
   */
  private static final int MOST_EARLIER = 20;

  private static final int EARLIER_LENGTH = 12;

  private final Listed first;
  private final IntFunction<Question.Builder> inBase;
  private final IntFunction<Planner> planner;
  private final Missing missing;
  private int last;

  LeastTerms(
      Listed first,
      IntFunction<Question.Builder> inBase,
      IntFunction<Planner> planner,
      Missing missing) {
    this.first = first;
    this.inBase = inBase;
    this.planner = planner;
    this.missing = missing;
    last = indexOf(first) - 1;
  }

  private boolean isByBase() {
    return first.format() == ListFormat.BFILE_BY_BASE;
  }

  /** What the index is. */
  private String index() {
    return isByBase() ? "base" : "multiplier";
  }

  private int indexOf(Listed term) {
    return isByBase() ? term.base() : term.named().get(0).numerator().intValueExact();
  }

  /** The question of the first term. */
  Query query() {
    return Query.of(question(indexOf(first))).forSmallest();
  }

  private Question question(int index) {
    if (!isByBase()) {
      return inBase.apply(first.base()).multiplier(index).build();
    }
    Question.Builder asked =
        first.named().isEmpty()
            ? inBase.apply(index)
            : inBase.apply(index).multipliers(first.named());
    // One search over all the multipliers lets each example bound the rest.
    return (!asked.build().isJoint() && asked.build().multipliers(index).size() > 1
            ? asked.atLeast(1)
            : asked)
        .build();
  }

  /**
   * Takes the next true entry, and throws unless it is the least. An index that was skipped must
   * have no example.
   */
  void take(Listed term) {
    int index = indexOf(term);
    missing.withdraw(index);
    Falsehood.unless(
        index > last,
        index() + " " + index + (index == last ? " comes twice" : " is out of order"));
    for (int skipped = last + 1; skipped < index && !missing.isFull(); skipped++) {
      if (isAsked(skipped)) {
        int key = skipped;
        String where = index() + " " + skipped;
        least(question(skipped), Limits.OPEN_DIGITS)
            .ifPresent(
                own -> missing.before(term, key, where + " has the term " + Missing.spelt(own)));
      }
    }
    last = index;
    Question question = question(index);
    if (term.equations().isEmpty()) {
      Optional<Numeral> example = least(question, Limits.OPEN_DIGITS);
      Falsehood.unless(
          example.isEmpty(),
          index() + " " + index + " has the term " + example.map(Missing::spelt).orElse(""));
      return;
    }
    Numeral subject = Completeness.subject(term, Query.of(question).forSmallest());
    Numeral least =
        least(question, Limits.OPEN_DIGITS)
            .orElseThrow(() -> new Falsehood(Missing.spelt(subject) + " is no answer to smallest"));
    Falsehood.unless(
        least.value().equals(subject.value()),
        Missing.spelt(subject) + " is not the least; that is " + Missing.spelt(least));
  }

  private boolean isAsked(int index) {
    return isByBase() || first.rules().multipliers().allows(Ratio.of(index));
  }

  /** Where the comparison began, and what a list that began earlier would have. */
  String extent() {
    List<Integer> earlier =
        IntStream.range(2, indexOf(first)).filter(this::isAsked).boxed().toList();
    return "Each term was compared with the least of its %s, from %1$s %s on."
            .formatted(index(), indexOf(first))
        + earlier.stream().limit(MOST_EARLIER).map(this::ofEarlier).collect(Collectors.joining())
        + (earlier.size() > MOST_EARLIER
            ? " The other earlier ones, from " + earlier.get(MOST_EARLIER) + ", were not tried."
            : "");
  }

  private String ofEarlier(int index) {
    String before = " Before that, " + index() + " " + index;
    try {
      return least(question(index), EARLIER_LENGTH)
          .map(own -> before + " has the term " + Missing.spelt(own) + ".")
          .orElse("");
    } catch (BadInputException noSuchQuestion) {
      return "";
    } catch (StoppedException e) {
      StopCheck.poll();
      return before + " was left undecided.";
    }
  }

  /**
   * The least example under any of a question's multipliers. A search that is cut short stops the
   * check.
   */
  private Optional<Numeral> least(Question question, int longest) {
    Side side = Query.of(question).side();
    List<Numeral> found = new ArrayList<>();
    planner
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
