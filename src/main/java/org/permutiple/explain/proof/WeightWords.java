package org.permutiple.explain.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.notation.English;

/**
 * A step with weights: what they are, its table, and why the columns of a permutiple must add up as
 * they do.
 */
final class WeightWords {
  private final GraphWords words;
  private final Weights weights;
  private final List<ReaderGraph.Link> links;
  private final List<Assumption> sums;

  WeightWords(GraphWords words, Weights weights, List<ReaderGraph.Link> links) {
    this.words = words;
    this.weights = weights;
    this.links = links;
    sums = List.copyOf(weights.times().keySet());
  }

  private long weight(ReaderGraph.Link link) {
    return weights.of(words.columns, link);
  }

  /** The name of a sum's column in the table. */
  private String letter(Assumption sum) {
    return sums.size() == 1 ? "s" : "s" + (sums.indexOf(sum) + 1);
  }

  /** What a row says of the sum of its shares. */
  static String claim(BalanceRow row) {
    String total = English.number(row.total());
    if (row.modulus() > 0) {
      return (row.relation() == BalanceRow.Relation.EQUAL ? "is " : "is not ")
          + (row.total() == 0 ? "" : total + " more than ")
          + "a multiple of "
          + row.modulus();
    }
    return switch (row.relation()) {
      case EQUAL -> "is " + total;
      case UNEQUAL -> "is not " + total;
      case AT_MOST -> "is at most " + total;
      case AT_LEAST -> "is at least " + total;
    };
  }

  private List<Long> digitWeights(int multiplier) {
    int base = words.columns.base();
    return Arrays.stream(weights.digits(), multiplier * base, (multiplier + 1) * base)
        .boxed()
        .toList();
  }

  private static String listed(
      String symbol, List<Long> values, IntFunction<String> name, String noun) {
    List<String> set =
        IntStream.range(0, values.size())
            .filter(k -> values.get(k) != 0)
            .mapToObj(k -> symbol + "(" + name.apply(k) + ") = " + English.number(values.get(k)))
            .toList();
    return set.isEmpty()
        ? "every " + noun + " the weight " + symbol + " = 0"
        : "each "
            + noun
            + " a weight: "
            + String.join(", ", set)
            + (set.size() == values.size() ? "" : ", and 0 for the others");
  }

