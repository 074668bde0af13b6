package org.permutiple.model.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Frame;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;

/** Warnings that a question is probably not the one that was meant. They change no answer. */
public final class Remarks {
  private Remarks() {}

  /** Those of a question, as sentences. */
  public static List<String> on(Query query) {
    List<String> remarks = new ArrayList<>();
    digitsForLength(query).ifPresent(remarks::add);
    barredZero(query).ifPresent(remarks::add);
    remarks.addAll(trivialMultipliers(query));
    QueryCase first = query.first();
    if (!query.conditions().isEmpty() && first.tried().isNamed()) {
      // What fails at the greatest length usually fails at all.
      int length =
          query.lengths().isEmpty()
              ? first.longest().orElse(Limits.DEFAULT_MAX_LENGTH)
              : Collections.max(query.lengths());
      Frame frame = new Frame(first.base(), length, query.side(), query.leadingZeros());
      query
          .conditions()
          .forEach(
              condition ->
                  condition.remark(frame, first.multipliers().get(0)).ifPresent(remarks::add));
    }
    return remarks;
  }

  /**
   * No decimal numeral of one or two digits is a permutiple under a whole multiplier, and none of
   * one digit in any base.
   */
  private static Optional<String> digitsForLength(Query query) {
    String typed = query.digits().stream().map(String::valueOf).collect(Collectors.joining());
    boolean hopeless =
        query.digits().size() == 1
            || (query.digits().size() == 2
                && query.bases().equals(List.of(10))
                && query.multipliers().areWhole()
                && !query.anyMultiplier());
    return hopeless && !typed.startsWith("0")
        ? Optional.of(
            "--digits "
                + typed
                + " asks for numerals made of just these digits. For numerals of "
                + typed
                + " digits, did you mean --length "
                + typed
                + "?")
        : Optional.empty();
  }

  /** A pattern that starts with 0 matches nothing where the subject may not. */
  private static Optional<String> barredZero(Query query) {
    if (query.conditions().fixedDigits(true).indexOf(0) != 0) {
      return Optional.empty();
    }
    String start = "The pattern starts with 0, but ";
    return query.side() == Side.PRODUCT
        ? Optional.of(start + "under --by product the product never does.")
        : Optional.of(start + "leading zeros are barred; did you mean to add --leading-zeros?")
            .filter(unused -> !query.leadingZeros());
  }

  /** A word on 0 and on 1, where the unknown multiplier of a puzzle could be one of them. */
  private static List<String> trivialMultipliers(Query query) {
    PuzzleText puzzle = query.puzzle().orElse(null);
    if (puzzle == null || query.multipliers().isNamed()) {
      return List.of();
    }
    List<String> remarks = new ArrayList<>();
    int base = Collections.max(query.bases());
    for (int multiplier = 0; multiplier <= 1; multiplier++) {
      BigInteger ways = TrivialMultipliers.solutions(query, base, multiplier);
      if (ways.signum() > 0) {
        remarks.add(
            "The multiplier "
                + puzzle.factor()
                + " runs from 2. With "
                + puzzle.factor()
                + " = "
                + multiplier
                + ", the puzzle "
                + (query.conditions().stream().count() > 1 ? "alone " : "")
                + "would have "
                + ways
                + (ways.equals(BigInteger.ONE) ? " solution" : " solutions")
                + (query.bases().size() > 1 ? " in base " + base : "")
                + ".");
      }
    }
    return remarks;
  }
}
