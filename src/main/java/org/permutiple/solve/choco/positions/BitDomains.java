package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Runs {@link Filter}s on variables of at most 64 values, until none removes anything more. Each
 * domain is held as the bits of one word: {2, 3, 5} is 101100. A carry below 0 wraps round to the
 * top bits, as Java's shifts do.
 *
 * <p>A node of Choco costs by its events, and most values that one rule removes only wake the next.
 * Here the rules meet on the words, and Choco hears only of the result.
 *
 * <p>Relation and strength: those of its filters together. State: each domain as the last run left
 * it, so a filter runs only if one of its variables has changed since. Cost: one look at each
 * variable, and the filters that run.
 */
final class BitDomains extends Propagator<IntVar> {
  /** A rule on some of the words. */
  interface Filter {
    /** The words that it reads. */
    int[] scope();

    /**
     * Removes values by {@link BitDomains#keep}, until it can remove no more. False if the rule
     * cannot hold, which it must notice once all its variables are fixed.
     */
    boolean narrow(BitDomains domains);
  }

  /** Collects variables and filters. */
  static final class Builder {
    private final Map<IntVar, Integer> words = new LinkedHashMap<>();

    private final List<Filter> filters = new ArrayList<>();

    /** The words of some variables. */
    int[] words(IntVar[] variables) {
      return Stream.of(variables)
          .mapToInt(one -> words.computeIfAbsent(one, unused -> words.size()))
          .toArray();
    }

    void add(Filter filter) {
      filters.add(filter);
    }

    /** The propagator of the filters so far, if there are any. The builder then starts again. */
    Optional<BitDomains> take() {
      Optional<BitDomains> built =
          filters.isEmpty() ? Optional.empty() : Optional.of(new BitDomains(this));
      words.clear();

      filters.clear();
      return built;
    }
  }

  private final Filter[] filters;

  /** For each word, the filters that read it. */
  private final int[][] readers;

  private final IStateLong[] settled;
  private final long[] bits;
  private final boolean[] due;

  private BitDomains(Builder parts) {
    super(parts.words.keySet().toArray(new IntVar[0]), PropagatorPriority.QUADRATIC, false);
    filters = parts.filters.toArray(new Filter[0]);
    readers = new int[vars.length][0];
    for (int f = 0; f < filters.length; f++) {
      for (int word : filters[f].scope()) {
        readers[word] = Arrays.copyOf(readers[word], readers[word].length + 1);
        readers[word][readers[word].length - 1] = f;
      }
    }
    settled = new IStateLong[vars.length];
    Arrays.setAll(settled, word -> model.getEnvironment().makeLong(0));
    bits = new long[vars.length];
    due = new boolean[filters.length];
  }

  /** The values that are left of one variable. */
  long get(int word) {
    return bits[word];
  }

  /** Removes all other values of a variable. */
  void keep(int word, long kept) {
    if ((bits[word] & ~kept) != 0) {
      bits[word] &= kept;
      wake(word);
    }
  }

  private void wake(int word) {
    for (int filter : readers[word]) {
      due[filter] = true;
    }
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    Arrays.fill(due, false);
    for (int word = 0; word < vars.length; word++) {
      bits[word] = settled[word].get();
      // A domain only shrinks, so one of the same size is the same.
      if (vars[word].getDomainSize() != Long.bitCount(bits[word])) {
        bits[word] = read(word);
        settled[word].set(bits[word]);
        wake(word);
      }
    }
    if (!runFilters()) {
      fails();
    }
    for (int word = 0; word < vars.length; word++) {
      if (bits[word] != settled[word].get()) {
        write(word);
      }
    }
  }

  private boolean runFilters() {
    for (boolean ran = true; ran; ) {
      ran = false;
      for (int f = 0; f < filters.length; f++) {
        if (due[f]) {
          if (!filters[f].narrow(this)) {
            return false;
          }
          due[f] = false;
          ran = true;
        }
      }
    }
    return true;
  }

  private long read(int word) {
    IntVar variable = vars[word];
    long values = 0;
    for (int value = variable.getLB(), last = variable.getUB();
        value <= last;
        value = variable.nextValue(value)) {
      values |= 1L << value;
    }
    return values;
  }

  private void write(int word) throws ContradictionException {
    if (Long.bitCount(bits[word]) == 1) {
      vars[word].instantiateTo(lowest(word, bits[word]), this);
    } else {
      for (long lost = settled[word].get() & ~bits[word]; lost != 0; lost &= lost - 1) {
        vars[word].removeValue(lowest(word, lost), this);
      }
    }
    settled[word].set(bits[word]);
  }

  private int lowest(int word, long values) {
    int bit = Long.numberOfTrailingZeros(values);
    return bit > vars[word].getUB() ? bit - Long.SIZE : bit;
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    Arrays.setAll(bits, this::read);
    Arrays.fill(due, true);
    return ESat.eval(runFilters());
  }
}
