package org.permutiple.explain.working;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.notation.English;

/**
 * The end of an argument that has found a few true multiplications, among which are all the
 * solutions. It tries on each what the argument has not used: the other conditions, and the other
 * multipliers. The verifier judges every one.
 */
public final class Trial {
  /** A reader will try so many numbers. */
  public static final int MOST_TRIED = 48;

  private final Topic topic;
  private final Working working;
  private List<Equation> left;

  private Trial(Topic topic, Working working, List<Equation> candidates) {
    this.topic = topic;
    this.working = working;
    left = candidates;
  }

  /**
   * Adds the steps, and the solutions. It fails, and says so, if too many numbers would have to be
   * tried.
   */
  public static boolean finish(Topic topic, Working working, List<Equation> candidates) {
    Trial trial =
        new Trial(
            topic,
            working,
            candidates.stream().sorted(Comparator.comparing(Equation::multiplicand)).toList());
    int stepsBefore = working.steps().size();
    trial.tryConditions();
    topic.required().forEach(trial::tryMultiplier);
    trial.confirm();
    return working.steps().size() == stepsBefore || candidates.size() <= MOST_TRIED;
  }

  /** The numbers of some multiplications, as a list in a sentence. */
  public static String numbers(List<Equation> rows) {
    return English.all(
        rows.stream().map(Equation::multiplicand).sorted().map(Words::numeral).toList());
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

  private int[] subject(Equation row) {
    return topic.query().side().subject(row.product(), row.multiplicand()).positions();
  }

  private boolean meets(Query question, Equation row) {
    return topic
        .thisCase()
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
    keep(row -> meets(bare, row), "The product must not start with 0.", ArithmeticRules.COLUMN);
    for (Condition condition : query.conditions()) {
      keep(
          row -> meets(query.under(condition), row),
          English.capital(Words.demand(query, List.of(condition))) + ".",
          condition.name());
    }
  }

  private void tryMultiplier(Ratio n) {
    if (left.stream().allMatch(row -> row.multiplier().equals(n))) {
      return;
    }
    List<Equation> kept = left.stream().filter(row -> keepsDigits(row, n)).toList();
    String demand = "The product by " + n + " must have the same digits too.";
    Function<Equation, String> product =
        row -> product(row, n).map(Words::numeral).orElse("not whole");
    if (left.size() == 1) {
      narrow(kept, demand + " It is " + product.apply(left.get(0)) + ".", ArithmeticRules.COLUMN);
    } else {
      Table table = Table.of("number", "× " + n, "the same digits?");
      left.forEach(
          row ->
              table.row(
                  Words.numeral(row.multiplicand()),
                  product.apply(row),
                  kept.contains(row) ? "yes" : "no"));
      narrow(kept, demand, ArithmeticRules.COLUMN).showing(table);
    }
  }

  private static Optional<Numeral> product(Equation row, Ratio n) {
    BigInteger[] divided =
        row.multiplicand().value().multiply(n.numerator()).divideAndRemainder(n.denominator());
    return divided[1].signum() == 0
        ? Optional.of(Numeral.valueOf(divided[0], row.base()).padded(row.length()))
        : Optional.empty();
  }

  private static boolean keepsDigits(Equation row, Ratio n) {
    return product(row, n)
        .filter(product -> Arrays.equals(product.histogram(), row.multiplicand().histogram()))
        .isPresent();
  }

  private Optional<Verifier> verified(Equation row) {
    return topic
        .thisCase()
        .whole(row.length())
        .map(Verifier::ofRows)
        .filter(verifier -> verifier.accepts(subject(row)));
  }

  private void confirm() {
    keep(
        row -> verified(row).isPresent(),
        "The conditions must hold for every multiplier.",
        ArithmeticRules.COLUMN);
    left.forEach(row -> working.reach(verified(row).orElseThrow().solution(Solution::new)));
  }

  private void keep(Predicate<Equation> test, String demand, String rule) {
    List<Equation> kept = left.stream().filter(test).toList();
    if (kept.size() < left.size()) {
      narrow(kept, demand, rule);
    }
  }

  private Step narrow(List<Equation> kept, String demand, String rule) {
    List<Equation> gone = left.stream().filter(row -> !kept.contains(row)).toList();
    String result;
    if (gone.isEmpty()) {
      result = "So nothing is ruled out.";
    } else if (gone.size() == 1 || gone.size() < kept.size()) {
      result = "That rules out " + numbers(gone) + ".";
    } else {
      result = "That leaves " + (kept.isEmpty() ? "none of them" : numbers(kept)) + ".";
    }
    Step step =
        topic
            .step(
                kept.isEmpty() ? Step.Kind.CONTRADICTION : Step.Kind.DEDUCE,
                rule,
                demand + " " + result)
            .with("left", digitsLeft(kept));
    working.add(step);
    left = kept;
    return step;
  }
}
