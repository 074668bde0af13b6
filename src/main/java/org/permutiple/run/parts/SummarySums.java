package org.permutiple.run.parts;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.permutiple.math.Permutation;
import org.permutiple.question.Summary;

/** A summary as named sums, so that it merges and is stored like a count. */
public final class SummarySums {
  private static final String SIZE = "size ";
  private static final String ORDER = "order ";
  private static final String TYPE = "type ";

  private SummarySums() {}

  /** The sums of some classes. */
  public static PartResult of(Iterator<ClassSearch.Found> classes) {
    Map<String, BigInteger> sums = new HashMap<>();
    while (classes.hasNext()) {
      ClassSearch.Found found = classes.next();
      Permutation beta = found.named().beta();
      String type = beta.cycleType().stream().map(String::valueOf).collect(Collectors.joining("+"));
      sums.merge(PartResult.COUNT, found.size(), BigInteger::add);
      for (String key : List.of(SIZE + found.size(), ORDER + beta.order(), TYPE + type)) {
        sums.merge(key, BigInteger.ONE, BigInteger::add);
      }
    }
    return PartResult.of(sums);
  }

  /** The summary that the sums stand for. */
  public static Summary summary(PartResult partial) {
    Comparator<String> longestFirst =
        Comparator.comparing(SummarySums::lengths, (one, other) -> Arrays.compare(other, one));
    return new Summary(
        select(partial, SIZE, BigInteger::new, BigInteger::compareTo),
        select(partial, ORDER, BigInteger::new, BigInteger::compareTo),
        select(partial, TYPE, type -> type, longestFirst));
  }

  private static int[] lengths(String type) {
    return Arrays.stream(type.split("\\+")).mapToInt(Integer::parseInt).toArray();
  }

  private static <K> SortedMap<K, BigInteger> select(
      PartResult partial, String prefix, Function<String, K> key, Comparator<K> order) {
    SortedMap<K, BigInteger> selected = new TreeMap<>(order);
    partial
        .sums()
        .forEach(
            (name, sum) -> {
              if (name.startsWith(prefix)) {
                selected.put(key.apply(name.substring(prefix.length())), sum);
              }
            });
    return Collections.unmodifiableSortedMap(selected);
  }
}
