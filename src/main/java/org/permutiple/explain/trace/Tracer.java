package org.permutiple.explain.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.PositionsModel;

/** Works one problem of one length, as a reader would. */
public final class Tracer {
  private final Board board;
  private final Reasoner reasoner;

  private Tracer(Board board) {
    this.board = board;
    reasoner = new Reasoner(board);
  }

  /** The tracer of a problem, unless it is past the limits of an explanation. */
  public static Optional<Tracer> of(Problem problem, Query query) {
    return Board.suits(problem) && PositionsModel.digitsOf(problem).length > 0
        ? Optional.of(new Tracer(new Board(problem, query)))
        : Optional.empty();
  }

  /**
   * Every case, as far as about so many steps reach, within so many cases that are open already.
   */
  public Trace everyCase(int steps, int depth) {
    return new Narrator(board).tell(reasoner.everyCase(steps), depth);
  }

  /** The way to one solution, which leaves the other cases open. */
  public Trace toward(Solution row, int depth) {
    Numeral subject = board.problem.frame().side().subject(row.product(), row.multiplicand());
    return new Narrator(board).tell(reasoner.toward(subject.positions()), depth);
  }

  /** Gives the unknown digits their letters. */
  public String naming() {
    Problem problem = board.problem;
    List<String> equations =
        IntStream.range(0, problem.multipliers().size())
            .mapToObj(
                i ->
                    board.word(i, Board.Line.Q)
                        + " × "
                        + problem.multipliers().get(i)
                        + " = "
                        + board.word(i, Board.Line.P))
            .toList();
    List<Integer> digits = Scene.list(PositionsModel.digitsOf(problem));
    String values =
        digits.size() == problem.base()
            ? "a digit"
            : (digits.size() == 1 ? "" : "one of the digits ") + Words.values(digits);
    return "Write the multiplication as "
        + Words.all(equations)
        + ". Each letter is "
        + values
        + ", and two letters may be the same digit.";
  }

  /** Lets a page draw, at a step, the multiplication before anything is known. */
  public Step drawnAtStart(Step step) {
    Scene.add(step, board, board.start(), board.start());
    return step;
  }
}
