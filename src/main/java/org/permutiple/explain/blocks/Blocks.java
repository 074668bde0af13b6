package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.explain.blocks.BlockEquation.Block;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;

/**
 * Solves a multiplication of one length by algebra. Its {@link BlockEquation} gives one unknown
 * block at once, and two as a {@link Progression}. With more, the shortest are tried one value at a
 * time.
 */
public final class Blocks {
  /** A table of tried values has at most so many rows. */
  private static final int MOST_ROWS = 30;

  private static final String RULE = ArithmeticRules.COLUMN;

  private final Topic topic;
  private final BlockEquation equation;
  private final List<Block> unknowns;
  private final BlockChecker checker;
  private final Working working;
  private final List<Equation> found = new ArrayList<>();
  private boolean isTooLong;

  private Blocks(Topic topic, BlockEquation equation) {
    this.topic = topic;
    this.equation = equation;
    unknowns = equation.unknowns();
    checker = new BlockChecker(equation);
    working = topic.begin(ArgumentKind.BLOCKS);
  }

  /** The argument, if the digits of the topic move in a few blocks. */
  public static Optional<Working> argue(Topic topic) {
    if (topic.shortest() != topic.longest()
        || topic.required().size() != 1
        || topic.longest() > Limits.EXPLAINED_DIGITS) {
      return Optional.empty();
    }
    return topic
        .thisCase()
        .whole(topic.longest())
        .flatMap(
            problem -> BlockEquation.of(problem, topic.query().puzzle(), topic.required().get(0)))
        .flatMap(equation -> new Blocks(topic, equation).written());
  }

  private Optional<Working> written() {
    LinearForm difference = equation.difference();
    boolean hasZeroFactor =
        unknowns.stream().anyMatch(block -> difference.factor(block.name()).signum() == 0);
    // Four single letters are no blocks, and the columns of the multiplication say more about them.
    boolean areLetters = unknowns.size() > 3 && unknowns.get(0).size() == 1;
    if (unknowns.isEmpty() || areLetters || hasZeroFactor || topic.query().hasGivenDigits()) {
      return Optional.empty();
    }
    nameBlocks();
    LinearForm reduced = reduce(difference);
    switch (unknowns.size()) {
      case 1 -> solveOne(reduced);
      case 2 -> solveTwo(reduced);
      default -> solveSeveral(reduced);
    }
    return Optional.of(working).filter(unused -> !isTooLong && Trial.finish(topic, working, found));
  }

  private void add(String text) {
    working.add(topic.step(Step.Kind.DEDUCE, RULE, text));
  }

  private void nameBlocks() {
    if (topic.base() != 10) {
      working.introduce(
          "The numerals are in base " + topic.base() + ", but the sums are written in base 10.");
    }
    LinearForm number = equation.sum(equation.number());
    LinearForm product = equation.sum(equation.product());
    checker.value(number, equation.number());
    checker.value(product, equation.product());
    String naming;
    if (topic.query().puzzle().isPresent()) {
      List<String> words =
          unknowns.stream()
              .filter(block -> block.size() > 1)
              .map(Block::name)
              .sorted(Comparator.comparing(topic.query().puzzle().get().multiplicand()::indexOf))
              .toList();
      naming =
          words.isEmpty()
              ? ""
              : "Read "
                  + English.all(words)
                  + (words.size() == 1 ? " as one number" : " as whole numbers")
                  + ", since "
                  + (words.size() == 1 ? "its" : "their")
                  + " letters stay together. ";
    } else {
      naming =
          "Cut the number into "
              + English.all(
                  equation.number().stream()
                      .map(
                          block ->
                              block.name() + " (" + English.counted(block.size(), "digit") + ")")
                      .toList())
              + ", from the left. The product has these blocks in the order "
              + English.joined(equation.product().stream().map(Block::name).toList(), ", ")
              + ". ";
    }
    add(naming + "The number is " + number + ", and the product is " + product + ".");
  }

