package org.permutiple.run.proof;

import java.util.List;
import org.permutiple.math.Argument;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.graph.Graph;

/** An {@link Argument} as a case of a proof of format 2. docs/proofs.md has the format. */
final class ArgumentLines {
  private ArgumentLines() {}

  static String of(Argument argument, int base) {
    StringBuilder text = new StringBuilder(ProofClaim.line("case any", argument.multipliers()));
    // A key starts with its option's name. Only a divisor has a looser form, which needs its
    // number.
    text.append(
        ProofClaim.line(
            "follow",
            argument.conditions().stream()
                .map(
                    key ->
                        key.startsWith("divisible-by")
                            ? key.replace('=', ' ')
                            : key.replaceFirst("(-decimal)?=.*", ""))
                .filter(name -> !name.equals("without"))
                .toList()));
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
