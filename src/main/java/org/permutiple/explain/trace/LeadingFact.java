package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.stream.IntStream;
import org.permutiple.support.prose.Sentence;

/** A numeral does not start with 0. */
final class LeadingFact implements Fact {
  private final Unknowns unknowns;
  private final int[] leading;

  LeadingFact(Unknowns unknowns, int multiplier) {
    this.unknowns = unknowns;
    int top = unknowns.problem.length() - 1;
    int ofProduct = unknowns.at(multiplier, Unknowns.Line.P, top);
    leading =
        unknowns.problem.leadingZeros()
            ? new int[] {ofProduct}
            : IntStream.of(unknowns.at(multiplier, Unknowns.Line.Q, top), ofProduct)
                .distinct()
                .toArray();
  }

  @Override
  public int[] scope() {
    return leading;
  }

  @Override
  public boolean canHold(long[] state) {
    return IntStream.of(leading).allMatch(unknown -> (state[unknown] & ~1L) != 0);
  }

  @Override
  public double effort() {
    return 0.1;
  }

  @Override
  public Sentence why(long[] known, int[] narrowed) {
    return say(
            "{} does not start with $0$.",
            unknowns.problem.leadingZeros() ? "The product" : "A number")
        .thenIf(narrowed.length == 0, "But here one does.");
  }
}
