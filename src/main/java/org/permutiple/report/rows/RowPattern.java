package org.permutiple.report.rows;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.math.Renaming;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Output;
import org.permutiple.support.notation.English;

/**
 * What the rows of one base and multiplier have in common: fixed texts, with blanks between them.
 * In CSV, {@code 10,4,□,□,□} has blanks for the product, the multiplicand and the carries. A row is
 * written by filling those from its digits, straight into the output's buffer and with no new
 * object. The bytes are those that the general writers give for the same values.
 */
public final class RowPattern {
  private static final byte[] LETTERS = utf8("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  private static final byte[] DECIMAL_MARK = utf8("_10");
  private static final byte[] IDENTITY = utf8("id");

  /** The most bytes that a position takes in a blank: an int, and a sign on each side. */
  private static final int POSITION_BYTES = 12;

  /** With more positions, a cycle of CSV could look like a number with thousands. */
  private static final int LONGEST_PLAIN_CYCLE = 100;

  private final RowStyle style;
  private final int base;
  private final long multiplier;

  /** Whether a digit is one character, and not a number between commas. */
  private final boolean lettered;

  /** There is a text before each blank, and one after the last. */
  private final byte[][] texts;

  /** Each is its letter in the style's template. */
  private final char[] blanks;

  private final int textBytes;
  private final @Nullable Renaming renaming;
  private final int[] pi;
  private final int[] tau;

  private RowPattern(
      RowStyle style, int base, Ratio n, @Nullable ConjugacyClass named, String end) {
    this.style = style;
    this.base = base;
    multiplier = n.numerator().longValue();
    lettered = style != RowStyle.JSON && base <= Numeral.LARGEST_LETTER_BASE;
    renaming = named == null ? null : new Renaming(named);
    pi = new int[named == null ? 0 : named.reference().length()];
    tau = new int[pi.length];
    List<byte[]> fixed = new ArrayList<>();
    StringBuilder open = new StringBuilder();
    StringBuilder text = new StringBuilder();
    for (char c : (named == null ? style.ofRow : style.ofMember).toCharArray()) {
      switch (c) {
        case 'B' -> text.append(base);
        case 'N' -> text.append(n);
        case 'P', 'Q', 'C', 'π', 'τ' -> {
          boolean isNumeral = c == 'P' || c == 'Q';
          fixed.add(utf8(text + (isNumeral ? beforeDigits() : "")));
          open.append(c);
          text = new StringBuilder(isNumeral ? afterDigits() : "");
        }
        default -> text.append(c);
      }
    }
    fixed.add(utf8(text + end));
    texts = fixed.toArray(new byte[0][]);
    blanks = open.toString().toCharArray();
    textBytes = fixed.stream().mapToInt(one -> one.length).sum();
  }

  /**
   * The pattern of a list's rows, each with some text at its end. Only a plain row may have a
   * multiplier that is no int.
   */
  static RowPattern of(RowStyle style, int base, Ratio n, String end) {
    return new RowPattern(style, base, n, null, end);
  }

  /** The pattern of a class's members, which have π and τ too unless they are plain. */
  public static RowPattern of(RowStyle style, ConjugacyClass named, String end) {
    ConjugacyClass renamed = style == RowStyle.PLAIN ? null : named;
    return new RowPattern(style, named.base(), Ratio.of(named.multiplier()), renamed, end);
  }

  private String beforeDigits() {
    return switch (style) {
      case PLAIN, TABLE -> lettered ? "" : "(";
      case CSV -> lettered ? "" : "\"(";
      case JSON -> "[";
    };
  }

  private String afterDigits() {
    String mark = lettered ? (base == 10 ? "" : "_" + base) : ")_{" + base + "}";
    return switch (style) {
      case PLAIN -> mark;
      case TABLE -> (lettered ? "" : ")") + (base == 10 ? "" : English.subscript(base));
      case CSV -> lettered ? mark : mark + '"';
      case JSON -> "]";
    };
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The bytes of a row after its last blank. */
  int lastBytes() {
    return texts[blanks.length].length;
  }

  /** Writes a verified row, whose digits are given from the units up. */
  public void write(Output out, int[] product, int[] multiplicand) {
    if (renaming != null) {
      renaming.fill(product, multiplicand, pi, tau);
    }
    out.reserve(textBytes + blanks.length * POSITION_BYTES * product.length);
    byte[] bytes = out.buffer;
    int at = out.size;
    for (int i = 0; i < blanks.length; i++) {
      at = text(bytes, at, texts[i]);
      char blank = blanks[i];
      at =
          switch (blank) {
            case 'P', 'Q' -> digits(bytes, at, blank == 'P' ? product : multiplicand);
            case 'C' -> carries(bytes, at, product, multiplicand);
            default -> permutation(bytes, at, blank == 'π' ? pi : tau);
          };
    }
    out.size = text(bytes, at, texts[blanks.length]);
  }

  /** This method and those below write into an array, and return where they end. */
  private static int text(byte[] bytes, int at, byte[] text) {
    System.arraycopy(text, 0, bytes, at, text.length);
    return at + text.length;
  }

  private int digits(byte[] bytes, int start, int[] digits) {
    int at = start;
    if (!lettered) {
      for (int j = digits.length - 1; j >= 0; j--) {
        at = Decimal.write(bytes, at, digits[j]);
        bytes[at++] = ',';
      }
      return at - 1;
    }
    for (int j = digits.length - 1; j >= 0; j--) {
      bytes[at++] = LETTERS[digits[j]];
    }
    return style == RowStyle.CSV
            && base == 10
            && Csv.isFragile(digits.length, digits[digits.length - 1])
        ? text(bytes, at, DECIMAL_MARK)
        : at;
  }

  /** Theorem 1 gives each carry from the one above it. */
  private int carries(byte[] bytes, int start, int[] product, int[] multiplicand) {
    byte between = (byte) (style == RowStyle.CSV ? ' ' : ',');
    int at = start;
    long carry = 0;
    for (int j = product.length - 1; j >= 0; j--) {
      carry = base * carry + product[j] - multiplier * multiplicand[j];
      at = Decimal.write(bytes, at, carry);
      bytes[at++] = between;
    }
    return at - 1;
  }

  private int permutation(byte[] bytes, int start, int[] images) {
    int at = start;
    if (style == RowStyle.JSON) {
      for (int image : images) {
        at = Decimal.write(bytes, at, image);
        bytes[at++] = ',';
      }
      return at - 1;
    }
    if (style == RowStyle.CSV && images.length > LONGEST_PLAIN_CYCLE) {
      return text(bytes, at, utf8(Csv.row(List.of(Permutation.of(images)))));
    }
    int quote = style == RowStyle.CSV ? 1 : 0;
    at = cycles(bytes, start + quote, images);
    if (at == start + quote) {
      return text(bytes, start, IDENTITY);
    }
    if (quote > 0) {
      bytes[start] = '"';
      bytes[at++] = '"';
    }
    return at;
  }

  /** The cycles that move something. Each position that is written is made a fixed point. */
  private static int cycles(byte[] bytes, int start, int[] images) {
    int at = start;
    for (int least = 0; least < images.length; least++) {
      if (images[least] != least) {
        bytes[at++] = '(';
        int j = least;
        do {
          at = Decimal.write(bytes, at, j);
          bytes[at++] = ',';
          int next = images[j];
          images[j] = j;
          j = next;
        } while (j != least);
        bytes[at - 1] = ')';
      }
    }
    return at;
  }
}
