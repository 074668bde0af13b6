package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Method;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.prose.Sentence;

/**
 * The solver's own steps for a topic: one length and one multiplier after another, each with every
 * case.
 */
public final class SolverArgument {
  private SolverArgument() {}

  /**
   * The steps, unless the topic has no list of multipliers. They are marked as limited, unless they
   * settle every case.
   */
  public static Optional<Working> argue(Topic topic) {
    List<Ratio> multipliers = topic.approaches().stream().findFirst().orElse(List.of());
    Working working = topic.begin(ArgumentKind.STEPS);
    List<Equation> found = new ArrayList<>();
    for (int k = topic.shortest(); k <= topic.longest() && !working.isLimited(); k++) {
      Problem whole = topic.thisCase().whole(k).orElse(null);
      for (int i = 0; whole != null && i < multipliers.size(); i++) {
        List<Ratio> n = List.of(multipliers.get(i));
        Map<String, List<?>> supposed = new TreeMap<>(Map.of("L", List.of(k), "n", n));
        // What the topic fixes need not be supposed.
        supposed.remove("n", multipliers);
        if (topic.shortest() == topic.longest()) {
          supposed.remove("L");
        }
        found.addAll(solve(topic, whole.with(n, List.of()), supposed, working));
      }
    }
    if (multipliers.isEmpty() || working.isLimited()) {
      return Optional.of(working).filter(own -> !own.steps().isEmpty());
    }
    if (working.steps().isEmpty()) {
      working.tell(true, say("The conditions contradict the length or the digits."));
    }
    Trial.finish(topic, working, found);
    return Optional.of(working);
  }

  private static List<Equation> solve(
      Topic topic, Problem problem, Map<String, List<?>> supposed, Working working) {
    if (!Unknowns.suits(problem)) {
      working.markLimited();
      return List.of();
    }
    Unknowns unknowns = new Unknowns(problem, topic.query());
    long[] start = unknowns.start();
    working.credit(Method.of(EngineKind.SIGMA.toString()));
    working.introduce(Words.aboutBase(problem.base()));
    working.introduce(unknowns.n.isWhole() ? Words.CARRY_BOUND : Words.aboutFraction(unknowns.n));
    Topic own = supposed.isEmpty() ? topic : topic.supposed();
    if (!supposed.isEmpty()) {
      working.add(MultiplicationView.add(own.opening(supposed), unknowns, start, start));
    }
    if (topic.query().puzzle().isEmpty()) {
      Step naming = new Step(Step.Kind.DEDUCE, own.depth(), naming(unknowns));
      working.add(MultiplicationView.add(naming, unknowns, start, start));
    }
    Reasoner reasoner = new Reasoner(unknowns, working);
    reasoner.explore(start, own.depth(), Sentence.NOTHING);
    return reasoner.found;
  }

  /** Gives the unknown digits their letters. */
  private static Sentence naming(Unknowns unknowns) {
    Problem problem = unknowns.problem;
    List<Integer> digits = IntStream.of(PositionsModel.digitsOf(problem)).boxed().toList();
    Sentence among = sayIf(digits.size() < problem.base(), " among {}", Sentence.all(digits));
    String equal = problem.hasDistinctDigits() ? "" : ", and two letters may be the same digit";
    String text = "Write the multiplication as ${} × {} = {}$. Each letter is a digit{}{}.";
    return say(
        text, unknowns.word(unknowns.q), unknowns.n, unknowns.word(unknowns.p), among, equal);
  }
}
