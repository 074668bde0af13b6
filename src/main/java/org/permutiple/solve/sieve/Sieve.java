package org.permutiple.solve.sieve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.ColumnFilter;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;

/**
 * A problem's leading-zero rule and conditions, tested column by column from the leading position,
 * so that a prefix is dropped as soon as it fails. At position 0 the test is exact. One sieve
 * serves one search on one thread.
 */
public final class Sieve implements ColumnFilter {
  private final Columns columns;
  private final int length;
  private final boolean leadingZeros;

  /** The tests, each with the index of the multiplier whose equation it reads. */
  private final ColumnTest[] tests;

  private final int[] indexes;

  /** For the multipliers that the columns do not hold. */
  private final @Nullable Verifier lastTest;

  private final int[] digits;

  /** A sieve for one search of this problem. */
  public Sieve(Problem problem, Columns columns) {
    this.columns = columns;
    length = problem.length();
    leadingZeros = problem.leadingZeros();
    List<ColumnTest> all = new ArrayList<>();
    IntStream.Builder read = IntStream.builder();
    for (Condition condition : problem.conditions()) {
      for (int i = 0; i < (condition.readsSubjectOnly() ? 1 : columns.multipliers().size()); i++) {
        all.add(condition.test(problem.frame(), columns.multipliers().get(i)));
        read.add(i);
      }
    }
    tests = all.toArray(new ColumnTest[0]);
    indexes = read.build().toArray();
    boolean whole =
        !problem.excluded().isEmpty()
            || problem.multipliers().size() > columns.multipliers().size();
    lastTest = whole ? Verifier.of(problem) : null;
    digits = new int[whole ? length : 0];
  }

  @Override
  public boolean admits(int position, int column) {
    if (position == length - 1 && !columns.mayLead(column, leadingZeros)) {
      return false;
    }
    for (int t = 0; t < tests.length; t++) {
      int i = indexes[t];
      if (!tests[t].admits(
          position,
          columns.product(column, i),
          columns.multiplicand(column, i),
          columns.carry(column, i))) {
        return false;
      }
    }
    if (lastTest == null) {
      return true;
    }
    digits[position] = columns.digit(column);
    return position > 0 || lastTest.accepts(digits);
  }
}
