package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Row;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.prose.Sentence;

/**
 * A side condition. It is checked on the true multiplications that the values left allow, from the
 * leading column down; so a step may say less than this check could prove, but never more.
 */
final class ConditionFact implements Fact {
  /** A check that needs more steps than this gives up, and the deduction is not made. */
  private static final int MOST_STEPS = 20_000;

  private final Unknowns unknowns;
  private final int multiplier;
  private final Condition condition;
  private final Ratio n;
  private final Optional<Automaton> automaton;

  ConditionFact(Unknowns unknowns, int multiplier, Condition condition) {
    this.unknowns = unknowns;
    this.multiplier = multiplier;
    this.condition = condition;
    n = unknowns.problem.multipliers().get(multiplier);
    automaton = condition.automaton(unknowns.problem.frame().alphabet(n));
  }

  @Override
  public int[] scope() {
    return condition.readsSubjectOnly()
        ? IntStream.of(unknowns.subject()).distinct().toArray()
        : Stream.of(Unknowns.Line.values())
            .flatMapToInt(line -> IntStream.of(unknowns.line(multiplier, line)))
            .distinct()
            .toArray();
  }

  @Override
  public boolean canHold(long[] state) {
    return new Search(state).continues(unknowns.problem.length() - 1, 0, 0);
  }

  /**
   * One look for a row that meets the condition. A condition on the subject alone needs no true
   * multiplication.
   */
  private final class Search {
    private final long[] state;
    private final Row row =
        new Row(
            unknowns.problem.frame(),
            new int[unknowns.problem.length()],
            n,
            new int[unknowns.problem.length()]);
    private final Set<List<Long>> seen = new HashSet<>();
    private int steps;

    Search(long[] state) {
      this.state = state;
    }

    boolean continues(int j, long out, long memory) {
      if (j < 0) {
        return automaton.isPresent() || condition.holds(row);
      }
      if (automaton.isPresent() && !seen.add(List.of((long) j, out, memory))) {
        return false;
      }
      for (int[] column : columns(j, out)) {
        row.product()[j] = column[0];
        row.multiplicand()[j] = column[1];
        long next =
            automaton.map(own -> own.nextAt(j, memory, column[0], column[1], column[2])).orElse(0L);
        if (++steps > MOST_STEPS || (next != Automaton.DEAD && continues(j - 1, column[2], next))) {
          return true;
        }
      }
      return false;
    }

    /** Each as {p, q, carry in}. */
    private List<int[]> columns(int j, long out) {
      if (condition.readsSubjectOnly()) {
        int unknown = unknowns.subject()[j];
        return unknowns.values(unknown, state[unknown]).stream()
            .map(digit -> new int[] {digit, digit, 0})
            .toList();
      }
      return new ColumnFact(unknowns, multiplier, j)
          .fits(state).stream()
              .filter(fit -> fit.out() == out)
              .map(fit -> new int[] {fit.p(), fit.q(), fit.in()})
              .toList();
    }
  }

  @Override
  public double effort() {
    return 1.5;
  }

  @Override
  public Sentence why(long[] known, int[] narrowed) {
    return say("{}.", Words.demand(unknowns.query, List.of(condition)).capital())
        .then(Knowledge.sentence(Knowledge.premises(unknowns, known, scope())));
  }
}
