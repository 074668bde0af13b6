package org.permutiple.cli.option;

import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.Settings;
import org.permutiple.solve.engine.Deadline;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.Quantities;
import picocli.CommandLine.Option;

/** The option {@code --timeout}, with its clock. */
public final class TimeLimit {
  @Option(
      names = "--timeout",
      order = 0,
      paramLabel = "TIME",
      description = "Stop after so long: 500ms, 30s, 10m, 2h.")
  @Nullable String timeout;

  private @Nullable Deadline deadline;

  /** The limit, if one is given. */
  public Optional<Duration> duration() {
    // The settings refuse one that is past the limit.
    return Optional.ofNullable(timeout)
        .flatMap(text -> Settings.defaults().withTimeout(Quantities.duration(text)).timeout());
  }

  /**
   * Does some work on the clock. Whatever polls the {@link StopCheck} meanwhile is stopped when the
   * time is up.
   */
  public <T> T during(Supplier<T> work) {
    Deadline started = new Deadline(duration());
    // A question file may yet give a limit, which then starts with the search.
    deadline = timeout == null ? null : started;
    try {
      return StopCheck.during(started::poll, work);
    } finally {
      deadline = null;
    }
  }

  /** Some settings with the time that is left. */
  public Settings applyTo(Settings settings) {
    return deadline == null
        ? duration().map(settings::withTimeout).orElse(settings)
        : deadline.shorten(settings);
  }

  /** An input that stops when the time is up, even while it waits for a slow writer. */
  public InputStream watch(InputStream source) {
    return timeout == null ? source : new WatchedInput(source);
  }
}
