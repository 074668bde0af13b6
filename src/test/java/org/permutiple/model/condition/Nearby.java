package org.permutiple.model.condition;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.condition.kind.Carries;
import org.permutiple.model.condition.kind.DigitPattern;
import org.permutiple.model.condition.kind.Distinct;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.condition.kind.Primitive;
import org.permutiple.model.condition.kind.Puzzle;
import org.permutiple.model.condition.kind.Where;
import org.permutiple.model.condition.kind.Within;
import org.permutiple.model.condition.kind.Without;
import org.permutiple.model.sigma.Cyclic;
import org.permutiple.model.sigma.GivenSigma;
import org.permutiple.question.Question;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Rule;

/** For each kind of condition, an instance that a planted row is likely to meet. */
final class Nearby {
  static final Map<Class<? extends Condition>, BiFunction<Row, Random, Condition>> MAKERS =
      Map.ofEntries(
          Map.entry(Bound.class, Nearby::bound),
          Map.entry(Carries.class, Nearby::carries),
          Map.entry(Cyclic.class, (planted, random) -> new Cyclic()),
          Map.entry(DigitPattern.class, Nearby::pattern),
          Map.entry(Distinct.class, (planted, random) -> new Distinct()),
          Map.entry(Divisor.class, (planted, random) -> new Divisor(2 + random.nextInt(15))),
          Map.entry(GivenSigma.class, Nearby::sigma),
          Map.entry(Primitive.class, (planted, random) -> new Primitive()),
          Map.entry(Puzzle.class, Nearby::puzzle),
          Map.entry(Within.class, Nearby::within),
          Map.entry(Where.class, Nearby::where),
          Map.entry(
              Without.class,
              (planted, random) -> new Without(List.of(random.nextInt(planted.frame().base())))));

  private Nearby() {}

  private static Condition bound(Row planted, Random random) {
    int[] digits = planted.subject().clone();
    digits[random.nextInt(digits.length)] = random.nextInt(planted.frame().base());
    return new Bound(
        random.nextBoolean(),
        Numeral.fromPositions(planted.frame().base(), digits).stripped().digits(),
        Bound.Form.DIGITS);
  }

  private static Condition carries(Row planted, Random random) {
    BigInteger[] own = planted.carries();
    return new Carries(
        IntStream.range(0, own.length).mapToObj(i -> own[own.length - 1 - i].intValue()).toList());
  }

  private static Condition pattern(Row planted, Random random) {
    List<Integer> symbols = new ArrayList<>();
    boolean runs = random.nextBoolean();
    for (int j = planted.frame().length() - 1; j >= 0; j--) {
      if (!runs || random.nextBoolean()) {
        symbols.add(random.nextInt(3) == 0 ? planted.subject()[j] : Question.ANY);
      } else if (symbols.isEmpty() || symbols.get(symbols.size() - 1) != Question.RUN) {
        symbols.add(Question.RUN);
      }
    }
    return new DigitPattern(symbols);
  }

  private static Condition sigma(Row planted, Random random) {
    int base = planted.frame().base();
    Equation own =
        new Equation(
            Numeral.fromPositions(base, planted.product()),
            planted.multiplier(),
            Numeral.fromPositions(base, planted.multiplicand()));
    return new GivenSigma(
        List.of(Rule.of(own.sigma()), Rule.reverse(), Rule.rotation(random.nextInt(7) - 3))
            .get(random.nextInt(3)),
        null);
  }

  /** The row's own digits as letters, with the least of them shown now and then. */
  private static Condition puzzle(Row planted, Random random) {
    int shown = random.nextBoolean() ? Arrays.stream(planted.product()).min().orElseThrow() : -1;
    Function<int[], String> word =
        digits ->
            new StringBuilder(
                    Arrays.stream(digits)
                        .mapToObj(
                            digit ->
                                digit == shown && digit < 10
                                    ? "" + digit
                                    : "" + (char) ('A' + digit))
                        .collect(Collectors.joining()))
                .reverse()
                .toString();
    return new Puzzle(
        new PuzzleText(
            word.apply(planted.multiplicand()),
            planted.multiplier().toString(),
            word.apply(planted.product())),
        planted.multiplicand()[0] % 2 == 0);
  }

  /** The row's own columns, and one more. */
  private static Condition within(Row planted, Random random) {
    Set<Column> columns =
        new HashSet<>(
            Set.of(
                new Column(
                    random.nextInt(planted.frame().base()),
                    random.nextInt(planted.frame().base()))));
    IntStream.range(0, planted.frame().length())
        .forEach(j -> columns.add(new Column(planted.product()[j], planted.multiplicand()[j])));
    return new Within(columns, List.of());
  }

  private static Condition where(Row planted, Random random) {
    int j = random.nextInt(planted.frame().length());
    return Where.read(
            random.nextBoolean()
                ? "sum(q) = " + Arrays.stream(planted.multiplicand()).sum()
                : "p[" + j + "] - q[0] <= " + (planted.product()[j] - planted.multiplicand()[0]))
        .get(0);
  }
}
