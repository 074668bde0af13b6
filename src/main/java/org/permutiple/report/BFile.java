package org.permutiple.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.permutiple.columns.Side;
import org.permutiple.math.Numeral;
import org.permutiple.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.report.page.Output;

/** The OEIS form of a sequence: ASCII lines {@code index value}, whose indexes count up by one. */
public final class BFile {
  private static final int MOST_DIGITS = 1_000;

  private final Output out;
  private final Query question;
  private final boolean inBase;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private long last = -1;

  BFile(Output out, Query question, boolean inBase, Consumer<String> warnings) {
    this.out = out;
    this.question = question;
    this.inBase = inBase;
    this.warnings = warnings;
  }

  /**
   * Says how the values are meant, for {@code check} to read, unless they are plain decimal
   * multiplicands.
   */
  public void header() {
    boolean wide = question.anyMultiplier() || !question.multipliers().areWhole();
    if (!question.bases().equals(List.of(10))
        || question.leadingZeros()
        || question.side() == Side.PRODUCT
        || wide) {
      out.line(
          "# permutiple: "
              + question.side()
              + "s in base "
              + (question.bases().size() > 1 ? "index" : question.bases().get(0))
              + "; "
              + Phrases.zeros(question.leadingZeros())
              + "; written in "
              + (inBase ? "that base" : "decimal")
              + (!wide
                  ? ""
                  : "; multipliers "
                      + (question.multipliers().isNamed()
                          ? Phrases.multipliers(question.multipliers().named())
                          : "any")));
    }
  }

  /** Writes a row's subject as a term. */
  public void term(long index, Solution row) {
    Numeral subject = question.side().subject(row.product(), row.multiplicand());
    term(
        index,
        inBase
            ? subject.stripped().toString().replaceFirst("_.*", "")
            : subject.value().toString());
  }

  /** Writes a term. */
  public void term(long index, String value) {
    if (last >= 0 && index != last + 1) {
      warn("the b-file's indexes do not count up by one", ": " + index + " follows " + last);
    }
    if (value.length() > MOST_DIGITS) {
      warn("the b-file has a term of more than " + MOST_DIGITS + " digits", ", at index " + index);
    }
    if (inBase && !value.chars().allMatch(Character::isDigit)) {
      warn("the b-file has a term with letters", ", at index " + index);
    }
    last = index;
    out.line(index + " " + value);
  }

  /** Writes why an index has no term. */
  public void comment(long index, String words) {
    out.line("# " + index + " " + Phrases.ascii(words));
  }

  private void warn(String fault, String where) {
    if (warned.add(fault)) {
      warnings.accept(fault + where + "; the OEIS does not take that");
    }
  }
}
