package org.permutiple.question;

import static org.permutiple.math.BadInputException.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;

/** How questions are answered. Settings are immutable; each {@code with} method returns a copy. */
public final class Settings {
  /** The engine name that lets the tool choose. */
  public static final String AUTO = "auto";

  private String engine = AUTO;
  private int threads = Runtime.getRuntime().availableProcessors();
  private OptionalInt maxLength = OptionalInt.empty();
  private boolean doubleCheck;
  private @Nullable Duration timeout;
  private @Nullable Path checkpoint;
  private @Nullable Path proof;
  private Watcher watcher = new Watcher() {};

  private Settings() {}

  /** The engine {@code auto}, on every core, with no time limit. */
  public static Settings defaults() {
    return new Settings();
  }

  private Settings copy(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.engine = engine;
    copy.threads = threads;
    copy.maxLength = maxLength;
    copy.doubleCheck = doubleCheck;
    copy.timeout = timeout;
    copy.checkpoint = checkpoint;
    copy.proof = proof;
    copy.watcher = watcher;
    change.accept(copy);
    return copy;
  }

  private static int positive(String option, int value, int limit) {
    if (value < 1) {
      throw new BadInputException(option + " must be at least 1, not " + value);
    }
    Limits.require(option, value, limit);
    return value;
  }

  /** Uses the engine with this name. */
  public Settings withEngine(String name) {
    return copy(settings -> settings.engine = requireNonNull(name, "engine"));
  }

  /** Searches on so many threads. No answer depends on it. */
  public Settings withThreads(int count) {
    return copy(settings -> settings.threads = positive("--threads", count, Limits.THREADS));
  }

  /** Stops a search that has no length of its own after this length. */
  public Settings withMaxLength(int length) {
    return copy(
        settings ->
            settings.maxLength =
                OptionalInt.of(positive("--max-length", length, Limits.OPEN_DIGITS)));
  }

  /** Answers again by another engine; a difference is an {@link IllegalStateException}. */
  public Settings withDoubleCheck(boolean wanted) {
    return copy(settings -> settings.doubleCheck = wanted);
  }

  /** Stops each question after this time. */
  public Settings withTimeout(Duration limit) {
    requireNonNull(limit, "time limit");
    if (limit.isNegative() || limit.isZero() || limit.toDays() > Limits.TIMEOUT_DAYS) {
      throw new BadInputException(
          "--timeout must be above 0 and at most " + Limits.TIMEOUT_DAYS + " days");
    }
    return copy(settings -> settings.timeout = limit);
  }

  /** Saves the progress of a count, a summary or a smallest example here, and resumes from it. */
  public Settings withCheckpoint(Path file) {
    return copy(settings -> settings.checkpoint = requireNonNull(file, "checkpoint"));
  }

  /**
   * Writes here a proof that the example of {@code smallest} is the least, or that there is none. A
   * name that ends in .gz is compressed.
   */
  public Settings withProof(Path file) {
    return copy(settings -> settings.proof = requireNonNull(file, "file of the proof"));
  }

  /** Reports progress to a watcher, which may also cancel. */
  public Settings withWatcher(Watcher listener) {
    return copy(settings -> settings.watcher = requireNonNull(listener, "watcher"));
  }

  /** The engine's name. */
  public String engine() {
    return engine;
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /**
   * The last length tried by a search with no length of its own. Unless one was set, a search goes
   * further where an example is known to exist.
   */
  public int maxLength() {
    return maxLength.orElse(Limits.DEFAULT_MAX_LENGTH);
  }

  /** Whether that length was set. */
  public boolean hasMaxLength() {
    return maxLength.isPresent();
  }

  /** Whether answers are double-checked. */
  public boolean doubleCheck() {
    return doubleCheck;
  }

  /** The time limit. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** The checkpoint file. */
  public Optional<Path> checkpoint() {
    return Optional.ofNullable(checkpoint);
  }

  /** The file for a proof. */
  public Optional<Path> proof() {
    return Optional.ofNullable(proof);
  }

  /** The watcher. */
  public Watcher watcher() {
    return watcher;
  }
}
