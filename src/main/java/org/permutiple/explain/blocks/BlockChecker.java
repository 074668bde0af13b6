package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.explain.blocks.BlockEquation.Block;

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
  private boolean areEqual(
      Function<String, BigInteger> factors,
      BigInteger constant,
      Function<Map<String, BigInteger>, BigInteger> truth) {
    BigInteger atZero = truth.apply(Map.of());
    return constant.equals(atZero)
        && equation.unknowns().stream()
            .map(Block::name)
            .allMatch(
                name ->
                    factors
                        .apply(name)
                        .equals(truth.apply(Map.of(name, BigInteger.ONE)).subtract(atZero)));
  }

  /** That a sum is the value of a numeral. */
  void value(LinearForm sum, List<Block> numeral) {
    require(
        areEqual(sum::factor, sum.constant(), values -> equation.spell(numeral, values).value()),
        "a numeral");
  }

  /** That its two sides differ by as much as a × the number and d × the product, up to a scale. */
  void balance(Balance balance, BigInteger scale) {
    Function<Map<String, BigInteger>, BigInteger> truth =
        values ->
            balance
                .n()
                .numerator()
                .multiply(equation.spell(equation.number(), values).value())
                .subtract(
                    balance
                        .n()
                        .denominator()
                        .multiply(equation.spell(equation.product(), values).value()));
    require(
        Stream.of(scale, scale.negate())
            .map(
                signed ->
                    Map.of(
                        balance.left().name(),
                        balance.left().factor().multiply(signed),
                        balance.right().name(),
                        balance.right().factor().multiply(signed).negate()))
            .anyMatch(
                factors ->
                    areEqual(
                        name -> factors.getOrDefault(name, BigInteger.ZERO),
                        factors.getOrDefault("", BigInteger.ZERO),
                        truth)),
        "the equation");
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
