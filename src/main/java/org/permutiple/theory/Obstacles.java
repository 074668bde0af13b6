package org.permutiple.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Reason;

/** Finds which of Euler's conditions a class fails, and so why it has no member. */
public final class Obstacles {
  private Obstacles() {}

  /**
   * The first reason that applies, confirmed by the {@link ReasonChecker}; nothing if the class has
   * a member.
   */
  public static Optional<Reason> of(ConjugacyClass subject, boolean leadingZeros) {
    Optional<Reason> reason = find(subject, leadingZeros);
    if (reason.isPresent() && !ReasonChecker.confirms(subject, leadingZeros, reason.get())) {
      throw new IllegalStateException(
          "the reason " + reason.get() + " fails its check for " + subject);
    }
    return reason;
  }

  private static Optional<Reason> find(ConjugacyClass subject, boolean leadingZeros) {
    int base = subject.base();
    int n = subject.multiplier();
    List<Column> columns = subject.columns();
    int[] entered = new int[n];
    int[] left = new int[n];
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      if (!column.isPossible(base, n)) {
        return Optional.of(new Reason.ImpossibleColumn(j, column, column.carryIn(base, n)));
      }
      entered[column.carryOut(base, n)]++;
      left[column.carryIn(base, n)]++;
    }
    for (int carry = 0; carry < n; carry++) {
      if (entered[carry] != left[carry]) {
        return Optional.of(new Reason.Unbalanced(carry, entered[carry], left[carry]));
      }
    }
    if (left[0] == 0) {
      return Optional.of(
          new Reason.NoZeroCarry(IntStream.range(0, n).filter(c -> left[c] > 0).boxed().toList()));
    }
    List<Column> distinct = List.copyOf(new TreeSet<>(columns));
    List<List<Column>> groups = groups(distinct, base, n);
    if (groups.size() > 1) {
      List<List<Integer>> carries =
          groups.stream()
              .map(g -> g.stream().map(c -> c.carryIn(base, n)).distinct().sorted().toList())
              .toList();
      return Optional.of(new Reason.Disconnected(carries, groups));
    }
    List<Column> leaders =
        distinct.stream().filter(column -> column.carryOut(base, n) == 0).toList();
    return leadingZeros || leaders.stream().anyMatch(column -> column.multiplicand() != 0)
        ? Optional.empty()
        : Optional.of(new Reason.LeadingZero(leaders));
  }

  /** The connected parts of the carry graph, by least carry. An impossible carry is below b too. */
  static List<List<Column>> groups(List<Column> columns, int base, int n) {
    int[] parents = IntStream.range(0, base).toArray();
    for (Column column : columns) {
      int one = root(parents, column.carryIn(base, n));
      int other = root(parents, column.carryOut(base, n));
      parents[Math.max(one, other)] = Math.min(one, other);
    }
    Map<Integer, List<Column>> groups = new TreeMap<>();
    for (Column column : columns) {
      groups
          .computeIfAbsent(root(parents, column.carryIn(base, n)), key -> new ArrayList<>())
          .add(column);
    }
    return List.copyOf(groups.values());
  }

  private static int root(int[] parents, int carry) {
    int at = carry;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
