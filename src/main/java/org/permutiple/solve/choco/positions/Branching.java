package org.permutiple.solve.choco.positions;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.problem.Problem;
import org.permutiple.support.notation.Text;

/** The order in which a search of the model picks its variables, and their values. */
public enum Branching {
  /** The digits from the leading one down, least first, so that the solutions ascend. */
  INPUT,
  /** The digits from the leading one down, greatest first, so that the solutions descend. */
  GREATEST_FIRST,
  /** The variable with the fewest values left. */
  FIRST_FAIL,
  /** The variable with few values left whose rules have often failed (dom/wdeg). */
  WEIGHTED;

  /** The branching with a name. */
  public static Branching named(String name) {
    return Stream.of(values())
        .filter(one -> one.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--search: there is no search "
                        + Text.quoted(name)
                        + "; choose from "
                        + List.of(values())));
  }

  /** The branching that meets a problem's solutions in the order in which they are wanted. */
  public static Branching inOrder(Problem problem) {
    return problem.direction() == Direction.ASCENDING ? INPUT : GREATEST_FIRST;
  }

  AbstractStrategy<IntVar> over(IntVar[] variables) {
    return switch (this) {
      case INPUT -> Search.inputOrderLBSearch(variables);
      case GREATEST_FIRST -> Search.inputOrderUBSearch(variables);
      case FIRST_FAIL -> Search.minDomLBSearch(variables);
      case WEIGHTED ->
          Search.intVarSearch(new DomOverWDeg<>(variables, 0), new IntDomainMin(), variables);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
