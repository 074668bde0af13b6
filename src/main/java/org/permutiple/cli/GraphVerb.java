package org.permutiple.cli;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Case;
import org.permutiple.question.Limits;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.report.Format;
import org.permutiple.report.GraphReport;
import org.permutiple.theory.Diagram;
import org.permutiple.theory.Diagrams;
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
final class GraphVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();

  @Option(
      names = "--kind",
      order = 40,
      paramLabel = "NAME",
      description = "carry (default) or digit.")
  Diagrams.@Nullable Kind kind;

  @Override
  Set<Format> formats() {
    return EnumSet.of(Format.SVG, Format.DOT);
  }

  @Override
  int answer(Context context) {
    GraphReport.write(context.report, diagram(context.report.format()));
    return Exit.ANSWERED;
  }

  private Diagram diagram(Format chosen) {
    Question question = options.question();
    Case subject = question.cases().iterator().next();
    if (question.isSweep() || question.isJoint()) {
      throw new BadInputException("graph needs one base and one multiplier; give -n");
    }
    boolean conditioned =
        Stream.of(
                options.length,
                options.carries,
                options.pattern,
                options.from,
                options.to,
                options.divisor)
            .anyMatch(Objects::nonNull);
    RunningOptions.refuse(
        "a length, a side condition or a leading-zero rule",
        conditioned || options.distinct || options.zeros.rule().isPresent(),
        "graph");
    int n = subject.multipliers().get(0);
    if (subject.sigma().isPresent()) {
      if (!subject.sigma().get().equals(PermutationRule.reverse())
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
  private static ConjugacyClass ownClass(Case subject, int n) {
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
