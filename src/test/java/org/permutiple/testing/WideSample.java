package org.permutiple.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.Permutiples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.RandomExpression;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.solve.engine.EngineKind;

/**
 * A seeded question that goes beyond the paper: by the product, with fractions, with any
 * multiplier, with runs and rotations. Its answer is by a brute force over all pairs of anagrams.
 */
public final class WideSample {
  public final int base;
  public final int length;
  private final Random random;
  private final Question.Builder builder = Question.builder();
  private final List<Predicate<Pair>> tests = new ArrayList<>();
  private final List<Ratio> multipliers = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final boolean byProduct;
  private final Pair planted;
  private int least;
  private int most = Integer.MAX_VALUE;

  /** Two numbers with the same digits, under a multiplier that is their ratio unless both are 0. */
  public record Pair(long product, Ratio multiplier, long multiplicand) {}

  /** Draws a question. */
  public WideSample(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    base = 2 + random.nextInt(9);
    length = Math.max(2, (int) (Math.log(3_000) / Math.log(base)) - random.nextInt(2));
    byProduct = random.nextBoolean();
    boolean zeros = random.nextInt(3) > 0 || base == 2;
    boolean every = zeros && chance(4);
    for (long q = 1; q < Oracle.power(base, length); q++) {
      for (long p : Oracle.arrangements(digits(q), base)) {
        if (p != q
            && (every
                ? p % q == 0
                : Ratio.of(p, q).numerator().add(Ratio.of(p, q).denominator()).intValue()
                    < 3 * base)) {
          pairs.add(new Pair(p, Ratio.of(p, q), q));
        }
      }
    }
    planted = pairs.get(random.nextInt(pairs.size()));
    builder.base(base).length(length).leadingZeros(zeros).anyMultiplier();
    long lowest = Oracle.power(base, length - 1);
    tests.add(
        pair ->
            (zeros || Math.min(pair.product, pair.multiplicand) >= lowest)
                && (!byProduct || pair.product >= lowest));
    if (byProduct) {
      builder.byProduct();
    }
    addMultipliers(every);
    addConditions();
  }

  private boolean chance(int inverse) {
    return random.nextInt(inverse) == 0;
  }

  public int[] digits(long value) {
    return Oracle.digits(value, base, length);
  }

  public long subject(Pair pair) {
    return byProduct ? pair.product : pair.multiplicand;
  }

  private int[] written(long value) {
    return IntStream.range(0, length).map(j -> digits(value)[length - 1 - j]).toArray();
  }

  private void addMultipliers(boolean every) {
    boolean joint = chance(3);
    if (!every) {
      List<Ratio> fellows =
          pairs.stream()
              .filter(pair -> subject(pair) == subject(planted))
              .map(Pair::multiplier)
              .toList();
      multipliers.addAll(
          Stream.of(
                  planted.multiplier,
                  fellows.get(random.nextInt(fellows.size())),
                  pairs.get(random.nextInt(pairs.size())).multiplier)
              .limit(joint ? 3 : 1)
              .distinct()
              .sorted()
              .toList());
      builder.multipliers(multipliers);
      multipliers.forEach(n -> pairs.add(new Pair(0, n, 0)));
      tests.add(pair -> multipliers.contains(pair.multiplier));
    }
    if (joint) {
      least = 1 + random.nextInt(every ? 2 : multipliers.size());
      most = chance(2) ? least : most;
      if (most == least) {
        builder.exactly(least);
      } else {
        builder.atLeast(least);
      }
    }
  }

  private void addConditions() {
    if (chance(5)) {
      builder.digits(written(planted.product));
      tests.add(pair -> Oracle.arrangements(digits(planted.product), base).contains(pair.product));
    }
    int k = random.nextInt(5) - 2;
    BiPredicate<Pair, IntUnaryOperator> follows =
        (pair, sigma) ->
            IntStream.range(0, length)
                .allMatch(
                    j ->
                        digits(pair.multiplicand)[j]
                            == digits(pair.product)[Math.floorMod(sigma.applyAsInt(j), length)]);
    switch (random.nextInt(7)) {
      case 0 ->
          ask(builder.sigma(PermutationRule.reverse()), pair -> follows.test(pair, j -> -1 - j));
      case 1 ->
          ask(builder.sigma(PermutationRule.rotation(k)), pair -> follows.test(pair, j -> j + k));
      case 2 ->
          ask(
              builder.cyclic(),
              pair -> IntStream.range(0, length).anyMatch(s -> follows.test(pair, j -> j + s)));
      default -> {}
    }
    if (chance(4)) {
      String pattern =
          Arrays.stream(written(subject(planted)))
              .mapToObj(d -> chance(2) ? "*" : chance(3) ? "?" : "" + d)
              .collect(Collectors.joining())
              .replaceAll("\\*+", "*");
      ask(
          builder.pattern(
              pattern
                  .chars()
                  .map(c -> c == '*' ? Question.RUN : c == '?' ? Question.ANY : c - '0')
                  .toArray()),
          pair ->
              Arrays.stream(written(subject(pair)))
                  .mapToObj(d -> "" + d)
                  .collect(Collectors.joining())
                  .matches(pattern.replace('?', '.').replace("*", ".*")));
    }
    if (chance(5)) {
      ask(
          builder.to(BigInteger.valueOf(subject(planted))),
          pair -> subject(pair) <= subject(planted));
    }
    if (chance(5)) {
      ask(
          builder.from(written(subject(planted) / 2)),
          pair -> subject(pair) >= subject(planted) / 2);
    }
    if (chance(5)) {
      ask(builder.divisibleBy(k + 4), pair -> subject(pair) % (k + 4) == 0);
    }
  }

