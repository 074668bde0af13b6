package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.notation.English;
import org.permutiple.support.prose.Sentence;

/**
 * What one argument is about: the solutions in one base, for one multiplier or for several.
 *
 * @param parts its cases, which differ only in their multiplier
 * @param depth how many suppositions are open at its steps
 * @param limit the most steps that it may take
 */
public record Topic(List<Part> parts, int depth, int limit) {
  /** In place of a greatest length. */
  public static final int EVERY_LENGTH = Integer.MAX_VALUE;

  /**
   * One case of the question, as far as an argument must cover it.
   *
   * @param thisCase the base, the multipliers and the conditions
   * @param longest the greatest length, or {@link #EVERY_LENGTH}
   * @param least the least solution, where only that is asked for and there is one
   */
  public record Part(QueryCase thisCase, int longest, Optional<Solution> least) {}

  /** Its first case. All have the same base, digits and conditions. */
  public QueryCase thisCase() {
    return parts.get(0).thisCase;
  }

  /** The question. */
  public Query query() {
    return thisCase().query();
  }

  /** The base, b. */
  public int base() {
    return thisCase().base();
  }

  /** The least length that the argument must cover. */
  public int shortest() {
    return thisCase().shortest();
  }

  /** The greatest length that the argument must cover. */
  public int longest() {
    return parts.stream().mapToInt(Part::longest).max().orElseThrow();
  }

  /** All its multipliers. */
  public List<Ratio> multipliers() {
    return parts.stream().flatMap(part -> part.thisCase.multipliers().stream()).toList();
  }

  /** The part that has a multiplier. */
  public Part partOf(Ratio n) {
    return parts.stream()
        .filter(part -> part.thisCase.multipliers().contains(n))
        .findFirst()
        .orElseThrow();
  }

  /** The multipliers, if every one of them must work for a number; otherwise none. */
  public List<Ratio> required() {
    List<Ratio> all = multipliers();
    boolean isEach = query().quorum().least(all.size()) == all.size();
    return isEach && (all.size() == 1 || query().side() == Side.MULTIPLICAND) ? all : List.of();
  }

  /**
   * Lists of multipliers, such that every solution has one from each list. It is enough for an
   * argument to go through one list, as a {@link Trial} then tries the other multipliers.
   */
  public List<List<Ratio>> approaches() {
    Quorum quorum = query().quorum();
    boolean anyWillDo =
        quorum.least(multipliers().size()) == 1 && quorum.kind() != Quorum.Kind.EXACTLY;
    return anyWillDo && !multipliers().isEmpty()
        ? List.of(multipliers())
        : required().stream().map(List::of).toList();
  }

  /** Whether its digits are open, and their number is known and at most so large. */
  public boolean hasOneLength(int most) {
    return shortest() == longest() && longest() <= most && !query().hasGivenDigits();
  }

  /** Whether one equation serves: for a multiplier, or for a letter for several whole ones. */
  public boolean hasOneEquation(double greatestTerm) {
    List<Ratio> all = multipliers();
    return approaches().contains(all)
        && (all.size() == 1 || all.stream().allMatch(Ratio::isWhole))
        && all.stream()
            .allMatch(n -> n.numerator().max(n.denominator()).doubleValue() <= greatestTerm);
  }

  /** The numeral of a multiplication that the question is about. */
  public Numeral subject(Equation row) {
    return query().side().subject(row.product(), row.multiplicand());
  }

  /** In a formula, one of some multipliers: its letter, unless there is just one. */
  public Sentence name(List<Ratio> multipliers) {
    return formula(multipliers.size() == 1 ? multipliers.get(0) : Words.multiplier(query()));
  }

  /** This topic, once all but some of its multipliers are ruled out. */
  public Topic keeping(List<Ratio> multipliers) {
    return new Topic(multipliers.stream().map(this::partOf).distinct().toList(), depth, limit);
  }

  /** This topic, within one more supposition. */
  public Topic supposed() {
    return new Topic(parts, depth + 1, limit);
  }

  /** An argument for each of its parts in turn, if each has one, as far as the steps reach. */
  public Optional<Working> oneByOne(Function<Topic, Optional<Working>> arguing) {
    Working all = begin(ArgumentKind.STEPS);
    for (int i = 0; i < parts.size() && !all.isLimited(); i++) {
      Topic own = new Topic(List.of(parts.get(i)), depth + 1, Math.max(0, all.room() - 1));
      all.add(own.opening(Map.of("n", own.multipliers())));
      Optional<Working> argument = arguing.apply(own);
      if (argument.isEmpty()) {
        return argument;
      }
      all.append(argument.get());
    }
    return Optional.of(all);
  }

  /** Starts an argument. */
  public Working begin(ArgumentKind kind) {
    Working working = new Working(limit);
    working.argues(kind);
    return working;
  }

  /** A step of the argument, which as yet narrows no variable. */
  public Step step(Step.Kind kind, String rule, Sentence text) {
    return longest() == EVERY_LENGTH
        ? new Step(kind == Step.Kind.CONTRADICTION ? Step.Kind.CONCLUDE : kind, depth, text)
            .with("rule", rule)
            .with("left", Map.of())
            .with("removed", List.of())
        : new Step(kind, depth, text).with("rule", rule).with("left", Map.of());
  }

  /** A step that leaves something, or else rules out everything and says so. */
  public Step step(boolean leavesNothing, String rule, Sentence text) {
    return leavesNothing
        ? step(Step.Kind.CONTRADICTION, rule, text.then(Words.closing(depth)))
        : step(Step.Kind.DEDUCE, rule, text);
  }

  /** The same, for a step that rests on the columns. */
  public Step step(boolean leavesNothing, Sentence text) {
    return step(leavesNothing, ArithmeticRules.COLUMN, text);
  }

  /** The same, for a step that leaves just some multiplications. */
  public Step step(List<Equation> left, Sentence text) {
    return step(left.isEmpty(), text).with("left", Trial.digitsLeft(left));
  }

  /**
   * The step that opens this topic as one case among several.
   *
   * @param supposed the values that it supposes for some of the variables b, n and L
   */
  public Step opening(Map<String, List<?>> supposed) {
    List<Sentence> facts = new ArrayList<>();
    supposed.forEach(
        (variable, values) ->
            facts.add(
                switch (variable) {
                  case "b" -> say("the base is {}", values.get(0));
                  case "L" -> say("the number has {}", English.counted(values.get(0), "digit"));
                  default ->
                      query().isJoint()
                          ? say(
                              values.size() == 1
                                  ? "the multiplier is {}"
                                  : "the multipliers are {}",
                              Sentence.all(values))
                          : say("${} = {}$", Words.multiplier(query()), values.get(0));
                }));
    Sentence text = say("Suppose that {}.", Sentence.all(facts));
    Step step =
        longest() == EVERY_LENGTH
            ? new Step(Step.Kind.CASE, depth, text)
                .with("base", base())
                .with("multipliers", supposed.getOrDefault("n", multipliers()))
                .with("removed", List.of())
            : new Step(Step.Kind.SUPPOSE, depth, text).with("left", supposed);
    return step.drawing("case", () -> Sentence.all(facts).toString());
  }
}
