package org.permutiple.explain.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.notation.English;

/**
 * Chooses the columns where only their number is known. Each digit is as often in the product as in
 * the number, so the columns fall into {@link Cycle}s. The cycles of one multiplication pass on
 * each carry as often as they receive it.
 */
final class OpenDigits {
  /** A reader will go through so many cycles, and so many collections of them. */
  private static final int MOST_CYCLES = 32;

  private static final int MOST_CHOICES = 16;

  /** With so many paths and collections to look at, there are far more cycles than that. */
  private static final int MOST_VISITS = 200_000;

  private final Topic topic;
  private final Arithmetic arithmetic;
  private final List<Column> possible;
  private final List<Cycle> cycles = new ArrayList<>();
  private final List<List<Cycle>> collections = new ArrayList<>();
  private int visits;

  private OpenDigits(Topic topic, Arithmetic arithmetic, List<Integer> digits) {
    this.topic = topic;
    this.arithmetic = arithmetic;
    possible = arithmetic.among(digits);
  }

  /**
   * Adds the steps, and returns every choice that can carry something, unless they are too many.
   */
  static Optional<List<Choice>> choose(Topic topic, Arithmetic arithmetic, Working working) {
    int[] supply = topic.query().conditions().supply(topic.base(), 1);
    List<Integer> digits =
        IntStream.range(0, topic.base()).filter(digit -> supply[digit] > 0).boxed().toList();
    OpenDigits open = new OpenDigits(topic, arithmetic, digits);
    digits.forEach(digit -> open.follow(new ArrayList<>(), digit, digit));
    open.cycles.sort(Comparator.comparingInt(cycle -> cycle.columns().size()));
    open.collect(new ArrayList<>(), 0, 0);
    if (open.isTooLong()) {
      return Optional.empty();
    }
    CycleChecker.cycles(arithmetic, digits, topic.longest(), open.cycles);
    CycleChecker.collections(open.cycles, topic.shortest(), topic.longest(), open.collections);
    List<Choice> choices = open.choices();
    open.write(working, digits.size() < topic.base(), choices);
    return Optional.of(choices).filter(unused -> choices.size() <= MOST_CHOICES);
  }

  private boolean isTooLong() {
    return cycles.size() > MOST_CYCLES || visits > MOST_VISITS;
  }

  /** Finds the cycles whose least digit is the first of a path. */
  private void follow(List<Column> path, int first, int digit) {
    visits++;
    for (Column column : possible) {
      int next = column.product();
      if (column.multiplicand() == digit
          && next >= first
          && path.size() < topic.longest()
          && !isTooLong()) {
        boolean isNew =
            next != digit && path.stream().noneMatch(earlier -> earlier.multiplicand() == next);
        path.add(column);
        if (next == first) {
          cycles.add(Cycle.of(arithmetic, path));
        } else if (isNew) {
          follow(path, first, next);
        }
        path.remove(path.size() - 1);
      }
    }
  }

  /**
   * Finds the collections of the right size in which the carries cancel, with later cycles added.
   */
  private void collect(List<Cycle> chosen, int from, int size) {
    visits++;
    boolean cancels =
        IntStream.range(0, arithmetic.multiplier())
            .allMatch(
                carry -> chosen.stream().mapToInt(cycle -> cycle.surplus().get(carry)).sum() == 0);
    if (size >= topic.shortest() && cancels) {
      collections.add(List.copyOf(chosen));
    }
    for (int k = from; k < cycles.size() && !isTooLong(); k++) {
      int longer = size + cycles.get(k).columns().size();
      if (longer <= topic.longest()) {
        chosen.add(cycles.get(k));
        collect(chosen, k, longer);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  /**
   * One for each multiset of columns in which the carry changes somewhere, or that is all zeros.
   */
  private List<Choice> choices() {
    Map<List<Column>, Choice> choices = new LinkedHashMap<>();
    for (List<Cycle> collection : collections) {
      List<Column> columns =
          collection.stream().flatMap(cycle -> cycle.columns().stream()).sorted().toList();
      boolean changesCarry =
          columns.stream().anyMatch(column -> arithmetic.in(column) != arithmetic.out(column));
      boolean isZero =
          topic.query().leadingZeros() && columns.stream().allMatch(new Column(0, 0)::equals);
      if (changesCarry || isZero) {
        Choice own = new Choice(English.joined(collection, ""), arithmetic.classOf(columns));
        choices.merge(
            columns,
            own,
            (one, other) -> new Choice(one.name() + " or " + other.name(), one.named()));
      }
    }
    return choices.values().stream()
        .sorted(Comparator.comparingInt(choice -> choice.named().reference().length()))
        .toList();
  }

  private void write(Working working, boolean barsDigits, List<Choice> choices) {
    Table table = Table.of("cycle", "receives", "passes on", "spare, received", "spare, passed on");
    for (Cycle cycle : cycles) {
      Function<Function<Column, Integer>, String> carries =
          carry -> English.joined(cycle.columns().stream().map(carry).toList(), " ");
      table.row(
          cycle,
          carries.apply(arithmetic::in),
          carries.apply(arithmetic::out),
          cycle.spare(-1),
          cycle.spare(1));
    }
    String size =
        (topic.shortest() < topic.longest()
                ? (topic.shortest() > 1 ? topic.shortest() + " to " : "up to ")
                : "")
            + English.counted(topic.longest(), "column");
    working.introduce(
        "Follow a digit of the number to the one below it, find that one in the number, and go on."
            + " As both have the same digits, the columns fall into cycles. The cycle (x y z) has"
            + " the columns x→y, y→z and z→x.");
    working.add(
        topic
            .step(
                Step.Kind.DEDUCE,
                RearrangementRules.CLASS,
                "Multiplying by "
                    + arithmetic.multiplier()
                    + (barsDigits ? " among the digits that are allowed" : "")
                    + " has "
                    + English.counted(cycles.size(), "cycle")
                    + " of up to "
                    + English.counted(topic.longest(), "column")
                    + ". The table has the carries of their columns, and those that are spare when"
                    + " equal ones cancel.")
            .showing(table));
    String zeros = topic.query().leadingZeros() ? "" : ", which is no solution";
    working.introduce(
        "If every column passes on the carry that it receives, nothing is ever carried. Multiplying"
            + " then multiplies the digit sum, so all the digits are 0"
            + zeros
            + ". Apart from that, some column must change the carry.");
    String found =
        choices.isEmpty()
            ? "No collection does."
            : "Only "
                + (choices.size() == 1 ? "this collection does: " : "these collections do: ")
                + English.joined(choices.stream().map(Choice::name).toList(), "; ")
                + ".";
    working.add(
        topic.step(
            choices.isEmpty() ? Step.Kind.CONTRADICTION : Step.Kind.DEDUCE,
            RearrangementRules.CLASS,
            "Each carry that is passed on is also received. So we need a collection of cycles, with"
                + " "
                + size
                + " in all, whose spare carries cancel and in which some column changes the carry"
                + (topic.query().leadingZeros() ? " or all are 0→0" : "")
                + ". "
                + found));
  }
}
