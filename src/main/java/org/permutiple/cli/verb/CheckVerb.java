package org.permutiple.cli.verb;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Finding;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.ProofCheck;
import org.permutiple.audit.Reading;
import org.permutiple.audit.Verdict;
import org.permutiple.audit.complete.Completeness;
import org.permutiple.audit.list.ListChecker;
import org.permutiple.audit.list.NamedColumns;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.option.TimeLimit;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.math.BadInputException;
import org.permutiple.model.query.Query;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.question.Method;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.report.Format;
import org.permutiple.report.Phrases;
import org.permutiple.report.View;
import org.permutiple.report.verb.AuditReport;
import org.permutiple.report.verb.CheckReport;
import org.permutiple.run.Planner;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.support.files.Unpacked;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code check}. */
@Command(
    name = "check",
    description =
        "Is this equation, or this lone number, a permutiple that meets the conditions? With no"
            + " text, checks a list or a proof from --file or standard input.",
    footer = {
      "  permutiple check '87912 = 4*21978'",
      "  permutiple check 142857 -n 2..6 --together --sigma cyclic",
      "  permutiple check --file b023086.txt -n 2"
    })
public final class CheckVerb extends Verb {
  @Mixin ClaimText text = new ClaimText();
  @Mixin QuestionOptions options = new QuestionOptions();

  @Option(
      names = "--file",
      order = 40,
      paramLabel = "FILE",
      description =
          "A list to check: equations, numbers, a b-file, CSV, an answer of this tool, or a proof.")
  @Nullable String file;

  @Option(
      names = "--input",
      order = 41,
      paramLabel = "NAME",
      description =
          "The list's format, where its first lines do not tell: lines, bfile, bfile-by-base,"
              + " bfile-by-multiplier, csv or json.")
  @Nullable String input;

  @Option(
      names = "--in-base",
      order = 42,
      description =
          "Lone numbers are numerals in the base; with =false, decimal values. By default only a"
              + " b-file's are decimal.")
  @Nullable Boolean inBase;

  @Option(
      names = "--columns",
      order = 43,
      paramLabel = "NAMES",
      description =
          "What each column of a table means, such as -,product,multiplier; - leaves one alone.")
  @Nullable String columns;

  @Option(
      names = "--complete",
      order = 44,
      description =
          "The list must also be the question's own, up to its last term: in order, with none twice"
              + " and none missing.")
  boolean complete;

  @Mixin TimeLimit time = new TimeLimit();

  @Override
  protected TimeLimit time() {
    return time;
  }

  @Override
  public Takes takes() {
    return Takes.pagesAnd(View.LINES, View.DOCUMENT, View.RECORDS);
  }

  @Override
  public List<String> ownFiles() {
    return Stream.ofNullable(file).toList();
  }

  @Override
  public void validate() {
    ClaimRules rules = ClaimText.rules(options);

    RunningOptions.refuse(
        "--file", file != null && complete && !text.isMissing(), "a text to check");
    settings();
    if (text.isMissing() || isList()) {
      RunningOptions.refuse("--columns", columns != null && input != null, "--input");
      columnNames();
      rules.asked().apply(options.oneBase().orElse(10)).ifPresent(Query::requireNoClassFacts);
    } else {
      RunningOptions.refuse(
          "--file, --input, --columns or --in-base",
          file != null || input != null || columns != null || Boolean.TRUE.equals(inBase),
          "a text to check");
      rules.verdict(text.claim(options.oneBase(), rules, inBase == null));
    }
  }

  @Override
  public int answer(Context context) {
    if (text.isMissing()) {
      String name = file == null || file.equals("-") ? null : file;
      try (InputStream source =
          name == null ? standardInput : Arguments.open(name, standardInput)) {
        return file(context, source);
      } catch (IOException e) {
        throw Arguments.unreadable(name == null ? "standard input" : name, e);
      }
    }
    if (isList()) {
      return list(context, text.written());
    }
    ClaimRules rules = ClaimText.rules(options);
    Claim claim = text.claim(options.oneBase(), rules, inBase == null);
    Verdict verdict = rules.verdict(claim);
    CheckReport.write(
        context.report,
        text.written(),
        claim.multiplicand().isEmpty(),
        verdict,
        rules.asked().apply(claim.number().base()).map(Query::sigma).orElse(Sigma.Free.ANY));
    context.result(verdict instanceof Verdict.Holds);
    return verdict instanceof Verdict.Holds ? Exit.ANSWERED : Exit.NO;
  }

