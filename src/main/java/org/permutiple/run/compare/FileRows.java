package org.permutiple.run.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
import org.permutiple.run.rows.Rows;

/**
 * What a file has of one case. It takes rows in any order, and then lists them as an engine does:
 * ascending, each once, and verified.
 */
public final class FileRows {
  private final String file;
  private final QueryCase subject;
  private final NavigableMap<Integer, Pile> byLength = new TreeMap<>();
  private final List<Comparison.FalseRow> falseRows = new ArrayList<>();
  private long falseCount;

  /** The subjects of one length. */
  private record Pile(Verifier verifier, SortedNumerals numerals) {}

  /** The rows of a case in the file with this name. */
  public FileRows(String file, QueryCase subject) {
    this.file = file;
    this.subject = subject;
  }

  /** Takes a true equation, if it belongs to the case's answer, and says whether it does. */
  public boolean add(Equation row) {
    if (!subject.multipliers().contains(row.multiplier())) {
      return false;
    }
    Pile pile = byLength.computeIfAbsent(row.length(), this::pile);
    Numeral own = subject.query().side().subject(row.product(), row.multiplicand());
    int[] digits = own.positions();
    if (pile == null || !pile.verifier.accepts(digits)) {
      return false;
    }
    pile.numerals.add(digits);
    return true;
  }

  private @Nullable Pile pile(int length) {
    return length < subject.shortest() || length > subject.longest().orElseThrow()
        ? null
        : subject
            .whole(length)
            .map(
                whole ->
                    new Pile(Verifier.ofRows(whole), new SortedNumerals(subject.base(), length)))
            .orElse(null);
  }

  /** Takes a row that does not belong. */
  public void addFalse(long line, String why) {
    if (falseCount++ < Comparison.MOST_NAMED) {
      falseRows.add(new Comparison.FalseRow(line, why));
    }
  }

  String file() {
    return file;
  }

  /** Its rows, from the first. */
  Listing rows() {
    return new Listing();
  }

  /** The rows in order. It counts them, and those that come again. */
  final class Listing implements Rows {
    private final List<Solution> repeated = new ArrayList<>();
    private long count;
    private long repeatedCount;
    private int length;
    private Cursor numerals = Cursor.of(List.<int[]>of().iterator());
    private @Nullable Verifier verifier;
    private int[] last = {};

    @Override
    public boolean next() {
      while (true) {
        if (!numerals.next()) {
          Map.Entry<Integer, Pile> longer = byLength.higherEntry(length);
          if (longer == null) {
            return false;
          }
          length = longer.getKey();
          numerals = longer.getValue().numerals.ascending();
          verifier = longer.getValue().verifier;
        } else if (!Arrays.equals(last, numerals.digits())) {
          last = numerals.digits().clone();
          row().confirm(last);
          count++;
          return true;
        } else if (repeatedCount++ < Comparison.MOST_NAMED) {
          repeated.add(row().solution(Solution::new));
        }
      }
    }

    @Override
    public Verifier row() {
      return Objects.requireNonNull(verifier);
    }

    @Override
    public Method method() {
      return Method.NONE;
    }

    @Override
    public void close() {}

    /** What the file comes to, once all its rows have been listed. */
    Comparison.Searched result(long missed, Optional<Comparison.Losses> losses) {
      return new Comparison.Searched(
          file, count, missed, falseCount, falseRows, repeatedCount, repeated, losses);
    }
  }
}
