package org.permutiple.explain.cycles;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.RearrangementRules;

/** The argument by cycles where β has chosen the columns already: only their order is open. */
public final class GivenColumns {
  private GivenColumns() {}

  /** The argument for a case with a β. It is not whole where the orders are too many to list. */
  public static Working argue(Topic topic) {
    ConjugacyClass named = topic.thisCase().givenClass().orElseThrow();
    Arithmetic arithmetic = new Arithmetic(named.base(), named.multiplier());
    Supplier<Working> begun =
        () -> {
          Working working = topic.begin(ArgumentKind.CYCLES);
          arithmetic.introduce(working);
          Table pairs = Table.of("position j", "β(j)", "column");
          IntStream.range(0, named.columns().size())
              .forEach(
                  j ->
                      pairs.row(
                          j, named.beta().apply(j), Arithmetic.arrow(named.columns().get(j))));
          working.add(
              topic
                  .step(
                      Step.Kind.DEDUCE,
                      RearrangementRules.CLASS,
                      "Number the positions of "
                          + Words.numeral(named.reference())
                          + " from the units, which are position 0. β = "
                          + named.beta()
                          + " puts the digit at position β(j) in the number, above that at position"
                          + " j in the product. So the multiplication has these columns, in some"
                          + " order.")
                  .showing(pairs));
          working.add(
              topic
                  .step(
                      Step.Kind.DEDUCE,
                      ArithmeticRules.COLUMN,
                      "Wherever a column stands, only one carry makes it write its digit. That also"
                          + " fixes the carry that it passes on.")
                  .showing(arithmetic.table(named.columns())));
          return working;
        };
    Working whole = begun.get();
    if (ByCycles.order(topic, List.of(new Choice("", named)), whole)
        .filter(members -> Trial.finish(topic, whole, members))
        .isPresent()) {
      return whole;
    }
    Working part = begun.get();
    part.add(
        topic.step(
            Step.Kind.DEDUCE,
            RearrangementRules.CLASS,
            "These columns have "
                + Orders.size(named, topic.query().leadingZeros())
                + " orders in which each receives what its right neighbour passes on. They are too"
                + " many to show, so that number is from a formula."));
    part.markLimited();
    return part;
  }
}
