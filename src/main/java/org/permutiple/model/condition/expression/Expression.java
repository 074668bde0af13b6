package org.permutiple.model.condition.expression;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A {@code --where} as a tree. Every node is a whole number, or has no value; a truth is 0 or 1,
 * and always has one.
 */
public sealed interface Expression extends Serializable {
  /** The nodes right below it. */
  default List<Expression> parts() {
    return List.of();
  }

  /** It and every node below it. */
  default Stream<Expression> nodes() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Expression::nodes));
  }

  /** Whether it depends on nothing but the base and the multiplier. */
  default boolean isConstant() {
    return nodes()
        .allMatch(
            part ->
                part instanceof Literal
                    || part instanceof Apply
                    || part == Given.BASE
                    || part == Given.MULTIPLIER);
  }

  /** Whether it is made of constants and reads alone, wherever those read. */
  default boolean isLocal() {
    return this instanceof Apply
        ? parts().stream().allMatch(Expression::isLocal)
        : this instanceof Read || isConstant();
  }

  /** It, less another. */
  default Expression minus(Expression other) {
    return new Apply(Operator.PLUS, this, new Apply(Operator.NEGATE, other));
  }

  /** Whether it is {@code value(q)} or {@code value(p)}. */
  default boolean isValue() {
    return this instanceof Fold fold && fold.operator == Operator.VALUE;
  }

  /** Whether it is such a value modulo a constant. */
  default boolean isRemainderOfValue() {
    return this instanceof Apply apply
        && apply.operator == Operator.MOD
        && parts().get(0).isValue()
        && parts().get(1).isConstant();
  }

  /** Whether it is a truth. */
  default boolean isTruth() {
    return false;
  }

  /** It, with each highest node for which a function gives something replaced by that. */
  default Expression replacing(Function<Expression, Optional<Expression>> replacement) {
    Optional<Expression> replaced = replacement.apply(this);
    if (replaced.isPresent()) {
      return replaced.get();
    }
    List<Expression> parts = new ArrayList<>();
    parts().forEach(part -> parts.add(part.replacing(replacement)));
    if (this instanceof Read read) {
      return new Read(read.digits, parts.get(0));
    }
    if (this instanceof Fold fold) {
      return new Fold(fold.operator, fold.id, parts.get(0), parts.get(1), parts.get(2));
    }
    return this instanceof Apply apply ? new Apply(apply.operator, parts) : this;
  }

  /** The rows of a long multiplication: product, multiplicand, carry in and carry out. */
  enum Digits {
    P,
    Q,
    C,
    OUT;

    /** Its entry in a column that is written as p, q, c and the carry out. */
    @SuppressWarnings("EnumOrdinal") // They are declared in that order.
    public <T> T of(List<T> column) {
      return column.get(ordinal());
    }
  }

  /**
   * A number as it is written.
   *
   * @param value the number that it stands for
   */
  record Literal(BigInteger value) implements Expression {
    /** A small number. */
    public Literal(int value) {
      this(BigInteger.valueOf(value));
    }
  }

  /** What the question or the class fixes. */
  enum Given implements Expression {
    LENGTH("L"),
    BASE("b"),
    MULTIPLIER("n"),
    SIZE("size"),
    ORDER("order"),
    CYCLES("cycles");

    /** How the user writes it. */
    final String word;

    Given(String word) {
      this.word = word;
    }
  }

  /**
   * The variable of a range.
   *
   * @param id that of its {@link Fold}
   */
  record Index(int id) implements Expression {}

  /**
   * One digit or carry. It has no value outside the numeral.
   *
   * @param digits its row
   * @param position counted from the units
   */
  record Read(Digits digits, Expression position) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(position);
    }
  }

  /**
   * An operator on its operands.
   *
   * @param operator what is done with the operands
   * @param parts the operands
   */
  record Apply(Operator operator, List<Expression> parts) implements Expression {
    /** An operator applied to operands that are written out. */
    public Apply(Operator operator, Expression... parts) {
      this(operator, List.of(parts));
    }

    @Override
    public boolean isTruth() {
      return operator.isTruth();
    }
  }

  /**
   * An operator over a range.
   *
   * @param operator a sum, a least, a greatest, a value, and or or
   * @param id names its variable, and no other's
   * @param from the first value
   * @param to the last
   * @param body the operand for each
   */
  record Fold(Operator operator, int id, Expression from, Expression to, Expression body)
      implements Expression {
    public static final Expression FIRST = new Literal(0);
    public static final Expression LAST = Given.LENGTH.minus(new Literal(1));

    @Override
    public List<Expression> parts() {
      return List.of(from, to, body);
    }

    @Override
    public boolean isTruth() {
      return operator.isTruth();
    }

    /**
     * Whether its variable only picks out columns, and each of them once, so that their order
     * cannot matter.
     */
    public boolean isOverColumns() {
      Index index = new Index(id);
      long reads =
          body.nodes()
              .filter(node -> node instanceof Read read && read.position().equals(index))
              .count();
      return operator != Operator.VALUE
          && from.equals(FIRST)
          && to.equals(LAST)
          && reads > 0
          && reads == body.nodes().filter(index::equals).count();
    }
  }

  /** Whether it reads digits and carries only through such ranges. */
  default boolean readsMultiset() {
    Set<Expression> indexes =
        nodes()
            .flatMap(
                node ->
                    node instanceof Fold fold && fold.isOverColumns()
                        ? Stream.of(new Index(fold.id()))
                        : Stream.empty())
            .collect(Collectors.toSet());
    return nodes()
        .allMatch(node -> !(node instanceof Read read) || indexes.contains(read.position()));
  }
}
