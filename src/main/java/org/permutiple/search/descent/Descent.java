package org.permutiple.search.descent;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.columns.Columns;
import org.permutiple.columns.Cursor;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.engine.Notes;
import org.permutiple.engine.Part;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.search.halves.Halves;
import org.permutiple.sieve.Trellis;

/**
 * The one search from the leading column, as steps. {@code backtrack} walks it as it is, and {@code
 * descent} lets Choco walk it with more pruning. It meets the rows in ascending order.
 */
public final class Descent implements Steps {
  /** Numerals up to this length are faster without a relaxation. */
  private static final int LONGEST_PLAIN = 12;

  private static final int MOST_ARCS = 300_000;

  /** The last digits are tried over bit sets where that takes about so many nodes. */
  private static final double NODES_OF_TAIL = 2_000;

  /** What a step costs in Choco. */
  private static final int STEP_WORK = 1_000;

  private final Problem problem;
  private final SearchBudget effort;
  private final Prefix prefix;
  private final @Nullable Trellis trellis;
  private final int[] nodes;
  private final @Nullable Relaxation relaxation;
  private final @Nullable Reach reach;
  private final @Nullable DeadEnds deadEnds;
  private final int tail;
  private final @Nullable OpenTail openTail;
  private final @Nullable Patience patience;
  private final @Nullable Bookmark bookmark;
  private long asked;
  private int waited = -1;

  /** The column that the prefix's sieve was last left at, or −1. */
  private int offered = -1;

  /** How much a search prunes. Parts are cut with the first two, so those must never change. */
  public enum Pruning {
    /** The digits left, and the conditions so far: a {@link Prefix}. */
    PREFIX,
    /** Also the {@link Relaxation} of long open numerals. */
    BALANCE,
    /** Also what the conditions ask of the columns to come, and what given digits do. */
    ALL
  }

  /** The empty prefix. */
  public Descent(Problem problem, Columns columns, Pruning pruning, SearchBudget effort) {
    this.problem = problem;
    this.effort = effort;
    int[] supply = problem.supply();
    prefix = new Prefix(problem, columns);
    int length = problem.length();
    boolean all = pruning == Pruning.ALL;
    boolean given = problem.digits() != null;
    List<Condition> missed = new ArrayList<>();
    trellis = all ? lookAhead(problem, columns, missed) : null;
    nodes = new int[length + 1];
    boolean pays =
        length * (problem.isJoint() ? 1.5 : 1) > LONGEST_PLAIN
            || (trellis != null && length > LONGEST_PLAIN / 2);
    boolean relaxed =
        pruning != Pruning.PREFIX
            && pays
            && (all || !given)
            && problem.beta() == null
            && Relaxation.fits(problem, columns, all)
            && (trellis == null || !trellis.isEmpty());
    relaxation =
        relaxed
            ? new Relaxation(
                problem,
                columns,
                all ? x -> Trellis.isSupplied(columns, x, supply) : x -> true,
                trellis,
                effort)
            : null;
    reach = all && given && relaxed ? new Reach(columns, supply) : null;
    deadEnds =
        all && relaxed && missed.isEmpty() && problem.excluded().isEmpty() && !problem.isJoint()
            ? new DeadEnds(problem)
            : null;
    int last = 0;
    for (double size = 1;
        all
            && BitDescent.suits(problem)
            && size < NODES_OF_TAIL
            && last < Math.min(Long.SIZE, length - 1);
        last++) {
      size *= Math.max(1, (last + 1.0) * (last + 1) / problem.base());
    }
    openTail =
        all && !relaxed && length <= LONGEST_PLAIN && OpenTail.suits(problem)
            ? new OpenTail(problem, effort)
            : null;
    tail = openTail == null ? last : length - 1;
    bookmark = effort.notes() == Notes.NONE ? null : new Bookmark(prefix, effort.notes());
    patience =
        all && Halves.suit(problem, columns)
            ? new Patience(problem, columns, prefix, effort)
            : null;
  }

