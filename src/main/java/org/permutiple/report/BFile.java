package org.permutiple.report;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Multipliers;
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
  private boolean inBase;
  private Optional<String> noneAs = Optional.empty();
  private Consumer<String> warnings = warning -> {};
  private final Set<String> warned = new HashSet<>();
  private long last = -1;

  /** The terms that answer a question. */
  public BFile(Output out, Query question) {
    this.out = out;
    this.question = question;
  }

  /** Says how it spells its values, and where to warn of one that the OEIS would not take. */
  public void setStyle(boolean spellsInBase, Optional<String> termForNone, Consumer<String> sink) {
    inBase = spellsInBase;
    noneAs = termForNone;
    warnings = sink;
  }

  /**
   * Says how the terms are meant, for {@code check} to read, unless they are a list of plain
   * decimal multiplicands. The index is what a sweep changes.
   */
  public void header(Optional<String> index) {
    boolean wide = question.anyMultiplier() || !question.multipliers().areWhole();
    boolean byBase = question.bases().size() > 1;
    if (question.bases().equals(List.of(10))
        && !question.leadingZeros()
        && question.side() != Side.PRODUCT
        && !wide
        && index.isEmpty()) {
      return;
    }
    StringJoiner words = new StringJoiner("; ", "# permutiple: ", "");
    words.add(question.side() + "s in base " + (byBase ? "index" : question.bases().get(0)));
    words.add(Phrases.zeros(question.leadingZeros()));
    words.add("written in " + (inBase ? "that base" : "decimal"));
    if (wide) {
      Multipliers asked = question.multipliers();
      words.add("multipliers " + (asked.isNamed() ? Phrases.multipliers(asked.named()) : "any"));
    }
    index.filter(unused -> !byBase).ifPresent(name -> words.add("index " + name));
    out.line(words.toString());
  }

  /** Says that the terms are counts, so that nothing takes them for examples. */
  public void headerOfCounts(Optional<String> index) {
    out.line("# permutiple: counts" + index.map(name -> "; index " + name).orElse(""));
  }

  /** Writes a row's subject as a term. */
  public void term(long index, Solution row) {
    term(index, value(question.side().subject(row.product(), row.multiplicand())));
  }

  /** Writes a term. */
  public void term(long index, String value) {
    if (last >= 0 && index != last + 1) {
      warn("the b-file's indexes do not count up by one", ": " + index + " follows " + last);
    }
    byte[] line = (value + '\n').getBytes(StandardCharsets.US_ASCII);
    last = index;
    write(line, 0, line.length - 1);
  }

  private String value(Numeral subject) {
    return inBase
        ? subject.stripped().toString().replaceFirst("_.*", "")
        : subject.value().toString();
  }

  /** Spells a verified subject's value on a line, for {@link #terms}. Any thread may. */
  void value(Output lines, Verifier row) {
    int[] digits = row.subject();
    int base = row.base();
    boolean fitsLong =
        digits.length * (Integer.SIZE - Integer.numberOfLeadingZeros(base - 1)) < Long.SIZE
            || (base <= 10 && digits.length < Decimal.LONGEST);
    if (fitsLong && !inBase) {
      long value = 0;
      for (int j = digits.length - 1; j >= 0; j--) {
        value = value * base + digits[j];
      }
      lines.reserve(Decimal.LONGEST + 1);
      lines.size = Decimal.write(lines.buffer, lines.size, value);
      lines.buffer[lines.size++] = '\n';
    } else {
      lines.line(value(Numeral.fromPositions(base, digits)));
    }
  }

  /** Numbers whole lines of values as the next terms of a list. */
  void terms(byte[] lines, int length) {
    last = Math.max(last, 0);
    for (int start = 0, end = 0; start < length; start = ++end) {
      while (lines[end] != '\n') {
        end++;
      }
      last++;
      write(lines, start, end - start);
    }
  }

  /** Writes the last index, and a value of so many digits with the end of its line. */
  private void write(byte[] lines, int start, int digits) {
    if (digits > MOST_DIGITS) {
      warn("the b-file has a term of more than " + MOST_DIGITS + " digits", ", at index " + last);
    }
    for (int at = start; inBase && at < start + digits; at++) {
      if (lines[at] > '9') {
        warn("the b-file has a term with letters", ", at index " + last);
      }
    }
    out.reserve(Decimal.LONGEST + 2 + digits);
    out.size = Decimal.write(out.buffer, out.size, last);
    out.buffer[out.size++] = ' ';
    System.arraycopy(lines, start, out.buffer, out.size, digits + 1);
    out.size += digits + 1;
  }

  /** Writes that an index is proved to have no example. */
  public void none(long index, String words) {
    noneAs.ifPresentOrElse(value -> term(index, value), () -> comment(index, words));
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
