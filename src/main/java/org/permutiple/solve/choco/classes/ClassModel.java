package org.permutiple.solve.choco.classes;

import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.limits.Limits;

/** The three forms of the classes model. Each has one solution for each class. */
enum ClassModel {
  /** {@link MultiplicityModel}, which reads as the mathematics does and takes every problem. */
  MULTIPLICITY,
  /** {@link MatchingModel}, for distinct given digits. */
  MATCHING,
  /** {@link TourModel}, for open digits and short numerals. */
  TOURS;

  /** The form for a search that is not cut. */
  static ClassModel forWholeSearch(Problem problem) {
    // The tuned forms have no variables that β, or a condition on the columns, could be posted on.
    if (problem.beta() != null || problem.conditions().any(Condition.Scope.COLUMNS)) {
      return MULTIPLICITY;
    }
    if (problem.ratio().isDigitOf(problem.base()) && problem.hasDistinctDigits()) {
      return MATCHING;
    }
    return problem.digits() == null && suitsTours(problem) ? TOURS : MULTIPLICITY;
  }

  /** The form for a search in parts. Past base 64, stored cuts are those of the readable form. */
  static ClassModel forParts(Problem problem) {
    ClassModel form = forWholeSearch(problem);
    return form == MATCHING && !problem.fitsBitSets() ? MULTIPLICITY : form;
  }

  /**
   * Whether tours are the better form though the carries outnumber the digits, where stored cuts
   * are of the readable form.
   */
  static boolean suitsWideTours(Problem problem) {
    return problem.digits() == null
        && problem.carryCount() >= problem.base()
        && problem.length() <= problem.base()
        && (long) problem.carryCount() * problem.base() <= Limits.MODEL_COLUMNS
        && !problem.conditions().any(Condition.Scope.COLUMNS);
  }

  private static boolean suitsTours(Problem problem) {
    boolean fewCarries = problem.carryCount() < problem.base();
    boolean arcsFit =
        problem.ratio().isWhole()
            || (long) problem.carryCount() * problem.base() <= Limits.MODEL_COLUMNS;
    boolean isShort = problem.length() <= 4 * problem.base() || problem.base() > Long.SIZE;
    return fewCarries && arcsFit && isShort;
  }

  /** The model by which parts are cut. What it prunes must never change. */
  Formulation<ColumnBag> forCutting(Problem problem, SearchBudget effort) {
    return switch (this) {
      case MULTIPLICITY -> new MultiplicityModel(problem, problem.givenBag().orElse(null), effort);
      case MATCHING -> new MatchingModel(problem, problem.classColumns());
      case TOURS -> new TourModel(problem, problem.classColumns(), effort);
    };
  }

  /** The model that is searched. It may prune more. */
  Formulation<ColumnBag> forSearching(Problem problem, SearchBudget effort) {
    Formulation<ColumnBag> model = forCutting(problem, effort);
    return model instanceof MultiplicityModel readable ? readable.withSingleCircuit() : model;
  }
}
