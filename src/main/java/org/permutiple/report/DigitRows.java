package org.permutiple.report;

import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.BlockVerifier;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Output;
import org.permutiple.report.rows.BlockSpeller;
import org.permutiple.report.rows.RowSpeller;
import org.permutiple.report.rows.RowStyle;

/**
 * The quick way of a list's rows to a report. Any thread spells them straight from their digits,
 * and the report's own thread takes the lines in order: to number them in a b-file, to align them
 * in a table, and else to send them on as they are.
 */
public final class DigitRows {
  private final Report report;
  private final Format format;
  private final BFile bfile;

  /** For the rows that the report's own thread spells. */
  private final Output own = new Output(this::take, 1 << 12);

  private final Consumer<Verifier> ownSpeller;

  /** The way to a report, for a list that it {@link #suits}. */
  public DigitRows(Report report, BFile bfile) {
    this.report = report;
    this.bfile = bfile;
    format = report.format();
    ownSpeller = speller(own);
  }

  /** Whether all the rows of a question can take this way. */
  public boolean suits(Query question) {
    return format == Format.BFILE
        || format == Format.PLAIN
        || (report.notation() == Notation.USUAL && hasSimpleCarries(question));
  }

  private Consumer<Verifier> speller(Output out) {
    return switch (format) {
      case BFILE -> row -> bfile.value(out, row);
      case PLAIN -> new RowSpeller(out, RowStyle.PLAIN, "\n");
      case CSV -> new RowSpeller(out, RowStyle.CSV, "\n");
      case JSONL -> new RowSpeller(out, RowStyle.JSON, "\n");
      case JSON -> new RowSpeller(out, RowStyle.JSON, ",\n");
      default -> new RowSpeller(out, RowStyle.TABLE, "\n");
    };
  }

  /** Whether each row has one multiplier, and that is an int. */
  private static boolean hasSimpleCarries(Query question) {
    return !question.isJoint()
        && !question.triesEvery()
        && question.multipliers().named().stream().allMatch(n -> n.isDigitOf(Integer.MAX_VALUE));
  }

  /** Whether a verified subject makes just one line. */
  public boolean isOneLine(Verifier row) {
    return format == Format.BFILE || row.multipliers() == 1 || !row.partsEquations();
  }

  /** Writes a verified subject. */
  public void write(Verifier row) {
    ownSpeller.accept(row);
    own.flush();
  }

  /** Takes whole lines from a {@link #writer}. It returns how many rows they add to a table. */
  public int take(byte[] lines, int length) {
    switch (format) {
      case BFILE -> bfile.terms(lines, length);
      case PLAIN, CSV, JSONL -> report.out.write(lines, length);
      // The comma after the last of some lines is written only once more of them come.
      case JSON -> report.json().forOwnObject().write(lines, length - 2);
      default -> {
        return report.page().rows(lines, length);
      }
    }
    return 0;
  }

  /** A writer for one thread, which verifies and spells the rows of a case at one length. */
  public RowWriter writer(Problem whole, ObjIntConsumer<byte[]> target) {
    Output out = new Output(target, RowWriter.PIECE_BYTES);
    Consumer<Verifier> speller = speller(out);
    Verifier verifier = Verifier.ofRows(whole);
    BlockSpeller inBlocks =
        format == Format.PLAIN && BlockVerifier.takes(whole) ? new BlockSpeller(whole) : null;
    return new RowWriter() {
      @Override
      public void copy(Cursor rows) {
        if (inBlocks != null && rows instanceof RowBlocks blocks) {
          inBlocks.write(out, blocks);
        } else {
          while (rows.next()) {
            speller.accept(verifier.confirm(rows.digits()));
          }
        }
      }

      @Override
      public void flush() {
        out.flush();
      }
    };
  }
}
