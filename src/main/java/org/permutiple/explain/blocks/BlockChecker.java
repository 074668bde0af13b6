package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.permutiple.explain.blocks.BlockEquation.Block;
import org.permutiple.math.Ratio;

/**
 * Checks the steps of an argument by blocks. It solves nothing: it spells numerals, and puts values
 * in.
 */
final class BlockChecker {
  private final BlockEquation equation;

  BlockChecker(BlockEquation equation) {
    this.equation = equation;
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException("the argument by blocks fails its check of " + what);
    }
  }

  /** Both are linear, so they are equal if they agree with no block set, and with each set to 1. */
  private boolean areEqual(LinearForm sum, Function<Map<String, BigInteger>, BigInteger> truth) {
    BigInteger atZero = truth.apply(Map.of());
    Predicate<String> agrees =
        name -> sum.factor(name).equals(truth.apply(Map.of(name, BigInteger.ONE)).subtract(atZero));
    return sum.factor("").equals(atZero)
        && equation.unknowns().stream().map(Block::name).allMatch(agrees);
  }

  /** That a sum is the value of a numeral. */
  void value(LinearForm sum, List<Block> numeral) {
    require(areEqual(sum, values -> equation.spell(numeral, values).value()), "a numeral");
  }

  /** That its sides, times a scale, differ by as much as a × the number and d × the product. */
  void balance(Balance balance, BigInteger scale) {
    BigInteger signed = balance.leftGains() ? scale : scale.negate();
    Map<String, BigInteger> terms = new HashMap<>();
    terms.put(balance.left().name(), balance.left().factor().multiply(signed));
    terms.put(balance.right().name(), balance.right().factor().multiply(signed).negate());
    Ratio n = balance.n();
    Function<Map<String, BigInteger>, BigInteger> truth =
        values ->
            n.numerator()
                .multiply(equation.spell(equation.number(), values).value())
                .subtract(
                    n.denominator().multiply(equation.spell(equation.product(), values).value()));
    require(areEqual(new LinearForm(terms), truth), "the equation");
  }

  /** That an equation is in lowest terms, and has no solution for a k outside two bounds. */
  void solutions(Balance lowest, BigInteger from, BigInteger to) {
    require(
        lowest.left().factor().gcd(lowest.right().factor()).equals(BigInteger.ONE),
        "the lowest terms");
    Map<String, BigInteger> before = lowest.at(from.subtract(BigInteger.ONE));
    Map<String, BigInteger> after = lowest.at(to.add(BigInteger.ONE));
    List<Balance.Term> terms = List.of(lowest.left(), lowest.right());
    require(
        terms.stream().anyMatch(term -> term.least().compareTo(before.get(term.name())) > 0),
        "the first solution");
    require(
        terms.stream().anyMatch(term -> term.most().compareTo(after.get(term.name())) < 0),
        "the last solution");
  }
}
