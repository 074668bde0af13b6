package org.permutiple.explain.trace;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.limits.StopCheck;

/**
 * One part of one rule, such as the tens column, alone in a Choco model. Choco's propagation there
 * is one possible step. Keeping the parts apart lets the steps be taken in the order that reads
 * best.
 */
final class Inference {
  /** What a contradiction leaves. */
  static final long[] NOTHING = {};

  /** So many results are kept, which bounds the memory of a long trace. */
  private static final int MOST_REMEMBERED = 2_000;

  final String rule;
  final Fact fact;
  private final Unknowns unknowns;
  private final int[] scope;
  private final PositionsModel stated;
  private final List<List<IntVar>> variables = new ArrayList<>();
  private final Map<LongBuffer, long[]> remembered = new HashMap<>();

  /** Whether the part can hold at all. If it cannot, Choco is not asked again. */
  private final boolean possible;

  Inference(Unknowns unknowns, ModelRule part, int multiplier, Fact fact) {
    this.unknowns = unknowns;
    this.fact = fact;
    rule = part.name();
    scope = fact.scope();
    stated =
        PositionsModel.of(
            unknowns.problem, List.of(part.under(multiplier)), SearchBudget.unlimited());
    PositionVariables digits = stated.equation(multiplier).digits();
    Map<Unknowns.Line, IntVar[]> lines =
        Map.of(
            Unknowns.Line.Q, digits.q(), Unknowns.Line.P, digits.p(), Unknowns.Line.C, digits.c());
    for (int unknown : scope) {
      List<IntVar> own = new ArrayList<>();
      for (Unknowns.Line line : Unknowns.Line.values()) {
        IntVar[] cells = Objects.requireNonNull(lines.get(line));
        IntStream.range(0, cells.length)
            .filter(j -> unknowns.at(multiplier, line, j) == unknown)
            .forEach(j -> own.add(cells[j]));
      }
      variables.add(own);
    }
    possible = propagates(() -> {});
  }

  private interface Change {
    void make() throws ContradictionException;
  }

  private boolean propagates(Change change) {
    Solver solver = stated.model.getSolver();
    try {
      change.make();
      solver.propagate();
      return true;
    } catch (ContradictionException e) {
      solver.getEngine().flush();
      return false;
    }
  }

  /**
   * The state after it: the same array if it narrows nothing, and {@link #NOTHING} after a
   * contradiction.
   */
  @SuppressWarnings("ReferenceEquality")
  long[] apply(long[] state) {
    long[] read = new long[scope.length];
    Arrays.setAll(read, k -> state[scope[k]]);
    if (remembered.size() == MOST_REMEMBERED) {
      remembered.clear();
    }
    long[] left =
        remembered.computeIfAbsent(
            LongBuffer.wrap(read), unused -> confirmed(state, propagated(read)));
    if (left.length == 0 || Arrays.equals(left, read)) {
      return left.length == 0 ? NOTHING : state;
    }
    long[] after = state.clone();
    for (int k = 0; k < scope.length; k++) {
      after[scope[k]] = left[k];
    }
    return after;
  }

  /** A deduction that is too large for its {@link Fact} to check is not made. */
  private long[] confirmed(long[] state, long[] left) {
    long[] kept = IntStream.of(scope).mapToLong(unknown -> state[unknown]).toArray();
    if (left.length == 0) {
      return fact.canHold(state) ? kept : left;
    }
    for (int k = 0; k < scope.length; k++) {
      if (left[k] != kept[k] && !fact.canHold(Unknowns.with(state, scope[k], kept[k] & ~left[k]))) {
        kept[k] = left[k];
      }
    }
    return kept;
  }

  private long[] propagated(long[] read) {
    StopCheck.poll();
    if (!possible) {
      return NOTHING;
    }
    stated.model.getEnvironment().worldPush();
    long[] left = propagates(() -> narrow(read)) ? valuesLeft(read) : NOTHING;
    stated.model.getEnvironment().worldPop();
    return LongStream.of(left).anyMatch(bits -> bits == 0) ? NOTHING : left;
  }

  private void narrow(long[] read) throws ContradictionException {
    for (int k = 0; k < scope.length; k++) {
      for (IntVar variable : variables.get(k)) {
        for (int value = variable.getLB();
            value <= variable.getUB();
            value = variable.nextValue(value)) {
          if ((read[k] & unknowns.bit(scope[k], value)) == 0) {
            variable.removeValue(value, Cause.Null);
          }
        }
      }
    }
  }

  private long[] valuesLeft(long[] read) {
    long[] left = read.clone();
    for (int k = 0; k < scope.length; k++) {
      for (IntVar variable : variables.get(k)) {
        long bits = 0;
        for (int value = variable.getLB();
            value <= variable.getUB();
            value = variable.nextValue(value)) {
          bits |= unknowns.bit(scope[k], value);
        }
        left[k] &= bits;
      }
    }
    return left;
  }
}
