package org.permutiple.solve.count.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.StreamSupport;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.RotationBlocks;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.sigma.Rotations;
import org.permutiple.model.theory.sigma.YoungGraph;
import org.permutiple.question.Case;
import org.permutiple.question.Formula;
import org.permutiple.question.Question;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.Recurrence;

/**
 * The counts of a reversal or of a rotation, at every length. An automaton of s states counts them,
 * so they obey a recurrence of order at most s, and 2s counts determine it.
 */
public final class Formulas {
  private Formulas() {}

  /** Refuses, by name, a question that has no formula here. */
  public static void require(Query query) {
    boolean hasSigma = query.sigma().isReversal() || query.sigma().rotation().isPresent();
    refuseIf(!hasSigma, "needs --sigma to be reverse or one rotation, such as last-to-front");
    refuseIf(
        query.hasGivenDigits() || !query.lengths().isEmpty(),
        "is about every length, so it cannot go with --length, --digits or --pandigital");
    refuseIf(query.isJoint() || query.triesEvery(), "takes named multipliers, one at a time");
    for (Condition condition : query.conditions()) {
      refuseIf(!(condition instanceof Sigma), "cannot go with " + condition.option());
    }
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException("--formula " + message);
    }
  }

  /** The formula of each case. */
  public static List<Formula> of(Question question) {
    require(Query.of(question));
    return StreamSupport.stream(question.cases().spliterator(), false).map(Formulas::of).toList();
  }

  private static Formula of(Case subject) {
    QueryCase thisCase = QueryCase.of(subject);
    Query query = thisCase.query();
    Ratio n = thisCase.multipliers().get(0);
    IntFunction<Frame> frame =
        length -> new Frame(thisCase.base(), length, query.side(), query.leadingZeros());
    if (query.sigma().isReversal()) {
      YoungGraph graph = new YoungGraph(thisCase.base(), n);
      Limits.require(
          "the number of states behind this formula", graph.size(), Limits.FORMULA_STATES);
      // An arc adds two digits, so each state stands for an even and an odd length; and so does the
      // start, which has a rule of its own.
      int states = 2 * graph.size() + 2;
      return of(subject, states, graph.counts(2 * states + 1, YoungGraph.Lead.of(frame.apply(1))));
    }
    long power = query.sigma().rotation().orElseThrow();
    int period = RotationBlocks.longest(thisCase.base(), n, power);
    refuseIf(
        period > Limits.FORMULA_STATES,
        "needs the counts to repeat within the limit of "
            + Limits.FORMULA_STATES
            + " lengths, and these do not");
    // The counts repeat from one digit on, and one more state stands for no digit at all.
    List<BigInteger> counts = new ArrayList<>(List.of(BigInteger.ZERO));
    for (int length = 1; length <= 2 * period + 2; length++) {
      StopCheck.poll();
      counts.add(new Rotations(frame.apply(length), n, power).count());
    }
    return of(subject, period + 1, counts);
  }

  private static Formula of(Case subject, int states, List<BigInteger> counts) {
    List<BigInteger> denominator = Recurrence.denominator(counts);
    List<BigInteger> numerator = Recurrence.numerator(counts, denominator);
    if (numerator.size() > states || denominator.size() > states + 1) {
      throw new IllegalStateException(
          "these counts need more than the " + states + " states of their automaton");
    }
    return new Formula(subject, numerator, denominator, states);
  }
}
