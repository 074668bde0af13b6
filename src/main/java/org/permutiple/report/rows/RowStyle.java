package org.permutiple.report.rows;

/** The ways in which a row can be spelt straight from its digits. */
public enum RowStyle {
  /** {@code 87912 = 4 * 21978}. */
  PLAIN,
  /** The cells of a table for a reader, between tabs. */
  TABLE,
  /** The cells of CSV. */
  CSV,
  /** One object. */
  JSON
}
