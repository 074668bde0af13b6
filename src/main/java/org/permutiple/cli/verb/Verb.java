package org.permutiple.cli.verb;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.option.TimeLimit;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Destination;
import org.permutiple.cli.process.Exit;
import org.permutiple.cli.process.Logging;
import org.permutiple.cli.process.ProgressDisplay;
import org.permutiple.cli.process.Terminal;
import org.permutiple.math.BadInputException;
import org.permutiple.question.StoppedException;
import org.permutiple.report.Format;
import org.permutiple.report.Notation;
import org.permutiple.report.Report;
import org.permutiple.support.files.AtomicFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What every verb shares: where its answer goes, in which format, and how much it says. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    optionListHeading = "%nOptions:%n")
public abstract class Verb {
  /** The help has these options after a verb's own, which are in the order of their fields. */
  private static final int LAST = 100;

  /** The verbs whose exit code says yes or no. The others only list or count. */
  private static final Set<String> WITH_VERDICT =
      Set.of("check", "compare", "run", "find", "smallest", "largest", "explain");

  @Option(
      names = "--format",
      order = LAST - 1,
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES}. By default it follows the ending of -o, or else is the"
              + " first of these.")
  public @Nullable Format format;

  @Option(
      names = "--notation",
      order = LAST,
      paramLabel = "STYLE",
      description =
          "usual (default), or paper: numerals as (5,1,8)_12, and rho or psi where a permutation is"
              + " one.")
  public Notation notation = Notation.USUAL;

  @Option(
      names = {"-o", "--output"},
      order = LAST,
      paramLabel = "FILE",
      description = "Write the answer to this file.")
  public @Nullable String output;

  @Option(
      names = {"-v", "--verbose"},
      order = LAST,
      description =
          "Log the engine chosen, the model's size and search statistics; twice, each part too.")
  public boolean[] verbose = {};

  @Option(
      names = {"-q", "--quiet"},
      order = LAST,
      description = "Show no progress bar and no notes.")
  public boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = LAST,
      usageHelp = true,
      description = "Show this help.")
  public boolean help;

  @Mixin protected final TimeLimit time = new TimeLimit();

  /** Its name and its options, once it has a parser. */
  @Spec protected CommandSpec command;

  /** The command's standard input, once it runs. */
  protected InputStream standardInput = InputStream.nullInputStream();

  /** The files that its arguments were read from, as by {@code @FILE}. */
  public List<String> argumentFiles = List.of();

  /** The options that it takes, and the formats of the answer that they ask for. */
  public abstract Takes takes();

  /** The parser of its options, whose help has just what it takes. */
  public final CommandLine parser() {
    CommandLine line = Arguments.parser(this);
    takes().applyTo(line.getCommandSpec());
    return line;
  }

  /** Refuses each option that was given and that it does not take. */
  protected final void requireTaken() {
    for (OptionSpec option : command.options()) {
      if (Takes.isRefused(option)) {
        throw new BadInputException(command.name() + " does not take " + option.longestName());
      }
    }
  }

  /** Whether its command line gave an option; a question file may set others. */
  protected final boolean isTyped(String option) {
    ParseResult parsed = command.commandLine().getParseResult();
    return parsed != null && parsed.hasMatchedOption(option);
  }

  /** Refuses options that mean nothing, without searching. */
  public void validate() {}

  /** Writes the answer, and returns the exit code. */
  public abstract int answer(Context context);

  /** The files it reads or keeps, which its output must not replace. */
  public List<String> ownFiles() {
    return List.of();
  }

  /** The format that is named, or that the name of the output asks for, or else the default. */
  public final Format chosenFormat() {
    Set<Format> formats = takes().formats();
    Format chosen = formats.iterator().next();
    if (format != null) {
      chosen = format;
    } else if (output != null) {
      Format named = Format.ofFile(new File(output).getName()).orElse(chosen);
      // The LaTeX of a picture is TikZ.
      chosen = named == Format.LATEX && formats.contains(Format.TIKZ) ? Format.TIKZ : named;
    }
    if (!formats.contains(chosen)) {
      throw new BadInputException(
          "--format " + chosen + " does not go with this answer; choose from " + formats);
    }
    return chosen;
  }

  /** Warnings that the question is probably not the one that was meant. */
  protected List<String> remarks() {
    return List.of();
  }

  /** Writes the answer with its remarks, and returns the exit code. */
  public final int answerInFull(Context context) {
    remarks().forEach(context::remark);
    int code = answer(context);
    context.report.endAnswer();
    return code;
  }

  /** Does some work within the verb's time limit, if it has one. */
  public <T> T timed(Supplier<T> work) {
    return time.during(work);
  }

  /** Validates and answers, and returns the exit code. */
  public int run(Terminal terminal) {
    requireTaken();
    standardInput = terminal.in();
    int verbosity = 0;
    for (boolean given : verbose) {
      verbosity += given ? 1 : 0;
    }
    Logging.start(verbosity);
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof QuestionText text) {
        text.applyTo(this);
      }
    }
    validate();
    Format chosen = chosenFormat();
    RunningOptions.refuse(
        "--notation",
        notation != Notation.USUAL && !chosen.isPage(),
        "--format " + chosen + ", which is not written for a reader");
    protectOwnFiles();
    try (ProgressDisplay progress = new ProgressDisplay(terminal.err(), !quiet && verbosity == 0)) {
      return write(terminal, chosen, progress);
    } catch (IOException e) {
      String name = Objects.requireNonNullElse(output, "the answer");
      throw new StoppedException("cannot write " + name + ": " + AtomicFile.cause(e));
    }
  }

  private void protectOwnFiles() {
    List<String> used = new ArrayList<>(argumentFiles);
    for (String own : ownFiles()) {
      refuseToReplace(used, own, "an option");
    }
    used.addAll(ownFiles());
    used.add("/dev/stdin");
    if (output != null) {
      refuseToReplace(used, output, "-o");
    }
  }

  private static void refuseToReplace(List<String> used, String file, String writer) {
    if (!file.equals("-")
        && AtomicFile.isReplaceable(Arguments.path(file))
        && used.stream().anyMatch(other -> isSameFile(other, file))) {
      throw new BadInputException(
          writer + " would replace " + file + ", which this command uses; name another file");
    }
  }

  /** A path that leads nowhere is reported by whatever opens it. */
  static boolean isSameFile(String one, String other) {
    try {
      return AtomicFile.real(Arguments.path(one)).equals(AtomicFile.real(Arguments.path(other)));
    } catch (IOException e) {
      return false;
    }
  }

  private int write(Terminal terminal, Format chosen, ProgressDisplay progress) throws IOException {
    try (Destination destination = new Destination(output, terminal, progress::wipe)) {
      Report report = new Report(destination, chosen, notation);
      // If the reader leaves before the verdict, "answered" would pass for a yes.
      int code = WITH_VERDICT.contains(command.name()) ? Exit.STOPPED : Exit.ANSWERED;
      try {
        Context context = new Context(terminal, report, progress, quiet);
        code = answerInFull(context);
        report.finish();
        destination.keep(code != Exit.STOPPED);
        return code;
      } catch (UncheckedIOException e) {
        IOException cause = Objects.requireNonNull(e.getCause());
        // That only means that the reader has had enough, as head has.
        if (String.valueOf(cause.getMessage()).contains("Broken pipe")) {
          return code;
        }
        throw cause;
      } catch (RuntimeException | Error e) {
        report.abandon();
        throw e;
      }
    }
  }
}
