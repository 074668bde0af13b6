package org.permutiple.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import picocli.CommandLine.Option;

/** The two options of the leading-zero rule. */
final class ZeroOptions {
  @Option(
      names = "--leading-zeros",
      order = 30,
      description = "Allow a multiplicand to start with 0; the default where digits are given.")
  @Nullable Boolean allowed;

  @Option(names = "--no-leading-zeros", order = 31, description = "Bar it; the default elsewhere.")
  @Nullable Boolean barred;

  /** The rule asked for, if one was. */
  Optional<Boolean> rule() {
    if (allowed != null && allowed.equals(barred)) {
      throw new BadInputException("--leading-zeros cannot go with --no-leading-zeros; choose one");
    }
    return Optional.ofNullable(allowed).or(() -> Optional.ofNullable(barred).map(bars -> !bars));
  }
}