  private LinearForm reduce(LinearForm difference) {
    Ratio n = equation.multiplier();
    BigInteger common = difference.commonFactor();
    LinearForm reduced = difference.map(value -> value.divide(common));
    checker.difference(difference, BigInteger.ONE);
    checker.difference(reduced, common);
    String first = unknowns.get(0).name();
    LinearForm product = equation.sum(equation.product());
    add(
        "So "
            + n.numerator()
            + " × ("
            + equation.sum(equation.number())
            + ") = "
            + (n.isWhole() ? product : n.denominator() + " × (" + product + ")")
            + ", which is "
            + difference.equation(first)
            + "."
            + (common.equals(BigInteger.ONE)
                ? ""
                : " Dividing by " + common + " gives " + reduced.equation(first) + "."));
    return reduced;
  }

  private String bounds(List<Block> blocks) {
    return English.clauses(
        blocks.stream()
            .map(block -> range(block.name(), equation.least(block), equation.most(block)))
            .toList());
  }

  private static String range(String name, BigInteger from, BigInteger to) {
    if (from.equals(to)) {
      return name + " = " + from;
    }
    return to.subtract(from).equals(BigInteger.ONE)
        ? name + " is " + from + " or " + to
        : name + " lies from " + from + " to " + to;
  }

  /** The multiplication with these blocks. Its constructor checks it. */
  private Equation multiplication(Map<String, BigInteger> values) {
    return new Equation(
        equation.spell(equation.product(), values),
        equation.multiplier(),
        equation.spell(equation.number(), values));
  }

  private Step conclusion(String text) {
    String numbers =
        found.isEmpty()
            ? ""
            : (found.size() == 1 ? " The number is " : " That gives the numbers ")
                + Trial.numbers(found)
                + ".";
    Step step =
        topic
            .step(
                found.isEmpty() ? Step.Kind.CONTRADICTION : Step.Kind.DEDUCE,
                RULE,
                (text + numbers).strip())
            .with("left", Trial.digitsLeft(found));
    working.add(step);
    return step;
  }

  private void solveOne(LinearForm reduced) {
    Block block = unknowns.get(0);
    BigInteger factor = reduced.factor(block.name());
    BigInteger value = reduced.constant().negate().multiply(factor);
    if (!factor.abs().equals(BigInteger.ONE)) {
      conclusion("No whole number " + block.name() + " makes that true.");
    } else if (value.compareTo(equation.least(block)) < 0
        || value.compareTo(equation.most(block)) > 0) {
      conclusion("But " + bounds(unknowns) + ".");
    } else {
      found.add(multiplication(Map.of(block.name(), value)));
      conclusion("");
    }
  }

  /** The solutions for the two longest blocks, where the others have some values. */
  private Optional<Progression> solve(LinearForm sum, Map<String, BigInteger> others) {
    Block first = unknowns.get(0);
    Block second = unknowns.get(1);
    Optional<Progression> solutions = Progression.of(equation, sum, first, second);
    checker.solutions(sum, first, second, solutions);
    BigInteger count = solutions.map(Progression::count).orElse(BigInteger.ZERO);
    isTooLong |= count.compareTo(BigInteger.valueOf(2L * Trial.MOST_TRIED - found.size())) > 0;
    for (int i = 0; !isTooLong && i < count.intValue(); i++) {
      BigInteger k = solutions.orElseThrow().from().add(BigInteger.valueOf(i));
      Map<String, BigInteger> values = new HashMap<>(others);
      values.put(first.name(), solutions.get().firstAt(k));
      values.put(second.name(), solutions.get().secondAt(k));
      found.add(multiplication(values));
    }
    return solutions;
  }

