package org.permutiple.audit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.solve.sieve.Members;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Text;

/** Tests what an entry says of a whole class: its size, or the kind of reason that it is empty. */
public final class ClassClaims {
  /** The members of a class each repeat its size, so the last one is kept. */
  private @Nullable List<Object> lastClass;

  private BigInteger lastSize = BigInteger.ZERO;

  /**
   * What is said of a class.
   *
   * @param subject the class
   * @param leadingZeros whether a member may start with 0
   * @param restricted whether side conditions have left out some members
   * @param size how many members it is said to have
   * @param reason the kind of reason that it is empty, or an empty text
   */
  public record Stated(
      ConjugacyClass subject,
      boolean leadingZeros,
      boolean restricted,
      BigInteger size,
      String reason) {}

  /** Tests it. */
  public Checked check(Stated stated) {
    List<Object> key = List.of(stated.subject, stated.leadingZeros);
    if (!stated.restricted
        && stated.reason.isEmpty()
        && key.equals(lastClass)
        && stated.size.equals(lastSize)) {
      return Checked.TRUE;
    }
    Optional<String> obstacle = Obstacles.of(stated.subject, stated.leadingZeros).map(Reason::kind);
    if (obstacle.isPresent()) {
      Falsehood.unless(stated.size.signum() == 0, "the class is empty (" + obstacle.get() + ")");
      Falsehood.unless(
          stated.reason.isEmpty() || stated.reason.equals(obstacle.get()),
          "the class is empty, but the reason is " + obstacle.get());
      return Checked.TRUE;
    }
    Falsehood.unless(
        stated.reason.isEmpty()
            || (stated.restricted && stated.reason.equals(new Reason.Exhausted().kind())),
        "the class is not empty");
    if (stated.restricted) {
      return Checked.not("side conditions restrict the class");
    }
    lastSize =
        Members.size(ColumnBag.of(stated.subject).orElseThrow(), stated.leadingZeros, () -> {});
    lastClass = key;
    Falsehood.unless(lastSize.equals(stated.size), "the size of the class is " + lastSize);
    return Checked.TRUE;
  }

  /** A size, which may be far beyond a machine word. */
  public static BigInteger size(String text) {
    Numerals.refuseMangled(text);
    Limits.require("the length of a count", text.length(), 5L * Limits.DIGITS);
    if (!Text.isDecimal(text)) {
      throw new BadInputException(Text.quoted(text) + " is not a count");
    }
    return new BigInteger(text);
  }
}
