package org.permutiple.model.condition.kind;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.English;

/**
 * Some digits do not occur.
 *
 * @param digits those digits, ascending
 */
public record Without(List<Integer> digits) implements Limiting, Stated, Provable {
  /** Sorts the digits. */
  public Without {
    digits = digits.stream().distinct().sorted().toList();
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
  public String demand(Function<List<Integer>, String> numeral) {
    return "have no " + English.any(digits);
  }

  @Override
  public boolean holds(Row row) {
    return Arrays.stream(row.subject()).noneMatch(digits::contains);
  }

  /** It has one state. */
  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    return Optional.of((state, p, q, c) -> room(p) == 0 || room(q) == 0 ? Automaton.DEAD : 0);
  }

  @Override
  public void validate(int base) {
    Conditions.requireDigits(name(), digits, base);
  }

  @Override
  public List<?> claim(int base) {
    return digits;
  }

  @Override
  public int room(int digit) {
    return Collections.binarySearch(digits, digit) < 0 ? Integer.MAX_VALUE : 0;
  }

  @Override
  public Scope scope() {
    return Scope.SUPPLY;
  }

  @Override
  public void post(PositionVariables variables) {
    int[] barred = digits.stream().mapToInt(Integer::intValue).toArray();
    for (IntVar digit : variables.subject()) {
      variables.model().notMember(digit, barred).post();
    }
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return "forall(j in POSITION, x in " + digits + ")(" + text.frame().letter() + "[j] != x)";
  }
}
