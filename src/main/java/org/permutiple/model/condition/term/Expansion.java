package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.ClassFacts;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.condition.expression.Evaluator;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.Operator;

/**
 * Writes an expression out as a {@link Term}, for one length and multiplier. A part with no value
 * becomes a <em>guard</em>, a truth that the comparison around it must meet too.
 */
public final class Expansion {
  private final Frame frame;
  private final Ratio multiplier;
  private final @Nullable ClassFacts facts;
  private final List<Slot> slots;
  private final Map<Integer, Term> indexes = new HashMap<>();
  private final List<Term> guards = new ArrayList<>();
  private long steps;

  /** Whether the slots are the positions, and not the columns that a class may use. */
  private boolean ordered = true;

  /** The first read outside the numeral, such as c[5]. */
  @Nullable String firstOutside;

  /** A column, as its entry in each of the {@link Expression.Digits}, with how often it occurs. */
  private record Slot(List<Term> entries, Term uses) {
    static Slot of(List<Integer> column, Term uses) {
      return new Slot(column.stream().map(entry -> Terms.constant(entry)).toList(), uses);
    }
  }

  private Expansion(Frame frame, Ratio multiplier, @Nullable ClassFacts facts, List<Slot> slots) {
    this.frame = frame;
    this.multiplier = multiplier;
    this.facts = facts;
    this.slots = slots;
  }

  /**
   * Over positions: variables 3j, 3j + 1 and 3j + 2 are p, q and c at position j. The carries may
   * be those of any of some multipliers, and n is the first.
   */
  static Expansion overPositions(Frame frame, List<Ratio> multipliers, @Nullable ClassFacts facts) {
    long a = Collections.max(multipliers.stream().map(Ratio::numerator).toList()).longValue();
    long d = Collections.max(multipliers.stream().map(Ratio::denominator).toList()).longValue();
    IntFunction<Term> carry =
        j -> j == 0 || j == frame.length() ? Terms.FALSE : Terms.variable(3 * j + 2, 1 - d, a - 1);
    List<Slot> slots = new ArrayList<>();
    for (int j = 0; j < frame.length(); j++) {
      Term p = Terms.variable(3 * j, 0, frame.base() - 1);
      Term q = Terms.variable(3 * j + 1, 0, frame.base() - 1);
      slots.add(new Slot(List.of(p, q, carry.apply(j), carry.apply(j + 1)), Terms.TRUE));
    }
    return new Expansion(frame, multipliers.get(0), facts, slots);
  }

