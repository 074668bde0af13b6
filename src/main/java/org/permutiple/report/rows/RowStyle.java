package org.permutiple.report.rows;

/**
 * The ways in which a row can be spelt straight from its digits. In a template B and N stand for
 * the base and the multiplier, and P, Q and C for the product, the multiplicand and the carries. A
 * member of a class also has its π and τ, in place of the dots.
 */
public enum RowStyle {
  PLAIN("P = N * Q", ""),
  /** The cells of a table for a reader, between tabs. */
  TABLE("P = N × Q…\tC", "\tπ\tτ"),
  CSV("B,N,P,Q,C…", ",π,τ"),
  JSON(
      "{'base':B,'multiplier':N,'product':P,'multiplicand':Q,'carries':[C]…}",
      ",'pi':[π],'tau':[τ]");

  final String ofRow;
  final String ofMember;

  RowStyle(String template, String permutations) {
    ofRow = template.replace("…", "").replace('\'', '"');
    ofMember = template.replace("…", permutations).replace('\'', '"');
  }
}
