package org.permutiple.explain.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.StopCheck;

/**
 * Checks the lists of an argument by cycles. Each item must be what it is said to be, no two may be
 * the same, and they must be as many as a count finds that lists nothing.
 */
final class CycleChecker {
  private CycleChecker() {}

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException("the argument by cycles fails its check of " + what);
    }
  }

  /** The carry under which a digit writes another, by trying each. */
  private static OptionalInt carry(Arithmetic arithmetic, int q, int p) {
    return IntStream.range(0, arithmetic.multiplier())
        .filter(c -> (arithmetic.multiplier() * q + c) % arithmetic.base() == p)
        .findFirst();
  }

  /** That these are the columns among some digits, and all the ways to use the digits up. */
  static void choices(
      Arithmetic arithmetic, Numeral digits, List<Column> possible, List<ConjugacyClass> classes) {
    for (int q : digits.digits()) {
      for (int p : digits.digits()) {
        require(
            carry(arithmetic, q, p).isPresent() == possible.contains(new Column(p, q)), "a column");
      }
    }
    require(classes.stream().allMatch(named -> possible.containsAll(named.columns())), "a choice");
    long distinct =
        classes.stream()
            .map(named -> named.columns().stream().sorted().toList())
            .distinct()
            .count();
    require(
        distinct == classes.size()
            && distinct == ways(possible, digits.histogram(), digits.histogram()),
        "the choices");
  }

  /** That every choice has the columns that are said to be forced, as often. */
  static void forced(List<Column> forced, List<ConjugacyClass> classes) {
    for (ConjugacyClass named : classes) {
      List<Column> left = new ArrayList<>(named.columns());
      require(forced.stream().allMatch(left::remove), "a forced column");
    }
  }

  /** In how many ways columns can use up the digits that the number and the product have left. */
  private static long ways(List<Column> columns, int[] number, int[] product) {
    if (columns.isEmpty()) {
      return IntStream.of(number).sum() == 0 ? 1 : 0;
    }
    int q = columns.get(0).multiplicand();
    int p = columns.get(0).product();
    List<Column> later = columns.subList(1, columns.size());
    boolean isLastOfItsDigit = later.stream().noneMatch(column -> column.multiplicand() == q);
    long ways = 0;
    for (int times = isLastOfItsDigit ? number[q] : 0;
        times <= Math.min(number[q], product[p]);
        times++) {
      StopCheck.poll();
      number[q] -= times;
      product[p] -= times;
      ways += ways(later, number, product);
      number[q] += times;
      product[p] += times;
    }
    return ways;
  }

  /** That these are all the cycles of up to so many columns, with their spare carries. */
  static void cycles(Arithmetic arithmetic, List<Integer> digits, int longest, List<Cycle> cycles) {
    for (Cycle cycle : cycles) {
      List<Integer> own = cycle.columns().stream().map(Column::multiplicand).toList();
      require(
          Set.copyOf(own).size() == own.size()
              && own.get(0).equals(Collections.min(own))
              && own.size() <= longest,
          "a cycle");
      int[] surplus = new int[arithmetic.multiplier()];
      for (int i = 0; i < own.size(); i++) {
        int carry = carry(arithmetic, own.get(i), own.get((i + 1) % own.size())).orElse(-1);
        require(carry >= 0, "a column of a cycle");
        surplus[carry]--;
        surplus[(arithmetic.multiplier() * own.get(i) + carry) / arithmetic.base()]++;
      }
      require(IntStream.of(surplus).boxed().toList().equals(cycle.surplus()), "the spare carries");
    }
    long count =
        digits.stream().mapToLong(first -> cyclesFrom(arithmetic, digits, first, longest)).sum();
    require(Set.copyOf(cycles).size() == cycles.size() && cycles.size() == count, "the cycles");
  }

  /** A path, for counting: the digits on it, and the last of them. */
  private record Path(Set<Integer> digits, int last) {}

  private static long cyclesFrom(
      Arithmetic arithmetic, List<Integer> digits, int first, int longest) {
    long cycles = 0;
    Map<Path, Long> paths = Map.of(new Path(Set.of(first), first), 1L);
    for (int size = 1; size <= longest; size++) {
      Map<Path, Long> longer = new HashMap<>();
      for (Map.Entry<Path, Long> entry : paths.entrySet()) {
        Path path = entry.getKey();
        cycles += carry(arithmetic, path.last, first).isPresent() ? entry.getValue() : 0;
        for (int next : digits) {
          if (next > first
              && !path.digits.contains(next)
              && carry(arithmetic, path.last, next).isPresent()) {
            Set<Integer> more = new HashSet<>(path.digits);
            more.add(next);
            longer.merge(new Path(more, next), entry.getValue(), Long::sum);
          }
        }
      }
      paths = longer;
    }
    return cycles;
  }

  /** What some cycles add up to: their number of columns, and their spare carries. */
  private record Total(int size, Map<Integer, Integer> surplus) {
    static final Total NOTHING = new Total(0, Map.of());

    Total plus(Cycle cycle) {
      Map<Integer, Integer> sum = new HashMap<>(surplus);
      IntStream.range(0, cycle.surplus().size())
          .forEach(carry -> sum.merge(carry, cycle.surplus().get(carry), Integer::sum));
      sum.values().removeIf(count -> count == 0);
      return new Total(size + cycle.columns().size(), sum);
    }
  }

  /** That these are all the collections of a size within bounds whose spare carries cancel. */
  static void collections(List<Cycle> cycles, int shortest, int longest, List<List<Cycle>> found) {
    Predicate<Total> fits =
        total -> total.surplus.isEmpty() && shortest <= total.size && total.size <= longest;
    for (List<Cycle> collection : found) {
      Total total = Total.NOTHING;
      for (Cycle cycle : collection) {
        total = total.plus(cycle);
      }
      require(fits.test(total), "a collection");
    }
    Map<Total, Long> counts = new HashMap<>(Map.of(Total.NOTHING, 1L));
    for (Cycle cycle : cycles) {
      Map.copyOf(counts)
          .forEach(
              (total, count) -> {
                for (Total more = total.plus(cycle);
                    more.size <= longest;
                    more = more.plus(cycle)) {
                  counts.merge(more, count, Long::sum);
                }
              });
    }
    counts.keySet().removeIf(fits.negate());
    require(
        Set.copyOf(found).size() == found.size()
            && found.size() == counts.values().stream().mapToLong(count -> count).sum(),
        "the collections");
  }
}
