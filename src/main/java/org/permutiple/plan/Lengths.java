package org.permutiple.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Reason;
import org.permutiple.question.Case;
import org.permutiple.question.Limits;
import org.permutiple.question.Method;
import org.permutiple.question.PermutationRule;
import org.permutiple.theory.Rotations;
import org.permutiple.theory.YoungGraph;

/**
 * The lengths to search for a case.
 *
 * @param first the least
 * @param last the greatest
 * @param all whether no other length can hold an answer
 * @param proof why no length does, where that is proved
 */
public record Lengths(int first, int last, boolean all, Optional<Reason.NoLength> proof) {
  /** The lengths of a case that must be searched whole. */
  public static Lengths bounded(Case subject) {
    subject.question().requireBounded();
    return new Lengths(subject.shortest(), subject.longest().getAsInt(), true, Optional.empty());
  }

  /** The lengths of a case, up to the settings' greatest if the case has no bound. */
  static Lengths of(Case subject, Run run) {
    if (subject.longest().isPresent()) {
      return bounded(subject);
    }
    int first = subject.shortest();
    PermutationRule sigma =
        subject.conditions().leadingZeros() ? null : subject.sigma().orElse(null);
    boolean reverse = PermutationRule.reverse().equals(sigma);
    boolean lastToFront = PermutationRule.rotation(-1).equals(sigma);
    if (reverse || lastToFront || PermutationRule.rotation(1).equals(sigma)) {
      long states = 0;
      List<Integer> shortest = new ArrayList<>();
      for (int n : subject.multipliers()) {
        run.effort.poll();
        YoungGraph graph = reverse ? new YoungGraph(subject.base(), n, run.effort::poll) : null;
        (graph != null
                ? graph.shortest()
                : new Rotations(subject.base(), n, lastToFront).shortest())
            .ifPresent(shortest::add);
        states += graph != null ? graph.size() : subject.base() - 1;
      }
      if (shortest.size() < subject.quorum().least(subject.multipliers().size())) {
        run.credit(new Method("automaton", "", true));
        return new Lengths(
            1,
            0,
            true,
            Optional.of(new Reason.NoLength(reverse ? "young-graph" : "fractions", states)));
      }
      first = Math.max(first, Collections.min(shortest));
    }
    int last = Math.min(Limits.OPEN_DIGITS, Math.max(first, run.settings.maxLength()));
    return new Lengths(first, last, false, Optional.empty());
  }

  /** Says how far a search looked that has not looked everywhere. */
  String shortfall() {
    return first > last
        ? "no example has fewer than "
            + first
            + " digits, which is past the limit of "
            + Limits.OPEN_DIGITS
        : "looked at every length up to " + last + " digits; raise --max-length to look further";
  }
}
