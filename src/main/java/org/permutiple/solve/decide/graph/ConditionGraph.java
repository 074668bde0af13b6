package org.permutiple.solve.decide.graph;

import java.util.ArrayList;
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
    Graph graph = graphOf.apply(regular).orElse(null);
    boolean crowded = graph == null;
    Conditions held = crowded ? Conditions.NONE : regular;
    if (graph == null) {
      graph = graphOf.apply(held).orElse(null);
    }
    if (graph == null) {
      return Optional.empty();
    }
    // Each condition that is missing is added in its strongest form that fits. One with no
    // automaton may still imply one that has.
    List<Condition> missing = new ArrayList<>(beyond(held, regular));
    missing.addAll(beyond(regular, query.conditions()));
    for (Condition condition : missing) {
      for (Condition form : forms(condition, thisCase.base())) {
        Optional<Graph> larger = graphOf.apply(held.and(form));
        if (larger.isPresent()) {
          graph = larger.get();
          held = held.and(form);
          break;
        }
      }
    }
    return Optional.of(new ConditionGraph(graph, held, beyond(held, query.conditions()), crowded));
  }

  /** The conditions that are not among some. */
  public static List<Condition> beyond(Conditions some, Conditions all) {
    return all.stream().filter(condition -> some.stream().noneMatch(condition::equals)).toList();
  }

  /** A condition, and then each looser form that a graph may follow in its place. */
  public static List<Condition> forms(Condition condition, int base) {
    return Stream.concat(Stream.of(condition), condition.looser(base).stream()).toList();
  }
}
