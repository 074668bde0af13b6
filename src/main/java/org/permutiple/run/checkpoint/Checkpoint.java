package org.permutiple.run.checkpoint;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Watcher;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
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

  private final Path file;
  private final String question;
  private final Watcher watcher;
  private final RunLock lock;
  private final Map<String, TaskProgress.State> stored;
  private final Map<String, TaskProgress> live = new ConcurrentHashMap<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean failing;
  private final StallWarning stalls;

  /** The gains of the records of progress that are no longer live. */
  private long pastGains;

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

  /** What was saved of the task with a {@link Task#key}. */
  public synchronized Optional<TaskProgress.State> saved(String task) {
    return Optional.ofNullable(stored.get(task));
  }

  /** Saves this progress from now on. */
  public void keep(Task task, TaskProgress progress) {
    live.put(task.toString(), progress);
  }

  /** A search starts, which can be saved piece by piece, or not. */
  public void begin(boolean inPieces) {
    stalls.begin(inPieces);
  }

  /** What a stopped run can say of going on. */
  public String advice() {
    observe();
    return stalls.advice(file);
  }

  private synchronized void observe() {
    stalls.observe(pastGains + live.values().stream().mapToLong(TaskProgress::gains).sum());
  }

  private synchronized void write() throws IOException {
    long started = System.nanoTime();
    for (Map.Entry<String, TaskProgress> entry : new TreeMap<>(live).entrySet()) {
      boolean finished = entry.getValue().isFinished();
      stored.put(entry.getKey(), entry.getValue().state());
      if (finished) {
        live.remove(entry.getKey());
        pastGains += entry.getValue().gains();
      }
    }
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
          observe();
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
