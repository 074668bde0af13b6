package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.prose.Sentence;

/** The solver's own steps for a topic: one problem after another, each with every case. */
public final class SolverArgument {
  private final Topic topic;
  private final Working working;

  private SolverArgument(Topic topic) {
    this.topic = topic;
    working = topic.begin(ArgumentKind.STEPS);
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
          topic.step(true, say("The conditions contradict the length or the digits.")));
    }
    return argument.working;
  }

  private void add(Problem problem, boolean several) {
    if (!Unknowns.suits(problem)) {
      working.markLimited();
      return;
    }
    Unknowns unknowns = new Unknowns(problem, topic.query());
    working.credit(EngineKind.SIGMA.toString());
    working.introduce(Words.aboutBase(problem.base()));
    problem
        .multipliers()
        .forEach(
            n ->
                working.introduce(
                    n.isWhole() ? Words.CARRY_BOUND : Words.aboutFraction(topic.query(), n)));
    Topic own = several ? topic.supposed() : topic;
    long[] start = unknowns.start();
    if (several) {
      Map<String, List<?>> supposed = new LinkedHashMap<>();
      if (!problem.multipliers().equals(topic.multipliers())) {
        supposed.put("n", problem.multipliers());
      }
      supposed.put("L", List.of(problem.length()));
      working.add(MultiplicationView.add(own.opening(supposed), unknowns, start, start));
    }
    if (topic.query().puzzle().isEmpty() && own.depth() > 0) {
      working.add(
          MultiplicationView.add(own.step(false, naming(unknowns)), unknowns, start, start));
    } else if (topic.query().puzzle().isEmpty()) {
      working.introduce(naming(unknowns));
    }
    new BranchWriter(unknowns, working, this::inFull)
        .tell(new Reasoner(unknowns).everyCase(working.room()), own.depth());
  }

  /** A row with every multiplier that works for it, and not only those of one problem. */
  private Solution inFull(Solution row) {
    int[] subject = topic.subject(row.equation()).positions();
    return Verifier.ofRows(topic.thisCase().whole(subject.length).orElseThrow())
        .confirm(subject)
        .solution(Solution::new);
  }

  /** Gives the unknown digits their letters. */
  private static Sentence naming(Unknowns unknowns) {
    Problem problem = unknowns.problem;
    List<Integer> digits = MultiplicationView.list(PositionsModel.digitsOf(problem));
    Sentence among = sayIf(digits.size() < problem.base(), " among {}", Sentence.all(digits));
    String equal = problem.hasDistinctDigits() ? "" : ", and two letters may be the same digit";
    List<Sentence> equations = new ArrayList<>();
    for (int i = 0; i < problem.multipliers().size(); i++) {
      String number = unknowns.word(i, Unknowns.Line.Q);
      equations.add(
          say(
              "${} × {} = {}$",
              number,
              problem.multipliers().get(i),
              unknowns.word(i, Unknowns.Line.P)));
    }
    return say(
        "Write the multiplication as {}. Each letter is a digit{}{}.",
        Sentence.all(equations),
        among,
        equal);
  }
}
