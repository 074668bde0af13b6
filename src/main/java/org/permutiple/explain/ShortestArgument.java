package org.permutiple.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;

/**
 * Finds the argument for a topic. The simple kinds come first, and of those that are complete it
 * keeps the one that gives least to read. Several multipliers are taken one by one only where no
 * argument covers them all.
 */
final class ShortestArgument {
  /** A few dozen numbers, tried, have at most so many characters. No other argument is simpler. */
  private static final int PLAIN_TRIAL_SIZE = 1_100;

  /** No proof for every length has fewer characters than this. */
  private static final int LEAST_PROOF_SIZE = 900;

  /** Whether a search finds no solution; it is asked only if that could shorten the argument. */
  private final Predicate<Topic> hasNone;

  ShortestArgument(Predicate<Topic> hasNone) {
    this.hasNone = hasNone;
  }

  /** The shortest argument, if one is complete. */
  Optional<Working> of(Topic topic) {
    Optional<Arrangements> given = Arrangements.of(topic);
    return given.isEmpty() || topic.approaches().isEmpty()
        ? whole(topic)
        : topic.approaches().stream()
            .map(given.get()::narrow)
            .min(Comparator.comparingInt(narrowed -> narrowed.multipliers().size()))
            .flatMap(
                narrowed ->
                    narrowed.multipliers().isEmpty()
                        ? Optional.of(narrowed.steps())
                        : whole(topic.keeping(narrowed.multipliers()))
                            .map(narrowed.steps()::followedBy));
  }

  private Optional<Working> whole(Topic topic) {
    Optional<Working> best =
        Counting.argue(topic).or(() -> AnyLength.argue(topic)).or(() -> simple(topic));
    if (topic.parts().size() > 1) {
      return best.or(() -> shortest(Stream.of(oneByOne(topic, this::whole))));
    }
    boolean isOpen = !topic.query().hasGivenDigits() && topic.query().puzzle().isEmpty();
    if (isOpen
        && best.filter(
                own -> own.size() <= LEAST_PROOF_SIZE || own.argument() != ArgumentKind.CYCLES)
            .isEmpty()
        && best.map(own -> own.rows().isEmpty()).orElseGet(() -> hasNone.test(topic))) {
      best = shortest(Stream.of(best, NoneProofs.argue(topic)));
    }
    return best.or(
        () ->
            topic.longest() == Topic.EVERY_LENGTH
                ? Optional.empty()
                : shortest(Stream.of(Optional.of(SolverArgument.argue(topic)))));
  }

  private static Optional<Working> simple(Topic topic) {
    Optional<Working> byLetters =
        topic.longest() == Topic.EVERY_LENGTH
            ? Optional.empty()
            : Blocks.argue(topic).or(() -> ByLetters.argue(topic));
    if (byLetters.isPresent()) {
      return shortest(Stream.of(byLetters));
    }
    Optional<Working> trial =
        shortest(
            topic.approaches().stream()
                .map(
                    multipliers ->
                        topic.query().hasGivenDigits()
                            ? Arrangements.of(topic).flatMap(given -> given.argue(multipliers))
                            : topic.query().puzzle().isPresent()
                                ? Optional.empty()
                                : Multiples.argue(topic, multipliers)));
    // A list of open digits can be checked line by line, which a table of cycles cannot.
    boolean isPlain =
        trial
            .filter(own -> own.size() <= PLAIN_TRIAL_SIZE || !topic.query().hasGivenDigits())
            .isPresent();
    return isPlain ? trial : shortest(Stream.of(trial, ByCycles.argue(topic)));
  }

  /** An argument for each part of a topic in turn, if each has one. */
  static Optional<Working> oneByOne(Topic topic, Function<Topic, Optional<Working>> arguing) {
    Working all = topic.begin(ArgumentKind.STEPS);
    for (Topic.Part part : topic.parts()) {
      Topic own = topic.supposing(List.of(part));
      all.add(own.opening(Map.of("n", own.multipliers())));
      Optional<Working> argument =
          all.isLimited() ? Optional.empty() : arguing.apply(own.within(all.room()));
      if (argument.isEmpty()) {
        return Optional.empty();
      }
      all.append(argument.get());
      if (all.isLimited()) {
        break;
      }
    }
    return Optional.of(all);
  }

  private static Optional<Working> shortest(Stream<Optional<Working>> arguments) {
    return arguments
        .flatMap(Optional::stream)
        .filter(argument -> !argument.isLimited())
        .min(Comparator.comparingLong(Working::size));
  }
}
