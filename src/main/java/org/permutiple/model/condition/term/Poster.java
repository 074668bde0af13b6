package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.WhenFixed;

/**
 * Posts a truth to Choco: each of its clauses as Choco's own arithmetic if no value can overflow
 * there, and else as a test once its variables are fixed. The variables it adds are fixed by those
 * it is given, so no solution comes twice.
 */
final class Poster {
  /** Larger values could overflow in Choco. */
  private static final BigInteger LARGEST_VALUE = BigInteger.valueOf(10_000_000);

  private final Model model;
  private final IntFunction<IntVar> variables;
  private final Map<Term, IntVar> posted = new HashMap<>();

  /** The clauses so far that compare a weighted sum of the variables with a constant. */
  private final List<Term> linear = new ArrayList<>();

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
    if (!truth.nodes().allMatch(Poster::suitsChoco)) {
      return whenFixed(truth);
    }
    if (truth.kind != Term.Kind.IS_ZERO && truth.kind != Term.Kind.NOT_POSITIVE) {
      return model.arithm(variable(truth), "=", 1);
    }
    if (truth.parts.get(0).isLinear()) {
      linear.add(truth);
    }
    return comparison(truth);
  }

  private Constraint whenFixed(Term truth) {
    UnaryOperator<Term> fixed =
        variable -> Terms.constant(variables.apply(variable.top).getValue());
    IntVar[] read = Arrays.stream(truth.variables()).mapToObj(variables).toArray(IntVar[]::new);
    return new Constraint(
        "WhenFixed", new WhenFixed(read, unused -> !truth.with(0, fixed).isFalse()));
  }

  /** The sums that the clauses so far keep within bounds, over so many variables. */
  List<BoundedSum> boundedSums(int count) {
    List<BoundedSum> sums = new ArrayList<>();
    for (Term clause : linear) {
      // The clause is "side = 0", or the same with ≤.
      Term side = clause.parts.get(0);
      int[] weights = new int[count];
      for (int i = 0; i < side.parts.size(); i++) {
        weights[side.parts.get(i).top] = side.weights.get(i).intValueExact();
      }
      int least = clause.kind == Term.Kind.IS_ZERO ? 0 : side.low.intValueExact();
      sums.add(new BoundedSum(weights, least - added(side), -added(side)));
    }
    return sums;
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
    return sum.added().intValueExact();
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
