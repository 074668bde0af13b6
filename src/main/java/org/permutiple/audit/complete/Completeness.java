package org.permutiple.audit.complete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.Finding;
import org.permutiple.audit.Listed;
import org.permutiple.audit.Refused;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.run.Planner;
import org.permutiple.support.limits.Limits;

/**
 * Compares a list, as it streams past, with what its question gives. The first true entry shows
 * which kind of list it is: a {@link Sequence}, or one of {@link LeastTerms}.
 *
 * <p>The terms that it lacks are held back until its end, since a term that is only out of order is
 * not missing. Their number is limited: one term that is far too large would have no end of them
 * before it.
 */
public final class Completeness implements Consumer<Listed>, AutoCloseable {
  /** Makes a planner for the greatest length that it may try, with the time that is then left. */
  final IntFunction<Planner> planner;

  /** The missing terms, each under a key that tells it from every other row. */
  final Map<Object, Finding> missing = new LinkedHashMap<>();

  /** How many have been named, those that came later after all among them. */
  int named;

  private final IntFunction<Question.Builder> options;
  private final Consumer<Finding> sink;
  private @Nullable Kind kind;

  /** A kind of list. */
  interface Kind {
    /** Takes the next true entry, and throws a {@link Falsehood} if it is out of place. */
    void take(Listed term);

    /** The question that it is compared with. */
    Query query();

    /** How far the comparison went, in words. */
    String extent();

    default void close() {}
  }

  /**
   * Compares with the question that the options state in a base. What is missing goes to a sink.
   */
  public Completeness(
      IntFunction<Question.Builder> options, IntFunction<Planner> planner, Consumer<Finding> sink) {
    this.options = options;
    this.planner = planner;
    this.sink = sink;
  }

  /**
   * The question of a term in some base: that of the options, with what the list says of itself.
   */
  Question.Builder question(Listed term, int base) {
    Question.Builder question = options.apply(base);
    ClaimRules rules = term.rules();
    if (rules.side().equals(Optional.of(Side.PRODUCT))) {
      question.byProduct();
    }
    if (rules.zeros() != ClaimRules.Zeros.AS_WRITTEN) {
      question.leadingZeros(rules.zeros() == ClaimRules.Zeros.SUPPLIED);
    }
    return rules.anyMultiplier() ? question.anyMultiplier() : question;
  }

  @Override
  public void accept(Listed term) {
    try {
      if (kind == null) {
        kind =
            term.format().hasLeastTerms() ? new LeastTerms(term, this) : new Sequence(term, this);
      }
      kind.take(term);
    } catch (BadInputException e) {
      throw new Refused("--complete: " + e.getMessage());
    }
  }

  /** Names a row that belongs before a term. */
  void lacks(Listed term, Object key, String words) {
    named++;
    missing.put(key, new Finding(term.line(), Finding.Kind.MISSING, words));
  }

  /** Whether the comparison has ended before the list, as too many terms are missing. */
  public boolean isGivenUp() {
    return named >= Limits.MISSING_TERMS;
  }

  /** The question that the list was compared with, if it had any true entry. */
  public Optional<Query> question() {
    return Optional.ofNullable(kind).map(Kind::query);
  }

  /** How far the comparison went, in words. */
  public String extent() {
    return kind == null ? "No entry is true, so nothing was compared." : kind.extent();
  }

  /** A term's subject, which a lone number must be itself. */
  static Numeral subject(Listed term, Query query) {
    List<Equation> rows = term.withSubjectAt(query.side());
    if (rows.isEmpty()) {
      throw new Falsehood(
          term.claim()
              + " is a product, but the list is compared by multiplicand; add --by product");
    }
    Equation row = rows.get(0);
    if (!query.leadingZeros()
        && (row.product().hasLeadingZero() || row.multiplicand().hasLeadingZero())) {
      throw new Falsehood(
          row + " has a leading zero, which the question bars; add --leading-zeros");
    }
    return query.side().subject(row.product(), row.multiplicand());
  }

  /** A subject as the list would have it: with its decimal value, where it is spelt otherwise. */
  static String spelt(Numeral subject) {
    return subject + (subject.base() == 10 ? "" : " (" + subject.value() + " in decimal)");
  }

  /** Ends the comparison, and reports what is missing. */
  @Override
  public void close() {
    if (kind != null) {
      kind.close();
    }
    missing.values().forEach(sink);
  }
}
