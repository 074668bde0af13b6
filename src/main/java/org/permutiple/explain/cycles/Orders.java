package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.prose.Sentence;

/**
 * The ways to order the columns of one class. Cut a multiplication wherever the carry is 0, and it
 * falls into <em>blocks</em>. Blocks can stand in any order. So it is enough to list the ways to
 * make blocks: the columns of 142857 × 2 make 1, 4 and 2857, or 1, 4 and 2587.
 */
final class Orders {
  /** No more members are listed, and no longer ones. */
  static final int MOST_MEMBERS = 500;

  private static final int LONGEST = 12;

  /** So many orders of the same blocks are shown column by column. */
  private static final int FEW_ORDERS = 2;

  private static final int MOST_PATHS = 20;

  private final ConjugacyClass named;
  private final Arithmetic arithmetic;
  private final boolean leadingZeros;

  /** For each way to make blocks, its multiplications. */
  private final Map<List<Numeral>, List<Equation>> ways = new LinkedHashMap<>();

  /** Each way to place columns as far as it goes, and how it ends, as a row of a table. */
  private final List<List<String>> paths = new ArrayList<>();

  private Orders(ConjugacyClass named, boolean leadingZeros) {
    this.named = named;
    this.leadingZeros = leadingZeros;
    arithmetic = new Arithmetic(named.base(), named.multiplier());
  }

  /** The number of members of a class, by the formula. */
  static BigInteger size(ConjugacyClass named, boolean leadingZeros) {
    ColumnBag bag = ColumnBag.of(named).orElseThrow();
    return new CircuitCount(bag.columns(), StopCheck::poll).of(bag, leadingZeros);
  }

  /** The orders of a class, if they are few. The formula checks their number. */
  static Optional<Orders> of(ConjugacyClass named, boolean leadingZeros) {
    if (named.reference().length() > LONGEST
        || size(named, true).compareTo(BigInteger.valueOf(MOST_MEMBERS)) > 0) {
      return Optional.empty();
    }
    Orders orders = new Orders(named, leadingZeros);
    orders.extend(new ArrayList<>(), named.columns(), 0);
    if (orders.members().size() != size(named, leadingZeros).intValue()) {
      throw new IllegalStateException(
          "the orders of " + named + " are not as many as the formula says");
    }
    return Optional.of(orders);
  }

  /** Places the columns that are left, from the units up. */
  private void extend(List<Column> placed, List<Column> left, int carry) {
    StopCheck.poll();
    if (left.isEmpty()) {
      record(placed);
    } else if (left.stream().noneMatch(next -> arithmetic.in(next) == carry)) {
      paths.add(
          Table.cells(inTurn(placed), say("stuck: no column that is left receives {}", carry)));
    }
    for (Column next : new TreeSet<>(left)) {
      if (arithmetic.in(next) == carry) {
        List<Column> others = new ArrayList<>(left);
        others.remove(next);
        placed.add(next);
        extend(placed, others, arithmetic.out(next));
        placed.remove(placed.size() - 1);
      }
    }
  }

  private Numeral numeral(List<Column> unitsFirst, ToIntFunction<Column> digit) {
    return Numeral.fromPositions(named.base(), unitsFirst.stream().mapToInt(digit).toArray());
  }

  private void record(List<Column> order) {
    List<Numeral> blocks = new ArrayList<>();
    int start = 0;
    for (int j = 0; j < order.size(); j++) {
      if (arithmetic.out(order.get(j)) == 0) {
        blocks.add(numeral(order.subList(start, j + 1), Column::multiplicand));
        start = j + 1;
      }
    }
    Collections.sort(blocks);
    Equation row =
        new Equation(
            numeral(order, Column::product),
            Ratio.of(named.multiplier()),
            numeral(order, Column::multiplicand));
    boolean isKept = leadingZeros || !row.multiplicand().hasLeadingZero();
    paths.add(
        Table.cells(inTurn(order), isKept ? Words.equation(row) : "the number starts with 0"));
    List<Equation> rows = ways.computeIfAbsent(blocks, unused -> new ArrayList<>());
    if (isKept) {
      rows.add(row);
    }
  }

  List<Equation> members() {
    return ways.values().stream().flatMap(List::stream).toList();
  }

  /** Whether the reader is better served by blocks than by each order's columns. */
  boolean needsBlocks() {
    return ways.values().stream().anyMatch(members -> members.size() > FEW_ORDERS)
        || paths.size() > MOST_PATHS;
  }

  /** Whether some order is left out because it starts with 0. */
  boolean dropsSome() {
    return members().size() < size(named, true).intValue();
  }

  private static Sentence columns(Numeral number, Numeral product) {
    return Sentence.joined(
        IntStream.range(0, number.length())
            .map(k -> number.length() - 1 - k)
            .mapToObj(j -> Words.column(new Column(product.digit(j), number.digit(j))))
            .toList(),
        ", ");
  }

  private static Sentence inTurn(List<Column> placed) {
    return Sentence.joined(placed.stream().map(Words::column).toList(), ", ");
  }

  /** The whole search for its orders, with the dead ends. */
  List<List<String>> paths() {
    return paths;
  }

  /**
   * For each way to make blocks, those, their number of orders, and every number or else the least.
   */
  List<List<String>> byBlocks(boolean listsAll) {
    List<List<String>> rows = new ArrayList<>();
    Ratio n = Ratio.of(named.multiplier());
    Function<Numeral, Sentence> bracketed =
        block -> say("[{}]", columns(block, Trial.product(block, n).orElseThrow()));
    ways.forEach(
        (blocks, members) -> {
          List<Sentence> numbers =
              members.stream().map(Equation::multiplicand).sorted().map(Words::numeral).toList();
          Object shown =
              listsAll || numbers.size() < 2
                  ? Sentence.joined(numbers, ", ")
                  : say("{}, …", numbers.get(0));
          rows.add(
              Table.cells(
                  Sentence.joined(blocks.stream().map(bracketed).toList(), " "),
                  members.size(),
                  shown));
        });
    return rows;
  }

  /** The columns that do or do not receive a carry, and do or do not pass one on. */
  private List<Column> having(boolean in, boolean out) {
    return named.columns().stream()
        .filter(one -> (arithmetic.in(one) > 0) == in && (arithmetic.out(one) > 0) == out)
        .distinct()
        .sorted(Arithmetic.AS_LISTED)
        .toList();
  }

  /** How the blocks are found: which columns stand alone, and which start and end the others. */
  Sentence aboutBlocks() {
    List<Column> alone = having(false, false);
    List<Column> between = having(true, true);
    Sentence right = Sentence.any(having(false, true).stream().map(Words::column).toList());
    Sentence left = Sentence.any(having(true, false).stream().map(Words::column).toList());
    Sentence inside =
        sayIf(!between.isEmpty(), ", and {} can stand only in between", Arithmetic.arrows(between));
    String are = alone.size() == 1 ? "is a block by itself" : "are blocks by themselves";
    return sayIf(!alone.isEmpty(), "Here {} {}.", Arithmetic.arrows(alone), are)
        .thenIf(
            !right.isEmpty(),
            "A block of several columns has {} at its right end and {} at its left end{}.",
            right,
            left,
            inside);
  }
}
