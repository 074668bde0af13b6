package org.permutiple.report.rows;

import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Function;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Output;

/** A writer for one of a list's threads, which verifies each row and spells it. */
public final class VerifiedLines implements RowWriter {
  private final Verifier verifier;
  private final Output out;
  private final Consumer<Verifier> spelling;

  /** For the rows of a case at one length. */
  public VerifiedLines(
      Problem whole, OutputStream target, Function<Output, Consumer<Verifier>> spellings) {
    verifier = Verifier.ofRows(whole);
    out = new Output(target, PIECE_BYTES);
    spelling = spellings.apply(out);
  }

  @Override
  public void copy(Cursor rows) {
    while (rows.next()) {
      spelling.accept(verifier.confirm(rows.digits()));
    }
  }

  @Override
  public void flush() {
    out.flush();
  }
}
