package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Builds terms. Each gets its bounds by interval arithmetic, and one whose bounds meet becomes a
 * constant.
 */
final class Terms {
  static final Term FALSE = constant(0);
  static final Term TRUE = constant(1);
  private static final BigInteger ZERO = BigInteger.ZERO;
  private static final BigInteger ONE = BigInteger.ONE;

  private Terms() {}

  static Term constant(long value) {
    return constant(BigInteger.valueOf(value));
  }

  static Term constant(BigInteger value) {
    return new Term(Term.Kind.CONSTANT, List.of(), List.of(), value, value, -1);
  }

  static Term variable(int number, long low, long high) {
    return low == high
        ? constant(low)
        : new Term(
            Term.Kind.VARIABLE,
            List.of(),
            List.of(),
            BigInteger.valueOf(low),
            BigInteger.valueOf(high),
            number);
  }

  private static Term bounded(Term.Kind kind, List<Term> parts, BigInteger low, BigInteger high) {
    return low.equals(high) ? constant(low) : new Term(kind, parts, List.of(), low, high, -1);
  }

  static Term sum(List<Term> parts) {
    List<BigInteger> weights = new ArrayList<>(Collections.nCopies(parts.size(), ONE));
    weights.add(ZERO);
    return sum(parts, weights);
  }

  /** One less the other, and a constant more. */
  static Term difference(Term one, Term other, int more) {
    return sum(List.of(one, other), List.of(ONE, ONE.negate(), BigInteger.valueOf(more)));
  }

  static Term not(Term truth) {
    return difference(TRUE, truth, 0);
  }

  /**
   * The parts by their weights, and the last weight added. Sums within it are opened, and like
   * parts joined.
   */
  static Term sum(List<Term> parts, List<BigInteger> weights) {
    Map<Term, BigInteger> joined = new LinkedHashMap<>();
    BigInteger added = weights.get(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      Term part = parts.get(i);
      if (part.kind == Term.Kind.SUM) {
        for (int k = 0; k < part.parts.size(); k++) {
          joined.merge(
              part.parts.get(k), weights.get(i).multiply(part.weights.get(k)), BigInteger::add);
        }
        added = added.add(weights.get(i).multiply(part.added()));
      } else if (part.isConstant()) {
        added = added.add(weights.get(i).multiply(part.low));
      } else {
        joined.merge(part, weights.get(i), BigInteger::add);
      }
    }
    joined.values().removeIf(ZERO::equals);
    BigInteger low = added;
    BigInteger high = added;
    for (Map.Entry<Term, BigInteger> entry : joined.entrySet()) {
      boolean rises = entry.getValue().signum() > 0;
      low = low.add(entry.getValue().multiply(rises ? entry.getKey().low : entry.getKey().high));
      high = high.add(entry.getValue().multiply(rises ? entry.getKey().high : entry.getKey().low));
    }
    List<Term> kept = List.copyOf(joined.keySet());
    List<BigInteger> own = new ArrayList<>(joined.values());
    own.add(added);
    return kept.isEmpty()
        ? constant(added)
        : own.equals(List.of(ONE, ZERO))
            ? kept.get(0)
            : new Term(Term.Kind.SUM, kept, own, low, high, -1);
  }

  static Term of(Term.Kind kind, Term... parts) {
    return of(kind, List.of(parts));
  }

  static Term of(Term.Kind kind, List<Term> parts) {
    Term x = parts.get(0);
    return switch (kind) {
      case TIMES -> product(x, parts.get(1));
      case DIV, MOD -> division(kind, x, parts.get(1));
      case ABS ->
          x.low.signum() >= 0 ? x : bounded(kind, parts, x.high.negate().max(ZERO), x.magnitude());
      case MIN, MAX -> extreme(kind, parts);
      case IS_ZERO ->
          x.low.signum() > 0 || x.high.signum() < 0
              ? FALSE
              : bounded(kind, parts, x.isConstant() ? ONE : ZERO, ONE);
      case NOT_POSITIVE ->
          bounded(kind, parts, x.high.signum() <= 0 ? ONE : ZERO, x.low.signum() <= 0 ? ONE : ZERO);
      case CONSTANT, VARIABLE, SUM ->
          throw new IllegalArgumentException(kind + " is not made of parts alone");
    };
  }

  private static Term product(Term x, Term y) {
    if (x.isConstant() || y.isConstant()) {
      return sum(List.of(x.isConstant() ? y : x), List.of(x.isConstant() ? x.low : y.low, ZERO));
    }
    List<BigInteger> corners =
        List.of(
            x.low.multiply(y.low),
            x.low.multiply(y.high),
            x.high.multiply(y.low),
            x.high.multiply(y.high));
    return bounded(
        Term.Kind.TIMES, List.of(x, y), Collections.min(corners), Collections.max(corners));
  }

  private static Term division(Term.Kind kind, Term x, Term y) {
    boolean quotient = kind == Term.Kind.DIV;
    if (y.isConstant() && (x.isConstant() || y.low.signum() == 0)) {
      return constant(
          y.low.signum() == 0 ? ZERO : quotient ? x.low.divide(y.low) : x.low.remainder(y.low));
    }
    if (!quotient && y.isConstant() && y.low.signum() > 0 && isReducible(x, y.low)) {
      // Only its remainder matters, so that an automaton has one state for each.
      return division(
          kind, sum(List.of(x), List.of(ONE, x.added().mod(y.low).subtract(x.added()))), y);
    }
    if (quotient && x.low.signum() >= 0 && y.low.signum() > 0) {
      return bounded(kind, List.of(x, y), x.low.divide(y.high), x.high.divide(y.low));
    }
    BigInteger most = quotient ? x.magnitude() : x.magnitude().min(y.magnitude().subtract(ONE));
    return bounded(
        kind,
        List.of(x, y),
        quotient || x.low.signum() < 0 ? most.negate() : ZERO,
        quotient || x.high.signum() > 0 ? most : ZERO);
  }

  /** Whether it is a sum that adds a modulus or more to parts that are never negative. */
  private static boolean isReducible(Term x, BigInteger modulus) {
    return x.kind == Term.Kind.SUM
        && x.added().compareTo(modulus) >= 0
        && x.low.compareTo(x.added()) >= 0;
  }

  /** The least or the greatest, of those parts that can be it. Of truths, these are and and or. */
  private static Term extreme(Term.Kind kind, List<Term> parts) {
    boolean least = kind == Term.Kind.MIN;
    Comparator<BigInteger> order = least ? Comparator.naturalOrder() : Comparator.reverseOrder();
    Function<Term, BigInteger> best = part -> least ? part.low : part.high;
    Function<Term, BigInteger> worst = part -> least ? part.high : part.low;
    Term surest =
        Collections.min(parts, Comparator.comparing(worst, order).thenComparing(best, order));
    Set<Term> kept = new LinkedHashSet<>();
    BigInteger reach = best.apply(surest);
    for (Term part : parts) {
      if (order.compare(best.apply(part), worst.apply(surest)) < 0 || part.equals(surest)) {
        kept.addAll(part.kind == kind ? part.parts : List.of(part));
        reach = order.compare(best.apply(part), reach) < 0 ? best.apply(part) : reach;
      }
    }
    return kept.size() == 1
        ? surest
        : bounded(kind, List.copyOf(kept), least ? reach : surest.low, least ? surest.high : reach);
  }
}
