package org.permutiple.report;

/** What a report can have to say. */
public enum View {
  /** Headings, paragraphs and tables, for a reader. */
  PAGE,
  /** A bare line for each item. */
  LINES,
  /** Named fields, as one whole. */
  DOCUMENT,
  /** Named fields, for each item on its own. */
  RECORDS,
  /** Cells under named columns. */
  CELLS,
  /** The terms of a sequence. */
  TERMS,
  /** A chart or a graph, as it is drawn. */
  PICTURE,
  /** A graph, for another program to draw. */
  GRAPH
}
