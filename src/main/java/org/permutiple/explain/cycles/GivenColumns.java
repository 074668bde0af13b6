package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.prose.Sentence;

/** The argument by cycles where β has chosen the columns already: only their order is open. */
public final class GivenColumns {
  private GivenColumns() {}

  /** The argument for a topic with a β. It is not whole where the orders are too many to list. */
  public static Working argue(Topic topic) {
    Numeral reference = topic.thisCase().digits().orElseThrow();
    // With repeated digits a class keeps another β than the one that was asked for.
    Permutation beta = Objects.requireNonNull(topic.query().beta()).at(reference.length());
    Table pairs = Table.of("j", "β(j)", "digit at β(j)", "digit at j", "column");
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < reference.length(); j++) {
      Column column = new Column(reference.digit(j), reference.digit(beta.apply(j)));
      pairs.row(j, beta.apply(j), column.multiplicand(), column.product(), Words.column(column));
      columns.add(column);
    }
    Working working = topic.begin(ArgumentKind.CYCLES);
    Arithmetic.introduce(working, topic.base());
    Sentence reading = say("Read the columns off the digits of {}.", Words.numeral(reference));
    working.add(topic.step(false, RearrangementRules.CLASS, reading).showing(pairs));
    List<Ratio> left = topic.parts().size() == 1 ? topic.multipliers() : possible(topic, working);
    if (left.size() > 1) {
      return working.followedBy(
          topic.keeping(left).oneByOne(own -> Optional.of(order(own, columns))).orElseThrow());
    }
    return left.isEmpty() ? working : working.followedBy(order(topic.keeping(left), columns));
  }

  private static Sentence rule(Topic topic, Sentence n) {
    Sentence writes = Words.writes(topic.base(), formula("p"));
    return say(
        "In a column $q→p$, {} plus the carry received must {}.", Words.times(n, "q"), writes);
  }

  /** Rules out, in one table, the multipliers under which some column cannot stand. */
  private static List<Ratio> possible(Topic topic, Working working) {
    Table table = Table.of("n", "column", "least carry that fits");
    List<Ratio> left = new ArrayList<>();
    for (Ratio n : topic.multipliers()) {
      Optional<Reason> reason =
          Obstacles.of(topic.partOf(n).thisCase().givenClass().orElseThrow(), true);
      if (reason.orElse(null) instanceof Reason.ImpossibleColumn why) {
        table.row(n, Words.column(why.column()), why.carry());
      } else {
        left.add(n);
      }
    }
    Sentence text =
        rule(topic, formula("n"))
            .then("For each $n$ in the table, some column needs a carry of $n$ or more.")
            .thenIf(
                !left.isEmpty(), "That leaves {}.", Sentence.all(left, n -> say("$n = {}$", n)));
    if (left.size() < topic.parts().size()) {
      working.add(topic.step(false, text).showing(table));
    }
    if (left.isEmpty()) {
      working.add(topic.step(true, say("No $n$ is left.")));
    }
    return left;
  }

  private static Working order(Topic topic, List<Column> columns) {
    ConjugacyClass named = topic.thisCase().givenClass().orElseThrow();
    Working carries = topic.begin(ArgumentKind.CYCLES);
    // Where a column is impossible, the carries of the others are of no interest.
    if (columns.stream().allMatch(column -> column.isPossible(named.base(), named.multiplier()))) {
      Sentence text =
          rule(topic, formula(named.multiplier()))
              .then(
                  "Only one possible carry does that. So wherever a column stands, it receives and"
                      + " passes on the carries in this table.");
      carries.add(
          topic
              .step(false, text)
              .showing(new Arithmetic(named.base(), named.multiplier()).table(columns)));
    }
    Working orders = topic.begin(ArgumentKind.CYCLES);
    Optional<Working> whole =
        ByCycles.order(topic, List.of(new Choice(Sentence.NOTHING, named)), orders)
            .flatMap(members -> Trial.finish(topic, orders, members));
    if (whole.isEmpty()) {
      String text =
          "These columns have {} orders in which each receives what the one on its right passes on."
              + " They are too many to show, so that number is from a formula.";
      carries.add(topic.step(false, say(text, Orders.size(named, topic.query().leadingZeros()))));
      carries.markLimited();
    }
    return whole.map(carries::followedBy).orElse(carries);
  }
}
