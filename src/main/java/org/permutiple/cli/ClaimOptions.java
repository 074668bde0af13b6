package org.permutiple.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.notation.Claims;
import org.permutiple.notation.Quantities;
import org.permutiple.notation.Text;
import org.permutiple.question.Limits;
import org.permutiple.theory.Claim;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An equation or a lone number, with the options that say how to read it. */
final class ClaimOptions {
  @Parameters(paramLabel = "TEXT", arity = "0..*", description = "An equation, or a lone number.")
  List<String> words = new ArrayList<>();

  @Option(
      names = {"-b", "--base"},
      order = 1,
      paramLabel = "N",
      description = "The base, unless the numerals carry it; 10 by default.")
  @Nullable String base;

  @Option(
      names = {"-n", "--multiplier"},
      order = 2,
      paramLabel = "LIST",
      description = "Only these multipliers.")
  @Nullable String multiplier;

  @Mixin ZeroOptions zeros = new ZeroOptions();

  OptionalInt base() {
    int stated = base == null ? -1 : (int) Text.number("--base", base, Limits.BASE);
    if (stated >= 0 && stated < 3) {
      throw new BadInputException(
          "base " + stated + " has no multiplier with 1 < n < b; use 3 or more");
    }
    return stated < 0 ? OptionalInt.empty() : OptionalInt.of(stated);
  }

  List<Integer> multipliers() {
    List<Integer> listed =
        multiplier == null
            ? List.of()
            : Arrays.stream(Quantities.list("--multiplier", multiplier, Limits.BASE))
                .boxed()
                .toList();
    if (listed.stream().anyMatch(n -> n < 2)) {
      throw new BadInputException("the multiplier must be at least 2");
    }
    return listed;
  }

  Claim.Zeros zeros() {
    return zeros
        .rule()
        .map(allowed -> allowed ? Claim.Zeros.SUPPLIED : Claim.Zeros.BARRED)
        .orElse(Claim.Zeros.AS_WRITTEN);
  }

  /** An equation typed without quotes arrives as several words. */
  Claim claim() {
    if (words.isEmpty()) {
      throw new BadInputException("give an equation such as '87912 = 4*21978', or a lone number");
    }
    Claim claim = Claims.read(String.join(" ", words), base());
    if (!multipliers().isEmpty() && Collections.min(multipliers()) >= claim.number().base()) {
      throw new BadInputException(
          "the multiplier must be below the base, " + claim.number().base());
    }
    return claim;
  }
}
