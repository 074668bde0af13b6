package org.permutiple.explain;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.permutiple.explain.trace.SolverSteps;
import org.permutiple.explain.trace.StepFinder;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;

/** The worked solution of some problems, one case after another. */
final class CaseSteps {
  /**
   * A length that only has to fail, on the way to the least example, gets at most so many steps.
   */
  static final int STEPS_OF_SHORTER_LENGTH = 40;

  private final Query query;
  private final Working working;

  CaseSteps(Query query, Working working) {
    this.query = query;
    this.working = working;
  }

  /**
   * The steps of every problem, with the rows that they reach; not whole if they pass the limit.
   */
  SolverSteps everyCase(Iterator<Problem> problems, boolean several) {
    List<Step> steps = new ArrayList<>();
    List<Solution> rows = new ArrayList<>();
    boolean whole = true;
    while (whole && problems.hasNext()) {
      SolverSteps trace =
          traced(
              problems.next(),
              several,
              (finder, depth) -> finder.everyCase(working.room() - steps.size(), depth));
      steps.addAll(trace.steps());
      rows.addAll(trace.rows());
      whole = trace.whole() && steps.size() <= working.room();
    }
    return new SolverSteps(steps, rows, whole);
  }

  /** The steps that lead to one solution of a problem. */
  SolverSteps toward(Problem problem, Solution row, boolean several) {
    return traced(problem, several, (finder, depth) -> finder.toward(row, depth));
  }

  /**
   * Adds why a problem that a complete search has found empty is so, or else that the reason is too
   * long to follow.
   */
  void refute(Problem problem) {
    SolverSteps trace =
        traced(problem, true, (finder, depth) -> finder.everyCase(STEPS_OF_SHORTER_LENGTH, depth));
    if (!trace.rows().isEmpty()) {
      throw new IllegalStateException(
          "the explanation has met " + trace.rows() + ", which the search missed");
    }
    if (trace.whole() && trace.steps().size() <= STEPS_OF_SHORTER_LENGTH) {
      trace.steps().forEach(working::add);
    } else {
      working.markLimited();
      working.add(supposition(problem, ""));
      working.add(
          new Step(
              Step.Kind.CONTRADICTION,
              1,
              "A complete search finds no solution. The working is too long to follow here; add"
                  + " --length "
                  + problem.length()
                  + " to see it."));
    }
  }

  private SolverSteps traced(
      Problem problem, boolean several, BiFunction<StepFinder, Integer, SolverSteps> way) {
    Optional<StepFinder> finder =
        problem.beta() == null ? StepFinder.of(problem, query) : Optional.empty();
    if (finder.isEmpty()) {
      return new SolverSteps(List.of(), List.of(), false);
    }
    working.credit(EngineKind.SIGMA.toString());
    introduce(problem);
    String naming = query.puzzle().isPresent() ? "" : finder.get().naming();
    List<Step> steps = new ArrayList<>();
    if (several) {
      steps.add(finder.get().drawnAtStart(supposition(problem, naming)));
    } else if (!naming.isEmpty()) {
      working.introduce(naming);
    }
    SolverSteps trace = way.apply(finder.get(), several ? 1 : 0);
    steps.addAll(trace.steps());
    return new SolverSteps(steps, trace.rows(), trace.whole());
  }

  private void introduce(Problem problem) {
    query
        .puzzle()
        .ifPresent(
            puzzle ->
                working.introduce(
                    (query.hasDistinctLetters()
                            ? "Each letter stands for one digit, and different letters for"
                                + " different digits."
                            : "Each letter stands for one digit, and two letters may be the same"
                                + " digit.")
                        + (puzzle.ratio().isEmpty()
                            ? " The multiplier " + puzzle.factor() + " is at least 2."
                            : "")));
    if (problem.base() != 10) {
      working.introduce(Words.aboutBase(problem.base()));
    }
    problem.multipliers().stream()
        .filter(n -> !n.isWhole())
        .forEach(n -> working.introduce(Words.aboutFraction(n)));
    if (!problem.isJoint()
        && problem.ratio().isWhole()
        && query.multipliers(problem.base()).size() == 1) {
      int most = problem.multiplier() - 1;
      working.introduce(
          "A column can pass on a carry of at most "
              + most
              + ", because even "
              + (most + 1)
              + " × "
              + (problem.base() - 1)
              + " + "
              + most
              + " is below "
              + (most + 1) * problem.base()
              + ".");
    } else if (problem.ratio().isWhole()) {
      working.introduce("A carry is always less than the multiplier.");
    }
  }

  /** The step that opens one problem among several. */
  private Step supposition(Problem problem, String naming) {
    List<String> facts = new ArrayList<>();
    Map<String, Object> left = new LinkedHashMap<>();
    if (query.bases().size() > 1) {
      facts.add("the base is " + problem.base());
      left.put("b", List.of(problem.base()));
    }
    if (query.multipliers(problem.base()).size() > problem.multipliers().size()) {
      facts.add(
          problem.isJoint()
              ? "the multipliers are " + English.all(problem.multipliers())
              : query
                      .puzzle()
                      .flatMap(PuzzleText::factorLetter)
                      .map(letter -> letter + " = ")
                      .orElse("the multiplier is ")
                  + problem.ratio());
      left.put("n", problem.multipliers());
    }
    if (facts.isEmpty() || query.lengths().size() > 1 || query.first().length().isEmpty()) {
      facts.add("the number has " + English.counted(problem.length(), "digit"));
      left.put("L", List.of(problem.length()));
    }
    return new Step(
            Step.Kind.SUPPOSE, 1, ("Suppose that " + English.all(facts) + ". " + naming).strip())
        .with("left", left)
        .drawing("case", () -> English.all(facts));
  }
}
