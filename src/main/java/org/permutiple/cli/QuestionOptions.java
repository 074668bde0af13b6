package org.permutiple.cli;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.notation.Numerals;
import org.permutiple.notation.Permutations;
import org.permutiple.notation.Quantities;
import org.permutiple.notation.Text;
import org.permutiple.question.Limits;
import org.permutiple.question.Question;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The one mapping from options to a question, for the command line and for question files. */
final class QuestionOptions {
  @Option(
      names = {"-b", "--base"},
      order = 1,
      paramLabel = "LIST",
      description = "The base, 10 by default. A list or range (3..174) gives one answer each.")
  @Nullable String base;

  @Option(
      names = {"-n", "--multiplier"},
      order = 2,
      paramLabel = "LIST",
      description = "A multiplier, list or range; by default every n with 1 < n < b.")
  @Nullable String multiplier;

  @Option(
      names = "--digits",
      order = 3,
      paramLabel = "NUMERAL",
      description = "Exactly these digits; their order is the reference for --beta.")
  @Nullable String digits;

  @Option(names = "--pandigital", order = 4, description = "Each digit of the base once.")
  boolean pandigital;

  @Option(
      names = "--length",
      order = 5,
      paramLabel = "LIST",
      description = "Any digits, so many of them.")
  @Nullable String length;

  @Option(
      names = "--beta",
      order = 6,
      paramLabel = "PERM",
      description = "Only the class with this base permutation.")
  @Nullable String beta;

  @Option(
      names = "--sigma",
      order = 7,
      paramLabel = "PERM",
      description = "Only this digit permutation: cycles, images, reverse, psi^k, last-to-front.")
  @Nullable String sigma;

  @Option(
      names = "--carries",
      order = 8,
      paramLabel = "NUMERAL",
      description = "Only these carries, c_k first and c_0 last.")
  @Nullable String carries;

  @Option(names = "--distinct", order = 9, description = "No digit repeats.")
  boolean distinct;

  @Option(
      names = "--pattern",
      order = 10,
      paramLabel = "NUMERAL",
      description = "The multiplicand, with ? for any digit.")
  @Nullable String pattern;

  @Option(
      names = "--from",
      order = 11,
      paramLabel = "NUMERAL",
      description = "The least multiplicand.")
  @Nullable String from;

  @Option(
      names = "--to",
      order = 12,
      paramLabel = "NUMERAL",
      description = "The greatest multiplicand.")
  @Nullable String to;

  @Option(
      names = "--divisible-by",
      order = 13,
      paramLabel = "N",
      description = "Only multiplicands that this decimal number divides.")
  @Nullable String divisor;

  @Option(
      names = "--together",
      order = 14,
      description = "Multiplicands that work for all the multipliers.")
  boolean together;

  @Option(
      names = "--at-least",
      order = 15,
      paramLabel = "N",
      description = "Those that work for at least so many.")
  @Nullable String atLeast;

  @Option(
      names = "--exactly",
      order = 16,
      paramLabel = "N",
      description = "Those that work for exactly so many.")
  @Nullable String exactly;

  @Mixin ZeroOptions zeros = new ZeroOptions();

  Question question() {
    Question.Builder question = Question.builder();
    int[] bases = bases();
    question.base(bases);
    read(
        "--multiplier",
        multiplier,
        text -> question.multiplier(Quantities.list("a multiplier", text, Limits.BASE)));
    read(
        "--length",
        length,
        text -> question.length(Quantities.list("a length", text, Limits.DIGITS)));
    read("--digits", digits, text -> question.digits(numeral(text, bases, false)));
    read("--pattern", pattern, text -> question.pattern(numeral(text, bases, true)));
    read("--from", from, text -> question.from(numeral(text, bases, false)));
    read("--to", to, text -> question.to(numeral(text, bases, false)));
    read("--carries", carries, text -> question.carries(array(Numerals.carries(text))));
    read("--beta", beta, text -> question.beta(Permutations.read(text)));
    read("--sigma", sigma, text -> question.sigma(Permutations.read(text)));
    read(
        "--divisible-by",
        divisor,
        text -> question.divisibleBy(Text.number("the divisor", text, Limits.DIVISOR)));
    if (pandigital) {
      question.pandigital();
    }
    if (distinct) {
      question.distinct();
    }
    if (together) {
      question.together();
    }
    read(
        "--at-least", atLeast, text -> question.atLeast((int) Text.number("K", text, Limits.BASE)));
    read("--exactly", exactly, text -> question.exactly((int) Text.number("K", text, Limits.BASE)));
    zeros.rule().ifPresent(question::leadingZeros);
    return question.build();
  }

  /** Reads an option if it is given, and names it in any refusal. */
  static void read(String option, @Nullable String text, Consumer<String> reader) {
    try {
      if (text != null) {
        reader.accept(text);
      }
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw new BadInputException(cause.contains(option) ? cause : option + ": " + cause);
    }
  }

  /** A base written on a numeral sets the base, and must be the only one. */
  private int[] bases() {
    List<String> numerals = Stream.of(digits, pattern, from, to).filter(Objects::nonNull).toList();
    if (base == null) {
      return new int[] {Numerals.base(numerals, OptionalInt.empty())};
    }
    int[] stated = Quantities.list("--base", base, Limits.BASE);
    Arrays.stream(stated).limit(2).forEach(one -> Numerals.base(numerals, OptionalInt.of(one)));
    return stated;
  }

  /** The digits, which must read the same in every base of a sweep that can read them at all. */
  private static int[] numeral(String text, int[] bases, boolean wildcards) {
    int least = Arrays.stream(bases).min().orElseThrow();
    int greatest = Arrays.stream(bases).max().orElseThrow();
    List<Integer> digits = Numerals.digits(text, greatest, wildcards);
    if (Collections.max(digits) >= least
        && least < greatest
        && text.matches("[0-9]{1,3}([ ,][0-9]{3}){1,9}")) {
      throw new BadInputException(
          Text.quoted(text) + " has two readings in these bases; put the digits in parentheses");
    }
    return array(digits);
  }

  private static int[] array(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}
