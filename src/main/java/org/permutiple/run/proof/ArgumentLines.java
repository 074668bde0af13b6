package org.permutiple.run.proof;

import java.util.List;
import org.permutiple.math.Argument;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.graph.Graph;

/** An {@link Argument} as a case of a proof of every length. docs/proofs.md has the format. */
final class ArgumentLines {
  private ArgumentLines() {}

  /**
   * The case of a reversal or a rotation. The checker builds it under the conditions named, and
   * needs no further step.
   */
  static String ofSigma(List<Ratio> set, List<String> conditions, boolean isReversal) {
    return opening(set, conditions) + (isReversal ? "mirror\n" : "periods\n");
  }

  /**
   * A key starts with its option's name. Only a divisor has a looser form, which needs its number.
   */
  private static String opening(List<Ratio> set, List<String> conditions) {
    return ProofClaim.line("case any", set)
        + ProofClaim.line(
            "follow",
            conditions.stream()
                .map(
                    key ->
                        key.startsWith("divisible-by")
                            ? key.replace('=', ' ')
                            : key.replaceFirst("(-decimal)?=.*", ""))
                .filter(name -> !name.equals("without"))
                .toList());
  }

  static String of(Argument argument, int base) {
    StringBuilder text = new StringBuilder(opening(argument.multipliers(), argument.conditions()));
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
