package org.permutiple.condition.choco;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Frame;
import org.permutiple.condition.Row;
import org.permutiple.condition.Unrolled;
import org.permutiple.math.Ratio;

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

  /** Posts a condition's automaton as one table a position; without a small one, its definition. */
  public void postTables(Condition condition) {
    List<int[]> letters = Unrolled.letters(condition, frame, multiplier);
    List<List<int[]>> layers =
        condition
            .automaton(frame, multiplier)
            .flatMap(automaton -> Unrolled.steps(automaton, frame.length(), letters))
            .orElse(null);
    if (layers == null) {
      postDefinition(condition);
    } else if (layers.get(0).isEmpty()) {
      model.falseConstraint().post();
    } else {
      IntVar before = model.intVar(0);
      for (int j = frame.length() - 1; j >= 0; j--) {
        IntVar after =
            model.intVar(
                0, layers.get(j).stream().mapToInt(step -> step[2]).max().orElseThrow(), false);
        IntVar[] read =
            condition.readsSubjectOnly()
                ? new IntVar[] {subject()[j]}
                : new IntVar[] {p[j], q[j], c[j]};
        Tuples tuples = new Tuples(true);
        for (int[] step : layers.get(j)) {
          tuples.add(
              IntStream.concat(
                      IntStream.of(step[0], step[2]),
                      Arrays.stream(letters.get(step[1]), 0, read.length))
                  .toArray());
        }
        model
            .table(
                Stream.concat(Stream.of(before, after), Stream.of(read)).toArray(IntVar[]::new),
                tuples)
            .post();
        before = after;
      }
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
