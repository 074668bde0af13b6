package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.support.prose.Sentence;

/** Works one problem of one length, as a reader would. */
public final class StepFinder {
  private final Unknowns unknowns;
  private final Reasoner reasoner;

  private StepFinder(Unknowns unknowns) {
    this.unknowns = unknowns;
    reasoner = new Reasoner(unknowns);
  }

  /** The tracer of a problem, unless it is past the limits of an explanation. */
  public static Optional<StepFinder> of(Problem problem, Query query) {
    return Unknowns.suits(problem) && PositionsModel.digitsOf(problem).length > 0
        ? Optional.of(new StepFinder(new Unknowns(problem, query)))
        : Optional.empty();
  }

  /**
   * Every case, as far as about so many steps reach, within so many cases that are open already.
   */
  public SolverSteps everyCase(int steps, int depth) {
    return new BranchWriter(unknowns).tell(reasoner.everyCase(steps), depth);
  }

  /** Gives the unknown digits their letters. */
  public Sentence naming() {
    Problem problem = unknowns.problem;
    List<Integer> digits = MultiplicationView.list(PositionsModel.digitsOf(problem));
    Sentence values =
        problem.hasDistinctDigits()
            ? say("Each letter is one of the given digits.")
            : say(
                "Each letter is {}, and two letters may be the same digit.",
                digits.size() == problem.base()
                    ? "a digit"
                    : say("a digit among {}", Sentence.all(digits)));
    if (problem.isJoint() && problem.givenSigma().isEmpty()) {
      Side side = problem.frame().side();
      return say(
              "Write the {} as ${}$.",
              side.subject("product", "number"),
              unknowns.word(0, side.subject(Unknowns.Line.P, Unknowns.Line.Q)))
          .then(values)
          .then(
              "${}$ is the digit in the column of $A$ for the multiplier {}, and so on.",
              Unknowns.partnerName("A", problem.ratio()),
              problem.ratio());
    }
    List<Sentence> equations =
        IntStream.range(0, problem.multipliers().size())
            .mapToObj(
                i ->
                    say(
                        "${} × {} = {}$",
                        unknowns.word(i, Unknowns.Line.Q),
                        problem.multipliers().get(i),
                        unknowns.word(i, Unknowns.Line.P)))
            .toList();
    return say("Write the multiplication as {}.", Sentence.all(equations)).then(values);
  }

  /** Lets a page draw, at a step, the multiplication before anything is known. */
  public Step drawnAtStart(Step step) {
    MultiplicationView.add(step, unknowns, unknowns.start(), unknowns.start());
    return step;
  }
}
