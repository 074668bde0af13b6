package org.permutiple.cli.verb;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.Context;
import org.permutiple.cli.Verb;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Exit;
import org.permutiple.columns.Side;
import org.permutiple.condition.kind.Sigma;
import org.permutiple.limits.Limits;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.query.Query;
import org.permutiple.query.QueryCase;
import org.permutiple.question.PermutationRule;
import org.permutiple.report.Format;
import org.permutiple.report.picture.GraphReport;
import org.permutiple.theory.graph.Diagram;
import org.permutiple.theory.graph.Diagrams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code graph}. */
@Command(
    name = "graph",
    description =
        "The carry graph or digit graph of a base and multiplier, or of one class; with --sigma"
            + " reverse, the Young graph.",
    footer = {
      "  permutiple graph -b 6 -n 2 --digits 43512 --beta '(4,0,1,3)' -o beta4.svg",
      "  permutiple graph -n 4 --kind digit --format dot"
    })
public final class GraphVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();

  @Option(
      names = "--kind",
      order = 40,
      paramLabel = "NAME",
      description = "carry (default) or digit.")
  Diagrams.@Nullable Kind kind;

  @Override
  public Set<Format> formats() {
    return EnumSet.of(Format.SVG, Format.DOT);
  }

  @Override
  public int answer(Context context) {
    GraphReport.write(context.report, diagram(context.report.format()));
    return Exit.ANSWERED;
  }

  private Diagram diagram(Format chosen) {
    Query question = Query.of(options.question());
    question.requirePapersMultipliers("graph");
    QueryCase subject = question.first();
    if (question.isSweep() || question.isJoint()) {
      throw new BadInputException("graph needs one base and one multiplier; give -n");
    }
    Optional<Sigma> sigma = question.conditions().get(Sigma.class);
    RunningOptions.refuse(
        "a length, a side condition, --by or a leading-zero rule",
        !question.lengths().isEmpty()
            || question.zeros() != null
            || question.side() == Side.PRODUCT
            || !question.conditions().stream().allMatch(Sigma.class::isInstance),
        "graph");
    int n = subject.multipliers().get(0).numerator().intValue();
    if (sigma.isPresent()) {
      if (!sigma.get().rule().equals(PermutationRule.reverse())
          || question.hasGivenDigits()
          || kind != null) {
        throw new BadInputException(
            "graph takes --sigma only as reverse, for the Young graph, with no --digits or --kind");
      }
      return Diagrams.young(subject.base(), n);
    }
    Diagrams.Kind drawn = kind == null ? Diagrams.Kind.CARRY : kind;
    if (question.hasGivenDigits()) {
      return Diagrams.of(drawn, subject.givenClass().orElseGet(() -> ownClass(subject, n)));
    }
    if (chosen == Format.SVG && n * subject.base() > Limits.DRAWN_ARCS) {
      throw GraphReport.tooLarge();
    }
    Limits.require("the number of arcs", (long) n * subject.base(), Limits.WRITTEN_ARCS);
    return Diagrams.of(drawn, subject.base(), n);
  }

  /** Without β, the digits must be the product of a permutiple, whose class is meant. */
  private static ConjugacyClass ownClass(QueryCase subject, int n) {
    Numeral digits = subject.digits().orElseThrow();
    return Permutiple.ofProduct(digits, n)
        .map(member -> ConjugacyClass.of(digits, member))
        .orElseThrow(
            () ->
                new BadInputException(
                    "these digits are not the product of a permutiple, so name a class with"
                        + " --beta"));
  }
}
