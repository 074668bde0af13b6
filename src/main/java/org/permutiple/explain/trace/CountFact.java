package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.support.prose.Sentence;

/**
 * One digit occurs in one numeral as often as it is given; or, for open digits, equally often in
 * both.
 *
 * @param unknowns the problem's
 * @param digit that digit
 * @param numerals the unknowns of one numeral, or of both
 */
record CountFact(Unknowns unknowns, int digit, List<int[]> numerals) implements Fact {
  /** More places than these that could hold the digit are not named. */
  private static final int MOST_NAMED = 3;

  @Override
  public int[] scope() {
    return numerals.stream().flatMapToInt(IntStream::of).distinct().toArray();
  }

  private int room() {
    return unknowns.problem.supply()[digit];
  }

  /** The places of a numeral that hold the digit; or that could, and are still open. */
  private List<Integer> places(long[] state, int[] numeral, boolean areSure) {
    IntStream possible = IntStream.of(numeral).filter(one -> unknowns.allows(state, one, digit));
    return possible.filter(one -> Unknowns.isFixed(state[one]) == areSure).boxed().toList();
  }

  @Override
  public boolean canHold(long[] state) {
    int least = numerals.size() == 1 ? room() : 0;
    int most = room();
    for (int[] numeral : numerals) {
      int sure = places(state, numeral, true).size();
      least = Math.max(least, sure);
      most = Math.min(most, sure + places(state, numeral, false).size());
    }
    return least <= most;
  }

  @Override
  public Sentence why(long[] known) {
    String both = "equally often in both numerals" + (room() == 1 ? ", and at most once" : "");
    String each = "exactly " + Words.often(room()) + " in each numeral";
    Sentence text = say("The digit {} occurs {}.", digit, numerals.size() == 1 ? each : both);
    for (int[] numeral : numerals) {
      Sentence holders = holders(places(known, numeral, true), places(known, numeral, false));
      String name = Arrays.equals(numeral, unknowns.q) ? "number" : "product";
      text = text.thenIf(!holders.isEmpty(), "In the {}, {}.", name, holders);
    }
    return text;
  }

  private Sentence holders(List<Integer> sure, List<Integer> open) {
    Sentence held = Sentence.all(new TreeSet<>(sure), unknowns::named);
    Sentence could = Sentence.all(new TreeSet<>(open), unknowns::named);
    Sentence only = say("only {} can be {}", could, digit).thenIf(!sure.isEmpty(), "too");
    Sentence none = say("no {}digit can be {}", sure.isEmpty() ? "" : "other ", digit);
    Sentence first =
        sayIf(!sure.isEmpty(), "{} {} {}", held, sure.size() == 1 ? "is" : "are", digit);
    return Sentence.clauses(
        List.of(first, open.isEmpty() ? none : only.onlyIf(open.size() <= MOST_NAMED)));
  }
}
