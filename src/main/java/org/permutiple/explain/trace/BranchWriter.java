package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Numeral;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.support.prose.Sentence;

/** Tells a branch as steps. Each passes the {@link TraceChecker} before it is added. */
final class BranchWriter {
  private final Unknowns unknowns;
  private final TraceChecker checker;
  private final List<Step> steps = new ArrayList<>();
  private final List<Solution> rows = new ArrayList<>();

  /** The rule of the last contradiction. */
  private String failedRule = "";

  /** Whether a case that was not followed has been met. Nothing after it is told. */
  private boolean cut;

  BranchWriter(Unknowns unknowns) {
    this.unknowns = unknowns;
    checker = new TraceChecker(unknowns);
  }

  /** The trace of a branch that starts within so many cases. */
  SolverSteps tell(Branch root, int depth) {
    tell(root, unknowns.start(), depth, Sentence.NOTHING);
    if (!cut && !checker.isWhole()) {
      throw new IllegalStateException("the explanation leaves out a case");
    }
    return new SolverSteps(steps, rows, checker.isWhole());
  }

  /** Tells a branch; {@code refuted} says what its failure would show. */
  private void tell(Branch branch, long[] entry, int depth, Sentence refuted) {
    long[] state = entry;
    for (Branch.Move move : branch.moves) {
      long[] after = move.apply(state);
      if (after.length == 0) {
        contradiction(move.inference(), state, depth, refuted);
        return;
      }
      deduction(move.inference(), state, after, depth);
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
    MultiplicationView.add(step, unknowns, before, after);
    steps.add(step);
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
    // Where a step says which values are gone, it needs nothing of what else was left.
    boolean strikes = inference.fact.strikes(before, after);
    IntToLongFunction denied =
        unknown ->
            strikes || Knowledge.isNegative(before[unknown], after[unknown])
                ? before[unknown] & ~after[unknown]
                : ~after[unknown];
    long[] known =
        needed(
            inference.fact,
            before,
            state ->
                IntStream.of(narrowed)
                    .noneMatch(
                        unknown ->
                            inference.fact.canHold(
                                Unknowns.with(
                                    state,
                                    unknown,
                                    state[unknown] & denied.applyAsLong(unknown)))));
    List<Sentence> results = Knowledge.results(unknowns, narrowed, before, after, strikes);
    add(
            Step.Kind.DEDUCE,
            depth,
            inference.fact.why(known, narrowed).then("So {}.", Sentence.clauses(results)),
            before,
            after)
        .with("rule", inference.rule)
        .drawing("scope", () -> MultiplicationView.list(inference.fact.scope()));
  }

  private void contradiction(Inference inference, long[] state, int depth, Sentence refuted) {
    checker.contradict(inference.fact);
    failedRule = inference.rule;
    long[] known = needed(inference.fact, state, fewer -> !inference.fact.canHold(fewer));
    add(
            Step.Kind.CONTRADICTION,
            depth,
            inference.fact.why(known, new int[0]).then("That is impossible{}.", refuted),
            state,
            state)
        .with("rule", inference.rule)
        .drawing("scope", () -> MultiplicationView.list(inference.fact.scope()));
  }

  /**
   * A state with all forgotten that a step can do without. A column keeps its carry, and a digit
   * that is fixed, as numbers read better than letters.
   */
  private long[] needed(Fact fact, long[] state, Predicate<long[]> suffices) {
    long[] start = unknowns.start();
    long[] known = state;
    int[] scope = fact.scope();
    for (int k = scope.length - 1; k >= 0; k--) {
      boolean stays =
          fact instanceof ColumnFact column
              && (scope[k] == column.in
                  || (scope[k] == column.q && Unknowns.isFixed(state[scope[k]])));
      long[] fewer = Unknowns.with(known, scope[k], start[scope[k]]);
      if (!stays && known[scope[k]] != start[scope[k]] && suffices.test(fewer)) {
        known = fewer;
      }
    }
    return known;
  }

  private void ending(long[] state, int depth, Sentence refuted) {
    Optional<Solution> row = checker.solve();
    if (row.isPresent()) {
      rows.add(row.get());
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
