package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.prose.Sentence;

/** The argument by cycles where β has chosen the columns already: only their order is open. */
public final class GivenColumns {
  private GivenColumns() {}

  /** The argument for a case with a β. It is not whole where the orders are too many to list. */
  public static Working argue(Topic topic) {
    ConjugacyClass named = topic.thisCase().givenClass().orElseThrow();
    Working whole = columns(topic, named);
    return ByCycles.order(topic, List.of(new Choice(Sentence.NOTHING, named)), whole)
        .flatMap(members -> Trial.finish(topic, whole, members))
        .orElseGet(
            () -> {
              Working part = columns(topic, named);
              part.add(
                  topic.step(
                      false,
                      RearrangementRules.CLASS,
                      say(
                          "These columns have {} orders in which each receives what the one on its"
                              + " right passes on. They are too many to show, so that number is"
                              + " from a formula.",
                          Orders.size(named, topic.query().leadingZeros()))));
              part.markLimited();
              return part;
            });
  }

  /** The columns and their carries, under the β that was asked for and not one of its equals. */
  private static Working columns(Topic topic, ConjugacyClass named) {
    Arithmetic arithmetic = new Arithmetic(named.base(), named.multiplier());
    Numeral reference = named.reference();
    Permutation beta = Objects.requireNonNull(topic.query().beta()).at(reference.length());
    Table pairs = Table.of("j", "β(j)", "digit at β(j)", "digit at j", "column");
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < reference.length(); j++) {
      Column column = new Column(reference.digit(j), reference.digit(beta.apply(j)));
      pairs.row(j, beta.apply(j), column.multiplicand(), column.product(), Words.column(column));
      columns.add(column);
    }
    Working working = topic.begin(ArgumentKind.CYCLES);
    arithmetic.introduce(working);
    working.add(
        topic
            .step(
                false,
                RearrangementRules.CLASS,
                say("Read the columns off the digits of {}.", Words.numeral(reference)))
            .showing(pairs));
    // Where a column is impossible, the carries of the others are of no interest.
    if (columns.stream().allMatch(column -> column.isPossible(named.base(), named.multiplier()))) {
      working.add(
          topic
              .step(
                  false,
                  say(
                      "In a column $q→p$, {} plus the carry received must {}. Only one possible"
                          + " carry does that. So wherever a column stands, it receives and passes"
                          + " on the carries in this table.",
                      Words.times(named.multiplier(), "q"),
                      Words.writes(named.base(), formula("p"))))
              .showing(arithmetic.table(columns)));
    }
    return working;
  }
}
