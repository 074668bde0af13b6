package org.permutiple.report.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.math.Equation;
import org.permutiple.support.prose.Sentence;

/**
 * A document for a reader: headings, paragraphs, tables and graphs. Everything it is given is plain
 * text, which each kind of page escapes for itself.
 */
public abstract class Page {
  public final Output out;
  private boolean inTable;
  private int demotion;

  /** Holds rows of the open table that are spelt as lines, with tabs between their cells. */
  public final Output held = new Output(this::writeHeld, 1 << 16);

  public Page(Output out) {
    this.out = out;
  }

  /** Sets the headings that follow one level lower, as they are part of a larger page, or not. */
  public final void demote(boolean lower) {
    demotion = lower ? 1 : 0;
  }

  /** A heading of level 1 or 2. */
  public final Page heading(int level, String text) {
    endTable();
    writeHeading(level + demotion, oneLine(text));
    return this;
  }

  public final Page paragraph(String text) {
    return paragraph(text, false);
  }

  /** A paragraph of words and formulas, which a page may set differently. */
  public Page paragraph(Sentence sentence) {
    return paragraph(sentence.toString());
  }

  /** A paragraph that may be a {@link #notice}. */
  public final Page paragraph(String text, boolean isNotice) {
    endTable();
    writeParagraph(oneLine(text), isNotice);
    return this;
  }

  /**
   * A paragraph that says that the answer is not whole. A page that leaves its other words out
   * still shows it.
   */
  public final Page notice(String text) {
    return paragraph(text, true);
  }

  /** Starts a table, which ends where anything else starts. */
  public final Page table(Object... headers) {
    endTable();
    inTable = true;
    startTable(cells(headers));
    return this;
  }

  public final Page row(Object... items) {
    writeRow(cells(items));
    return this;
  }

  /** The cells of one row, each on one line. A list among the items stands for its own items. */
  public static List<String> cells(Object... items) {
    List<String> row = new ArrayList<>();
    for (Object item : items) {
      for (Object one : item instanceof List<?> several ? several : List.of(item)) {
        row.add(oneLine(one.toString()));
      }
    }
    return row;
  }

  /** Writes so many bytes of lines like those {@link #held}, and returns how many rows they are. */
  public int rows(byte[] lines, int length) {
    List<String> rows = new String(lines, 0, length, StandardCharsets.UTF_8).lines().toList();
    rows.forEach(row -> writeRow(List.of(row.split("\t", -1))));
    return rows.size();
  }

  /** A step of an explanation with its tables, set in by its depth. Steps are numbered from 1. */
  public final void step(int number, Step step) {
    endTable();
    writeStep(number, step);
    for (Table table : step.tables()) {
      table(table.headers());
      table.rows().forEach(this::row);
    }
  }

  /** Starts the argument of an explanation, which is a proof if it is complete. */
  public void beginArgument(String heading, boolean isProof) {
    heading(2, heading);
  }

  /** Ends that argument. */
  public void endArgument() {
    endTable();
  }

  /** Whether it shows each {@link #figure}, and traces each {@link #member} on its graph. */
  public boolean hasFigures() {
    return false;
  }

  /** The row of a member of the class whose graph follows the table. */
  public void member(Equation member, List<String> cells) {
    row(cells);
  }

  /**
   * Whether it is to stand within a reader's own document, where our engines are of no interest.
   */
  public boolean isFragment() {
    return false;
  }

  /**
   * Shows a picture on pages that can. The source gives markup: its SVG, or a paragraph that says
   * why there is none.
   */
  public void figure(Supplier<String> source) {}

  /** Ends the page. */
  public void finish() {
    endTable();
  }

  final void endTable() {
    if (inTable) {
      inTable = false;
      flush();
      closeTable();
    }
  }

  static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }

  abstract void writeHeading(int level, String text);

  abstract void writeParagraph(String text, boolean isNotice);

  abstract void writeStep(int number, Step step);

  abstract void startTable(List<String> headers);

  abstract void writeRow(List<String> cells);

  abstract void closeTable();

  /** Writes out anything held back. */
  public final void flush() {
    held.flush();
  }

  void writeHeld(byte[] lines, int length) {
    rows(lines, length);
  }
}
