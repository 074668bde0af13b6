import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prints the least decimal k up to a bound that works for K of the multipliers 2 to 9: {@code K
 * BOUND}. It shares no code with the tool. Digits are fixed from the top, and a prefix is dropped
 * only where CP-SAT proves that no whole numbers of columns can balance it.
 */
final class LeastJoint {
  private static final int BASE = 10;

  private final int[] multipliers;
  private final List<List<Integer>> states = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final int[][] surplus;

  private record Arc(int digit, int[] products, int in, int out) {}

  private LeastJoint(int[] multipliers) {
    this.multipliers = multipliers;
    surplus = new int[multipliers.length][BASE];
    states.add(IntStream.of(multipliers).mapToObj(n -> 0).toList());
    for (int in = 0; in < states.size(); in++) {
      for (int digit = 0; digit < BASE; digit++) {
        int[] totals = new int[multipliers.length];
        for (int i = 0; i < totals.length; i++) {
          totals[i] = multipliers[i] * digit + states.get(in).get(i);
        }
        List<Integer> carries = IntStream.of(totals).mapToObj(total -> total / BASE).toList();
        if (!states.contains(carries)) {
          states.add(carries);
        }
        arcs.add(
            new Arc(
                digit,
                IntStream.of(totals).map(total -> total % BASE).toArray(),
                in,
                states.indexOf(carries)));
      }
    }
  }

  public static void main(String[] args) {
    Loader.loadNativeLibraries();
    String bound = args[1];
    // Trailing zeros lengthen any example, so two lengths cover everything up to the bound.
    List<String> limits = List.of("9".repeat(bound.length() - 1), bound);
    IntStream.range(0, 1 << 8)
        .filter(set -> Integer.bitCount(set) == Integer.parseInt(args[0]))
        .parallel()
        .mapToObj(set -> IntStream.range(2, BASE).filter(n -> (set >> (n - 2) & 1) == 1).toArray())
        .flatMap(
            set ->
                limits.stream().flatMap(limit -> new LeastJoint(set).below("", 0, limit).stream()))
        .mapToLong(Long::parseLong)
        .min()
        .ifPresent(System.out::println);
  }

  /** Every solution with this prefix, of the limit's length and not above it. */
  private List<String> below(String prefix, int state, String limit) {
    int left = limit.length() - prefix.length();
    if (prefix.equals("0")
        || prefix.compareTo(limit.substring(0, prefix.length())) > 0
        || !balances(state, left)) {
      return List.of();
    }
    if (left == 0) {
      return List.of(prefix);
    }
    List<String> found = new ArrayList<>();
    for (Arc arc : arcs) {
      if (arc.out == state) {
        account(arc, 1);
        found.addAll(below(prefix + arc.digit, arc.in, limit));
        account(arc, -1);
      }
    }
    return found;
  }

  private void account(Arc arc, int step) {
    for (int i = 0; i < multipliers.length; i++) {
      surplus[i][arc.digit] += step;
      surplus[i][arc.products[i]] -= step;
    }
  }

  private boolean balances(int state, int left) {
    CpModel model = new CpModel();
    IntVar[] uses = arcs.stream().map(arc -> model.newIntVar(0, left, "")).toArray(IntVar[]::new);
    LinearExprBuilder[] rows = new LinearExprBuilder[states.size() + BASE * multipliers.length];
    Arrays.setAll(rows, row -> LinearExpr.newBuilder());
    rows[state].add(-1);
    rows[0].add(1);
    for (int a = 0; a < uses.length; a++) {
      Arc arc = arcs.get(a);
      rows[arc.out].addTerm(uses[a], 1);
      rows[arc.in].addTerm(uses[a], -1);
      for (int i = 0; i < multipliers.length; i++) {
        rows[states.size() + BASE * i + arc.digit].addTerm(uses[a], 1);
        rows[states.size() + BASE * i + arc.products[i]].addTerm(uses[a], -1);
      }
    }
    for (int row = 0; row < rows.length; row++) {
      int place = row - states.size();
      model.addEquality(rows[row], place < 0 ? 0 : -surplus[place / BASE][place % BASE]);
    }
    model.addEquality(LinearExpr.sum(uses), left);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setMaxNumberOfConflicts(200);
    return solver.solve(model) != CpSolverStatus.INFEASIBLE;
  }
}
