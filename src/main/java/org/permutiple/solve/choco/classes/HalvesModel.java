package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateBool;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.count.join.ChosenClass;
import org.permutiple.solve.count.join.Halves;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Tallies;

/**
 * The form that {@link MatchingModel} takes where there are many classes. The first digits each
 * have a variable for their carry, and give different product digits. One more variable picks a row
 * from the table of the ways in which the other digits complete them, so a class costs one
 * decision.
 */
final class HalvesModel extends Formulation<ChosenClass> {
  /** The nanoseconds that the completions of one choice of carries should take to find. */
  private static final double LOOK_UP = 200_000;

  private final Part part;
  private final IntVar[] carries;
  private final IntVar row;
  private final IntVar[] decisions;
  private final ChosenClass chosen;
  private final ChocoSearch<ChosenClass> search;

  /** A model for each part. The parts are those without a table, so a stored one means the same. */
  static Split<HalvesModel> split(Problem problem, SearchBudget effort) {
    List<Part> parts =
        ChocoSearch.cut(
            () -> new MatchingModel(problem),
            Halves.wantedParts(problem),
            problem.length(),
            effort);
    Halves halves = new Halves(problem, parts, effort);
    Estimate estimate = new Estimate(problem);
    double work = Halves.work(problem, estimate);
    int first =
        IntStream.range(Math.max(1, halves.cut()), halves.firstHalf())
            .filter(digits -> estimate.halfClasses(digits) * LOOK_UP > work)
            .findFirst()
            .orElse(halves.firstHalf());
    return new Split<>(
        Mirror.halved(problem, parts),
        (part, local) -> new HalvesModel(problem, halves, first, part, local));
  }

  /** With variables for so many digits, none of them in the second half. */
  private HalvesModel(Problem problem, Halves halves, int first, Part part, SearchBudget effort) {
    this.part = part;
    int[] digits = halves.digits();
    int n = problem.multiplier();
    carries = model.intVarArray("c", first, 0, n - 1, false);
    IntVar[] products = new IntVar[first];
    for (int i = 0; i < first; i++) {
      int[] gives =
          IntStream.range(n * digits[i], n * digits[i] + n).map(x -> x % problem.base()).toArray();
      products[i] = model.intVar("p" + i, digits);
      model.element(products[i], gives, carries[i]).post();
    }
    model.allDifferent(products, "NEQS").post();
    row = model.intVar("row", 0, Integer.MAX_VALUE - 1, true);
    decisions = Arrays.copyOf(carries, first + 1);
    decisions[first] = row;
    chosen = new ChosenClass(problem, digits, effort);
    post(new Completed(halves, effort));
    search = new ChocoSearch<>(this, part, effort);
  }

  /** The classes of its part. */
  Stream<ColumnBag> classes() {
    return search.stream().map(ChosenClass::bag);
  }

  /** Their tallies. */
  Tallies tallies() {
    search.forEachRemaining(found -> found.tally(part.mirrored(), true));
    return chosen.tallies();
  }

  @Override
  public IntVar[] decisions() {
    return decisions;
  }

  /** The same object each time, which holds the class until the search goes on. */
  @Override
  public ChosenClass decode() {
    return chosen;
  }

  @Override
  protected long nodeWork() {
    return 300;
  }

  /**
   * Holds when the row is one of the completions of the carries, and meets Euler's conditions.
   *
   * <p>Strength: none until the carries are fixed. State: their completions, for as long as they
   * stay fixed. Cost: one search of the {@link Halves} then, and a determinant for each row.
   */
  private final class Completed extends Propagator<IntVar> {
    private final IStateBool listed = model.getEnvironment().makeBool(false);
    private final Consumer<int[]> completions;
    private final int[] picked;

    /** The completions, end to end, so that none needs an array of its own. */
    private int[] rows = new int[1 << 10];

    private int filled;

    Completed(Halves halves, SearchBudget effort) {
      super(decisions, PropagatorPriority.VERY_SLOW, false);
      picked = new int[halves.digits().length];
      completions = halves.completions(this::list, effort.withoutNodes());
    }

    private void list(int[] all) {
      rows = filled + all.length <= rows.length ? rows : Arrays.copyOf(rows, 2 * rows.length);
      System.arraycopy(all, 0, rows, filled, all.length);
      filled += all.length;
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
      if (!listed.get()) {
        for (IntVar carry : carries) {
          if (!carry.isInstantiated()) {
            return;
          }
        }
        filled = 0;
        completions.accept(ChocoSearch.values(carries));
        listed.set(true);
        row.updateUpperBound(filled / picked.length - 1, this);
      }
      if (row.isInstantiated() && !isClass()) {
        fails();
      }
    }

    private boolean isClass() {
      System.arraycopy(rows, row.getValue() * picked.length, picked, 0, picked.length);
      return chosen.choose(picked);
    }

    @Override
    public ESat isEntailed() {
      return listed.get() && row.isInstantiated() ? ESat.eval(isClass()) : ESat.UNDEFINED;
    }
  }
}
