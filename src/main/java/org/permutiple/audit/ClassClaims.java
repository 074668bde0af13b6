package org.permutiple.audit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.solve.sieve.Members;

/** Tests what an entry says of a whole class: its size, or the kind of reason that it is empty. */
public final class ClassClaims {
  /** The members of a class each repeat its size, so the last true claim is kept. */
  private List<Object> lastTrue = List.of();

  /**
   * Tests what is said of a class, and says whether it could.
   *
   * @param leadingZeros whether a member may start with 0
   * @param restricted whether side conditions have left out some members
   * @param reason the kind of reason that it is empty, or an empty text
   */
  public boolean check(
      ConjugacyClass subject,
      boolean leadingZeros,
      boolean restricted,
      BigInteger size,
      String reason) {
    List<Object> claim = List.of(subject, leadingZeros, restricted, size, reason);
    if (claim.equals(lastTrue)) {
      return true;
    }
    Optional<String> obstacle = Obstacles.of(subject, leadingZeros).map(Reason::kind);
    if (obstacle.isPresent()) {
      Falsehood.unless(size.signum() == 0, "the class is empty (" + obstacle.get() + ")");
      Falsehood.unless(
          reason.isEmpty() || reason.equals(obstacle.get()),
          "the class is empty, but the reason is " + obstacle.get());
      return true;
    }
    Falsehood.unless(
        reason.isEmpty() || (restricted && reason.equals(new Reason.Exhausted().kind())),
        "the class is not empty");
    if (!restricted) {
      BigInteger own = Members.size(ColumnBag.of(subject).orElseThrow(), leadingZeros, () -> {});
      Falsehood.unless(own.equals(size), "the size of the class is " + own);
      lastTrue = claim;
    }
    return !restricted;
  }
}
