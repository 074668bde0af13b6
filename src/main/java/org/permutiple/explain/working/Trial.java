package org.permutiple.explain.working;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * The end of an argument that has found a few true multiplications, among which are all the
 * solutions. It tries on each what the argument has not used: the other conditions, and the other
 * multipliers. The verifier judges every one.
 */
public final class Trial {
  /** A reader will try so many numbers. */
  public static final int MOST_TRIED = 60;

  private static final Comparator<Equation> ASCENDING =
      Comparator.comparing(Equation::multiplier).thenComparing(Equation::multiplicand);

  private final Topic topic;
  private final Working working;
  private List<Equation> left;

  private Trial(Topic topic, Working working, List<Equation> candidates) {
    this.topic = topic;
    this.working = working;
    left = candidates.stream().sorted(ASCENDING).toList();
  }

  /**
   * Adds those steps and the solutions to an argument. Returns it, unless they try too many
   * numbers.
   */
  public static Optional<Working> finish(Topic topic, Working working, List<Equation> candidates) {
    int stepsBefore = working.steps().size();
    Trial trial = new Trial(topic, working, candidates);
    trial.tryConditions();
    topic.required().forEach(trial::tryMultiplier);
    trial.confirm();
    boolean isShort = working.steps().size() == stepsBefore || candidates.size() <= MOST_TRIED;
    return isShort ? Optional.of(working) : Optional.empty();
  }

  /** The numbers of some multiplications as a list, with their multipliers if those may differ. */
  public static Sentence numbers(Topic topic, List<Equation> rows) {
    List<Equation> sorted = rows.stream().sorted(ASCENDING).toList();
    return topic.multipliers().size() == 1 || !topic.required().isEmpty()
        ? Sentence.all(sorted, Equation::multiplicand)
        : Sentence.all(sorted, row -> say("${} × {}$", row.multiplicand(), row.multiplier()));
  }

  /** A numeral times a multiplier, at least as long as it, if that is whole. */
  public static Optional<Numeral> product(Numeral number, Ratio n) {
    BigInteger[] parts = number.value().multiply(n.numerator()).divideAndRemainder(n.denominator());
    Numeral quotient = Numeral.valueOf(parts[0], number.base()).padded(number.length());
    return parts[1].signum() == 0 ? Optional.of(quotient) : Optional.empty();
  }

  /** Whether the verifier accepts a multiplication, under the conditions of some question. */
  public static boolean meets(Topic topic, Query question, Equation row) {
    Optional<Problem> whole =
        topic.partOf(row.multiplier()).thisCase().of(question).whole(row.length());
    Optional<Problem> alone = whole.map(own -> own.with(List.of(row.multiplier()), List.of()));
    return alone.isPresent() && Verifier.of(alone.get()).accepts(topic.subject(row).positions());
  }

  /**
   * Whether a multiplication has one digit wherever a puzzle has one symbol, and those that it
   * shows.
   */
  public static boolean fits(PuzzleText text, Equation row) {
    String symbols = text.multiplicand() + text.product() + text.factorLetter().orElse('?');
    List<Integer> digits = new ArrayList<>(row.multiplicand().digits());
    digits.addAll(row.product().digits());
    digits.add(row.multiplier().numerator().intValue());
    boolean fits = symbols.length() == digits.size();
    for (int i = 0; fits && i < digits.size(); i++) {
      char symbol = symbols.charAt(i);
      int due = Character.isDigit(symbol) ? symbol - '0' : digits.get(symbols.indexOf(symbol));
      fits = digits.get(i) == due;
    }
    return fits;
  }

  private void tryConditions() {
    Query query = topic.query();
    Query bare = query.with(query.leadingZeros(), Conditions.NONE);
    keep(row -> meets(topic, bare, row), say("the product must not start with $0$"));
    Sentence pattern = say("the digits must stand where the puzzle has them");
    query.puzzle().ifPresent(text -> keep(row -> fits(text, row), pattern));
    for (Condition condition : query.conditions()) {
      boolean isPuzzle = condition.name().equals("puzzle");
      Sentence demand = isPuzzle ? Words.DISTINCT : Words.demand(query, List.of(condition));
      keep(row -> meets(topic, query.under(condition), row), demand)
          .ifPresent(step -> step.by(condition.name()));
    }
  }

  private void tryMultiplier(Ratio n) {
    if (left.stream().allMatch(row -> row.multiplier().equals(n))) {
      return;
    }
    List<Equation> kept = new ArrayList<>();
    Table table = Table.of("number", "× " + n, "same digits?");
    for (Equation row : left) {
      Numeral product = product(row.multiplicand(), n).orElse(null);
      boolean keeps =
          product != null && Arrays.equals(product.histogram(), row.product().histogram());
      kept.addAll(keeps ? List.of(row) : List.of());
      table.row(row.multiplicand(), product == null ? "not whole" : product, keeps ? "yes" : "no");
    }
    narrow(kept, say("the product by {} must have the same digits too", n)).showing(table);
  }

  /**
   * The verifier of a multiplication's row, with all its multipliers, if the question counts that.
   */
  private Optional<Verifier> verified(Equation row) {
    QueryCase thisCase = topic.partOf(row.multiplier()).thisCase();
    int[] subject = topic.subject(row).positions();
    return thisCase.whole(row.length()).map(Verifier::ofRows).filter(own -> own.accepts(subject));
  }

  private boolean isCounted(Equation row) {
    List<Problem> problems = topic.partOf(row.multiplier()).thisCase().problems(row.length());
    int[] subject = topic.subject(row).positions();
    return problems.stream().anyMatch(problem -> Verifier.of(problem).accepts(subject));
  }

  private void confirm() {
    keep(row -> verified(row).isPresent(), say("the conditions must hold for every multiplier"));
    keep(this::isCounted, say("a number counts only once, with as few zeros in front as it needs"));
    if (left.size() > 1 && topic.parts().size() == 1 && topic.parts().get(0).least().isPresent()) {
      Equation least = Collections.min(left, Comparator.comparing(topic::subject));
      working.tell("The least of these is {}.", numbers(topic, List.of(least)));
    }
    left.forEach(row -> working.reach(verified(row).orElseThrow().solution(Solution::new)));
  }

  /** Adds a step, if a test rules something out. */
  private Optional<Step> keep(Predicate<Equation> test, Sentence demand) {
    List<Equation> kept = left.stream().filter(test).toList();
    return kept.size() < left.size() ? Optional.of(narrow(kept, demand)) : Optional.empty();
  }

  private Step narrow(List<Equation> kept, Sentence demand) {
    List<Equation> gone = left.stream().filter(not(kept::contains)).toList();
    Sentence result = say("That leaves only {}.", numbers(topic, kept));
    if (gone.isEmpty()) {
      result = say(left.size() == 1 ? "It does." : "It does for all of them.");
    } else if (kept.isEmpty() && gone.size() > 1) {
      result = say("That rules out {}.", gone.size() == 2 ? "both" : "all of them");
    } else if (gone.size() < kept.size() || kept.isEmpty()) {
      result = say("That rules out {}.", numbers(topic, gone));
    }
    left = kept;
    return working.tell(kept, say("{}.", demand.capital()).then(result));
  }
}
