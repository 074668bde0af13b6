package org.permutiple.run.proof;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.Argument;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.query.QueryCase;
import org.permutiple.solve.decide.graph.ConditionGraph;

/** An {@link Argument} as a case of a proof of every length. docs/proofs.md has the format. */
final class ArgumentLines {
  private ArgumentLines() {}

  /**
   * The case of a reversal or a rotation. The checker builds it under the conditions named, and
   * needs no further step.
   */
  static String ofSigma(QueryCase thisCase, List<Ratio> set, List<Condition> followed) {
    return opening(set, followed, thisCase.base())
        + (thisCase.query().sigma().isReversal() ? "mirror\n" : "periods\n");
  }

  /** The conditions that an argument's graph follows. */
  static List<Condition> followed(QueryCase thisCase, Argument argument) {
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

  static String of(QueryCase thisCase, Argument argument) {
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
