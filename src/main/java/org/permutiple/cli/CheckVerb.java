package org.permutiple.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.notation.Auditor;
import org.permutiple.notation.Finding;
import org.permutiple.notation.ListChecker;
import org.permutiple.question.Method;
import org.permutiple.question.StoppedException;
import org.permutiple.report.AuditReport;
import org.permutiple.report.CheckReport;
import org.permutiple.report.Format;
import org.permutiple.theory.Claim;
import org.permutiple.theory.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code check}. */
@Command(
    name = "check",
    description =
        "Is this equation, or this lone number, a permutiple? With no text, checks a list from"
            + " --file or standard input.",
    footer = {"  permutiple check '87912 = 4*21978'", "  permutiple check --file b023086.txt -n 2"})
final class CheckVerb extends Verb {
  @Mixin ClaimOptions options = new ClaimOptions();

  @Option(
      names = "--file",
      order = 40,
      paramLabel = "FILE",
      description =
          "A list to check: equations, numbers, a b-file, CSV, or an answer of this tool.")
  @Nullable String file;

  @Option(
      names = "--input",
      order = 41,
      paramLabel = "NAME",
      description =
          "The list's format, where its first lines do not tell: lines, bfile, bfile-by-base,"
              + " bfile-by-multiplier, csv or json.")
  @Nullable String input;

  private boolean isList() {
    return options.words.isEmpty() || options.words.equals(List.of("-"));
  }

  @Override
  Set<Format> formats() {
    return pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL);
  }

  @Override
  List<String> ownFiles() {
    return Stream.ofNullable(file).toList();
  }

  @Override
  void validate() {
    if (!isList()) {
      RunningOptions.refuse("--file or --input", file != null || input != null, "a text to check");
      options.claim();
    }
  }

  @Override
  int answer(Context context) {
    if (isList()) {
      return audit(context);
    }
    Claim claim = options.claim();
    Verdict verdict = claim.verdict(options.multipliers(), options.zeros());
    CheckReport.write(context.report, claim, verdict);
    context.results.accept(verdict instanceof Verdict.Holds);
    return verdict instanceof Verdict.Holds ? Exit.ANSWERED : Exit.NO;
  }

  private ListChecker.Layout layout() {
    if (input == null) {
      boolean named =
          file != null && Format.ofFile(new File(file).getName()).equals(Optional.of(Format.BFILE));
      return named ? ListChecker.Layout.BFILE : ListChecker.Layout.AUTO;
    }
    return Arrays.stream(ListChecker.Layout.values())
        .filter(layout -> layout.name().replace('_', '-').equalsIgnoreCase(input))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--input must be lines, bfile, bfile-by-base, bfile-by-multiplier, csv or"
                        + " json"));
  }

  private int audit(Context context) {
    AuditReport report = new AuditReport(context.report);
    Consumer<Finding> sink =
        finding -> {
          if (context.isCancelled()) {
            throw new StoppedException("interrupted");
          }
          report.add(
              finding.line(), finding.kind().name().toLowerCase(Locale.ROOT), finding.detail());
        };
    Auditor auditor = new Auditor(options.base(), options.multipliers(), options.zeros(), sink);
    String name = file == null || file.equals("-") ? null : file;
    Optional<String> stop =
        Context.attempt(
            () -> {
              try (InputStream source =
                  name == null ? context.terminal.in() : Arguments.open(name)) {
                ListChecker.check(source, layout(), auditor);
              } catch (IOException e) {
                throw Arguments.unreadable(name == null ? "standard input" : name, e);
              }
            });
    report.finish(stop);
    int code = context.conclude(Method.NONE, stop);
    return code != Exit.ANSWERED
        ? code
        : report.total("false") > 0
            ? Exit.NO
            : report.total("unreadable") > 0 ? Exit.BAD_INPUT : code;
  }
}
