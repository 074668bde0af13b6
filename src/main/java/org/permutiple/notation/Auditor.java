package org.permutiple.notation;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.question.Limits;
import org.permutiple.question.Members;
import org.permutiple.theory.Claim;
import org.permutiple.theory.Obstacles;
import org.permutiple.theory.Verdict;

/** Decides the entries of a list, whatever its format, and reports each. */
public final class Auditor {
  private final OptionalInt base;
  private final List<Integer> multipliers;
  private final Claim.Zeros zeros;
  private final Consumer<Finding> sink;

  /** An entry that can be read, and is not true. */
  static final class Falsehood extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Falsehood(String cause) {
      super(cause, null, false, false);
    }
  }

  /**
   * Checks entries under the command's options.
   *
   * @param base the base stated, if any
   * @param multipliers the multipliers allowed; empty for all
   */
  public Auditor(
      OptionalInt base, List<Integer> multipliers, Claim.Zeros zeros, Consumer<Finding> sink) {
    this.base = base;
    this.multipliers = multipliers;
    this.zeros = zeros;
    this.sink = sink;
  }

  OptionalInt base() {
    return base;
  }

  /** Runs the check of one entry, which returns why it is left unchecked, or an empty text. */
  void entry(long line, Supplier<String> check) {
    Finding finding;
    try {
      String unchecked = check.get();
      finding =
          new Finding(
              line, unchecked.isEmpty() ? Finding.Kind.TRUE : Finding.Kind.UNCHECKED, unchecked);
    } catch (Falsehood e) {
      finding = new Finding(line, Finding.Kind.FALSE, Objects.requireNonNull(e.getMessage()));
    } catch (BadInputException e) {
      finding = new Finding(line, Finding.Kind.UNREADABLE, Objects.requireNonNull(e.getMessage()));
    }
    sink.accept(finding);
  }

  void unreadable(long line, String cause) {
    sink.accept(new Finding(line, Finding.Kind.UNREADABLE, cause));
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Falsehood(otherwise);
    }
  }

  /** The permutiples of a true claim. */
  List<Permutiple> confirm(Claim claim) {
    return confirm(claim, multipliers);
  }

  List<Permutiple> confirm(Claim claim, List<Integer> allowed) {
    Verdict verdict = claim.verdict(allowed, zeros);
    if (verdict instanceof Verdict.Holds holds) {
      return holds.permutiples();
    }
    throw new Falsehood(Text.quoted(claim.toString()) + " is not a permutiple: " + verdict.why());
  }

  /** A member's τ must arrange its digits, its π place the reference, and πτπ⁻¹ be β. */
  static void member(
      Permutiple member,
      Permutation pi,
      Permutation tau,
      @Nullable Numeral reference,
      @Nullable Permutation beta) {
    require(
        member.product().permuted(tau).equals(member.multiplicand()),
        "τ does not arrange the product into the multiplicand");
    require(
        reference == null || reference.permuted(pi).equals(member.product()),
        "π does not arrange the reference into the product");
    require(beta == null || pi.after(tau).after(pi.inverse()).equals(beta), "πτπ⁻¹ is not β");
  }

  /** Checks a class's size, or the kind of reason that it is empty; returns as an entry does. */
  static String size(
      ConjugacyClass subject,
      boolean leadingZeros,
      boolean restricted,
      BigInteger size,
      String reason) {
    Optional<Reason> obstacle = Obstacles.of(subject, leadingZeros);
    if (obstacle.isPresent()) {
      require(size.signum() == 0, "the class is empty (" + obstacle.get().kind() + ")");
      require(
          reason.isEmpty() || reason.equals(obstacle.get().kind()),
          "the class is empty, but the reason is " + obstacle.get().kind());
      return "";
    }
    require(
        reason.isEmpty() || (restricted && reason.equals("exhausted")), "the class is not empty");
    if (restricted) {
      return "side conditions restrict the class";
    }
    BigInteger members = Members.size(ColumnBag.of(subject).orElseThrow(), leadingZeros, () -> {});
    require(members.equals(size), "the class has " + members + " members");
    return "";
  }

  /** A size or a count, which may be far beyond a machine word. */
  static BigInteger count(String text) {
    Numerals.refuseMangled(text);
    Limits.require("the length of a count", text.length(), 5L * Limits.DIGITS);
    if (!Text.isDecimal(text)) {
      throw new BadInputException(Text.quoted(text) + " is not a count");
    }
    return new BigInteger(text);
  }
}
