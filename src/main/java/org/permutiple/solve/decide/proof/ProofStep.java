package org.permutiple.solve.decide.proof;

import java.util.List;

/**
 * One step of a proof that a graph has no permutiple.
 *
 * @param depth how many cases are open
 * @param move what it does
 * @param left the links that it leaves
 */
public record ProofStep(int depth, Move move, List<ProofGraph.Link> left) {
  /** What a step does. */
  public sealed interface Move {}

  /** Drops the links that lie on no whole multiplication. If it leaves none, the case is closed. */
  public record Reach() implements Move {}

  /** Drops every link, as no multiplication has the assumed number of columns. */
  public record WrongLength(Assumption length) implements Move {}

  /** Drops the links that weigh more than 0; or, modulo a number, the ends that do not weigh 0. */
  public record Weigh(Weights weights) implements Move {}

  /**
   * Shows that the sum of the one assumption is 0, or a multiple of the modulus, which contradicts
   * it. That closes the case.
   */
  public record Identity(Weights weights) implements Move {}

  /** One of two cases: a multiplication takes a link, or does not. */
  public record Takes(ProofGraph.Link link, boolean taken) implements Move {}

  /** One of two cases: the subject has a digit, which is the assumption, or it has not. */
  public record Has(int digit, boolean present, Assumption assumption) implements Move {}

  /** One of two cases: a sum that is not some total lies below it, or above. */
  public record Differs(Assumption unequal, Assumption side) implements Move {}
}
