package org.permutiple.explain;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.permutiple.explain.blocks.Blocks;
import org.permutiple.explain.counting.Counting;
import org.permutiple.explain.cycles.ByCycles;
import org.permutiple.explain.proof.NoneProofs;
import org.permutiple.explain.trace.SolverArgument;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;

/** Tries each kind of argument on a topic, and keeps the complete one that gives least to read. */
final class ShortestArgument {
  /** A step of the solver has at least so many characters, so more steps cannot be shorter. */
  private static final int LEAST_STEP_SIZE = 60;

  /** No proof for every length has fewer characters than this. */
  private static final int LEAST_PROOF_SIZE = 900;

  private ShortestArgument() {}

  /**
   * The shortest argument, if one is complete.
   *
   * @param hasNone whether a search finds no solution; it is asked only if that could shorten the
   *     argument
   */
  static Optional<Working> of(Topic topic, BooleanSupplier hasNone) {
    Optional<Working> best = Counting.argue(topic);
    if (best.isEmpty() && topic.longest() != Topic.EVERY_LENGTH) {
      best = shorter(Blocks.argue(topic), ByCycles.argue(topic));
      int steps = (int) Math.min(topic.limit(), size(best) / LEAST_STEP_SIZE);
      best =
          shorter(
              best,
              Optional.of(
                  SolverArgument.argue(new Topic(topic.thisCase(), topic.longest(), steps))));
    }
    boolean isOpen = !topic.query().hasGivenDigits() && topic.query().puzzle().isEmpty();
    if (isOpen
        && size(best) > LEAST_PROOF_SIZE
        && best.map(own -> own.rows().isEmpty()).orElseGet(hasNone::getAsBoolean)) {
      best = shorter(best, NoneProofs.argue(topic));
    }
    return best;
  }

  private static long size(Optional<Working> argument) {
    return argument.map(Working::size).orElse(Long.MAX_VALUE);
  }

  private static Optional<Working> shorter(Optional<Working> one, Optional<Working> other) {
    return Stream.of(one, other)
        .flatMap(Optional::stream)
        .filter(argument -> !argument.isLimited())
        .min(Comparator.comparingLong(Working::size));
  }
}
