package org.permutiple.search.descent;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.permutiple.engine.Problem;

/**
 * The prefixes that a search has found no way to finish. Two prefixes that leave the same carry and
 * the same digits to be matched have the same endings, so a failure is not found again for each
 * order of its columns.
 *
 * <p>It must be told of every step of a depth-first search that leaves no prefix before it has
 * tried all of it.
 */
final class DeadEnds {
  /** It forgets everything once its keys hold about so many characters. */
  private static final long MOST_KEPT = 20_000_000;

  private static final int OVERHEAD = 40;

  private final Set<String> failed = new HashSet<>();
  private final String[] keys;
  private final boolean limited;
  private long size;

  /** The prefixes up to this depth have led to a solution. */
  private int fruitful;

  DeadEnds(Problem problem) {
    keys = new String[problem.length() + 1];
    limited =
        problem.digits() != null
            || Arrays.stream(problem.supply())
                .anyMatch(room -> room > 0 && room < problem.length());
  }

  /** Whether a prefix, under this state of the conditions, is one. */
  boolean holds(Prefix prefix, int conditions) {
    return !failed.isEmpty() && failed.contains(prefix.key(conditions, limited));
  }

  /** The search has just taken a column. */
  void enter(Prefix prefix, int conditions) {
    keys[prefix.depth()] = prefix.key(conditions, limited);
    fruitful =
        prefix.depth() == keys.length - 1 ? prefix.depth() : Math.min(fruitful, prefix.depth() - 1);
  }

  /** The search is about to take back the column at this depth. */
  void leave(int depth) {
    if (depth > fruitful && failed.add(keys[depth])) {
      size += keys[depth].length() + OVERHEAD;
    }
    if (size > MOST_KEPT) {
      failed.clear();
      size = 0;
    }
  }
}
