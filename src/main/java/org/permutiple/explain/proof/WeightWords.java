package org.permutiple.explain.proof;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.prose.Sentence;

/**
 * A step with weights: what they are, its table, and why the columns of a permutiple must add up as
 * they do.
 */
final class WeightWords {
  private final GraphWords words;
  private final Weights weights;
  private final List<Link> links;
  private final List<Assumption> sums;

  WeightWords(GraphWords words, Weights weights, List<Link> links) {
    this.words = words;
    this.weights = weights;
    this.links = links;
    sums = List.copyOf(weights.times().keySet());
  }

  /** The name of a sum's column in the table. */
  private String letter(Assumption sum) {
    return sums.size() == 1 ? "s" : "s" + (sums.indexOf(sum) + 1);
  }

  /** What a row says of the sum of its shares. */
  private static Sentence claim(BalanceRow row) {
    String relation =
        switch (row.relation()) {
          case EQUAL -> "is";
          case UNEQUAL -> "is not";
          case AT_MOST -> "is at most";
          case AT_LEAST -> "is at least";
        };
    Sentence multiple =
        sayIf(row.total() != 0, "{} more than", row.total())
            .then("a multiple of {}", row.modulus());
    return say("{} {}", relation, row.modulus() > 0 ? multiple : row.total());
  }

  private List<Long> digitWeights(int i) {
    int base = words.columns.base();
    return Arrays.stream(weights.digits(), i * base, (i + 1) * base).boxed().toList();
  }

  private List<Long> stateWeights() {
    return LongStream.of(weights.states()).boxed().toList();
  }

  private static Sentence listed(
      String symbol, List<Long> values, IntFunction<?> name, String noun) {
    List<Integer> set =
        IntStream.range(0, values.size()).filter(k -> values.get(k) != 0).boxed().toList();
    Sentence each =
        Sentence.joined(set, k -> say("${}({}) = {}$", symbol, name.apply(k), values.get(k)), ", ");
    Sentence others = sayIf(set.size() < values.size(), ", and $0$ for the others");
    Sentence some = say("each {} a weight: {}{}", noun, each, others);
    return set.isEmpty() ? say("every {} the weight ${} = 0$", noun, symbol) : some;
  }

  /** The weights, and how a column's is made of them. */
  private Sentence definition() {
    boolean isOne = words.multipliers() == 1;
    Sentence text = Sentence.NOTHING;
    List<Sentence> terms = new ArrayList<>();
    for (int i = 0; i < words.multipliers(); i++) {
      Ratio n = words.columns.multipliers().get(i);
      String symbol = isOne ? "w" : "w" + n;
      Sentence give = isOne ? say("Give") : say("For the multiplier {}, give", n);
      text = text.then("{} {}.", give, listed(symbol, digitWeights(i), digit -> digit, "digit"));
      terms.add(say("${}(q) − {}(p)$", symbol, symbol));
    }
    text =
        text.then(
            "Give {}.", listed("h", stateWeights(), words::state, words.plain ? "carry" : "state"));
    String carries = "$h$(passed on) $− h$(received)";
    terms.add(say(words.plain ? carries : "$h$(state before) $− h$(state after)"));
    Sentence weight = Sentence.joined(terms, " + ");
    for (Assumption sum : sums) {
      long times = weights.times().getOrDefault(sum, 0L);
      String share =
          "Let ${}$ be what a column adds to the count in “{}”. The sum of those entries {}.";
      text = text.then(share, letter(sum), sum.row().words(), claim(sum.row()));
      weight =
          weight.then(times < 0 ? "$− {}$" : "$+ {}$", Words.times(Math.abs(times), letter(sum)));
    }
    String cancel =
        "Over a whole multiplication the $w$ cancel, as both numerals have the same digits; and so"
            + " do the $h$, as {}.";
    String why =
        words.plain
            ? "each carry that is passed on is also received"
            : "the end counts as one more row, which leads back to the start";
    return text.then("Let a column weigh {}{}.", weight, isOne ? "" : ", each with its own product")
        .then(cancel, why);
  }

  /** A round of weights, given the links that it drops. */
  Step weighing(int depth, List<Link> dropped) {
    Sentence rulesOut = say("That rules out {}.", words.names(dropped));
    if (weights.modulus() > 0) {
      String text =
          "So its rows weigh $0$ together. Every column weighs a multiple of {}, so the end must"
              + " too.";
      return step(Step.Kind.RESIDUE, depth, say(text, weights.modulus()).then(rulesOut));
    }
    if (CountWords.suit(words, weights)) {
      CountWords count = new CountWords(words, weights, links);
      Step step = withFields(new Step(Step.Kind.WEIGH, depth, count.text().then(rulesOut)));
      return count.needsTable() ? step.showing(table("points")) : step;
    }
    long allowance = weights.allowance();
    Sentence total =
        say("So its columns weigh {}{} together.", sums.isEmpty() ? "" : "at most ", allowance);
    if (words.plain && allowance < 0) {
      return step(Step.Kind.WEIGH, depth, total.then("But no column weighs less than $0$."));
    }
    String ends =
        "No column weighs less than $0$, and no end less than {}; so none that weighs more than"
            + " that can occur.";
    Sentence none =
        words.plain || allowance == 0
            ? say("None weighs less than $0$, so none that weighs more can occur.")
            : say(ends, allowance);
    return step(Step.Kind.WEIGH, depth, total.then(none).then(rulesOut));
  }

  /** An identity. */
  Step identity(int depth) {
    long modulus = weights.modulus();
    Function<Long, Sentence> due = step -> step == 0 ? formula(0) : say("a multiple of {}", step);
    Sentence ofSum = due.apply(modulus / weights.times().getOrDefault(sums.get(0), 1L));
    String text = "Every column weighs {}, so the sum of the entries $s$ is always {}.";
    return step(Step.Kind.IDENTITY, depth, say(text, due.apply(modulus), ofSum));
  }

  /** A step that defines the weights, and says what follows. */
  private Step step(Step.Kind kind, int depth, Sentence follows) {
    return withFields(new Step(kind, depth, definition().then(follows))).showing(table("weight"));
  }

  private Table table(String lastHeader) {
    Stream<String> headers = Stream.concat(sums.stream().map(this::letter), Stream.of(lastHeader));
    return words.table(links, headers.toList(), this::cells);
  }

  /** A link's share of each sum, and then its weight. */
  private List<Long> cells(Link link) {
    Stream<Long> shares = sums.stream().map(sum -> sum.share(words.columns, link));
    return Stream.concat(shares, Stream.of(weights.of(words.columns, link))).toList();
  }

  private Step withFields(Step step) {
    step.with("removed", List.of()).with("digit_weights", words.field(this::digitWeights));
    if (words.plain && words.multipliers() == 1) {
      step.with("carry_weights", byCarry());
    } else {
      step.with("state_weights", stateWeights());
    }
    Stream<Link> columns = words.listed(links).stream().filter(not(Link::isEnd));
    return step.with(
        "table", columns.map(link -> words.fields(link, weights.of(words.columns, link))).toList());
  }

  /** The weights of the carries from 0 up, and then of the negative ones that a fraction has. */
  private List<Long> byCarry() {
    List<Long> ordered = new ArrayList<>(stateWeights());
    for (int state = 0; state < ordered.size(); state++) {
      ordered.set(
          Math.floorMod(words.columns.carry(state, 0), ordered.size()), weights.states()[state]);
    }
    return ordered;
  }
}
