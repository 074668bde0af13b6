package org.permutiple.model.condition.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.ClassFacts;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;

/** What an expression means: its value on one finished row, in plain exact arithmetic. */
public final class Evaluator {
  private static final int STEPS_PER_POLL = 64;

  private final Row row;
  private final @Nullable ClassFacts facts;
  private final Map<Integer, BigInteger> indexes = new HashMap<>();
  private BigInteger[] carries = {};
  private long steps;

  private Evaluator(Row row, @Nullable ClassFacts facts) {
    this.row = row;
    this.facts = facts;
  }

  /** Whether a truth holds of a row, which lies in a class with these facts. */
  public static boolean holds(Expression truth, Row row, @Nullable ClassFacts facts) {
    return BigInteger.ONE.equals(new Evaluator(row, facts).value(truth));
  }

  /** The value of a name. */
  public static BigInteger given(
      Expression.Given name, Frame frame, Ratio multiplier, @Nullable ClassFacts facts) {
    if (name == Expression.Given.MULTIPLIER && !multiplier.isWhole()) {
      throw new BadInputException(
          "--where: n is a whole multiplier, so it cannot go with multiplier " + multiplier);
    }
    return switch (name) {
      case LENGTH -> BigInteger.valueOf(frame.length());
      case BASE -> BigInteger.valueOf(frame.base());
      case MULTIPLIER -> multiplier.numerator();
      case SIZE -> Objects.requireNonNull(facts).size();
      case ORDER -> Objects.requireNonNull(facts).order();
      case CYCLES -> BigInteger.valueOf(Objects.requireNonNull(facts).cycles());
    };
  }

  /** Refuses an expression that has grown past the limit. */
  public static void requireSize(long terms) {
    if (terms > Limits.EXPRESSION_TERMS) {
      throw new BadInputException(
          "--where: with its ranges written out, it has more terms than the limit of "
              + Limits.EXPRESSION_TERMS);
    }
  }

  /**
   * Counts one more step of work on an expression. One step with large numbers can be slow, so the
   * time limit is polled often.
   */
  public static void requireSteps(long steps) {
    requireSize(steps);
    if (steps % STEPS_PER_POLL == 0) {
      StopCheck.poll();
    }
  }

  private @Nullable BigInteger value(Expression node) {
    requireSteps(++steps);
    if (node instanceof Expression.Literal literal) {
      return literal.value();
    }
    if (node instanceof Expression.Given name) {
      return given(name, row.frame(), row.multiplier(), facts);
    }
    if (node instanceof Expression.Index index) {
      return indexes.get(index.id());
    }
    if (node instanceof Expression.Read read) {
      BigInteger j = value(read.position());
      return j == null
              || j.signum() < 0
              || j.compareTo(BigInteger.valueOf(row.frame().length())) >= 0
          ? null
          : digit(read.digits(), j.intValue());
    }
    List<@Nullable BigInteger> values = new ArrayList<>();
    if (node instanceof Expression.Fold fold) {
      BigInteger from = value(fold.from());
      BigInteger to = value(fold.to());
      if (from == null || to == null) {
        return fold.isTruth() ? BigInteger.ZERO : null;
      }
      for (BigInteger j = from; j.compareTo(to) <= 0; j = j.add(BigInteger.ONE)) {
        indexes.put(fold.id(), j);
        values.add(value(fold.body()));
      }
    } else {
      node.parts().forEach(part -> values.add(value(part)));
    }
    if (values.contains(null)) {
      return node.isTruth() ? BigInteger.ZERO : null;
    }
    return apply(
        node instanceof Expression.Fold fold
            ? fold.operator()
            : ((Expression.Apply) node).operator(),
        values.stream().map(Objects::requireNonNull).toList());
  }

  private BigInteger digit(Expression.Digits digits, int j) {
    return switch (digits) {
      case P -> BigInteger.valueOf(row.product()[j]);
      case Q -> BigInteger.valueOf(row.multiplicand()[j]);
      case C -> carryInto(j);
      case OUT -> j + 1 < row.frame().length() ? carryInto(j + 1) : BigInteger.ZERO;
    };
  }

  private BigInteger carryInto(int j) {
    carries = carries.length == 0 ? row.carries() : carries;
    return carries[j];
  }

  private @Nullable BigInteger apply(Operator operator, List<BigInteger> x) {
    return switch (operator) {
      case PLUS -> x.stream().reduce(BigInteger.ZERO, BigInteger::add);
      case NEGATE -> x.get(0).negate();
      case TIMES -> x.get(0).multiply(x.get(1));
      case DIV -> x.get(1).signum() == 0 ? null : x.get(0).divide(x.get(1));
      case MOD -> x.get(1).signum() == 0 ? null : x.get(0).remainder(x.get(1));
      case ABS -> x.get(0).abs();
      case MIN -> Collections.min(x);
      case MAX -> Collections.max(x);
      case VALUE ->
          Numeral.fromPositions(
                  row.frame().base(), x.stream().mapToInt(BigInteger::intValue).toArray())
              .value();
      case EQUAL, MATCHES -> truth(x.get(0).compareTo(x.get(1)) == 0);
      case UNEQUAL -> truth(x.get(0).compareTo(x.get(1)) != 0);
      case LESS -> truth(x.get(0).compareTo(x.get(1)) < 0);
      case AT_MOST -> truth(x.get(0).compareTo(x.get(1)) <= 0);
      case GREATER -> truth(x.get(0).compareTo(x.get(1)) > 0);
      case AT_LEAST -> truth(x.get(0).compareTo(x.get(1)) >= 0);
      case NOT -> truth(x.contains(BigInteger.ZERO));
      case AND -> truth(!x.contains(BigInteger.ZERO));
      case OR -> truth(x.contains(BigInteger.ONE));
    };
  }

  private static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }
}
