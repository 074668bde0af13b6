package org.permutiple.question;

import java.io.Serializable;

/**
 * How many of the multipliers a multiplicand must work for.
 *
 * @param kind the rule
 * @param count K, for the rules that have one
 */
public record Quorum(Kind kind, int count) implements Serializable {
  /** Each multiplier is a question of its own. */
  public static final Quorum EACH = new Quorum(Kind.EACH, 0);

  /** The rules. */
  public enum Kind {
    EACH,
    TOGETHER,
    AT_LEAST,
    EXACTLY
  }

  /** Whether one multiplicand is tried with several multipliers. */
  public boolean isJoint() {
    return kind != Kind.EACH;
  }

  /** The fewest of so many multipliers that must work. */
  public int least(int multipliers) {
    return kind == Kind.EACH || kind == Kind.TOGETHER ? multipliers : count;
  }

  /** The most of so many multipliers that may work. */
  public int most(int multipliers) {
    return kind == Kind.EXACTLY ? count : multipliers;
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
