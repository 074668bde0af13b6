package org.permutiple.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.report.page.Output;
import org.permutiple.report.rows.Decimal;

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
    term(index, question.side().subject(row.product(), row.multiplicand()));
  }

  /** Writes a numeral as a term. */
  public void term(long index, Numeral subject) {
    term(
        index,
        inBase
            ? subject.stripped().toString().replaceFirst("_.*", "")
            : subject.value().toString());
  }

  /** Whether its terms are decimal values. */
  public boolean isDecimal() {
    return !inBase;
  }

  /** Writes a verified subject's decimal value on a line, for {@link #terms}. */
  public static void value(Output out, Verifier row) {
    int[] digits = row.subject();
    int base = row.base();
    if (digits.length * (Integer.SIZE - Integer.numberOfLeadingZeros(base - 1)) < Long.SIZE
        || (base <= 10 && digits.length < Decimal.LONGEST)) {
      long value = 0;
      for (int j = digits.length - 1; j >= 0; j--) {
        value = value * base + digits[j];
      }
      out.reserve(Decimal.LONGEST + 1);
      out.size = Decimal.write(out.buffer, out.size, value);
      out.buffer[out.size++] = '\n';
    } else {
      out.print(Numeral.fromPositions(base, digits).value() + "\n");
    }
  }

  /**
   * Writes whole lines of decimal values as the next terms of a list. Threads can spell values at
   * once, but not number them.
   */
  public void terms(byte[] lines, int length) {
    last = Math.max(last, 0);
    for (int start = 0, end = 0; start < length; start = ++end) {
      while (lines[end] != '\n') {
        end++;
      }
      warnIfLong(++last, end - start);
      out.reserve(Decimal.LONGEST + 2 + end - start);
      out.size = Decimal.write(out.buffer, out.size, last);
      out.buffer[out.size++] = ' ';
      out.write(lines, start, end + 1 - start);
    }
    out.flush();
  }

  private void warnIfLong(long index, int digits) {
    if (digits > MOST_DIGITS) {
      warn("the b-file has a term of more than " + MOST_DIGITS + " digits", ", at index " + index);
    }
  }

  /** Writes a term. */
  public void term(long index, String value) {
    if (last >= 0 && index != last + 1) {
      warn("the b-file's indexes do not count up by one", ": " + index + " follows " + last);
    }
    warnIfLong(index, value.length());
    if (inBase && value.chars().anyMatch(Character::isLetter)) {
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
