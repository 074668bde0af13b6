package org.permutiple.explain.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.support.notation.English;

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
  public String naming() {
    Problem problem = unknowns.problem;
    List<String> equations =
        IntStream.range(0, problem.multipliers().size())
            .mapToObj(
                i ->
                    unknowns.word(i, Unknowns.Line.Q)
                        + " × "
                        + problem.multipliers().get(i)
                        + " = "
                        + unknowns.word(i, Unknowns.Line.P))
            .toList();
    List<Integer> digits = MultiplicationView.list(PositionsModel.digitsOf(problem));
    String values =
        digits.size() == problem.base()
            ? "a digit"
            : (digits.size() == 1 ? "" : "one of the digits ") + English.values(digits);
    if (problem.isJoint() && problem.givenSigma().isEmpty()) {
      Unknowns.Line subject = problem.frame().side().subject(Unknowns.Line.P, Unknowns.Line.Q);
      return "Write the "
          + problem.frame().side().subject("product", "number")
          + " as "
          + unknowns.word(0, subject)
          + ". Each letter is "
          + values
          + ", and two letters may be the same digit. "
          + Unknowns.partnerName("A", problem.ratio())
          + " is the digit in the column of A for the multiplier "
          + problem.ratio()
          + ", and so on.";
    }
    return "Write the multiplication as "
        + English.all(equations)
        + ". Each letter is "
        + values
        + ", and two letters may be the same digit.";
  }

  /** Lets a page draw, at a step, the multiplication before anything is known. */
  public Step drawnAtStart(Step step) {
    MultiplicationView.add(step, unknowns, unknowns.start(), unknowns.start());
    return step;
  }
}
