package org.permutiple.report.verb;

import java.util.List;
import java.util.Optional;
import org.permutiple.model.query.Query;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;

/**
 * The answers to the cases of a question, each of which is whole. One case is a document alone, and
 * several are an array in one.
 */
public abstract class SweepReport<T> extends ItemReport<T> {
  final Query question;
  final boolean isSweep;

  SweepReport(Report report, Query question, boolean isSweep, List<String> columns) {
    super(report, isSweep ? "answers" : "", columns);
    this.question = question;
    this.isSweep = isSweep;
  }

  /** The fields that say how all the cases came out together. */
  abstract Fields statusOfAll();

  @Override
  protected final void record(T answer, Json json) {
    json.value(report.document(fields(answer)));
  }

  @Override
  protected final void inDocument(T answer, Json json) {
    if (isSweep) {
      json.value(fields(answer));
    } else {
      json.add(fields(answer));
    }
  }

  /** Ends the answers. Each has said for itself whether it is whole, so no mark follows them. */
  public final void finish() {
    finish(Ending.of(Optional.empty()));
  }

  @Override
  protected final Fields tail(Ending ending) {
    return isSweep ? AnswerFields.rules(question).with(statusOfAll()) : new Fields();
  }
}
