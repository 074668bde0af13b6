package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.stream.IntStream;
import org.permutiple.support.prose.Sentence;

/** No numeral starts with 0; or, where the number may, the product does not. */
record LeadingFact(Unknowns unknowns) implements Fact {
  @Override
  public int[] scope() {
    int top = unknowns.problem.length() - 1;
    return IntStream.of(
            unknowns.p[top], unknowns.problem.leadingZeros() ? unknowns.p[top] : unknowns.q[top])
        .distinct()
        .toArray();
  }

  @Override
  public boolean canHold(long[] state) {
    return IntStream.of(scope()).allMatch(unknown -> (state[unknown] & ~1L) != 0);
  }

  @Override
  public Sentence why(long[] known) {
    String which = unknowns.problem.leadingZeros() ? "The product" : "A number";
    return say("{} does not start with $0$.", which).thenIf(!canHold(known), "But here one does.");
  }
}
