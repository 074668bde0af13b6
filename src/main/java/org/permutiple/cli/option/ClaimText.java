package org.permutiple.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.permutiple.audit.Claim;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Judge;
import org.permutiple.math.BadInputException;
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

  /** The claim, which some multiplier that the judge allows must suit. */
  public Claim claim(OptionalInt base, Judge judge) {
    return claim(base, judge, true);
  }

  /** The same, where a lone number may be a decimal value. */
  public Claim claim(OptionalInt base, Judge judge, boolean asNumeral) {
    if (words.isEmpty()) {
      throw new BadInputException("give an equation such as '87912 = 4*21978', or a lone number");
    }
    boolean value = !asNumeral && !written().contains("=") && !written().contains("*");
    Claim claim =
        value ? Claim.of(Claims.lone(written(), base, false)) : Claims.read(written(), base);
    int radix = claim.number().base();
    if (!judge.anyMultiplier()
        && judge.multipliers().isNamed()
        && judge.multipliers().named().stream().allMatch(n -> n.isWhole() && !n.isDigitOf(radix))) {
      throw new BadInputException(
          "the multiplier must be below the base, " + radix + ", unless --any-multiplier is given");
    }
    return claim;
  }
}
