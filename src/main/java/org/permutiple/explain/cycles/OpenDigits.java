package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.prose.Sentence;

/**
 * Chooses the columns where only their number is known. Each digit is as often in the product as in
 * the number, so the columns fall into cycles, such as 1→2, 2→5 and 5→1. The cycles of one
 * multiplication pass on each carry as often as they receive it.
 */
final class OpenDigits {
  /** A reader will go through so many cycles. */
  private static final int MOST_CYCLES = 24;

  /** With so many paths and collections to look at, there are far more cycles than that. */
  private static final int MOST_VISITS = 200_000;

  private final Topic topic;
  private final Arithmetic arithmetic;
  private final List<Column> possible;
  private final List<List<Column>> cycles = new ArrayList<>();

  /** The columns of each collection of cycles in which the carries cancel. */
  private final List<List<Column>> collections = new ArrayList<>();

  private int visits;

  private OpenDigits(Topic topic, Arithmetic arithmetic, List<Integer> digits) {
    this.topic = topic;
    this.arithmetic = arithmetic;
    possible = arithmetic.among(digits);
  }

  /**
   * Adds the steps, and returns every choice that can carry something, unless they are too many.
   */
  static Optional<Map<ConjugacyClass, Sentence>> choose(
      Topic topic, Arithmetic arithmetic, Working working) {
    List<Integer> digits = topic.allowedDigits();
    OpenDigits open = new OpenDigits(topic, arithmetic, digits);
    digits.forEach(digit -> open.follow(List.of(), digit, digit));
    open.cycles.sort(Comparator.comparingInt(List::size));
    open.collect(List.of(), 0);
    if (open.isTooLong()) {
      return Optional.empty();
    }
    CycleChecker.cycles(open.possible, topic.longest(), open.cycles);
    CycleChecker.collections(
        arithmetic, open.cycles, topic.shortest(), topic.longest(), open.collections.size());
    Map<ConjugacyClass, Sentence> choices = new LinkedHashMap<>();
    open.collections.stream()
        .filter(open::carries)
        .map(columns -> columns.stream().sorted().toList())
        .distinct()
        .sorted(Comparator.comparingInt(List::size))
        .forEach(columns -> choices.put(open.classOf(columns), open.name(columns)));
    open.write(working, digits.size() < topic.base(), choices.values());
    return Optional.of(choices).filter(unused -> choices.size() <= ByCycles.MOST_CHOICES);
  }

  private boolean isTooLong() {
    return cycles.size() > MOST_CYCLES || visits > MOST_VISITS;
  }

  private static List<Column> joined(List<Column> some, List<Column> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  /** Finds the cycles whose least digit is the first of a path. */
  private void follow(List<Column> path, int first, int digit) {
    visits++;
    for (Column column : possible) {
      int next = column.product();
      boolean goesOn = column.multiplicand() == digit && next >= first;
      if (goesOn && path.size() < topic.longest() && !isTooLong()) {
        List<Column> longer = joined(path, List.of(column));
        if (next == first) {
          cycles.add(longer);
        } else if (longer.stream().noneMatch(earlier -> earlier.multiplicand() == next)) {
          follow(longer, first, next);
        }
      }
    }
  }

  /** The carries that some columns have at one side, less those that they have at the other. */
  private static List<Integer> spare(
      List<Column> columns, Function<Column, Integer> side, Function<Column, Integer> other) {
    List<Integer> spare = new ArrayList<>(columns.stream().map(side).sorted().toList());
    columns.stream().map(other).forEach(spare::remove);
    return spare;
  }

  /**
   * Finds the collections of the right size in which the carries cancel, with later cycles added.
   */
  private void collect(List<Column> chosen, int from) {
    visits++;
    if (chosen.size() >= topic.shortest()
        && spare(chosen, arithmetic::in, arithmetic::out).isEmpty()) {
      collections.add(chosen);
    }
    for (int k = from; k < cycles.size() && !isTooLong(); k++) {
      if (chosen.size() + cycles.get(k).size() <= topic.longest()) {
        collect(joined(chosen, cycles.get(k)), k);
      }
    }
  }

  /** Whether a carry arises among some columns, or they are all zeros where that is allowed. */
  private boolean carries(List<Column> columns) {
    return columns.stream()
            .anyMatch(column -> arithmetic.in(column) == 0 && arithmetic.out(column) > 0)
        || (topic.query().leadingZeros() && columns.stream().allMatch(new Column(0, 0)::equals));
  }

  private ConjugacyClass classOf(List<Column> columns) {
    Numeral product = Numeral.of(topic.base(), columns.stream().map(Column::product).toList());
    return ConjugacyClass.of(product, arithmetic.multiplier(), columns);
  }

  /** Some columns by their cycles, as {@code classes} writes them. */
  private Sentence name(List<Column> columns) {
    return formula(DigitCycleText.of(ColumnCycles.of(topic.base(), columns)));
  }

  private void write(Working working, boolean barsDigits, Collection<Sentence> choices) {
    String allowed = barsDigits ? ", if we keep to the digits that are allowed" : "";
    Sentence all =
        arithmetic.multiplying("each digit").then("That gives these columns{}.", allowed);
    working.tell(all).showing(arithmetic.table(possible));
    Table table = Table.of("cycle", "its columns", "surplus");
    for (List<Column> cycle : cycles) {
      Sentence received = Sentence.joined(spare(cycle, arithmetic::in, arithmetic::out), ", ");
      Sentence passed = Sentence.joined(spare(cycle, arithmetic::out, arithmetic::in), ", ");
      Object surplus =
          passed.isEmpty() ? "none" : say("receives {}; passes on {}", received, passed);
      table.row(name(cycle), Sentence.joined(cycle, ", "), surplus);
    }
    String following =
        "The number and the product have the same digits. So if we follow an arrow, and then one"
            + " that starts where it ended, and so on, the columns fall into cycles. The table has"
            + " every cycle of up to {} that meets no digit twice. A cycle's name lists its digits"
            + " backwards. Its surplus is what is left when we cancel the carries that it receives"
            + " against equal ones that it passes on.";
    String columns = Words.counted(topic.longest(), "column");
    working.tell(following, columns).showing(table);
    String from = topic.shortest() > 1 ? Words.count(topic.shortest()) + " to " : "up to ";
    String atLeast = topic.shortest() == topic.longest() ? "" : from;
    String choosing =
        "Now choose cycles with {}{} in all; a cycle may be taken more than once. Each carry is"
            + " received as often as it is passed on, so their surpluses must cancel. And {}some"
            + " column must receive $0$ and pass on more: otherwise nothing is ever carried, and"
            + " the product has a greater digit sum than the number.";
    String only =
        choices.size() == 1 ? "Only one choice does both: {}." : "Only these choices do both: {}.";
    Sentence found =
        choices.isEmpty() ? say("No choice does both.") : say(only, Sentence.all(choices));
    Sentence unless = sayIf(topic.query().leadingZeros(), "unless all digits are $0$, ");
    working.tell(choices.isEmpty(), say(choosing, atLeast, columns, unless).then(found));
  }
}
