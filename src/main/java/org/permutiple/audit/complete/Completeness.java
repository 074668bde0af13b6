package org.permutiple.audit.complete;

import java.util.List;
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
 */
public final class Completeness implements Consumer<Listed>, AutoCloseable {
  private final IntFunction<Question.Builder> options;
  private final IntFunction<Planner> planner;
  private final Consumer<Finding> sink;
  private final Missing missing = new Missing();
  private @Nullable Sequence sequence;
  private @Nullable LeastTerms least;

  /**
   * Compares with the question that the command's options state in a base, and reports what is
   * missing to a sink. A planner is made for the greatest length that it may try, and has the time
   * that is then left.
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
  private Question.Builder question(Listed term, int base) {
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
      if (term.format().hasLeastTerms()) {
        if (least == null) {
          least = new LeastTerms(term, base -> question(term, base), planner, missing);
        }
        least.take(term);
      } else {
        if (sequence == null) {
          Question.Builder asked = question(term, term.base());
          sequence = new Sequence(term, asked, () -> planner.apply(Limits.OPEN_DIGITS), missing);
        }
        sequence.take(term);
      }
    } catch (BadInputException e) {
      throw new Refused("--complete: " + e.getMessage());
    }
  }

  /** The question that the list was compared with, if it had any true entry. */
  public Optional<Query> question() {
    return Optional.ofNullable(sequence)
        .map(Sequence::query)
        .or(() -> Optional.ofNullable(least).map(LeastTerms::query));
  }

  /** Why the comparison ended before the list did, if it did. */
  public Optional<String> shortfall() {
    return missing.isFull()
        ? Optional.of(
            "the comparison was given up after "
                + Limits.MISSING_TERMS
                + " missing terms; compare --file takes a list in any order, and counts all")
        : Optional.empty();
  }

  /** How far the comparison went, in words. */
  public String extent() {
    if (least != null) {
      return least.extent();
    }
    return sequence == null
        ? "No entry is true, so nothing was compared."
        : "It was compared up to its last term, " + sequence.order() + ".";
  }

  /** A term's subject, which a lone number must be itself. */
  static Numeral subject(Listed term, Query query) {
    List<Equation> rows = term.withSubjectAt(query.side());
    if (rows.isEmpty()) {
      throw new Falsehood(
          term.lone().orElseThrow()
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

  /** Ends the comparison, and reports what is missing. */
  @Override
  public void close() {
    if (sequence != null) {
      sequence.close();
    }
    missing.findings().forEach(sink);
  }
}
