package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.solve.decide.graph.ConditionGraph;

/**
 * A proof that some multipliers have no permutiple under some conditions, or the start of one.
 *
 * @param start the graph that it starts from
 * @param followed the conditions that the graph follows
 * @param assumed the conditions that are rows of the balance
 * @param steps the steps
 */
public record NoneProof(
    ProofGraph start, Conditions followed, List<Assumption> assumed, List<ProofStep> steps) {
  /**
   * The steps that building a graph may take: for one that only might give a shorter proof, and for
   * the last resort. Settling the one takes some tens of milliseconds, and the other about a
   * second.
   */
  public static final int SMALL_GRAPH = 20_000;

  public static final int LARGE_GRAPH = 400_000;

  /** How a proof takes its conditions. */
  public enum Way {
    /** As rows wherever they are. */
    ROWS,
    /** In the graph wherever they can be. */
    GRAPH
  }

  /**
   * The shortest proof found for one set of a case's multipliers. It tries each multiplier alone,
   * and does without each condition that it can.
   */
  public static Optional<NoneProof> of(QueryCase thisCase, List<Ratio> set) {
    Conditions all = thisCase.query().conditions();
    List<List<Ratio>> sets = set.size() == 1 ? List.of() : set.stream().map(List::of).toList();
    Optional<NoneProof> best =
        sets.stream()
            .flatMap(one -> shortest(thisCase, one, all).stream())
            .min(Comparator.comparingInt(proof -> proof.steps.size()))
            .or(() -> shortest(thisCase, set, all));
    Conditions kept = all;
    for (Condition condition : all.stream().count() > 1 ? all : Conditions.NONE) {
      Conditions fewer = kept.keeping(other -> !other.equals(condition));
      List<Ratio> used = best.map(proof -> proof.start.columns().multipliers()).orElse(set);
      int steps = best.map(proof -> proof.steps.size()).orElse(Integer.MAX_VALUE);
      Optional<NoneProof> without = shortest(thisCase, used, fewer);
      if (without.isPresent() && without.get().steps.size() <= steps) {
        best = without;
        kept = fewer;
      }
    }
    return best.or(() -> found(thisCase, set, all, Way.GRAPH, LARGE_GRAPH));
  }

  private static Optional<NoneProof> shortest(
      QueryCase thisCase, List<Ratio> set, Conditions conditions) {
    return found(thisCase, set, conditions, Way.ROWS, SMALL_GRAPH)
        .or(() -> found(thisCase, set, conditions, Way.GRAPH, SMALL_GRAPH));
  }

  private static Optional<NoneProof> found(
      QueryCase thisCase, List<Ratio> set, Conditions conditions, Way way, int most) {
    return started(thisCase, set, conditions, way, most)
        .flatMap(start -> new Prover(start, Prover.Style.STRONG).finished());
  }

  /**
   * Whether the rows of a case's conditions refute one set of its multipliers, at its own length if
   * it has one.
   */
  public static Optional<NoneProof> byRows(QueryCase thisCase, List<Ratio> set) {
    Predicate<Condition> isSimple =
        condition ->
            condition.scope() == Condition.Scope.SUPPLY
                || !rows(thisCase, set, condition).isEmpty();
    Conditions simple = thisCase.query().conditions().keeping(isSimple);
    return simple.any(Condition.Scope.COLUMNS)
        ? found(thisCase, set, simple, Way.ROWS, SMALL_GRAPH)
        : Optional.empty();
  }

  /** The graph and the assumptions, with no step yet; nothing if even the carries are too many. */
  public static Optional<NoneProof> started(
      QueryCase thisCase, List<Ratio> set, Conditions conditions, Way way, int most) {
    Query query = thisCase.query();
    // With a length, distinct digits would have a state for each set of them.
    Conditions wanted =
        conditions.keeping(
            condition ->
                (way == Way.GRAPH || rows(thisCase, set, condition).isEmpty())
                    && (condition.scope() != Condition.Scope.SUPPLY
                        || barsDigits(condition, thisCase.base())));
    ConditionGraph graph =
        ConditionGraph.of(thisCase.of(query.with(query.leadingZeros(), wanted)), set, most)
            .orElse(null);
    if (graph == null) {
      return Optional.empty();
    }
    List<Assumption> assumed = new ArrayList<>();
    for (Condition condition : ConditionGraph.beyond(graph.conditions(), conditions)) {
      assumed.addAll(rows(thisCase, set, condition));
    }
    if (!assumed.isEmpty()) {
      thisCase.length().ifPresent(length -> assumed.add(Assumption.ofLength(length)));
    }
    boolean plain =
        graph.conditions().stream()
            .allMatch(condition -> condition.scope() == Condition.Scope.SUPPLY);
    return Optional.of(
        new NoneProof(
            new ProofGraph(graph.graph(), plain), graph.conditions(), assumed, List.of()));
  }

  /** A condition as a row for each multiplier; none if it is no sum over the columns. */
  private static List<Assumption> rows(QueryCase thisCase, List<Ratio> set, Condition condition) {
    List<Assumption> rows = new ArrayList<>();
    for (Ratio n : set) {
      condition
          .row(new Alphabet(thisCase.base(), thisCase.query().side(), n))
          .ifPresent(row -> rows.add(new Assumption(row, set.indexOf(n))));
    }
    return rows;
  }

  private static boolean barsDigits(Condition condition, int base) {
    return IntStream.of(Conditions.NONE.and(condition).supply(base, 1)).anyMatch(room -> room == 0);
  }

  public NoneProof with(List<Assumption> assumptions, List<ProofStep> found) {
    return new NoneProof(start, followed, assumptions, List.copyOf(found));
  }

  /** A proof of the same that only counts digits and carries, if there is a short one. */
  public Optional<NoneProof> byCounts() {
    return start.plain() && start.columns().multipliers().size() == 1
        ? new Prover(with(List.of(), List.of()), Prover.Style.COUNTS).finished()
        : Optional.empty();
  }
}
