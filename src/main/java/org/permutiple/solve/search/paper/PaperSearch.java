package org.permutiple.solve.search.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.search.descent.BacktrackSearch;
import org.permutiple.solve.sieve.Members;

/**
 * Holt's hand method, from a known permutiple: Corollary 14 gives the candidate base permutations,
 * Theorem 1 a first member of each, and Corollary 12 the rest of its class. {@code compare} sets it
 * beside the model.
 *
 * <p>It finds the permutiples whose carries move with their digits. That is all of them where n is
 * 2 or divides b; elsewhere it may miss some.
 *
 * <p>Where no digits are given, it starts from the least permutiple of each set of digits. Those
 * are handed to it, as the known example is in the paper, so the search for them counts no node.
 */
public final class PaperSearch implements Algorithm {
  private static final int CANDIDATE_WORK = 200;

  @Override
  public EngineKind engine() {
    return EngineKind.PAPER;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.GIVEN, Trait.BETA, Trait.EXCLUDED, Trait.BY_PRODUCT);
  }

  @Override
  public Optional<String> refusal(Problem problem) {

    return problem.digits() != null && known(problem).isEmpty()
        ? Optional.of(
            "it needs --digits to be a known permutiple with multiplier " + problem.multiplier())
        : Optional.empty();
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return Cost.BY_NAME;
  }

  private static Optional<Permutiple> known(Problem problem) {
    return Permutiple.ofProduct(problem.givenDigits(), problem.multiplier());
  }

  /** The permutiple that the method starts from, for the digits of a solution. */
  public static Permutiple start(Problem problem, Numeral digits, SearchBudget effort) {
    if (problem.digits() != null) {
      return known(problem).orElseThrow();
    }
    return permutiple(
        problem, everyPermutiple(problem.given(digits), effort).first().orElseThrow());
  }

  /**
   * The permutiples of a problem's digits and length, ascending, whatever its other conditions say.
   */
  private static Cursor everyPermutiple(Problem problem, SearchBudget effort) {
    Problem plain =
        problem
            .with(List.of(problem.ratio()), List.of())
            .under(
                problem
                    .conditions()
                    .keeping(condition -> condition.scope() == Condition.Scope.SUPPLY));
    SearchBudget uncounted = effort.withoutNodes().onOneThread();
    return Split.chain(new BacktrackSearch().rows(plain, uncounted), uncounted);
  }

  private static Permutiple permutiple(Problem problem, int[] subject) {
    return Verifier.of(problem.with(List.of(problem.ratio()), List.of()).under(Conditions.NONE))
        .confirm(subject)
        .solution(rows -> rows.get(0).permutiple().orElseThrow());
  }

  /** The permutiples that it starts from, one for each set of digits. */
  public static Collection<Permutiple> starts(Problem problem, SearchBudget effort) {
    if (problem.digits() != null) {
      return known(problem).stream().toList();
    }
    Map<Numeral, Permutiple> least = new LinkedHashMap<>();
    try (Cursor all = everyPermutiple(problem, effort)) {
      while (all.next()) {
        Numeral sorted =
            Numeral.fromPositions(problem.base(), IntStream.of(all.digits()).sorted().toArray());
        least.computeIfAbsent(sorted, unused -> permutiple(problem, all.digits()));
      }
    }
    return least.values();
  }

  @Override
  public boolean isComplete(Problem problem) {
    return Candidates.reachAll(problem.base(), problem.multiplier());
  }

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, SearchBudget effort) {
    return Optional.of(Split.whole(local -> search(problem, local).iterator()));
  }

  private static List<ColumnBag> search(Problem problem, SearchBudget effort) {
    List<ColumnBag> classes = new ArrayList<>();

    NodeCounter meter = new NodeCounter(effort, CANDIDATE_WORK);
    for (Permutiple start : starts(problem, effort)) {
      Candidates candidates = Candidates.keepingCarries(start, meter::node);
      while (candidates.hasNext()) {
        ConjugacyClass candidate = candidates.next();
        ColumnBag bag = ColumnBag.of(candidate).orElseThrow().numberedBy(problem.classColumns());
        if (problem.givenClass().orElse(candidate).equals(candidate)
            && Members.isKept(problem, bag)) {
          classes.add(bag);
        } else {
          meter.deadEnd();
        }
      }
    }
    meter.flush();
    return classes;
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    return Members.split(problem, search(problem, effort), false, 1, effort);
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return EnumSet.of(Shortcut.BEST_FORMULA);
  }
}
