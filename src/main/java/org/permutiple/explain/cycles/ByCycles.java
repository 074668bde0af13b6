package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.notation.English;
import org.permutiple.support.prose.Sentence;

/**
 * The argument by cycles. It chooses the columns, from {@link GivenDigits} or {@link OpenDigits},
 * and then finds the {@link Orders} of each choice. With several multipliers it does so for the one
 * that makes it shortest, and tries the others.
 */
public final class ByCycles {
  private static final int LONGEST = 12;
  private static final int LARGEST_BASE = 36;

  /** A reader will go through so many ways to make blocks. */
  private static final int MOST_WAYS = 30;

  private ByCycles() {}

  /** The argument, if the topic has few enough choices. */
  public static Optional<Working> argue(Topic topic) {
    if (topic.longest() > LONGEST
        || topic.shortest() > topic.longest()
        || topic.base() > LARGEST_BASE) {
      return Optional.empty();
    }
    return topic.required().stream()
        .filter(n -> n.isDigitOf(topic.base()))
        .flatMap(n -> argue(topic, new Arithmetic(topic.base(), n.numerator().intValue())).stream())
        .min(Comparator.comparingLong(Working::size));
  }

  private static Optional<Working> argue(Topic topic, Arithmetic arithmetic) {
    Working working = topic.begin(ArgumentKind.CYCLES);
    Arithmetic.introduce(working, topic.base());
    Optional<Numeral> digits = topic.thisCase().digits();
    return (digits.isPresent()
            ? GivenDigits.choose(topic, arithmetic, digits.get(), working)
            : OpenDigits.choose(topic, arithmetic, working))
        .flatMap(choices -> order(topic, choices, working))
        .flatMap(members -> Trial.finish(topic, working, members));
  }

  /** Adds why each choice fails, or its orders. Returns all of those, unless they are too many. */
  static Optional<List<Equation>> order(Topic topic, List<Choice> choices, Working working) {
    boolean zeros = topic.query().leadingZeros();
    Map<Choice, Obstacle> failures = new LinkedHashMap<>();
    Map<Choice, Orders> orders = new LinkedHashMap<>();
    for (Choice choice : choices) {
      Obstacle.of(choice.named(), zeros)
          .ifPresentOrElse(
              why -> failures.put(choice, why),
              () -> Orders.of(choice.named(), zeros).ifPresent(own -> orders.put(choice, own)));
    }
    List<Equation> members =
        orders.values().stream().flatMap(own -> own.members().stream()).toList();
    if (failures.size() + orders.size() < choices.size() || members.size() > Orders.MOST_MEMBERS) {
      return Optional.empty();
    }
    tellFailures(topic, failures, choices.size() > 1, orders.isEmpty(), working);
    boolean isShort = orders.isEmpty() || tellOrders(topic, orders, !failures.isEmpty(), working);
    return isShort ? Optional.of(members) : Optional.empty();
  }

  /**
   * Adds the orders of the choices that have some, and says whether their table is short enough.
   */
  private static boolean tellOrders(
      Topic topic, Map<Choice, Orders> orders, boolean someFailed, Working working) {
    List<Equation> members =
        orders.values().stream().flatMap(own -> own.members().stream()).toList();
    Map.Entry<Choice, Orders> first = orders.entrySet().iterator().next();
    boolean several = orders.size() > 1;
    Sentence which =
        several
            ? say(someFailed ? "Now take each of the other choices." : "Take each choice in turn.")
            : sayIf(someFailed, "That leaves the choice {}.", first.getKey().name());
    Sentence dropping =
        sayIf(
            orders.values().stream().anyMatch(Orders::dropsSome),
            ", leaving out those that start with $0$");
    Table table;
    Sentence text;
    if (orders.values().stream().anyMatch(Orders::needsBlocks)) {
      table = Table.of("blocks", "orders", "numbers");
      orders
          .values()
          .forEach(own -> own.byBlocks(members.size() <= Trial.MOST_TRIED).forEach(table::row));
      Sentence cutting =
          say("Cut the multiplication wherever the carry is $0$, and call the parts blocks.");
      working.add(
          topic.step(
              false,
              RearrangementRules.CLASS,
              which.then(cutting).then(first.getValue().aboutBlocks().onlyIf(!several))));
      String joining =
          "Within a block, each column receives what the one on its right passes on. That allows {}"
              + " to make the blocks. As nothing is carried between blocks, they can stand in any"
              + " order. That gives {}{}.";
      int ways = table.rows().size();
      text =
          say(
              joining,
              ways == 1 ? "only one way" : Words.counted(ways, "way"),
              Words.counted(members.size(), "number"),
              dropping);
    } else {
      table = Table.of("columns, starting with the units", "result");
      orders.values().forEach(own -> own.paths().forEach(table::row));
      String placing =
          "Put the columns in order from the right: begin with one that receives $0$, and always go"
              + " on with one that receives what the last one passed on. The table has every way to"
              + " do that. {} all the columns{}.";
      text =
          which.then(
              placing,
              members.size() == 1
                  ? "Only one order uses"
                  : English.capital(Words.counted(members.size(), "order")) + " use",
              dropping);
    }
    working.add(
        topic
            .step(false, RearrangementRules.CLASS, text)
            .with("left", Trial.digitsLeft(members))
            .showing(table));
    return table.rows().size() <= MOST_WAYS;
  }

  private static void tellFailures(
      Topic topic,
      Map<Choice, Obstacle> failures,
      boolean areNamed,
      boolean areAll,
      Working working) {
    if (failures.size() == 1) {
      failures.forEach(
          (choice, why) ->
              working.add(
                  topic.step(
                      areAll,
                      RearrangementRules.CLASS,
                      sayIf(areNamed, "Take the choice {}.", choice.name())
                          .then(why.inFull())
                          .thenIf(areNamed, "So this choice fails."))));
    } else if (!failures.isEmpty()) {
      Table table = Table.of("choice", "why it fails");
      failures.forEach((choice, why) -> table.row(choice.name(), why.inBrief()));
      Sentence text =
          say(
              "The columns must form one chain, which starts and ends with the carry $0$, and in"
                  + " which each receives what the one before it passes on. So each carry is"
                  + " received as often as it is passed on. The table shows why {}.",
              areAll ? "each choice fails" : Words.count(failures.size()) + " of the choices fail");
      working.add(topic.step(false, RearrangementRules.CLASS, text).showing(table));
      if (areAll) {
        working.add(topic.step(true, RearrangementRules.CLASS, say("No choice is left.")));
      }
    }
  }
}
