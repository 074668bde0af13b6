package org.permutiple.model.condition;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Product;
import org.permutiple.support.limits.Limits;

/** The side conditions of a question, in the order in which checkpoints name them. */
public final class Conditions implements Iterable<Condition>, Serializable {
  private static final long serialVersionUID = 1L;

  /** No condition. */
  public static final Conditions NONE = new Conditions(List.of());

  /** Stored checkpoints have these in this order. Any others follow, by name. */
  private static final List<String> FIRST =
      List.of("sigma", "distinct", "pattern", "carries", "from", "to", "divisible-by");

  @SuppressWarnings("serial") // It is one of the JDK's lists.
  private final List<Condition> all;

  private Conditions(List<Condition> all) {
    this.all = List.copyOf(all);
  }

  private static String rank(Condition condition) {
    int index = FIRST.indexOf(condition.name());
    return index < 0 ? condition.name() : String.valueOf(index);
  }

  /** These, and one more beside any of its name. */
  public Conditions and(Condition added) {
    List<Condition> more = new ArrayList<>(all);
    more.add(added);
    more.sort(Comparator.comparing(Conditions::rank));
    return new Conditions(more);
  }

  /** These, and one more in place of any of its name. */
  public Conditions with(Condition added) {
    return without(added.name()).and(added);
  }

  /** These, less any of a name. */
  public Conditions without(String name) {
    return keeping(condition -> !condition.name().equals(name));
  }

  /** Those that pass a test. */
  public Conditions keeping(Predicate<Condition> test) {
    return new Conditions(stream().filter(test).toList());
  }

  /** Each of these changed, or dropped. */
  public Conditions map(Function<Condition, Optional<Condition>> change) {
    return new Conditions(stream().map(change).flatMap(Optional::stream).toList());
  }

  /** Those that implement one of the small interfaces. */
  public <T> List<T> offering(Class<T> offer) {
    return stream().filter(offer::isInstance).map(offer::cast).toList();
  }

  private Stream<Limiting> limits() {
    return offering(Limiting.class).stream();
  }

  /** Each in its form for one length. */
  public Conditions at(Frame frame) {
    return map(condition -> condition.at(frame));
  }

  /** Each with the facts of one class filled in. */
  public Conditions inClass(ClassFacts facts) {
    return map(
        condition ->
            Optional.of(condition.inClass().map(form -> form.apply(facts)).orElse(condition)));
  }

  /** Whether one of them still needs the facts of a class. */
  public boolean readClass() {
    return stream().anyMatch(condition -> condition.inClass().isPresent());
  }

  /** Whether one of them bars a shorter permutiple written several times. */
  public boolean barRepeats() {
    return limits().anyMatch(Limiting::barsCuts);
  }

  /** The length that they fix, or 0. */
  public int exactLength() {
    return limits().mapToInt(Limiting::exactLength).reduce(0, Math::max);
  }

  /**
   * The digits that they fix at the start of the subject, or else at its end, as they are written.
   */
  public List<Integer> fixedDigits(boolean atStart) {
    return limits()
        .map(limit -> atStart ? limit.start() : limit.end())
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** The least length that can meet them. */
  public int shortest(int base) {
    return limits().mapToInt(limit -> limit.shortest(base)).reduce(1, Math::max);
  }

  /** The greatest length that needs to be tried, or {@link Integer#MAX_VALUE}. */
  public int longest(int base) {
    return limits().mapToInt(limit -> limit.longest(base)).reduce(Integer.MAX_VALUE, Math::min);
  }

  /** The most times that they let each digit occur, in a numeral of at most so many. */
  public int[] supply(int base, int length) {
    int[] supply = new int[base];
    Arrays.fill(supply, length);
    for (Limiting limit :
        keeping(condition -> condition.scope() == Condition.Scope.SUPPLY)
            .offering(Limiting.class)) {
      Arrays.setAll(supply, digit -> Math.min(supply[digit], limit.room(digit)));
    }
    return supply;
  }

  /** Whether they say no more than between which numbers the subject lies. */
  public boolean areBounds() {
    return offering(ValueLimit.class).size() == all.size();
  }

  /** Whether one is a lower bound above 0. */
  public boolean barZero(int base) {
    return offering(ValueLimit.class).stream()
        .anyMatch(bound -> !bound.upper() && bound.in(base).value().signum() > 0);
  }

  /** Their product with the carries of some columns, unless one of them has no automaton. */
  public Optional<Product> product(Columns columns, int[] supply, boolean leadingZeros) {
    List<Product.Reader> readers = new ArrayList<>();
    for (Condition condition : all) {
      for (int i = 0; i < (condition.readsSubjectOnly() ? 1 : columns.multipliers().size()); i++) {
        Optional<Automaton> automaton =
            condition.automaton(
                new Alphabet(columns.base(), columns.side(), columns.multipliers().get(i)));
        if (automaton.isEmpty()) {
          return Optional.empty();
        }
        readers.add(new Product.Reader(automaton.get(), i));
      }
    }
    return Optional.of(new Product(columns, readers, supply, leadingZeros));
  }

  /** Whether some condition has this scope. */
  public boolean any(Condition.Scope scope) {
    return stream().anyMatch(condition -> condition.scope() == scope);
  }

  /** Whether there is none. */
  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Whether a row meets them all. */
  public boolean hold(Row row) {
    for (Condition condition : all) {
      if (!condition.holds(row)) {
        return false;
      }
    }
    return true;
  }

  /** Them, as a stream. */
  public Stream<Condition> stream() {
    return all.stream();
  }

  @Override
  public Iterator<Condition> iterator() {
    return all.iterator();
  }

  /** The text that checkpoints know them by, with the side and the leading-zero rule. */
  public String key(Side side, boolean leadingZeros) {
    StringBuilder before = new StringBuilder(side == Side.PRODUCT ? " by-product" : "");
    StringBuilder after = new StringBuilder(leadingZeros ? " leading-zeros" : " no-leading-zeros");
    for (Condition condition : all) {
      (condition.name().equals(FIRST.get(0)) ? before : after).append(' ').append(condition.key());
    }
    return before.append(after).toString();
  }

  /** Refuses digits that a base does not have, and names the option that gave them. */
  public static void requireDigits(String name, List<Integer> digits, int base) {
    Limits.require("the length of --" + name, digits.size(), Limits.DIGITS);
    for (int digit : digits) {
      if (digit < 0 || digit >= base) {
        throw new BadInputException(
            "--"
                + name
                + ": digit "
                + digit
                + " is outside base "
                + base
                + ", whose digits are 0 to "
                + (base - 1));
      }
    }
  }
}
