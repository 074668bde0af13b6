package org.permutiple.model.condition.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.term.Expansion;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Numbering;

/**
 * A {@code --where} at every length. It takes digits at a fixed distance from either end, tests of
 * every column or of neighbours, and sums or counts that are compared with a constant or taken
 * modulo one.
 *
 * <p>Its state is what the {@link Plan} says must be remembered. For {@code sum(q) = 10 or q[0] =
 * p[-1]} that is the product's leading digit, the multiplicand's last digit so far, and the sum so
 * far, up to 11. A step evaluates each range's body once.
 */
public final class WindowAutomaton implements Automaton {
  private final Plan plan;
  private final Alphabet alphabet;
  private final Numbering<Memory> states;

  /** One column meets the same state again and again, beside the states of other conditions. */
  private final Map<List<Integer>, Integer> steps = new HashMap<>();

  private final Map<Long, Boolean> accepted = new HashMap<>();

  /** Past so many columns, no range is near its leading end any more. */
  private final int counted;

  /**
   * A state. A column is its p, q, c and carry out, with 0 for what is never read.
   *
   * @param read how many columns there have been, as far as that matters
   * @param head the first columns
   * @param window the last columns, the latest first
   * @param values the value of each tally that has one, by its index
   */
  private record Memory(
      int read,
      List<List<Integer>> head,
      List<List<Integer>> window,
      Map<Integer, BigInteger> values) {}

  private WindowAutomaton(Plan plan, Alphabet alphabet) {
    this.plan = plan;
    this.alphabet = alphabet;
    counted =
        plan.tallies.stream().mapToInt(tally -> tally.delay() + tally.skipped()).max().orElse(0);
    Map<Integer, BigInteger> values = new HashMap<>();
    for (int i = 0; i < plan.tallies.size(); i++) {
      values.compute(i, (tally, none) -> plan.tallies.get(tally).start());
    }
    states = new Numbering<>(new Memory(0, List.of(), List.of(), values));
  }

  /** The automaton of a truth, if it is of such a kind. */
  public static Optional<Automaton> of(Expression truth, Alphabet alphabet) {
    Plan plan = new Plan(truth, alphabet);
    return plan.isPossible() ? Optional.of(new WindowAutomaton(plan, alphabet)) : Optional.empty();
  }

  @Override
  public long next(long state, int p, int q, int c) {
    return steps.computeIfAbsent(
        List.of((int) state, p, q, c),
        unused -> states.number(after(states.get((int) state), alphabet.column(p, q, c))));
  }

  private Memory after(Memory before, List<Integer> column) {
    List<List<Integer>> head = new ArrayList<>(before.head);
    if (head.size() < plan.head) {
      head.add(only(plan.headRows, column));
    }
    List<List<Integer>> window = new ArrayList<>(before.window);
    window.add(0, column);
    Map<Integer, BigInteger> values = new HashMap<>(before.values);
    for (int i = 0; i < plan.tallies.size(); i++) {
      Tally tally = plan.tallies.get(i);
      if (before.read >= tally.delay() + tally.skipped()) {
        take(values, i, tally.delay(), numeral(head, window));
      }
    }
    window.set(0, only(plan.windowRows, column));
    return new Memory(
        Math.min(counted, before.read + 1),
        head,
        List.copyOf(window.subList(0, Math.min(window.size(), plan.window))),
        values);
  }

  private static List<Integer> only(Set<Expression.Digits> rows, List<Integer> column) {
    return Stream.of(Expression.Digits.values())
        .map(row -> rows.contains(row) ? row.of(column) : 0)
        .toList();
  }

  @Override
  public String describe(long state) {
    Memory memory = states.get((int) state);
    List<String> parts = new ArrayList<>();
    if (!memory.head.isEmpty()) {
      parts.add("first columns " + spelt(plan.headRows, memory.head));
    }
    if (!memory.window.isEmpty()) {
      parts.add("latest columns " + spelt(plan.windowRows, memory.window));
    }
    for (int i = 0; i < plan.tallies.size(); i++) {
      parts.add(plan.tallies.get(i).describe(memory.values.get(i)));
    }
    return String.join(", ", parts);
  }

  private static String spelt(Set<Expression.Digits> rows, List<List<Integer>> columns) {
    return columns.stream()
        .map(
            column ->
                rows.stream()
                    .map(row -> row.name().toLowerCase(Locale.ROOT) + " = " + row.of(column))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; ", "(", ")"));
  }

  @Override
  public boolean accepts(long state) {
    return accepted.computeIfAbsent(state, unused -> holds(states.get((int) state)));
  }

  /** The window now ends at the units, so the positions that were waiting can be taken. */
  private boolean holds(Memory last) {
    List<List<Integer>> numeral = numeral(last.head, last.window);
    Map<Integer, BigInteger> values = new HashMap<>(last.values);
    for (int i = 0; i < plan.tallies.size(); i++) {
      Tally tally = plan.tallies.get(i);
      for (int j = tally.first(); j < tally.delay() && j + tally.skipped() < last.read; j++) {
        take(values, i, j, numeral);
      }
    }
    return BigInteger.ONE.equals(Expansion.value(plan.truth, alphabet, numeral, values));
  }

  /** The numeral with its middle cut out, by position. A column that is not there is empty. */
  private List<List<Integer>> numeral(List<List<Integer>> head, List<List<Integer>> window) {
    List<List<Integer>> columns = new ArrayList<>(window);
    int missing = plan.window + 1 - window.size() + plan.head - head.size();
    columns.addAll(Collections.nCopies(missing, List.of()));
    columns.addAll(Direction.DESCENDING.of(head));
    return columns;
  }

  /** Takes one position of that numeral into the value of a tally. */
  private void take(
      Map<Integer, BigInteger> values, int index, int position, List<List<Integer>> numeral) {
    Tally tally = plan.tallies.get(index);
    Map<Integer, BigInteger> at = Map.of(tally.fold().id(), BigInteger.valueOf(position));
    BigInteger term = Expansion.value(tally.fold().body(), alphabet, numeral, at);
    values.compute(index, (unused, value) -> tally.with(value, term, alphabet.base()));
  }
}
