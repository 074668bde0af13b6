package org.permutiple.solve.search.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The part of Euler's conditions that a linear relaxation cannot see. Each given digit that is left
 * must still have a column that the present carry leads to, by columns whose digits are left.
 */
final class Reach implements Pruner {
  private final Prefix prefix;
  private final SearchBudget effort;

  /** For each state, its columns as {subject digit, partner digit, state in}. */
  private final int[][][] leaving;

  private final int[] pending;
  private final boolean[] seen;
  private final boolean[][] met;
  private final int size;

  Reach(Columns columns, int[] supply, Prefix prefix, SearchBudget effort) {
    this.prefix = prefix;
    this.effort = effort;
    leaving = new int[columns.states()][][];
    Arrays.setAll(
        leaving,
        s ->
            IntStream.range(columns.firstOut(s), columns.firstOut(s + 1))
                .filter(x -> columns.isSupplied(x, supply))
                .mapToObj(x -> new int[] {columns.digit(x), columns.partner(x, 0), columns.in(x)})
                .toArray(int[][]::new));
    pending = new int[leaving.length];
    seen = new boolean[leaving.length];
    met = new boolean[2][supply.length];
    size = Arrays.stream(leaving).mapToInt(own -> own.length).sum();
  }

  @Override
  public Result test(int column) {
    prefix.push(column);
    boolean possible = prefix.left() == 0 || holds();
    prefix.pop();
    return Result.refutedUnless(possible);
  }

  private boolean holds() {
    effort.spend(3L * size);
    int[] subject = prefix.subjectLeft();
    int[] partner = prefix.partnerLeft();
    Arrays.fill(seen, false);
    Arrays.fill(met[0], false);
    Arrays.fill(met[1], false);
    pending[0] = prefix.state();
    seen[pending[0]] = true;
    for (int waiting = 1; waiting > 0; ) {
      for (int[] column : leaving[pending[--waiting]]) {
        if (subject[column[0]] > 0 && partner[column[1]] > 0) {
          met[0][column[0]] = true;
          met[1][column[1]] = true;
          if (!seen[column[2]]) {
            seen[column[2]] = true;
            pending[waiting++] = column[2];
          }
        }
      }
    }
    boolean holds = seen[0];
    for (int digit = 0; digit < subject.length; digit++) {
      holds &= (subject[digit] == 0 || met[0][digit]) && (partner[digit] == 0 || met[1][digit]);
    }
    return holds;
  }
}
