package org.permutiple.model.theory.sigma;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Regular;
import org.permutiple.model.condition.Row;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Numbering;
import org.permutiple.model.sigma.RotationBlocks;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.limits.Limits;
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
  public static Optional<EveryLength> of(
      Frame frame, Ratio n, Conditions conditions, Runnable poll) {
    Rule rule = Sigma.of(conditions).given().orElse(null);
    if (rule == null) {
      return Optional.empty();
    }
    OptionalLong power = rule.rotationPower();
    if (power.isPresent() && Math.abs(power.getAsLong()) <= Limits.OPEN_DIGITS) {
      Alphabet alphabet = frame.alphabet(n);
      Conditions followed =
          conditions.keeping(condition -> states(condition, alphabet) <= MOST_STATES);
      return Optional.of(rotation(frame, n, (int) power.getAsLong(), followed, poll));
    }
    boolean zeroIsBarred = !frame.subjectMayStartWithZero() || conditions.barZero(frame.base());
    if (!rule.equals(Rule.reverse()) || !zeroIsBarred) {
      return Optional.empty();
    }
    YoungGraph graph = new YoungGraph(frame.base(), n, poll);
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
  private static EveryLength rotation(
      Frame frame, Ratio n, int power, Conditions conditions, Runnable poll) {
    BigInteger base = BigInteger.valueOf(frame.base());
    BigInteger whole = RotationBlocks.denominator(frame.base(), n, power);
    BigInteger modulus =
        whole.signum() == 0
            ? whole
            : whole.divide(whole.gcd(base.modPow(BigInteger.valueOf(whole.bitLength()), whole)));
    long states =
        Math.abs(power) == 1 && n.isDigitOf(frame.base())
            ? frame.base() - 1
            : whole.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
    if (modulus.signum() == 0) {
      // The multiplier is the shift itself, so every K will do.
      return new EveryLength(OptionalInt.of(frame.length()), "fractions", states);
    }
    long zeroSettles = frame.subjectMayStartWithZero() ? settled(frame, n, conditions, 1) : 0;
    long enough = holdsFraction(frame, n, modulus) ? Long.MAX_VALUE : zeroSettles;
    BigInteger shift = BigInteger.ONE;
    for (int length = 1; length <= enough; length++) {
      poll.run();
      if (length > Limits.OPEN_DIGITS) {
        return new EveryLength(OptionalInt.of(length), "fractions", states);
      }
      shift = shift.multiply(base).mod(modulus);
      BigInteger denominator = shift.subtract(BigInteger.ONE).gcd(modulus);
      enough =
          denominator.equals(modulus)
              ? Math.min(enough, settled(frame, n, conditions, length))
              : enough;
      if (length >= frame.length()
          && (length <= zeroSettles || holdsFraction(frame, n, denominator))
          && hasRow(
              new Frame(frame.base(), length, frame.side(), frame.leadingZeros()),
              n,
              power,
              conditions,
              poll)) {
        return new EveryLength(OptionalInt.of(length), "fractions", states);
      }
    }
    return new EveryLength(OptionalInt.empty(), "fractions", states);
  }

  /**
   * A length past which copies of a block bring nothing new: each copy takes the conditions'
   * automata to a state, and those repeat.
   */
  private static long settled(Frame frame, Ratio n, Conditions conditions, long block) {
    long states =
        conditions.stream()
            .mapToLong(condition -> states(condition, frame.alphabet(n)))
            .reduce(1, (one, other) -> one * other);
    return frame.length() + states * block;
  }

  /**
   * How many states a condition on the subject has, counted no further than just past {@link
   * #MOST_STATES}.
   */
  private static int states(Condition condition, Alphabet alphabet) {
    Optional<Automaton> automaton = Regular.of(condition, alphabet);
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

  /**
   * Whether some t/D above 0 keeps both numerals below 1, and starts those that must with a digit
   * above 0.
   */
  private static boolean holdsFraction(Frame frame, Ratio n, BigInteger denominator) {
    BigInteger greatest = denominator.divide(n.numerator().max(n.denominator()));
    BigInteger leading = frame.leadingZeros() ? n.numerator() : n.numerator().min(n.denominator());
    return greatest.signum() > 0
        && (frame.subjectMayStartWithZero()
            || greatest
                    .multiply(leading)
                    .multiply(BigInteger.valueOf(frame.base()))
                    .compareTo(denominator)
                >= 0);
  }

  private static boolean hasRow(
      Frame frame, Ratio n, int power, Conditions conditions, Runnable poll) {
    Permutation sigma =
        Permutation.rotation(frame.length(), frame.side() == Side.PRODUCT ? power : -power);
    return new Rotations(frame, n, power)
        .members(Direction.ASCENDING)
        .filter(
            digits -> {
              poll.run();
              int[] partner =
                  Numeral.fromPositions(frame.base(), digits).permuted(sigma).positions();
              return conditions.hold(
                  new Row(
                      frame,
                      frame.side().subject(digits, partner),
                      n,
                      frame.side().partner(digits, partner)));
            })
        .next();
  }
}
