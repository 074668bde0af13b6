package org.permutiple.model.theory.sigma;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Numbering;
import org.permutiple.model.sigma.RotationBlocks;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.Rule;

/**
 * What a reversal or a rotation allows, decided for all lengths at once.
 *
 * @param shortest no length below this has an example; nothing if none has
 * @param method {@code young-graph} or {@code fractions}
 * @param states how many states or fractions that covers
 */
public record EveryLength(OptionalInt shortest, String method, long states) {
  /**
   * A condition with more states is left to the tests of every length, as each state may cost a
   * block.
   */
  private static final int MOST_STATES = 16;

  /** Decides the lengths from that of a frame on, if the conditions have such a σ. */
  public static Optional<EveryLength> of(Frame frame, Ratio n, Conditions conditions) {
    Rule rule = Sigma.of(conditions).given().orElse(null);
    if (rule == null) {
      return Optional.empty();
    }
    OptionalLong power = rule.rotationPower();
    if (power.isPresent() && Math.abs(power.getAsLong()) <= Limits.OPEN_DIGITS) {
      Alphabet alphabet = frame.alphabet(n);
      Conditions followed =
          conditions.keeping(condition -> states(condition, alphabet) <= MOST_STATES);
      return Optional.of(rotation(frame, n, (int) power.getAsLong(), followed));
    }
    boolean zeroIsBarred = !frame.subjectMayStartWithZero() || conditions.barZero(frame.base());
    if (!rule.equals(Rule.reverse()) || !zeroIsBarred) {
      return Optional.empty();
    }
    YoungGraph graph = new YoungGraph(frame.base(), n);
    // A zero at both ends of both numerals only pads a shorter reversal.
    return Optional.of(
        new EveryLength(
            graph.shortest((p, q) -> p + q > 0 && YoungGraph.Lead.of(frame).allows(p, q)),
            "young-graph",
            graph.size()));
  }

  /**
   * Each rotation is whole periods of a fraction t/D, and the order of b modulo D is a period of
   * them all. So beyond the length at which the conditions settle, one more such block shows
   * everything.
   */
  private static EveryLength rotation(Frame frame, Ratio n, int power, Conditions conditions) {
    int base = frame.base();
    BigInteger whole = RotationBlocks.denominator(base, n, power);
    long fractions =
        Math.abs(power) == 1 && n.isDigitOf(base)
            ? base - 1
            : whole.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
    if (whole.signum() == 0) {
      // The multiplier is the shift itself, so every K will do.
      return new EveryLength(OptionalInt.of(frame.length()), "fractions", fractions);
    }
    // Each copy of a block takes the conditions' automata to a state, and those repeat.
    long states =
        conditions.stream()
            .mapToLong(condition -> states(condition, frame.alphabet(n)))
            .reduce(1, (one, other) -> one * other);
    boolean goPastZero =
        new Rotations(frame, n, RotationBlocks.primeToBase(base, whole)).goPastZero();
    long block = goPastZero ? RotationBlocks.longest(base, n, power) : 1;
    for (int length = frame.length(); length - frame.length() <= states * block; length++) {
      StopCheck.poll();
      Frame longer = new Frame(base, length, frame.side(), frame.leadingZeros());
      boolean triesZero = length - frame.length() <= states;
      if (length > Limits.OPEN_DIGITS || hasRow(longer, n, power, conditions, triesZero)) {
        return new EveryLength(OptionalInt.of(length), "fractions", fractions);
      }
    }
    return new EveryLength(OptionalInt.empty(), "fractions", fractions);
  }

  /**
   * How many states a condition on the subject has, counted no further than just past {@link
   * #MOST_STATES}.
   */
  private static int states(Condition condition, Alphabet alphabet) {
    Optional<Automaton> automaton = condition.automaton(alphabet);
    if (automaton.isEmpty() || !condition.readsSubjectOnly()) {
      return Integer.MAX_VALUE;
    }
    Numbering<Long> states = new Numbering<>(0L);
    for (int known = 0; known < states.size() && states.size() <= MOST_STATES; known++) {
      for (int digit = 0; digit < alphabet.base(); digit++) {
        long next = automaton.get().next(states.get(known), digit, digit, 0);
        states.number(next == Automaton.DEAD ? 0 : next);
      }
    }
    return states.size();
  }

  private static boolean hasRow(
      Frame frame, Ratio n, int power, Conditions conditions, boolean triesZero) {
    Rotations rotations = new Rotations(frame, n, power);
    Side side = frame.side();
    Predicate<int[]> holds =
        digits -> {
          StopCheck.poll();
          Permutation sigma = Permutation.rotation(frame.length(), side.subject(power, -power));
          int[] partner = Numeral.fromPositions(frame.base(), digits).permuted(sigma).positions();
          return conditions.hold(
              new Row(frame, side.subject(digits, partner), n, side.partner(digits, partner)));
        };
    return (triesZero || rotations.goPastZero())
        && rotations.members(Direction.ASCENDING).filter(holds).next();
  }
}
