package org.permutiple.solve.choco.positions;

import java.util.function.Function;
import java.util.function.IntPredicate;
import org.permutiple.model.condition.choco.MiniZincText;

/**
 * One rule of the model. The engines, the library, {@code model}, {@code export}, {@code compare}
 * and {@code explain} all read the same list of them, from {@link ModelRules}.
 *
 * @param name what {@code compare --drop} and an explanation call it
 * @param text it, in words
 * @param source where it comes from
 * @param essential false if the others imply it, so that it only speeds the search
 * @param posting states it in Choco
 * @param miniZinc writes it as a MiniZinc constraint; an empty text if MiniZinc does without it
 */
public record ModelRule(
    String name,
    String text,
    String source,
    boolean essential,
    Posting posting,
    Function<MiniZincText, String> miniZinc) {
  /** How a rule is stated in Choco. */
  @FunctionalInterface
  public interface Posting {
    /**
     * Posts it on one multiplier's variables. A rule with a part for each position, or each digit,
     * posts only those wanted.
     */
    void post(EquationVariables variables, IntPredicate wanted);
  }

  /** This rule for one position, or one digit, alone. */
  public ModelRule only(int part) {
    return postedAs((variables, unused) -> posting.post(variables, each -> each == part));
  }

  /** This rule, where something else implies it. */
  ModelRule redundant(String impliedBy) {
    return new ModelRule(name, text, impliedBy, false, posting, miniZinc);
  }

  /** This rule, stated in Choco in another way. */
  public ModelRule postedAs(Posting other) {
    return new ModelRule(name, text, source, essential, other, miniZinc);
  }
}
