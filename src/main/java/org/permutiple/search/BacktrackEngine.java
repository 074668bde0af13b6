package org.permutiple.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Columns;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Estimate;
import org.permutiple.question.Meter;
import org.permutiple.question.Part;
import org.permutiple.question.Prefix;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;

/** Long division from the leading digit, pruned by the carries and by the digits left. */
public final class BacktrackEngine implements Engine {
  private static final double NODES_PER_PART = 200_000;

  @Override
  public String name() {
    return "backtrack";
  }

  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
    Columns columns = problem.columns();
    List<Part> parts =
        Split.deepen(
            Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART),
            problem.length() - 1,
            depth -> new Descent(problem, columns, Part.WHOLE, depth, effort).parts());
    return new Split<>(
        parts,
        (part, local) ->
            BitDescent.takes(problem)
                ? new BitDescent(problem, part, local)
                : new Descent(problem, columns, part, problem.length(), local));
  }

  /** The prefixes of one depth below a part, for any problem. */
  private static final class Descent implements Cursor {
    private final Prefix prefix;
    private final Meter meter;
    private final int floor;
    private final int goal;
    private int from;

    Descent(Problem problem, Columns columns, Part part, int goal, Effort effort) {
      prefix = new Prefix(problem, columns);
      meter = new Meter(effort);
      for (int column : part.choices()) {
        prefix.push(prefix.nextColumn(column));
      }
      floor = prefix.depth();
      this.goal = goal;
    }

    List<Part> parts() {
      List<Part> parts = new ArrayList<>();
      while (parts.size() <= Split.MOST_PARTS && next()) {
        parts.add(Part.of(IntStream.range(0, goal).map(prefix::column).toArray()));
      }
      return parts;
    }

    @Override
    public boolean next() {
      while (true) {
        int column = prefix.depth() == goal ? -1 : prefix.nextColumn(from);
        if (column >= 0) {
          meter.node();
          prefix.push(column);
          from = 0;
          if (prefix.depth() == goal) {
            return true;
          }
        } else if (prefix.depth() == floor) {
          meter.flush();
          return false;
        } else {
          if (from == 0 && prefix.depth() < goal) {
            meter.deadEnd();
          }
          from = prefix.pop() + 1;
        }
      }
    }

    @Override
    public int[] digits() {
      return prefix.digits();
    }

    @Override
    public void close() {
      meter.flush();
    }
  }
}
