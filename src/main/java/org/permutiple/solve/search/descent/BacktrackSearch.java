package org.permutiple.solve.search.descent;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;

/**
 * Walks the {@link Descent} with no solver and no relaxation, and so in almost no memory. It is the
 * hand-pruned rival in the lesson's {@code compare}, and lists A084687.
 */
public final class BacktrackSearch implements Algorithm {
  /** Nanoseconds for each of the {@link Estimate#prefixes}. */
  public static final double PREFIX = 50;

  private static final double NODES_PER_PART = 200_000;
  private static final int NODE_WORK = 80;

  @Override
  public EngineKind engine() {
    return EngineKind.BACKTRACK;
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return goal.isExample() || goal.wantsClasses()
        ? Cost.FALLBACK
        : Cost.estimated(
            estimate.prefixes(goal) * PREFIX,
            "long division visits fewer nodes than the classes need");
  }

  @Override
  public boolean keepsNotes(Problem problem) {
    return true;
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    List<Part> parts =
        Split.deepen(
            Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART),
            problem.length() - 1,
            effort,
            depth -> new Walk(problem, Part.WHOLE, depth, effort).parts());
    return new Split<>(parts, (part, local) -> new Walk(problem, part, problem.length(), local));
  }

  /** The prefixes of one depth below a part. */
  private static final class Walk implements Cursor {
    private final Descent descent;
    private final NodeCounter meter;
    private final int floor;
    private final int goal;
    private int from;

    Walk(Problem problem, Part part, int goal, SearchBudget effort) {
      descent = Descent.by(Set.of(Pruning.DIGITS_OWED), problem, effort);
      meter = new NodeCounter(effort, NODE_WORK + 4 * problem.base());
      part.choices().forEach(descent::push);
      floor = descent.depth();
      this.goal = goal;
    }

    List<Part> parts() {
      List<Part> parts = new ArrayList<>();
      while (parts.size() <= Split.MOST_PARTS && next()) {
        parts.add(Part.of(IntStream.range(0, goal).map(descent::step).toArray()));
      }
      return parts;
    }

    @Override
    public boolean next() {
      while (true) {
        int column = descent.depth() == goal ? -1 : descent.next(from);
        if (column >= 0) {
          meter.node();
          descent.push(column);
          from = 0;
          if (descent.depth() == goal) {
            return true;
          }
        } else if (descent.depth() == floor) {
          meter.flush();
          return false;
        } else {
          if (from == 0 && descent.depth() < goal) {
            meter.deadEnd();
          }
          from = descent.step(descent.depth() - 1) + 1;
          descent.pop();
        }
      }
    }

    @Override
    public int[] digits() {
      return descent.digits();
    }

    @Override
    public void close() {
      meter.flush();
    }
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return EnumSet.of(Shortcut.LEADING_DIGIT_SEARCH);
  }
}
