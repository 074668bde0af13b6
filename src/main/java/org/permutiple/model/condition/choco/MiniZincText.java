package org.permutiple.model.condition.choco;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;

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
    if (condition instanceof Stated own) {
      return own.miniZinc(this);
    }
    throw new BadInputException("export cannot write " + condition.option());
  }
}
