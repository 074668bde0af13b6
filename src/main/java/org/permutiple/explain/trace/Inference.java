package org.permutiple.explain.trace;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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
 * is one possible step, as far as the rule's {@link Fact} confirms it. Keeping the parts apart lets
 * the steps be taken in the order that reads best.
 */
final class Inference {
  /** What a contradiction leaves. */
  private static final long[] NOTHING = {};

  /** So many results are kept, which bounds the memory of a long trace. */
  private static final int MOST_REMEMBERED = 2_000;

  final String rule;
  final Fact fact;
  private final Unknowns unknowns;
  private final int[] scope;
  private final Solver solver;

  /** For each unknown of the scope, the variables that it stands for. */
  private final List<List<IntVar>> variables = new ArrayList<>();

  private final Map<LongBuffer, long[]> remembered = new HashMap<>();

  /** Whether the part can hold at all. If it cannot, Choco is not asked again. */
  private final boolean possible;

  Inference(Unknowns unknowns, ModelRule part, Fact fact) {
    this.unknowns = unknowns;
    this.fact = fact;
    rule = part.name();
    scope = fact.scope();
    PositionsModel stated =
        PositionsModel.of(unknowns.problem, List.of(part), SearchBudget.unlimited());
    solver = stated.model.getSolver();
    PositionVariables digits = stated.equation(0).digits();
    List<IntVar> cells = Stream.of(digits.q(), digits.p(), digits.c()).flatMap(Stream::of).toList();
    int[] holders =
        Stream.of(unknowns.q, unknowns.p, unknowns.c).flatMapToInt(IntStream::of).toArray();
    for (int unknown : scope) {
      IntStream own = IntStream.range(0, holders.length).filter(k -> holders[k] == unknown);
      variables.add(own.mapToObj(cells::get).toList());
    }
    possible = propagates(unknowns.start());
  }

  /** The state after it, which is empty after a contradiction. */
  long[] apply(long[] state) {
    if (remembered.size() == MOST_REMEMBERED) {
      remembered.clear();
    }
    long[] left =
        state.length == 0
            ? NOTHING
            : remembered.computeIfAbsent(LongBuffer.wrap(read(state)), unused -> confirmed(state));
    if (left.length == 0) {
      return NOTHING;
    }
    long[] after = state.clone();
    IntStream.range(0, scope.length).forEach(k -> after[scope[k]] = left[k]);
    return after;
  }

  private long[] read(long[] state) {
    return IntStream.of(scope).mapToLong(unknown -> state[unknown]).toArray();
  }

  /**
   * What Choco leaves to the scope, with each value put back that the fact does not rule out too.
   */
  private long[] confirmed(long[] state) {
    long[] left = propagated(state);
    if (!fact.canHold(state)) {
      return left.length == 0 ? NOTHING : read(state);
    }
    long[] kept = read(state);
    for (int k = 0; k < left.length; k++) {
      if (left[k] != kept[k] && !fact.canHold(Unknowns.with(state, scope[k], kept[k] & ~left[k]))) {
        kept[k] = left[k];
      }
    }
    return kept;
  }

  private long[] propagated(long[] state) {
    StopCheck.poll();
    solver.getEnvironment().worldPush();
    long[] left = new long[possible && propagates(state) ? scope.length : 0];
    Arrays.setAll(left, this::valuesLeft);
    solver.getEnvironment().worldPop();
    return LongStream.of(left).anyMatch(bits -> bits == 0) ? NOTHING : left;
  }

  /** Narrows the variables to a state, and says whether Choco then meets no contradiction. */
  private boolean propagates(long[] state) {
    try {
      for (int k = 0; k < scope.length; k++) {
        for (IntVar variable : variables.get(k)) {
          for (int value : variable.stream().toArray()) {
            if (!unknowns.allows(state, scope[k], value)) {
              variable.removeValue(value, Cause.Null);
            }
          }
        }
      }
      solver.propagate();
      return true;
    } catch (ContradictionException e) {
      solver.getEngine().flush();
      return false;
    }
  }

  private long valuesLeft(int k) {
    long left = -1;
    for (IntVar variable : variables.get(k)) {
      left &= variable.stream().mapToLong(value -> unknowns.bit(scope[k], value)).sum();
    }
    return left;
  }
}