  /** Over the columns of a class, for an expression that reads only their multiset. */
  static Term overColumns(Expression truth, ColumnVariables model, IntFunction<Term> uses) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < model.kinds().length; i++) {
      if (!uses.apply(i).isFalse()) {
        slots.add(Slot.of(entries(model.columns(), model.kinds()[i]), uses.apply(i)));
      }
    }
    Expansion expansion =
        new Expansion(model.frame(), model.columns().multipliers().get(0), null, slots);
    expansion.ordered = false;
    return slots.isEmpty() ? Terms.FALSE : expansion.term(truth);
  }

  /** The p, q, c and carry out of a numbered column. */
  static List<Integer> entries(Columns columns, int x) {
    return new Alphabet(columns.base(), columns.side(), columns.multipliers().get(0))
        .column(columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0));
  }

  /**
   * The value of an expression on some columns, or null if it has none.
   *
   * @param columns by position, each as its p, q, c and carry out; an empty one lies outside
   * @param indexes the values of the variables that none of its ranges binds, where they have one
   */
  public static @Nullable BigInteger value(
      Expression node,
      Alphabet alphabet,
      List<List<Integer>> columns,
      Map<Integer, BigInteger> indexes) {
    Frame frame = new Frame(alphabet.base(), columns.size(), alphabet.side(), true);
    List<Slot> slots = columns.stream().map(column -> Slot.of(column, Terms.TRUE)).toList();
    Expansion expansion = new Expansion(frame, alphabet.multiplier(), null, slots);
    indexes.forEach((id, value) -> expansion.indexes.put(id, Terms.constant(value)));
    Term value = expansion.term(node);
    return expansion.guards.contains(Terms.FALSE) ? null : value.low;
  }

  /** That of an expression which {@link Expression#isConstant is constant}. */
  public static @Nullable BigInteger constant(Expression node, Alphabet alphabet) {
    return value(node, alphabet, List.of(), Map.of());
  }

  Term term(Expression node) {
    Evaluator.requireSteps(++steps);
    int outer = guards.size();
    Term term = unguarded(node);
    return node.isTruth() && guards.size() > outer
        ? Terms.of(Term.Kind.MIN, term, takeGuards(outer))
        : term;
  }

  /** The guards since there were so many, as one truth. */
  private Term takeGuards(int outer) {
    guards.add(Terms.TRUE);
    List<Term> own = guards.subList(outer, guards.size());
    Term all = Terms.of(Term.Kind.MIN, List.copyOf(own));
    own.clear();
    return all;
  }

  private Term unguarded(Expression node) {
    if (node instanceof Expression.Literal literal) {
      return Terms.constant(literal.value());
    }
    if (node instanceof Expression.Given name) {
      return Terms.constant(Evaluator.given(name, frame, multiplier, facts));
    }
    if (node instanceof Expression.Index index) {
      return indexes.containsKey(index.id()) ? indexes.get(index.id()) : noValue();
    }
    if (node instanceof Expression.Read read) {
      return read(read.digits(), term(read.position()));
    }
    if (node.isRemainderOfValue()) {
      Term modulus = term(node.parts().get(1));
      return apply(
          Operator.MOD,
          List.of(
              reducedValue(
                  (Expression.Fold) node.parts().get(0), modulus.low.abs().max(BigInteger.ONE)),
              modulus));
    }
    if (node instanceof Expression.Fold fold) {
      return apply(
          fold.operator(), !ordered && fold.isOverColumns() ? byColumn(fold) : byValue(fold));
    }
    return apply(
        ((Expression.Apply) node).operator(), node.parts().stream().map(this::term).toList());
  }

  private Term noValue() {
    guards.add(Terms.FALSE);
    return Terms.FALSE;
  }

  private Term read(Expression.Digits row, Term position) {
    BigInteger end = BigInteger.valueOf(slots.size());
    if (position.high.signum() < 0 || position.low.compareTo(end) >= 0) {
      if (firstOutside == null) {
        firstOutside = row.name().toLowerCase(Locale.ROOT) + "[" + position.low + "]";
      }
      return noValue();
    }
    if (position.isConstant()) {
      List<Term> entries = slots.get(position.low.intValue()).entries;
      return entries.isEmpty() ? noValue() : row.of(entries);
    }
    guards.add(Terms.of(Term.Kind.NOT_POSITIVE, Terms.difference(Terms.FALSE, position, 0)));
    guards.add(
        Terms.of(
            Term.Kind.NOT_POSITIVE, Terms.difference(position, Terms.constant(slots.size()), 1)));
    List<Term> choices = new ArrayList<>();
    for (int j = position.low.max(BigInteger.ZERO).intValue();
        j < slots.size() && position.high.compareTo(BigInteger.valueOf(j)) >= 0;
        j++) {
      choices.add(
          Terms.of(
              Term.Kind.TIMES,
              Terms.of(Term.Kind.IS_ZERO, Terms.difference(position, Terms.constant(j), 0)),
              row.of(slots.get(j).entries)));
    }
    return Terms.sum(choices);
  }

  /**
   * A small number with the remainder of a numeral's value: each power of the base is reduced
   * first.
   */
  private Term reducedValue(Expression.Fold fold, BigInteger modulus) {
    List<Term> digits = byValue(fold);
    List<BigInteger> weights = new ArrayList<>();
    for (int j = 0; j < digits.size(); j++) {
      weights.add(BigInteger.valueOf(frame.base()).modPow(BigInteger.valueOf(j), modulus));
    }
    weights.add(BigInteger.ZERO);
    return Terms.sum(digits, weights);
  }

  private List<Term> byValue(Expression.Fold fold) {
    BigInteger from = term(fold.from()).low;
    BigInteger to = term(fold.to()).low;
    List<Term> parts = new ArrayList<>();
    for (BigInteger j = from; j.compareTo(to) <= 0; j = j.add(BigInteger.ONE)) {
      indexes.put(fold.id(), Terms.constant(j));
      parts.add(term(fold.body()));
    }
    return parts;
  }

  /** Each column counts as often as it is used; one that is not used must change nothing. */
  private List<Term> byColumn(Expression.Fold fold) {
    List<Term> parts = new ArrayList<>();
    // No digit or carry is as far from 0 as this.
    long far = frame.base() + multiplier.numerator().add(multiplier.denominator()).longValue();
    for (int i = 0; i < slots.size(); i++) {
      indexes.put(fold.id(), Terms.constant(i));
      int outer = guards.size();
      Term body = term(fold.body());
      Term absent = Terms.of(Term.Kind.NOT_POSITIVE, slots.get(i).uses);
      guards.add(Terms.of(Term.Kind.MAX, absent, takeGuards(outer)));
      parts.add(
          switch (fold.operator()) {
            case AND -> Terms.of(Term.Kind.MAX, absent, body);
            case OR -> Terms.of(Term.Kind.MIN, Terms.not(absent), body);
            case MIN, MAX ->
                Terms.difference(
                    body,
                    Terms.of(
                        Term.Kind.TIMES,
                        absent,
                        Terms.constant(fold.operator() == Operator.MIN ? -far : far)),
                    0);
            default -> Terms.of(Term.Kind.TIMES, slots.get(i).uses, body);
          });
    }
    return parts;
  }

  private Term apply(Operator operator, List<Term> x) {
    if (operator == Operator.DIV || operator == Operator.MOD) {
      guards.add(Terms.not(Terms.of(Term.Kind.IS_ZERO, x.get(1))));
    }
    return switch (operator) {
      case PLUS -> Terms.sum(x);
      case NEGATE -> Terms.difference(Terms.FALSE, x.get(0), 0);
      case TIMES, DIV, MOD, ABS, MIN, MAX -> Terms.of(Term.Kind.valueOf(operator.name()), x);
      case VALUE -> throw new IllegalStateException("a value stands only under its remainder");
      case EQUAL, MATCHES -> Terms.of(Term.Kind.IS_ZERO, Terms.difference(x.get(0), x.get(1), 0));
      case UNEQUAL -> Terms.not(apply(Operator.EQUAL, x));
      case LESS, AT_MOST ->
          Terms.of(
              Term.Kind.NOT_POSITIVE,
              Terms.difference(x.get(0), x.get(1), operator == Operator.LESS ? 1 : 0));
      case GREATER -> apply(Operator.LESS, List.of(x.get(1), x.get(0)));
      case AT_LEAST -> apply(Operator.AT_MOST, List.of(x.get(1), x.get(0)));
      case NOT -> Terms.not(x.get(0));
      case AND -> x.isEmpty() ? Terms.TRUE : Terms.of(Term.Kind.MIN, x);
      case OR -> x.isEmpty() ? Terms.FALSE : Terms.of(Term.Kind.MAX, x);
    };
  }
}
