package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;

/** What the page's script needs to draw the long multiplication at one step. */
final class Scene {
  private Scene() {}

  static List<Integer> list(int[] unknowns) {
    return IntStream.of(unknowns).boxed().toList();
  }

  static void add(Step step, Board board, long[] before, long[] after) {
    step.drawing("board", () -> layout(board))
        .drawing("before", () -> values(board, before))
        .drawing("after", () -> values(board, after));
  }

  /** The rows of the multiplication, each with its unknowns from the leading column down. */
  private static Map<String, Object> layout(Board board) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < board.problem.multipliers().size(); i++) {
      String times = "× " + board.problem.multipliers().get(i);
      rows.add(row("carry", board, i, Board.Line.C));
      rows.add(row("number", board, i, Board.Line.Q));
      rows.add(row(times + " =", board, i, Board.Line.P));
    }
    Map<String, Object> layout = new LinkedHashMap<>();
    layout.put("rows", rows);
    layout.put(
        "names",
        IntStream.range(0, board.size())
            .mapToObj(board::get)
            .map(unknown -> unknown.isDigit() ? unknown.name() : "")
            .toList());
    layout.put("start", values(board, board.start()));
    return layout;
  }

  private static Map<String, Object> row(
      String title, Board board, int multiplier, Board.Line line) {
    int length = board.problem.length();
    return new TreeMap<>(
        Map.of(
            "title",
            title,
            "cells",
            IntStream.range(0, length)
                .mapToObj(k -> board.at(multiplier, line, length - 1 - k))
                .toList()));
  }

  private static List<List<Integer>> values(Board board, long[] state) {
    return IntStream.range(0, state.length)
        .mapToObj(unknown -> board.values(unknown, state[unknown]))
        .toList();
  }
}