  /**
   * The trellis of as many of the conditions as keep it small, if it has any. The others are
   * listed.
   */
  private static @Nullable Trellis lookAhead(
      Problem problem, Columns columns, List<Condition> missed) {
    Conditions held = Conditions.NONE;
    Trellis trellis = null;
    for (Condition condition :
        problem.conditions().keeping(c -> c.scope() != Condition.Scope.SUPPLY)) {
      Trellis larger = Trellis.of(problem, columns, held.and(condition), MOST_ARCS).orElse(null);
      if (larger == null) {
        missed.add(condition);
      } else {
        held = held.and(condition);
        trellis = larger;
      }
    }
    return trellis;
  }

  /** The number of columns placed. */
  public int depth() {
    return prefix.depth();
  }

  /** The column placed at a depth. */
  public int column(int at) {
    return prefix.column(at);
  }

  /** The subject's digits by position; those below the prefix mean nothing. */
  public int[] digits() {
    return prefix.digits();
  }

  @Override
  public int next(int from) {
    asked++;
    if (patience != null && bookmark != null && bookmark.isOnMark() && waited < depth()) {
      waited = depth();
      patience.haveWaited();
    }
    boolean hopeless =
        (trellis != null && trellis.isEmpty()) || (patience != null && patience.givesUp(work()));
    int column =
        hopeless
            ? -1
            : prefix.nextColumn(bookmark == null ? from : Math.max(from, bookmark.firstOpen()));
    while (column >= 0 && !mayGoOn(column)) {
      column = prefix.nextColumn(column + 1);
    }
    offered = column;
    return column;
  }

  /** This search's own work, as its budget also holds that of other threads. */
  private long work() {
    return STEP_WORK * asked + (relaxation == null ? 0 : relaxation.work());
  }

  private boolean mayGoOn(int column) {
    int left = problem.length() - 1 - depth();
    int node = trellis == null ? 0 : trellis.target(left + 1, nodes[depth()], column);
    if (node < 0) {
      return false;
    }
    if (left > 0 && (left <= tail || reach != null || deadEnds != null)) {
      prefix.push(column);
      boolean possible =
          (deadEnds == null || !deadEnds.holds(prefix, node))
              && (left <= tail ? hasTail() : reach == null || reach.holds(prefix, effort));
      prefix.pop();
      if (!possible || left <= tail) {
        return possible;
      }
    }
    return relaxation == null || relaxation.admits(column);
  }

  /**
   * Whether the digits left can end the numeral. Finding out here costs far less than failures in
   * Choco.
   */
  private boolean hasTail() {
    if (openTail != null) {
      return openTail.finishes(prefix);
    }
    effort.spend(10L * problem.multiplier() * tail);
    try (Cursor ends =
        new BitDescent(
            problem,
            BitDescent.present(prefix.partnerLeft()),
            BitDescent.present(prefix.subjectLeft()),
            prefix.state(),
            Part.WHOLE,
            effort)) {
      return ends.next();
    }
  }

  @Override
  public boolean isCheap() {
    return relaxation == null && tail == 0;
  }

  @Override
  public void push(int column) {
    int depth = depth();
    nodes[depth + 1] =
        trellis == null ? 0 : trellis.target(problem.length() - depth, nodes[depth], column);
    // A look ahead may have left the prefix's sieve at a later column.
    prefix.push(column == offered ? column : prefix.nextColumn(column));
    if (deadEnds != null) {
      deadEnds.enter(prefix, nodes[depth + 1]);
    }
    offered = -1;
    if (relaxation != null) {
      relaxation.push(column);
    }
    if (patience != null) {
      patience.enter(work());
    }
    if (bookmark != null) {
      bookmark.enter();
    }
  }

  @Override
  public void pop() {
    if (deadEnds != null) {
      deadEnds.leave(depth());
    }
    prefix.pop();
    offered = -1;
    if (relaxation != null) {
      relaxation.pop();
    }
    if (patience != null) {
      patience.leave();
    }
    if (bookmark != null) {
      bookmark.leave();
    }
  }
}
