package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.problem.Problem;
import org.permutiple.support.notation.PuzzleText;

/**
 * A multiplication of one length, as one linear equation. A <em>block</em> is a run of digits that
 * stands unbroken in both the number and the product. In ABCDEF × 4 = FABCDE the blocks are ABCDE
 * and F, and the equation is 4·(10·ABCDE + F) = 100000·F + ABCDE.
 *
 * @param frame the base, the length and the rule for leading zeros
 * @param number the blocks of the number, from the left
 * @param product the blocks of the product, from the left
 */
record BlockEquation(Frame frame, List<Block> number, List<Block> product) {
  private static final String NAMES = "XY";

  /**
   * One block, or one digit that a puzzle shows.
   *
   * @param name its letters
   * @param size its number of digits
   * @param shown the digit, or −1 if the block is unknown
   */
  record Block(String name, int size, int shown) {
    boolean isUnknown() {
      return shown < 0;
    }
  }

  /** The equation of a problem whose digits are rearranged in a known way, in one or two blocks. */
  static Optional<BlockEquation> of(Problem problem, Optional<PuzzleText> puzzle) {
    if (puzzle.isPresent()) {
      return Optional.of(cut(problem.frame(), puzzle.get().multiplicand(), puzzle.get().product()));
    }
    return problem
        .givenSigma()
        .flatMap(
            sigma -> {
              // Each position of the product gets a letter of its own, from beyond the alphabet.
              StringBuilder number = new StringBuilder();
              StringBuilder product = new StringBuilder();
              for (int j = sigma.size() - 1; j >= 0; j--) {
                number.append((char) ('一' + sigma.apply(j)));
                product.append((char) ('一' + j));
              }
              return cut(problem.frame(), number.toString(), product.toString()).renamed();
            });
  }

  private static BlockEquation cut(Frame frame, String number, String product) {
    String both = " " + number + " " + product + " ";
    return new BlockEquation(frame, blocks(number, both), blocks(product, both));
  }

  private static List<Block> blocks(String word, String both) {
    List<Block> blocks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= word.length(); end++) {
      if (end == word.length() || !areInseparable(word.charAt(end - 1), word.charAt(end), both)) {
        char first = word.charAt(start);
        blocks.add(
            new Block(
                word.substring(start, end),
                end - start,
                Character.isDigit(first) ? first - '0' : -1));
        start = end;
      }
    }
    return blocks;
  }

  /** Whether two letters never occur but side by side, in this order. */
  private static boolean areInseparable(char left, char right, String text) {
    return Character.isLetter(left)
        && Character.isLetter(right)
        && left != right
        && IntStream.range(1, text.length())
            .allMatch(i -> (text.charAt(i - 1) == left) == (text.charAt(i) == right));
  }

  private Optional<BlockEquation> renamed() {
    if (number.size() > NAMES.length()) {
      return Optional.empty();
    }
    UnaryOperator<Block> named =
        block -> new Block(String.valueOf(NAMES.charAt(number.indexOf(block))), block.size, -1);
    return Optional.of(
        new BlockEquation(
            frame, number.stream().map(named).toList(), product.stream().map(named).toList()));
  }

  /** The unknown blocks, as the number has them. */
  List<Block> unknowns() {
    return number.stream().filter(Block::isUnknown).distinct().toList();
  }

  /** b to a power. */
  BigInteger power(int exponent) {
    return BigInteger.valueOf(frame.base()).pow(exponent);
  }

  /** The value of a numeral, as a sum of its blocks, each times its place. */
  LinearForm sum(List<Block> numeral) {
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    int digitsToTheRight = frame.length();
    for (Block block : numeral) {
      digitsToTheRight -= block.size;
      BigInteger value = BigInteger.valueOf(block.isUnknown() ? 1 : block.shown);
      terms.merge(
          block.isUnknown() ? block.name : "",
          power(digitsToTheRight).multiply(value),
          BigInteger::add);
    }
    terms.remove("", BigInteger.ZERO);
    return new LinearForm(terms);
  }

  /** The multiplication with these blocks. Its constructor checks it. */
  Equation multiplication(Ratio n, Map<String, BigInteger> values) {
    return new Equation(spell(product, values), n, spell(number, values));
  }

  /** The least value of a block: it may not start a numeral with 0. */
  BigInteger least(Block block) {
    boolean leads = block.equals(number.get(0)) || block.equals(product.get(0));
    return leads && !frame.leadingZeros() ? power(block.size - 1) : BigInteger.ZERO;
  }

  /** The greatest value of a block. */
  BigInteger most(Block block) {
    return power(block.size).subtract(BigInteger.ONE);
  }

  /** A numeral, written out digit by digit from the values of its blocks. */
  Numeral spell(List<Block> numeral, Map<String, BigInteger> values) {
    List<Integer> digits = new ArrayList<>();
    for (Block block : numeral) {
      BigInteger value =
          values.getOrDefault(block.name, BigInteger.valueOf(Math.max(0, block.shown)));
      digits.addAll(Numeral.valueOf(value, frame.base()).padded(block.size).digits());
    }
    return Numeral.of(frame.base(), digits);
  }
}
