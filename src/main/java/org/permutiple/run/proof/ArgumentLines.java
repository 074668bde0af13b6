package org.permutiple.run.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.permutiple.math.Argument;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.decide.graph.ConditionGraph;
import org.permutiple.solve.decide.proof.NoneProof;

/** The cases of a proof of every length. docs/proofs.md has the format. */
final class ArgumentLines {
  private ArgumentLines() {}

  /** The cases of a proof, from the reason why no length has an example. */
  static String of(QueryCase thisCase, Reason reason) {
    if (reason instanceof Reason.NoBalance balance
        && balance.arguments().stream()
            .flatMap(argument -> followed(thisCase, argument).stream())
            .noneMatch(Sigma.class::isInstance)) {
      return balance.arguments().stream()
          .map(argument -> of(thisCase, argument))
          .collect(Collectors.joining());
    }
    if (thisCase.query().sigma().isFree()) {
      throw new StoppedException(
          "this answer rests on a search, which has no proof of every length");
    }
    // The Young graph needs nothing but that the number is not 0.
    boolean isBare =
        reason instanceof Reason.NoLength known && known.method().equals("young-graph");
    Predicate<Condition> isNeeded =
        condition -> isBare ? condition instanceof ValueLimit : !(condition instanceof Sigma);
    Conditions needed = thisCase.query().conditions().keeping(isNeeded);
    return thisCase.sets().stream()
        .map(set -> ofSigma(thisCase, set, needed))
        .collect(Collectors.joining());
  }

  /**
   * The case of a reversal or a rotation. The checker builds it under the conditions named, and
   * needs no further step.
   */
  private static String ofSigma(QueryCase thisCase, List<Ratio> set, Conditions needed) {
    NoneProof graph =
        NoneProof.started(thisCase, set, needed, NoneProof.Way.GRAPH, NoneProof.LARGE_GRAPH)
            .orElseThrow(
                () -> new StoppedException("the graph of these carries is too large for a proof"));
    return opening(set, graph.followed().stream().toList(), thisCase.base())
        + (thisCase.query().sigma().isReversal() ? "mirror\n" : "periods\n");
  }

  /** The conditions that an argument's graph follows. */
  private static List<Condition> followed(QueryCase thisCase, Argument argument) {
    return thisCase.query().conditions().stream()
        .flatMap(condition -> ConditionGraph.forms(condition, thisCase.base()).stream())
        .filter(form -> argument.conditions().contains(form.key()))
        .toList();
  }

  /** Barred digits are always followed. A divisor may be a looser one, so it needs its number. */
  private static String opening(List<Ratio> set, List<Condition> followed, int base) {
    List<Object> words = new ArrayList<>();
    for (Condition condition : followed) {
      if (condition.scope() != Condition.Scope.SUPPLY) {
        words.add(condition.name());
      }
      if (condition.name().equals("divisible-by")) {
        words.addAll(((Provable) condition).claim(base));
      }
    }
    return ProofClaim.line("case any", set) + ProofClaim.line("follow", words);
  }

  private static String of(QueryCase thisCase, Argument argument) {
    int base = thisCase.base();
    StringBuilder text =
        new StringBuilder(opening(argument.multipliers(), followed(thisCase, argument), base));
    Columns columns = new Columns(base, argument.multipliers(), Side.MULTIPLICAND);
    for (Argument.Step step : argument.steps()) {
      List<Long> weights = step.weights().stream().flatMap(List::stream).toList();
      text.append(
          switch (step.test()) {
            case REACH -> "";
            case WEIGHTS -> ProofClaim.line("weigh", weights);
            case RESIDUES -> ProofClaim.line("modulo " + step.modulus(), weights);
            case SPLIT ->
                ProofClaim.line(
                    "split",
                    step.path().stream()
                        .map(x -> x == Graph.END ? "end" : columns.digit(x) + "/" + columns.in(x))
                        .toList());
          });
    }
    return text.toString();
  }
}
