package org.permutiple.solve.families;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.permutiple.question.Family;
import org.permutiple.question.Method;
import org.permutiple.question.Settings;
import org.permutiple.solve.engine.SearchBudget;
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
   * The families of some problems in turn, by their carries from the units up, found as they are
   * read. A stream's {@code flatMap} would search each part to its end first.
   */
  public Iterator<Family> each(List<FamilyProblem> problems) {
    Deque<FamilyProblem> waiting = new ArrayDeque<>(problems);
    return new Iterator<>() {
      private Iterator<Family> found = Collections.emptyIterator();
      private int part;

      @Override
      public boolean hasNext() {
        while (!found.hasNext() && !waiting.isEmpty()) {
          int parts = FamilySearch.parts(waiting.element());
          settings.watcher().progress(part, parts);
          found = found(waiting.element(), part, effort).iterator();
          if (++part == parts) {
            waiting.remove();
            part = 0;
          }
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

  private static Stream<Family> found(FamilyProblem problem, int part, SearchBudget effort) {
    return Stream.generate(new FamilySearch(problem, part, effort)::next)
        .takeWhile(Objects::nonNull);
  }

  private void onEveryThread(FamilyProblem problem, Consumer<Family> sink) {
    int parts = FamilySearch.parts(problem);
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        parts,
        effort,
        (local, part) -> {
          found(problem, part, local).forEach(sink);
          settings.watcher().progress(done.incrementAndGet(), parts);
        });
  }

  /** The bases that have an example. */
  public BaseSet bases(FamilyProblem problem) {
    BaseSet all = new BaseSet();
    onEveryThread(problem, all::add);
    return all;
  }

  /**
   * One family for each row of a problem with one base, by ascending multiplicand. Two families may
   * meet in a small base, and their row comes once.
   */
  public Collection<Family> rows(FamilyProblem problem) {
    long base = problem.base().orElseThrow();
    SortedMap<long[], Family> rows = new ConcurrentSkipListMap<>(Arrays::compare);
    onEveryThread(
        problem,
        family ->
            rows.put(
                family.multiplicand(base).stream().mapToLong(Long::longValue).toArray(), family));
    return rows.values();
  }
}
