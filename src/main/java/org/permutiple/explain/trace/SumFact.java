package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/** For given digits, the sum of all the columns fixes the sum of the carries. */
final class SumFact implements Fact {
  private final Unknowns unknowns;
  private final int[] carries;
  private final long digitSum;

  /** n − 1, or for a fraction a − d. */
  private final long gain;

  SumFact(Unknowns unknowns, int multiplier) {
    this.unknowns = unknowns;
    carries = unknowns.line(multiplier, Unknowns.Line.C);
    digitSum = IntStream.of(unknowns.problem.givenDigits().positions()).sum();
    Ratio n = unknowns.problem.multipliers().get(multiplier);
    gain = n.numerator().subtract(n.denominator()).longValue();
  }

  @Override
  public int[] scope() {
    return carries;
  }

  @Override
  public boolean canHold(long[] state) {
    Set<Long> sums = Set.of(0L);
    for (int unknown : carries) {
      List<Integer> values = unknowns.values(unknown, state[unknown]);
      sums =
          sums.stream()
              .flatMap(sum -> values.stream().map(value -> sum + value))
              .collect(Collectors.toSet());
    }
    return sums.stream().anyMatch(sum -> (unknowns.problem.base() - 1) * sum == gain * digitSum);
  }

  @Override
  public double effort() {
    return 3;
  }

  @Override
  public Sentence why(long[] known, int[] narrowed) {
    int less = unknowns.problem.base() - 1;
    long total = gain * digitSum;
    Sentence text =
        say(
            "Add up all the columns. The digits of each numeral add up to {}. Each carry is"
                + " received once, and passed on once, where it counts {} times. So {} times the"
                + " sum of the carries is ${} × {} = {}$.",
            digitSum,
            less + 1,
            less,
            gain,
            digitSum,
            total);
    if (total % less != 0) {
      return text.then("But {} is no multiple of {}.", total, less);
    }
    List<Sentence> ranges =
        IntStream.of(carries)
            .skip(1)
            .limit(carries.length - 2)
            .mapToObj(unknown -> Sentence.values(unknowns.values(unknown, known[unknown])))
            .toList();
    return text.then("The carries must then add up to {}.", total / less)
        .then(
            ranges.isEmpty()
                ? say("But one column has no carry.")
                : say("From the right, they are: {}.", Sentence.joined(ranges, "; ")));
  }
}
