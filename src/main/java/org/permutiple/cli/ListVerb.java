package org.permutiple.cli;

import java.util.Optional;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Rows;
import org.permutiple.question.Watcher;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.ListReport;
import picocli.CommandLine.Command;

/** The verb {@code list}. */
@Command(
    name = "list",
    description = "Every example, by ascending multiplicand, as a stream.",
    footer = {
      "  permutiple list -n 4 --digits 87912",
      "  permutiple list -n 2 --to 9999999 --format plain"
    })
final class ListVerb extends SearchVerb {
  @Override
  int run(Terminal terminal) {
    if (!terminal.host().listsToFolder()) {
      return super.run(terminal);
    }
    validate();
    question().requireBounded();
    RunningOptions.refuse("--limit", running.limit != null, "a list on a cluster");
    RunningOptions.refuse("--double-check", running.doubleCheck, "a list on a cluster");
    if (output == null || (format != null && format != Format.PLAIN && format != Format.JSONL)) {
      throw new BadInputException(
          "on a cluster, list needs -o FOLDER, and writes the format plain or jsonl");
    }
    Watcher cancelling =
        new Watcher() {
          @Override
          public boolean isCancelled() {
            return terminal.interrupted().getAsBoolean();
          }
        };
    terminal
        .host()
        .list(
            question(),
            running.settings().withWatcher(cancelling),
            format == null ? Format.PLAIN : format,
            output);
    return Exit.ANSWERED;
  }

  @Override
  int answer(Context context) {
    ListReport report = new ListReport(context.report, question());
    long limit = running.rows();
    try (Rows rows = running.library(context).rows(question())) {
      Optional<String> stop =
          Context.attempt(
              () -> {
                while (report.rows() < limit && rows.next()) {
                  report.add(rows.row());
                  context.results.accept(rows.row());
                }
              });
      report.finish(new Ending(rows.method(), report.rows() == limit, stop));
      return context.conclude(rows.method(), stop);
    }
  }
}
