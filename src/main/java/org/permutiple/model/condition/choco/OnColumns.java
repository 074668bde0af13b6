package org.permutiple.model.condition.choco;

import java.util.List;

/** A condition that can be stated on the classes model. One of scope {@code COLUMNS} must be. */
public interface OnColumns {
  /** States it, and returns any totals that it bounds, for a model that can reason on them. */
  List<BoundedSum> post(ColumnVariables variables);
}
