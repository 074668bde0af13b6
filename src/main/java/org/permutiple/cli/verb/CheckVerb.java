package org.permutiple.cli.verb;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.Finding;
import org.permutiple.audit.ProofCheck;
import org.permutiple.audit.Reading;
import org.permutiple.audit.complete.Completeness;
import org.permutiple.audit.list.ListChecker;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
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
import org.permutiple.report.verb.AuditReport;
import org.permutiple.report.verb.CheckReport;
import org.permutiple.run.Planner;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Quantities;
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
      "  permutiple check -n 4 '(2,8)(1,7)(9,9)(7,1)(8,2)' --theorems",
      "  permutiple check --file b023086.txt -n 2"
    })
public final class CheckVerb extends Verb {
  @Mixin ClaimText text = new ClaimText();
  @Mixin QuestionOptions options = new QuestionOptions();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description =
          "A list to check: equations, numbers, a b-file, CSV, an answer of this tool, or a proof.")
  @Nullable String file;

  @Mixin ListOptions list = new ListOptions();

  @Option(
      names = "--in-base",
      description =
          "Lone numbers are numerals in the base; with =false, decimal values. By default only a"
              + " b-file's are decimal.")
  @Nullable Boolean inBase;

  @Option(
      names = "--complete",
      description =
          "The list must also be the question's own, up to its last term: in order, with none twice"
              + " and none missing.")
  boolean complete;

  @Option(
      names = "--theorems",
      description = "For one claim, also show the paper's Theorems 1 and 4, position by position.")
  boolean theorems;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL);
  }

  @Override
  public List<String> ownFiles() {
    return Stream.ofNullable(file).toList();
  }

  @Override
  public void validate() {
    ClaimRules rules = ClaimText.rules(options);
    RunningOptions.refuse("--file", file != null && !text.isMissing(), "a text to check");
    RunningOptions.refuse(
        "--theorems",
        theorems && (isList() || !chosenFormat().isPage()),
        isList() ? "a list" : "--format " + chosenFormat());
    settings();
    if (isList()) {
      list.told(file());
      options.conditionsIn(options.oneBase().orElse(10));
    } else {
      RunningOptions.refuse(
          "--input, --columns or --in-base",
          list.areGiven() || Boolean.TRUE.equals(inBase),
          "a text to check");
      rules.holds(claim(rules));
    }
  }

  @Override
  protected List<String> remarks() {
    return Stream.concat(
            options.remarks().stream(), Quantities.roundingRemark(text.written()).stream())
        .distinct()
        .toList();
  }

  @Override
  public int answer(Context context) {
    if (text.isMissing()) {
      return ListOptions.open(
          file(),
          standardInput,
          time,
          bytes ->
              !list.areGiven() && (ProofCheck.isNamed(file()) || ProofCheck.suits(bytes))
                  ? proof(context, bytes)
                  : audit(context, bytes));
    }
    InputStream terms = new ByteArrayInputStream(text.written().getBytes(StandardCharsets.UTF_8));
    int code =
        isList()
            ? ListOptions.open("-", terms, time, bytes -> audit(context, bytes))
            : decide(context);
    context.result(code == Exit.ANSWERED);
    return code;
  }

  private int decide(Context context) {
    ClaimRules rules = ClaimText.rules(options);
    Claim claim = claim(rules);

    Sigma asked =
        rules.asked().apply(claim.number().base()).map(Query::sigma).orElse(Sigma.Free.ANY);
    CheckReport report = new CheckReport(context.report, asked, theorems);
    try {
      report.holds(text.written(), claim.isLone(), rules.equations(claim));
      return Exit.ANSWERED;
    } catch (Falsehood fault) {
      report.fails(text.written(), fault);
      return Exit.NO;
    }
  }

  /** The claim, which some multiplier that is asked for must suit. */
  private Claim claim(ClaimRules rules) {
    boolean isValue =
        inBase != null && !text.written().contains("=") && !text.written().contains("*");
    Claim claim =
        isValue
            ? Claim.of(Claims.lone(text.written(), options.oneBase(), false), List.of())
            : text.claim(options.oneBase(), rules);
    int base = claim.number().base();
    if (rules.multipliers().isNamed()
        && rules.multipliers().named().stream().noneMatch(n -> rules.isInRange(n, base))) {
      throw new BadInputException(
          "the multiplier must be below the base, " + base + ", unless --any-multiplier is given");
    }
    return claim;
  }

  private String file() {
    return Objects.requireNonNullElse(file, "-");
  }

  private boolean isList() {
    return text.isMissing() || complete || text.isList(options.oneBase());
  }

  private Settings settings() {
    return time.applyTo(Settings.defaults());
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
    Reading reading = new Reading();
    AuditReport report = new AuditReport(context.report, reading, complete);
    Consumer<Finding> sink =
        finding -> {
          report.add(finding);
          if (finding.kind() != Finding.Kind.MISSING) {
            context.poll();
          }
        };
    Auditor auditor =
        new Auditor(
            options.oneBase(),
            Optional.ofNullable(inBase),
            ClaimText.rules(options),
            reading,
            sink);
    Optional<String> shortfall = Optional.empty();
    Optional<String> stop = Optional.empty();
    try {
      if (complete) {
        shortfall = compare(context, source, auditor);
      } else {
        ListChecker.check(source, list.told(file()), auditor);
      }
    } catch (StoppedException | OutOfMemoryError e) {
      stop = Optional.of(Exit.cause(e));
    }
    boolean fails = reading.total(Finding.Kind.FALSE) + reading.total(Finding.Kind.MISSING) > 0;
    report.finish(stop.isPresent() ? stop : shortfall);
    // A list that is given up for what it lacks has its answer, which is no.
    int code = context.conclude(Method.NONE, stop.isPresent() || fails ? stop : shortfall);
    if (code != Exit.ANSWERED) {
      return code;
    }
    boolean isUnread =
        reading.total(Finding.Kind.UNREADABLE) > 0
            || reading.isAllSkipped()
            || (complete && reading.total(Finding.Kind.TRUE) == 0);
    return fails ? Exit.NO : isUnread ? Exit.BAD_INPUT : code;
  }

  /**
   * Checks each entry, and compares the true ones with the question's own list.
   *
   * @return why that was given up, if it was
   */
  private Optional<String> compare(Context context, InputStream source, Auditor auditor)
      throws IOException {
    IntFunction<Planner> planner =
        longest ->
            new Planner(settings().withMaxLength(longest).withWatcher(context), Scheduler.LOCAL);
    try (Completeness whole = new Completeness(options::builder, planner, auditor::report)) {
      auditor.whole = whole;
      ListChecker.check(source, list.told(file()), auditor);
      whole
          .question()
          .ifPresent(asked -> auditor.log.notes.add("The question: " + Phrases.question(asked)));
      if (whole.isGivenUp()) {
        return Optional.of(
            "the comparison was given up after "
                + Limits.MISSING_TERMS
                + " missing terms; compare --file takes a list in any order, and counts all");
      }
      auditor.log.notes.add(whole.extent());
      return Optional.empty();
    }
  }
}
