package org.permutiple.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.permutiple.explain.working.Step;

/**
 * A page for a terminal. The rows of a table are held back in batches, as lines of cells between
 * tabs, and then aligned; columns only ever widen.
 */
public final class TextPage extends Page {
  /** The spaces before each cell. */
  private static final int GAP = 2;

  private int[] widths = {};

  /** For each cell of the lines that were last measured, its bytes and its characters. */
  private int[] sizes = new int[1 << 8];

  private int[] characters = new int[sizes.length];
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
    out.print(afterTable ? "\n" : "");
    writeRow(headers);
  }

  @Override
  public void writeRow(List<String> cells) {
    if (cells.size() != widths.length) {
      throw new IllegalArgumentException("a row must have a cell in each column: " + cells);
    }
    held.line(String.join("\t", cells));
  }

  /** None is held back, so that no width depends on how soon the next rows came. */
  @Override
  public int rows(byte[] lines, int length) {
    if (held.size > 0) {
      // The headers are held, and take their widths from the first row.
      measure(lines, length);
      widen(widths.length);
      flush();
    }
    int cells = measure(lines, length);
    align(lines, cells);
    return cells / widths.length;
  }

  @Override
  public void closeTable() {
    afterTable = true;
  }

  @Override
  void writeHeld(byte[] lines, int length) {
    int cells = measure(lines, length);
    widen(cells);
    align(lines, cells);
  }

  /** Measures the cells of some lines, and returns how many there are. */
  private int measure(byte[] lines, int length) {
    int cells = 0;
    for (int at = 0; at < length; at++, cells++) {
      int start = at;
      int continuing = 0;
      for (; (lines[at] & 0xFF) >= ' '; at++) {
        // The bytes that continue a character of UTF-8 are those below −64.
        continuing += (lines[at] + 64) >>> (Integer.SIZE - 1);
      }
      if (cells == sizes.length) {
        sizes = Arrays.copyOf(sizes, 2 * cells);
        characters = Arrays.copyOf(characters, 2 * cells);
      }
      sizes[cells] = at - start;
      characters[cells] = at - start - continuing;
    }
    return cells;
  }

  /** Widens the columns for so many of the measured cells. */
  private void widen(int cells) {
    for (int column = 0; column < widths.length; column++) {
      for (int cell = column; cell < cells; cell += widths.length) {
        widths[column] = Math.max(widths[column], characters[cell]);
      }
    }
  }

  /** Writes the measured cells. One that is still too wide widens its column from there on. */
  private void align(byte[] lines, int cells) {
    for (int cell = 0, at = 0; cell < cells; ) {
      int spaces = 0;
      for (int column = 0; column < widths.length; column++, cell++) {
        spaces += GAP;
        // Spaces are written only before something, so that no line ends in them.
        if (sizes[cell] > 0) {
          out.reserve(spaces + sizes[cell]);
          Arrays.fill(out.buffer, out.size, out.size + spaces, (byte) ' ');
          System.arraycopy(lines, at, out.buffer, out.size + spaces, sizes[cell]);
          out.size += spaces + sizes[cell];
          spaces = 0;
        }
        widths[column] = Math.max(widths[column], characters[cell]);
        spaces += widths[column] - characters[cell];
        at += sizes[cell] + 1;
      }
      out.reserve(1);
      out.buffer[out.size++] = '\n';
    }
  }
}
