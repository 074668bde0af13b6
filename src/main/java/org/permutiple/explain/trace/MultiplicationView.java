package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;

/** What the page's script needs to draw the long multiplication at one step. */
final class MultiplicationView {
  private MultiplicationView() {}

  static List<Integer> list(int[] unknowns) {
    return IntStream.of(unknowns).boxed().toList();
  }

  static Step add(Step step, Unknowns unknowns, long[] before, long[] after) {
    return step.drawing("board", () -> layout(unknowns))
        .drawing("before", () -> values(unknowns, before))
        .drawing("after", () -> values(unknowns, after));
  }

  /** The rows of the multiplication, each with its unknowns from the leading column down. */
  private static Map<String, Object> layout(Unknowns unknowns) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < unknowns.problem.multipliers().size(); i++) {
      String times = "× " + unknowns.problem.multipliers().get(i);
      rows.add(row("carry", unknowns, i, Unknowns.Line.C));
      rows.add(row("number", unknowns, i, Unknowns.Line.Q));
      rows.add(row(times + " =", unknowns, i, Unknowns.Line.P));
    }
    Map<String, Object> layout = new LinkedHashMap<>();
    layout.put("rows", rows);
    layout.put(
        "names",
        IntStream.range(0, unknowns.size())
            .mapToObj(unknowns::get)
            .map(unknown -> unknown.isDigit() ? unknown.name() : "")
            .toList());
    layout.put("start", values(unknowns, unknowns.start()));
    return layout;
  }

  private static Map<String, Object> row(
      String title, Unknowns unknowns, int multiplier, Unknowns.Line line) {
    int length = unknowns.problem.length();
    return new TreeMap<>(
        Map.of(
            "title",
            title,
            "cells",
            IntStream.range(0, length)
                .mapToObj(k -> unknowns.at(multiplier, line, length - 1 - k))
                .toList()));
  }

  private static List<List<Integer>> values(Unknowns unknowns, long[] state) {
    return IntStream.range(0, state.length)
        .mapToObj(unknown -> unknowns.values(unknown, state[unknown]))
        .toList();
  }
}
