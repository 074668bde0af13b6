package org.permutiple.solve.count.circuit;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.PerProblem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;

/**
 * Counts where n divides b, by the formula of {@link SingleCircuit}: once for given digits, and for
 * open ones summed over the multisets of digits that balance its graph. {@code count -n 2 --length
 * 100} needs it.
 */
public final class SingleCircuitCount implements Algorithm {
  private static final int TERM_WORK = 4_000;

  /** The sum recurs once for each. Far fewer already give more terms than could be added. */
  private static final int MOST_KINDS = 500;

  private static final PerProblem<Optional<Ends>> ENDS = new PerProblem<>(Ends::of);

  @Override
  public EngineKind engine() {
    return EngineKind.CIRCUIT;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.GIVEN, Trait.BY_PRODUCT);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return condition.scope() == Condition.Scope.SUPPLY
        || (SingleCircuit.applies(problem.base(), problem.ratio()) && ENDS.of(problem).isPresent());
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.digits() == null && Math.min(problem.base(), problem.length()) > MOST_KINDS) {
      return Optional.of("its sum takes at most " + MOST_KINDS + " different open digits");
    }
    return Algorithm.unless(
        SingleCircuit.applies(problem.base(), problem.ratio()),
        "it needs a multiplier that divides the base");
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    String why = "n divides b, so the digits make one graph, whose Euler circuits a formula counts";
    int terms = problem.isPlain() ? 1 : ENDS.of(problem).orElseThrow().size();
    return problem.digits() == null
        ? Cost.estimated(estimate.circuits() * terms * Cost.CHOCO_NODE, why)
        : Cost.favoured(problem.ruledOutByDigitSum().isEmpty(), why);
  }

  /** For open digits, a part fixes how often the first digit of {@link BalancedDigits} occurs. */
  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    Columns columns = problem.columns();
    Optional<Ends> ends = problem.isPlain() ? Optional.empty() : ENDS.of(problem);
    BiFunction<SingleCircuit, int[], BigInteger> term =
        (graph, counts) ->
            ends.isPresent()
                ? ends.get().count(graph, columns, counts)
                : term(problem, graph, counts);
    long work = (long) TERM_WORK * ends.map(Ends::size).orElse(1);
    if (problem.digits() != null) {
      return Split.whole(local -> term.apply(graph(problem, local), problem.supply()));
    }
    return new Split<>(
        IntStream.rangeClosed(0, problem.length()).mapToObj(Part::of).toList(),
        (part, local) -> {
          SingleCircuit graph = graph(problem, local);
          Sum sum = new Sum();
          new BalancedDigits(problem, graph, local)
              .forEach(
                  part.choices().get(0),
                  counts -> {
                    local.spend(work);
                    sum.add(term.apply(graph, counts));
                  });
          return sum.value();
        });
  }

  private static SingleCircuit graph(Problem problem, SearchBudget effort) {
    return new SingleCircuit(problem.base(), problem.multiplier(), effort::poll);
  }

  /** A product that starts with 0 is the column (0,0) before a permutiple of the other digits. */
  private static BigInteger term(Problem problem, SingleCircuit graph, int[] counts) {
    BigInteger count = graph.count(counts, problem.leadingZeros());
    if (!problem.leadingZeros() || problem.frame().subjectMayStartWithZero() || counts[0] == 0) {
      return count;
    }
    int[] others = counts.clone();
    others[0]--;
    return count.subtract(problem.length() == 1 ? BigInteger.ONE : graph.count(others, true));
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return EnumSet.of(Shortcut.BEST_FORMULA, Shortcut.SINGLE_GRAPH);
  }
}
