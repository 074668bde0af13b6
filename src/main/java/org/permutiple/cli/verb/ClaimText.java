package org.permutiple.cli.verb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Verdict;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.support.notation.ColumnText;
import org.permutiple.support.notation.Labels;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Parameters;

/** An equation or a lone number on the command line. */
public final class ClaimText {
  @Parameters(paramLabel = "TEXT", arity = "0..*", description = "An equation, or a lone number.")
  List<String> words = new ArrayList<>();

  /** Whether there is none, or only the name of standard input. */
  public boolean isMissing() {
    return words.isEmpty() || words.equals(List.of("-"));
  }

  /** Whether it is a list as a program prints one, and not the digits of one numeral. */
  public boolean isList(OptionalInt base) {
    String text = Labels.removed(Text.normalized(written()));
    try {
      Claims.read(text, base);
      return false;
    } catch (BadInputException e) {
      return text.matches("[\\[{][0-9]++(?:, ?[0-9]{3,}+)++[\\]}]");
    }
  }

  /** As it was typed. An equation without quotes arrives as several words. */
  public String written() {
    return String.join(" ", words);
  }

  /**
   * What decides claims under some options. A claim may be in any base, so the question is made
   * once for each that is met.
   */
  static ClaimRules rules(QuestionOptions options) {
    ClaimRules.Zeros zeros =
        options
            .zeros()
            .map(allowed -> allowed ? ClaimRules.Zeros.SUPPLIED : ClaimRules.Zeros.BARRED)
            .orElse(ClaimRules.Zeros.AS_WRITTEN);
    Map<Integer, Optional<Query>> asked = new HashMap<>();
    return new ClaimRules(
        options.allowedMultipliers(),
        options.anyMultiplier,
        zeros,
        options.side(),
        radix -> asked.computeIfAbsent(radix, options::conditionsIn));
  }

  /** The claim, which some multiplier that the judge allows must suit. */
  public Claim claim(OptionalInt base, ClaimRules rules) {
    return claim(base, rules, true);
  }

  /** The claim, in which a lone number is a numeral of the base or else a decimal value. */
  public Claim claim(OptionalInt base, ClaimRules rules, boolean asNumeral) {
    if (words.isEmpty()) {
      throw new BadInputException("give an equation such as '87912 = 4*21978', or a lone number");
    }
    boolean value = !asNumeral && !written().contains("=") && !written().contains("*");
    Claim claim =
        value ? Claim.of(Claims.lone(written(), base, false)) : Claims.read(written(), base);
    // Columns name no multiplier, so they are multiplied by the one that is asked for.
    List<Ratio> named = rules.multipliers().named();
    if (named.size() == 1
        && ColumnText.read(Labels.removed(Text.normalized(written())), base).isPresent()) {
      claim = new Claim(claim.number(), Optional.of(named.get(0)), claim.multiplicand());
    }
    int radix = claim.number().base();
    if (!rules.anyMultiplier()
        && rules.multipliers().isNamed()
        && named.stream().allMatch(n -> n.isWhole() && !n.isDigitOf(radix))) {
      throw new BadInputException(
          "the multiplier must be below the base, " + radix + ", unless --any-multiplier is given");
    }
    return claim;
  }

  /** The equations of a claim that a verb starts from. A false claim is then bad input. */
  public List<Equation> start(String verb, Claim claim, ClaimRules rules) {
    Verdict verdict = rules.verdict(claim);
    if (verdict instanceof Verdict.Holds holds) {
      return holds.equations();
    }
    throw new BadInputException(
        verb
            + " starts from a permutiple, and "
            + Text.quoted(written())
            + " is not one: "
            + verdict.why());
  }
}
