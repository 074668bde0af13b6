package org.permutiple.math;

import java.util.List;

/**
 * Why one set of multipliers has no example. It starts from the graph of all true multiplications
 * that meet some conditions, in which a node is what must be remembered between two columns. Each
 * step drops arcs that no permutiple can use, until no walk is left. docs/every-length.md explains
 * each.
 *
 * @param multipliers the multipliers that would work at once
 * @param conditions the conditions that the graph follows, by their keys
 * @param states how many nodes the graph has
 * @param steps the steps, in order
 */
public record Argument(
    List<Ratio> multipliers, List<String> conditions, int states, List<Step> steps) {
  /** Copies the evidence. */
  public Argument {
    multipliers = List.copyOf(multipliers);
    conditions = List.copyOf(conditions);
    steps = List.copyOf(steps);
  }

  /**
   * One step. Under digit weights, a column weighs its subject's digit less its partner's, for each
   * multiplier; so the columns of a permutiple weigh 0 together.
   *
   * @param test what it does
   * @param weights for each multiplier, a weight for each digit; none for reach or a split
   * @param modulus for residues, the number that sums are taken modulo; else 0
   * @param perColumn for residues at one length, what each column weighs beside its digits; else 0
   * @param path for a split, the columns that lead from the start to its arc, which is the last of
   *     them. Each is given by its number, and −1 is the end of the numeral
   * @param dropped the columns that can occur nowhere after this step, though they could before.
   *     Each is the subject's digit, and then each partner's
   */
  public record Step(
      Test test,
      List<List<Long>> weights,
      long modulus,
      long perColumn,
      List<Integer> path,
      List<List<Integer>> dropped) {
    /** Copies the evidence. */
    public Step {
      weights = weights.stream().map(List::copyOf).toList();
      path = List.copyOf(path);
      dropped = dropped.stream().map(List::copyOf).toList();
    }
  }

  /** What a step does. After each, the arcs that lie on no whole walk are dropped too. */
  public enum Test {
    /** Only that. At one length, it drops everything if no walk has that length. */
    REACH,
    /** It drops each arc through which even the lightest walk weighs more than 0. */
    WEIGHTS,
    /**
     * It drops each arc through which all walks have one weight modulo a number, and that is not 0.
     */
    RESIDUES,
    /** It goes on with the walks through one arc; once none is left, with those that avoid it. */
    SPLIT
  }
}
