package org.permutiple.cli.verb;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Optional;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.math.Equation;
import org.permutiple.question.ClassListing;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.verb.ClassReport;
import org.permutiple.run.Planner;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The verb {@code classes}. */
@Command(
    name = "classes",
    description =
        "The examples in classes. Two are in one class if their long multiplications have the same"
            + " columns, in another order. Each class is shown with its name (beta), its size and"
            + " its members.",
    footer = {
      "  permutiple classes '87912 = 4*21978'",
      "  permutiple classes -b 6 -n 2 --digits 43512 --empty",
      "  permutiple classes -b 12 -n 5 --pandigital --summary"
    })
public final class ClassesVerb extends SearchVerb {
  @Option(
      names = "--empty",
      description = "Add the empty candidates, with reasons. With --summary, count them.")
  boolean empty;

  @Option(names = "--sizes", description = "Leave the members out.")
  boolean sizes;

  @Option(
      names = "--summary",
      description = "Count the classes of each size, order and cycle type.")
  boolean summary;

  @Mixin ClaimText text = new ClaimText();

  private Method method = Method.NONE;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV)
        .without("--proof", "--in-base", "--none-as", "--max-length", "--any-multiplier");
  }

  @Override
  public void validate() {
    if (!text.words.isEmpty()) {
      takeArgument();
      text.words.clear();
    }
    options.requireBelowBase("classes");
    super.validate();
    RunningOptions.refuse(
        "--summary", summary && (sizes || running.limit != null), "--sizes or --limit");
  }

  /** A lone numeral is {@code --digits}. An equation is that of its product, and {@code -n} too. */
  private void takeArgument() {
    OptionSpec digits = command.findOption("--digits");
    RunningOptions.refuse("--digits", digits.getValue() != null, "digits as the argument");
    ClaimRules rules =
        new ClaimRules(
            options.allowedMultipliers(),
            options.anyMultiplier,
            ClaimRules.Zeros.AS_WRITTEN,
            Optional.empty(),
            base -> Optional.empty());
    Claim claim = text.claim(options.oneBase(), rules);
    if (claim.isLone()) {
      digits.setValue(text.written());
      return;
    }
    Equation row = text.start("classes", claim, rules).get(0);
    digits.setValue(row.product().toString());
    command.findOption("-n").setValue(row.multiplier().toString());
  }

  @Override
  protected Planner planner(Context context) {
    return empty ? super.planner(context).withCandidates() : super.planner(context);
  }

  @Override
  public int answer(Context context) {
    if (summary) {
      return super.answer(context);
    }
    ClassReport report = new ClassReport(context.report, query(), !sizes, running.rows());
    Iterator<ClassListing> listings = running.planner(context).classes(question()).iterator();
    Optional<String> stop =
        Context.attempt(
            () -> {
              while (!report.isLimited() && listings.hasNext()) {
                ClassListing listing = listings.next();
                method = method.and(listing.method());
                context.result(BigInteger.valueOf(listing.classes().size()));
                report.add(listing, empty);
              }
            });
    report.finish(new Ending(method, report.isLimited(), stop));
    return context.conclude(method, stop);
  }

  @Override
  protected Goal goal() {
    return summary ? Goal.SUMMARY : Goal.CLASSES;
  }
}
