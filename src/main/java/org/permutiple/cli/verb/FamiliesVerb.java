package org.permutiple.cli.verb;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.question.Family;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Notation;
import org.permutiple.report.verb.BasesReport;
import org.permutiple.report.verb.FamiliesReport;
import org.permutiple.report.verb.FamilyRowsReport;
import org.permutiple.solve.families.Families;
import org.permutiple.solve.families.FamilyProblem;
import org.permutiple.solve.families.ShortestLengths;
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
  @Mixin RunningOptions running = new RunningOptions(time);

  @Option(
      names = "--summary",
      description =
          "Only which bases have an example. Over several lengths, which have their shortest at"
              + " each.")
  boolean summary;

  private OptionalLong base = OptionalLong.empty();

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV)
        .only(QuestionOptions.class, "--length", "--sigma", "--carries")
        .only(RunningOptions.class, "--threads", "--limit");
  }

  @Override
  public void validate() {
    base = options.largeBase();
    RunningOptions.refuse(
        "--notation",
        notation != Notation.USUAL && base.isEmpty(),
        "the formulas for every base; add -b");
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
    if (summary) {
      return summarize(context, query, problems, families);
    }
    if (base.isEmpty()) {
      return list(context, new FamiliesReport(context.report, query), families.each(problems));
    }
    return list(
        context,
        new FamilyRowsReport(context.report, query, base.getAsLong()),
        problems.stream().flatMap(problem -> families.rows(problem).stream()).iterator());
  }

  private int list(Context context, ItemReport<Family> report, Iterator<Family> found) {
    long limit = running.rows();
    AtomicLong met = new AtomicLong();
    report.begin();
    Optional<String> stop =
        Context.attempt(
            () -> {
              while (found.hasNext() && met.incrementAndGet() <= limit) {
                report.add(found.next());
              }
            });
    report.finish(new Ending(Families.METHOD, met.get() > limit, stop));
    context.result(BigInteger.valueOf(Math.min(met.get(), limit)));
    return context.conclude(Families.METHOD, stop);
  }

  private int summarize(
      Context context, Query query, List<FamilyProblem> problems, Families families) {
    BasesReport report = new BasesReport(context.report, query, problems.size() > 1);
    List<FamilyProblem> shortestFirst =
        problems.stream().sorted(Comparator.comparingInt(FamilyProblem::length)).toList();
    Optional<String> stop =
        Context.attempt(
            () -> {
              for (Ratio n : query.multipliers().named()) {
                ShortestLengths lengths = new ShortestLengths();
                for (FamilyProblem problem : shortestFirst) {
                  if (problem.multiplier().equals(n)) {
                    ShortestLengths.Length length = lengths.add(problem, families.bases(problem));
                    report.add(length);
                    context.result(BigInteger.valueOf(length.families()));
                  }
                }
                report.left(n, lengths);
              }
            });
    report.finish(new Ending(Families.METHOD, false, stop));
    return context.conclude(Families.METHOD, stop);
  }
}
