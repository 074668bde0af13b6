package org.permutiple.model.condition;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.testing.Oracle;

/** A seeded random {@code --where}, as text and as a function that knows nothing of the tool. */
public final class RandomExpression {
  private final Random random;
  private final boolean multiset;
  private final boolean large;
  private final boolean whole;
  private final List<String> variables = new ArrayList<>();
  private final List<String> positions = new ArrayList<>();

  /** One row, with the values of the variables so far. */
  public record Env(int base, long n, Map<String, long[]> rows, Map<String, BigInteger> values) {
    int length() {
      return rows.get("q").length;
    }

    Env with(String name, long value) {
      Map<String, BigInteger> more = new HashMap<>(values);
      more.put(name, BigInteger.valueOf(value));
      return new Env(base, n, rows, more);
    }
  }

  /** A text and its value, which throws {@link ArithmeticException} where it has none. */
  public record Drawn(String text, Function<Env, BigInteger> value) {
    public boolean holds(Env row) {
      return value.apply(row).signum() > 0;
    }
  }

  /** It may keep to the multiset of columns, have constants past 64 bits, and name a whole n. */
  public RandomExpression(Random random, boolean multiset, boolean large, boolean whole) {
    this.random = random;
    this.multiset = multiset;
    this.large = large;
    this.whole = whole;
  }

  /** The row of product = a/d × multiplicand. */
  public static Env row(int base, int length, long product, long a, long d, long multiplicand) {
    IntToLongFunction power = j -> Oracle.power(base, j);
    LongFunction<long[]> digits =
        value ->
            IntStream.range(0, length)
                .mapToLong(j -> value / power.applyAsLong(j) % base)
                .toArray();
    long[] carries =
        IntStream.range(0, length)
            .mapToLong(power)
            .map(unit -> (a * (multiplicand % unit) - d * (product % unit)) / unit)
            .toArray();
    return new Env(
        base,
        a,
        Map.of("p", digits.apply(product), "q", digits.apply(multiplicand), "c", carries),
        Map.of());
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }

  private static Drawn truth(String text, Predicate<Env> test) {
    return new Drawn(
        "(" + text + ")",
        env -> {
          try {
            return test.test(env) ? BigInteger.ONE : BigInteger.ZERO;
          } catch (ArithmeticException e) {
            return BigInteger.ZERO;
          }
        });
  }

  public Drawn truth(int depth) {
    int kind = depth <= 0 ? 0 : random.nextInt(8);
    if (kind < 4) {
      Drawn x = number(depth);
      Drawn y = number(depth - 1);
      String sign = pick("=", "==", "!=", "<", "<=", ">", ">=");
      return truth(
          x.text + " " + sign + " " + y.text,
          env -> {
            int order = x.value.apply(env).compareTo(y.value.apply(env));
            return sign.equals("!=")
                ? order != 0
                : sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
          });
    }
    if (kind < 6) {
      Drawn x = truth(depth - 1);
      Drawn y = truth(depth - 1);
      return pick(
          truth(x.text + pick(" and ", " /\\ ") + y.text, env -> x.holds(env) && y.holds(env)),
          truth(x.text + pick(" or ", " \\/ ") + y.text, env -> x.holds(env) || y.holds(env)),
          truth(x.text + " -> " + y.text, env -> !x.holds(env) || y.holds(env)),
          truth(
              "not " + x.text + " and " + y.text + " or not " + y.text,
              env -> !(x.holds(env) && y.holds(env))));
    }
    return range(kind == 6 ? "forall" : "exists", () -> truth(depth - 1));
  }

  private Drawn range(String word, Supplier<Drawn> source) {
    String name = "v" + (variables.size() + positions.size());
    boolean all = random.nextInt(3) > 0;
    int from = all ? 0 : random.nextInt(4) - 1;
    int to = random.nextInt(4);
    List<String> scope = all && multiset ? positions : variables;
    scope.add(name);
    Drawn body = source.get();
    scope.remove(name);
    Function<Env, Stream<BigInteger>> values =
        env ->
            IntStream.rangeClosed(from, all ? env.length() - 1 : to)
                .mapToObj(j -> body.value.apply(env.with(name, j)));
    String text =
        word + "(" + name + " in " + from + ".." + (all ? "L-1" : to) + ")(" + body.text + ")";
    return word.equals("sum")
        ? new Drawn(text, env -> values.apply(env).reduce(BigInteger.ZERO, BigInteger::add))
        : truth(
            text,
            env ->
                word.equals("forall")
                    ? values.apply(env).allMatch(BigInteger.ONE::equals)
                    : values.apply(env).anyMatch(BigInteger.ONE::equals));
  }

