package org.permutiple.condition.kind;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.condition.Frame;
import org.permutiple.condition.Row;
import org.permutiple.math.Ratio;

/**
 * Some digits do not occur.
 *
 * @param digits those digits, ascending
 */
public record Without(List<Integer> digits) implements Condition {
  /** Sorts the digits. */
  public Without {
    digits = digits.stream().distinct().sorted().toList();
  }

  /** One for the seeded tests. */
  public static Without near(Row planted, Random random) {
    return new Without(List.of(random.nextInt(planted.frame().base())));
  }

  @Override
  public String name() {
    return "without";
  }

  @Override
  public String key() {
    return "without=" + digits;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "without " + digits.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  @Override
  public boolean holds(Row row) {
    return Arrays.stream(row.subject()).noneMatch(digits::contains);
  }

  @Override
  public Optional<Automaton> automaton(Frame frame, Ratio multiplier) {
    return Optional.of(
        (state, position, p, q, c) -> room(p) == 0 || room(q) == 0 ? Automaton.DEAD : 0);
  }

  @Override
  public void validate(int base) {
    Conditions.requireDigits(name(), digits, base);
  }

  @Override
  public Scope scope() {
    return Scope.SUPPLY;
  }

  @Override
  public int room(int digit) {
    return Collections.binarySearch(digits, digit) < 0 ? Integer.MAX_VALUE : 0;
  }

  /** More copies of a block bring no new digit. */
  @Override
  public OptionalLong settledLength(long block) {
    return OptionalLong.of(1);
  }
}
