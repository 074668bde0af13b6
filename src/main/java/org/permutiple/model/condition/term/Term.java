package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.condition.expression.Evaluator;

/**
 * An expression with its ranges written out, over numbered variables. It always has a value, which
 * lies between its {@link #low} and {@link #high}; a truth is 0 or 1. {@link Terms} builds them.
 */
public final class Term {
  /** What a term does with its parts. A division by 0 gives 0. */
  enum Kind {
    CONSTANT,
    VARIABLE,
    SUM,
    TIMES,
    DIV,
    MOD,
    ABS,
    MIN,
    MAX,
    IS_ZERO,
    NOT_POSITIVE
  }

  final Kind kind;
  final List<Term> parts;

  /** Of a sum: the weight of each part, and then what is added to them. */
  final List<BigInteger> weights;

  final BigInteger low;
  final BigInteger high;

  /** The greatest number of a variable in it, or −1. */
  final int top;

  /** Its nodes, with repeats. */
  final int size;

  private final int hash;

  Term(
      Kind kind,
      List<Term> parts,
      List<BigInteger> weights,
      BigInteger low,
      BigInteger high,
      int variable) {
    this.kind = kind;
    this.parts = parts;
    this.weights = weights;
    this.low = low;
    this.high = high;
    int greatest = variable;
    long nodes = 1;
    for (Term part : parts) {
      greatest = Math.max(greatest, part.top);
      nodes += part.size;
    }
    Evaluator.requireSize(nodes);
    top = greatest;
    size = (int) nodes;
    hash =
        (((parts.hashCode() * 31 + weights.hashCode()) * 31 + low.hashCode()) * 31 + top)
                * 0x9E3779B1
            + kind.name().hashCode();
  }

  /** Whether it has one value, whatever its variables are. */
  boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** What a sum adds to its parts. */
  BigInteger added() {
    return weights.get(parts.size());
  }

  /** Whether it is a weighted sum of variables. */
  boolean isLinear() {
    return kind == Kind.SUM && parts.stream().allMatch(part -> part.kind == Kind.VARIABLE);
  }

  /** Whether it is a truth that cannot hold. */
  boolean isFalse() {
    return high.signum() == 0;
  }

  /** It, with each variable from some number on replaced. */
  Term with(int first, UnaryOperator<Term> replaced) {
    if (top < first) {
      return this;
    }
    if (kind == Kind.VARIABLE) {
      return replaced.apply(this);
    }
    List<Term> changed = new ArrayList<>(parts.size());
    for (Term part : parts) {
      changed.add(part.with(first, replaced));
    }
    return kind == Kind.SUM ? Terms.sum(changed, weights) : Terms.of(kind, changed);
  }

  /** It and every node below it. */
  Stream<Term> nodes() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Term::nodes));
  }

  /** The numbers of its variables, ascending. */
  int[] variables() {
    return nodes()
        .filter(node -> node.kind == Kind.VARIABLE)
        .mapToInt(node -> node.top)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The greatest absolute value that it can have. */
  BigInteger magnitude() {
    return low.abs().max(high.abs());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that
        && hash == that.hash
        && kind == that.kind
        && top == that.top
        && low.equals(that.low)
        && high.equals(that.high)
        && weights.equals(that.weights)
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
