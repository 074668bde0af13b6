package org.permutiple.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.math.Permutation;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;

/**
 * A seeded random question, with its answer by brute force. Its conditions are mostly drawn from
 * one planted permutiple, so that many samples have solutions.
 */
public final class Sample {
  public final int base;
  public final int length;
  public final List<Integer> multipliers = new ArrayList<>();
  private final Random random;
  private final Question.Builder builder = Question.builder();
  private final List<Predicate<Long>> conditions = new ArrayList<>();
  private final List<BiPredicate<int[], int[]>> pairings = new ArrayList<>();
  private final long planted;
  private final int[] q;
  private final int[] p;
  private int[] given;
  private int least = 1;
  private int most = 1;

  /** A sample; a {@code plain} one has no side condition but the leading-zero rule. */
  public Sample(long seed, boolean givenDigits, boolean plain) {
    random = new Random(new SplittableRandom(seed).nextLong());
    base = 3 + random.nextInt(givenDigits ? 14 : 8);
    int longest = givenDigits ? 7 : (int) (Math.log(20_000) / Math.log(base));
    length = Math.max(1 + random.nextInt(longest), 1 + random.nextInt(longest));
    int n = 2 + random.nextInt(Math.min(base - 2, 1 + random.nextInt(base)));
    multipliers.add(n);
    planted = plant(n);
    q = Oracle.digits(planted, base, length);
    p = Oracle.digits(n * planted, base, length);
    builder.base(base);
    if (givenDigits) {
      int[] order = Oracle.shuffle(length, random);
      given =
          random.nextInt(3) == 0 && Oracle.isPermutiple(planted, n, base, length)
              ? p
              : IntStream.of(order).map(j -> q[j]).toArray();
      builder.digits(written(given));
    } else {
      builder.length(length);
    }
    boolean zeros = random.nextInt(3) > 0;
    builder.leadingZeros(zeros);
    conditions.add(k -> zeros || k >= Oracle.power(base, length - 1));
    if (!plain) {
      addQuorumOrClass();
      addSigma();
      addConditions();
    }
    builder.multiplier(multipliers.stream().mapToInt(Integer::intValue).toArray());
  }

  private long plant(int n) {
    long k = 0;
    for (int tries = 0;
        tries < 5_000 && (k == 0 || !Oracle.isPermutiple(k, n, base, length));
        tries++) {
      k = random.nextLong(Oracle.power(base, length) / n + 1);
    }
    return k;
  }

  private boolean chance(int inverse) {
    return random.nextInt(inverse) == 0;
  }

  private static int[] written(int[] byPosition) {
    return IntStream.range(0, byPosition.length)
        .map(j -> byPosition[byPosition.length - 1 - j])
        .toArray();
  }

  private int[] digits(long k) {
    return Oracle.digits(k, base, length);
  }

  private int[] carries(long k) {
    return IntStream.range(0, length)
        .map(j -> (int) (multipliers.get(0) * (k % Oracle.power(base, j)) / Oracle.power(base, j)))
        .toArray();
  }

  private void addQuorumOrClass() {
    if (base > 3 && chance(3)) {
      random
          .ints(3, 2, base)
          .distinct()
          .filter(n -> !multipliers.contains(n))
          .forEach(multipliers::add);
      Collections.sort(multipliers);
      int kind = random.nextInt(3);
      least = kind == 0 ? multipliers.size() : 1 + random.nextInt(Math.min(2, multipliers.size()));
      most = kind == 1 ? least : multipliers.size();
      List.<Runnable>of(
              builder::together, () -> builder.exactly(least), () -> builder.atLeast(least))
          .get(kind)
          .run();
      return;
    }
    if (given != null && chance(3)) {
      List<int[]> all = Oracle.permutations(length);
      Function<int[], List<Integer>> columns =
          beta -> Oracle.columns(given, IntStream.of(beta).map(j -> given[j]).toArray(), base);
      int[] beta = pick(all, images -> columns.apply(images).equals(Oracle.columns(p, q, base)));
      builder.beta(PermutationRule.of(Permutation.of(beta)));
      pairings.add(
          (product, multiplicand) ->
              Oracle.columns(product, multiplicand, base).equals(columns.apply(beta)));
    }
    if (chance(6)) {
      builder.carries(written(carries(planted)));
      conditions.add(k -> Arrays.equals(carries(k), carries(planted)));
    }
  }

