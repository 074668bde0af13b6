package org.permutiple.cli.verb;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.View;
import org.permutiple.report.verb.CompareReport;
import org.permutiple.run.compare.ModelVariant;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code compare}. */
@Command(
    name = "compare",
    description =
        "One question put to several engines, or to several forms of the model: their counts,"
            + " nodes, failures and time. A node is one value that the search gives to the variable"
            + " that it is working on. --engine takes a list, all by default; --timeout is each"
            + " row's own, 10s by default.",
    footer = {
      "  permutiple compare -n 4 --digits 87912",
      "  permutiple compare -n 3 --length 6 --search input,first-fail --drop digit-sum",
      "  permutiple compare -n 4 --length 5 --engine paper,sigma"
    })
public final class CompareVerb extends SearchVerb {
  @Mixin QuestionText text = new QuestionText();

  @Option(
      names = "--search",
      order = 40,
      paramLabel = "NAMES",
      description =
          "A row for each way in which the model picks its next variable: input, greatest-first,"
              + " first-fail, weighted.")
  List<String> searches = new ArrayList<>();

  @Option(
      names = "--drop",
      order = 41,
      paramLabel = "NAMES",
      description = "A row for that model without each of these rules. The verb model names them.")
  List<String> drops = new ArrayList<>();

  private int code = Exit.ANSWERED;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(View.LINES, View.DOCUMENT, View.RECORDS, View.CELLS)
        .only(RunningOptions.class, "--engine", "--threads")
        .without("--in-base", "--none-as");
  }

  @Override
  public void validate() {
    text.applyTo(options, standardInput);
    time().during(this::question);
    super.validate();
  }

  /** Reading the question has one time limit, and each engine another. */
  @Override
  public <T> T timed(Supplier<T> work) {
    return work.get();
  }

  @Override
  protected Goal goal() {
    return Goal.COUNT;
  }

  @Override
  protected void validateSearch() {
    running.settings();
    query().requireBounded();
    query().requireNoClassFacts();
    engines().forEach(EngineKind::named);
    variants();
  }

  @Override
  public List<String> ownFiles() {
    return text.files();
  }

  private List<ModelVariant> variants() {
    return ModelVariant.of(query(), names(searches), names(drops));
  }

  private static List<String> names(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Stream.of(list.toLowerCase(Locale.ROOT).split(",", -1)))
        .map(String::strip)
        .distinct()
        .toList();
  }

  private List<String> engines() {
    if (running.engine != null) {
      return names(List.of(running.engine)).stream()
          .filter(
              name ->
                  !name.equals(EngineKind.SIGMA.toString())
                      || (searches.isEmpty() && drops.isEmpty()))
          .toList();
    }
    // The hand method, the model and the formula come first, as they are what the paper compares.
    Stream<String> first =
        Stream.of(EngineKind.PAPER, EngineKind.SIGMA, EngineKind.CLASSES).map(EngineKind::toString);
    return searches.isEmpty() && drops.isEmpty()
        ? Stream.concat(first, EngineKind.names().stream()).distinct().toList()
        : List.of();
  }

  @Override
  public int answer(Context context) {
    CompareReport report = new CompareReport(context.report, query());
    report.begin();
    Optional<String> interruption =
        Context.attempt(
            () ->
                running
                    .planner(context)
                    .compare(question(), engines(), variants())
                    .forEach(
                        comparison -> {
                          report.add(comparison);
                          code =
                              code == Exit.NO || !comparison.agrees()
                                  ? Exit.NO
                                  : comparison.isStopped() ? Exit.STOPPED : code;
                        }));
    Optional<String> stop =
        interruption.or(
            () ->
                code == Exit.STOPPED
                    ? Optional.of("no engine finished in time")
                    : Optional.empty());
    report.finish(Ending.of(stop));
    int concluded = context.conclude(Method.NONE, stop);
    return code == Exit.NO ? code : concluded;
  }
}
