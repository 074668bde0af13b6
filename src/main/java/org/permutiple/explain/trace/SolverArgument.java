package org.permutiple.explain.trace;

import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.solve.engine.EngineKind;

/** The solver's own steps for a topic: one problem after another, each with every case. */
public final class SolverArgument {
  private final Topic topic;
  private final Working working;

  private SolverArgument(Topic topic) {
    this.topic = topic;
    working = new Working(topic.limit());
  }

  /** The steps. They are marked as limited, unless they settle every case. */
  public static Working argue(Topic topic) {
    SolverArgument argument = new SolverArgument(topic);
    Supplier<Stream<Problem>> problems =
        () ->
            IntStream.rangeClosed(topic.shortest(), topic.longest())
                .boxed()
                .flatMap(length -> topic.thisCase().problems(length).stream());
    long count = problems.get().limit(2).count();
    boolean several = topic.query().isSweep() || count > 1;
    problems
        .get()
        .takeWhile(unused -> !argument.working.isLimited())
        .forEach(problem -> argument.add(problem, several));
    if (count == 0) {
      argument.working.append(topic.begin(ArgumentKind.STEPS));
      argument.working.add(
          new Step(
              Step.Kind.CONTRADICTION,
              topic.depth(),
              "The conditions contradict the length or the digits that were asked for."));
    }
    return argument.working;
  }

  private void add(Problem problem, boolean several) {
    StepFinder finder = StepFinder.of(problem, topic.query()).orElse(null);
    if (finder == null) {
      working.markLimited();
      return;
    }
    working.credit(EngineKind.SIGMA.toString());
    introduce(problem);
    String naming = topic.query().puzzle().isPresent() ? "" : finder.naming();
    if (several) {
      working.add(
          finder.drawnAtStart(
              topic.opening(problem.multipliers(), OptionalInt.of(problem.length()), naming)));
    } else if (!naming.isEmpty()) {
      working.introduce(naming);
    }
    SolverSteps steps = finder.everyCase(working.room(), several ? 1 : 0);
    steps.steps().forEach(working::add);
    steps.rows().stream().map(this::inFull).forEach(working::reach);
    if (!steps.whole()) {
      working.markLimited();
    }
  }

  /** A row with every multiplier that works for it, and not only those of one problem. */
  private Solution inFull(Solution row) {
    int[] subject = topic.query().side().subject(row.product(), row.multiplicand()).positions();
    return Verifier.ofRows(topic.thisCase().whole(subject.length).orElseThrow())
        .confirm(subject)
        .solution(Solution::new);
  }

  private void introduce(Problem problem) {
    if (problem.base() != 10) {
      working.introduce(Words.aboutBase(problem.base()));
    }
    problem.multipliers().stream()
        .filter(n -> !n.isWhole())
        .forEach(n -> working.introduce(Words.aboutFraction(n)));
    if (!problem.isJoint()
        && problem.ratio().isWhole()
        && topic.query().multipliers(problem.base()).size() == 1) {
      int most = problem.multiplier() - 1;
      working.introduce(
          "A column can pass on a carry of at most "
              + most
              + ", because even "
              + (most + 1)
              + " × "
              + (problem.base() - 1)
              + " + "
              + most
              + " is below "
              + (most + 1) * problem.base()
              + ".");
    } else if (problem.ratio().isWhole()) {
      working.introduce("A carry is always less than the multiplier.");
    }
  }
}
