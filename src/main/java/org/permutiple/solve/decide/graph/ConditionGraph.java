package org.permutiple.solve.decide.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Product;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;

/**
 * The graph of some multipliers under as many conditions as keep it small. Leaving a condition out
 * only adds walks, so it can only lose a "none".
 *
 * @param graph the graph
 * @param conditions those that it follows, or looser forms of them
 * @param leftOut those that it does not follow in full
 * @param crowded whether one of those has an automaton, and was left out for its size
 */
public record ConditionGraph(
    Graph graph, Conditions conditions, List<Condition> leftOut, boolean crowded) {
  /**
   * The graph of a case's conditions within so many steps; nothing if even the carries take more.
   */
  public static Optional<ConditionGraph> of(
      QueryCase thisCase, List<Ratio> multipliers, long most) {
    Query query = thisCase.query();
    // Each carry is a node, so too many need not even be numbered.
    if (!Columns.fit(thisCase.base(), multipliers, query.side())
        || multipliers.stream().anyMatch(n -> n.numerator().longValue() > most)) {
      return Optional.empty();
    }
    Columns columns = new Columns(thisCase.base(), multipliers, query.side());
    int[] supply = query.conditions().supply(thisCase.base(), 1);
    Function<Conditions, Optional<Product>> product =
        some -> some.product(columns, supply, query.leadingZeros());
    Function<Conditions, Optional<Graph>> graphOf =
        some -> product.apply(some).flatMap(walks -> Graph.of(walks, most));
    Conditions regular =
        query
            .conditions()
            .keeping(condition -> product.apply(Conditions.NONE.and(condition)).isPresent());
    Optional<Graph> graph = graphOf.apply(regular);
    boolean crowded = graph.isEmpty();
    Conditions held = crowded ? Conditions.NONE : regular;
    graph = crowded ? graphOf.apply(held) : graph;
    // Each condition that is missing is added in its strongest form that fits. One with no
    // automaton may still imply one that has.
    List<Condition> missing =
        Stream.concat(
                crowded ? regular.stream() : Stream.empty(),
                query.conditions().stream().filter(any -> regular.stream().noneMatch(any::equals)))
            .toList();
    for (Condition condition : graph.isEmpty() ? List.<Condition>of() : missing) {
      for (Condition form : forms(condition, thisCase.base())) {
        Optional<Graph> larger = graphOf.apply(held.and(form));
        if (larger.isPresent()) {
          graph = larger;
          held = held.and(form);
          break;
        }
      }
    }
    Conditions followed = held;
    List<Condition> leftOut =
        query.conditions().stream()
            .filter(condition -> followed.stream().noneMatch(condition::equals))
            .toList();
    return graph.map(known -> new ConditionGraph(known, followed, leftOut, crowded));
  }

  /** A condition, and then each looser form that a graph may follow in its place. */
  public static List<Condition> forms(Condition condition, int base) {
    return Stream.concat(Stream.of(condition), condition.looser(base).stream()).toList();
  }
}
