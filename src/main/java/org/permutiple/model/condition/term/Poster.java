package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.condition.choco.PositionVariables;

/**
 * Posts a truth to Choco: each of its clauses as a table if that is small, else as Choco's own
 * arithmetic if no value can overflow there, and else as {@link TermBounds}. The variables it adds
 * are fixed by those it is given, so no solution comes twice.
 */
final class Poster {
  private static final double LARGEST_TABLE = 2_000;

  /** Larger values could overflow in Choco. */
  static final BigInteger LARGEST_VALUE = BigInteger.valueOf(10_000_000);

  private final Model model;
  private final IntFunction<IntVar> variables;
  private final Map<Term, IntVar> posted = new HashMap<>();

  Poster(Model model, IntFunction<IntVar> variables) {
    this.model = model;
    this.variables = variables;
  }

  void post(Term truth) {
    if (truth.isFalse()) {
      model.falseConstraint().post();
    } else if (truth.kind == Term.Kind.MIN) {
      truth.parts.forEach(this::post);
    } else if (!truth.isConstant()) {
      clause(truth).post();
    }
  }

  private Constraint clause(Term truth) {
    int[] numbers = truth.variables();
    IntVar[] read = Arrays.stream(numbers).mapToObj(variables).toArray(IntVar[]::new);
    double rows =
        Stream.of(read).mapToDouble(IntVar::getDomainSize).reduce(1, (one, other) -> one * other);
    if (rows <= LARGEST_TABLE
        && rows * truth.size <= 100 * LARGEST_TABLE
        && Stream.of(read).allMatch(IntVar::hasEnumeratedDomain)
        && Stream.of(read).distinct().count() == read.length) {
      Tuples tuples = new Tuples(true);
      tabulate(truth, numbers, new int[numbers.length], numbers.length - 1, tuples);
      return tuples.nbTuples() == 0
          ? model.falseConstraint()
          : read.length == 1
              ? model.member(
                  read[0], Arrays.stream(tuples.toMatrix()).mapToInt(row -> row[0]).toArray())
              : model.table(read, tuples);
    }
    if (!truth.nodes().allMatch(Poster::suitsChoco)) {
      return new Constraint("TermBounds", new TermBounds(truth, variables));
    }
    return truth.kind == Term.Kind.IS_ZERO || truth.kind == Term.Kind.NOT_POSITIVE
        ? comparison(truth)
        : model.arithm(variable(truth), "=", 1);
  }

  private void tabulate(Term truth, int[] numbers, int[] values, int at, Tuples tuples) {
    if (at < 0 && !truth.isFalse()) {
      tuples.add(values.clone());
    } else if (!truth.isFalse()) {
      IntVar variable = variables.apply(numbers[at]);
      for (int value = variable.getLB();
          value <= variable.getUB();
          value = variable.nextValue(value)) {
        values[at] = value;
        tabulate(
            truth.with(numbers[at], unused -> Terms.constant(values[at])),
            numbers,
            values,
            at - 1,
            tuples);
      }
    }
  }

  private static boolean suitsChoco(Term term) {
    double reach = term.magnitude().doubleValue();
    for (int i = 0; i < term.weights.size(); i++) {
      reach +=
          term.weights.get(i).abs().doubleValue()
              * (i < term.parts.size() ? 2 * term.parts.get(i).magnitude().doubleValue() : 1);
    }
    boolean divides = term.kind == Term.Kind.DIV || term.kind == Term.Kind.MOD;
    return term.magnitude().compareTo(LARGEST_VALUE) <= 0
        && PositionVariables.fitsSum(reach)
        && (!divides
            || (term.parts.get(0).low.signum() >= 0
                && term.parts.get(1).isConstant()
                && term.parts.get(1).low.signum() > 0));
  }

  private Constraint comparison(Term truth) {
    Term side = truth.parts.get(0);
    String sign = truth.kind == Term.Kind.IS_ZERO ? "=" : "<=";
    return side.kind == Term.Kind.SUM
        ? model.scalar(variables(side), weights(side), sign, -added(side))
        : model.arithm(variable(side), sign, 0);
  }

  private IntVar[] variables(Term term) {
    return term.parts.stream().map(this::variable).toArray(IntVar[]::new);
  }

  private static int[] weights(Term sum) {
    return sum.weights.stream()
        .limit(sum.parts.size())
        .mapToInt(BigInteger::intValueExact)
        .toArray();
  }

  private static int added(Term sum) {
    return sum.weights.get(sum.parts.size()).intValueExact();
  }

  private IntVar variable(Term term) {
    IntVar known = posted.get(term);
    if (known == null) {
      known =
          switch (term.kind) {
            case CONSTANT -> model.intVar(term.low.intValueExact());
            case VARIABLE -> variables.apply(term.top);
            case IS_ZERO, NOT_POSITIVE -> comparison(term).reify();
            default -> result(term, variables(term));
          };
      posted.put(term, known);
    }
    return known;
  }

  private IntVar result(Term term, IntVar[] x) {
    IntVar result = model.intVar(term.low.intValueExact(), term.high.intValueExact(), true);
    Constraint definition =
        switch (term.kind) {
          case SUM ->
              model.scalar(
                  Stream.concat(Stream.of(x), Stream.of(result)).toArray(IntVar[]::new),
                  IntStream.concat(IntStream.of(weights(term)), IntStream.of(-1)).toArray(),
                  "=",
                  -added(term));
          case TIMES -> model.times(x[0], x[1], result);
          case ABS -> model.absolute(result, x[0]);
          case MIN -> model.min(result, x);
          case MAX -> model.max(result, x);
          default -> {
            // x = k·quotient + remainder, and one of the two is the result.
            int k = x[1].getValue();
            boolean quotient = term.kind == Term.Kind.DIV;
            IntVar other = model.intVar(0, quotient ? k - 1 : x[0].getUB() / k, true);
            yield model.scalar(
                new IntVar[] {x[0], result, other},
                new int[] {1, quotient ? -k : -1, quotient ? -1 : -k},
                "=",
                0);
          }
        };
    definition.post();
    return result;
  }
}
