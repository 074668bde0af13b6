package org.permutiple.report.verb;

import java.util.Optional;
import org.permutiple.model.query.Query;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;

/**
 * The answers to the cases of a question, each of which is whole. One case is a document alone, and
 * several are an array in one.
 */
abstract class SweepReport<T> extends ItemReport<T> {
  final Query question;

  SweepReport(Report report, Query question) {
    super(report);
    this.question = question;
  }

  boolean isSweep() {
    return question.isSweep();
  }

  /** The fields that say how all the cases came out together. */
  abstract void statusOfAll(Json json);

  @Override
  protected final boolean itemsAreAnswers() {
    return true;
  }

  @Override
  protected final Optional<String> array() {
    return Optional.of("answers").filter(unused -> isSweep());
  }

  @Override
  protected final void lastFields(Json json, Ending ending) {
    if (isSweep()) {
      statusOfAll(JsonFields.rules(json, question));
    }
  }
}