  private static Drawn small(String text, ToLongFunction<Env> value) {
    return new Drawn(text, env -> BigInteger.valueOf(value.applyAsLong(env)));
  }

  private static Drawn variable(String name) {
    return new Drawn(name, env -> env.values.get(name));
  }

  private static Drawn read(String row, String index, Function<Env, BigInteger> position) {
    return small(
        row + "[" + index + "]",
        env -> {
          int j = position.apply(env).intValueExact();
          if (j < 0 || j >= env.length()) {
            throw new ArithmeticException();
          }
          return env.rows.get(row)[j];
        });
  }

  private Drawn leaf() {
    String row = pick("p", "q", "q", "c");
    int k = random.nextInt(8) - 3;
    Function<Env, LongStream> digits = env -> LongStream.of(env.rows.get(row));
    if (random.nextBoolean() && !(multiset ? positions : variables).isEmpty()) {
      Drawn j = variable(pick((multiset ? positions : variables).toArray(new String[0])));
      return read(row, j.text, j.value);
    }
    if (random.nextBoolean() && !multiset) {
      return read(row, "" + k, env -> BigInteger.valueOf(k < 0 ? env.length() + k : k));
    }
    BigInteger huge = BigInteger.TEN.pow(large ? pick(7, 9, 10, 19, 25) : 1);
    return pick(
        small("" + (k + 3), env -> k + 3),
        small("(" + k + ")", env -> k),
        new Drawn(huge.toString(), env -> huge),
        pick(
            small("L", Env::length),
            small("b", Env::base),
            whole ? small("n", Env::n) : small("1", env -> 1)),
        variables.isEmpty() ? small("2", env -> 2) : variable(variables.get(0)),
        small("sum(" + row + ")", env -> digits.apply(env).sum()),
        pick(
            small("min(" + row + ")", env -> digits.apply(env).min().orElseThrow()),
            small("max(" + row + ")", env -> digits.apply(env).max().orElseThrow())));
  }

  private Drawn number(int depth) {
    int kind = depth <= 0 ? 0 : random.nextInt(9);
    if (kind < 3) {
      return kind < 2
          ? leaf()
          : random.nextBoolean() ? truth(depth - 1) : range("sum", () -> number(depth - 1));
    }
    Drawn x = number(depth - 1);
    Drawn y = number(depth - 2);
    BiFunction<String, BinaryOperator<BigInteger>, Drawn> of =
        (text, operator) ->
            new Drawn(
                text.replace("X", x.text).replace("Y", y.text),
                env -> operator.apply(x.value.apply(env), y.value.apply(env)));
    if (kind < 8) {
      return pick(
          of.apply("(X + Y)", BigInteger::add),
          of.apply("(X - Y)", BigInteger::subtract),
          of.apply("(X * Y)", BigInteger::multiply),
          of.apply("(X div Y)", BigInteger::divide),
          of.apply("(X mod Y)", BigInteger::remainder),
          of.apply("abs(X - 2 * Y)", (a, b) -> a.subtract(b.shiftLeft(1)).abs()),
          of.apply("min(X, Y)", BigInteger::min),
          of.apply("max(-X, Y)", (a, b) -> a.negate().max(b)));
    }
    BiFunction<Env, BigInteger, IntPredicate> isQ =
        (env, value) -> j -> value.equals(BigInteger.valueOf(env.rows.get("q")[j]));
    return pick(
        small(
            "count(q, " + x.text + ")",
            env ->
                IntStream.range(0, env.length())
                    .filter(isQ.apply(env, x.value.apply(env)))
                    .count()),
        small(
            "uses(" + y.text + ", " + x.text + ")",
            env -> {
              BigInteger p = y.value.apply(env);
              return IntStream.range(0, env.length())
                  .filter(isQ.apply(env, x.value.apply(env)))
                  .filter(j -> p.equals(BigInteger.valueOf(env.rows.get("p")[j])))
                  .count();
            }),
        multiset ? x : read("p", "0 + " + x.text, x.value));
  }
}
