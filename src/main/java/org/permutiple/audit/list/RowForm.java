package org.permutiple.audit.list;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Claim;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/**
 * How a list writes its rows: a line that has been understood, with a mark in the place of each
 * part of its row. From {@code 8712 = 4 * 2178} it is "(product) = (multiplier) * (multiplicand)";
 * a row of CSV or of JSON has one just as well. A later line that differs only at the marks needs
 * no understanding.
 */
final class RowForm {
  private static final int LONGEST = 500;

  // The parts of a row. Each is an index of the arrays, and the character that marks it.
  private static final char CARRIES = 0;
  private static final char PRODUCT = 1;
  private static final char MULTIPLICAND = 2;
  private static final char MULTIPLIER = 3;

  /** What claims nothing of a row: signs, and the names of its parts. A remark has other words. */
  private static final String IDLE =
      "[^\\p{L}\\p{N}#%]|x|base|multiplier|product|multiplicand|carries";

  private final int base;
  private String marked;

  /**
   * What stands between the digits of each part, which are then decimal; else each is a character.
   */
  private final String[] gaps = {"", "", "", ""};

  /** The digits of each part in the last line, units first. */
  private final int[][] parts = new int[gaps.length][0];

  private final int[] scanned = new int[LONGEST];

  private RowForm(String line, int base) {
    this.base = base;
    marked = line;
  }

  /** The form of a line that states a row, and nothing else but its base. */
  static @Nullable RowForm of(String line, Equation row) {
    if (row.length() > LONGEST || !row.multiplier().isDigitOf(row.base())) {
      return null;
    }
    RowForm form = new RowForm(line, row.base());
    for (String gap : List.of(", ", ",", " ", "")) {
      form.mark(CARRIES, gap, row.carries());
      form.mark(PRODUCT, gap, row.product().digits());
      form.mark(MULTIPLICAND, gap, row.multiplicand().digits());
    }
    // The multiplier is one decimal digit, so its gap is one that no line has.
    form.mark(MULTIPLIER, "\n", List.of(row.multiplier().numerator()));
    boolean isAll = form.marked.matches("(?:" + IDLE + "|" + row.base() + "(?!\\d))*+");
    Claim claim = Claim.of(row.product(), row.multiplier(), row.multiplicand());
    return isAll && claim.equals(form.read(line)) ? form : null;
  }

  /** Marks a part that is still to be found, if it stands just once in what is left of the line. */
  private void mark(char part, String gap, List<? extends Number> digits) {
    List<String> spelt =
        digits.stream()
            .map(
                digit ->
                    Integer.toString(digit.intValue(), gap.isEmpty() ? Character.MAX_RADIX : 10))
            .toList();
    Matcher place =
        Pattern.compile(
                "(?i)(?<![0-9A-Z])" + Pattern.quote(String.join(gap, spelt)) + "(?![0-9A-Z])")
            .matcher(marked);
    if (marked.indexOf(part) < 0 && place.results().count() == 1) {
      marked = place.replaceFirst(String.valueOf(part));
      gaps[part] = gap;
    }
  }

  /** The claim of a line that has this form and no wrong carry. */
  @Nullable Claim read(String line) {
    int at = 0;
    for (int i = 0; i < marked.length() && at >= 0; i++) {
      char due = marked.charAt(i);
      if (due <= MULTIPLIER) {
        at = scan(line, at, due);
      } else {
        at = isAt(line, at, due) ? at + 1 : -1;
      }
    }
    int n = parts[MULTIPLIER].length == 1 ? parts[MULTIPLIER][0] : 0;
    if (at != line.length()
        || n < 2
        || parts[PRODUCT].length == 0
        || parts[MULTIPLICAND].length == 0
        || (parts[CARRIES].length > 0 && !areCarries(parts[CARRIES], n, parts[MULTIPLICAND]))) {
      return null;
    }
    return Claim.of(
        Numeral.fromPositions(base, parts[PRODUCT]),
        Ratio.of(n),
        Numeral.fromPositions(base, parts[MULTIPLICAND]));
  }

  /** Reads the digits of a part, and returns where they end; −1 if there is no such number. */
  private int scan(String line, int from, char part) {
    String gap = gaps[part];
    int at = from;
    int count = 0;
    if (gap.isEmpty()) {
      int radix = Math.min(base, Character.MAX_RADIX);
      for (int value; count < LONGEST && (value = digit(line, at, radix)) >= 0; at++) {
        scanned[count++] = value;
      }
    } else {
      do {
        at += count == 0 ? 0 : gap.length();
        int value = digit(line, at++, 10);
        for (int next; value > 0 && value < base && (next = digit(line, at, 10)) >= 0; at++) {
          value = 10 * value + next;
        }
        if (value < 0 || value >= base) {
          return -1;
        }
        scanned[count++] = value;
      } while (count < LONGEST
          && isAt(line, at, gap.charAt(0))
          && (gap.length() == 1 || isAt(line, at + 1, gap.charAt(1))));
    }
    int[] positions = parts[part].length == count ? parts[part] : new int[count];
    for (int j = 0; j < count; j++) {
      positions[j] = scanned[count - 1 - j];
    }
    parts[part] = positions;
    return count > 0 ? at : -1;
  }

  private static boolean isAt(String line, int at, char due) {
    return at < line.length() && line.charAt(at) == due;
  }

  private static int digit(String line, int at, int radix) {
    return at < line.length() && line.charAt(at) < 128
        ? Character.digit(line.charAt(at), radix)
        : -1;
  }

  /** Whether c[0] = 0, and c[j+1] is the whole part of (n·q[j] + c[j]) / b. */
  private boolean areCarries(int[] c, int n, int[] q) {
    boolean holds = c.length == q.length && c[0] == 0;
    for (int j = 0; holds && j + 1 < c.length; j++) {
      int p = n * q[j] + c[j] - base * c[j + 1];
      holds = p >= 0 && p < base;
    }
    return holds;
  }
}
