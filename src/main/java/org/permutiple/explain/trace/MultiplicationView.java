package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;

/** The long multiplication at one step: what JSON says of it, and what a page's script draws. */
final class MultiplicationView {
  private MultiplicationView() {}

  static Step add(Step step, Unknowns unknowns, long[] before, long[] after) {
    Map<String, List<Integer>> left = new LinkedHashMap<>();
    for (int k = 0; k < before.length; k++) {
      List<Integer> values = unknowns.values(k, after[k]);
      if (before[k] != after[k]) {
        unknowns.all.get(k).variables().forEach(variable -> left.put(variable, values));
      }
    }
    step.fields().putIfAbsent("left", left);
    return step.drawing("board", () -> layout(unknowns))
        .drawing("before", () -> values(unknowns, before))
        .drawing("after", () -> values(unknowns, after));
  }

  /** The rows of the multiplication, each with its unknowns from the leading column down. */
  private static Map<String, Object> layout(Unknowns unknowns) {
    int length = unknowns.problem.length();
    List<Object> rows = new ArrayList<>();
    List<String> titles = List.of("carry", "number", "× " + unknowns.n + " =");
    for (int[] row : List.of(unknowns.c, unknowns.q, unknowns.p)) {
      List<Integer> cells = IntStream.range(0, length).mapToObj(k -> row[length - 1 - k]).toList();
      rows.add(new TreeMap<>(Map.of("title", titles.get(rows.size()), "cells", cells)));
    }
    List<String> names = unknowns.all.stream().map(one -> one.isDigit() ? one.name() : "").toList();
    List<List<Integer>> start = values(unknowns, unknowns.start());
    return new TreeMap<>(Map.of("rows", rows, "names", names, "start", start));
  }

  private static List<List<Integer>> values(Unknowns unknowns, long[] state) {
    return IntStream.range(0, state.length).mapToObj(k -> unknowns.values(k, state[k])).toList();
  }
}
