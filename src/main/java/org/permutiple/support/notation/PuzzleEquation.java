package org.permutiple.support.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;

/**
 * Reads a puzzle from one line in the signs {@code * / =}, by multiplying across. So {@code AB/BA =
 * 10/12} is AB × 12 = BA × 10, in which each side is a word and its factors.
 */
final class PuzzleEquation {
  private static final String NUMBER = "[0-9]{1,18}(\\.[0-9]{1,18})?";

  /** A side, in which W is a word, F a factor and N a number. Only a word may have spaces. */
  private static final Pattern SHAPE =
      Pattern.compile(
          "(W|F)(/W|/F)?|(W\\*F|F\\*W)(/N)?|N/N\\*W"
              .replace("F", "(N|[A-Z?])")
              .replace("W", "[A-Z0-9 ]+")
              .replace("N", NUMBER));

  private static final Pattern FACTOR = Pattern.compile(NUMBER + "|[A-Z?]");
  private static final Pattern SIGN = Pattern.compile(" *([*/=]) *");

  private PuzzleEquation() {}

  /** One side as it is written: what it multiplies, and what it divides by. */
  private record Side(List<String> above, List<String> below) {
    static Side of(String text) {
      Side side = new Side(new ArrayList<>(), new ArrayList<>());
      for (String part : text.split("\\*", -1)) {
        String[] fraction = part.split("/", -1);
        side.above.add(fraction[0]);
        Stream.of(fraction).skip(1).forEach(side.below::add);
      }
      return side;
    }

    /** Whether it is a multiplication, of which the other side is the bare result. */
    boolean gives(Side other) {
      return above.size() == 2 && other.above.size() == 1 && other.below.isEmpty();
    }
  }

  /** One side after multiplying across. */
  private record Term(String word, List<String> factors) {
    BigDecimal times() {
      return factors.stream().map(BigDecimal::new).reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    PuzzleText toward(String factor, Term product) {
      return new PuzzleText(word.replace(" ", ""), factor, product.word.replace(" ", ""));
    }
  }

  /** The best reading: one whose words have the same symbols, and of those the longest. */
  static Optional<PuzzleText> likeliest(String line) {
    String[] sides = line.toUpperCase(Locale.ROOT).split("=", -1);
    List<PuzzleText> readings = new ArrayList<>();
    List<Side> rights = sides.length == 2 ? sides(sides[1]) : List.of();
    for (Side left : sides(sides[0])) {
      for (Side right : rights) {
        for (Term one : terms(left, right)) {
          terms(right, left)
              .forEach(other -> puzzle(left, one, right, other).ifPresent(readings::add));
        }
      }
    }
    return readings.stream()
        .max(Comparator.comparing(PuzzleText::isRearranged).thenComparing(PuzzleText::length));
  }

  /** Every way to read a side, as each X might be a sign or a letter. */
  private static List<Side> sides(String text) {
    Stream<String> withSign =
        IntStream.range(0, text.length())
            .filter(at -> text.charAt(at) == 'X')
            .mapToObj(at -> text.substring(0, at) + "*" + text.substring(at + 1));
    return Stream.concat(Stream.of(text), withSign)
        .map(side -> SIGN.matcher(side.strip()).replaceAll("$1"))
        .filter(SHAPE.asMatchPredicate())
        .map(Side::of)
        .toList();
  }

  /** Every way to tell the word from its factors, once the other side's divisor has come across. */
  private static List<Term> terms(Side side, Side other) {
    List<String> all = Stream.concat(side.above.stream(), other.below.stream()).toList();
    List<Term> terms = new ArrayList<>();
    for (String word : all) {
      List<String> factors = new ArrayList<>(all);
      factors.remove(word);
      if (!word.equals("?")
          && !word.contains(".")
          && factors.stream().allMatch(FACTOR.asMatchPredicate())) {
        terms.add(new Term(word, factors));
      }
    }
    return terms;
  }

  private static Optional<PuzzleText> puzzle(Side left, Term one, Side right, Term other) {
    List<String> factors = Stream.concat(one.factors.stream(), other.factors.stream()).toList();
    if (factors.isEmpty() || factors.stream().anyMatch(factor -> factor.matches("[A-Z?]"))) {
      // An unknown is the whole multiplier.
      return factors.size() != 1
          ? Optional.empty()
          : Optional.of(
              one.factors.isEmpty()
                  ? other.toward(factors.get(0), one)
                  : one.toward(factors.get(0), other));
    }
    // The multiplicand is the word that is written as one, or as a divisor.
    if (left.gives(right) || right.below.contains(one.word)) {
      return Optional.of(one.toward(fraction(one, other), other));
    }
    if (right.gives(left) || left.below.contains(other.word)) {
      return Optional.of(other.toward(fraction(other, one), one));
    }
    // Else it is the smaller: 7 × X = 6 × Y says that Y is 7/6 of X.
    Term smaller = one.times().compareTo(other.times()) > 0 ? one : other;
    Term greater = smaller.equals(one) ? other : one;
    return Optional.of(smaller.toward(reduced(smaller.times(), greater.times()), greater));
  }

  /** Whole numbers stay as they were typed, so that 10/12 is shown so. */
  private static String fraction(Term multiplicand, Term product) {
    return multiplicand.times().scale() + product.times().scale() > 0
        ? reduced(multiplicand.times(), product.times())
        : multiplicand.times() + (product.factors.isEmpty() ? "" : "/" + product.times());
  }

  private static String reduced(BigDecimal up, BigDecimal down) {
    int places = Math.max(up.scale(), down.scale());
    return new Ratio(up.setScale(places).unscaledValue(), down.setScale(places).unscaledValue())
        .toString();
  }
}
