package org.permutiple.model.condition.choco;

import java.util.List;
import org.permutiple.model.condition.Condition;

/** A condition as the constraint models state it. */
public interface Stated extends Condition {
  /** It, as a test of MiniZinc's arrays p, q and c. */
  String miniZinc(MiniZincText text);

  /** States it on a Choco model with variables for each position; by default, by its definition. */
  default void post(PositionVariables variables) {
    variables.postDefinition(this);
  }

  /**
   * States it on the classes model, and returns the sums that it bounds. Only a condition of the
   * scope {@link Scope#COLUMNS} is asked.
   */
  default List<BoundedSum> post(ColumnVariables variables) {
    throw new IllegalStateException("--" + name() + " reads more than the columns");
  }
}
