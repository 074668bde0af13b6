package org.permutiple.cli.verb;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.model.theory.graph.Diagrams;
import org.permutiple.model.theory.graph.DigitCycles;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.report.verb.CycleReport;
import org.permutiple.report.verb.GraphReport;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code graph}. */
@Command(
    name = "graph",
    description =
        "The carry graph or digit graph of a base and multiplier, of one class, or of the digit"
            + " cycles of --within; with --sigma reverse, the Young graph.",
    footer = {
      "  permutiple graph -b 6 -n 2 --digits 43512 --beta '(4,0,1,3)' -o beta4.svg",
      "  permutiple graph -n 4 --within '(9)(8 2)(7 1)' -o cycles.svg",
      "  permutiple graph -n 4 --kind digit --format dot"
    })
public final class GraphVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();

  @Option(names = "--kind", paramLabel = "KIND", description = "carry (default) or digit.")
  Diagrams.@Nullable Kind kind;

  @Option(
      names = "--cycles",
      description =
          "With --kind digit: list the cycles, each from its greatest digit, in the format plain,"
              + " json or jsonl.")
  boolean cycles;

  @Option(names = "--limit", paramLabel = "N", description = "List at most so many cycles.")
  @Nullable String limit;

  private boolean limited;

  @Override
  public Takes takes() {
    Takes takes =
        cycles
            ? Takes.formats(Format.PLAIN, Format.JSON, Format.JSONL)
            : Takes.formats(Format.SVG, Format.DOT, Format.TIKZ, Format.JSON);
    return takes
        .only(
            QuestionOptions.class,
            "--digits",
            "--pandigital",
            "--beta",
            "--sigma",
            "--without",
            "--within")
        .without("--leading-zeros", "--no-leading-zeros", "--any-multiplier");
  }

  @Override
  public void validate() {
    RunningOptions.refuse("--limit", limit != null && !cycles, "graph, unless --cycles is given");
    RunningOptions.refuse(
        "--cycles", cycles && kind != Diagrams.Kind.DIGIT, "this graph; add --kind digit");
  }

  @Override
  public int answer(Context context) {
    Diagram diagram = diagram();
    if (cycles) {
      return cycles(context, diagram);
    }
    boolean isPicture = chosenFormat() == Format.SVG || chosenFormat() == Format.TIKZ;
    if (isPicture && !GraphPicture.isReadable(diagram)) {
      throw new BadInputException(
          "the graph has more than "
              + Limits.DRAWN_ARCS
              + " arcs, too many to read as a picture; use --format dot");
    }
    GraphReport.write(context.report, diagram);
    return Exit.ANSWERED;
  }

  private int cycles(Context context, Diagram diagram) {
    long most = limit == null ? Long.MAX_VALUE : Text.number("--limit", limit, Long.MAX_VALUE);
    CycleReport report = new CycleReport(context.report);
    Predicate<List<Integer>> sink =
        cycle -> {
          context.poll();
          limited = report.items() == most;
          if (!limited) {
            report.add(cycle);
          }
          return !limited;
        };
    Optional<String> stop = Context.attempt(() -> DigitCycles.each(diagram, sink));
    Method method = Method.of("johnson");
    report.finish(new Ending(method, limited, stop));
    return context.conclude(method, stop);
  }

  private Diagram diagram() {
    options.requireBelowBase("graph");
    Query question = Query.of(options.question());
    question.requirePapersMultipliers("graph");
    QueryCase thisCase = question.first();
    if (question.isSweep()) {
      throw new BadInputException("graph needs one base and one multiplier; give -n");
    }
    Sigma sigma = question.sigma();
    int[] room = question.conditions().supply(thisCase.base(), 2);
    List<Integer> barred =
        IntStream.range(0, room.length).filter(digit -> room[digit] == 0).boxed().toList();
    RunningOptions.refuse(
        "--without", !barred.isEmpty() && question.hasGivenDigits(), "the graph of a class");
    int n = thisCase.multipliers().get(0).numerator().intValue();
    Diagrams.Kind drawn = kind == null ? Diagrams.Kind.CARRY : kind;
    List<List<Integer>> within = question.digitCycles();
    if (!within.isEmpty()) {
      RunningOptions.refuse(
          "--within",
          question.hasGivenDigits() || !sigma.isFree() || !barred.isEmpty(),
          "--digits, --sigma or --without in a graph, as it names every column");
      return Diagrams.within(drawn, thisCase.base(), n, within);
    }
    if (!sigma.isFree()) {
      if (!sigma.isReversal() || question.hasGivenDigits() || kind != null) {
        throw new BadInputException(
            "graph takes --sigma only as reverse, for the Young graph, with no --digits or --kind");
      }
      return Diagrams.young(thisCase.base(), n, barred);
    }
    if (question.hasGivenDigits()) {
      return Diagrams.of(drawn, thisCase.givenClass().orElseGet(() -> ownClass(thisCase, n)));
    }
    Limits.require("the number of arcs", (long) n * thisCase.base(), Limits.WRITTEN_ARCS);
    return Diagrams.of(drawn, thisCase.base(), n, barred);
  }

  /** Without β, the digits must be the product of a permutiple, whose class is meant. */
  private static ConjugacyClass ownClass(QueryCase thisCase, int n) {
    Numeral digits = thisCase.digits().orElseThrow();
    return Permutiple.ofProduct(digits, n)
        .map(member -> ConjugacyClass.of(digits, member))
        .orElseThrow(
            () ->
                new BadInputException(
                    "these digits are not the product of a permutiple, so name a class with"
                        + " --beta"));
  }
}
