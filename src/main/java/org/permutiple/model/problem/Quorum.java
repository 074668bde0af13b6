package org.permutiple.model.problem;

import java.io.Serializable;

/**
 * How many of the multipliers a numeral must work for.
 *
 * @param kind the rule
 * @param count K, for the rules that have one
 */
public record Quorum(Kind kind, int count) implements Serializable {
  /** Each equation is a row of its own. */
  public static final Quorum EACH = new Quorum(Kind.EACH, 0);

  /** The rules. */
  public enum Kind {
    EACH,
    TOGETHER,
    AT_LEAST,
    EXACTLY
  }

  /** Whether one row holds all the multipliers that work for a numeral. */
  public boolean isJoint() {
    return kind != Kind.EACH;
  }

  /** The fewest of so many multipliers that must work. */
  public int least(int multipliers) {
    return kind == Kind.EACH ? 1 : kind == Kind.TOGETHER ? multipliers : count;
  }

  /** The most that may work. */
  public int most() {
    return kind == Kind.EXACTLY ? count : Integer.MAX_VALUE;
  }

  /** How many rows a numeral gives, for which so many of every whole multiplier work. */
  public int rows(int working) {
    return !isJoint() ? working : working >= count && working <= most() ? 1 : 0;
  }

  /** The rule as it is typed; empty for {@link #EACH}. */
  public String option() {
    return switch (kind) {
      case EACH -> "";
      case TOGETHER -> "--together";
      case AT_LEAST -> "--at-least " + count;
      case EXACTLY -> "--exactly " + count;
    };
  }
}
