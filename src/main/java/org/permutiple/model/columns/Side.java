package org.permutiple.model.columns;

import java.util.Locale;

/**
 * The numeral that a question is about: its <em>subject</em>. The other one is its
 * <em>partner</em>.
 */
public enum Side {
  MULTIPLICAND,
  PRODUCT;

  /** The subject, of the two. */
  public <T> T subject(T product, T multiplicand) {
    return this == PRODUCT ? product : multiplicand;
  }

  /** The partner, of the two. */
  public <T> T partner(T product, T multiplicand) {
    return subject(multiplicand, product);
  }

  /** Its name in the options and in reports. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
