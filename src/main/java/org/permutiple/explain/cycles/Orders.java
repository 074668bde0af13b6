package org.permutiple.explain.cycles;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.English;

/**
 * The ways to order the columns of one class. Cut a multiplication wherever the carry is 0, and it
 * falls into <em>pieces</em>. Pieces can stand in any order. So it is enough to list the ways to
 * make pieces: the columns of 142857 × 2 make 1, 4 and 2857, or 1, 4 and 2587.
 */
final class Orders {
  /** No more members are listed, and no longer ones. */
  static final int MOST_MEMBERS = 500;

  private static final int LONGEST = 12;

  private final ConjugacyClass named;
  private final Arithmetic arithmetic;
  private final boolean leadingZeros;

  /** For each way to make pieces, its multiplications. */
  private final Map<List<Numeral>, List<Equation>> ways = new LinkedHashMap<>();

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
    List<Numeral> pieces = new ArrayList<>();
    int start = 0;
    for (int j = 0; j < order.size(); j++) {
      if (arithmetic.out(order.get(j)) == 0) {
        pieces.add(numeral(order.subList(start, j + 1), Column::multiplicand));
        start = j + 1;
      }
    }
    Collections.sort(pieces);
    Equation row =
        new Equation(
            numeral(order, Column::product),
            Ratio.of(named.multiplier()),
            numeral(order, Column::multiplicand));
    List<Equation> rows = ways.computeIfAbsent(pieces, unused -> new ArrayList<>());
    if (leadingZeros || !row.multiplicand().hasLeadingZero()) {
      rows.add(row);
    }
  }

  List<Equation> members() {
    return ways.values().stream().flatMap(List::stream).toList();
  }

  /** The headers of the {@link #rows}. */
  static List<String> headers() {
    return List.of("pieces", "orders", "numbers");
  }

  /** A row for each way to make pieces. It lists every number, or else the least. */
  List<List<String>> rows(boolean listsAll) {
    List<List<String>> rows = new ArrayList<>();
    ways.forEach(
        (pieces, members) -> {
          List<String> numbers =
              members.stream().map(Equation::multiplicand).sorted().map(Words::numeral).toList();
          rows.add(
              Table.cells(
                  English.joined(pieces.stream().map(Words::numeral).toList(), ", "),
                  members.size(),
                  listsAll || numbers.size() < 2
                      ? String.join(", ", numbers)
                      : numbers.get(0) + ", …"));
        });
    return rows;
  }

  /** What pieces are, and how they are counted. */
  static String aboutPieces(boolean leadingZeros) {
    return "Cut a multiplication wherever the carry is 0, and it falls into pieces, which we write"
        + " by their digits in the number. Pieces can stand in any order"
        + (leadingZeros ? "." : ", unless the number would start with 0.");
  }

  /** Why a class has no member, from a reason that has been checked. */
  static String obstacle(Reason reason, int n) {
    if (reason instanceof Reason.ImpossibleColumn r) {
      return "The column "
          + Arithmetic.arrow(r.column())
          + " needs a carry of "
          + r.carry()
          + ". But a carry is always less than the multiplier, "
          + n
          + ".";
    }
    if (reason instanceof Reason.Unbalanced r) {
      return "The carry "
          + r.carry()
          + " is passed on by "
          + English.counted(r.entered(), "column")
          + ", but received by "
          + r.left()
          + ".";
    }
    if (reason instanceof Reason.Disconnected r) {
      List<Column> group = r.columns().get(0).stream().distinct().toList();
      List<Integer> carries = r.groups().get(0);
      return "The carries of "
          + Arithmetic.arrows(group)
          + " are just "
          + English.all(carries)
          + ", which no other column has. Nothing joins them to the rest.";
    }
    if (reason instanceof Reason.LeadingZero r) {
      return "The leftmost column passes on 0, so it is "
          + English.any(r.columns().stream().distinct().map(Arithmetic::arrow).toList())
          + ". But then the number starts with 0.";
    }
    return "The units column receives no carry, but each of these columns needs one.";
  }
}
