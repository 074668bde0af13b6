package org.permutiple.run.parts;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permutiple.question.Watcher;
import org.permutiple.solve.engine.Notes;
import org.permutiple.solve.engine.Part;

/**
 * Which parts of a task are done, and their merged result. A part that is reported twice counts
 * once.
 */
public final class TaskProgress {
  private final int parts;
  private final State start;
  private final boolean stopsEarly;
  private final Watcher watcher;
  private final BitSet done;

  /** The sums are kept apart from the witness, so that a part costs only as much as it has. */
  private final Map<String, BigInteger> sums;

  private List<Integer> witness;
  private final Map<String, List<Integer>> notes;

  private Runnable onGain = () -> {};

  /** Parts from here on cannot change the result. */
  private volatile int horizon;

  /**
   * A progress as it is stored.
   *
   * @param parts how many there are
   * @param method the name of the algorithm that made them; empty in a checkpoint of format 1
   * @param pieces the parts themselves; none in format 1, or once they are all done
   * @param marks the fields by which format 1 named its parts instead, which are kept as they were
   * @param done those that are done
   * @param result what those add up to
   * @param rank the part of the witness, where the first part with one has the answer; else 0
   * @param notes the {@link Notes} of unfinished parts, each under the part's number and its own
   *     name
   */
  public record State(
      int parts,
      String method,
      List<Part> pieces,
      Map<String, Object> marks,
      BitSet done,
      PartResult result,
      int rank,
      Map<String, List<Integer>> notes) {
    /** The state before any of these parts is done. */
    public static State fresh(String method, List<Part> parts) {
      return new State(
          parts.size(), method, parts, Map.of(), new BitSet(), PartResult.EMPTY, 0, Map.of());
    }

    /** This state, with the parts that it stands for. */
    public State of(String madeBy, List<Part> made) {
      return new State(parts, madeBy, made, marks, done, result, rank, notes);
    }
  }

  /** Goes on from a state. */
  public TaskProgress(State state, boolean stopsEarly, Watcher watcher) {
    parts = state.parts;
    start = state;
    done = (BitSet) state.done.clone();
    sums = new HashMap<>(state.result.sums());
    witness = state.result.witness();
    notes = new HashMap<>(state.notes);
    this.stopsEarly = stopsEarly;
    this.watcher = watcher;
    horizon = stopsEarly && !witness.isEmpty() ? state.rank : parts;
  }

  /** Whether the answer may depend on this part. */
  public boolean matters(int part) {
    return part < horizon;
  }

  /** The parts that are still to do, ascending. */
  public synchronized int[] pending() {
    return IntStream.range(0, horizon).filter(part -> !done.get(part)).toArray();
  }

  /** Whether the result is final. */
  public synchronized boolean isFinished() {
    return done.nextClearBit(0) >= horizon;
  }

  /** Enters the result of a part. */
  public synchronized void finish(int part, PartResult partial) {
    if (!done.get(part)) {
      done.set(part);
      onGain.run();
      notes.keySet().removeIf(name -> name.startsWith(part + " "));
      partial.sums().forEach((name, value) -> sums.merge(name, value, BigInteger::add));
      if (stopsEarly && matters(part) && !partial.witness().isEmpty()) {
        witness = partial.witness();
        horizon = part;
      } else if (!stopsEarly && PartResult.precedes(partial.witness(), witness)) {
        witness = partial.witness();
      }
      watcher.progress(done.cardinality(), parts);
    }
  }

  /** A copy of what it holds now. */
  public synchronized State state() {
    return new State(
        parts,
        start.method,
        isFinished() ? List.of() : start.pieces,
        start.marks,
        (BitSet) done.clone(),
        new PartResult(Map.copyOf(sums), witness),
        horizon < parts ? horizon : 0,
        Map.copyOf(notes));
  }

  /** Has this run whenever a part is finished or a note is written. */
  public synchronized void onGain(Runnable listener) {
    onGain = listener;
  }

  /** Where one part keeps its notes. */
  public Notes notes(int part) {
    return new Notes() {
      @Override
      public List<Integer> read(String name) {
        synchronized (TaskProgress.this) {
          return notes.getOrDefault(part + " " + name, List.of());
        }
      }

      @Override
      public void write(String name, List<Integer> values) {
        synchronized (TaskProgress.this) {
          onGain.run();
          if (values.isEmpty()) {
            notes.remove(part + " " + name);
          } else {
            notes.put(part + " " + name, List.copyOf(values));
          }
        }
      }
    };
  }
}
