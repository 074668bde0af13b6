package org.permutiple.plan;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.permutiple.question.Part;
import org.permutiple.question.Watcher;

/**
 * Which parts of a task are done, and their merged result. A part that is reported twice counts
 * once.
 */
public final class Ledger {
  private final int parts;
  private final String cut;
  private final boolean stopsEarly;
  private final Watcher watcher;
  private final BitSet done;
  private Partial result;

  /** Parts from here on cannot change the result. */
  private volatile int horizon;

  /**
   * A ledger as it is stored.
   *
   * @param cut a fingerprint of the parts
   */
  record State(int parts, String cut, BitSet done, Partial result) {
    /** The state before any of these parts is done. */
    static State fresh(List<Part> parts) {
      CRC32 fingerprint = new CRC32();
      ByteBuffer word = ByteBuffer.allocate(Integer.BYTES);
      for (Part part : parts) {
        part.choices().forEach(choice -> fingerprint.update(word.putInt(0, choice).array()));
        fingerprint.update(part.mirrored() ? 1 : 0);
      }
      return new State(
          parts.size(), Long.toHexString(fingerprint.getValue()), new BitSet(), Partial.EMPTY);
    }
  }

  Ledger(State state, boolean stopsEarly, Watcher watcher) {
    parts = state.parts;
    cut = state.cut;
    done = (BitSet) state.done.clone();
    result = state.result;
    this.stopsEarly = stopsEarly;
    this.watcher = watcher;
    horizon = stopsEarly && !result.witness().isEmpty() ? result.rank() : parts;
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
  public synchronized void finish(int part, Partial partial) {
    if (!done.get(part)) {
      done.set(part);
      result = result.merge(new Partial(partial.sums(), stopsEarly ? part : 0, partial.witness()));
      if (stopsEarly && !result.witness().isEmpty()) {
        horizon = result.rank();
      }
      watcher.progress(done.cardinality(), parts);
    }
  }

  synchronized State state() {
    return new State(parts, cut, (BitSet) done.clone(), result);
  }
}
