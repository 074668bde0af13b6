package org.permutiple.condition;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permutiple.columns.Side;
import org.permutiple.limits.Limits;
import org.permutiple.math.BadInputException;

/** The side conditions of a question, in the order in which checkpoints name them. */
public final class Conditions implements Iterable<Condition>, Serializable {
  private static final long serialVersionUID = 1L;

  /** No condition. */
  public static final Conditions NONE = new Conditions(List.of());

  /** Stored checkpoints have these in this order. Any others follow, by name. */
  private static final List<String> FIRST =
      List.of("sigma", "distinct", "pattern", "carries", "from", "to", "divisible-by");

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
    int at = 0;
    while (at < more.size() && rank(more.get(at)).compareTo(rank(added)) <= 0) {
      at++;
    }
    more.add(at, added);
    return new Conditions(more);
  }

  /** These, and one more in place of any of its name. */
  public Conditions with(Condition added) {
    return keeping(condition -> !condition.name().equals(added.name())).and(added);
  }

  /** Those that pass a test. */
  public Conditions keeping(Predicate<Condition> test) {
    return map(condition -> test.test(condition) ? Optional.of(condition) : Optional.empty());
  }

  /** Each of these changed, or dropped. */
  public Conditions map(Function<Condition, Optional<Condition>> change) {
    List<Condition> changed = new ArrayList<>();
    for (Condition condition : all) {
      change.apply(condition).ifPresent(changed::add);
    }
    return new Conditions(changed);
  }

  /** The one of this kind, if there is one. */
  public <T extends Condition> Optional<T> get(Class<T> kind) {
    for (Condition condition : all) {
      if (kind.isInstance(condition)) {
        return Optional.of(kind.cast(condition));
      }
    }
    return Optional.empty();
  }

  /** Whether some condition has this scope. */
  public boolean any(Condition.Scope scope) {
    for (Condition condition : all) {
      if (condition.scope() == scope) {
        return true;
      }
    }
    return false;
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
