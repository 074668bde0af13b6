package org.permutiple.run.choose;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Goal;

/**
 * Says, once and after a few seconds, that a problem is hard by nature, and what could be asked
 * instead. It only warns, so it may go by the clock.
 */
public final class HardnessWarning {
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  /** A minute, and ten seconds. */
  private static final double HARD = 6e10;

  private static final double EASY = 1e10;

  private final Consumer<String> warning;
  private final AtomicBoolean said = new AtomicBoolean();
  private final AtomicReference<@Nullable Begun> present = new AtomicReference<>();

  private record Begun(Goal goal, Problem problem, long nanos) {}

  /** It speaks to this. */
  public HardnessWarning(Consumer<String> warning) {
    this.warning = warning;
  }

  /** The run turns to a problem. */
  public void begin(Goal goal, Problem problem) {
    present.set(new Begun(goal, problem.searched(), System.nanoTime()));
  }

  /** Looks at the present problem once it has had its few seconds. Any thread may call this. */
  public void poll() {
    Begun begun = present.get();
    if (begun != null
        && System.nanoTime() - begun.nanos > PATIENCE_NANOS
        && present.compareAndSet(begun, null)) {
      advice(begun.goal, begun.problem).filter(unused -> !said.getAndSet(true)).ifPresent(warning);
    }
  }

  /** What to say of a problem that has not ended soon, if it is not expected to. */
  static Optional<String> advice(Goal goal, Problem problem) {
    if (goal == Goal.LEAST || goal == Goal.ROWS) {
      // A long list of one multiplier is slow only because it is long.
      boolean isRare =
          (goal == Goal.LEAST || problem.isJoint())
              && problem.digits() == null
              && isHard(Goal.COUNT, problem);
      return Optional.of(
              "the first example of "
                  + problem.length()
                  + " digits may be out of reach, as examples are rare and all before it must be"
                  + " ruled out; find takes any example, and is often quick")
          .filter(unused -> isRare);
    }
    if (goal == Goal.ANY || !isHard(goal, problem)) {
      return Optional.empty();
    }
    return Optional.of(
        "this may be out of reach: the best method is rated at over a minute for "
            + problem.length()
            + " digits"
            + nearest(goal, problem).stream()
                .mapToObj(length -> ", and at seconds for --length " + length)
                .collect(Collectors.joining()));
  }

  /**
   * The greatest length that is rated easy, where nothing else in the problem depends on the
   * length.
   */
  private static OptionalInt nearest(Goal goal, Problem problem) {
    Frame frame = problem.frame();
    Conditions ordered =
        problem.conditions().keeping(condition -> condition.scope() == Condition.Scope.ORDER);
    boolean mayShrink = problem.digits() == null && ordered.offering(Limiting.class).isEmpty();
    return IntStream.range(1, mayShrink ? frame.length() : 0)
        .takeWhile(
            length -> {
              Frame shorter = new Frame(frame.base(), length, frame.side(), frame.leadingZeros());
              return Offer.all(goal, problem.in(shorter).under(problem.conditions().at(shorter)))
                  .stream()
                  .anyMatch(offer -> offer.cost().work() < EASY);
            })
        .max();
  }

  /** The ratings of the counters by halves may be ten times too high. */
  private static boolean isHard(Goal goal, Problem problem) {
    List<Offer> offers = Offer.all(goal, problem);
    return !offers.isEmpty()
        && offers.stream()
            .allMatch(offer -> offer.cost().work() > (offer.isByHalves() ? 10 : 1) * HARD);
  }
}
