package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.explain.counting.Shortlist.Candidate;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/** The first and last digits of a reversal, which are the same at every length. */
final class ReversalEnds {
  /** A last digit under a multiplier, with the first digit that the units column then demands. */
  private record Ends(Ratio n, int first, int last) {
    int times() {
      return n.numerator().intValue();
    }

    /** What the leftmost column must receive. */
    int carry() {
      return last - times() * first;
    }

    boolean isSmallEnough() {
      return first > 0 && carry() >= 0;
    }

    boolean fits() {
      return isSmallEnough() && carry() < times();
    }
  }

  private final Topic topic;
  private final List<Ratio> multipliers;
  private final List<Ends> all = new ArrayList<>();

  /** For some whole multipliers below the base, where no numeral starts with 0. */
  ReversalEnds(Topic topic, List<Ratio> multipliers) {
    this.topic = topic;
    this.multipliers = multipliers;
    for (Ratio n : multipliers) {
      int times = n.numerator().intValue();
      IntStream.range(times, topic.base())
          .forEach(last -> all.add(new Ends(n, times * last % topic.base(), last)));
      CountingChecker.reversalEnds(
          topic.base(),
          times,
          (first, last) ->
              all.contains(new Ends(n, first, last)) && new Ends(n, first, last).fits());
    }
  }

  /** The multipliers for which some ends fit. */
  List<Ratio> multipliers() {
    return all.stream().filter(Ends::fits).map(Ends::n).distinct().toList();
  }

  /** Whether a number has such ends. */
  boolean allow(Candidate one) {
    Ends own = new Ends(one.n(), one.number().digits().get(0), one.number().digit(0));
    return own.fits() && all.contains(own);
  }

  /** The steps. With several multipliers, their table leaves out the ends that fail by size. */
  Working written() {
    Sentence n = topic.name(multipliers);
    boolean several = multipliers.size() > 1;
    Table table = Table.of("n", "Z", "units column", "A", "leftmost column");
    List<Sentence> left = new ArrayList<>();
    for (Ends ends : all.stream().filter(one -> !several || one.isSmallEnough()).toList()) {
      Sentence units =
          Words.worked(ends.n, topic.base(), new Column(ends.first, ends.last), 0, true);
      table.row(ends.n, ends.last, units, ends.first, verdict(ends));
      left.add(
          sayIf(
              ends.fits(),
              "{}$A = {}$ and $Z = {}$",
              sayIf(several, "$n = {}$, ", ends.n),
              ends.first,
              ends.last));
    }
    String outer =
        "Let the number start with $A$ and end in $Z$, so that the product starts with $Z$ and ends"
            + " in $A$. In the leftmost column, {} plus a carry of less than {} makes $Z$; so $Z$"
            + " is at least {}. In the units column, {} must {}.";
    Sentence text =
        say(
                outer,
                Words.times(n, "A"),
                n,
                n,
                Words.times(n, "Z"),
                Words.writes(topic.base(), formula("A")))
            .then(
                several
                    ? "Try each $n$ with each $Z$. The table has all cases with $0 < n·A ≤ Z$."
                    : "The table tries each $Z$.");
    Working working = topic.begin(ArgumentKind.COUNTING);
    working.add(topic.step(false, text).showing(several ? table : table.without("n")));
    Sentence fitting = Sentence.joined(left, ", or with ");
    Sentence none = say("No row fits both columns, however long the number is.");
    working.add(
        topic.step(
            fitting.isEmpty(),
            fitting.isEmpty() ? none : say("Both columns fit only with {}.", fitting)));
    return working;
  }

  private static Sentence verdict(Ends ends) {
    Sentence product = say("${} × {}$", ends.n, ends.first);
    if (!ends.isSmallEnough()) {
      return ends.first == 0
          ? say("fails: $A$ must not be $0$")
          : say("fails: {} is more than {}", product, ends.last);
    }
    String tooLarge = "fails: {} needs a carry of {} to make {}, but a carry is at most {}";
    return ends.fits()
        ? say("fits: ${} + {} = {}$", product, ends.carry(), ends.last)
        : say(tooLarge, product, ends.carry(), ends.last, ends.times() - 1);
  }
}
