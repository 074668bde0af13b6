package org.permutiple.audit;

import java.util.List;
import org.permutiple.math.Equation;
import org.permutiple.model.columns.Side;

/**
 * A true entry of a list, for whatever looks at the list as a whole.
 *
 * @param line its line
 * @param entry its number among the entries; one entry may hold several equations
 * @param claim what it says
 * @param equations those that make it true; none where it says that its index has no example
 * @param rules the options of the command, with what the list has said of itself
 * @param format what the list is taken for
 */
public record Listed(
    long line,
    long entry,
    Claim claim,
    List<Equation> equations,
    ClaimRules rules,
    ListFormat format) {
  public int base() {
    return claim.number().base();
  }

  /** Those of its equations whose numeral on one side is its lone number; all, if it has none. */
  public List<Equation> withSubjectAt(Side side) {
    return claim.isLone()
        ? equations.stream().filter(row -> claim.standsAt(side, row)).toList()
        : equations;
  }
}
