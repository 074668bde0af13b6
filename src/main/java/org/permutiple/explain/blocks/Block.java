package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.support.notation.PuzzleText;

/**
 * A run of symbols that stands unbroken in both the number and the product, read as one number. In
 * ABCDEF × 4 = FABCDE the blocks are ABCDE and F. Digits that a puzzle shows outside any block
 * together make a constant, which is a block with no symbols and the value 1.
 *
 * @param symbols its letters and digits
 * @param inNumber what it is multiplied by in the number
 * @param inProduct the same in the product
 * @param least its least value
 * @param most its greatest
 */
record Block(
    String symbols, BigInteger inNumber, BigInteger inProduct, BigInteger least, BigInteger most) {
  /**
   * The blocks of a multiplication, if it has just two. Shown digits join a block only if they
   * must.
   */
  static Optional<List<Block>> two(PuzzleText text, int base, boolean leadingZeros) {
    return Stream.of(false, true)
        .map(joinsDigits -> all(text, base, leadingZeros, joinsDigits))
        .filter(blocks -> blocks.size() == 2 && !blocks.get(0).isConstant())
        .findFirst();
  }

  private static List<Block> all(
      PuzzleText text, int base, boolean leadingZeros, boolean joinsDigits) {
    String both = " " + text.multiplicand() + " " + text.product() + " ";
    Map<String, BigInteger> number = terms(text.multiplicand(), both, base, joinsDigits);
    Map<String, BigInteger> product = terms(text.product(), both, base, joinsDigits);
    List<Block> blocks = new ArrayList<>();
    number.forEach(
        (symbols, factor) -> {
          BigInteger least = value(symbols, 0, base);
          if (!leadingZeros && !symbols.isEmpty() && both.contains(" " + symbols)) {
            least = least.max(BigInteger.valueOf(base).pow(symbols.length() - 1));
          }
          BigInteger most = value(symbols, base - 1, base);
          blocks.add(
              new Block(
                  symbols, factor, product.getOrDefault(symbols, BigInteger.ZERO), least, most));
        });
    blocks.sort(Comparator.comparing(Block::isConstant));
    return blocks;
  }

  /** What each block of a word is multiplied by. */
  private static Map<String, BigInteger> terms(
      String word, String both, int base, boolean joinsDigits) {
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    int start = 0;
    for (int end = 1; end <= word.length(); end++) {
      boolean goesOn =
          end < word.length()
              && areInseparable(word.charAt(end - 1), word.charAt(end), both, joinsDigits);
      if (!goesOn) {
        String run = word.substring(start, end);
        BigInteger place = BigInteger.valueOf(base).pow(word.length() - end);
        boolean isShown = run.chars().allMatch(Character::isDigit);
        terms.merge(
            isShown ? "" : run,
            isShown ? place.multiply(value(run, 0, base)) : place,
            BigInteger::add);
        start = end;
      }
    }
    terms.remove("", BigInteger.ZERO);
    return terms;
  }

  /** Whether two symbols never occur but side by side, in this order. */
  private static boolean areInseparable(char left, char right, String text, boolean joinsDigits) {
    return (joinsDigits || !(Character.isDigit(left) || Character.isDigit(right)))
        && left != right
        && IntStream.range(1, text.length())
            .allMatch(i -> (text.charAt(i - 1) == left) == (text.charAt(i) == right));
  }

  /** The value of some symbols, with one digit for all their letters. */
  private static BigInteger value(String symbols, int letter, int base) {
    IntStream digits = symbols.chars().map(one -> Character.isDigit(one) ? one - '0' : letter);
    return symbols.isEmpty() ? BigInteger.ONE : Numeral.of(base, digits.boxed().toList()).value();
  }

  boolean isConstant() {
    return symbols.isEmpty();
  }
}
