package org.permutiple.cli.option;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.process.Arguments;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Draft;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Permutations;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Option;

/** The one mapping from options to a question, for the command line and for question files. */
public final class QuestionOptions extends EquationOptions {
  /**
   * The options whose value is a row of digits, and no quantity. In a question file their 43512_6
   * is a numeral in base 6, where TOML would read 435126.
   */
  public static final Set<String> OF_NUMERALS =
      Set.of("digits", "carries", "pattern", "from", "to");

  @Option(
      names = "--puzzle",
      paramLabel = "EXPR",
      description =
          "A puzzle in letters, such as 'ABCDE x 4 = EDCBA'. Different letters are different"
              + " digits.")
  @Nullable String puzzle;

  @Option(
      names = "--by",
      paramLabel = "SIDE",
      description =
          "multiplicand (default) or product: the numeral that is ordered, bounded, matched and"
              + " grouped.")
  @Nullable Side side;

  @Option(
      names = "--digits",
      paramLabel = "NUMERAL",
      description = "Exactly these digits; their order is the reference for --beta.")
  @Nullable String digits;

  @Option(names = "--pandigital", description = "Each digit of the base once.")
  boolean pandigital;

  @Option(names = "--length", paramLabel = "LIST", description = "Any digits, so many of them.")
  @Nullable String length;

  @Option(
      names = "--beta",
      paramLabel = "PERM",
      description = "Only the class with this base permutation.")
  @Nullable String beta;

  @Option(
      names = "--sigma",
      paramLabel = "PERM",
      description =
          "Only this digit permutation: cycles, images, reverse, psi^k, last-to-front; or cyclic,"
              + " for any rotation.")
  @Nullable String sigma;

  @Option(
      names = "--carries",
      paramLabel = "NUMERAL",
      description = "Only these carries, c_k first and c_0 last.")
  @Nullable String carries;

  @Option(
      names = "--distinct",
      description =
          "No digit repeats. With =false, different letters of a puzzle may be one digit.")
  @Nullable Boolean distinct;

  @Option(
      names = "--without",
      paramLabel = "LIST",
      description = "These digits do not occur: 0,9 or 7..9 or A,B.")
  @Nullable String without;

  @Option(
      names = "--pattern",
      paramLabel = "NUMERAL",
      description = "The multiplicand, with ? for any digit and * for any run of digits.")
  @Nullable String pattern;

