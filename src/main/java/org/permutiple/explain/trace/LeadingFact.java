package org.permutiple.explain.trace;

import java.util.stream.IntStream;

/** A numeral does not start with 0. */
final class LeadingFact implements Fact {
  private final Board board;
  private final int[] leading;

  LeadingFact(Board board, int multiplier) {
    this.board = board;
    int top = board.problem.length() - 1;
    int ofProduct = board.at(multiplier, Board.Line.P, top);
    leading =
        board.problem.leadingZeros()
            ? new int[] {ofProduct}
            : IntStream.of(board.at(multiplier, Board.Line.Q, top), ofProduct).distinct().toArray();
  }

  @Override
  public int[] scope() {
    return leading;
  }

  @Override
  public boolean canHold(long[] state) {
    return IntStream.of(leading).allMatch(unknown -> (state[unknown] & ~1L) != 0);
  }

  @Override
  public double effort() {
    return 0.1;
  }

  @Override
  public String why(long[] known, int[] narrowed) {
    String rule =
        (board.problem.leadingZeros() ? "The product" : "A numeral") + " does not start with 0.";
    return narrowed.length > 0 ? rule : rule + " But here one does.";
  }
}
