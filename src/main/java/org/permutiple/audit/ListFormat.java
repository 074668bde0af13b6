package org.permutiple.audit;

import java.util.EnumSet;
import java.util.Locale;
import org.permutiple.math.BadInputException;

/** What a list can be taken for. */
public enum ListFormat {
  /** Equations or lone numbers. */
  LINES,
  /** An OEIS b-file whose index only counts. */
  BFILE,
  BFILE_BY_BASE,
  BFILE_BY_MULTIPLIER,
  /** CSV with named columns. */
  CSV,
  /** JSON or JSON Lines. */
  JSON,
  /** Lines that hold a product and its multiplicand. */
  PAIRS,
  /** Lines that hold the multiplier too. */
  TRIPLES,
  /** A table whose columns the user has named. */
  COLUMNS;

  /** The format that {@code --input} names. */
  public static ListFormat named(String name) {
    return EnumSet.range(LINES, JSON).stream()
        .filter(format -> format.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--input must be lines, bfile, bfile-by-base, bfile-by-multiplier, csv or"
                        + " json"));
  }

  /** Whether it has an index and a number on each line. */
  public boolean isBFile() {
    return this == BFILE || hasLeastTerms();
  }

  /** Whether its index is a base or a multiplier, and its term the least example there. */
  public boolean hasLeastTerms() {
    return this == BFILE_BY_BASE || this == BFILE_BY_MULTIPLIER;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
