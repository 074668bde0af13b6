package org.permutiple.solve.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.permutiple.model.columns.Cursor;

/**
 * A search cut into independent parts. A part means the same however much the search prunes, so a
 * checkpoint can store the parts themselves.
 *
 * @param parts the parts, in the order of their results
 * @param solver answers one part; any thread may call it
 */
public record Split<T>(List<Part> parts, BiFunction<Part, SearchBudget, T> solver) {

  /** A cut with more parts than this is given up for the one before it, so it need not be whole. */
  public static final int MOST_PARTS = 100_000;

  /** No cut is deeper. */
  public static final int DEEPEST_CUT = 24;

  /** Cutting walks at most about so many prefixes for each part that is wanted. */
  private static final int WALKED_PER_PART = 3;

  /** A search of one part. */
  public static <T> Split<T> whole(Function<SearchBudget, T> solver) {
    return new Split<>(List.of(Part.WHOLE), (part, effort) -> solver.apply(effort));
  }

  /**
   * Cuts a search ever deeper, until it has the parts wanted or is {@code depth} choices deep. Each
   * cut walks all shorter prefixes again, so a tree that stays narrow is cut where it was widest so
   * far, before it has been searched many times over.
   */
  public static List<Part> deepen(
      int wanted, int depth, SearchBudget effort, IntFunction<List<Part>> partsAtDepth) {
    List<Part> widest = List.of(Part.WHOLE);
    if (effort.cut() instanceof Cut.Stored stored) {
      return stored.parts();
    }
    if (effort.cut() instanceof Cut.AtDepth asked) {
      return asked.depth() == 0 || asked.depth() > depth
          ? widest
          : partsAtDepth.apply(asked.depth());
    }
    long prefixes = 0;
    long walked = 0;
    for (int d = 1;
        d <= Math.min(depth, DEEPEST_CUT)
            && widest.size() < wanted
            && walked < (long) WALKED_PER_PART * wanted;
        d++) {
      List<Part> parts = partsAtDepth.apply(d);
      if (parts.isEmpty() || parts.size() > MOST_PARTS) {
        return parts.isEmpty() ? parts : widest;
      }
      widest = parts.size() >= widest.size() ? parts : widest;
      prefixes += parts.size();
      walked += prefixes;
    }
    return widest;
  }

  /** How many parts to ask for, when each should hold about {@code grain} of the work. */
  public static int wanted(double work, double grain) {
    return (int) Math.max(1, Math.min(work / grain, 20_000));
  }

  /** Everything that the parts of a split yield, in their order. */
  public static <T> List<T> gather(Split<Iterator<T>> split, SearchBudget effort) {
    List<List<T>> found = split.parts.stream().<List<T>>map(part -> new ArrayList<>()).toList();
    Workers.forEach(
        found.size(),
        effort,
        (local, i) -> split.solve(i, local).forEachRemaining(found.get(i)::add));
    return found.stream().flatMap(List::stream).toList();
  }

  /** Answers the part with this index. */
  public T solve(int index, SearchBudget effort) {
    return solver.apply(parts.get(index), effort);
  }

  /** These parts, with each result passed through a function. */
  public <U> Split<U> map(BiFunction<T, SearchBudget, U> next) {
    return new Split<>(parts, (part, effort) -> next.apply(solver.apply(part, effort), effort));
  }

  /** Copies of at most so many of the first rows. */
  public static List<int[]> first(int most, Split<Cursor> split, SearchBudget effort) {
    Cursor all = chain(split, effort);
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < most && all.next()) {
      rows.add(all.digits().clone());
    }
    return rows;
  }

  /** The rows of the parts, one part after another, on the thread that reads them. */
  public static Cursor chain(Split<Cursor> split, SearchBudget effort) {
    return new Cursor() {
      private Cursor rows = Cursor.of(Collections.emptyIterator());
      private int part;

      @Override
      public boolean next() {
        while (!rows.next()) {
          if (part == split.parts.size()) {
            return false;
          }
          rows = split.solve(part++, effort);
        }
        return true;
      }

      @Override
      public int[] digits() {
        return rows.digits();
      }
    };
  }
}
