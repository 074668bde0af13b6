package org.permutiple.question;

import java.util.List;
import java.util.OptionalInt;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Handle;
import org.permutiple.model.query.QueryCase;

/** One step of a sweep, with one answer. */
@SuppressWarnings("exports") // Its parent is hidden on purpose, and has nothing to call.
public final class Case extends Handle {
  private static final long serialVersionUID = 1L;

  Case(QueryCase inside) {
    super(inside);
  }

  /** The base. */
  public int base() {
    return QueryCase.of(this).base();
  }

  /**
   * The {@link #ratios} as whole numbers.
   *
   * @throws IllegalStateException if one is a fraction
   */
  public List<Integer> multipliers() {
    return Question.whole(ratios());
  }

  /**
   * The one multiplier, or the several that a numeral is tried with; none where every whole one is.
   */
  public List<Ratio> ratios() {
    return QueryCase.of(this).multipliers();
  }

  /** The number of digits, if the question fixes it. */
  public OptionalInt length() {
    return QueryCase.of(this).length();
  }
}