  /**
   * A question with a random expression too, which its planted row meets; a {@code large} one may
   * pass 64 bits.
   */
  public static WideSample withWhere(long seed, boolean large) {
    WideSample sample = new WideSample(seed);
    Function<Pair, RandomExpression.Env> row =
        pair ->
            RandomExpression.row(
                sample.base,
                sample.length,
                pair.product,
                pair.multiplier.numerator().longValue(),
                pair.multiplier.denominator().longValue(),
                pair.multiplicand);
    List<RandomExpression.Env> others = sample.pairs.stream().limit(20).map(row).toList();
    RandomExpression source =
        new RandomExpression(
            sample.random,
            sample.chance(3),
            large && sample.chance(3),
            sample.multipliers.stream().allMatch(Ratio::isWhole));
    RandomExpression.Drawn drawn =
        Stream.generate(() -> source.truth(3))
            .filter(
                one ->
                    one.holds(row.apply(sample.planted)) && !others.stream().allMatch(one::holds))
            .findFirst()
            .orElseThrow();
    sample.ask(sample.builder.where(drawn.text()), pair -> drawn.holds(row.apply(pair)));
    return sample;
  }

  /** Adds a condition that has just been put to the builder. */
  public void ask(Question.Builder asked, Predicate<Pair> test) {
    assertSame(builder, asked);
    tests.add(test);
  }

  public Question.Builder builder() {
    return builder;
  }

  public Question question() {
    return builder.build();
  }

  /** The rows, in order, each as its pairs. */
  public List<List<Pair>> rows() {
    Map<Long, List<Pair>> working =
        pairs.stream()
            .filter(pair -> tests.stream().allMatch(test -> test.test(pair)))
            .sorted(Comparator.comparing(Pair::multiplier))
            .collect(Collectors.groupingBy(this::subject, TreeMap::new, Collectors.toList()));
    return working.values().stream()
        .flatMap(
            own ->
                least == 0
                    ? own.stream().map(List::of)
                    : Stream.of(own).filter(all -> all.size() >= least && all.size() <= most))
        .toList();
  }

  /** A row of the tool's, in the same form. */
  public static List<Pair> pairs(Solution row) {
    return row.equations().stream()
        .map(
            one ->
                new Pair(
                    one.product().value().longValueExact(),
                    one.multiplier(),
                    one.multiplicand().value().longValueExact()))
        .toList();
  }

  /** Holds an engine to the rows, and says whether it took the question. */
  public boolean agreesWith(String engine, boolean doubleCheck) {
    if (engine.equals("classes")
        && multipliers.stream()
            .anyMatch(n -> n.numerator().add(n.denominator()).intValue() * base > 45)) {
      // With so many columns for so few digits it takes seconds, and tests nothing more.
      return false;
    }
    Permutiples library =
        new Permutiples(
            Settings.defaults().withEngine(engine).withThreads(2).withDoubleCheck(doubleCheck));
    List<List<Pair>> rows = rows();
    String asked = engine + ": " + question();
    try {
      assertEquals(
          new Outcome.Counted(BigInteger.valueOf(rows.size())),
          library.count(question()).get(0).outcome(),
          asked);
    } catch (BadInputException e) {
      assertTrue(
          !engine.equals("auto")
              && !engine.equals("brute")
              && e.getMessage().contains("cannot take"),
          asked + ": " + e);
      return false;
    }
    if (EngineKind.named(engine).map(EngineKind::lists).orElse(true)) {
      assertEquals(rows, library.list(question()).map(WideSample::pairs).toList(), asked);
      Outcome any = library.find(question()).get(0).outcome();
      assertTrue(
          any instanceof Outcome.Found found
              ? rows.contains(pairs(found.solution()))
              : any instanceof Outcome.None && rows.isEmpty(),
          asked);
      Outcome first = library.smallest(question()).get(0).outcome();
      assertEquals(
          rows.stream().filter(row -> subject(row.get(0)) > 0).findFirst(),
          first instanceof Outcome.None
              ? Optional.empty()
              : Optional.of(pairs(((Outcome.Found) first).solution())),
          asked);
    }
    return true;
  }
}
