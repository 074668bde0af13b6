package org.permutiple.run.checkpoint;

import java.nio.file.Path;
import java.time.Duration;
import org.permutiple.question.Watcher;

/** Watches whether a run is gaining ground, and tells the user where its checkpoint cannot. */
final class StallWarning {
  /** Most searches of one part end sooner than this, and need no warning. */
  private static final Duration BRIEF = Duration.ofSeconds(1);

  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Watcher watcher;
  private boolean gained;
  private long lastGain = System.nanoTime();
  private long begun = lastGain;
  private boolean divisible = true;
  private boolean warned;

  StallWarning(Watcher watcher) {
    this.watcher = watcher;
  }

  /** A search starts, which can be saved piece by piece, or not. */
  synchronized void begin(boolean inPieces) {
    begun = divisible ? System.nanoTime() : begun;
    divisible = inPieces;
  }

  /** A part has ended, or a note has been written. */
  synchronized void gain() {
    gained = true;
    lastGain = System.nanoTime();
  }

  /** Warns once if the gains have stalled. */
  synchronized void look() {
    long now = System.nanoTime();
    if (!divisible && now - Math.max(begun, lastGain) > BRIEF.toNanos()) {
      warn(
          "this search cannot be cut into parts, so the checkpoint saves nothing of it until it"
              + " ends");
    } else if (now - lastGain > PATIENCE.toNanos()) {
      warn(
          "no part of this search has ended for a minute, and the checkpoint saves only those that"
              + " end");
    }
  }

  private void warn(String message) {
    if (!warned) {
      watcher.warning(message);
    }
    warned = true;
  }

  /** What a stopped run can say of going on from a file. */
  synchronized String advice(Path file) {
    if (!divisible) {
      return "the search at hand cannot be cut into parts, so a run that goes on from "
          + file
          + " needs time for all of it";
    }
    return (gained ? "" : "no part ended in this time, so allow more, and ")
        + "run the same command to go on from "
        + file;
  }
}
