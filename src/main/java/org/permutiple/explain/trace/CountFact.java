package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.model.columns.Side;
import org.permutiple.support.notation.English;
import org.permutiple.support.prose.Sentence;

/**
 * One digit occurs in one numeral as often as it is given; or, for open digits, equally often in
 * both.
 */
final class CountFact implements Fact {
  /** More places than these that could hold the digit are not named. */
  private static final int MOST_NAMED = 3;

  private final Unknowns unknowns;
  private final int digit;
  private final Map<String, int[]> numerals = new LinkedHashMap<>();

  private CountFact(Unknowns unknowns, int multiplier, int digit, List<Unknowns.Line> lines) {
    this.unknowns = unknowns;
    this.digit = digit;
    String whose =
        unknowns.problem.isJoint() ? " of × " + unknowns.problem.multipliers().get(multiplier) : "";
    lines.forEach(
        line ->
            numerals.put(
                line == Unknowns.Line.Q ? "the number" : "the product" + whose,
                unknowns.line(multiplier, line)));
  }

  static CountFact ofGiven(Unknowns unknowns, int multiplier, int digit, boolean inSubject) {
    boolean inProduct = inSubject == (unknowns.problem.frame().side() == Side.PRODUCT);
    return new CountFact(
        unknowns, multiplier, digit, List.of(inProduct ? Unknowns.Line.P : Unknowns.Line.Q));
  }

  static CountFact ofBoth(Unknowns unknowns, int multiplier, int digit) {
    return new CountFact(unknowns, multiplier, digit, List.of(Unknowns.Line.Q, Unknowns.Line.P));
  }

  @Override
  public int[] scope() {
    return numerals.values().stream().flatMapToInt(IntStream::of).distinct().toArray();
  }

  private int room() {
    return unknowns.problem.supply()[digit];
  }

  @Override
  public boolean canHold(long[] state) {
    int least = numerals.size() == 1 ? room() : 0;
    int most = room();
    for (int[] numeral : numerals.values()) {
      least =
          Math.max(
              least,
              (int) IntStream.of(numeral).filter(unknown -> state[unknown] == 1L << digit).count());
      most =
          Math.min(
              most,
              (int)
                  IntStream.of(numeral)
                      .filter(unknown -> unknowns.allows(state, unknown, digit))
                      .count());
    }
    return least <= most;
  }

  @Override
  public double effort() {
    return 1.2;
  }

  @Override
  public Sentence why(long[] known, int[] narrowed) {
    if (numerals.size() == 1) {
      String name = numerals.keySet().iterator().next();
      return say(
          "{} has the digit {} exactly {}, and {}.",
          English.capital(name),
          digit,
          Words.often(room()),
          holders(known, Objects.requireNonNull(numerals.get(name))));
    }
    List<Sentence> where = new ArrayList<>();
    numerals.forEach(
        (name, numeral) ->
            where.add(
                sayIf(
                    !holders(known, numeral).isEmpty(),
                    "In {}, {}.",
                    name,
                    holders(known, numeral))));
    return say(
            "The digit {} occurs equally often in both numerals{}.",
            digit,
            room() == 1 ? ", and at most once" : "")
        .then(Sentence.joined(where, " "));
  }

  /** Which places of a numeral hold the digit, and which still could. */
  private Sentence holders(long[] known, int[] numeral) {
    List<Sentence> sure =
        Knowledge.names(
            unknowns, IntStream.of(numeral).filter(unknown -> known[unknown] == 1L << digit));
    List<Sentence> open =
        Knowledge.names(
            unknowns,
            IntStream.of(numeral)
                .filter(
                    unknown ->
                        !Unknowns.isFixed(known[unknown])
                            && unknowns.allows(known, unknown, digit)));
    Sentence held =
        sayIf(
            !sure.isEmpty(),
            sure.size() == 1 ? "{} is {}" : "{} are {}",
            Sentence.all(sure),
            digit);
    Sentence only = say("only {} can be {}", Sentence.all(open), digit);
    if (open.size() > MOST_NAMED
        || (!sure.isEmpty() && sure.size() + open.size() == numeral.length)) {
      return held.isEmpty() && numerals.size() == 1 ? only : held;
    }
    if (open.isEmpty()) {
      return sure.isEmpty()
          ? say("no digit can be {} any more", digit)
          : held.then("and no other digit can be");
    }
    return sure.isEmpty() ? only : held.then("and only {} can be too", Sentence.all(open));
  }
}