  private void solveTwo(LinearForm reduced) {
    String first = unknowns.get(0).name();
    String second = unknowns.get(1).name();
    Progression all = solve(reduced, Map.of()).orElse(null);
    if (all == null) {
      BigInteger common = reduced.factor(first).gcd(reduced.factor(second));
      conclusion(
          "The terms with "
              + first
              + " and "
              + second
              + " are multiples of "
              + common
              + ", but "
              + reduced.constant().abs()
              + " is not.");
      return;
    }
    String parameter = all.dy().equals(BigInteger.ONE) ? second : "k";
    if (!all.dy().equals(BigInteger.ONE)) {
      String why =
          reduced.constant().signum() == 0
              ? all.dy() + " and " + all.dx().abs() + " have no common factor"
              : first
                  + " is whole only if "
                  + second
                  + " leaves the remainder "
                  + all.y()
                  + " on division by "
                  + all.dy();
      add(
          why
              + ". So "
              + second
              + " = "
              + inK(all.y(), all.dy())
              + " and "
              + first
              + " = "
              + inK(all.x(), all.dx())
              + ", for some whole number k.");
    }
    String values =
        all.count().signum() == 0
            ? "No value of " + parameter + " fits both."
            : "So " + range(parameter, all.from(), all.to()) + ".";
    conclusion("Now " + bounds(unknowns) + ". " + values);
  }

  private static LinearForm inK(BigInteger start, BigInteger step) {
    return LinearForm.of(step, "k").plus(LinearForm.of(start));
  }

  /**
   * The greatest value to try for a block: if it starts the number, the product must not grow
   * longer.
   */
  private BigInteger mostTried(Block block) {
    Ratio n = equation.multiplier();
    BigInteger fitting =
        n.denominator()
            .multiply(equation.power(block.size()))
            .subtract(BigInteger.ONE)
            .divide(n.numerator());
    return block.equals(equation.number().get(0))
        ? fitting.min(equation.most(block))
        : equation.most(block);
  }

  private void solveSeveral(LinearForm reduced) {
    List<Block> tried = unknowns.subList(2, unknowns.size());
    List<Map<String, BigInteger>> choices = List.of(Map.of());
    List<String> ranges = new ArrayList<>();
    for (Block block : tried) {
      choices = extended(choices, block);
      boolean isCapped = !mostTried(block).equals(equation.most(block));
      ranges.add(
          range(block.name(), equation.least(block), mostTried(block))
              + (isCapped ? " (with more, the product would be longer than the number)" : ""));
    }
    String first = unknowns.get(0).name();
    String second = unknowns.get(1).name();
    Table table =
        Table.of(
            tried.stream().map(Block::name).toList(),
            "equation",
            "whole solutions",
            "within the bounds");
    for (Map<String, BigInteger> choice :
        isTooLong ? List.<Map<String, BigInteger>>of() : choices) {
      LinearForm sum = reduced;
      for (Map.Entry<String, BigInteger> value : choice.entrySet()) {
        sum = sum.with(value.getKey(), value.getValue());
      }
      int before = found.size();
      String whole =
          solve(sum, choice)
              .map(
                  all ->
                      second
                          + " = "
                          + inK(all.y(), all.dy())
                          + ", "
                          + first
                          + " = "
                          + inK(all.x(), all.dx()))
              .orElse("none: the factors share one that the constant lacks");
      table.row(
          List.copyOf(choice.values()),
          sum.equation(first),
          whole,
          found.size() == before ? "none" : Trial.numbers(found.subList(before, found.size())));
    }
    conclusion(
            "Now "
                + English.clauses(ranges)
                + ". The table tries each value, and k in it is any whole number. The bounds are"
                + " that "
                + bounds(unknowns.subList(0, 2))
                + ".")
        .showing(table);
  }

  private List<Map<String, BigInteger>> extended(
      List<Map<String, BigInteger>> choices, Block block) {
    List<Map<String, BigInteger>> longer = new ArrayList<>();
    for (Map<String, BigInteger> choice : choices) {
      for (BigInteger value = equation.least(block);
          !isTooLong && value.compareTo(mostTried(block)) <= 0;
          value = value.add(BigInteger.ONE)) {
        Map<String, BigInteger> more = new LinkedHashMap<>(choice);
        more.put(block.name(), value);
        longer.add(more);
        isTooLong = longer.size() > MOST_ROWS;
      }
    }
    return longer;
  }
}
