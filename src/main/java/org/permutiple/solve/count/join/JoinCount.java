package org.permutiple.solve.count.join;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;

/**
 * Counts distinct given digits by finding their classes in two halves. The ways to give the middle
 * digits their carries are filed by key; each way for the outer digits looks up those that complete
 * it, and the BEST theorem gives each class's size. Its table is small, whatever the problem. The
 * pandigital counts of bases 17 to 20 need it, where n is small.
 */
public final class JoinCount implements Algorithm {
  private static final double MOST_FILED = 1_500_000;
  private static final double NODES_PER_PART = 10_000;
  private static final int SHORTEST = 4;

  /** Nanoseconds for one look-up, and for the size of one class. */
  private static final double PROBE = 15;

  private static final double SIZED_CLASS = 400;
  private static final int NODE_WORK = 15;

  @Override
  public EngineKind engine() {
    return EngineKind.JOIN;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.GIVEN);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return condition.scope() == Condition.Scope.SUPPLY;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return problem.fitsBitSets() && problem.length() >= SHORTEST
        ? Optional.empty()
        : Optional.of(
            "it takes " + SHORTEST + " or more distinct given digits, in a base up to 64");
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return EnumSet.of(Shortcut.BEST_FORMULA, Shortcut.REFLECTION);
  }

  /** How many digits are filed: fewer than half, as reflection halves only the other side. */
  private static int filed(Problem problem, Estimate estimate) {
    int filed = Math.min((problem.length() - 1) / 2, (Long.SIZE - 1) / MiddleWays.width(problem));
    while (filed > 1 && estimate.halfClasses(filed) > MOST_FILED) {
      filed--;
    }
    return filed;
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return Cost.estimated(
        probes(problem, estimate) * PROBE + estimate.classes() * SIZED_CLASS,
        "distinct digits split every class into two halves that can be looked up");
  }

  /** About how many ways the outer digits have. */
  private static double probes(Problem problem, Estimate estimate) {
    return estimate.halfClasses(problem.length() - filed(problem, estimate));
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    if (problem.ruledOutByDigitSum().isPresent()) {
      return Split.whole(unused -> BigInteger.ZERO);
    }
    Estimate estimate = new Estimate(problem);
    int outer =
        Math.min(
            problem.length() - 1,
            Math.max(effort.cut().leastDepth(), problem.length() - filed(problem, estimate)));
    int wanted =
        Math.max(
            problem.multiplier() + 1, Split.wanted(probes(problem, estimate) / 2, NODES_PER_PART));
    List<Part> parts =
        Split.deepen(wanted, outer, effort, depth -> prefixes(problem, depth, effort));
    MiddleWays table = new MiddleWays(problem, outer, effort);
    return new Split<>(
        Mirror.halved(problem, parts),
        (part, local) -> new Probe(problem, table, part, local).count());
  }

  private static List<Part> prefixes(Problem problem, int depth, SearchBudget effort) {
    List<Part> parts = new ArrayList<>();
    CarryChoices search =
        new CarryChoices(problem, effort) {
          @Override
          void reached(long key, long free) {
            if (parts.size() <= Split.MOST_PARTS) {
              parts.add(Part.of(Arrays.copyOf(carries, depth)));
            }
          }
        };
    search.visit(0, depth, new int[0], 0, search.digitSet);
    return parts;
  }

  /** The ways of the middle digits, chained by key. */
  private static final class MiddleWays extends CarryChoices {
    final int first;
    final int bits;

    /** For each way: its key, its carries, and the product digits it takes. */
    long[] ways = new long[3 << 10];

    final int[] heads;
    final int[] links;
    private int size;

    MiddleWays(Problem problem, int first, SearchBudget effort) {
      super(problem, effort);
      this.first = first;
      bits = width(problem);
      visit(first, digits.length, new int[0], 0, digitSet);
      heads = new int[Integer.highestOneBit(size + 1) << 2];
      links = new int[size + 1];
      for (int way = 1; way <= size; way++) {
        int home = home(ways[3 * way]);
        links[way] = heads[home];
        heads[home] = way;
      }
    }

    static int width(Problem problem) {
      return Integer.SIZE - Integer.numberOfLeadingZeros(problem.multiplier() - 1);
    }

    int home(long key) {
      return (int) (key >>> Integer.SIZE) & (heads.length - 1);
    }

    @Override
    void reached(long key, long free) {
      int at = 3 * ++size;
      ways = at < ways.length ? ways : Arrays.copyOf(ways, 2 * ways.length);
      ways[at] = key;
      for (int place = digits.length - 1; place >= first; place--) {
        ways[at + 1] = (ways[at + 1] << bits) | carries[place];
      }
      ways[at + 2] = digitSet ^ free;
    }
  }

  /** The count of one part. */
  private static final class Probe extends CarryChoices {
    private final MiddleWays table;
    private final Part part;
    private final CircuitCount circuits;
    private final int[] listed;
    private final int barred;
    private final Sum count = new Sum();

    Probe(Problem problem, MiddleWays table, Part part, SearchBudget effort) {
      super(problem, effort);
      this.table = table;
      this.part = part;
      circuits = new CircuitCount(problem.columns(), effort::poll);
      listed = new int[digits.length];
      barred = problem.leadingZeros() || digits[0] != 0 ? 0 : 1;
    }

    BigInteger count() {
      visit(0, table.first, part.toArray(), 0, digitSet);
      effort.record(nodes, 0, nodes * NODE_WORK);
      return count.value();
    }

    @Override
    void reached(long key, long free) {
      long wanted = wholeKey - key;
      for (int way = table.heads[table.home(wanted)]; way != 0; way = table.links[way]) {
        if (table.ways[3 * way] == wanted && table.ways[3 * way + 2] == free) {
          add(table.ways[3 * way + 1]);
        }
      }
    }

    /** A class and its reflection have the same circuits, cut at carry 0 and at carry n − 1. */
    private void add(long middle) {
      int leaders = part.mirrored() ? -2 * barred : -barred;
      for (int place = 0; place < digits.length; place++) {
        int carry =
            place < table.first
                ? carries[place]
                : (int) (middle >>> ((place - table.first) * table.bits)) & ((1 << table.bits) - 1);
        listed[Mirror.rank(place, digits.length)] = multiplier * digits[place] + carry;
        leaders += carry == 0 || (part.mirrored() && carry == multiplier - 1) ? 1 : 0;
      }
      circuits.addDistinct(listed, leaders, count);
    }
  }
}
