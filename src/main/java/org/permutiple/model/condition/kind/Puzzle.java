package org.permutiple.model.condition.kind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Rule;

/**
 * The row spells a puzzle: each letter stands for one digit, and usually different letters for
 * different digits. A letter may equal a digit that is shown.
 *
 * @param text the puzzle
 * @param distinct whether different letters must be different digits
 */
public record Puzzle(PuzzleText text, boolean distinct) implements Limiting, Stated {
  @Override
  public String name() {
    return "puzzle";
  }

  @Override
  public String key() {
    return "puzzle="
        + text.multiplicand()
        + "*"
        + text.factor()
        + "="
        + text.product()
        + (distinct ? "" : " letters-may-repeat");
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "puzzle "
        + text
        + (text.ratio().isEmpty() ? " with " + text.factor() + " from 2" : "")
        + (distinct ? "" : ", whose letters may repeat a digit");
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    return "fit the puzzle" + (distinct ? ", with different digits for different letters" : "");
  }

  @Override
  public String sentence() {
    return "In "
        + text
        + ", each letter is one digit"
        + (distinct ? ", and different letters are different digits." : ".");
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  @Override
  public boolean holds(Row row) {
    if (row.frame().length() != text.length() || !takes(row.multiplier(), row.frame().base())) {
      return false;
    }
    Set<List<Integer>> pairs = new HashSet<>();
    if (text.factorLetter().isPresent()) {
      pairs.add(List.of((int) text.factor().charAt(0), row.multiplier().numerator().intValue()));
    }
    for (int j = 0; j < text.length(); j++) {
      pairs.add(List.of((int) text.q(j), row.multiplicand()[j]));
      pairs.add(List.of((int) text.p(j), row.product()[j]));
    }
    // Once the digits that are shown right are gone, no symbol may stand in two pairs, nor a digit
    // where letters differ.
    pairs.removeIf(pair -> Character.isDigit(pair.get(0)) && pair.get(0) - '0' == pair.get(1));
    return pairs.stream().allMatch(pair -> Character.isLetter(pair.get(0)))
        && IntStream.range(0, distinct ? 2 : 1)
            .allMatch(
                side ->
                    pairs.stream().map(pair -> pair.get(side)).distinct().count() == pairs.size());
  }

  private boolean takes(Ratio n, int base) {
    return text.ratio().map(n::equals).orElse(n.isDigitOf(base));
  }

  @Override
  public void validate(int base) {
    Conditions.requireDigits(
        name(),
        text.product().chars().filter(Character::isDigit).mapToObj(shown -> shown - '0').toList(),
        base);
  }

  @Override
  public int exactLength() {
    return text.length();
  }

  /** A reversal or a rotation if one fits, as those have the fastest methods. */
  @Override
  public Optional<Rule> impliedSigma() {
    int length = text.length();
    List<Permutation> usual = new ArrayList<>(List.of(Permutation.reversal(length)));
    IntStream.range(1, length).forEach(k -> usual.add(Permutation.rotation(length, k)));
    return Optional.of(
        Rule.of(
            usual.stream()
                .filter(
                    sigma ->
                        IntStream.range(0, length)
                            .allMatch(j -> text.q(j) == text.p(sigma.apply(j))))
                .findFirst()
                .orElseGet(this::matching)));
  }

  /**
   * A symbol that stands under itself keeps its place, and each other takes the first that is free.
   */
  private Permutation matching() {
    int[] images = IntStream.range(0, text.length()).toArray();
    List<Integer> moved = IntStream.of(images).filter(j -> text.q(j) != text.p(j)).boxed().toList();
    List<Integer> free = new ArrayList<>(moved);
    for (int j : moved) {
      images[j] = free.stream().filter(k -> text.p(k) == text.q(j)).findFirst().orElseThrow();
      free.remove(Integer.valueOf(images[j]));
    }
    return Permutation.of(images);
  }

  /** The symbols of a column's two cells, and then those of the next. */
  private char symbol(int cell) {
    return cell % 2 == 0 ? text.q(cell / 2) : text.p(cell / 2);
  }

  /** Whether one symbol may be one digit while another is another. */
  private boolean agree(char symbol, int digit, char other, int otherDigit) {
    if (Character.isDigit(symbol)) {
      return symbol - '0' == digit;
    }
    if (symbol == other) {
      return digit == otherDigit;
    }
    return !distinct || !Character.isLetter(other) || digit != otherDigit;
  }

  @Override
  public ColumnTest test(Frame frame, Ratio multiplier) {
    int[] digits = new int[2 * text.length()];
    boolean takes = takes(multiplier, frame.base());
    char factor = text.factor().charAt(0);
    int n = multiplier.numerator().intValue();
    return (position, p, q, c) -> {
      digits[2 * position] = q;
      digits[2 * position + 1] = p;
      boolean fits = takes;
      for (int cell = 2 * position; cell < 2 * position + 2; cell++) {
        fits &= agree(symbol(cell), digits[cell], factor, n);
        for (int earlier = cell + 1; fits && earlier < digits.length; earlier++) {
          fits = agree(symbol(cell), digits[cell], symbol(earlier), digits[earlier]);
        }
      }
      return fits;
    };
  }

  @Override
  public void post(PositionVariables variables) {
    Model model = variables.model();
    Map<Character, IntVar> letters = new LinkedHashMap<>();
    if (!takes(variables.multiplier(), variables.frame().base())) {
      model.falseConstraint().post();
    } else if (text.factorLetter().isPresent()) {
      letters.put(
          text.factor().charAt(0), model.intVar(variables.multiplier().numerator().intValue()));
    }
    for (int cell = 0; cell < 2 * text.length(); cell++) {
      IntVar digit = (cell % 2 == 0 ? variables.q() : variables.p())[cell / 2];
      IntVar known =
          Character.isDigit(symbol(cell))
              ? model.intVar(symbol(cell) - '0')
              : letters.putIfAbsent(symbol(cell), digit);
      if (known != null) {
        model.arithm(digit, "=", known).post();
      }
    }
    if (distinct && letters.size() > 1) {
      model.allDifferent(letters.values().toArray(new IntVar[0]), "NEQS").post();
    }
  }

  @Override
  public String miniZinc(MiniZincText model) {
    Map<Character, String> letters = new LinkedHashMap<>();
    List<String> tests = new ArrayList<>();
    if (text.factorLetter().isPresent()) {
      letters.put(text.factor().charAt(0), "n");
    }
    for (int cell = 0; cell < 2 * text.length(); cell++) {
      String digit = (cell % 2 == 0 ? "q[" : "p[") + cell / 2 + "]";
      String known =
          Character.isDigit(symbol(cell))
              ? String.valueOf(symbol(cell))
              : letters.putIfAbsent(symbol(cell), digit);

      if (known != null) {
        tests.add(digit + " = " + known);
      }
    }
    if (distinct && letters.size() > 1) {
      tests.add("all_different(" + letters.values() + ")");
    }
    return String.join(" /\\ ", tests);
  }
}
