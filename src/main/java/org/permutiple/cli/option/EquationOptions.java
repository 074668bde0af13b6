package org.permutiple.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Option;

/** The options that any equation needs: its base, its multipliers and its leading-zero rule. */
public abstract class EquationOptions {
  @Option(
      names = {"-b", "--base"},
      paramLabel = "LIST",
      description =
          "The base, 10 by default. In a search, a list or range (3..174) gives one answer each.")
  @Nullable String base;

  @Option(
      names = {"-n", "--multiplier"},
      paramLabel = "RATIOS",
      description = "A multiplier (4, 3/2, 1.5), list or range; by default every n with 1 < n < b.")
  @Nullable String multiplier;

  @Option(
      names = "--any-multiplier",
      description =
          "Lift n < b; without -n, every whole n counts. Such a multiplicand starts with 0.")
  public boolean anyMultiplier;

  @Option(
      names = "--leading-zeros",
      description = "Allow a multiplicand to start with 0; the default where digits are given.")
  @Nullable Boolean zerosAllowed;

  @Option(names = "--no-leading-zeros", description = "Bar it; the default elsewhere.")
  @Nullable Boolean zerosBarred;

  /** The leading-zero rule asked for, if one was. */
  public Optional<Boolean> zeros() {
    if (zerosAllowed != null && zerosAllowed.equals(zerosBarred)) {
      throw new BadInputException("--leading-zeros cannot go with --no-leading-zeros; choose one");
    }
    return Optional.ofNullable(zerosAllowed)
        .or(() -> Optional.ofNullable(zerosBarred).map(bars -> !bars));
  }

  /** The base, for a verb that sweeps none. */
  public OptionalInt oneBase() {
    int stated =
        base == null ? -1 : (int) Text.number("--base", Text.unbracketed(base), Limits.BASE);
    if (stated >= 0
        && (stated < 2
            || (stated == 2
                && !anyMultiplier
                && multipliers(stated).stream().allMatch(Ratio::isWhole)))) {
      throw new BadInputException(
          "base " + stated + " has no multiplier with 1 < n < b; use 3 or more");
    }
    return stated < 0 ? OptionalInt.empty() : OptionalInt.of(stated);
  }

  /** The base of {@code families}, which may be far larger than a numeral's. */
  public OptionalLong largeBase() {
    if (base != null && base.contains("..")) {
      throw new BadInputException(
          "families takes one base, or none for all of them; list takes a range");
    }
    OptionalLong given =
        base == null
            ? OptionalLong.empty()
            : OptionalLong.of(Text.number("--base", Text.unbracketed(base), Limits.FAMILY_BASE));
    if (given.orElse(2) < 2) {
      throw new BadInputException("a base must be at least 2");
    }
    return given;
  }

  /** The multipliers named; a letter is a digit of this base. */
  List<Ratio> multipliers(int radix) {
    List<Ratio> named = new ArrayList<>();
    read(
        "--multiplier",
        multiplier,
        text -> named.addAll(Quantities.ratios(text, OptionalInt.of(radix))));
    return named;
  }

  /** The multipliers of a verb that sweeps no base. */
  public Multipliers allowedMultipliers() {
    return multiplier == null
        ? Multipliers.All.BELOW_BASE
        : Multipliers.of(multipliers(oneBase().orElse(Numeral.LARGEST_LETTER_BASE)));
  }

  /** Reads an option if it is given, and names it in any refusal. */
  static void read(String option, @Nullable String text, Consumer<String> reader) {
    try {
      if (text != null) {
        reader.accept(text);
      }
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }
}
