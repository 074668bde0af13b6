package org.permutiple.report.page;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.permutiple.explain.working.Step;

/**
 * A page for a terminal. The rows of a table are held back in batches, as lines of cells between
 * tabs, and then aligned; columns only ever widen.
 */
public final class TextPage extends Page {
  private static final int BATCH = 1_000;
  private static final int BATCH_BYTES = 1 << 18;

  /** The spaces before each cell. */
  private static final int GAP = 2;

  private final Output held = new Output(this::writeBatch, BATCH_BYTES);
  private int[] widths = {};

  /** The rows of the last table so far, with its headers. */
  private long rows;

  /** The characters of the cell that was last measured. */
  private int characters;

  private boolean started;
  private boolean afterTable;

  public TextPage(Output out) {
    super(out);
  }

  @Override
  public void writeHeading(int level, String text) {
    out.line(started ? "\n" + text : text);
    started = true;
    afterTable = false;
  }

  @Override
  public void writeParagraph(String text, boolean isNotice) {
    out.line(afterTable ? "\n" + text : text);
    started = true;
    afterTable = false;
  }

  @Override
  void writeStep(int number, Step step) {
    writeParagraph(
        String.format(
            Locale.ROOT, "%3d. %s%s", number, "| ".repeat(step.depth()), oneLine(step.text())),
        false);
  }

  @Override
  public void startTable(List<String> headers) {
    widths = new int[headers.size()];
    rows = 0;
    out.print(afterTable ? "\n" : "");
    writeRow(headers);
  }

  @Override
  public void writeRow(List<String> cells) {
    row(line -> line.line(String.join("\t", cells)));
  }

  /** Adds the row that something spells, in one piece. */
  public void row(Consumer<Output> spelling) {
    spelling.accept(held);
    if (++rows % BATCH == 0) {
      flush();
    }
  }

  /**
   * Writes whole lines as the rows of its only table. None is held back, so that no width depends
   * on how soon the next rows came.
   */
  public void rows(List<String> headers, byte[] lines, int length) {
    if (rows == 0) {
      table(headers);
      widen(lines, 0);
      flush();
    }
    for (int at = 0; at < length; rows++) {
      at = align(lines, at);
    }
  }

  /** The number of rows in the last table, without its headers. */
  public long rows() {
    return Math.max(0, rows - 1);
  }

  @Override
  public void closeTable() {
    flush();
    afterTable = true;
  }

  @Override
  public void flush() {
    held.flush();
  }

  private void writeBatch(byte[] lines, int length) {
    for (int at = 0; at < length; ) {
      at = widen(lines, at);
    }
    for (int at = 0; at < length; ) {
      at = align(lines, at);
    }
  }

  /** Widens the columns for the line that starts here, and returns where the next one does. */
  private int widen(byte[] lines, int start) {
    int at = start;
    for (int column = 0; column == 0 || lines[at - 1] == '\t'; column++) {
      at = measure(lines, at, column) + 1;
    }
    return at;
  }

  /** Widens a column for the cell that starts here, and returns where it ends. */
  private int measure(byte[] lines, int start, int column) {
    int at = start;
    int continuing = 0;
    for (; (lines[at] & 0xFF) >= ' '; at++) {
      // The bytes that continue a character of UTF-8 are those below −64.
      continuing += (lines[at] + 64) >>> (Integer.SIZE - 1);
    }
    characters = at - start - continuing;
    widths[column] = Math.max(widths[column], characters);
    return at;
  }

  /** Writes the line that starts here, and returns where the next one does. */
  private int align(byte[] lines, int start) {
    int at = start;
    int spaces = 0;
    for (int column = 0; column == 0 || lines[at - 1] == '\t'; column++) {
      int bytes = measure(lines, at, column) - at;
      spaces += GAP;
      // Spaces are written only before something, so that no line ends in them.
      if (bytes > 0) {
        out.reserve(spaces + bytes);
        for (; spaces > 0; spaces--) {
          out.buffer[out.size++] = ' ';
        }
        System.arraycopy(lines, at, out.buffer, out.size, bytes);
        out.size += bytes;
      }
      spaces += widths[column] - characters;
      at += bytes + 1;
    }
    out.reserve(1);
    out.buffer[out.size++] = '\n';
    return at;
  }
}
