package org.permutiple.cli.verb;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.permutiple.audit.complete.OwnSearch;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.math.BadInputException;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Settings;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.verb.CompareReport;
import org.permutiple.run.compare.Comparison;
import org.permutiple.run.compare.EngineComparison;
import org.permutiple.run.compare.FileRows;
import org.permutiple.run.compare.HeldRows;
import org.permutiple.run.compare.ModelVariant;
import org.permutiple.run.compare.Trial;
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
      paramLabel = "NAMES",
      description =
          "A row for each way in which the model picks its next variable: input, greatest-first,"
              + " first-fail, weighted.")
  List<String> searches = new ArrayList<>();

  @Option(
      names = "--drop",
      paramLabel = "NAMES",
      description = "A row for that model without each of these rules. The verb model names them.")
  List<String> drops = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description =
          "The rows of your own search, in any order and any form that check reads; - is standard"
              + " input. It may be given several times.")
  List<String> files = new ArrayList<>();

  @Mixin ListOptions list = new ListOptions();

  private boolean differs;
  private boolean ranOutOfTime;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV)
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
      Trial.refusal(engine, thisCase)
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
    Consumer<Comparison> sink =
        comparison -> {
          report.add(comparison);
          differs |= !comparison.agrees();
          ranOutOfTime |= comparison.isStopped();
        };
    Optional<String> stop = Context.attempt(() -> compare(context, sink));
    if (stop.isEmpty() && ranOutOfTime && !differs) {
      stop = Optional.of("no engine finished in time");
    }
    report.finish(Ending.of(stop));
    int concluded = context.conclude(Method.NONE, stop);
    return differs ? Exit.NO : concluded;
  }

  private void compare(Context context, Consumer<Comparison> sink) {
    Settings asked = running.settings().withWatcher(context);
    Settings settings =
        files.isEmpty() ? asked.withTimeout(asked.timeout().orElse(USUAL_LIMIT)) : asked;
    List<ModelVariant> variants = variants();
    List<EngineComparison> counts = new ArrayList<>();
    for (QueryCase thisCase : query().cases()) {
      EngineComparison counted =
          new EngineComparison(settings, thisCase, engines(variants), variants);
      if (files.isEmpty()) {
        sink.accept(counted.with(List.of()));
      } else {
        counts.add(counted);
      }
    }
    // All is counted first, so that an answer past the limit is refused before a file is read.
    BigInteger total =
        counts.stream().map(EngineComparison::wholeCount).reduce(BigInteger.ZERO, BigInteger::add);
    if (total.compareTo(BigInteger.valueOf(Limits.COMPARED_ROWS)) > 0) {
      throw new BadInputException(
          "--file: the answer has %s rows, past the limit of %s; narrow the question"
              .formatted(total, Limits.COMPARED_ROWS));
    }
    List<HeldRows> answers =
        counts.stream().map(one -> one.wholeAnswer(progress(context, "listed", total))).toList();
    List<List<FileRows>> read =
        files.stream().map(file -> read(file, answers, progress(context, "read", total))).toList();
    for (int i = 0; i < counts.size(); i++) {
      int place = i;
      sink.accept(counts.get(i).with(read.stream().map(file -> file.get(place)).toList()));
    }
  }

  /** What a file has of each case. */
  private List<FileRows> read(String file, List<HeldRows> answers, LongConsumer progress) {
    List<FileRows> cases = answers.stream().map(answer -> new FileRows(file, answer)).toList();
    ListOptions.Use<List<FileRows>> rows =
        bytes -> {
          try {
            new OwnSearch(query(), cases, progress)
                .read(bytes, list.told(file), Optional.ofNullable(inBase));
            return cases;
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
