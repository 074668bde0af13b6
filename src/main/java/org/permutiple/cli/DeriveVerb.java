package org.permutiple.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.permutiple.Permutiples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutiple;
import org.permutiple.notation.Text;
import org.permutiple.question.Method;
import org.permutiple.report.DeriveReport;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.theory.Claim;
import org.permutiple.theory.Construction;
import org.permutiple.theory.Derived;
import org.permutiple.theory.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The verb {@code derive}. */
@Command(
    name = "derive",
    description = "New permutiples from a known one, each with the construction that gave it.",
    footer = {"  permutiple derive '87912 = 4*21978'", "  permutiple derive 43512_6 -n 2"})
final class DeriveVerb extends Verb {
  @Mixin ClaimOptions options = new ClaimOptions();
  @Mixin RunningOptions running = new RunningOptions();
  private long room;
  private Optional<BigInteger> beyond = Optional.empty();

  @Override
  Set<Format> formats() {
    return pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV);
  }

  @Override
  void validate() {
    known();
    running.settings();
    RunningOptions.refuse("--checkpoint", running.checkpoint != null, "derive");
  }

  /** A lone number is taken as the product if it can be. */
  private Permutiple known() {
    Claim claim = options.claim();
    Verdict verdict = claim.verdict(options.multipliers(), options.zeros());
    if (!(verdict instanceof Verdict.Holds holds)) {
      throw new BadInputException(
          "derive starts from a permutiple, and "
              + Text.quoted(claim.toString())
              + " is not one: "
              + verdict.why());
    }
    List<Permutiple> asProduct =
        holds.permutiples().stream().filter(p -> p.product().equals(claim.number())).toList();
    List<Permutiple> readings = asProduct.isEmpty() ? holds.permutiples() : asProduct;
    if (readings.size() > 1) {
      throw new BadInputException(
          Text.quoted(claim.toString())
              + " is a permutiple in "
              + readings.size()
              + " ways; choose one with -n, or write the equation");
    }
    return readings.get(0);
  }

  @Override
  int answer(Context context) {
    Permutiple known = known();
    boolean leadingZeros = options.zeros() != Claim.Zeros.BARRED;
    Permutiples library = running.library(context);
    DeriveReport report = new DeriveReport(context.report, known, leadingZeros);
    room = running.rows();
    Predicate<Derived> sink =
        row -> {
          if (--room >= 0) {
            report.add(row);
            context.results.accept(
                row.construction() == Construction.REFLECTION ? BigInteger.ZERO : BigInteger.ONE);
          }
          return room >= 0;
        };
    Optional<String> stop =
        Context.attempt(() -> beyond = library.derive(known, leadingZeros, sink));
    Method method = new Method("paper", "", true);
    report.finish(new Ending(method, room < 0, stop), beyond);
    return context.conclude(method, stop);
  }
}
