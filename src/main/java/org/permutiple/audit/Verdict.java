package org.permutiple.audit;

import java.util.List;
import org.permutiple.math.Equation;
import org.permutiple.support.notation.Text;

/** Whether a {@link Claim} is true, and if not, where it fails. Each case words its own facts. */
public sealed interface Verdict {
  /** Where a false claim fails, in words; empty for a true one. */
  String why();

  /** What it says of a claim, to follow the claim in a sentence. */
  default String predicate() {
    if (this instanceof NotAsked) {
      return "is a permutiple, but not one that was asked for";
    }
    return this instanceof Holds ? "is a permutiple" : "is not a permutiple";
  }

  /** Its equations, or else the falsehood of a claim that was written so. */
  default List<Equation> equationsOf(Object written) {
    if (this instanceof Holds holds) {
      return holds.equations();
    }
    throw new Falsehood(Text.quoted(written.toString()) + " " + predicate() + ": " + why());
  }

  /**
   * It is true.
   *
   * @param equations the equation; or for a lone number its equations, as product first
   */
  record Holds(List<Equation> equations) implements Verdict {
    @Override
    public String why() {
      return "";
    }
  }

  /**
   * The multiplication is wrong.
   *
   * @param position the first wrong column, counted from the units
   * @param digit the multiplicand's digit there
   * @param carry the carry it receives
   * @param expected the product digit these give
   * @param written the product digit claimed
   */
  record WrongColumn(int position, int digit, long carry, int expected, int written)
      implements Verdict {
    @Override
    public String why() {
      return "at position "
          + position
          + " (0 is the units), digit "
          + digit
          + " and carry "
          + carry
          + " give product digit "
          + expected
          + ", but "
          + written
          + " is written";
    }
  }

  /** The multiplication is wrong in a way that no column shows, or no multiplier works. */
  record Wrong(String why) implements Verdict {}

  /**
   * The multiplication is right, but the digits are not the same.
   *
   * @param onlyProduct the digits that the multiplicand lacks
   * @param onlyMultiplicand the digits that the product lacks
   */
  record DigitsDiffer(List<Integer> onlyProduct, List<Integer> onlyMultiplicand)
      implements Verdict {
    @Override
    public String why() {
      return "the product is right, but the digits differ: only the product has "
          + onlyProduct
          + ", and only the multiplicand "
          + onlyMultiplicand;
    }
  }

  /**
   * It is a permutiple, but fails an option of the question.
   *
   * @param why the option that it fails, in words
   */
  record NotAsked(String why) implements Verdict {}
}
