package org.permutiple.search.merge.direct;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * The working spaces that no thread is using. Their tables are too large to make anew for each
 * part.
 */
final class Scratches {
  private final Queue<Scratch> spare = new ConcurrentLinkedQueue<>();
  private final int indices;

  Scratches(int indices) {
    this.indices = indices;
  }

  /**
   * Runs some work with a space. One whose work was cut short may not be clean, and is not used
   * again.
   */
  void lend(Consumer<Scratch> work) {
    Scratch scratch = Objects.requireNonNullElseGet(spare.poll(), () -> new Scratch(indices));
    work.accept(scratch);
    spare.add(scratch);
  }
}
