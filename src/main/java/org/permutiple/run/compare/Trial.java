package org.permutiple.run.compare;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Outcome;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.run.cases.CaseSolver;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;

/**
 * One engine's attempt to count a case.
 *
 * @param variant how its model was changed, if it was
 * @param count its count, if it finished
 * @param refusal why it does not take the case, or an empty text
 * @param deadEnds those of its nodes that led nowhere
 */
public record Trial(
    String engine,
    Optional<ModelVariant> variant,
    Status status,
    Optional<BigInteger> count,
    String refusal,
    long nodes,
    long deadEnds,
    Duration time) {
  /** How an attempt can end. */
  public enum Status {
    COMPLETE,
    /** It finished, and may have missed rows. */
    INCOMPLETE,
    STOPPED,
    REFUSED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Why an engine does not take a case, if it does not. */
  public static Optional<String> refusal(String engine, QueryCase subject) {
    return EngineKind.named(engine)
        .flatMap(
            kind ->
                Lengths.everyProblem(subject)
                    .flatMap(problem -> Algorithms.refusal(kind, Goal.COUNT, problem).stream())
                    .findFirst());
  }

  /** Counts under a time limit that ends only this attempt. */
  static Trial of(
      String engine, Optional<ModelVariant> variant, QueryCase subject, Settings settings) {
    Optional<String> refusal =
        refusal(engine, subject).or(() -> variant.flatMap(own -> own.refusal(subject)));
    if (refusal.isPresent()) {
      return new Trial(
          engine, variant, Status.REFUSED, Optional.empty(), refusal.get(), 0, 0, Duration.ZERO);
    }
    try (Run run = Run.inOnePiece(settings.withEngine(engine))) {
      Status status = Status.STOPPED;
      Optional<BigInteger> count = Optional.empty();
      try {
        Outcome outcome =
            variant.isPresent()
                ? run.guarded(() -> variant.get().count(subject, run.effort()))
                : new CaseSolver(run).answer(Goal.COUNT, subject);
        if (outcome instanceof Outcome.Counted all) {
          status = Status.COMPLETE;
          count = Optional.of(all.count());
        } else if (outcome instanceof Outcome.AtLeast some) {
          status = Status.INCOMPLETE;
          count = Optional.of(some.count());
        }
      } catch (StoppedException e) {
        if (settings.watcher().isCancelled()) {
          throw e;
        }
      }
      SearchBudget spent = run.effort();
      return new Trial(
          engine, variant, status, count, "", spent.nodes(), spent.deadEnds(), spent.elapsed());
    }
  }

  /** The engine, with any change to its model. */
  public String label() {
    return variant.map(ModelVariant::toString).orElse(engine);
  }

  /** Whether it finished, and is sure to have missed nothing. */
  public boolean isComplete() {
    return status == Status.COMPLETE;
  }
}
