package org.permutiple.cli.verb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Falsehood;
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
    return text.matches("[\\[{][0-9]++(?:, ?[0-9]{3,}+)++[\\]}]")
        && Text.tried(() -> Claims.read(text, base)).isEmpty();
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
    Function<Integer, Optional<Query>> inBase = options::conditionsIn;
    return new ClaimRules(
        options.allowedMultipliers(),
        options.anyMultiplier,
        zeros,
        options.side(),
        radix -> asked.computeIfAbsent(radix, inBase));
  }

  /** The claim. Columns name no multiplier, so they take the one that is asked for. */
  public Claim claim(OptionalInt base, ClaimRules rules) {
    if (words.isEmpty()) {
      throw new BadInputException("give an equation such as '87912 = 4*21978', or a lone number");
    }
    Claim claim = Claims.read(written(), base);
    List<Ratio> named = rules.multipliers().named();
    return named.size() == 1
            && ColumnText.read(Labels.removed(Text.normalized(written())), base).isPresent()
        ? Claim.of(claim.number(), named.get(0), claim.multiplicand().orElseThrow())
        : claim;
  }

  /** The equations of a claim that a verb starts from. A false claim is then bad input. */
  public List<Equation> start(String verb, Claim claim, ClaimRules rules) {
    // No option lifts n < b for such a verb, so none must be advised.
    Optional<Ratio> outside = claim.multiplier().filter(n -> !n.isDigitOf(claim.number().base()));
    if (outside.isPresent()) {
      throw new BadInputException(
          verb
              + " keeps to a whole n with 1 < n < b, so it cannot go with multiplier "
              + outside.get());
    }
    try {
      return rules.equations(claim);
    } catch (Falsehood e) {
      throw new BadInputException(
          verb
              + " starts from a permutiple, and "
              + Text.quoted(written())
              + " is not one: "
              + e.getMessage());
    }
  }
}
