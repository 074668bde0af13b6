package org.permutiple.run.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.permutiple.math.Equation;
import org.permutiple.question.Solution;

/** What a file has of one case. Its rows come in any order, and are ticked off in the answer. */
public final class FileRows {
  private final String file;
  private final HeldRows answer;
  private final BitSet lacking = new BitSet();
  private final List<Comparison.FalseRow> falseRows = new ArrayList<>();
  private final List<Solution> repeated = new ArrayList<>();
  private long falseCount;
  private long repeatedCount;

  /** The file with this name, before any of its rows. */
  public FileRows(String file, HeldRows answer) {
    this.file = file;
    this.answer = answer;
    lacking.set(0, answer.size);
  }

  /** Takes a true equation, if it belongs to the case's answer, and says whether it does. */
  public boolean add(Equation row) {
    int index = answer.indexOf(row);
    if (index >= 0 && lacking.get(index)) {
      lacking.clear(index);
    } else if (index >= 0 && repeatedCount++ < Comparison.MOST_NAMED) {
      repeated.add(answer.row(index).solution(Solution::new));
    }
    return index >= 0;
  }

  /** Takes a row that does not belong. */
  public void addFalse(long line, String why) {
    if (falseCount++ < Comparison.MOST_NAMED) {
      falseRows.add(new Comparison.FalseRow(line, why));
    }
  }

  /** The first rows that it lacks. */
  Stream<Solution> missed() {
    return lacking.stream()
        .limit(Comparison.MOST_NAMED)
        .mapToObj(index -> answer.row(index).solution(Solution::new));
  }

  /** Its name, if it lacks a row. */
  Stream<String> ifLacks(Solution row) {
    int index = answer.indexOf(row.equations().get(0));
    return index >= 0 && lacking.get(index) ? Stream.of(file) : Stream.empty();
  }

  /** What the file comes to, once it has been read. */
  Comparison.Searched result() {
    int missed = lacking.cardinality();
    return new Comparison.Searched(
        file,
        answer.size - missed,
        missed,
        falseCount,
        falseRows,
        repeatedCount,
        repeated,
        LostClasses.of(answer, lacking));
  }
}
