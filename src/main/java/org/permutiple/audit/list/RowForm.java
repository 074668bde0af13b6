package org.permutiple.audit.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Claim;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.English;

/**
 * How a list writes its rows: the text between a row's numbers, and what each number is. From
 * {@code 8712 = 4 * 2178} it is product, " = ", multiplier, " * ", multiplicand; a row of CSV or of
 * JSON has one just as well. It is decided from a line that has been understood, and a later line
 * with the same text between its numbers needs no deciding.
 */
final class RowForm {
  private static final int LONGEST = 500;

  /** What claims nothing of a row: signs, and the names of its parts. A remark has other words. */
  private static final String IDLE =
      "[^\\p{L}\\p{N}#%]|x|base|multiplier|product|multiplicand|carries";

  private enum Part {
    CARRIES,
    PRODUCT,
    MULTIPLICAND,
    MULTIPLIER
  }

  /**
   * A number, and where it stood in the line that gave the form.
   *
   * @param gap what stands between its digits, which are then decimal; else each is one character
   */
  private record Slot(Part part, String gap, int start, int end) {}

  private final int base;
  private final Slot[] slots;

  /** The text before each slot, and after the last. */
  private final String[] texts;

  private final int[] digits = new int[LONGEST];
  private int count;

  /** For each slot, the array of its last line, as most lines are as long as the one before. */
  private final int[][] arrays;

  private RowForm(String line, int base, List<Slot> found) {
    this.base = base;
    slots = found.stream().sorted(Comparator.comparingInt(Slot::start)).toArray(Slot[]::new);
    arrays = new int[slots.length][0];
    texts = new String[slots.length + 1];
    Arrays.setAll(
        texts,
        i ->
            line.substring(
                i == 0 ? 0 : slots[i - 1].end, i < slots.length ? slots[i].start : line.length()));
  }

  /** The form of a line that states a row, and nothing else but its base. */
  static @Nullable RowForm of(String line, Equation row) {
    if (row.length() > LONGEST || !row.multiplier().isDigitOf(row.base())) {
      return null;
    }
    StringBuilder rest = new StringBuilder(line);
    List<Slot> found = new ArrayList<>();
    for (String gap : List.of(", ", ",", " ", "")) {
      cut(rest, Part.CARRIES, gap, row.carries(), found);
      cut(rest, Part.PRODUCT, gap, row.product().digits(), found);
      cut(rest, Part.MULTIPLICAND, gap, row.multiplicand().digits(), found);
    }
    cut(rest, Part.MULTIPLIER, ",", List.of(row.multiplier().numerator()), found);
    RowForm form = new RowForm(line, row.base(), found);
    boolean isAll = rest.toString().matches("(?:" + IDLE + "|" + row.base() + "(?!\\d))*+");
    return isAll
            && Claim.of(row.product(), row.multiplier(), row.multiplicand()).equals(form.read(line))
        ? form
        : null;
  }

  /** Blanks a part that is still to be found, if it stands just once in what is left of a line. */
  private static void cut(
      StringBuilder rest, Part part, String gap, List<? extends Number> items, List<Slot> found) {
    List<?> spelt =
        gap.isEmpty()
            ? items.stream()
                .map(digit -> Character.forDigit(digit.intValue(), Character.MAX_RADIX))
                .toList()
            : items;
    Matcher place =
        Pattern.compile(
                "(?i)(?<![0-9A-Z])" + Pattern.quote(English.joined(spelt, gap)) + "(?![0-9A-Z])")
            .matcher(rest);
    if (found.stream().noneMatch(slot -> slot.part == part)
        && place.results().count() == 1
        && place.find(0)) {
      found.add(new Slot(part, gap, place.start(), place.end()));
      rest.replace(place.start(), place.end(), "?".repeat(place.end() - place.start()));
    }
  }

  /** The claim of a line that has this form and no wrong carry. */
  @Nullable Claim read(String line) {
    int[] product = null;
    int[] multiplicand = null;
    int[] carries = null;
    int n = 0;
    int at = 0;
    for (int i = 0; i < slots.length; i++) {
      Slot slot = slots[i];
      at = line.startsWith(texts[i], at) ? scan(line, at + texts[i].length(), slot) : -1;
      if (at < 0) {
        return null;
      }
      switch (slot.part) {
        case PRODUCT -> product = positions(i);
        case MULTIPLICAND -> multiplicand = positions(i);
        case CARRIES -> carries = positions(i);
        case MULTIPLIER -> n = digits[0];
      }
    }
    String last = texts[slots.length];
    if (product == null
        || multiplicand == null
        || n < 2
        || at + last.length() != line.length()
        || !line.endsWith(last)
        || (carries != null && !areCarries(carries, n, multiplicand))) {
      return null;
    }
    return Claim.of(
        Numeral.fromPositions(base, product),
        Ratio.of(n),
        Numeral.fromPositions(base, multiplicand));
  }

  /** Reads the digits of a slot, and returns where they end; −1 if there is no such number. */
  private int scan(String line, int from, Slot slot) {
    int at = from;
    count = 0;
    if (slot.gap.isEmpty()) {
      for (int digit;
          count < LONGEST && (digit = digit(line, at, Math.min(base, Character.MAX_RADIX))) >= 0;
          at++) {
        digits[count++] = digit;
      }
      return count > 0 ? at : -1;
    }
    for (int most = slot.part == Part.MULTIPLIER ? 1 : LONGEST; ; at += slot.gap.length()) {
      int value = digit(line, at++, 10);
      for (int digit; value > 0 && value < base && (digit = digit(line, at, 10)) >= 0; at++) {
        value = 10 * value + digit;
      }
      if (value < 0 || value >= base) {
        return -1;
      }
      digits[count++] = value;
      if (count == most || !line.startsWith(slot.gap, at)) {
        return at;
      }
    }
  }

  private static int digit(String line, int at, int radix) {
    return at < line.length() && line.charAt(at) < 128
        ? Character.digit(line.charAt(at), radix)
        : -1;
  }

  /** The digits last scanned, units first. */
  private int[] positions(int slot) {
    if (arrays[slot].length != count) {
      arrays[slot] = new int[count];
    }
    int[] positions = arrays[slot];
    for (int j = 0; j < count; j++) {
      positions[j] = digits[count - 1 - j];
    }
    return positions;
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
