package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.explain.counting.Sieve.Candidate;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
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

  /** The step. With several multipliers, its table leaves out the ends that fail by size. */
  Step step() {
    Sentence n = topic.name(multipliers);
    boolean several = multipliers.size() > 1;
    Table table =
        Table.of(several ? List.of(n) : List.of(), "Z", "units column", "A", "leftmost column");
    for (Ends ends : all.stream().filter(one -> !several || one.isSmallEnough()).toList()) {
      Sentence verdict =
          ends.first == 0
              ? say("fails: A must not be 0")
              : ends.carry() < 0
                  ? say("fails: ${} × {}$ is more than {}", ends.n, ends.first, ends.last)
                  : say(
                      ends.fits() ? "fits: {}" : "fails: the carry in {} is too large",
                      Words.worked(
                          ends.n,
                          topic.base(),
                          new Column(ends.last, ends.first),
                          ends.carry(),
                          false));
      table.row(
          several ? List.of(ends.n) : List.of(),
          ends.last,
          Words.worked(ends.n, topic.base(), new Column(ends.first, ends.last), 0, true),
          ends.first,
          verdict);
    }
    List<Sentence> left =
        all.stream()
            .filter(Ends::fits)
            .map(
                ends ->
                    Sentence.all(
                        List.of(
                            sayIf(several, "${} = {}$", n, ends.n),
                            say("$A = {}$", ends.first),
                            say("$Z = {}$", ends.last))))
            .toList();
    Sentence text =
        say(
                "Let the number start with $A$ and end in $Z$, so that the product starts with $Z$"
                    + " and ends in $A$. In the leftmost column, {} plus a carry of less than {}"
                    + " makes $Z$; so $Z$ is at least {}. In the units column, {} {}.",
                Words.times(n, "A"),
                n,
                n,
                Words.times(n, "Z"),
                topic.base() == 10
                    ? say("ends in $A$")
                    : say("leaves the remainder $A$ on division by {}", topic.base()))
            .then(
                several
                    ? say(
                        "Try each {} with each $Z$. The table has all cases with $0 < {} ≤ Z$.",
                        n,
                        Words.times(n, "A"))
                    : say("The table tries each $Z$."))
            .then(
                left.isEmpty()
                    ? say("None fits both columns, however long the number is.")
                    : say("Both columns fit only with {}.", Sentence.joined(left, ", or with ")));
    return topic.step(left.isEmpty(), text).showing(table);
  }
}
