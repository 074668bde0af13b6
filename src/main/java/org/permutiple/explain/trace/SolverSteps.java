package org.permutiple.explain.trace;

import java.util.List;
import org.permutiple.explain.working.Step;
import org.permutiple.question.Solution;

/**
 * The checked steps of one problem.
 *
 * @param steps the steps, in order
 * @param rows the verified solutions that they reach
 * @param whole whether they settle every case
 */
public record SolverSteps(List<Step> steps, List<Solution> rows, boolean whole) {}
