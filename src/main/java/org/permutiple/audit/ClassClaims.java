package org.permutiple.audit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.solve.sieve.Members;

/** Tests what an entry says of a whole class: its size, or the kind of reason that it is empty. */
public final class ClassClaims {
  /** The members of a class each repeat its size, so the last one is kept. */
  private @Nullable List<Object> lastClass;

  private BigInteger lastSize = BigInteger.ZERO;

  /**
   * Tests what is said of a class.
   *
   * @param leadingZeros whether a member may start with 0
   * @param restricted whether side conditions have left out some members
   * @param reason the kind of reason that it is empty, or an empty text
   */
  public Checked check(
      ConjugacyClass subject,
      boolean leadingZeros,
      boolean restricted,
      BigInteger size,
      String reason) {
    List<Object> key = List.of(subject, leadingZeros);
    if (!restricted && reason.isEmpty() && key.equals(lastClass) && size.equals(lastSize)) {
      return Checked.TRUE;
    }
    Optional<String> obstacle = Obstacles.of(subject, leadingZeros).map(Reason::kind);
    if (obstacle.isPresent()) {
      Falsehood.unless(size.signum() == 0, "the class is empty (" + obstacle.get() + ")");
      Falsehood.unless(
          reason.isEmpty() || reason.equals(obstacle.get()),
          "the class is empty, but the reason is " + obstacle.get());
      return Checked.TRUE;
    }
    Falsehood.unless(
        reason.isEmpty() || (restricted && reason.equals(new Reason.Exhausted().kind())),
        "the class is not empty");
    if (restricted) {
      return Checked.not("side conditions restrict the class");
    }
    lastSize = Members.size(ColumnBag.of(subject).orElseThrow(), leadingZeros, () -> {});
    lastClass = key;
    Falsehood.unless(lastSize.equals(size), "the size of the class is " + lastSize);
    return Checked.TRUE;
  }
}
