package org.permutiple.cli.process;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.StoppedException;
import org.permutiple.question.Watcher;
import org.permutiple.report.Ending;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.SweepOutcome;
import org.permutiple.support.limits.StopCheck;

/** What a verb answers in: the report, the terminal, and a watcher that ties searches to both. */
public final class Context implements Watcher {
  public final Terminal terminal;
  public final Report report;
  private final ProgressDisplay progress;
  private final boolean quiet;

  /** Told each result, where a question file expects one. */
  public @Nullable Consumer<Object> expectation;

  public Method method = Method.NONE;

  public Context(Terminal terminal, Report report, ProgressDisplay progress, boolean quiet) {
    this.terminal = terminal;
    this.report = report;
    this.progress = progress;
    this.quiet = quiet;
    report.tellNotes(this::note);
  }

  @Override
  public void progress(int done, int parts) {
    progress.update(done, parts);
  }

  @Override
  public void waiting() {
    report.flush();
  }

  @Override
  public void warning(String message) {
    progress.wipe();
    terminal.say(message);
  }

  @Override
  public boolean isCancelled() {
    return terminal.interrupted().getAsBoolean();
  }

  /** Throws {@link StoppedException} once the time is up or a signal has come. */
  public void poll() {
    StopCheck.poll();
    if (isCancelled()) {
      throw new StoppedException("interrupted");
    }
  }

  /** Says something on standard error, unless the command is quiet. */
  public void note(String message) {
    if (!quiet) {
      warning(message);
    }
  }

  /** Adds a warning to the next answer. A format for machines has it on standard error too. */
  public void remark(String sentence) {
    report.remark(sentence);
    if (!report.format().isPage()) {
      note(sentence);
    }
  }

  /** Whether anything is told the results. */
  public boolean expects() {
    return expectation != null;
  }

  /** Tells a result to whatever expects one. */
  public void result(Object result) {
    if (expectation != null) {
      expectation.accept(result);
    }
  }

  /** Does streaming work, and returns what stopped it, if anything. */
  public static Optional<String> attempt(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (StoppedException | OutOfMemoryError e) {
      return Optional.of(Exit.cause(e));
    }
  }

  /** Says on standard error what a script must not miss, and returns the exit code. */
  public int conclude(Method used, Optional<String> stop) {
    method = method.and(used);
    report.flush();
    if (!report.format().isPage() && !used.complete()) {
      warning(Phrases.INCOMPLETE);
    } else if (!report.format().isPage()
        && !quiet
        && !used.checkedBy().isEmpty()
        && stop.isEmpty()) {
      warning(Phrases.checked(used));
    }
    stop.ifPresent(cause -> warning("stopped: " + cause));
    return new Ending(used, false, stop).isPartial() ? Exit.STOPPED : Exit.ANSWERED;
  }

  /** The same for counts or examples. An example is a whole answer, whatever engine found it. */
  public int conclude(SweepOutcome total) {
    Method used = total.method();
    Outcome outcome = total.outcome();
    if (outcome instanceof Outcome.Stopped stopped) {
      return conclude(used, Optional.of(stopped.cause()));
    }
    boolean whole = used.complete() || SweepOutcome.count(outcome).isEmpty();
    int code =
        conclude(
            new Method(used.engines(), used.checkers(), whole, used.shares()), Optional.empty());
    return outcome instanceof Outcome.None ? Exit.NO : code;
  }
}
