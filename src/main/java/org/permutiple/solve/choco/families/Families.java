package org.permutiple.solve.choco.families;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.permutiple.math.Ratio;
import org.permutiple.question.Family;
import org.permutiple.question.Method;
import org.permutiple.question.Settings;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Workers;

/** The families of some problems, within one time limit. */
public final class Families {
  /** The method of every answer. */
  public static final Method METHOD = Method.of("families");

  private final Settings settings;
  private final SearchBudget effort;

  /** Starts the clock. */
  public Families(Settings settings) {
    this.settings = settings;
    effort =
        new SearchBudget(
            settings.threads(), settings.timeout().orElse(null), settings.watcher()::isCancelled);
  }

  /**
   * A permutiple of a base that may be too large for a numeral. Its lists start at the leading
   * digit.
   *
   * @param multiplicand q
   * @param product p
   * @param carries c
   */
  public record Row(List<Long> multiplicand, List<Long> product, List<Integer> carries) {}

  /**
   * The families of some problems in turn, by their carries from the units up, found as they are
   * read.
   */
  public Iterator<Family> each(List<FamilyProblem> problems) {
    Iterator<FamilyProblem> waiting = problems.iterator();
    return new Iterator<>() {
      private Split<Iterator<Family>> split = FamilySearch.of(waiting.next());
      private Iterator<Family> found = Collections.emptyIterator();
      private int part;

      @Override
      public boolean hasNext() {
        while (!found.hasNext() && (part < split.parts().size() || waiting.hasNext())) {
          if (part == split.parts().size()) {
            split = FamilySearch.of(waiting.next());
            part = 0;
          }
          settings.watcher().progress(part, split.parts().size());
          found = split.solve(part++, effort);
        }
        return found.hasNext();
      }

      @Override
      public Family next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return found.next();
      }
    };
  }

  private void onEveryThread(FamilyProblem problem, Consumer<Iterator<Family>> ofPart) {
    Split<Iterator<Family>> split = FamilySearch.of(problem);
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        split.parts().size(),
        effort,
        (local, part) -> {
          ofPart.accept(split.solve(part, local));
          settings.watcher().progress(done.incrementAndGet(), split.parts().size());
        });
  }

  /** The bases that have an example. */
  public BaseSet bases(FamilyProblem problem) {
    BaseSet all = new BaseSet();
    onEveryThread(
        problem,
        families -> {
          BaseSet own = new BaseSet();
          families.forEachRemaining(own::add);
          all.addAll(own);
        });
    return all;
  }

  /**
   * The rows of a problem with one base, ascending. Two families may meet in a small base, and
   * their row comes once.
   */
  public Collection<Row> rows(FamilyProblem problem) {
    long base = problem.base().orElseThrow();
    SortedMap<long[], Row> rows = new ConcurrentSkipListMap<>(Arrays::compare);
    onEveryThread(
        problem,
        families ->
            families.forEachRemaining(
                family -> {
                  Row row =
                      new Row(family.multiplicand(base), family.product(base), family.carries());
                  rows.put(row.multiplicand.stream().mapToLong(Long::longValue).toArray(), row);
                }));
    rows.values().forEach(row -> confirm(row, problem.multiplier(), base));
    return rows.values();
  }

  /** The value of some digits. */
  public static BigInteger value(List<Long> digits, long base) {
    return digits.stream()
        .map(BigInteger::valueOf)
        .reduce(
            BigInteger.ZERO, (above, digit) -> above.multiply(BigInteger.valueOf(base)).add(digit));
  }

  /** The definition, once more, on the numbers that are printed. */
  private static void confirm(Row row, Ratio n, long base) {
    boolean isTrue =
        value(row.multiplicand, base)
                .multiply(n.numerator())
                .equals(value(row.product, base).multiply(n.denominator()))
            && row.multiplicand.stream()
                .sorted()
                .toList()
                .equals(row.product.stream().sorted().toList())
            && row.product.stream().allMatch(digit -> digit >= 0 && digit < base);
    if (!isTrue) {
      throw new IllegalStateException(row + " fails its verification in base " + base);
    }
  }
}
