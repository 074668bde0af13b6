package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;

/**
 * What one argument is about: the solutions of one case, up to some length.
 *
 * @param thisCase the base, the multipliers and the conditions
 * @param longest the greatest length that the argument must cover, or {@link #EVERY_LENGTH}
 * @param limit the most steps that it may take
 */
public record Topic(QueryCase thisCase, int longest, int limit) {
  /** In place of a greatest length. */
  public static final int EVERY_LENGTH = Integer.MAX_VALUE;

  /** The question. */
  public Query query() {
    return thisCase.query();
  }

  /** The base, b. */
  public int base() {
    return thisCase.base();
  }

  /** The least length that the argument must cover. */
  public int shortest() {
    return thisCase.shortest();
  }

  /** The multipliers, if every one of them must work for a number; otherwise none. */
  public List<Ratio> required() {
    List<Ratio> all = thisCase.multipliers();
    boolean isEach = query().quorum().least(all.size()) == all.size();
    return isEach && (all.size() == 1 || query().side() == Side.MULTIPLICAND) ? all : List.of();
  }

  /** How many cases are open at its steps. */
  public int depth() {
    return query().isSweep() ? 1 : 0;
  }

  /** Starts an argument. Where the question has several cases, its first step names this one. */
  public Working begin(ArgumentKind kind) {
    Working working = new Working(limit);
    working.argues(kind);
    if (query().isSweep()) {
      working.add(opening(thisCase.multipliers(), thisCase.length(), ""));
    }
    return working;
  }

  /** A step of the argument that narrows no variable. */
  public Step step(Step.Kind kind, String rule, String text) {
    return new Step(kind, depth(), text).with("rule", rule).with("left", Map.of());
  }

  /** The step that opens this case, for some of its multipliers and perhaps one length. */
  public Step opening(List<Ratio> multipliers, OptionalInt length, String more) {
    Query query = query();
    List<String> facts = new ArrayList<>();
    Map<String, Object> left = new LinkedHashMap<>();
    if (query.bases().size() > 1) {
      facts.add("the base is " + base());
      left.put("b", List.of(base()));
    }
    if (query.multipliers(base()).size() > multipliers.size()) {
      String one =
          query
              .puzzle()
              .flatMap(PuzzleText::factorLetter)
              .map(letter -> letter + " = ")
              .orElse("the multiplier is ");
      facts.add((multipliers.size() > 1 ? "the multipliers are " : one) + English.all(multipliers));
      left.put("n", multipliers);
    }
    if (length.isPresent()
        && (facts.isEmpty() || query.lengths().size() > 1 || query.first().length().isEmpty())) {
      facts.add("the number has " + English.counted(length.getAsInt(), "digit"));
      left.put("L", List.of(length.getAsInt()));
    }
    return new Step(
            Step.Kind.SUPPOSE, 1, ("Suppose that " + English.all(facts) + ". " + more).strip())
        .with("left", left)
        .drawing("case", () -> English.all(facts));
  }
}
