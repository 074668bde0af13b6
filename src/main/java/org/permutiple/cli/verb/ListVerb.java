package org.permutiple.cli.verb;

import java.util.Optional;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.cli.process.Terminal;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Side;
import org.permutiple.question.Solution;
import org.permutiple.question.Watcher;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.Phrases;
import org.permutiple.report.verb.ListReport;
import org.permutiple.run.Planner;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.rows.SweepRows;
import org.permutiple.run.state.Lengths;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verb {@code list}. */
@Command(
    name = "list",
    description =
        "Every example, from the least up, printed as it is found. Several multipliers are listed"
            + " one after another; add --at-least 1 for a single list that has each number once.",
    footer = {
      "  permutiple list -n 4 --digits 87912",
      "  permutiple list -n 2 --to 9999999 --format plain"
    })
public final class ListVerb extends SearchVerb {
  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV, Format.BFILE)
        .without("--checkpoint", "--proof", "--none-as");
  }

  @Override
  public int run(Terminal terminal) {
    if (!terminal.host().listsToFolder()) {
      return super.run(terminal);
    }
    requireTaken();
    validate();
    query().requireBounded();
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
  protected Goal goal() {
    return Goal.ROWS;
  }

  @Override
  public int answer(Context context) {
    ListReport report = new ListReport(context.report, query());
    style(report.bfile, context);
    long limit = running.rows();
    Format chosen = context.report.format();
    boolean sequence =
        chosen == Format.BFILE
            && query().bases().size() == 1
            && (query().isSweep()
                || (query().leadingZeros()
                    && query().side() == Side.MULTIPLICAND
                    && query().first().length().isEmpty()));
    if (sequence && !query().isJoint() && query().multipliers(query().first().base()).size() > 1) {
      context.note(
          "a b-file has each value once, in ascending order; for that order in other formats add"
              + " --at-least 1");
    } else if (chosen == Format.BFILE && query().bases().size() > 1) {
      context.warning("this b-file lists one base after another, so it is not one sequence");
    }
    Lengths.Wanted wanted =
        running.limit == null
            ? Lengths.Wanted.ALL_ROWS
            : new Lengths.Wanted(Math.min(limit, Lengths.Wanted.FIRST_ROWS.rows()));
    Planner planner = running.planner(context);
    try (Rows rows =
        sequence ? planner.values(question(), wanted) : planner.rows(question(), wanted)) {
      Optional<String> stop =
          Context.attempt(
              () -> {
                if (report.canCopy()
                    && running.limit == null
                    && !running.doubleCheck
                    && !context.expects()
                    && rows instanceof SweepRows all) {
                  report.copy(all);
                  return;
                }
                while (report.rows() < limit && rows.next()) {
                  long before = report.rows();
                  report.add(rows.row(), limit);
                  if (context.expects()) {
                    rows.row().solutions(Solution::new).stream()
                        .limit(report.rows() - before)
                        .forEach(context::result);
                  }
                }
              });
      report.finish(new Ending(rows.method(), report.rows() == limit, stop), rows.reason());
      rows.reason().ifPresent(why -> context.report.aside(Phrases.none(why)));
      return context.conclude(rows.method(), stop);
    }
  }
}
