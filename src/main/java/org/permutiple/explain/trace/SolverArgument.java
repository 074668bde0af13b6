package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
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
    problems
        .get()
        .takeWhile(unused -> !argument.working.isLimited())
        .forEach(problem -> argument.add(problem, count > 1));
    if (count == 0) {
      argument.working.add(
          new Step(
              Step.Kind.CONTRADICTION,
              topic.depth(),
              say("The conditions contradict the length or the digits that were asked for.")));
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
    Topic own = several ? topic.supposing(topic.parts()) : topic;
    if (several) {
      Map<String, List<?>> supposed = new LinkedHashMap<>();
      if (!problem.multipliers().equals(topic.multipliers())) {
        supposed.put("n", problem.multipliers());
      }
      supposed.put("L", List.of(problem.length()));
      working.add(finder.drawnAtStart(own.opening(supposed)));
    }
    if (topic.query().puzzle().isEmpty() && own.depth() > 0) {
      working.add(finder.drawnAtStart(own.step(false, ArithmeticRules.COLUMN, finder.naming())));
    } else if (topic.query().puzzle().isEmpty()) {
      working.introduce(finder.naming());
    }
    SolverSteps steps = finder.everyCase(working.room(), own.depth());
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
    working.introduce(Words.aboutBase(problem.base()));
    problem.multipliers().forEach(n -> working.introduce(Words.aboutFraction(n)));
    working.introduce(Words.CARRY_BOUND.onlyIf(problem.ratio().isWhole()));
  }
}