  private boolean isList() {
    return complete || text.isList(options.oneBase());
  }

  private Settings settings() {
    return time.applyTo(Settings.defaults());
  }

  private int list(Context context, String terms) {
    try {
      int code = audit(context, new ByteArrayInputStream(terms.getBytes(StandardCharsets.UTF_8)));
      context.result(code == Exit.ANSWERED);
      return code;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int file(Context context, InputStream source) throws IOException {
    boolean isList = input != null || columns != null;
    BufferedInputStream plain = Unpacked.of(time.watch(source));
    if (!isList && file != null && ProofCheck.isNamed(file)) {
      return proof(context, plain);
    }
    return !isList && ProofCheck.suits(plain) ? proof(context, plain) : audit(context, plain);
  }

  private List<String> columnNames() {
    return columns == null ? List.of() : NamedColumns.read(columns);
  }

  private Optional<ListFormat> layout() {
    boolean isNamedBFile =
        file != null && Format.ofFile(new File(file).getName()).equals(Optional.of(Format.BFILE));
    return Optional.ofNullable(input)
        .map(ListFormat::named)
        .or(() -> Optional.of(ListFormat.BFILE).filter(unused -> isNamedBFile));
  }

  private int proof(Context context, InputStream source) throws IOException {
    ClaimRules rules = ClaimText.rules(options);
    RunningOptions.refuse(
        "an option about the question",
        complete
            || Boolean.TRUE.equals(inBase)
            || options.oneBase().isPresent()
            || rules.multipliers().isNamed()
            || rules.anyMultiplier()
            || options.zeros().isPresent()
            || rules.asked().apply(10).isPresent(),
        "a proof, which states its own claim");
    ProofCheck verdict = ProofCheck.of(source);
    AuditReport.proof(context.report, verdict);
    return verdict.accepted() ? Exit.ANSWERED : Exit.NO;
  }

  private int audit(Context context, InputStream source) throws IOException {
    AuditReport report =
        new AuditReport(context.report, input == null && columns == null, context::warning);
    Consumer<Finding> sink =
        finding -> {
          context.poll();
          report.add(finding);
        };
    Auditor auditor =
        new Auditor(options.oneBase(), Optional.ofNullable(inBase), ClaimText.rules(options), sink);
    Optional<String> stop = Optional.empty();
    try {
      if (complete) {
        report.expectMissing();
        compare(context, source, auditor, report::add);
      } else {
        ListChecker.check(source, layout(), columnNames(), auditor);
      }
    } catch (StoppedException e) {
      stop = Optional.of(e.cause());
    } catch (OutOfMemoryError e) {
      stop = Optional.of(StoppedException.outOfMemory().cause());
    }
    Reading reading = auditor.log.reading();
    report.finish(reading, stop);
    if (!context.report.format().isPage()
        && (context.report.format() == Format.PLAIN || reading.entries() == 0)) {
      context.note(AuditReport.words(reading));
    }
    int code = context.conclude(Method.NONE, stop);
    if (code != Exit.ANSWERED) {
      return code;
    }
    if (report.total(Finding.Kind.FALSE) + report.total(Finding.Kind.MISSING) > 0) {
      return Exit.NO;
    }
    boolean nothingCompared = complete && report.total(Finding.Kind.TRUE) == 0;
    return report.total(Finding.Kind.UNREADABLE) > 0 || reading.isAllSkipped() || nothingCompared
        ? Exit.BAD_INPUT
        : code;
  }

  /** Checks each entry, and compares the true ones with the question's own list. */
  private void compare(
      Context context, InputStream source, Auditor auditor, Consumer<Finding> missing)
      throws IOException {

    IntFunction<Planner> planner =
        longest ->
            new Planner(settings().withMaxLength(longest).withWatcher(context), Scheduler.LOCAL);
    try (Completeness whole = new Completeness(options::builder, planner, missing)) {
      auditor.showTo(whole);
      ListChecker.check(source, layout(), columnNames(), auditor);
      whole
          .question()
          .ifPresent(asked -> auditor.log.note("The question: " + Phrases.question(asked)));
      auditor.log.note(whole.extent());
    } catch (Completeness.Refused e) {
      throw new BadInputException("--complete: " + e.getMessage());
    }
  }
}
