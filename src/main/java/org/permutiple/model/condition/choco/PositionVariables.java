package org.permutiple.model.condition.choco;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.graph.Walks;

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
   * Posts the trellis of a condition on the subject as one table a position; without a small one,
   * its definition.
   */
  public void postTables(Condition condition) {
    Trellis trellis =
        condition
            .automaton(frame.alphabet(multiplier))
            .flatMap(own -> Trellis.of(new Digits(own, frame.base()), frame.length(), MOST_STEPS))
            .map(Trellis::reduced)
            .orElse(null);
    if (trellis == null) {
      postDefinition(condition);
    } else if (trellis.isEmpty()) {
      model.falseConstraint().post();
    } else {
      IntVar before = model.intVar(0);
      for (int j = frame.length() - 1; j >= 0; j--) {
        Tuples steps = new Tuples(true);
        for (Trellis.HalfArc arc : trellis.steps(frame.length() - 1 - j, false)) {
          steps.add(arc.source(), arc.target(), arc.column());
        }
        IntVar after = model.intVar(0, trellis.nodes(j) - 1, false);
        model.table(new IntVar[] {before, after, subject()[j]}, steps).post();
        before = after;
      }
    }
  }

  /** An automaton that reads only the subject, as a graph whose labels are the digits. */
  private record Digits(Automaton automaton, int base) implements Walks<Long> {
    @Override
    public Long start() {
      return 0L;
    }

    @Override
    public void arcs(Long state, int position, ObjIntConsumer<Long> targetAndDigit) {
      for (int digit = 0; digit < base; digit++) {
        long next = automaton.nextAt(position, state, digit, digit, 0);
        if (next != Automaton.DEAD) {
          targetAndDigit.accept(next, digit);
        }
      }
    }

    @Override
    public long cost(Long state, int position) {
      return base;
    }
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
