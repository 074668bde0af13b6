package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.reason.Obstacles;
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
      pairs.row(j, beta.apply(j), column.multiplicand(), column.product(), column);
      columns.add(column);
    }
    Working working = topic.begin(ArgumentKind.CYCLES);
    working.introduce(Words.aboutColumns(topic.base()));
    working.tell("Read the columns off the digits of {}.", reference).showing(pairs);
    Topic left = topic.parts().size() == 1 ? topic : topic.keeping(possible(topic, working));
    if (left.parts().size() == 1) {
      return working.append(order(left, columns));
    }
    return left.parts().isEmpty()
        ? working
        : working.append(left.oneByOne(own -> Optional.of(order(own, columns))).orElseThrow());
  }

  private static Sentence rule(Topic topic, Object n) {
    Sentence writes = Words.writes(topic.base(), formula("p"));
    return say("In a column $q→p$, ${}·q$ plus the carry received must {}.", n, writes);
  }

  /** Rules out, in one table, the multipliers under which some column cannot stand. */
  private static List<Ratio> possible(Topic topic, Working working) {
    Table table = Table.of("n", "column", "least carry that fits");
    List<Ratio> left = new ArrayList<>();
    for (Ratio n : topic.multipliers()) {
      ConjugacyClass named = topic.partOf(n).thisCase().givenClass().orElseThrow();
      if (Obstacles.of(named, true).orElse(null) instanceof Reason.ImpossibleColumn why) {
        table.row(n, why.column(), why.carry());
      } else {
        left.add(n);
      }
    }
    Sentence text =
        rule(topic, "n")
            .then("For each $n$ in the table, some column needs a carry of $n$ or more.");
    Sentence rest = left.isEmpty() ? say("That is every $n$.") : say("So {}.", Words.is("n", left));
    if (left.size() < topic.parts().size()) {
      working.tell(left.isEmpty(), text.then(rest)).showing(table);
    }
    return left;
  }

  private static Working order(Topic topic, List<Column> columns) {
    ConjugacyClass named = topic.thisCase().givenClass().orElseThrow();
    Working carries = topic.begin(ArgumentKind.CYCLES);
    // Where a column is impossible, the carries of the others are of no interest.
    if (columns.stream().allMatch(column -> column.isPossible(named.base(), named.multiplier()))) {
      String text =
          "Only one possible carry does that. So wherever a column stands, it receives and passes"
              + " on the carries in this table.";
      Table table = new Arithmetic(named.base(), named.multiplier()).table(columns);
      carries.tell(rule(topic, named.multiplier()).then(text)).showing(table);
    }
    Working orders = topic.begin(ArgumentKind.CYCLES);
    if (ByCycles.order(topic, Map.of(named, Sentence.NOTHING), orders).isPresent()) {
      return carries.append(orders);
    }
    String text =
        "These columns have {} orders in which each receives what the one on its right passes on."
            + " They are too many to show, so that number is from a formula.";
    carries.tell(text, Orders.size(named, topic.query().leadingZeros()));
    carries.markLimited();
    return carries;
  }
}
