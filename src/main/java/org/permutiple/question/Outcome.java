package org.permutiple.question;

import java.math.BigInteger;
import org.permutiple.math.Reason;

/** What came of one case. Each verb has its own outcomes, and any of them may be stopped. */
public sealed interface Outcome {

  /**
   * An example.
   *
   * @param solution the verified example
   */
  record Found(Solution solution) implements Outcome {}

  /**
   * There is no example.
   *
   * @param reason why not
   */
  record None(Reason reason) implements Outcome {}

  /**
   * The exact count.
   *
   * @param count the number of rows
   */
  record Counted(BigInteger count) implements Outcome {}

  /**
   * What an incomplete engine found; the true count may be larger.
   *
   * @param count the number of rows it found
   */
  record AtLeast(BigInteger count) implements Outcome {}

  /**
   * The classes, counted by size and by the shape of β.
   *
   * @param summary the tallies
   */
  record Summarized(Summary summary) implements Outcome {}

  /**
   * The search was cut short, and the answer is not known.
   *
   * @param cause what stopped it, and how far it looked
   */
  record Stopped(String cause) implements Outcome {}
}
