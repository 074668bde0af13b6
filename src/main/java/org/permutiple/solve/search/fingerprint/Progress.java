package org.permutiple.solve.search.fingerprint;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.permutiple.solve.engine.Notes;

/**
 * The pieces of one test of the {@link Fingerprints} in which nothing met, as a note that a
 * checkpoint keeps.
 */
final class Progress {
  private final Notes notes;
  private final String name;
  private final Set<Integer> done;

  /** For the test of a prefix, from one next column on. */
  Progress(Notes notes, int[] prefix, int next) {
    this.notes = notes;
    name = "halves after " + Arrays.toString(prefix) + " from " + next;
    done = new TreeSet<>(notes.read(name));
  }

  synchronized boolean isDone(int piece) {
    return done.contains(piece);
  }

  synchronized void finish(int piece) {
    if (notes != Notes.NONE) {
      done.add(piece);
      notes.write(name, List.copyOf(done));
    }
  }

  /** The test has ended. */
  void forget() {
    notes.write(name, List.of());
  }
}
