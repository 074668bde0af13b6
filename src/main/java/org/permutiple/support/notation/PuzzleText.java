package org.permutiple.support.notation;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/**
 * A puzzle in letters, such as {@code ABCDE x 4 = EDCBA}. A <em>word</em> is a numeral of capital
 * letters and decimal digits.
 *
 * @param multiplicand the word that is multiplied
 * @param factor the multiplier: a number, a fraction, one letter, or ? for any digit
 * @param product the word that results, with the same symbols
 */
public record PuzzleText(String multiplicand, String factor, String product)
    implements Serializable {
  private static final String EXAMPLE = "'ABCDE x 4 = EDCBA'";
  private static final Pattern WORD = Pattern.compile("[A-Z0-9]+");
  private static final Pattern FACTOR = Pattern.compile("[0-9]{1,18}(?:/[0-9]{1,18})?|[A-Z?]");
  private static final Pattern DECIMAL = Pattern.compile("[0-9]{1,9}\\.[0-9]{1,9}");

  /** One side of the equation: a word, with the factor that stands beside it, or an empty text. */
  private record Term(String word, String factor) {}

  /**
   * Whether a text that stands for a whole command is meant as a puzzle: a multiplication with a
   * letter, and no base written on a numeral.
   */
  public static boolean isMeant(String text) {
    if (!hasLetters(text)) {
      return false;
    }
    try {
      return PastedPuzzle.plain(text).matches("(?s).*[*/xX].*");
    } catch (BadInputException unreadable) {
      return text.matches("(?s).*[+\n].*");
    }
  }

  /**
   * Whether a text has letters that are no sign, label or exponent, and no base written on a
   * numeral to make them digits.
   */
  public static boolean hasLetters(String text) {
    String plain =
        Labels.removed(Text.normalized(text))
            .replaceAll("(?<=[0-9]) ?(?:[xX]|[eE][+-]) ?(?=[0-9])", "*");
    return !plain.matches(".*[^_ ] ?_ ?[{0-9].*") && plain.chars().anyMatch(Character::isLetter);
  }

  /** Reads a puzzle in any of the forms of docs/notation.md, or refuses it with the cause. */
  public static PuzzleText read(String text) {
    Limits.require("the length of a puzzle", text.length(), Limits.PUZZLE_TEXT);
    try {
      // A word such as TIMES is a numeral wherever the text can be read as it stands.
      return likeliest(Text.normalized(text))
          .filter(PuzzleText::isRearranged)
          .orElseGet(() -> ofLine(PastedPuzzle.plain(text)))
          .withValidFactor();
    } catch (BadInputException e) {
      throw new BadInputException(
          Text.quoted(text.strip().replaceAll("\\s+", " "))
              + " is no permutiple puzzle: "
              + e.getMessage());
    }
  }

  private static PuzzleText ofLine(String pasted) {
    String line =
        DECIMAL
            .matcher(pasted)
            .replaceAll(number -> Quantities.ratio(number.group(), OptionalInt.empty()).toString());
    PuzzleText puzzle = likeliest(line).orElseThrow(() -> new BadInputException(fault(line)));
    if (!puzzle.isRearranged()) {
      throw new BadInputException(
          Text.quoted(puzzle.product)
              + " is not a rearrangement of "
              + Text.quoted(puzzle.multiplicand)
              + ", and only such puzzles are solved here");
    }
    return puzzle;
  }

  /** Why a line has no reading at all. */
  private static String fault(String line) {
    String strange = line.replaceAll("[A-Za-z0-9*/=?]", "");
    if (!strange.isEmpty()) {
      return Text.quoted(Character.toString(strange.codePointAt(0)))
          + " has no meaning in it; use the letters A to Z and digits, as in "
          + EXAMPLE;
    }
    boolean twoWords =
        Stream.of(line.split("=", -1))
            .anyMatch(side -> side.matches("[A-Za-z0-9]{2,}[*xX][A-Za-z0-9]{2,}"));
    return (twoWords ? "its multiplier has several letters. " : "")
        + "It must multiply one numeral by a number or by one letter, as "
        + EXAMPLE
        + " does";
  }

  /**
   * The best reading of one line. Each x might be a sign or a letter, so every reading is tried.
   */
  private static Optional<PuzzleText> likeliest(String line) {
    String[] sides =
        line.toUpperCase(Locale.ROOT)
            .replaceAll(" +X +", "*")
            .replaceAll(" *([*/=]) *", "$1")
            .split("=", -1);
    if (sides.length != 2) {
      return Optional.empty();
    }
    List<Term> rights = terms(sides[1]);
    return terms(sides[0]).stream()
        .flatMap(left -> rights.stream().flatMap(right -> equation(left, right).stream()))
        .max(
            Comparator.comparing(PuzzleText::isRearranged)
                .thenComparing(one -> one.multiplicand.length()));
  }

  private PuzzleText withValidFactor() {
    ratio();
    return this;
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
    if (factors.isEmpty() || !factors.matches("[0-9/]+")) {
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

  /** The multiplier, unless it is unknown. */
  public Optional<Ratio> ratio() {
    return Character.isDigit(factor.charAt(0))
        ? Optional.of(new Ratio(part(factor, 0), part(factor, 1)))
        : Optional.empty();
  }

  /** The letter of the multiplier, if it is one. */
  public Optional<Character> factorLetter() {
    return Optional.of(factor.charAt(0)).filter(Character::isLetter);
  }

  /** The number of digits of each word. */
  public int length() {
    return product.length();
  }

  /** The letter or digit at a position of the multiplicand. */
  public char q(int position) {
    return multiplicand.charAt(length() - 1 - position);
  }

  /** The letter or digit at a position of the product. */
  public char p(int position) {
    return product.charAt(length() - 1 - position);
  }

  @Override
  public String toString() {
    return multiplicand + " × " + factor + " = " + product;
  }
}
