package org.permutiple.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Cursor;
import org.permutiple.math.EulerCircuit;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Members;
import org.permutiple.question.Meter;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;
import org.permutiple.theory.Candidates;

/**
 * Holt's hand method, from a known permutiple: Corollary 14 gives the candidate base permutations,
 * Theorem 1 a first member of each, and Corollary 12 the rest of its class.
 *
 * <p>It finds the permutiples whose carries move with their digits. By Theorem 16 that is all of
 * them where n divides b; elsewhere it may miss some.
 */
public final class PaperEngine implements Engine {
  @Override
  public String name() {
    return "paper";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.isJoint()) {
      return Optional.of("it takes one multiplier at a time");
    }
    return problem.digits() == null || known(problem).isEmpty()
        ? Optional.of(
            "it needs --digits to be a known permutiple with multiplier " + problem.multiplier())
        : Optional.empty();
  }

  private static Optional<Permutiple> known(Problem problem) {
    return Permutiple.ofProduct(problem.givenDigits(), problem.multiplier());
  }

  @Override
  public boolean isComplete(Problem problem) {
    return problem.base() % problem.multiplier() == 0;
  }

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, Effort effort) {
    return Optional.of(Split.whole(local -> search(problem, local).iterator()));
  }

  private static List<ColumnBag> search(Problem problem, Effort effort) {
    List<ColumnBag> classes = new ArrayList<>();

    Meter meter = new Meter(effort);
    Candidates candidates = Candidates.keepingCarries(known(problem).orElseThrow(), meter::node);
    while (candidates.hasNext()) {
      ConjugacyClass candidate = candidates.next();
      ColumnBag bag = ColumnBag.of(candidate).orElseThrow();
      if (problem.givenClass().orElse(candidate).equals(candidate)
          && EulerCircuit.anyMember(bag, problem.leadingZeros()).isPresent()) {
        classes.add(bag);
      } else {
        meter.deadEnd();
      }
    }
    meter.flush();
    return classes;
  }

  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
    return Members.split(problem, search(problem, effort), 1, effort);
  }
}
