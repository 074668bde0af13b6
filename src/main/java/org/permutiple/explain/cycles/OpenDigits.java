package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.prose.Sentence;

/**
 * Chooses the columns where only their number is known. Each digit is as often in the product as in
 * the number, so the columns fall into {@link Cycle}s. The cycles of one multiplication pass on
 * each carry as often as they receive it.
 */
final class OpenDigits {
  /** A reader will go through so many cycles, and so many collections of them. */
  private static final int MOST_CYCLES = 24;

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

  /** One for each multiset of columns in which a carry arises, or that is all zeros. */
  private List<Choice> choices() {
    Map<List<Column>, Choice> choices = new LinkedHashMap<>();
    for (List<Cycle> collection : collections) {
      List<Column> columns =
          collection.stream().flatMap(cycle -> cycle.columns().stream()).sorted().toList();
      boolean carries =
          columns.stream()
              .anyMatch(column -> arithmetic.in(column) == 0 && arithmetic.out(column) > 0);
      boolean isZero =
          topic.query().leadingZeros() && columns.stream().allMatch(new Column(0, 0)::equals);
      if (carries || isZero) {
        choices.computeIfAbsent(
            columns,
            unused -> {
              ConjugacyClass named = arithmetic.classOf(columns);
              return new Choice(formula(DigitCycleText.of(named.cycles())), named);
            });
      }
    }
    return choices.values().stream()
        .sorted(Comparator.comparingInt(choice -> choice.named().reference().length()))
        .toList();
  }

  private void write(Working working, boolean barsDigits, List<Choice> choices) {
    working.add(
        topic
            .step(
                false,
                arithmetic
                    .multiplying("each digit")
                    .then(
                        "That gives these columns{}.",
                        barsDigits ? ", if we keep to the digits that are allowed" : ""))
            .showing(arithmetic.table(possible)));
    Table table = Table.of("cycle", "columns", "receives", "passes on", "surplus");
    for (Cycle cycle : cycles) {
      Function<Function<Column, ?>, Sentence> each =
          part -> Sentence.joined(cycle.columns().stream().map(part).toList(), ", ");
      table.row(
          cycle.name(topic.base()),
          each.apply(Words::column),
          each.apply(arithmetic::in),
          each.apply(arithmetic::out),
          cycle.spare(1).isEmpty()
              ? "none"
              : say(
                  "receives {}; passes on {}",
                  Sentence.joined(cycle.spare(-1), ", "),
                  Sentence.joined(cycle.spare(1), ", ")));
    }
    working.add(
        topic
            .step(
                false,
                RearrangementRules.CLASS,
                say(
                    "The number and the product have the same digits. So if we follow an arrow, and"
                        + " then one that starts where it ended, and so on, the columns fall into"
                        + " cycles. The table has every cycle of up to {} that meets no digit"
                        + " twice, named by its digits against the direction of the arrows. Its"
                        + " surplus is what is left when equal carries received and passed on are"
                        + " cancelled.",
                    Words.counted(topic.longest(), "column")))
            .showing(table));
    String size =
        (topic.shortest() < topic.longest()
                ? topic.shortest() > 1 ? Words.count(topic.shortest()) + " to " : "up to "
                : "")
            + Words.counted(topic.longest(), "column");
    Sentence found =
        choices.isEmpty()
            ? say("No choice does both.")
            : say(
                choices.size() == 1
                    ? "Only one choice does both: {}."
                    : "Only these choices do both: {}.",
                Sentence.all(choices, Choice::name));
    working.add(
        topic.step(
            choices.isEmpty(),
            RearrangementRules.CLASS,
            say(
                    "Now choose cycles with {} in all; a cycle may be taken more than once. Each"
                        + " carry is received as often as it is passed on, so their surpluses must"
                        + " cancel. And {}some column must receive $0$ and pass on more: otherwise"
                        + " nothing is ever carried, and the product has a greater digit sum than"
                        + " the number.",
                    size,
                    sayIf(topic.query().leadingZeros(), "unless all digits are $0$, "))
                .then(found)));
  }
}
