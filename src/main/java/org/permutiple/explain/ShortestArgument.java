package org.permutiple.explain;

import static java.util.function.Predicate.not;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permutiple.explain.blocks.AnyLength;
import org.permutiple.explain.blocks.Blocks;
import org.permutiple.explain.counting.Arrangements;
import org.permutiple.explain.counting.Counting;
import org.permutiple.explain.counting.Multiples;
import org.permutiple.explain.cycles.ByCycles;
import org.permutiple.explain.letters.ByLetters;
import org.permutiple.explain.proof.ByProof;
import org.permutiple.explain.trace.SolverArgument;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/**
 * Finds the argument for a topic. The simple kinds come first, and of two that are complete it
 * keeps the one that gives less to read. Several multipliers are taken one by one only where no
 * argument covers them all.
 *
 * @param hasNone whether a search finds no solution; it is asked only if that could shorten the
 *     argument
 */
record ShortestArgument(Predicate<Topic> hasNone) {
  /** The solver's steps are too many for a reader past so many digits, and slow to find. */
  private static final int LONGEST_SOLVED = 7;

  /**
   * No argument by the columns is simpler than one of so many characters; with open digits, thrice
   * that.
   */
  private static final int BRIEF = 550;

  /** The shortest argument, if one is complete. Given digits first rule out some multipliers. */
  Optional<Working> of(Topic topic) {
    Arrangements given = Arrangements.of(topic).orElse(null);
    if (given == null) {
      return Counting.argue(topic)
          .or(() -> AnyLength.argue(topic))
          .or(() -> Blocks.argue(topic))
          .or(() -> orElse(topic, byHand(topic)));
    }
    return given.left().isEmpty()
        ? Optional.of(given.opening())
        : orElse(topic.keeping(given.left()), given.tried()).map(given.opening()::append);
  }

  private static Optional<Working> byHand(Topic topic) {
    Optional<Working> best = ByLetters.argue(topic);
    for (List<Ratio> multipliers : topic.approaches()) {
      best = shorter(best, Multiples.argue(topic, multipliers));
    }
    return best;
  }

  /** A plain argument, unless there is none or one by the columns is shorter. */
  private Optional<Working> orElse(Topic topic, Optional<Working> plain) {
    if (topic.parts().size() > 1) {
      return plain.or(() -> topic.oneByOne(this::of).filter(not(Working::isLimited)));
    }
    boolean isGiven = topic.query().hasGivenDigits();
    boolean hasLetters = topic.letters(Limits.EXPLAINED_DIGITS).isPresent();
    if (plain.isPresent() && (hasLetters || plain.get().size() < (isGiven ? BRIEF : 3 * BRIEF))) {
      return plain;
    }
    Optional<Working> best = shorter(plain, ByCycles.argue(topic));
    boolean isOpen = !isGiven && topic.query().puzzle().isEmpty();
    if (isOpen && (best.isPresent() ? best.get().rows().isEmpty() : hasNone.test(topic))) {
      best = shorter(best, ByProof.argue(topic));
    }
    // The solver's steps for one multiplier after another would be too long to read.
    boolean needsSolver = best.isEmpty() && topic.depth() == 0 && topic.longest() <= LONGEST_SOLVED;
    return needsSolver ? shorter(best, SolverArgument.argue(topic)) : best;
  }

  private static Optional<Working> shorter(Optional<Working> one, Optional<Working> other) {
    Stream<Working> both = Stream.concat(one.stream(), other.stream());
    return both.filter(not(Working::isLimited)).min(Comparator.comparingLong(Working::size));
  }
}
