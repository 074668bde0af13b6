package org.permutiple.cli.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.theory.derive.Construction;
import org.permutiple.model.theory.derive.Constructions;
import org.permutiple.model.theory.derive.Derived;
import org.permutiple.question.Method;
import org.permutiple.question.Question;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.verb.DeriveReport;
import org.permutiple.run.Planner;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The verb {@code derive}. */
@Command(
    name = "derive",
    description = "New permutiples from a known one, each with the construction that gave it.",
    footer = {"  permutiple derive '87912 = 4*21978'", "  permutiple derive 43512_6 -n 2"})
public final class DeriveVerb extends Verb {
  @Mixin ClaimText text = new ClaimText();
  @Mixin QuestionOptions options = new QuestionOptions();
  @Mixin RunningOptions running = new RunningOptions(time);
  private long room;
  private Optional<Planner.Beyond> beyond = Optional.empty();

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV)
        .only(QuestionOptions.class)
        .without("--checkpoint", "--proof", "--max-length", "--any-multiplier");
  }

  @Override
  public void validate() {
    Permutiple known = known();
    running
        .planner()
        .validate(
            Goal.COUNT,
            Question.builder()
                .base(known.base())
                .multiplier(known.multiplier())
                .digits(known.product().digits().stream().mapToInt(Integer::intValue).toArray())
                .build());
    running.rows();
    boolean isBounded = running.limit != null || time.duration().isPresent();
    if (!isBounded
        && Constructions.exceed(known, options.zeros().orElse(true), Limits.DERIVED_ROWS)) {
      throw new BadInputException(
          "derive would give more rows than the limit of "
              + Limits.DERIVED_ROWS
              + "; give --limit for the first of them, or ask count how many have these digits");
    }
  }

  /** A lone number is taken as the product if it can be. */
  private Permutiple known() {
    ClaimRules rules = ClaimText.rules(options);
    Claim claim = text.claim(options.oneBase(), rules);
    List<Permutiple> all = new ArrayList<>();
    for (Equation row : text.start("derive", claim, rules)) {
      String refusal = "derive keeps to a whole n with 1 < n < b, so it cannot go with multiplier ";
      all.add(
          row.permutiple().orElseThrow(() -> new BadInputException(refusal + row.multiplier())));
    }
    List<Permutiple> asProduct =
        all.stream().filter(p -> p.product().equals(claim.number())).toList();
    List<Permutiple> readings = asProduct.isEmpty() ? all : asProduct;
    if (readings.size() > 1) {
      throw new BadInputException(
          Text.quoted(text.written())
              + " is a permutiple in "
              + readings.size()
              + " ways; choose one with -n, or write the equation");
    }
    return readings.get(0);
  }

  @Override
  public int answer(Context context) {
    Permutiple known = known();
    boolean leadingZeros = options.zeros().orElse(true);
    Planner library = running.planner(context);
    DeriveReport report = new DeriveReport(context.report, known, leadingZeros);
    room = running.rows();
    Predicate<Derived> sink =
        row -> {
          if (--room >= 0) {
            report.add(row);
            context.result(
                row.construction() == Construction.REFLECTION ? BigInteger.ZERO : BigInteger.ONE);
          }
          return room >= 0;
        };
    Optional<String> stop =
        Context.attempt(() -> beyond = library.derive(known, leadingZeros, sink));
    Method method = Method.of("paper");
    report.finish(new Ending(method, room < 0, stop), beyond);
    return context.conclude(method, stop);
  }
}
