package org.permutiple.run.checkpoint;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Watcher;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.legacy.FormatOneParts;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;
import org.permutiple.support.files.AtomicFile;
import org.permutiple.support.files.TextFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The records of progress of one question, kept in a file that is rewritten every few seconds. */
public final class Checkpoint implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoint.class);
  private static final int MILLIS_BETWEEN_LOOKS = 500;
  private static final int LOOKS_PER_SAVE = 4;

  /**
   * The methods that stored checkpoints name and this release lacks, each with the one whose parts
   * mean the same.
   */
  private static final Map<String, String> SUCCESSORS = Map.of("backtrack/bits", "backtrack");

  private final Path file;
  private final String question;
  private final Watcher watcher;
  private final RunLock lock;
  private final Map<String, TaskProgress.State> stored;
  private final Map<String, TaskProgress> live = new ConcurrentHashMap<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean failing;
  private final StallWarning stalls;

  private Checkpoint(Path file, String question, Watcher watcher, RunLock lock) throws IOException {
    this.file = file;
    this.question = question;
    this.watcher = watcher;
    this.lock = lock;
    stalls = new StallWarning(watcher);
    if (Files.exists(file)) {
      try (Reader text = TextFile.reader(Files.newInputStream(file))) {
        stored = CheckpointFormat.read(text, question);
      }
    } else {
      stored = new LinkedHashMap<>();
    }
  }

  /** Reads the file if it exists, and writes it at once. */
  public static Checkpoint open(Path path, String question, Watcher watcher) {
    try {
      Path file = AtomicFile.real(path);
      if (!AtomicFile.isReplaceable(path)) {
        throw new BadInputException("is not an ordinary file");
      }
      RunLock lock =
          RunLock.of(file).orElseThrow(() -> new BadInputException("is in use by another run"));
      try {
        Checkpoint checkpoint = new Checkpoint(file, question, watcher, lock);
        checkpoint.write();
        Workers.detach(checkpoint::saveUntilClosed);
        return checkpoint;
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (BadInputException e) {
      throw new BadInputException(
          "the checkpoint "
              + path
              + " "
              + e.getMessage()
              + "; it is left as it is, so name another file");
    } catch (IOException e) {
      throw new BadInputException("cannot use the checkpoint " + path + ": " + AtomicFile.cause(e));
    }
  }

  /**
   * The text that a task is known by. Where digits may repeat, a stored summary without the mark
   * has the tallies of other β, and must not be added to.
   */
  private static String key(Goal goal, Problem problem, EngineKind engine) {
    boolean marked = goal == Goal.SUMMARY && !problem.hasDistinctDigits();
    return key(goal, marked ? " of digit cycles" : "", problem, engine);
  }

  private static String key(Goal goal, String mark, Problem problem, EngineKind engine) {
    return goal.name().toLowerCase(Locale.ROOT) + mark + " by " + engine + ": " + problem;
  }

  private static String key(Task task) {
    return key(task.goal(), task.problem(), task.algorithm().engine());
  }

  /** The engines of which some work on a problem was saved. */
  public synchronized List<EngineKind> begun(Goal goal, Problem problem) {
    return Stream.of(EngineKind.values())
        .filter(engine -> stored.containsKey(key(goal, problem, engine)))
        .toList();
  }

  /** Warns if all that is stored of a problem is the tallies of other β. */
  public synchronized void warnIfOutdated(Goal goal, Problem problem) {
    if (begun(goal, problem).isEmpty()
        && Stream.of(EngineKind.values())
            .anyMatch(engine -> stored.containsKey(key(goal, "", problem, engine)))) {
      watcher.warning(
          "the checkpoint tallies classes of repeated digits by their least β, and this release"
              + " by their digit cycles, so the summary starts again");
    }
  }

  /**
   * The progress of a task as it was saved, unless it is unfinished and this release lacks its
   * parts.
   */
  public Optional<TaskProgress> resume(Task task, SearchBudget effort) {
    TaskProgress.State saved = saved(task);
    if (saved == null) {
      return Optional.empty();
    }
    TaskProgress progress = new TaskProgress(saved, task.stopsEarly(), watcher);
    if (progress.isFinished()) {
      return Optional.of(progress);
    }
    Optional<TaskProgress.State> usable =
        saved.method().isEmpty()
            ? FormatOneParts.restore(task, saved, effort)
            : Optional.of(
                saved.of(SUCCESSORS.getOrDefault(saved.method(), saved.method()), saved.pieces()));
    usable =
        usable.filter(
            state ->
                Algorithms.named(state.method()).isPresent()
                    && state.pieces().size() == state.parts());
    if (usable.isEmpty() && !saved.done().isEmpty()) {
      watcher.warning(
          "the checkpoint's unfinished task has parts that this release does not make, so that"
              + " task starts again");
    }
    return usable.map(state -> new TaskProgress(state, task.stopsEarly(), watcher));
  }

  private synchronized TaskProgress.@Nullable State saved(Task task) {
    return stored.get(key(task));
  }

  /** Saves this progress from now on. */
  public void keep(Task task, TaskProgress progress) {
    progress.onGain(stalls::gain);
    live.put(key(task), progress);
  }

  /** A search starts, which can be saved piece by piece, or not. */
  public void begin(boolean inPieces) {
    stalls.begin(inPieces);
  }

  /** What a stopped run can say of going on. */
  public String advice() {
    stalls.look();
    return stalls.advice(file);
  }

  private synchronized void write() throws IOException {
    long started = System.nanoTime();
    live.forEach(
        (task, progress) -> {
          if (progress.isFinished()) {
            live.remove(task, progress);
          }
          stored.put(task, progress.state());
        });
    try (AtomicFile draft = new AtomicFile(file)) {
      draft.stream().write(CheckpointFormat.write(question, stored));
      draft.commit();
    }
    LOG.debug("checkpoint saved in {} µs", (System.nanoTime() - started) / 1_000);
  }

  /** A failure does not end the search, which may still finish; it is reported when it begins. */
  private synchronized void save(boolean last) {
    try {
      write();
      failing = false;
    } catch (IOException e) {
      if (!failing || last) {
        watcher.warning(
            "cannot save the checkpoint "
                + file
                + ": "
                + AtomicFile.cause(e)
                + "; the last good one stays");
      }
      failing = true;
    }
  }

  private void saveUntilClosed() {
    try {
      for (long look = 1; !closed.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS); look++) {
        synchronized (this) {
          stalls.look();
          if (closed.getCount() > 0 && look % LOOKS_PER_SAVE == 0) {
            save(false);
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    try (lock) {
      save(true);
    } catch (IOException e) {
      watcher.warning("cannot remove the lock beside " + file + ": " + AtomicFile.cause(e));
    }
  }
}
