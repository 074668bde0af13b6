package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.explain.working.Words;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * Some unknowns are different digits. Where a puzzle's multiplier is a letter, it is one of them.
 */
final class DifferentFact implements Fact {
  private final Unknowns unknowns;
  private final int[] members;
  private final Sentence rule;

  /** The multiplier's letter, or an empty text. */
  private final String factor;

  /** The letters of a puzzle. */
  DifferentFact(Unknowns unknowns, int[] letters) {
    this(
        unknowns,
        letters,
        Words.DISTINCT,
        unknowns.puzzle.flatMap(PuzzleText::factorLetter).map(String::valueOf).orElse(""));
  }

  DifferentFact(Unknowns unknowns, int[] members, Sentence rule) {
    this(unknowns, members, rule, "");
  }

  private DifferentFact(Unknowns unknowns, int[] members, Sentence rule, String factor) {
    this.unknowns = unknowns;
    this.members = members;
    this.rule = rule;
    this.factor = factor;
  }

  @Override
  public int[] scope() {
    return IntStream.of(members).distinct().toArray();
  }

  /** It strikes each known digit from the others, until none is new. */
  @Override
  public boolean canHold(long[] state) {
    long[] left =
        IntStream.of(members)
            .mapToLong(unknown -> state[unknown] & allowedByFactor(unknown))
            .toArray();
    BitSet struck = new BitSet();
    for (int k = nextFixed(left, struck); k >= 0; k = nextFixed(left, struck)) {
      struck.set(k);
      for (int other = 0; other < left.length; other++) {
        left[other] &= other == k ? -1 : ~left[k];
      }
    }
    return scope().length == members.length && LongStream.of(left).noneMatch(bits -> bits == 0);
  }

  private long allowedByFactor(int unknown) {
    if (factor.isEmpty()) {
      return -1;
    }
    long own = 1L << unknowns.problem.multiplier();
    return unknowns.get(unknown).name().equals(factor) ? own : ~own;
  }

  private static int nextFixed(long[] left, BitSet struck) {
    return IntStream.range(0, left.length)
        .filter(k -> !struck.get(k) && Unknowns.isFixed(left[k]))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public double effort() {
    return 0.7;
  }

  @Override
  public Sentence why(long[] known, int[] narrowed) {
    List<Sentence> premises = new ArrayList<>(Knowledge.premises(unknowns, known, members));
    if (!factor.isEmpty()) {
      premises.add(0, say("${} = {}$", factor, unknowns.problem.multiplier()));
    }
    return say("{}.", rule.capital()).then(Knowledge.sentence(premises));
  }
}
