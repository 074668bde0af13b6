package org.permutiple.explain.cycles;

import static org.permutiple.explain.working.Checks.require;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

  private final ConjugacyClass named;
  private final Arithmetic arithmetic;

  /** For each way to make blocks, its multiplications, with those that start with 0. */
  final Map<List<Sentence>, List<Equation>> ways = new LinkedHashMap<>();

  private Orders(ConjugacyClass named) {
    this.named = named;
    arithmetic = new Arithmetic(named.base(), named.multiplier());
  }

  /** The number of members of a class, by the formula. */
  static BigInteger size(ConjugacyClass named, boolean leadingZeros) {
    ColumnBag bag = ColumnBag.of(named).orElseThrow();
    return new CircuitCount(bag.columns(), StopCheck::poll).of(bag, leadingZeros);
  }

  /** The orders of a class, if they are few. The formula checks their number. */
  static Optional<Orders> of(ConjugacyClass named) {
    if (named.reference().length() > LONGEST || size(named, true).doubleValue() > MOST_MEMBERS) {
      return Optional.empty();
    }
    Orders orders = new Orders(named);
    orders.extend(List.of(), named.columns(), 0);
    long found = orders.ways.values().stream().mapToLong(List::size).sum();
    require(found == size(named, true).longValue(), "the orders");
    return Optional.of(orders);
  }

  /** Places the columns that are left, each on the left of those before. */
  private void extend(List<Column> placed, List<Column> left, int carry) {
    StopCheck.poll();
    if (left.isEmpty()) {
      record(placed);
    }
    for (Column next : new TreeSet<>(left)) {
      if (arithmetic.in(next) == carry) {
        List<Column> others = new ArrayList<>(left);
        others.remove(next);
        extend(
            Stream.concat(Stream.of(next), placed.stream()).toList(), others, arithmetic.out(next));
      }
    }
  }

  private void record(List<Column> order) {
    List<Sentence> blocks = new ArrayList<>();
    int start = 0;
    for (int j = 0; j < order.size(); j++) {
      if (arithmetic.in(order.get(j)) == 0) {
        blocks.add(say("[{}]", Sentence.joined(order.subList(start, j + 1), ", ")));
        start = j + 1;
      }
    }
    blocks.sort(Comparator.comparing(block -> block.parts().size() + " " + block));
    Numeral number = Numeral.of(named.base(), order.stream().map(Column::multiplicand).toList());
    Numeral product = Numeral.of(named.base(), order.stream().map(Column::product).toList());
    Equation row = new Equation(product, Ratio.of(named.multiplier()), number);
    ways.computeIfAbsent(blocks, unused -> new ArrayList<>()).add(row);
  }

  /** The columns that do or do not receive a carry, and do or do not pass one on. */
  private List<Column> having(boolean in, boolean out) {
    Predicate<Column> has =
        one -> (arithmetic.in(one) > 0) == in && (arithmetic.out(one) > 0) == out;
    return named.columns().stream().filter(has).toList();
  }

  /**
   * How the blocks are found: which columns stand alone, which start and end the others, and what
   * lies between.
   */
  Sentence aboutBlocks() {
    List<Column> alone = having(false, false);
    List<Column> rights = having(false, true);
    List<Column> between = having(true, true);
    String other = rights.size() > 1 ? "Each other block" : "The other block";
    String whose =
        !alone.isEmpty() ? other : rights.size() > 1 ? "Each block" : "The multiplication";
    String ends = "{} has {} at its right end and {} at its left end.";
    Sentence inside = Arithmetic.arrows(between);
    Set<Integer> carries = new TreeSet<>();
    between.forEach(one -> carries.addAll(List.of(arithmetic.in(one), arithmetic.out(one))));
    String free = "In between stand {}, in any order, as each receives {} and passes it on.";
    String chained = "In between go {}, and each must receive what its right neighbour passes on.";
    Sentence middle = say(chained, inside);
    if (rights.size() == 1 && (between.size() == 1 || carries.size() == 1)) {
      middle =
          between.size() == 1
              ? say("In between stands {}.", inside)
              : say(free, inside, Sentence.any(carries));
    }
    String are = alone.size() == 1 ? "is a block by itself" : "are blocks by themselves";
    Sentence left = Arithmetic.anyOf(having(true, false));
    return sayIf(!alone.isEmpty(), "Here {} {}.", Arithmetic.arrows(alone), are)
        .thenIf(!rights.isEmpty(), ends, whose, Arithmetic.anyOf(rights), left)
        .then(middle.onlyIf(!between.isEmpty()));
  }
}
