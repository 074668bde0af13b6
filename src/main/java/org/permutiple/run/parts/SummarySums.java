package org.permutiple.run.parts;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.permutiple.math.Permutation;
import org.permutiple.question.Summary;
import org.permutiple.solve.engine.Tallies;

/** A summary as named sums, so that it merges and is stored like a count. */
public final class SummarySums {
  private static final String SIZE = "size ";
  private static final String TYPE = "type ";

  private SummarySums() {}

  /** The sums of some tallies. */
  public static PartResult of(Tallies tallies) {
    Map<String, BigInteger> sums = new HashMap<>();
    sums.put(PartResult.COUNT, tallies.members());
    tallies.bySize().forEach((size, classes) -> sums.put(SIZE + size, BigInteger.valueOf(classes)));
    tallies
        .byCycleType()
        .forEach((type, classes) -> sums.put(name(type), BigInteger.valueOf(classes)));
    return PartResult.of(sums);
  }

  private static String name(List<Integer> type) {
    StringJoiner name = new StringJoiner("+", TYPE, "");
    type.forEach(length -> name.add(length.toString()));
    return name.toString();
  }

  /** The summary that the sums stand for. */
  public static Summary summary(PartResult partial) {
    Map<String, int[]> read = new ConcurrentHashMap<>();
    Function<String, int[]> lengths = type -> read.computeIfAbsent(type, SummarySums::lengths);
    SortedMap<String, BigInteger> byType =
        new TreeMap<>(Comparator.comparing(lengths, (one, other) -> Arrays.compare(other, one)));
    SortedMap<BigInteger, BigInteger> byOrder = new TreeMap<>();
    SortedMap<BigInteger, BigInteger> bySize = new TreeMap<>();
    partial
        .sums()
        .forEach(
            (name, sum) -> {
              if (name.startsWith(SIZE)) {
                bySize.put(new BigInteger(name.substring(SIZE.length())), sum);
              } else if (name.startsWith(TYPE)) {
                String type = name.substring(TYPE.length());
                byType.put(type, sum);
                byOrder.merge(Permutation.order(lengths.apply(type)), sum, BigInteger::add);
              }
            });
    return new Summary(
        Collections.unmodifiableSortedMap(bySize),
        Collections.unmodifiableSortedMap(byOrder),
        Collections.unmodifiableSortedMap(byType),
        Optional.empty());
  }

  private static int[] lengths(String type) {
    return Arrays.stream(type.split("\\+", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
