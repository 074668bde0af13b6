package org.permutiple.model.theory.reason;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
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
  public static List<List<Column>> groups(List<Column> columns, int base, int n) {
    SortedSet<Integer> carries = new TreeSet<>();
    columns.forEach(
        column -> Collections.addAll(carries, column.carryIn(base, n), column.carryOut(base, n)));
    UnionFind<Integer> joined = new UnionFind<>(carries);
    columns.forEach(column -> joined.union(column.carryIn(base, n), column.carryOut(base, n)));
    Map<Integer, List<Column>> groups =
        columns.stream()
            .collect(Collectors.groupingBy(column -> joined.find(column.carryIn(base, n))));
    return carries.stream().map(joined::find).distinct().map(groups::get).toList();
  }
}
