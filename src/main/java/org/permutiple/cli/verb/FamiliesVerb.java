package org.permutiple.cli.verb;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.option.TimeLimit;
import org.permutiple.cli.process.Context;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.verb.BasesReport;
import org.permutiple.report.verb.FamiliesReport;
import org.permutiple.run.families.Families;
import org.permutiple.solve.choco.families.FamilyProblem;
import org.permutiple.solve.choco.families.ShortestLengths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code families}. */
@Command(
    name = "families",
    description =
        "All permutiples of one multiplier and length in every base at once, as formulas. With -b,"
            + " the rows in that base, which may have 18 digits.",
    footer = {
      "  permutiple families -n 2 --length 3",
      "  permutiple families -n 2 --length 2..6 --summary",
      "  permutiple families -n 2 --length 5 -b 1000000000"
    })
public final class FamiliesVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();
  @Mixin RunningOptions running = new RunningOptions();

  @Option(
      names = "--summary",
      order = 40,
      description =
          "Only which bases have an example. Over several lengths, which have their shortest at"
              + " each.")
  boolean summary;

  private OptionalLong base = OptionalLong.empty();
  private boolean limited;

  @Override
  protected TimeLimit time() {
    return running.time;
  }

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV)
        .only(QuestionOptions.class, "--length", "--sigma", "--carries")
        .only(RunningOptions.class, "--threads", "--limit")
        .idle("--notation");
  }

  @Override
  public void validate() {
    base = options.largeBase();

    RunningOptions.refuse(
        "-b or --limit", summary && (base.isPresent() || running.limit != null), "--summary");
    running.settings();
    running.rows();
    FamilyProblem.of(options.inEveryBase(), base);
  }

  @Override
  public int answer(Context context) {
    Query query = options.inEveryBase();
    List<FamilyProblem> problems = FamilyProblem.of(query, base);
    Families families = new Families(running.settings().withWatcher(context));
    return summary
        ? summarize(context, query, problems, families)
        : list(context, query, problems, families);
  }

  private int list(Context context, Query query, List<FamilyProblem> problems, Families families) {
    FamiliesReport report = new FamiliesReport(context.report, query, base);
    long limit = running.rows();
    Optional<String> stop =
        Context.attempt(
            () -> {
              for (int k = 0; k < problems.size() && !limited; k++) {
                FamilyProblem problem = problems.get(k);
                if (base.isPresent()) {
                  copy(
                      families.rows(problem).iterator(),
                      row -> report.add(problem.multiplier(), row),
                      () -> report.rows() < limit);
                } else {
                  copy(families.each(List.of(problem)), report::add, () -> report.rows() < limit);
                }
              }
            });
    report.finish(new Ending(Families.METHOD, limited, stop));
    context.result(BigInteger.valueOf(report.rows()));
    return context.conclude(Families.METHOD, stop);
  }

  private <T> void copy(Iterator<T> rows, Consumer<T> sink, BooleanSupplier hasRoom) {
    while (!limited && rows.hasNext()) {
      limited = !hasRoom.getAsBoolean();
      if (!limited) {
        sink.accept(rows.next());
      }
    }
  }

  private int summarize(
      Context context, Query query, List<FamilyProblem> problems, Families families) {
    BasesReport report = new BasesReport(context.report, query, problems.size() > 1);
    Optional<String> stop =
        Context.attempt(
            () -> {
              for (Ratio n : query.multipliers().named()) {
                ShortestLengths lengths = new ShortestLengths();
                problems.stream()
                    .filter(problem -> problem.multiplier().equals(n))
                    .sorted(Comparator.comparingInt(FamilyProblem::length))
                    .forEach(
                        problem -> {
                          ShortestLengths.Length length =
                              lengths.add(problem, families.bases(problem));
                          report.add(length);
                          context.result(BigInteger.valueOf(length.families()));
                        });
                report.end(n, lengths);
              }
            });
    report.finish(new Ending(Families.METHOD, false, stop));
    return context.conclude(Families.METHOD, stop);
  }
}