  /** Usually one that suits the planted permutiple, and now and then any. */
  private int[] pick(List<int[]> all, Predicate<int[]> suits) {
    List<int[]> suitable = all.stream().filter(suits).toList();
    List<int[]> pool = suitable.isEmpty() || chance(4) ? all : suitable;
    return pool.get(random.nextInt(pool.size()));
  }

  private void addSigma() {
    if (chance(4) && length < 8) {
      BiPredicate<int[], int[][]> follows =
          (sigma, pair) ->
              IntStream.range(0, length).allMatch(j -> pair[1][j] == pair[0][sigma[j]]);
      int[] sigma =
          pick(Oracle.permutations(length), images -> follows.test(images, new int[][] {p, q}));
      builder.sigma(PermutationRule.of(Permutation.of(sigma)));
      pairings.add(
          (product, multiplicand) -> follows.test(sigma, new int[][] {product, multiplicand}));
    }
  }

  private void addConditions() {
    if (chance(6)) {
      builder.distinct();
      conditions.add(k -> IntStream.of(digits(k)).distinct().count() == length);
    }
    if (chance(4)) {
      int[] pattern = IntStream.of(q).map(digit -> chance(4) ? digit : Question.ANY).toArray();
      builder.pattern(written(pattern));
      conditions.add(
          k ->
              IntStream.range(0, length)
                  .allMatch(j -> pattern[j] < 0 || pattern[j] == digits(k)[j]));
    }
    if (chance(4)) {
      long from = chance(2) ? planted : random.nextLong(planted + 1);
      builder.from(written(digits(from)));
      conditions.add(k -> k >= from);
    }
    if (chance(4)) {
      long to = planted + (chance(2) ? 0 : random.nextLong(planted + 1));
      builder.to(written(Oracle.digits(to, base, length + 1)));
      conditions.add(k -> k <= to);
    }
    if (chance(4)) {
      long divisor =
          chance(8)
              ? 10_000_000_019L
              : chance(3) ? planted + (planted == 0 ? 1 : 0) : 2 + random.nextInt(6);
      builder.divisibleBy(divisor);
      conditions.add(k -> k % divisor == 0);
    }
  }

  public Question question() {
    return builder.build();
  }

  /** The question with leading zeros barred, for {@code smallest}. */
  public Question barred() {
    boolean zeros = question().leadingZeros();
    Question barred = builder.leadingZeros(false).build();
    builder.leadingZeros(zeros);
    return barred;
  }

  /** The multipliers that work for a multiplicand. */
  public List<Integer> working(long k) {
    return multipliers.stream()
        .filter(
            n ->
                Oracle.isPermutiple(k, n, base, length)
                    && pairings.stream().allMatch(test -> test.test(digits(n * k), digits(k))))
        .toList();
  }

  /** The multiplicands, ascending. */
  public List<Long> answer() {
    Stream<Long> all =
        given == null
            ? LongStream.range(0, Oracle.power(base, length)).boxed()
            : Oracle.arrangements(given, base).stream();
    return all.filter(k -> working(k).size() >= least && working(k).size() <= most)
        .filter(k -> conditions.stream().allMatch(test -> test.test(k)))
        .toList();
  }

  @Override
  public String toString() {
    return question().toString();
  }

  /** The first problem of a question with one length. */
  public static Problem problem(Question.Builder question) {
    QueryCase first = Query.of(question.build()).first();
    return first.problems(first.shortest()).get(0);
  }
}
