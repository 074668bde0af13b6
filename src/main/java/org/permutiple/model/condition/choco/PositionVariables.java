package org.permutiple.model.condition.choco;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Letters;
import org.permutiple.model.condition.Row;
import org.permutiple.model.graph.Trellis;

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

  /** Posts a condition: in its own way, or else as tables. */
  public void post(Condition condition) {
    if (condition instanceof Stated own) {
      own.post(this);
    } else {
      postTables(condition);
    }
  }

  /** Posts a condition's trellis as one table a position; without a small one, its definition. */
  public void postTables(Condition condition) {
    Letters letters = new Letters(condition, frame, multiplier);
    Trellis trellis = letters.trellis().orElse(null);
    if (trellis == null) {
      postDefinition(condition);
    } else if (trellis.isEmpty()) {
      model.falseConstraint().post();
    } else {
      IntVar before = model.intVar(0);
      for (int j = frame.length() - 1; j >= 0; j--) {
        IntVar after = model.intVar(0, trellis.nodes(j) - 1, false);
        IntVar[] read =
            condition.readsSubjectOnly()
                ? new IntVar[] {subject()[j]}
                : new IntVar[] {p[j], q[j], c[j]};
        IntVar[] step =
            Stream.concat(Stream.of(before, after), Stream.of(read)).toArray(IntVar[]::new);
        model.table(step, steps(trellis, j + 1, letters, read.length)).post();
        before = after;
      }
    }
  }

  /** The arcs of a layer as (source, target, and so many of p, q and c). */
  private static Tuples steps(Trellis trellis, int layer, Letters letters, int read) {
    Tuples tuples = new Tuples(true);
    for (int node = 0; node < trellis.nodes(layer); node++) {
      int[] arcs = trellis.arcs(layer, node);
      for (int a = 0; a < arcs.length; a += 2) {
        tuples.add(
            IntStream.concat(
                    IntStream.of(node, arcs[a + 1]),
                    Arrays.stream(letters.all().get(arcs[a]), 0, read))
                .toArray());
      }
    }
    return tuples;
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
