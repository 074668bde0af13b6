package org.permutiple.support.notation;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/**
 * A puzzle in letters, such as {@code ABCDE x 4 = EDCBA}. A <em>word</em> is a numeral of capital
 * letters and decimal digits.
 *
 * @param multiplicand the word that is multiplied
 * @param factor the multiplier: a number, a fraction or one letter
 * @param product the word that results, with the same symbols
 */
public record PuzzleText(String multiplicand, String factor, String product)
    implements Serializable {
  private static final String EXAMPLE = "'ABCDE x 4 = EDCBA'";
  private static final Pattern WORD = Pattern.compile("[A-Z0-9]+");
  private static final Pattern FACTOR = Pattern.compile("[0-9]{1,18}(?:/[0-9]{1,18})?|[A-Z]");

  /** Each x of a longer text might be a sign or a letter, and each reading is tried. */
  private static final int LONGEST_TEXT = 1_000;

  /** One side of the equation: a word, with the factor that stands beside it, or an empty text. */
  private record Term(String word, String factor) {}

  /**
   * Whether a text that stands for a whole command is meant as a puzzle: an equation with a letter,
   * and no base written on a numeral.
   */
  public static boolean isMeant(String text) {
    String plain = Text.normalized(text).replaceAll("(?<=[0-9]) ?[xX] ?(?=[0-9])", "*");
    return plain.contains("=")
        && !plain.contains("_")
        && plain.chars().anyMatch(Character::isLetter)
        && plain.toUpperCase(Locale.ROOT).chars().anyMatch(sign -> "*/+X".indexOf(sign) >= 0);
  }

  /** Reads a puzzle, or refuses a text that is no permutiple puzzle. */
  public static PuzzleText read(String text) {
    Limits.require("the length of a puzzle", text.length(), LONGEST_TEXT);
    String plain =
        Text.normalized(text)
            .toUpperCase(Locale.ROOT)
            .replaceAll(" +X +", "*")
            .replaceAll(" *([*/=]) *", "$1");
    List<String> sides = List.of(plain.split("=", -1));
    if (sides.size() != 2 || !plain.matches("[A-Z0-9*/= ]+")) {
      throw refusal(
          text,
          "it must be one multiplication in the letters A to Z and digits, such as " + EXAMPLE);
    }
    List<PuzzleText> readings = new ArrayList<>();
    for (Term left : terms(sides.get(0))) {
      terms(sides.get(1)).forEach(right -> equation(left, right).ifPresent(readings::add));
    }
    if (readings.isEmpty()) {
      throw refusal(
          text,
          "it must multiply one numeral by a number or by one letter, as " + EXAMPLE + " does");
    }
    PuzzleText likeliest =
        Collections.max(
            readings,
            Comparator.comparing(PuzzleText::isRearranged)
                .thenComparing(one -> one.multiplicand.length()));
    if (!likeliest.isRearranged()) {
      throw refusal(
          text,
          Text.quoted(likeliest.product)
              + " is not a rearrangement of "
              + Text.quoted(likeliest.multiplicand)
              + ", and only such puzzles are solved here");
    }
    likeliest.ratio();
    return likeliest;
  }

  private static BadInputException refusal(String text, String why) {
    return new BadInputException(Text.quoted(text) + " is no permutiple puzzle: " + why);
  }

  /** Every way to read one side. */
  private static List<Term> terms(String side) {
    List<Term> terms = new ArrayList<>(List.of(new Term(side, "")));
    for (int at = 0; at < side.length(); at++) {
      String before = side.substring(0, at).strip();
      String after = side.substring(at + 1).strip();
      if (side.charAt(at) == '*' || side.charAt(at) == 'X') {
        terms.add(new Term(before, after));
        terms.add(new Term(after, before));
      } else if (side.charAt(at) == '/') {
        terms.add(new Term(before, "1/" + after));
      }
    }
    terms.removeIf(
        term ->
            !WORD.matcher(term.word).matches()
                || !(term.word.equals(side) || FACTOR.matcher(term.factor).matches()));
    return terms;
  }

  private static Optional<PuzzleText> equation(Term left, Term right) {
    boolean divides = left.factor.startsWith("1/") || right.factor.startsWith("1/");
    if (left.factor.isEmpty() != right.factor.isEmpty() && !divides) {
      return Optional.of(
          right.factor.isEmpty()
              ? new PuzzleText(left.word, left.factor, right.word)
              : new PuzzleText(right.word, right.factor, left.word));
    }
    String factors = left.factor + right.factor;
    if (factors.isEmpty() || factors.chars().anyMatch(Character::isLetter)) {
      return Optional.empty();
    }
    // The smaller numeral is the multiplicand: 7 × X = 6 × Y says that Y is 7/6 of X.
    BigInteger up = part(left.factor, 0).multiply(part(right.factor, 1));
    BigInteger down = part(left.factor, 1).multiply(part(right.factor, 0));
    return Optional.of(
        up.compareTo(down) > 0
            ? new PuzzleText(left.word, new Ratio(up, down).toString(), right.word)
            : new PuzzleText(right.word, new Ratio(down, up).toString(), left.word));
  }

  /** The numerator of a factor, or with index 1 its denominator. */
  private static BigInteger part(String factor, int index) {
    String[] parts = factor.split("/", -1);
    return index < parts.length && !factor.isEmpty()
        ? new BigInteger(parts[index])
        : BigInteger.ONE;
  }

  private boolean isRearranged() {
    return Arrays.equals(
        multiplicand.chars().sorted().toArray(), product.chars().sorted().toArray());
  }

  /** The multiplier, unless it is a letter. */
  public Optional<Ratio> ratio() {
    return Character.isLetter(factor.charAt(0))
        ? Optional.empty()
        : Optional.of(new Ratio(part(factor, 0), part(factor, 1)));
  }

  /** The number of digits of each word. */
  public int length() {
    return product.length();
  }

  /** The letter or digit at a position of the multiplicand. */
  public char q(int position) {
    return multiplicand.charAt(length() - 1 - position);
  }

  /** The same of the product. */
  public char p(int position) {
    return product.charAt(length() - 1 - position);
  }

  @Override
  public String toString() {
    return multiplicand + " × " + factor + " = " + product;
  }
}
