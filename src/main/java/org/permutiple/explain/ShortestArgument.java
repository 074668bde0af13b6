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
import org.permutiple.explain.proof.NoneProofs;
import org.permutiple.explain.trace.SolverArgument;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Ratio;

/**
 * Finds the argument for a topic. The simple kinds come first, and of two that are complete it
 * keeps the one that gives less to read. Several multipliers are taken one by one only where no
 * argument covers them all.
 */
final class ShortestArgument {
  /** A few dozen numbers, tried, have at most so many characters. No other argument is simpler. */
  private static final int PLAIN_TRIAL_SIZE = 1_100;

  /** Whether a search finds no solution; it is asked only if that could shorten the argument. */
  private final Predicate<Topic> hasNone;

  ShortestArgument(Predicate<Topic> hasNone) {
    this.hasNone = hasNone;
  }

  /** The shortest argument, if one is complete. Given digits first rule out some multipliers. */
  Optional<Working> of(Topic topic) {
    Arrangements.Narrowed narrowed =
        Arrangements.of(topic).flatMap(Arrangements::narrowed).orElse(null);
    if (narrowed == null) {
      return whole(topic);
    }
    return narrowed.multipliers().isEmpty()
        ? Optional.of(narrowed.steps())
        : whole(topic.keeping(narrowed.multipliers())).map(narrowed.steps()::followedBy);
  }

  private Optional<Working> whole(Topic topic) {
    Optional<Working> plain =
        Counting.argue(topic)
            .or(() -> AnyLength.argue(topic))
            .or(() -> Blocks.argue(topic))
            .or(() -> ByLetters.argue(topic));
    Optional<Working> best = plain.isPresent() ? plain : trial(topic);
    // A list of open digits can be checked line by line, which a table of cycles cannot.
    boolean isGiven = topic.query().hasGivenDigits();
    if (best.isPresent() && (!isGiven || best.get().size() <= PLAIN_TRIAL_SIZE)) {
      return best;
    }
    if (topic.parts().size() > 1) {
      return best.or(() -> topic.oneByOne(this::whole).filter(not(Working::isLimited)));
    }
    best = shorter(best, ByCycles.argue(topic));
    if (!isGiven
        && topic.query().puzzle().isEmpty()
        && best.map(own -> own.rows().isEmpty()).orElseGet(() -> hasNone.test(topic))) {
      best = shorter(best, NoneProofs.argue(topic));
    }
    // The solver's steps for one multiplier after another would be too long to read, and slow to
    // find.
    boolean needsSolver =
        best.isEmpty() && topic.depth() == 0 && topic.longest() != Topic.EVERY_LENGTH;
    return needsSolver ? shorter(best, Optional.of(SolverArgument.argue(topic))) : best;
  }

  private static Optional<Working> trial(Topic topic) {
    Optional<Working> best = Optional.empty();
    for (List<Ratio> multipliers : topic.approaches()) {
      best = shorter(best, Arrangements.of(topic).flatMap(given -> given.argue(multipliers)));
      best = shorter(best, Multiples.argue(topic, multipliers));
    }
    return best;
  }

  private static Optional<Working> shorter(Optional<Working> one, Optional<Working> other) {
    return Stream.concat(one.stream(), other.stream())
        .filter(not(Working::isLimited))
        .min(Comparator.comparingLong(Working::size));
  }
}
