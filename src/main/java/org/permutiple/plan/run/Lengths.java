package org.permutiple.plan.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.condition.Frame;
import org.permutiple.limits.Limits;
import org.permutiple.math.Reason;
import org.permutiple.plan.choose.EngineKind;
import org.permutiple.problem.Problem;
import org.permutiple.query.Query;
import org.permutiple.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.theory.sigma.EveryLength;

/**
 * The lengths to search for a case.
 *
 * @param first the least
 * @param last the greatest
 * @param all whether no other length can hold an answer
 * @param proof why no length does, where that is proved
 * @param limited whether the greatest is a limit of the tool, and not --max-length
 */
public record Lengths(
    int first, int last, boolean all, Optional<Reason.NoLength> proof, boolean limited) {
  /** The lengths of a case that must be searched whole. */
  public static Lengths bounded(QueryCase thisCase) {
    thisCase.query().requireBounded();
    return between(thisCase.shortest(), thisCase.longest().getAsInt());
  }

  /** Just these. */
  public static Lengths between(int first, int last) {
    return new Lengths(first, last, true, Optional.empty(), false);
  }

  /** The lengths of a case, up to the settings' greatest if the case has no bound. */
  public static Lengths of(QueryCase thisCase, Run run) {
    if (thisCase.longest().isPresent()) {
      return bounded(thisCase);
    }
    int first = thisCase.shortest();
    Query query = thisCase.query();
    List<EveryLength> decided =
        thisCase.multipliers().stream()
            .flatMap(
                n ->
                    EveryLength.of(
                        new Frame(
                            thisCase.base(),
                            thisCase.shortest(),
                            query.side(),
                            query.leadingZeros()),
                        n,
                        query.conditions(),
                        run.effort()::poll)
                        .stream())
            .toList();
    if (!decided.isEmpty() && decided.size() == thisCase.multipliers().size()) {
      int[] shortest =
          decided.stream().flatMapToInt(one -> one.shortest().stream()).sorted().toArray();
      int needed = query.quorum().least(decided.size());
      if (shortest.length < needed) {
        run.credit(new Method(EngineKind.AUTOMATON.toString(), "", true));
        long states = decided.stream().mapToLong(EveryLength::states).sum();
        return new Lengths(
            1, 0, true, Optional.of(new Reason.NoLength(decided.get(0).method(), states)), false);
      }
      first = Math.max(first, shortest[needed - 1]);
    }
    int limit = Limits.OPEN_DIGITS;
    if (query.triesEvery()) {
      boolean reversal = query.sigma().isReversal();
      limit =
          (int)
              ((reversal ? Limits.REVERSAL_EXPONENT : Math.log10((double) Limits.SCANNED))
                  / Math.log10(thisCase.base()));
    }
    int wanted = Math.max(first, run.settings().maxLength());
    return new Lengths(first, Math.min(limit, wanted), false, Optional.empty(), limit <= wanted);
  }

  /** The problems of a case at these lengths. */
  public Stream<Problem> problems(QueryCase thisCase) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .flatMap(length -> thisCase.problems(length).stream());
  }

  /** Says how far a search looked that has not looked everywhere. */
  public String shortfall() {
    return first > last
        ? "no example has fewer than " + first + " digits, which is past the limit of " + last
        : "looked at every length up to "
            + last
            + " digits"
            + (limited ? ", which is the limit" : "; raise --max-length to look further");
  }
}
