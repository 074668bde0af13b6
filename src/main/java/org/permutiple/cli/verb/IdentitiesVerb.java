package org.permutiple.cli.verb;

import java.util.Optional;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Question;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.verb.IdentitiesReport;
import org.permutiple.solve.decide.Identities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The verb {@code identities}. */
@Command(
    name = "identities",
    description =
        "The equations that the digits of every permutiple obey, at every length: every decimal"
            + " double has as many 1s as 5s.",
    footer = {"  permutiple identities -n 2", "  permutiple identities -n 3 --without 0"})
public final class IdentitiesVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL)
        .without(
            "--puzzle",
            "--digits",
            "--pandigital",
            "--length",
            "--beta",
            "--carries",
            "--notation");
  }

  @Override
  public void validate() {
    Identities.require(Query.of(options.question()));
  }

  @Override
  public int answer(Context context) {
    Question question = options.question();
    IdentitiesReport report = new IdentitiesReport(context.report, Query.of(question));
    Optional<String> stop =
        Context.attempt(
            () -> {
              for (Case each : question.cases()) {
                context.poll();
                report.add(QueryCase.of(each), new Identities(each));
              }
            });
    report.finish(new Ending(Method.of("graph"), false, stop));
    return context.conclude(Method.NONE, stop);
  }
}
