package org.permutiple.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.permutiple.explain.working.Step;

/** A page for a terminal. Rows are held back in batches to align them; columns only ever widen. */
public final class TextPage extends Page {
  private static final int BATCH = 1_000;

  private final List<List<String>> held = new ArrayList<>();
  private int[] widths = {};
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
    held.add(headers);
  }

  @Override
  public void writeRow(List<String> cells) {
    held.add(cells);
    if (held.size() >= BATCH || cells.stream().anyMatch(cell -> cell.length() > BATCH)) {
      flush();
    }
  }

  @Override
  public void closeTable() {
    flush();
    afterTable = true;
  }

  @Override
  public void flush() {
    for (List<String> row : held) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    for (List<String> row : held) {
      StringBuilder line = new StringBuilder("  ");
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.line(line.toString().stripTrailing());
    }
    held.clear();
  }
}
