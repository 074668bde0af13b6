package org.permutiple.model.query;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.kind.Puzzle;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.sigma.GivenSigma;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Rule;

/**
 * What has been asked so far: the inside of a question's builder. {@link Query} explains the
 * fields.
 */
@SuppressWarnings("serial") // Each list is one of the JDK's.
public final class Draft implements Serializable {
  private static final long serialVersionUID = 1L;

  public List<Integer> bases = List.of(10);
  public Multipliers multipliers = Multipliers.All.BELOW_BASE;
  public List<Integer> lengths = List.of();
  public List<Integer> digits = List.of();
  public boolean pandigital;
  public boolean anyMultiplier;
  public boolean lettersMayRepeat;

  /** The names that a puzzle gives to an expression. */
  public Map<String, Expression> letters = Map.of();

  public Side side = Side.MULTIPLICAND;
  public Conditions conditions = Conditions.NONE;
  public Quorum quorum = Quorum.EACH;
  public @Nullable Rule beta;
  public @Nullable Boolean leadingZeros;

  /** The inside of a builder. */
  public static Draft of(Handle builder) {
    return (Draft) builder.content;
  }

  /** Whether it asks more of an equation than a base, a multiplier and a leading-zero rule. */
  public boolean asksMore() {
    return !conditions.isEmpty()
        || pandigital
        || !digits.isEmpty()
        || !lengths.isEmpty()
        || beta != null
        || quorum.isJoint()
        || side == Side.PRODUCT;
  }

  /** The question, which means something, but may be past the {@link SearchLimits}. */
  public Query query() {
    Multipliers ordered = multipliers;
    Optional<PuzzleText> puzzle =
        conditions.offering(Puzzle.class).stream().map(Puzzle::text).findFirst();
    if (puzzle.isPresent()) {
      ordered = multipliersOf(puzzle.get());
    } else if (!multipliers.isNamed() && anyMultiplier) {
      ordered = Multipliers.All.WHOLE;
    } else if (multipliers.isNamed() && quorum.isJoint()) {
      ordered = Multipliers.of(multipliers.named().stream().sorted().toList());
    }
    Query query =
        new Query(
            bases,
            ordered,
            anyMultiplier,
            quorum,
            lengths,
            digits,
            pandigital,
            beta,
            side,
            leadingZeros,
            puzzle
                .map(text -> conditions.with(new Puzzle(text, !lettersMayRepeat)))
                .orElse(conditions),
            Direction.ASCENDING);
    QueryRules.check(query);
    return query;
  }

  private Multipliers multipliersOf(PuzzleText puzzle) {
    Optional<Ratio> own = puzzle.ratio();
    QueryRules.refuseIf(
        own.isPresent() && !multipliers.allows(own.get()),
        "--puzzle has the multiplier " + puzzle.factor() + ", but -n has not; leave -n out");
    QueryRules.refuseIf(
        own.isEmpty() && (anyMultiplier || !multipliers.areWhole()),
        "--puzzle has the multiplier "
            + puzzle.factor()
            + ", which is one digit; so it cannot go with a fraction or --any-multiplier");
    return own.map(n -> Multipliers.of(List.of(n))).orElse(multipliers);
  }

  /**
   * Asks for a puzzle. Its letters become names in capitals, and in small letters if it is written
   * so.
   */
  public void puzzle(String written) {
    PuzzleText text = PuzzleText.read(written);
    conditions = conditions.with(new Puzzle(text, true));
    Map<String, Expression> named = new HashMap<>();
    for (int j = 0; j < text.length(); j++) {
      named.put(
          String.valueOf(text.q(j)),
          new Expression.Read(Expression.Digits.Q, new Expression.Literal(j)));
    }
    text.factorLetter()
        .ifPresent(letter -> named.put(letter.toString(), Expression.Given.MULTIPLIER));
    if (written.replace(" ", "").contains(text.product().toLowerCase(Locale.ROOT))) {
      Map.copyOf(named).forEach((name, digit) -> named.put(name.toLowerCase(Locale.ROOT), digit));
    }
    letters = named;
  }

  /** Asks for one σ. */
  public void sigma(Rule rule) {
    conditions = conditions.with(new GivenSigma(rule, null));
  }
}
