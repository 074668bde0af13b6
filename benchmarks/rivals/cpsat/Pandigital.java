import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plain model in CP-SAT: {@code count|list BASE MULTIPLIER}. A list is of decimal values. */
final class Pandigital {
  private Pandigital() {}

  public static void main(String[] args) {
    Loader.loadNativeLibraries();
    int b = Integer.parseInt(args[1]);
    int n = Integer.parseInt(args[2]);
    CpModel model = new CpModel();
    IntVar[] p = new IntVar[b];
    IntVar[] q = new IntVar[b];
    IntVar[] c = new IntVar[b + 1];
    Arrays.setAll(p, j -> model.newIntVar(0, b - 1, ""));
    Arrays.setAll(q, j -> model.newIntVar(0, b - 1, ""));
    Arrays.setAll(c, j -> model.newIntVar(0, j == 0 || j == b ? 0 : n - 1, ""));
    model.addAllDifferent(p);
    model.addAllDifferent(q);
    for (int j = 0; j < b; j++) {
      model.addEquality(
          LinearExpr.weightedSum(
              new IntVar[] {c[j + 1], c[j], q[j], p[j]}, new long[] {b, -1, -n, 1}),
          0);
    }
    // Redundant, as in the positions model: the sum of those equations.
    model.addEquality(LinearExpr.term(LinearExpr.sum(c), b - 1L), (n - 1L) * b * (b - 1) / 2);
    List<Long> values = new ArrayList<>();
    CpSolver solver = new CpSolver();
    // Only a single worker can enumerate, and a linear relaxation slows it.
    solver.getParameters().setEnumerateAllSolutions(true).setNumWorkers(1).setLinearizationLevel(0);
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                long value = 0;
                for (int j = b - 1; j >= 0; j--) {
                  value = value * b + value(q[j]);
                }
                values.add(value);
              }
            });
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.INFEASIBLE) {
      throw new IllegalStateException("the search ended as " + status);
    }
    StringBuilder rows = new StringBuilder();
    values.stream().sorted().forEach(value -> rows.append(value).append('\n'));
    System.out.print(args[0].equals("list") ? rows : values.size() + "\n");
  }
}
