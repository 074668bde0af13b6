package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Solution;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Rule;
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

  /** The digits that its conditions allow. */
  public List<Integer> allowedDigits() {
    int[] supply = query().conditions().supply(base(), 1);
    return IntStream.range(0, base()).filter(digit -> supply[digit] > 0).boxed().toList();
  }

  /** All its multipliers. */
  public List<Ratio> multipliers() {
    return parts.stream().flatMap(part -> part.thisCase.multipliers().stream()).toList();
  }

  /** The part that has a multiplier. */
  public Part partOf(Ratio n) {
    Predicate<Part> hasIt = part -> part.thisCase.multipliers().contains(n);
    return parts.stream().filter(hasIt).findFirst().orElseThrow();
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
    List<Ratio> all = multipliers();
    boolean anyWillDo = quorum.least(all.size()) == 1 && quorum.kind() != Quorum.Kind.EXACTLY;
    return anyWillDo && !all.isEmpty() ? List.of(all) : required().stream().map(List::of).toList();
  }

  /** Whether one equation serves: for a multiplier, or for a letter for several whole ones. */
  public boolean hasOneEquation(double greatestTerm) {
    List<Ratio> all = multipliers();
    Predicate<Ratio> suits = n -> n.numerator().max(n.denominator()).doubleValue() <= greatestTerm;
    return approaches().contains(all)
        && (all.size() == 1 || all.stream().allMatch(Ratio::isWhole))
        && all.stream().allMatch(suits);
  }

  /**
   * Its multiplication in letters, if it has one length of at most so many digits, and σ is given.
   */
  public Optional<PuzzleText> letters(int most) {
    int length = longest();
    if (shortest() != length || length > most || query().hasGivenDigits()) {
      return Optional.empty();
    }
    Optional<Rule> sigma = query().sigma().given().filter(rule -> rule.appliesAt(length));
    return query().puzzle().or(() -> sigma.map(rule -> lettered(rule.at(length))));
  }

  /** Whether the multiplier is a letter that also stands in the number. */
  public boolean multipliesByOwnDigit() {
    return query()
        .puzzle()
        .filter(text -> text.multiplicand().contains(Words.multiplier(query())))
        .isPresent();
  }

  /** The number ABC…, and its product under a digit permutation. */
  private static PuzzleText lettered(Permutation sigma) {
    char[] number = new char[sigma.size()];
    char[] product = new char[sigma.size()];
    for (int j = 0, top = sigma.size() - 1; j <= top; j++) {
      number[top - j] = (char) ('A' + top - j);
      product[top - sigma.apply(j)] = number[top - j];
    }
    return new PuzzleText(new String(number), "?", new String(product));
  }

  /** The sentence that brings in those letters, unless the question has them. */
  public Sentence lettering(PuzzleText words) {
    String text = "Write the multiplication as ${} × {} = {}$, where letters may be equal.";
    Sentence n = name(multipliers());
    return sayIf(query().puzzle().isEmpty(), text, words.multiplicand(), n, words.product());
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
      if (arguing.apply(own).map(all::append).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(all);
  }

  /** Starts an argument. */
  public Working begin(ArgumentKind kind) {
    return new Working(kind, limit, depth, longest() == EVERY_LENGTH);
  }

  /**
   * The step that opens this topic as one case among several.
   *
   * @param supposed the values that it supposes for some of the variables b, n and L
   */
  public Step opening(Map<String, List<?>> supposed) {
    Sentence facts = Sentence.all(supposed.entrySet(), one -> fact(one.getKey(), one.getValue()));
    Step.Kind kind = longest() == EVERY_LENGTH ? Step.Kind.CASE : Step.Kind.SUPPOSE;
    Step step = new Step(kind, depth, say("Suppose that {}.", facts)).with("left", supposed);
    step.drawing("case", facts::toString);
    return kind == Step.Kind.CASE ? step.with("removed", List.of()) : step;
  }

  private Sentence fact(String variable, List<?> values) {
    String joint = values.size() == 1 ? "the multiplier is {}" : "the multipliers are {}";

    return switch (variable) {
      case "b" -> say("the base is {}", values.get(0));
      case "L" -> say("the number has {}", English.counted(values.get(0), "digit"));
      default ->
          query().isJoint()
              ? say(joint, Sentence.all(values))
              : Words.is(Words.multiplier(query()), values);
    };
  }
}
