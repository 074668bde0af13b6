package org.permutiple.solve.search.paper;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.sieve.Members;

/**
 * Holt's hand method, from a known permutiple: Corollary 14 gives the candidate base permutations,
 * Theorem 1 a first member of each, and Corollary 12 the rest of its class. {@code compare} sets it
 * beside the model.
 *
 * <p>It finds the permutiples whose carries move with their digits. By Theorem 16 that is all of
 * them where n divides b; elsewhere it may miss some.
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

    return problem.digits() == null || known(problem).isEmpty()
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

  @Override
  public boolean isComplete(Problem problem) {
    return problem.base() % problem.multiplier() == 0;
  }

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, SearchBudget effort) {
    return Optional.of(Split.whole(local -> search(problem, local).iterator()));
  }

  private static List<ColumnBag> search(Problem problem, SearchBudget effort) {
    List<ColumnBag> classes = new ArrayList<>();

    NodeCounter meter = new NodeCounter(effort, CANDIDATE_WORK);
    Candidates candidates = Candidates.keepingCarries(known(problem).orElseThrow(), meter::node);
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
