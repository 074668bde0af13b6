package org.permutiple.model.columns;

/** A test put to each column as a numeral is built from its leading position down. */
@FunctionalInterface
public interface ColumnFilter {
  /** Admits every column. */
  ColumnFilter ALL = (position, column) -> true;

  /**
   * Whether this column may stand at this position. The columns above it are the ones last admitted
   * at their positions, so a search backtracks without telling the filter.
   */
  boolean admits(int position, int column);
}