  /** The weights, and how a column's is made of them. */
  private String definition() {
    StringBuilder text = new StringBuilder();
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < words.multipliers(); i++) {
      String symbol = words.multipliers() == 1 ? "w" : "w" + words.columns.multipliers().get(i);
      text.append(
              words.multipliers() == 1
                  ? "Give "
                  : "For × " + words.columns.multipliers().get(i) + ", give ")
          .append(listed(symbol, digitWeights(i), String::valueOf, "digit"))
          .append(". ");
      terms.add(symbol + "(q) − " + symbol + "(p)");
    }
    text.append("Give ")
        .append(
            listed(
                "h",
                LongStream.of(weights.states()).boxed().toList(),
                words::state,
                words.plain ? "carry" : "state"))
        .append(". ");
    terms.add(words.plain ? "h(passed on) − h(received)" : "h(state before) − h(state after)");
    for (Assumption sum : sums) {
      long times = Objects.requireNonNull(weights.times().get(sum));
      text.append("Let ")
          .append(letter(sum))
          .append(" be what a column adds to the count in “")
          .append(sum.row().words())
          .append("”. The sum of those entries ")
          .append(claim(sum.row()))
          .append(". ");
      terms.add((times == 1 ? "" : times + " × ") + letter(sum));
    }
    text.append("Let a column weigh ")
        .append(String.join(" + ", terms).replace("+ -1 × ", "− ").replace("+ -", "− "))
        .append(words.multipliers() == 1 ? "" : ", each with its own product")
        .append(". ");
    return text
        + "Over a whole permutiple the w cancel, as both numerals have the same digits; and so do"
        + " the h, as "
        + (words.plain
            ? "each carry that is passed on is also received. "
            : "the end counts as one more row, which leads back to the start. ");
  }

  /** A round of weights, given the links that it drops. */
  Step weighing(int depth, List<ReaderGraph.Link> dropped) {
    if (weights.modulus() > 0) {
      return step(
          Step.Kind.RESIDUE,
          depth,
          definition()
              + "So its rows weigh 0 together. Every column weighs a multiple of "
              + weights.modulus()
              + ", so the end must too. That rules out "
              + words.names(dropped)
              + ".");
    }
    if (CountWords.suit(words, weights)) {
      CountWords count = new CountWords(words, weights, links);
      Step step = new Step(Step.Kind.WEIGH, depth, count.text(dropped));
      Table table = record(step, "points");
      return count.needsTable() ? step.showing(table) : step;
    }
    long allowance = weights.allowance();
    String total =
        sums.isEmpty()
            ? "So its columns weigh 0 together. "
            : "So its columns weigh at most " + English.number(allowance) + " together. ";
    if (words.plain && allowance < 0) {
      return step(
          Step.Kind.WEIGH, depth, definition() + total + "But no column weighs less than 0.");
    }
    String none =
        words.plain || allowance == 0
            ? "None weighs less than 0, so none that weighs more can occur. "
            : "No column weighs less than 0, and no end less than "
                + English.number(allowance)
                + "; so none that weighs more than that can occur. ";
    return step(
        Step.Kind.WEIGH,
        depth,
        definition() + total + none + "That rules out " + words.names(dropped) + ".");
  }

  /** An identity. */
  Step identity(int depth) {
    long times = Objects.requireNonNull(weights.times().get(sums.get(0)));
    String each =
        weights.modulus() == 0
            ? "Every column weighs 0, so the sum of the entries s is 0"
            : "Every column weighs a multiple of "
                + weights.modulus()
                + ", so the sum of the entries s is a multiple of "
                + weights.modulus() / times;
    return step(Step.Kind.IDENTITY, depth, definition() + each + " in every permutiple.");
  }

  private Step step(Step.Kind kind, int depth, String text) {
    Step step = new Step(kind, depth, text);
    return step.showing(record(step, "weight"));
  }

  /** Gives a step the fields of these weights, and returns their table for a reader. */
  private Table record(Step step, String lastHeader) {
    Table table = Table.of(words.headers(), sums.stream().map(this::letter).toList(), lastHeader);
    List<Map<String, Object>> rows = new ArrayList<>();
    List<Map<String, Object>> ends = new ArrayList<>();
    for (ReaderGraph.Link link : links) {
      List<Long> shares = sums.stream().map(sum -> sum.share(words.columns, link)).toList();
      table.row(words.cells(link), shares, weight(link));
      Map<String, Object> row = words.fields(link);
      if (!sums.isEmpty()) {
        row.put("shares", shares);
      }
      row.put("weight", weight(link));
      (link.isEnd() ? ends : rows).add(row);
    }

    step.with(
        "digit_weights",
        words.multipliers() == 1
            ? digitWeights(0)
            : IntStream.range(0, words.multipliers()).mapToObj(this::digitWeights).toList());
    if (words.plain && words.multipliers() == 1) {
      step.with("carry_weights", byCarry());
    } else {
      step.with("state_weights", LongStream.of(weights.states()).boxed().toList())
          .with("ends", ends);
    }
    if (!sums.isEmpty()) {
      step.with("sums", sums.stream().map(this::fields).toList());
    }
    if (weights.modulus() > 0) {
      step.with("modulus", weights.modulus());
    }
    step.with("table", rows);
    return table;
  }

  /** The weights of the carries from 0 up, and then of the negative ones that a fraction has. */
  private List<Long> byCarry() {
    long[] ordered = new long[weights.states().length];
    for (int state = 0; state < ordered.length; state++) {
      ordered[Math.floorMod(words.columns.carry(state, 0), ordered.length)] =
          weights.states()[state];
    }
    return LongStream.of(ordered).boxed().toList();
  }

  private Map<String, Object> fields(Assumption sum) {
    BalanceRow row = sum.row();
    return new TreeMap<>(
        Map.of(
            "text",
            row.words(),
            "relation",
            row.relation(),
            "total",
            row.total(),
            "modulus",
            row.modulus(),
            "times",
            Objects.requireNonNull(weights.times().get(sum))));
  }
}
