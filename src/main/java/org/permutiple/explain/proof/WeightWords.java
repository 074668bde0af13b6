package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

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
import org.permutiple.explain.working.Words;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.prose.Sentence;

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
  private static Sentence claim(BalanceRow row) {
    if (row.modulus() > 0) {
      return say(row.relation() == BalanceRow.Relation.EQUAL ? "is" : "is not")
          .thenIf(row.total() != 0, "{} more than", row.total())
          .then("a multiple of {}", row.modulus());
    }
    return say(
        switch (row.relation()) {
          case EQUAL -> "is {}";
          case UNEQUAL -> "is not {}";
          case AT_MOST -> "is at most {}";
          case AT_LEAST -> "is at least {}";
        },
        row.total());
  }

  private List<Long> digitWeights(int multiplier) {
    int base = words.columns.base();
    return Arrays.stream(weights.digits(), multiplier * base, (multiplier + 1) * base)
        .boxed()
        .toList();
  }

  private static Sentence listed(
      String symbol, List<Long> values, IntFunction<?> name, String noun) {
    List<Sentence> set =
        IntStream.range(0, values.size())
            .filter(k -> values.get(k) != 0)
            .mapToObj(k -> say("${}({}) = {}$", symbol, name.apply(k), values.get(k)))
            .toList();
    return set.isEmpty()
        ? say("every {} the weight ${} = 0$", noun, symbol)
        : say(
            "each {} a weight: {}{}",
            noun,
            Sentence.joined(set, ", "),
            sayIf(set.size() < values.size(), ", and $0$ for the others"));
  }

  /** The weights, and how a column's is made of them. */
  private Sentence definition() {
    Sentence text = Sentence.NOTHING;
    List<Sentence> terms = new ArrayList<>();
    for (int i = 0; i < words.multipliers(); i++) {
      Ratio n = words.columns.multipliers().get(i);
      String symbol = words.multipliers() == 1 ? "w" : "w" + n;
      text =
          text.then(
              "{} {}.",
              words.multipliers() == 1 ? "Give" : say("For the multiplier {}, give", n),
              listed(symbol, digitWeights(i), digit -> digit, "digit"));
      terms.add(say("${}(q) − {}(p)$", symbol, symbol));
    }
    text =
        text.then(
            "Give {}.",
            listed(
                "h",
                LongStream.of(weights.states()).boxed().toList(),
                words::state,
                words.plain ? "carry" : "state"));
    terms.add(
        say(
            words.plain
                ? "$h$(passed on) $− h$(received)"
                : "$h$(state before) $− h$(state after)"));
    Sentence weight = Sentence.joined(terms, " + ");
    for (Assumption sum : sums) {
      long times = Objects.requireNonNull(weights.times().get(sum));
      text =
          text.then(
              "Let ${}$ be what a column adds to the count in “{}”. The sum of those entries {}.",
              letter(sum),
              sum.row().words(),
              claim(sum.row()));
      weight =
          weight.then(times < 0 ? "$− {}$" : "$+ {}$", Words.times(Math.abs(times), letter(sum)));
    }
    return text.then(
            "Let a column weigh {}{}.",
            weight,
            words.multipliers() == 1 ? "" : ", each with its own product")
        .then(
            "Over a whole multiplication the $w$ cancel, as both numerals have the same digits; and"
                + " so do the $h$, as {}.",
            words.plain
                ? "each carry that is passed on is also received"
                : "the end counts as one more row, which leads back to the start");
  }

  /** A round of weights, given the links that it drops. */
  Step weighing(int depth, List<ReaderGraph.Link> dropped) {
    Sentence rulesOut = say("That rules out {}.", words.names(dropped));
    if (weights.modulus() > 0) {
      return step(
          Step.Kind.RESIDUE,
          depth,
          say(
                  "So its rows weigh $0$ together. Every column weighs a multiple of {}, so the end"
                      + " must too.",
                  weights.modulus())
              .then(rulesOut));
    }
    if (CountWords.suit(words, weights)) {
      CountWords count = new CountWords(words, weights, links);
      Step step = new Step(Step.Kind.WEIGH, depth, count.text(dropped));
      Table table = record(step, "points");
      return count.needsTable() ? step.showing(table) : step;
    }
    long allowance = weights.allowance();
    Sentence total =
        say(
            sums.isEmpty()
                ? "So its columns weigh {} together."
                : "So its columns weigh at most {} together.",
            allowance);
    if (words.plain && allowance < 0) {
      return step(Step.Kind.WEIGH, depth, total.then("But no column weighs less than $0$."));
    }
    Sentence none =
        words.plain || allowance == 0
            ? say("None weighs less than $0$, so none that weighs more can occur.")
            : say(
                "No column weighs less than $0$, and no end less than {}; so none that weighs more"
                    + " than that can occur.",
                allowance);
    return step(Step.Kind.WEIGH, depth, total.then(none).then(rulesOut));
  }

  /** An identity. */
  Step identity(int depth) {
    long times = Objects.requireNonNull(weights.times().get(sums.get(0)));
    return step(
        Step.Kind.IDENTITY,
        depth,
        weights.modulus() == 0
            ? say("Every column weighs $0$, so the sum of the entries $s$ is always $0$.")
            : say(
                "Every column weighs a multiple of {}, so the sum of the entries $s$ is always a"
                    + " multiple of {}.",
                weights.modulus(),
                weights.modulus() / times));
  }

  /** A step that defines the weights, and says what follows. */
  private Step step(Step.Kind kind, int depth, Sentence follows) {
    Step step = new Step(kind, depth, definition().then(follows));
    return step.showing(record(step, "weight"));
  }

  /** Gives a step the fields of these weights, and returns their table for a reader. */
  private Table record(Step step, String lastHeader) {
    Table table = Table.of(words.headers(), sums.stream().map(this::letter).toList(), lastHeader);
    List<Map<String, Object>> rows = new ArrayList<>();
    List<Map<String, Object>> ends = new ArrayList<>();
    for (ReaderGraph.Link link : words.listed(links)) {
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
