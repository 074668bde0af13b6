package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;

/** The rules that give the two numerals the same digits, by the paper's permutation σ. */
public final class RearrangementRules {
  /** The names that are known elsewhere. */
  public static final String GIVEN_DIGITS = "given-digits";

  public static final String DIGIT_COUNTS = "digit-counts";
  public static final String CLASS = "class";
  public static final String PERMUTATION = "permutation";

  static final String EQUAL_DIGITS_IN_ORDER = "equal-digits-in-order";

  /** Open digits are counted in bases up to this, whose digits fit one machine word. */
  static final int MOST_COUNTED = Long.SIZE;

  private static final String DEFINITION = "The definition";

  private RearrangementRules() {}

  /** The three rules of a σ that is still to be found. */
  static List<ModelRule> freeSigma() {
    return List.of(
        new ModelRule(
            PERMUTATION,
            "No two positions have the same sigma[j].",
            DEFINITION,
            true,
            (x, unused) -> x.model.allDifferent(x.sigma(), "NEQS").post(),
            text -> {
              text.declare("array[POSITION] of var POSITION: sigma;");
              return "all_different(sigma)";
            }),
        new ModelRule(
            "rearrangement",
            "Each digit of the multiplicand stands in the product: q[j] = p[sigma[j]].",
            DEFINITION,
            true,
            (x, unused) -> {
              for (int j = 0; j < x.q.length; j++) {
                x.model.element(x.q[j], x.p, x.sigma()[j], 0).post();
              }
            },
            text -> "forall(j in POSITION)(q[j] = p[sigma[j]])"),
        new ModelRule(
            EQUAL_DIGITS_IN_ORDER,
            "Equal digits keep their order, so that each permutiple has one sigma and is found"
                + " once.",
            "Symmetry",
            true,
            (x, unused) -> Formulation.post(new SigmaFromDigits(x.q, x.p, x.sigma())),
            text -> "forall(j, k in POSITION where j < k)(q[j] = q[k] -> sigma[j] < sigma[k])"));
  }

  static boolean isOfFreeSigma(ModelRule rule) {
    return freeSigma().stream().anyMatch(own -> own.name().equals(rule.name()));
  }

  /**
   * Whether it is one of the two that the propagator of the third holds too, once the digits are
   * fixed.
   */
  static boolean isImpliedByOrder(ModelRule rule) {
    return isOfFreeSigma(rule) && !rule.name().equals(EQUAL_DIGITS_IN_ORDER);
  }

  /** The subject has the digits that are given. It has a part for each digit. */
  static ModelRule givenDigits(Problem problem) {
    String letter = problem.frame().letter();
    return new ModelRule(
        GIVEN_DIGITS,
        "The " + problem.frame().side() + " has each digit as often as it is given.",
        "The question",
        true,
        (x, wanted) -> postCounts(problem, x, wanted, List.<IntVar[]>of(x.subject)),
        text -> givenCounts(problem, letter));
  }

  /**
   * The partner has them too, or as many of each open digit as the subject. It has a part for each
   * digit.
   */
  static ModelRule digitCounts(Problem problem) {
    boolean given = problem.digits() != null;
    return new ModelRule(
        DIGIT_COUNTS,
        "Each digit occurs equally often in the multiplicand and the product.",
        DEFINITION,
        true,
        (x, wanted) ->
            postCounts(
                problem,
                x,
                wanted,
                given ? List.<IntVar[]>of(x.partner) : List.of(x.subject, x.partner)),
        text -> {
          if (given) {
            return givenCounts(problem, problem.frame().side().partner("p", "q"));
          }
          text.declare("array[1..b] of var 0..L: times;");
          return "global_cardinality(q, [x | x in DIGIT], times) /\\ global_cardinality(p, [x | x"
              + " in DIGIT], times)";
        });
  }

  private static void postCounts(
      Problem problem, EquationVariables x, IntPredicate wanted, List<IntVar[]> numerals) {
    if (problem.base() > MOST_COUNTED || !IntStream.range(0, problem.base()).allMatch(wanted)) {
      postCardinality(problem, x.model, wanted, numerals);
    } else if (numerals.size() == 1) {
      x.filters.add(new SameDigits(x.filters.words(numerals.get(0)), new int[0], problem.supply()));
    } else {
      x.filters.add(
          new SameDigits(
              x.filters.words(x.partner), x.filters.words(x.subject), new int[problem.base()]));
    }
  }

  /** The counts of some digits, by Choco's own constraints. */
  public static void postCardinality(
      Problem problem, Model model, IntPredicate wanted, List<IntVar[]> numerals) {
    int[] supply = problem.supply();
    int[] all = PositionsModel.digitsOf(problem);
    int[] digits = IntStream.of(all).filter(wanted).toArray();
    IntVar[] counts = new IntVar[digits.length];
    Arrays.setAll(
        counts,
        i -> model.intVar(problem.digits() == null ? 0 : supply[digits[i]], supply[digits[i]]));
    for (IntVar[] numeral : numerals) {
      if (digits.length == 1) {
        model.count(digits[0], numeral, counts[0]).post();
      } else if (digits.length > 1) {
        model.globalCardinality(numeral, digits, counts, digits.length == all.length).post();
      }
    }
  }

  private static String givenCounts(Problem problem, String numeral) {
    int[] times = problem.supply();
    int[] digits = PositionsModel.digitsOf(problem);
    return "global_cardinality("
        + numeral
        + ", "
        + Arrays.toString(digits)
        + ", "
        + Arrays.toString(IntStream.of(digits).map(digit -> times[digit]).toArray())
        + ")";
  }

  /** Position j holds column π(j) of the class, and π, up to equal columns, is an Euler circuit. */
  static ModelRule ofClass(Problem problem) {
    return new ModelRule(
        CLASS,
        "The columns are those that β names, in some order.",
        "Theorem 9",
        true,
        (x, unused) ->
            problem
                .givenBag()
                .ifPresentOrElse(bag -> postClass(bag, x), () -> x.model.falseConstraint().post()),
        text -> {
          SortedMap<Integer, Integer> uses = new TreeMap<>();
          problem
              .givenClass()
              .orElseThrow()
              .columns()
              .forEach(
                  column ->
                      uses.merge(
                          problem.base() * column.product() + column.multiplicand(),
                          1,
                          Integer::sum));
          return "global_cardinality([b * p[j] + q[j] | j in POSITION], "
              + uses.keySet()
              + ", "
              + uses.values()
              + ")";
        });
  }

  private static void postClass(ColumnBag bag, EquationVariables x) {
    int[] kinds = IntStream.range(0, bag.kinds()).map(bag::column).toArray();
    Columns columns = bag.columns();
    int[] products = Arrays.stream(kinds).map(column -> columns.product(column, 0)).toArray();
    int[] digits = Arrays.stream(kinds).map(column -> columns.multiplicand(column, 0)).toArray();
    int[] carries = Arrays.stream(kinds).map(columns::in).toArray();
    IntVar[] pi = x.model.intVarArray("pi", x.q.length, 0, kinds.length - 1, false);
    for (int j = 0; j < pi.length; j++) {
      x.effort.poll();
      x.model.element(x.p[j], products, pi[j]).post();
      x.model.element(x.q[j], digits, pi[j]).post();
      x.model.element(x.c[j], carries, pi[j]).post();
    }
    IntVar[] leadingFirst = PositionVariables.leadingFirst(pi);
    x.first.addAll(List.of(leadingFirst));
    Formulation.post(new StepsPropagator(leadingFirst, new EulerTrail(bag)));
  }
}
