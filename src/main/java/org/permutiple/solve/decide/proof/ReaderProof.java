package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
public record ReaderProof(
    ReaderGraph start, Conditions followed, List<Assumption> assumed, List<ProofStep> steps) {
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
  public static Optional<ReaderProof> of(QueryCase thisCase, List<Ratio> set) {
    Conditions all = thisCase.query().conditions();
    List<List<Ratio>> sets = set.size() == 1 ? List.of() : set.stream().map(List::of).toList();
    Optional<ReaderProof> best =
        sets.stream()
            .flatMap(one -> shortest(thisCase, one, all, SMALL_GRAPH).stream())
            .min(Comparator.comparingLong(ReaderProof::size))
            .or(() -> shortest(thisCase, set, all, SMALL_GRAPH));
    Conditions kept = all;
    for (Condition condition : all.stream().count() > 1 ? all : Conditions.NONE) {
      Conditions fewer = kept.keeping(other -> !other.equals(condition));
      Optional<ReaderProof> without =
          shortest(
              thisCase,
              best.map(proof -> proof.start.columns().multipliers()).orElse(set),
              fewer,
              SMALL_GRAPH);
      if (without.isPresent()
          && without.get().steps.size()
              <= best.map(proof -> proof.steps.size()).orElse(Integer.MAX_VALUE)) {
        best = without;
        kept = fewer;
      }
    }
    return best.or(
        () ->
            started(thisCase, set, all, Way.GRAPH, LARGE_GRAPH)
                .flatMap(begun -> begun.finished(Prover.Style.SMALL)));
  }

  private static Optional<ReaderProof> shortest(
      QueryCase thisCase, List<Ratio> set, Conditions conditions, int most) {
    return Stream.of(Way.values())
        .flatMap(
            way ->
                started(thisCase, set, conditions, way, most)
                    .flatMap(begun -> begun.finished(Prover.Style.SMALL))
                    .stream())
        .findFirst();
  }

  /**
   * Whether the rows of a case's conditions refute one set of its multipliers, at its own length if
   * it has one.
   */
  public static Optional<ReaderProof> byRows(QueryCase thisCase, List<Ratio> set) {
    Alphabet first = new Alphabet(thisCase.base(), thisCase.query().side(), set.get(0));
    Conditions simple =
        thisCase
            .query()
            .conditions()
            .keeping(
                condition ->
                    condition.scope() == Condition.Scope.SUPPLY
                        || condition.row(first).isPresent());
    return simple.any(Condition.Scope.COLUMNS)
        ? started(thisCase, set, simple, Way.ROWS, SMALL_GRAPH)
            .flatMap(begun -> begun.finished(Prover.Style.SMALL))
        : Optional.empty();
  }

  /** The graph and the assumptions, with no step yet; nothing if even the carries are too many. */
  public static Optional<ReaderProof> started(
      QueryCase thisCase, List<Ratio> set, Conditions conditions, Way way, int most) {
    Query query = thisCase.query();
    Function<Condition, List<Assumption>> rows =
        condition ->
            IntStream.range(0, set.size())
                .boxed()
                .flatMap(
                    i ->
                        condition
                            .row(new Alphabet(thisCase.base(), query.side(), set.get(i)))
                            .map(row -> new Assumption(row, i))
                            .stream())
                .toList();
    // With a length, distinct digits would have a state for each set of them.
    Conditions wanted =
        conditions.keeping(
            condition ->
                (way == Way.GRAPH || rows.apply(condition).isEmpty())
                    && (condition.scope() != Condition.Scope.SUPPLY
                        || barsDigits(condition, thisCase.base())));
    return ConditionGraph.of(thisCase.of(query.with(query.leadingZeros(), wanted)), set, most)
        .map(
            graph -> {
              List<Assumption> assumed =
                  new ArrayList<>(
                      conditions.stream()
                          .filter(
                              condition -> graph.conditions().stream().noneMatch(condition::equals))
                          .flatMap(condition -> rows.apply(condition).stream())
                          .toList());
              if (!assumed.isEmpty()) {
                thisCase.length().ifPresent(length -> assumed.add(Assumption.ofLength(length)));
              }
              boolean plain =
                  graph.conditions().stream()
                      .allMatch(condition -> condition.scope() == Condition.Scope.SUPPLY);
              return new ReaderProof(
                  new ReaderGraph(graph.graph(), plain), graph.conditions(), assumed, List.of());
            });
  }

  private static boolean barsDigits(Condition condition, int base) {
    return IntStream.of(Conditions.NONE.and(condition).supply(base, 1)).anyMatch(room -> room == 0);
  }

  /** The graph in which a reversal is built from both ends. */
  public static Optional<ReaderProof> forReversals(
      QueryCase thisCase, List<Ratio> set, Conditions conditions) {
    return started(thisCase, set, conditions, Way.GRAPH, LARGE_GRAPH);
  }

  private Optional<ReaderProof> finished(Prover.Style style) {
    return new Prover(this, style).finished();
  }

  public ReaderProof with(List<Assumption> assumptions, List<ProofStep> found) {
    return new ReaderProof(start, followed, assumptions, List.copyOf(found));
  }

  /** A proof of the same that only counts digits and carries, if there is a short one. */
  public Optional<ReaderProof> byCounts() {
    return CountSearch.suits(start)
        ? with(List.of(), List.of()).finished(Prover.Style.COUNTS)
        : Optional.empty();
  }

  /** Its steps, and among equally many the rows of their tables. */
  private long size() {
    return ((long) steps.size() << Integer.SIZE)
        + steps.stream().mapToLong(step -> step.left().size()).sum();
  }
}
