package org.permutiple.solve.search.descent;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The prefixes that a search has found no way to finish. Two prefixes that leave the same carry and
 * the same digits to be matched have the same endings, so a failure is not found again for each
 * order of its columns.
 *
 * <p>It makes {@code smallest -b 18 -n 7 --length 60 --without 0} over twice as fast. It must be
 * told of every step of a depth-first search that leaves no prefix before it has tried all of it.
 */
final class DeadEnds implements Pruner {
  /** It forgets everything once its keys hold about so many characters. */
  private static final long MOST_KEPT = 20_000_000;

  private static final int OVERHEAD = 40;
  private static final int KEY_WORK_PER_DIGIT = 60;

  private final Set<String> failed = new HashSet<>();
  private final String[] keys;
  private final boolean limited;
  private final Prefix prefix;
  private final LookAhead conditions;
  private final NodeCounter meter;
  private long size;

  /** The prefixes up to this depth have led to a solution. */
  private int fruitful;

  DeadEnds(Problem problem, Prefix prefix, LookAhead conditions, SearchBudget effort) {
    meter = NodeCounter.ofLookAhead(effort, KEY_WORK_PER_DIGIT * problem.base());
    this.prefix = prefix;
    this.conditions = conditions;
    keys = new String[problem.length() + 1];
    limited =
        problem.digits() != null
            || Arrays.stream(problem.supply())
                .anyMatch(room -> room > 0 && room < problem.length());
  }

  /** Whether a problem is of its kind: the key must hold all that an ending depends on. */
  static boolean suits(Problem problem, LookAhead conditions) {
    return conditions.followsAll() && problem.excluded().isEmpty() && !problem.isJoint();
  }

  @Override
  public Result test(int column) {
    if (failed.isEmpty() || prefix.left() == 1) {
      return Result.OPEN;
    }
    prefix.push(column);
    boolean known = failed.contains(key(column));
    prefix.pop();
    return Result.refutedUnless(!known);
  }

  /** The key of the prefix, which ends in this column. */
  private String key(int column) {
    meter.node();
    return prefix.key(conditions.after(prefix.depth() - 1, column), limited);
  }

  @Override
  public void push(int column) {
    keys[prefix.depth()] = key(column);
    fruitful =
        prefix.depth() == keys.length - 1 ? prefix.depth() : Math.min(fruitful, prefix.depth() - 1);
  }

  @Override
  public void pop() {
    int depth = prefix.depth() + 1;
    if (depth > fruitful && failed.add(keys[depth])) {
      size += keys[depth].length() + OVERHEAD;
    }
    if (size > MOST_KEPT) {
      failed.clear();
      size = 0;
    }
  }
}
