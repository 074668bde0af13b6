package org.permutiple.support.notation;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleHeading.Span;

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

  /**
   * Whether a text that stands for a whole command is meant as a puzzle: a multiplication with a
   * letter, and no base written on a numeral.
   */
  public static boolean isMeant(String text) {
    return hasLetters(text)
        && Text.tried(() -> PastedPuzzle.plain(text).matches("(?s).*[*/xX].*"))
            .orElse(text.matches("(?s).*[+\n].*"));
  }

  /**
   * Whether a text has a ? for a factor, or letters that are no sign, label or exponent, and no
   * base written on a numeral to make them digits.
   */
  public static boolean hasLetters(String text) {
    String plain =
        Labels.removed(Text.normalized(text))
            .replaceAll("(?<=[0-9]) ?(?:[xX]|[eE][+-]) ?(?=[0-9])", "*");
    // Up to base 10 no letter is a digit.
    boolean hasBase =
        plain.matches(".*[^_ ] ?_ ?[{0-9].*")
            && !plain.matches(".*[A-Z]{2}[0-9]*\\)?_\\{?(?:[2-9]|10)(?![0-9]).*");
    return !hasBase && plain.matches(".*(?:\\p{L}|[*/=] ?\\?|\\? ?[*=]).*");
  }

  /** Reads a puzzle in any of the forms of docs/notation.md, or refuses it with the cause. */
  public static PuzzleText read(String text) {
    Limits.require("the length of a puzzle", text.length(), Limits.PUZZLE_TEXT);
    if (text.indexOf('\uFFFD') >= 0) {
      throw new BadInputException("the puzzle has a character that is not UTF-8; save it as UTF-8");
    }
    String bare = PuzzleHeading.withoutComments(text).strip();
    List<Span> spans = PuzzleHeading.spans(bare);
    List<Span> allowed = spans.stream().filter(span -> span.remark().isEmpty()).toList();
    List<PuzzleText> readings =
        allowed.stream().flatMap(span -> tried(span).stream()).distinct().toList();
    if (readings.size() > 1) {
      throw Numerals.twoReadings(
          bare, readings.get(0).toString(), readings.get(1).toString(), "one of them");
    }
    if (readings.size() == 1) {
      return readings.get(0);
    }
    for (Span span : spans) {
      if (span.remark().matches("(?s).*(?:\\p{L}{2}|[0-9]).*") && tried(span).isPresent()) {
        throw PuzzleHeading.refusal(span.remark());
      }
    }
    try {
      return alone(allowed.isEmpty() ? bare : allowed.get(allowed.size() - 1).puzzle());
    } catch (BadInputException e) {
      throw new BadInputException(
          Text.quoted(text.strip().replaceAll("\\s+", " "))
              + " is no permutiple puzzle: "
              + e.getMessage());
    }
  }

  private static Optional<PuzzleText> tried(Span span) {
    return Text.tried(() -> alone(span.puzzle()));
  }

  /** A puzzle with no words around it. A refusal has the cause alone. */
  private static PuzzleText alone(String text) {
    // A word such as TIMES is a numeral wherever the text can be read as it stands.
    PuzzleText puzzle =
        PuzzleEquation.likeliest(Text.normalized(text))
            .filter(PuzzleText::isRearranged)
            .orElseGet(
                () -> {
                  String line = PastedPuzzle.plain(text);
                  return PuzzleEquation.likeliest(line)
                      .orElseThrow(() -> new BadInputException(fault(line.replace(" ", ""))));
                });
    if (!puzzle.isRearranged()) {
      throw new BadInputException(
          Text.quoted(puzzle.product)
              + " is not a rearrangement of "
              + Text.quoted(puzzle.multiplicand)
              + ", and only such puzzles are solved here");
    }
    puzzle.ratio();
    return puzzle;
  }

  /** Why a line has no reading at all. */
  private static String fault(String line) {
    if (line.matches(".*_[0-9].*")) {
      return "leave the base off its words, and write --base "
          + line.replaceFirst(".*_([0-9]+).*", "$1");
    }
    String strange = line.replaceAll("[A-Za-z0-9*/=?]|(?<=[0-9])\\.(?=[0-9])", "");
    if (!strange.isEmpty()) {
      return Text.quoted(Character.toString(strange.codePointAt(0)))
          + " has no meaning in it; use the letters A to Z and digits, as in "
          + EXAMPLE;
    }
    boolean twoWords =
        Stream.of(line.split("=", -1))
            .anyMatch(side -> side.matches("[A-Za-z0-9]{2,}[*xX][A-Za-z0-9]{2,}"));
    return (twoWords ? "its multiplier has several letters, and " : "")
        + "it must multiply one numeral by a number or by one letter, as "
        + EXAMPLE
        + " does";
  }

  boolean isRearranged() {
    return Text.areAnagrams(multiplicand, product);
  }

  /** The multiplier, unless it is unknown. */
  public Optional<Ratio> ratio() {
    String[] parts = (factor + "/1").split("/", -1);
    return Character.isDigit(factor.charAt(0))
        ? Optional.of(new Ratio(new BigInteger(parts[0]), new BigInteger(parts[1])))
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
