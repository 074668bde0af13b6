package org.permutiple.audit;

import java.util.List;
import java.util.Optional;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;

/**
 * A true entry of a list, for whatever looks at the list as a whole.
 *
 * @param line its line
 * @param entry its number among the entries; one entry may hold several equations
 * @param base its base
 * @param lone the number, if it stands in no equation
 * @param equations the equations that make it true; none where it says that its index has no
 *     example
 * @param named the multipliers that the list names for it, if any
 * @param rules the options of the command, with what the list has said of itself
 * @param format what the list is taken for
 */
public record Listed(
    long line,
    long entry,
    int base,
    Optional<Numeral> lone,
    List<Equation> equations,
    List<Ratio> named,
    ClaimRules rules,
    ListFormat format) {
  /** Those of its equations whose numeral on one side is its lone number; all, if it has none. */
  public List<Equation> withSubjectAt(Side side) {
    return lone.isEmpty()
        ? equations
        : equations.stream()
            .filter(
                row ->
                    side.subject(row.product(), row.multiplicand())
                        .equals(lone.get().padded(row.length())))
            .toList();
  }
}
