package org.permutiple.solve.count.join;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.math.Numeral;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Tallies;

/**
 * Counts or tallies the classes of given digits by finding each in two {@link Halves}. The BEST
 * theorem gives its size. The table is small, whatever the problem. Summaries need it, and so do
 * the pandigital counts of bases 17 to 20, where n is small. A summary of open digits takes each
 * multiset of them in turn.
 */
public final class JoinCount implements Algorithm {
  /** Open digits: Choco is done sooner below so many nodes, or so many for each set of digits. */
  private static final double FEW_NODES = 200_000;

  private static final double NODES_PER_SET = 10;
  private static final int SET_WORK = 5_000;

  @Override
  public EngineKind engine() {
    return EngineKind.JOIN;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.GIVEN);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return condition.scope() == Condition.Scope.SUPPLY;
  }

  @Override
  public boolean serves(Goal goal) {
    return goal == Goal.COUNT || goal == Goal.SUMMARY;
  }

  @Override
  public Optional<String> refusal(Goal goal, Problem problem) {
    // Any multiset of so many open digits fits if that of zeros alone does.
    return Algorithm.super
        .refusal(goal, problem)
        .or(
            () ->
                Algorithm.unless(
                    Halves.fit(
                        goal == Goal.SUMMARY && problem.digits() == null
                            ? problem.given(
                                Numeral.fromPositions(problem.base(), new int[problem.length()]))
                            : problem),
                    "it takes 4 to 63 given digits that do not repeat very often, or for a summary"
                        + " 4 to 17 open ones, in a base up to 64"));
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return Formulation.leansOn(
        problem, Shortcut.BEST_FORMULA, Shortcut.REFLECTION, Shortcut.HALVES);
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    String why = "the digits split every class into two halves that can be looked up";
    if (problem.digits() == null) {
      double sets = estimate.digitSets() / problem.digitSumStep();
      // With fewer digits than the base, most sets have no class, and Choco was measured faster.
      return problem.length() >= problem.base()
              && estimate.classNodes() > Math.max(FEW_NODES, sets * NODES_PER_SET)
          ? new Cost(Cost.Standing.CERTAIN, "each set of digits has several classes")
          : Cost.BY_NAME;
    }
    return goal == Goal.SUMMARY
        ? new Cost(Cost.Standing.CERTAIN, why)
        : Cost.estimated(Halves.work(problem, estimate), why);
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    return tally(problem, false, effort).map((tallies, unused) -> tallies.members());
  }

  @Override
  public Optional<Split<Tallies>> tally(Problem problem, SearchBudget effort) {
    return Optional.of(
        problem.digits() == null
            ? new Split<>(DigitCounts.parts(problem), (part, local) -> ofSets(problem, part, local))
            : tally(problem, true, effort));
  }

  /** Open digits are tallied one multiset at a time. */
  private static Tallies ofSets(Problem open, Part part, SearchBudget effort) {
    SearchBudget whole = effort.cut(Cut.AtDepth.WHOLE);
    NodeCounter meter = NodeCounter.ofLookAhead(effort, SET_WORK);
    Tallies all = new Tallies();
    DigitCounts.each(
        open,
        part,
        given -> {
          meter.node();
          all.add(tally(given, true, whole).solve(0, whole));
        });
    return all;
  }

  private static Split<Tallies> tally(Problem problem, boolean byCycles, SearchBudget effort) {
    if (Formulation.isRefuted(problem)) {
      return Split.whole(unused -> new Tallies());
    }
    List<Part> parts =
        Split.deepen(
            Halves.wantedParts(problem),
            problem.length() / 2 + 1,
            effort,
            depth -> prefixes(problem, depth, effort));
    Halves halves = new Halves(problem, parts, effort);
    return new Split<>(
        Mirror.halved(problem, parts),
        (part, local) -> {
          ChosenClass chosen = new ChosenClass(problem, halves.digits(), local);
          halves
              .completions(
                  carries -> {
                    if (chosen.choose(carries)) {
                      chosen.tally(part.mirrored(), byCycles);
                    }
                  },
                  local)
              .accept(part.toArray());
          return chosen.tallies();
        });
  }

  private static List<Part> prefixes(Problem problem, int depth, SearchBudget effort) {
    List<Part> parts = new ArrayList<>();
    new CarryChoices(problem, Mirror.inwards(problem), 0, depth, depth, effort) {
      @Override
      void reached(long key, long stock) {
        if (parts.size() <= Split.MOST_PARTS) {
          parts.add(Part.of(Arrays.copyOf(carries, depth)));
        }
      }
    }.visit();
    return parts;
  }
}
