package org.permutiple.model.condition.choco;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Letters;
import org.permutiple.model.graph.Trellis;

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

  /** Declares an array of digits that are given leading digit first, and returns its name. */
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

  /** A condition as a test of the arrays p, q and c. */
  public String of(Condition condition) {
    return condition instanceof Stated own ? own.miniZinc(this) : automaton(condition);
  }

  /** The test that a condition's automaton accepts. */
  public String automaton(Condition condition) {
    Letters alphabet = new Letters(condition, frame, multipliers.get(0));
    List<int[]> letters = alphabet.all();
    Trellis trellis =
        alphabet
            .trellis()
            .filter(unused -> condition.readsSubjectOnly() || multipliers.size() == 1)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "export cannot write --"
                            + condition.name()
                            + " here: its table would be too large, or there are several"
                            + " multipliers"));
    if (trellis.isEmpty()) {
      return "false";
    }
    String steps = array("steps", table(trellis, letters.size()));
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

  /**
   * The steps of all positions as one table, by state and letter. State 0 is the dead one, and the
   * others follow layer by layer.
   */
  private static int[] table(Trellis trellis, int letters) {
    int[] first = new int[trellis.length() + 1];
    first[trellis.length()] = 1;
    for (int layer = trellis.length(); layer > 0; layer--) {
      first[layer - 1] = first[layer] + trellis.nodes(layer);
    }
    int[] table = new int[first[0] * letters];
    for (int layer = trellis.length(); layer > 0; layer--) {
      for (int node = 0; node < trellis.nodes(layer); node++) {
        int[] arcs = trellis.arcs(layer, node);
        for (int a = 0; a < arcs.length; a += 2) {
          table[(first[layer] + node) * letters + arcs[a]] =
              layer == 1 ? 1 : first[layer - 1] + arcs[a + 1];
        }
      }
    }
    return table;
  }
}
