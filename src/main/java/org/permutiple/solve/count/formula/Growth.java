package org.permutiple.solve.count.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Approximation;
import org.permutiple.question.Case;
import org.permutiple.question.Question;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;

/**
 * How counts grow with the length: which cases the formula of the {@link CarryChain} covers, and
 * its value for each.
 */
public final class Growth {
  private Growth() {}

  /** Why the formula does not cover a case, if it does not. */
  public static Optional<String> refusal(QueryCase thisCase) {
    Query query = thisCase.query();
    Optional<String> option =
        query.conditions().stream().map(condition -> "--" + condition.name()).findFirst();
    if (query.hasGivenDigits()) {
      option = Optional.of(query.pandigital() ? "--pandigital" : "--digits");
    } else if (query.isJoint()) {
      option = Optional.of(query.quorum().option());
    } else if (query.leadingZeros()) {
      option = Optional.of("--leading-zeros");
    } else if (!thisCase.multipliers().stream().allMatch(n -> n.isDigitOf(thisCase.base()))) {
      option = Optional.of(Trait.WIDE.words());
    }
    if (option.isPresent()) {
      return Optional.of(
          "--estimate does not go with "
              + option.get()
              + ": its formula is for one whole multiplier and open digits, with no condition");
    }
    if (thisCase.base() > Limits.ESTIMATED_BASE) {
      return Optional.of(
          "the base of an estimate is "
              + thisCase.base()
              + ", past the limit of "
              + Limits.ESTIMATED_BASE);
    }
    return thisCase.length().isPresent()
        ? Optional.empty()
        : Optional.of("--estimate needs --length");
  }

  /** Refuses a question that has a case which the formula does not cover. */
  public static void require(Query query) {
    for (QueryCase thisCase : query.cases()) {
      Optional<String> refusal = refusal(thisCase);
      if (refusal.isPresent()) {
        throw new BadInputException(refusal.get());
      }
    }
  }

  /** The formula's value for each case. */
  public static List<Approximation> of(Question question) {
    require(Query.of(question));
    Map<List<Integer>, CarryChain> chains = new HashMap<>();
    List<Approximation> all = new ArrayList<>();
    for (Case each : question.cases()) {
      StopCheck.poll();
      QueryCase thisCase = QueryCase.of(each);
      int base = thisCase.base();
      int multiplier = thisCase.multipliers().get(0).numerator().intValue();
      int length = thisCase.length().orElseThrow();
      all.add(
          chains
              .computeIfAbsent(
                  List.of(base, multiplier), unused -> new CarryChain(base, multiplier))
              .at(each, length));
    }
    return List.copyOf(all);
  }
}
