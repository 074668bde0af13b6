package org.permutiple.explain.cycles;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.support.prose.Sentence;

/**
 * The argument by cycles. It chooses the columns, from {@link GivenDigits} or {@link OpenDigits},
 * and then finds the {@link Orders} of each choice. With several multipliers it does so for the one
 * that makes it shortest, and tries the others.
 */
public final class ByCycles {
  /** A reader will go through so many choices, and so many ways to make blocks. */
  static final int MOST_CHOICES = 16;

  private static final int MOST_WAYS = 30;

  private static final int LONGEST = 12;
  private static final int LARGEST_BASE = 36;

  private ByCycles() {}

  /** The argument, if the topic has few enough choices. */
  public static Optional<Working> argue(Topic topic) {
    boolean isSmall = topic.longest() <= LONGEST && topic.base() <= LARGEST_BASE;
    return topic.required().stream()
        .filter(n -> isSmall && topic.shortest() <= topic.longest() && n.isDigitOf(topic.base()))
        .flatMap(n -> argue(topic, new Arithmetic(topic.base(), n.numerator().intValue())).stream())
        .min(Comparator.comparingLong(Working::size));
  }

  private static Optional<Working> argue(Topic topic, Arithmetic arithmetic) {
    Working working = topic.begin(ArgumentKind.CYCLES);
    working.introduce(Words.aboutColumns(topic.base()));
    Optional<Numeral> digits = topic.thisCase().digits();
    return (digits.isPresent()
            ? GivenDigits.choose(arithmetic, digits.get(), working)
            : OpenDigits.choose(topic, arithmetic, working))
        .flatMap(choices -> order(topic, choices, working));
  }

  /**
   * Ends an argument with why each choice fails, or its orders, unless they are too many.
   *
   * @param choices each choice of the columns, with what the argument calls it
   */
  static Optional<Working> order(
      Topic topic, Map<ConjugacyClass, Sentence> choices, Working working) {
    Map<Sentence, Obstacle> failures = new LinkedHashMap<>();
    Map<List<Sentence>, List<Equation>> ways = new LinkedHashMap<>();
    List<Sentence> about = new ArrayList<>();
    for (Map.Entry<ConjugacyClass, Sentence> choice : choices.entrySet()) {
      Optional<Obstacle> why = Obstacle.of(choice.getKey(), topic.query().leadingZeros());
      Orders orders = why.isPresent() ? null : Orders.of(choice.getKey()).orElse(null);
      if (why.isPresent()) {
        failures.put(choice.getValue(), why.get());
      } else if (orders == null || ways.size() + orders.ways.size() > MOST_WAYS) {
        return Optional.empty();
      } else {
        ways.putAll(orders.ways);
        about.add(orders.aboutBlocks());
      }
    }
    tellFailures(failures, choices.size() > 1, ways.isEmpty(), working);
    List<Sentence> left = choices.values().stream().filter(not(failures::containsKey)).toList();
    String each =
        failures.isEmpty() ? "Take each choice in turn." : "Now take each of the other choices.";
    Sentence which =
        left.size() > 1
            ? say(each)
            : sayIf(!failures.isEmpty(), "That leaves the choice {}.", Sentence.all(left));
    boolean hasBlocks = ways.keySet().stream().anyMatch(blocks -> blocks.size() > 1);
    String cutting = "Cut the multiplication wherever the carry is $0$, and call the parts blocks.";
    Sentence finding =
        about.size() == 1
            ? about.get(0)
            : say("Order its columns in every way in which the carries match.");
    List<Equation> members = new ArrayList<>(ways.values().stream().flatMap(List::stream).toList());
    Predicate<Equation> isBarred =
        row -> !topic.query().leadingZeros() && row.multiplicand().hasLeadingZero();
    Sentence dropping =
        sayIf(members.removeIf(isBarred), ", leaving out those that start with $0$");
    Sentence giving = say("That gives {}{}.", Trial.numbers(topic, members), dropping);
    Sentence anyOrder = say("Nothing is carried between blocks, so they can stand in any order.");
    if (hasBlocks) {
      working.tell(which.then(cutting).then(finding));
      List<Sentence> first = ways.keySet().iterator().next();
      if (ways.size() == 1 && members.size() <= Trial.MOST_TRIED) {
        working.tell(
            members, say("So the blocks are {}.", Sentence.all(first)).then(anyOrder).then(giving));
      } else {
        String count = "So the blocks can be made in {}. {} That gives {}{}.";
        Table table = table(ways, members);
        Sentence orders = Sentence.joined(table.rows(), row -> row.get(1), " + ");
        Sentence numbers =
            sayIf(ways.size() > 1, "${} =$", orders).then("{} numbers", members.size());
        working
            .tell(
                members, say(count, Words.counted(ways.size(), "way"), anyOrder, numbers, dropping))
            .showing(table);
      }
    } else if (!ways.isEmpty()) {
      String one = "Only one column receives $0$, and only one passes on $0$.";
      Sentence orders = Sentence.all(ways.keySet(), blocks -> blocks.get(0));
      working.tell(
          members,
          which
              .then(one)
              .then(finding)
              .then("From left to right, that allows only {}.", orders)
              .then(giving));
    }
    return members.size() > Orders.MOST_MEMBERS
        ? Optional.empty()
        : Trial.finish(topic, working, members);
  }

  /** Each way to make blocks, with its number of orders, and every number or else the least. */
  private static Table table(Map<List<Sentence>, List<Equation>> ways, List<Equation> members) {
    Table table = Table.of("blocks", "orders", "numbers");
    for (Map.Entry<List<Sentence>, List<Equation>> way : ways.entrySet()) {
      Stream<Equation> rows = way.getValue().stream().filter(members::contains);
      List<Numeral> own = rows.map(Equation::multiplicand).sorted().toList();
      boolean listsAll = members.size() <= Trial.MOST_TRIED || own.size() < 2;
      Sentence numbers = listsAll ? Sentence.joined(own, ", ") : say("{}, …", own.get(0));
      table.row(Sentence.joined(way.getKey(), " "), own.size(), numbers);
    }
    return table;
  }

  private static void tellFailures(
      Map<Sentence, Obstacle> failures, boolean areNamed, boolean areAll, Working working) {
    if (failures.size() == 1) {
      Sentence name = failures.keySet().iterator().next();
      Sentence why =
          sayIf(areNamed, "Take the choice {}.", name)
              .then(failures.values().iterator().next().inFull());
      working.tell(areAll, why.thenIf(areNamed, "So this choice fails."));
    } else if (!failures.isEmpty()) {
      Table table = Table.of("choice", "why it fails");
      failures.forEach((name, why) -> table.row(name, why.inBrief()));
      String text =
          "The columns must form one chain, which starts and ends with the carry $0$, and in which"
              + " each receives what the one before it passes on. So each carry is received as"
              + " often as it is passed on. The table shows why {}.";
      String fail =
          areAll ? "each choice fails" : Words.count(failures.size()) + " of the choices fail";
      working.tell(text, fail).showing(table);
      if (areAll) {
        working.tell(true, say("No choice is left."));
      }
    }
  }
}
