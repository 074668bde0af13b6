package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;

/** The rules that make the digits a true multiplication. */
public final class ArithmeticRules {
  /** The names that an explanation knows. */
  public static final String COLUMN = "column";

  public static final String DIGIT_SUM = "digit-sum";
  public static final String LEADING_DIGIT = "leading-digit";

  /** Past these sizes, building the tables takes longer than they save. */
  private static final int LARGEST_TABLE = 2_000;

  private static final int MOST_TUPLES = 300_000;

  private ArithmeticRules() {}

  private static boolean isWhole(Problem problem) {
    return problem.multipliers().stream().allMatch(Ratio::isWhole);
  }

  /** Theorem 1 at every position. It has a part for each. */
  public static ModelRule column(Problem problem) {
    String equation =
        "n * q[j] + c[j] = b * c[j + 1] + " + (isWhole(problem) ? "" : "d * ") + "p[j]";
    return new ModelRule(
        COLUMN,
        "Each column is right: " + equation.replace(" * ", "·").replace("j + 1", "j+1") + ".",
        "Theorem 1",
        true,
        (variables, wanted) -> postColumns(problem, variables, wanted),
        text -> "forall(j in POSITION)(" + equation + ")");
  }

  private static void postColumns(Problem problem, EquationVariables x, IntPredicate wanted) {
    int base = problem.base();
    long size = (x.a + x.d - 1L) * base;
    boolean tabled =
        size <= LARGEST_TABLE && size * problem.length() <= MOST_TUPLES && problem.beta() == null;
    List<int[]> all = new ArrayList<>();
    if (tabled) {
      Columns columns = new Columns(base, List.of(x.digits().multiplier()), Side.MULTIPLICAND);
      for (int column = 0; column < columns.count(); column++) {
        int q = columns.multiplicand(column, 0);
        int p = columns.product(column, 0);
        int in = columns.carry(column, 0);
        int out = (x.a * q - x.d * p + in) / base;
        all.add(new int[] {out, in, q, p});
      }
    }
    Consumer<IntVar[]> anyColumn = table(all, problem, x);
    Consumer<IntVar[]> unmoved =
        table(all.stream().filter(column -> column[2] == column[3]).toList(), problem, x);
    Optional<Permutation> sigma = problem.givenSigma();
    for (int j : IntStream.range(0, problem.length()).filter(wanted).toArray()) {
      x.effort.poll();
      IntVar[] column = {x.c[j + 1], x.c[j], x.q[j], x.p[j]};
      if (tabled) {
        // Where σ leaves a position alone, its two digits are one. Only the column itself can use
        // that.
        boolean stays = sigma.isPresent() && sigma.get().apply(j) == j;
        (stays ? unmoved : anyColumn).accept(column);
      } else {
        x.model.scalar(column, new int[] {base, -1, -x.a, x.d}, "=", 0).post();
      }
    }
  }

  /**
   * Posts that four variables are one of some columns. A given σ ties far positions by equations of
   * Choco's own, so then its table serves better.
   */
  private static Consumer<IntVar[]> table(
      List<int[]> columns, Problem problem, EquationVariables x) {
    if (Math.max(problem.base(), x.a + x.d - 1) <= Long.SIZE && problem.givenSigma().isEmpty()) {
      long[][] filed = TrueColumn.filed(columns, problem.base());
      return column -> x.filters.add(new TrueColumn(filed, x.filters.words(column)));
    }
    Tuples tuples = new Tuples(true);
    columns.forEach(tuples::add);
    return column -> x.model.table(column, tuples).post();
  }

  /**
   * Theorem 1, summed over the positions. A class has it already, a double-check does without it,
   * and it is left out where its sums could overflow.
   */
  static Optional<ModelRule> digitSum(Problem problem) {
    boolean says =
        problem.ruledOutByDigitSum().isPresent()
            || problem.multipliers().stream().anyMatch(n -> fitsSum(problem, List.of(n)));
    if (!says || problem.bare() || problem.beta() != null) {
      return Optional.empty();
    }
    String less = isWhole(problem) ? "1" : "d";
    return Optional.of(
        new ModelRule(
            DIGIT_SUM,
            "Adding up all the columns gives (b − 1) × (the sum of the carries) = (n − "
                + less
                + ") × (the sum of the digits).",
            "Theorem 1, summed",
            false,
            (variables, unused) -> postDigitSum(problem, variables),
            text ->
                fitsSum(problem, text.multipliers())
                    ? "(b - 1) * sum(c) = (n - " + less + ") * sum(q)"
                    : ""));
  }

  private static boolean fitsSum(Problem problem, List<Ratio> multipliers) {
    return multipliers.stream()
        .allMatch(
            n ->
                PositionVariables.fitsSum(
                    2.0
                        * problem.base()
                        * (n.numerator().add(n.denominator()).doubleValue() - 1)
                        * problem.length()));
  }

  private static void postDigitSum(Problem problem, EquationVariables x) {
    if (problem.ruledOutByDigitSum().isPresent()) {
      x.model.falseConstraint().post();
    } else if (fitsSum(problem, List.of(x.digits().multiplier()))) {
      postCarrySum(problem, x);
    }
  }

  private static void postCarrySum(Problem problem, EquationVariables x) {
    int less = problem.base() - 1;
    if (problem.digits() != null) {
      int digitSum = Arrays.stream(problem.givenDigits().positions()).sum();
      x.model.sum(x.c, "=", (x.a - x.d) * digitSum / less).post();
      return;
    }
    int length = problem.length();
    IntVar digitSum = x.model.intVar(0, less * length, true);
    IntVar carrySum = x.model.intVar((1 - x.d) * length, (x.a - 1) * length, true);
    x.model.sum(x.q, "=", digitSum).post();
    x.model.sum(x.c, "=", carrySum).post();
    x.model.scalar(new IntVar[] {carrySum, digitSum}, new int[] {less, x.d - x.a}, "=", 0).post();
  }

  /** For a problem whose subject may not start with 0. */
  static ModelRule leadingDigit(Problem problem) {
    boolean both = !problem.leadingZeros();
    return new ModelRule(
        LEADING_DIGIT,
        both ? "Neither numeral starts with 0." : "The product does not start with 0.",
        "The question",
        true,
        (x, unused) -> {
          if (both) {
            x.model.arithm(x.q[problem.length() - 1], "!=", 0).post();
          }
          x.model.arithm(x.p[problem.length() - 1], "!=", 0).post();
        },
        text -> (both ? "q[L - 1] != 0 /\\ " : "") + "p[L - 1] != 0");
  }
}
