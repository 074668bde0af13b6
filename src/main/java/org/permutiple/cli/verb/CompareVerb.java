package org.permutiple.cli.verb;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.audit.complete.OwnSearch;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.math.BadInputException;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Settings;
import org.permutiple.report.Ending;
import org.permutiple.report.View;
import org.permutiple.report.verb.CompareReport;
import org.permutiple.run.compare.Comparison;
import org.permutiple.run.compare.EngineComparison;
import org.permutiple.run.compare.FileRows;
import org.permutiple.run.compare.ModelVariant;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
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
            + " row's own, 10s by default. With --file, the output of your own search against the"
            + " whole answer; then the engine is auto, and there is no time limit, unless given.",
    footer = {
      "  permutiple compare -n 4 --digits 87912",
      "  permutiple compare -n 3 --length 6 --search input,first-fail --drop digit-sum",
      "  permutiple compare -n 4 --length 5 --engine paper,sigma",
      "  permutiple compare -n 3 --pandigital --file mine.txt"
    })
public final class CompareVerb extends SearchVerb {
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(10);
  private static final int ROWS_BETWEEN_POLLS = 16;
  private static final long NANOS_BETWEEN_NOTES = 3_000_000_000L;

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

  @Option(
      names = "--file",
      order = 42,
      paramLabel = "FILE",
      description =
          "The rows of your own search, in any order and any form that check reads; - is standard"
              + " input. It may be given several times.")
  List<String> files = new ArrayList<>();

  @Mixin ListOptions list = new ListOptions();

  private int code = Exit.ANSWERED;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(View.LINES, View.DOCUMENT, View.RECORDS, View.CELLS)
        .only(RunningOptions.class, "--engine", "--threads")
        .without("--none-as");
  }

  @Override
  public void validate() {
    time.during(this::question);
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
  protected void validateInBase() {
    RunningOptions.refuse(
        "--input, --columns or --in-base",
        files.isEmpty() && (list.areGiven() || Boolean.TRUE.equals(inBase)),
        "compare without --file");
  }

  @Override
  protected void validateSearch() {
    running.settings();
    query().requireBounded();
    query().requireNoClassFacts();
    files.forEach(list::told);
    if (!files.isEmpty()) {
      RunningOptions.refuse("--file", query().bases().size() > 1, "several bases");
      RunningOptions.refuse(
          "--file", query().triesEvery(), "--any-multiplier, unless -n names the multipliers");
      RunningOptions.refuse(
          "--file", Set.copyOf(files).size() < files.size(), "the same file twice");
    }
    named().forEach(EngineKind::named);
    if (variants().isEmpty() && files.isEmpty()) {
      query().cases().forEach(this::requireSomeEngine);
    }
  }

  private void requireSomeEngine(QueryCase thisCase) {
    List<String> refusals = new ArrayList<>();
    for (String engine : named()) {
      EngineComparison.refusal(engine, thisCase)
          .ifPresent(why -> refusals.add(engine + " cannot run, as " + why));
    }
    if (!refusals.isEmpty() && refusals.size() == named().size()) {
      throw new BadInputException("there is nothing to compare: " + String.join("; ", refusals));
    }
  }

  @Override
  public List<String> ownFiles() {
    return files;
  }

  private List<ModelVariant> variants() {
    return ModelVariant.of(query(), named(), names(searches), names(drops));
  }

  private static List<String> names(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Stream.of(list.toLowerCase(Locale.ROOT).split(",", -1)))
        .map(String::strip)
        .distinct()
        .toList();
  }

  private List<String> named() {
    return names(Stream.ofNullable(running.engine).toList());
  }

  /** The engines that run as they are. */
  private List<String> engines(List<ModelVariant> variants) {
    if (running.engine != null || !variants.isEmpty() || !files.isEmpty()) {
      return named().stream()
          .filter(name -> variants.stream().noneMatch(own -> own.engine().toString().equals(name)))
          .toList();
    }
    // The hand method, the model and the formula come first, as they are what the paper compares.
    Stream<String> first =
        Stream.of(EngineKind.PAPER, EngineKind.SIGMA, EngineKind.CLASSES).map(EngineKind::toString);
    return Stream.concat(first, EngineKind.names().stream()).distinct().toList();
  }

  @Override
  public int answer(Context context) {
    CompareReport report = new CompareReport(context.report, query(), !files.isEmpty());
    Optional<String> interruption =
        Context.attempt(
            () ->
                compare(
                    context,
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

  private void compare(Context context, Consumer<Comparison> sink) {
    Settings asked = running.settings().withWatcher(context);
    Settings settings =
        files.isEmpty() ? asked.withTimeout(asked.timeout().orElse(USUAL_LIMIT)) : asked;
    List<ModelVariant> variants = variants();
    Function<QueryCase, EngineComparison> counted =
        thisCase -> new EngineComparison(settings, thisCase, engines(variants), variants);
    if (files.isEmpty()) {
      query().cases().forEach(one -> sink.accept(counted.apply(one).with(List.of(), rows -> {})));
      return;
    }
    // All is counted first, so that an answer past the limit is refused before a file is read.
    List<QueryCase> cases = StreamSupport.stream(query().cases().spliterator(), false).toList();
    List<EngineComparison> counts = cases.stream().map(counted).toList();
    BigInteger total =
        counts.stream().map(EngineComparison::wholeCount).reduce(BigInteger.ZERO, BigInteger::add);
    if (total.compareTo(BigInteger.valueOf(Limits.COMPARED_ROWS)) > 0) {
      throw new BadInputException(
          "--file: the answer has "
              + total
              + " rows, past the limit of "
              + Limits.COMPARED_ROWS
              + "; narrow the question");
    }
    List<List<FileRows>> read =
        files.stream().map(file -> read(context, file, cases, total)).toList();
    for (int i = 0; i < cases.size(); i++) {
      int place = i;
      EngineComparison count = counts.get(i);
      sink.accept(
          count.with(
              read.stream().map(file -> file.get(place)).toList(),
              progress(context, "compared", count.wholeCount())));
    }
  }

  private List<FileRows> read(
      Context context, String file, List<QueryCase> cases, BigInteger total) {
    OwnSearch search = new OwnSearch(file, cases, progress(context, "read", total));
    ListOptions.Use<List<FileRows>> rows =
        bytes -> {
          try {
            return search.read(bytes, list.told(file), Optional.ofNullable(inBase));
          } catch (BadInputException e) {
            throw new BadInputException("--file " + file + ": " + e.getMessage());
          }
        };
    return time.during(() -> ListOptions.open(file, standardInput, time, rows));
  }

  /** Tells in notes how far a long task is, as no bar is drawn where the input is piped. */
  private static LongConsumer progress(Context context, String done, BigInteger total) {
    long[] due = {System.nanoTime() + NANOS_BETWEEN_NOTES};
    return rows -> {
      if (rows % ROWS_BETWEEN_POLLS == 0) {
        context.poll();
        if (System.nanoTime() > due[0]) {
          due[0] = System.nanoTime() + NANOS_BETWEEN_NOTES;
          context.note(done + " " + rows + " rows; the answer has " + total);
        }
      }
    };
  }
}
