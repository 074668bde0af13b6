package org.permutiple.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
  /** The headers of a table of rows. */
  public static final List<String> HEADERS = List.of("permutiple", "carries");

  private final Format format;
  private final Function<Output, Consumer<Verifier>> spelling;
  private final ObjIntConsumer<byte[]> taking;

  /** For the rows that the report's own thread spells. */
  private final Output own;

  private final Consumer<Verifier> ownSpelling;

  private DigitRows(
      Format format, Function<Output, Consumer<Verifier>> spelling, ObjIntConsumer<byte[]> taking) {
    this.format = format;
    this.spelling = spelling;
    this.taking = taking;
    own = new Output(taking, 1 << 12);
    ownSpelling = spelling.apply(own);
  }

  /** The quick way for all the rows of a question, if the format has one. */
  public static Optional<DigitRows> of(Report report, Query question, BFile bfile) {
    Format format = report.format();
    if (format == Format.BFILE) {
      return Optional.of(new DigitRows(format, out -> row -> bfile.value(out, row), bfile::terms));
    }
    if (format != Format.PLAIN && !hasSimpleCarries(question)) {
      return Optional.empty();
    }
    return switch (format) {
      case PLAIN -> spelt(format, RowStyle.PLAIN, "\n", report.out::write);
      case CSV -> spelt(format, RowStyle.CSV, "\n", report.out::write);
      case JSONL -> spelt(format, RowStyle.JSON, "\n", report.out::write);
      // The comma after the last of some lines is written only once more of them come.
      case JSON ->
          spelt(
              format,
              RowStyle.JSON,
              ",\n",
              (lines, length) -> report.json().forOwnObject().write(lines, length - 2));
      default ->
          report
              .digitTable()
              .flatMap(
                  page ->
                      spelt(
                          format,
                          RowStyle.TABLE,
                          "\n",
                          (lines, length) -> page.rows(HEADERS, lines, length)));
    };
  }

  private static Optional<DigitRows> spelt(
      Format format, RowStyle style, String end, ObjIntConsumer<byte[]> taking) {
    return Optional.of(new DigitRows(format, out -> new RowSpeller(out, style, end), taking));
  }

  /** Whether each row has one multiplier, and that is an int. */
  private static boolean hasSimpleCarries(Query question) {
    return !question.isJoint()
        && !question.triesEvery()
        && (!question.multipliers().isNamed()
            ? question.multipliers().areWhole()
            : question.multipliers().named().stream()
                .allMatch(n -> n.isDigitOf(Integer.MAX_VALUE)));
  }

  /** Whether a verified subject makes just one line. */
  public boolean isOneLine(Verifier row) {
    return format == Format.BFILE || row.multipliers() == 1 || !row.partsEquations();
  }

  /** Writes a verified subject. */
  public void write(Verifier row) {
    ownSpelling.accept(row);
    own.flush();
  }

  /** Takes whole lines from a {@link #writer}. */
  public void take(byte[] lines, int length) {
    taking.accept(lines, length);
  }

  /** A writer for one thread, which verifies and spells the rows of a case at one length. */
  public RowWriter writer(Problem whole, ObjIntConsumer<byte[]> target) {
    Output out = new Output(target, RowWriter.PIECE_BYTES);
    Consumer<Verifier> speller = spelling.apply(out);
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
