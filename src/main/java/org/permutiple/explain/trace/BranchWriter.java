package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.support.prose.Sentence;

/** Tells a branch as steps. Each passes the {@link TraceChecker} before it is added. */
final class BranchWriter {
  private final Unknowns unknowns;
  private final TraceChecker checker;
  private final Working working;
  private final UnaryOperator<Solution> inFull;

  /** The rule of the last contradiction. */
  private String failedRule = "";

  /** Whether a case that was not followed has been met. Nothing after it is told. */
  private boolean cut;

  /**
   * Writes into a working. The solutions that it reaches are first given their other multipliers.
   */
  BranchWriter(Unknowns unknowns, Working working, UnaryOperator<Solution> inFull) {
    this.unknowns = unknowns;
    this.working = working;
    this.inFull = inFull;
    checker = new TraceChecker(unknowns);
  }

  /** Tells a branch that starts within so many cases. */
  void tell(Branch root, int depth) {
    tell(root, unknowns.start(), depth, Sentence.NOTHING);
    if (cut) {
      working.markLimited();
    } else if (!checker.isWhole()) {
      throw new IllegalStateException("the explanation leaves out a case");
    }
  }

  /** Tells a branch; {@code refuted} says what its failure would show. */
  private void tell(Branch branch, long[] entry, int depth, Sentence refuted) {
    long[] state = entry;
    for (Inference move : branch.moves) {
      long[] after = move.apply(state);
      if (after.length == 0) {
        contradiction(move, state, depth, refuted);
        return;
      }
      deduction(move, state, after, depth);
      state = after;
    }
    switch (branch.end) {
      case SPLIT -> cases(branch, state, depth, refuted);
      case OPEN -> cut = true;
      default -> ending(state, depth, refuted);
    }
  }

  private Step add(Step.Kind kind, int depth, Sentence text, long[] before, long[] after) {
    Map<String, List<Integer>> left = new LinkedHashMap<>();
    for (int unknown : changed(before, after)) {
      unknowns
          .get(unknown)
          .variables()
          .forEach(variable -> left.put(variable, unknowns.values(unknown, after[unknown])));
    }
    Step step = new Step(kind, depth, text).with("left", left);
    working.add(MultiplicationView.add(step, unknowns, before, after));
    return step;
  }

  private static int[] changed(long[] before, long[] after) {
    return IntStream.range(0, before.length)
        .filter(unknown -> before[unknown] != after[unknown])
        .toArray();
  }

  private void deduction(Inference inference, long[] before, long[] after, int depth) {
    int[] narrowed = changed(before, after);
    if (narrowed.length == 0) {
      return;
    }
    checker.deduce(inference.fact, after);
    Sentence results = Sentence.clauses(Knowledge.results(unknowns, narrowed, before, after));
    Sentence text = inference.fact.why(before, narrowed).then("So {}.", results);
    by(inference, add(Step.Kind.DEDUCE, depth, text, before, after));
  }

  private void contradiction(Inference inference, long[] state, int depth, Sentence refuted) {
    checker.contradict(inference.fact);
    failedRule = inference.rule;
    Sentence text = inference.fact.why(state, new int[0]).then("That is impossible{}.", refuted);
    by(inference, add(Step.Kind.CONTRADICTION, depth, text, state, state));
  }

  private static void by(Inference inference, Step step) {
    step.with("rule", inference.rule)
        .drawing("scope", () -> MultiplicationView.list(inference.fact.scope()));
  }

  private void ending(long[] state, int depth, Sentence refuted) {
    Optional<Solution> row = checker.solve();
    if (row.isPresent()) {
      working.reach(inFull.apply(row.get()));
      add(
          Step.Kind.SOLUTION,
          depth,
          say("Now every digit is known, and {} is right.", Words.equation(row.get())),
          state,
          unknowns.withCarries(state));
    } else {
      failedRule =
          unknowns.problem.excluded().isEmpty()
              ? ArithmeticRules.COLUMN
              : ModelRules.OTHER_MULTIPLIERS;
      Sentence numeral =
          Words.numeral(Numeral.fromPositions(unknowns.problem.base(), unknowns.digits(state)));
      Sentence why =
          unknowns.problem.excluded().isEmpty()
              ? say("But multiplying out shows that {} does not answer the question", numeral)
              : say(
                  "But {} also works for {}, which this case rules out",
                  numeral,
                  Sentence.any(unknowns.problem.excluded()));
      add(
              Step.Kind.CONTRADICTION,
              depth,
              say("Now every digit is known. {}{}.", why, refuted),
              state,
              state)
          .with("rule", failedRule);
    }
  }

  private void cases(Branch branch, long[] state, int depth, Sentence refuted) {
    int unknown = branch.split;
    List<Long> bits =
        branch.cases.keySet().stream().filter(bit -> (state[unknown] & bit) != 0).toList();
    boolean allFailed = true;
    for (int k = 0; k < bits.size() && !cut; k++) {
      long bit = bits.get(k);
      Branch own = Objects.requireNonNull(branch.cases.get(bit));
      long[] supposed = Unknowns.with(state, unknown, bit);
      Sentence value = Knowledge.of(unknowns, unknown, state[unknown], bit);
      if (own.end == Branch.End.OPEN) {
        cut = true;
      } else if (bits.size() == 1) {
        tell(own, supposed, depth, refuted);
      } else if (k == bits.size() - 1 && allFailed) {
        checker.leave(unknown, bit);
        add(Step.Kind.DEDUCE, depth, say("No other value is left, so {}.", value), state, supposed)
            .with("rule", failedRule)
            .drawing("case", value::toString);
        tell(own, supposed, depth, refuted);
      } else {
        checker.suppose(unknown, bit);
        Sentence opening =
            k == 0
                ? say(
                    "{} can be {}. Suppose that",
                    unknowns.named(unknown).capital(),
                    Sentence.values(unknowns.values(unknown, state[unknown])))
                : say("Now suppose that");
        add(Step.Kind.SUPPOSE, depth + 1, opening.then("{}.", value), state, supposed)
            .drawing("case", value::toString);
        tell(
            own,
            supposed,
            depth + 1,
            sayIf(
                own.isRefuted(),
                ", so {} is not {}",
                unknowns.named(unknown),
                Sentence.any(unknowns.values(unknown, bit))));
      }
      allFailed &= own.isRefuted();
    }
  }
}
