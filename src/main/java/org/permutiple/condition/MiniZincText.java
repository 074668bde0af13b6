package org.permutiple.condition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;

/**
 * What a condition is given to write itself in MiniZinc: the frame, and a place for declarations.
 */
public final class MiniZincText {
  private final Frame frame;
  private final List<Ratio> multipliers;
  private final StringBuilder declarations = new StringBuilder();
  private final Map<String, Integer> names = new HashMap<>();

  /** For a model with these multipliers. */
  public MiniZincText(Frame frame, List<Ratio> multipliers) {
    this.frame = frame;
    this.multipliers = multipliers;
  }

  /** The numerals of the model. */
  public Frame frame() {
    return frame;
  }

  /** The model's multipliers. */
  public List<Ratio> multipliers() {
    return multipliers;
  }

  /** Adds a declaration to the model. */
  public void declare(String line) {
    declarations.append(line).append('\n');
  }

  /** Adds a declaration, unless the model has it already. */
  public void declareOnce(String lines) {
    if (names.put(lines, 1) == null) {
      declare(lines);
    }
  }

  /** Declares an array from index 0, under a name like this one, and returns the name. */
  public String array(String wanted, int[] values) {
    int use = names.merge(wanted, 1, Integer::sum);
    String name = use == 1 ? wanted : wanted + use;
    String range = "0.." + (values.length - 1);
    declare(
        "array["
            + range
            + "] of int: "
            + name
            + " = array1d("
            + range
            + ", "
            + Arrays.toString(values)
            + ");");
    return name;
  }

  /** The same, for digits given leading digit first. */
  public String numeral(String wanted, List<Integer> leadingFirst) {
    return array(
        wanted,
        IntStream.range(0, leadingFirst.size())
            .map(j -> leadingFirst.get(leadingFirst.size() - 1 - j))
            .toArray());
  }

  /** The declarations since this was last asked. */
  public String takeDeclarations() {
    String taken = declarations.toString();
    declarations.setLength(0);
    return taken;
  }

  /** The test that a condition's automaton ends alive. */
  String automaton(Condition condition) {
    Ratio n = multipliers.get(0);
    List<int[]> letters = Unrolled.letters(condition, frame, n);
    List<List<int[]>> layers =
        condition
            .automaton(frame, n)
            .filter(unused -> condition.readsSubjectOnly() || multipliers.size() == 1)
            .flatMap(automaton -> Unrolled.steps(automaton, frame.length(), letters))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "export cannot write --"
                            + condition.name()
                            + " here: its table would be too large, or there are several"
                            + " multipliers"));
    String steps = array("steps", table(layers, letters.size()));
    String letter = frame.letter() + "[j]";
    if (!condition.readsSubjectOnly()) {
      List<String> parts =
          IntStream.range(0, 3)
              .mapToObj(
                  k ->
                      "pqc".charAt(k)
                          + "[j] = "
                          + array("letters", letters.stream().mapToInt(one -> one[k]).toArray())
                          + "[k]")
              .toList();
      letter =
          "sum(k in 0.." + (letters.size() - 1) + ")(k * (" + String.join(" /\\ ", parts) + "))";
    }
    List<String> read =
        condition.readsSubjectOnly() ? List.of(frame.letter()) : List.of("p", "q", "c");
    String arrays =
        read.stream()
            .map(name -> "array[int] of var int: " + name)
            .collect(Collectors.joining(", "));
    String passed = String.join(", ", read);
    declare(
        "function var int: "
            + steps
            + "_state(int: j, "
            + arrays
            + ") =\n  if j = L then 1 else "
            + steps
            + "["
            + steps
            + "_state(j + 1, "
            + passed
            + ") * "
            + letters.size()
            + " + "
            + letter
            + "] endif;");
    return steps + "_state(0, " + passed + ") > 0";
  }

  /** The steps of all positions as one table, by state and letter. State 0 is the dead one. */
  private static int[] table(List<List<int[]>> layers, int letters) {
    int length = layers.size();
    int[] first = new int[length + 1];
    first[length] = 1;
    for (int j = length - 1; j >= 0; j--) {
      int read = layers.get(j).stream().mapToInt(step -> step[0]).max().orElse(0);
      int reached =
          j + 1 < length ? layers.get(j + 1).stream().mapToInt(step -> step[2]).max().orElse(0) : 0;
      first[j] = first[j + 1] + 1 + Math.max(read, reached);
    }
    int[] table = new int[first[0] * letters];
    for (int j = 0; j < length; j++) {
      for (int[] step : layers.get(j)) {
        table[(first[j + 1] + step[0]) * letters + step[1]] = j == 0 ? 1 : first[j] + step[2];
      }
    }
    return table;
  }
}
