package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.prose.Sentence;

/**
 * The end of an argument that has found a few true multiplications, among which are all the
 * solutions. It tries on each what the argument has not used: the other conditions, and the other
 * multipliers. The verifier judges every one.
 */
public final class Trial {
  /** A reader will try so many numbers. */
  public static final int MOST_TRIED = 60;

  private final Topic topic;
  private final Working working;
  private List<Equation> left;

  private Trial(Topic topic, Working working, List<Equation> candidates) {
    this.topic = topic;
    this.working = working;
    left =
        candidates.stream()
            .sorted(
                Comparator.comparing(Equation::multiplier).thenComparing(Equation::multiplicand))
            .toList();
  }

  /** The argument with those steps and its solutions, unless too many numbers would be tried. */
  public static Optional<Working> finish(Topic topic, Working working, List<Equation> candidates) {
    Trial trial = new Trial(topic, working, candidates);
    int stepsBefore = working.steps().size();
    trial.tryConditions();
    topic.required().forEach(trial::tryMultiplier);
    trial.confirm();
    return Optional.of(working)
        .filter(unused -> working.steps().size() == stepsBefore || candidates.size() <= MOST_TRIED);
  }

  /** The numbers of some multiplications as a list, with their multipliers if those may differ. */
  public static Sentence numbers(Topic topic, List<Equation> rows) {
    boolean isKnown = topic.multipliers().size() == 1 || !topic.required().isEmpty();
    return Sentence.all(
        rows.stream()
            .sorted(
                Comparator.comparing(Equation::multiplier).thenComparing(Equation::multiplicand))
            .map(
                row ->
                    isKnown
                        ? Words.numeral(row.multiplicand())
                        : say("${} × {}$", Words.numeral(row.multiplicand()), row.multiplier()))
            .toList());
  }

  /** The digits that some multiplications of one length have at each position of the number. */
  public static Map<String, List<Integer>> digitsLeft(List<Equation> rows) {
    Map<String, List<Integer>> digits = new LinkedHashMap<>();
    if (rows.stream().map(Equation::length).distinct().count() == 1) {
      for (int j : IntStream.range(0, rows.get(0).length()).toArray()) {
        digits.put(
            "q[" + j + "]",
            rows.stream().map(row -> row.multiplicand().digit(j)).distinct().sorted().toList());
      }
    }
    return digits;
  }

  /** A numeral times a multiplier, at least as long as it, if that is whole. */
  public static Optional<Numeral> product(Numeral number, Ratio n) {
    BigInteger[] divided =
        number.value().multiply(n.numerator()).divideAndRemainder(n.denominator());
    return divided[1].signum() == 0
        ? Optional.of(Numeral.valueOf(divided[0], number.base()).padded(number.length()))
        : Optional.empty();
  }

  private int[] subject(Equation row) {
    return topic.query().side().subject(row.product(), row.multiplicand()).positions();
  }

  private QueryCase caseOf(Equation row) {
    return topic.partOf(row.multiplier()).thisCase();
  }

  private boolean meets(Query question, Equation row) {
    return caseOf(row)
        .of(question)
        .whole(row.length())
        .filter(
            whole ->
                Verifier.of(whole.with(List.of(row.multiplier()), List.of())).accepts(subject(row)))
        .isPresent();
  }

  private void tryConditions() {
    Query query = topic.query();
    Query bare = query.with(query.leadingZeros(), Conditions.NONE);
    keep(
        row -> meets(bare, row),
        say("the product must not start with $0$"),
        ArithmeticRules.COLUMN);
    for (Condition condition : query.conditions()) {
      // An argument has used a puzzle's pattern; or else the digits were given, and chosen first.
      Sentence demand =
          condition.name().equals("puzzle") && query.hasDistinctLetters() && !query.hasGivenDigits()
              ? Words.DISTINCT
              : Words.demand(query, List.of(condition));
      keep(row -> meets(query.under(condition), row), demand, condition.name());
    }
  }

  private void tryMultiplier(Ratio n) {
    if (left.stream().allMatch(row -> row.multiplier().equals(n))) {
      return;
    }
    List<Equation> kept = new ArrayList<>();
    Table table = Table.of("number", "× " + n, "same digits?");
    for (Equation row : left) {
      Optional<Numeral> product = product(row.multiplicand(), n);
      boolean keeps =
          product
              .filter(own -> Arrays.equals(own.histogram(), row.product().histogram()))
              .isPresent();
      kept.addAll(keeps ? List.of(row) : List.of());
      table.row(
          Words.numeral(row.multiplicand()),
          product.map(Words::numeral).orElse(say("not whole")),
          keeps ? "yes" : "no");
    }
    narrow(kept, say("the product by {} must have the same digits too", n), ArithmeticRules.COLUMN)
        .showing(table);
  }

  private Optional<Verifier> verified(Equation row) {
    return caseOf(row)
        .whole(row.length())
        .map(Verifier::ofRows)
        .filter(verifier -> verifier.accepts(subject(row)));
  }

  private void confirm() {
    keep(
        row -> verified(row).isPresent(),
        say("the conditions must hold for every multiplier"),
        ArithmeticRules.COLUMN);
    keep(
        row ->
            caseOf(row).problems(row.length()).stream()
                .anyMatch(problem -> Verifier.of(problem).accepts(subject(row))),
        say("a number counts only once, with as few zeros in front as it needs"),
        ArithmeticRules.COLUMN);
    if (left.size() > 1 && topic.parts().size() == 1 && topic.parts().get(0).least().isPresent()) {
      Equation least =
          Collections.min(
              left,
              Comparator.comparing(
                  row -> topic.query().side().subject(row.product(), row.multiplicand())));
      working.add(
          topic.step(false, say("The least of these is {}.", numbers(topic, List.of(least)))));
    }
    left.forEach(row -> working.reach(verified(row).orElseThrow().solution(Solution::new)));
  }

  private void keep(Predicate<Equation> test, Sentence demand, String rule) {
    List<Equation> kept = left.stream().filter(test).toList();
    if (kept.size() < left.size()) {
      narrow(kept, demand, rule);
    }
  }

  private Step narrow(List<Equation> kept, Sentence demand, String rule) {
    List<Equation> gone = left.stream().filter(row -> !kept.contains(row)).toList();
    Sentence result;
    if (gone.isEmpty()) {
      result = say(left.size() == 1 ? "It does." : "It does for all of them.");
    } else if (kept.isEmpty()) {
      result =
          say(
              "That rules out {}.",
              gone.size() == 1 ? numbers(topic, gone) : gone.size() == 2 ? "both" : "all of them");
    } else {
      result =
          gone.size() < kept.size()
              ? say(
                  "That rules out {}, and leaves the other {}.",
                  numbers(topic, gone),
                  Words.count(kept.size()))
              : say("That leaves only {}.", numbers(topic, kept));
    }
    Step step =
        topic
            .step(kept.isEmpty(), rule, say("{}.", demand.capital()).then(result))
            .with("left", digitsLeft(kept));
    working.add(step);
    left = kept;
    return step;
  }
}
