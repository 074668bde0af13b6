package org.permutiple.model.condition.choco;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Numbering;

/**
 * The positions model of one multiplier, as a condition sees it. Arrays are by position.
 *
 * @param model the model to post on
 * @param frame its base, length and side
 * @param multiplier a/d
 * @param p the product's digits
 * @param q the multiplicand's digits
 * @param c the carries in, with the last carry out at position L
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record PositionVariables(
    Model model, Frame frame, Ratio multiplier, IntVar[] p, IntVar[] q, IntVar[] c) {
  private static final int MOST_STEPS = 300_000;

  /** The digits of the numeral that the question is about. */
  public IntVar[] subject() {
    return frame.side().subject(p, q);
  }

  /** Variables given by position, from the leading position down. */
  public static IntVar[] leadingFirst(IntVar[] byPosition) {
    IntVar[] variables = byPosition.clone();
    Collections.reverse(Arrays.asList(variables));
    return variables;
  }

  /** Choco's sums overflow silently, so Σ|coefficient × bound| must stay well below 2³¹. */
  public static boolean fitsSum(double magnitude) {
    return magnitude < 1e9;
  }

  /** Posts a condition: in its own way, or else by its definition. */
  public void post(Condition condition) {
    if (condition instanceof Stated own) {
      own.post(this);
    } else {
      postDefinition(condition);
    }
  }

  /**
   * Posts the automaton of a condition on the subject, as the table of its steps at each position;
   * without a small one, its definition.
   */
  public void postTables(Condition condition) {
    Automaton automaton = condition.automaton(frame.alphabet(multiplier)).orElse(null);
    if (automaton == null) {
      postDefinition(condition);
      return;
    }
    Numbering<Long> states = new Numbering<>(0L);
    Tuples steps = new Tuples(true);
    for (int state = 0; state < states.size(); state++) {
      if ((long) states.size() * frame.base() * frame.length() > MOST_STEPS) {
        postDefinition(condition);
        return;
      }
      for (int digit = 0; digit < frame.base(); digit++) {
        long next = automaton.next(states.get(state), digit, digit, 0);
        if (next != Automaton.DEAD) {
          steps.add(state, digit, states.number(next));
        }
      }
    }
    IntVar before = model.intVar(0);
    for (IntVar digit : leadingFirst(subject())) {
      IntVar after = model.intVar(0, states.size() - 1, false);
      model.table(new IntVar[] {before, digit, after}, steps).post();
      before = after;
    }
    IntPredicate accepted = state -> automaton.accepts(states.get(state));
    model.member(before, IntStream.range(0, states.size()).filter(accepted).toArray()).post();
  }

  /** Posts {@link Condition#holds}, which prunes nothing until every digit is fixed. */
  public void postDefinition(Condition condition) {
    int length = frame.length();
    WhenFixed.post(
        Stream.concat(Stream.of(p), Stream.of(q)).toArray(IntVar[]::new),
        digits ->
            condition.holds(
                new Row(
                    frame,
                    Arrays.copyOf(digits, length),
                    multiplier,
                    Arrays.copyOfRange(digits, length, 2 * length))));
  }
}
