package org.permutiple.explain.cycles;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.notation.English;

/**
 * The argument by cycles. It chooses the columns, from {@link GivenDigits} or {@link OpenDigits},
 * and then finds the {@link Orders} of each choice. With several multipliers it does so for the one
 * that makes it shortest, and tries the others.
 */
public final class ByCycles {
  private static final int LONGEST = 12;
  private static final int LARGEST_BASE = 36;

  /** With more choices than this, those that fail share one table. */
  private static final int MOST_TOLD = 4;

  /** A reader will go through so many ways to make pieces. */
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
    arithmetic.introduce(working);
    if (topic.required().size() > 1) {
      working.introduce(
          "We solve the question for the multiplier "
              + arithmetic.multiplier()
              + " alone, and then try the others.");
    }
    Optional<Numeral> digits = topic.thisCase().digits();
    return (digits.isPresent()
            ? GivenDigits.choose(topic, arithmetic, digits.get(), working)
            : OpenDigits.choose(topic, arithmetic, working))
        .flatMap(choices -> order(topic, choices, working))
        .filter(members -> Trial.finish(topic, working, members))
        .map(unused -> working);
  }

  /** Adds why each choice fails, or its orders. Returns all of those, unless they are too many. */
  static Optional<List<Equation>> order(Topic topic, List<Choice> choices, Working working) {
    boolean zeros = topic.query().leadingZeros();
    Map<Choice, String> failures = new LinkedHashMap<>();
    Map<Choice, Orders> orders = new LinkedHashMap<>();
    for (Choice choice : choices) {
      Optional<Reason> reason = Obstacles.of(choice.named(), zeros);
      reason.ifPresentOrElse(
          why -> failures.put(choice, Orders.obstacle(why, choice.named().multiplier())),
          () -> Orders.of(choice.named(), zeros).ifPresent(own -> orders.put(choice, own)));
    }
    List<Equation> members =
        orders.values().stream().flatMap(own -> own.members().stream()).toList();
    boolean areNamed = choices.size() > 1;
    Table table = Table.of(areNamed ? List.of("choice") : List.of(), Orders.headers());
    orders.forEach(
        (choice, own) ->
            own.rows(members.size() <= Trial.MOST_TRIED)
                .forEach(row -> table.row(areNamed ? List.of(choice.name()) : List.of(), row)));
    if (failures.size() + orders.size() < choices.size()
        || table.rows().size() > MOST_WAYS
        || members.size() > Orders.MOST_MEMBERS) {
      return Optional.empty();
    }
    tellFailures(topic, failures, areNamed, orders.isEmpty(), working);
    if (!orders.isEmpty()) {
      working.add(
          topic
              .step(
                  Step.Kind.DEDUCE,
                  RearrangementRules.CLASS,
                  "Put the columns in order"
                      + (failures.isEmpty()
                          ? ""
                          : orders.size() == 1
                              ? " for the choice that is left"
                              : " for the other choices")
                      + ". "
                      + Orders.aboutPieces(zeros)
                      + " The table has every way to make pieces, and "
                      + English.counted(members.size(), "number")
                      + " in all.")
              .with("left", Trial.digitsLeft(members))
              .showing(table));
    }
    return Optional.of(members);
  }

  private static void tellFailures(
      Topic topic,
      Map<Choice, String> failures,
      boolean areNamed,
      boolean areAll,
      Working working) {
    Step.Kind last = areAll ? Step.Kind.CONTRADICTION : Step.Kind.DEDUCE;
    if (failures.size() > MOST_TOLD) {
      Table table = Table.of("choice", "why its columns have no order");
      failures.forEach((choice, why) -> table.row(choice.name(), why));
      working.add(
          topic
              .step(
                  last,
                  RearrangementRules.CLASS,
                  areAll ? "Every choice fails." : "These choices fail.")
              .showing(table));
      return;
    }
    int told = 0;
    for (Map.Entry<Choice, String> failure : failures.entrySet()) {
      String text =
          (areNamed ? "Take " + failure.getKey().name() + ". " : "")
              + failure.getValue()
              + " So no order uses them all.";
      working.add(
          topic.step(
              ++told == failures.size() ? last : Step.Kind.DEDUCE, RearrangementRules.CLASS, text));
    }
  }
}
