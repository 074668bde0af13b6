package org.permutiple.cli.option;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.process.Context;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Settings;
import org.permutiple.run.Planner;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Option;

/** The options that say how a search runs. */
public final class RunningOptions {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description =
          "auto (default), sigma, positions, classes, descent, merge, join, automaton, paper,"
              + " backtrack, brute, circuit or multiples.")
  public @Nullable String engine;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Search on so many threads; all cores by default.")
  public @Nullable String threads;

  @Option(names = "--double-check", description = "Answer again by another engine, and compare.")
  public boolean doubleCheck;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description =
          "Where a question has no length, look no further; "
              + Limits.DEFAULT_MAX_LENGTH
              + " by default.")
  public @Nullable String maxLength;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save progress here and resume from it.")
  public @Nullable String checkpoint;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Write a proof of \"least\" or \"none\" for check --file. A name that"
              + " ends in .gz is compressed.")
  public @Nullable String proof;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Print at most so many rows, or steps of an explanation.")
  public @Nullable String limit;

  private final TimeLimit time;

  /** The options of a verb with this time limit. */
  public RunningOptions(TimeLimit time) {
    this.time = time;
  }

  /** The settings, with the time that is left. */
  public Settings settings() {
    Settings settings = Settings.defaults().withDoubleCheck(doubleCheck);
    settings = engine == null ? settings : settings.withEngine(engine.toLowerCase(Locale.ROOT));
    settings =
        threads == null
            ? settings
            : settings.withThreads((int) Text.number("--threads", threads, Limits.THREADS));
    settings = time.applyTo(settings);
    settings =
        maxLength == null
            ? settings
            : settings.withMaxLength(
                (int) Text.number("--max-length", maxLength, Limits.OPEN_DIGITS));
    settings = proof == null ? settings : settings.withProof(Arguments.path(proof));
    return checkpoint == null ? settings : settings.withCheckpoint(Arguments.path(checkpoint));
  }

  /** The planner, on the host of a command. */
  public Planner planner(Context context) {
    return new Planner(settings().withWatcher(context), context.terminal.host().scheduler());
  }

  /** A planner that only validates. */
  public Planner planner() {
    return new Planner(settings(), Scheduler.LOCAL);
  }

  public long rows() {
    return limit == null ? Long.MAX_VALUE : Text.number("--limit", limit, Long.MAX_VALUE);
  }

  /** Refuses an option that means nothing to a verb. */
  public static void refuse(String option, boolean given, String verb) {
    if (given) {
      throw new BadInputException(option + " does not go with " + verb);
    }
  }
}