  @Option(
      names = "--from",
      paramLabel = "NUMERAL",
      description =
          "The least multiplicand: a numeral in the base, or a decimal value such as 432_10 or"
              + " 10^9.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "NUMERAL", description = "The greatest multiplicand.")
  @Nullable String to;

  @Option(
      names = "--divisible-by",
      paramLabel = "N",
      description = "Only multiplicands that this decimal number divides.")
  @Nullable String divisor;

  @Option(
      names = "--where",
      paramLabel = "EXPR",
      parameterConsumer = Arguments.AnyText.class,
      description =
          "Only rows that meet an expression, such as 'sum(c) = 8' or 'q[0] != p[0]'. It may be"
              + " given several times.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--primitive",
      description = "Only rows that are not two permutiples side by side.")
  boolean primitive;

  @Option(
      names = "--within",
      paramLabel = "EXPR",
      description = "Only rows whose columns lie on these digit cycles, such as '(9)(8 2)(7 1)'.")
  @Nullable String within;

  @Option(names = "--together", description = "Numbers that work for all the multipliers.")
  boolean together;

  @Option(
      names = "--at-least",
      paramLabel = "N",
      description =
          "Those that work for at least so many. --at-least 1 gives one ascending list of numbers.")
  @Nullable String atLeast;

  @Option(
      names = "--exactly",
      paramLabel = "N",
      description = "Those that work for exactly so many.")
  @Nullable String exactly;

  /** The question. */
  public Question question() {
    return builder(bases()).build();
  }

  /** The question of {@code families}, whose base is only a stand-in. */
  public Query inEveryBase() {
    return Draft.of(builder(Limits.BASE)).query();
  }

  /** The question in one base, to be added to. */
  public Question.Builder builder(int radix) {
    return builder(new int[] {radix});
  }

  private Question.Builder builder(int[] bases) {
    Question.Builder question = Question.builder().base(bases);
    read(
        "--length",
        length,
        text -> question.length(Quantities.list("a length", text, Limits.DIGITS)));
    read("--digits", digits, text -> question.digits(numeral(text, bases, false)));
    read("--pattern", pattern, text -> question.pattern(numeral(text, bases, true)));
    read("--from", from, text -> bound(text, bases, question::from, question::from));
    read("--to", to, text -> bound(text, bases, question::to, question::to));
    read("--without", without, text -> question.without(Quantities.digits(text)));
    read("--carries", carries, text -> question.carries(array(Numerals.carries(text))));
    read("--beta", beta, text -> Draft.of(question).beta = Permutations.read(text));
    read(
        "--sigma",
        sigma,
        text -> {
          if (Text.normalized(text).equalsIgnoreCase("cyclic")) {
            question.cyclic();
          } else {
            Draft.of(question).sigma(Permutations.read(text));
          }
        });
    read(
        "--divisible-by",
        divisor,
        text -> question.divisibleBy(Text.number("the divisor", text, Limits.DIVISOR)));
    Optional.ofNullable(puzzle).ifPresent(question::puzzle);
    read("--within", within, text -> question.within(DigitCycleText.read(text)));
    where.forEach(question::where);
    when(side == Side.PRODUCT, question::byProduct);
    when(pandigital, question::pandigital);
    Optional.ofNullable(distinct).ifPresent(question::distinct);
    when(primitive, question::primitive);
    zeros().ifPresent(question::leadingZeros);
    when(multiplier != null, () -> question.multipliers(multipliers(greatest(bases))));
    when(anyMultiplier, question::anyMultiplier);
    when(together, question::together);
    read(
        "--at-least", atLeast, text -> question.atLeast((int) Text.number("K", text, Limits.BASE)));
    read("--exactly", exactly, text -> question.exactly((int) Text.number("K", text, Limits.BASE)));
    return question;
  }

  private static void when(boolean given, Runnable set) {
    if (given) {
      set.run();
    }
  }

  @Override
  public OptionalInt oneBase() {
    return base != null
        ? super.oneBase()
        : numerals().stream()
            .map(Numerals::writtenBase)
            .filter(OptionalInt::isPresent)
            .findFirst()
            .orElse(OptionalInt.empty());
  }

  /**
   * Refuses multipliers that the base leaves no case for, in a verb where no option lifts n < b.
   */
  public void requireBelowBase(String verb) {
    int greatest = greatest(bases());
    List<Ratio> named = multipliers(greatest);
    List<Ratio> outside = named.stream().filter(n -> !n.isDigitOf(greatest)).toList();
    if (!outside.isEmpty() && (together || outside.equals(named))) {
      String rule = " keeps to a whole n with 1 < n < b, so it cannot go with multiplier ";
      throw new BadInputException(verb + rule + outside.get(0));
    }
  }

  /** Warnings that a multiplier is probably not the one that was meant. */
  public List<String> remarks() {
    return Stream.of(multiplier, puzzle)
        .filter(Objects::nonNull)
        .flatMap(text -> Quantities.roundingRemark(text).stream())
        .toList();
  }

  /** The numeral that is the subject, if that is said. */
  public Optional<Side> side() {
    return Optional.ofNullable(side);
  }

  /**
   * The question in one base, if it asks more of an equation than a multiplier and a rule for
   * leading zeros.
   */
  public Optional<Query> conditionsIn(int radix) {
    Draft draft = Draft.of(builder(radix));
    Optional<Query> query = draft.asksMore() ? Optional.of(draft.query()) : Optional.empty();
    query.ifPresent(Query::requireNoClassFacts);
    return query;
  }

  private List<String> numerals() {
    Stream<String> bounds =
        Stream.of(from, to)
            .filter(bound -> bound != null && (base == null || !isMarkedDecimal(bound)));
    return Stream.concat(Stream.of(digits, pattern).filter(Objects::nonNull), bounds).toList();
  }

  private static boolean isMarkedDecimal(String bound) {
    return Numerals.writtenBase(bound).equals(OptionalInt.of(10));
  }

  /** A base written on a numeral sets the base, and must be the only one. */
  private int[] bases() {
    if (base == null) {
      return new int[] {Numerals.base(numerals(), OptionalInt.empty())};
    }
    int[] stated = Quantities.list("--base", base, Limits.BASE);
    Arrays.stream(stated).limit(2).forEach(one -> Numerals.base(numerals(), OptionalInt.of(one)));
    return stated;
  }

  /**
   * A numeral, or a decimal value. In one base a value becomes its numeral, so both spellings
   * resume one checkpoint.
   */
  private static void bound(
      String text, int[] bases, Consumer<int[]> asNumeral, Consumer<BigInteger> asValue) {
    boolean decimal = Arrays.equals(bases, new int[] {10});
    Optional<BigInteger> value =
        isMarkedDecimal(text)
            ? Optional.of(Numerals.read(text, OptionalInt.empty()).value())
            : Quantities.power(text, decimal);
    if (value.isPresent() && bases.length == 1 && bases[0] > 1) {
      asNumeral.accept(array(Numeral.valueOf(value.get(), bases[0]).digits()));
    } else if (value.isPresent()) {
      asValue.accept(value.get());
    } else {
      try {
        asNumeral.accept(numeral(text, bases, false));
      } catch (BadInputException e) {
        throw !decimal && Text.isDecimal(text)
            ? new BadInputException(e.getMessage() + Numerals.DECIMAL_HINT)
            : e;
      }
    }
  }

  /** The digits, which must read the same in every base of a sweep that can read them at all. */
  private static int[] numeral(String text, int[] bases, boolean wildcards) {
    int least = Arrays.stream(bases).min().orElseThrow();
    int greatest = greatest(bases);
    List<Integer> digits = Numerals.digits(text, greatest, wildcards);
    if (Collections.max(digits) >= least
        && least < greatest
        && Numerals.isGrouped(Text.items(text))) {
      throw new BadInputException(
          Text.quoted(text) + " has two readings in these bases; put the digits in parentheses");
    }
    return array(digits);
  }

  private static int greatest(int[] bases) {
    return Arrays.stream(bases).max().orElseThrow();
  }

  private static int[] array(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}
