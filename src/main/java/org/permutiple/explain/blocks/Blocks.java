package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * Solves a multiplication of one length by algebra, where it is a {@link BlockEquation}. An unknown
 * multiplier stays a letter in the equation, and one table has all its values.
 */
public final class Blocks {
  /** The argument lists at most so many numbers. */
  private static final int MOST_FOUND = 2 * Trial.MOST_TRIED;

  private final Topic topic;
  private final PuzzleText text;
  private final Block x;
  private final Block y;

  /** Whether the blocks go by their own letters. If not, they are called X and Y. */
  private final boolean keepsLetters;

  private final Working working;
  private final List<Equation> found = new ArrayList<>();

  private Blocks(Topic topic, PuzzleText text, List<Block> blocks) {
    this.topic = topic;
    this.text = text;
    x = blocks.get(0);
    y = blocks.get(1);
    boolean holdDigits = (x.symbols() + y.symbols()).chars().anyMatch(Character::isDigit);
    keepsLetters = topic.query().puzzle().isPresent() && !holdDigits;
    working = topic.begin(ArgumentKind.BLOCKS);
  }

  /** The argument, if the digits of the topic move in two blocks. */
  public static Optional<Working> argue(Topic topic) {
    PuzzleText text = topic.letters(Limits.EXPLAINED_DIGITS).orElse(null);
    if (text == null || topic.multipliesByOwnDigit() || !topic.hasOneEquation(Double.MAX_VALUE)) {
      return Optional.empty();
    }
    return Block.two(text, topic.base(), topic.query().leadingZeros())
        .flatMap(blocks -> new Blocks(topic, text, blocks).written());
  }

  private Optional<Working> written() {
    List<Ratio> multipliers = topic.multipliers();
    List<BlockEquation> all =
        multipliers.stream().flatMap(n -> BlockEquation.of(n, x, y).stream()).toList();
    // One equation in n must serve all multipliers, with no factor that turns negative.
    long signs =
        multipliers.stream().map(n -> BlockEquation.surplus(n, x).signum()).distinct().count();
    if (all.size() < multipliers.size() || signs > 1 || !all.stream().allMatch(this::solve)) {
      return Optional.empty();
    }
    Sentence number = sum(Block::inNumber);
    Sentence product = sum(Block::inProduct);
    Sentence values =
        topic.query().puzzle().isPresent()
            ? say("${} = {}$ and ${} = {}$.", text.multiplicand(), number, text.product(), product)
            : say("the number is {}, and the product is {}.", number, product);
    working.tell(naming().then(naming().isEmpty() ? "By place value," : "Then").then(values));
    Ratio first = multipliers.get(0);
    Sentence left = multiple(all.size() == 1 ? first.numerator() : topic.name(multipliers), number);
    Sentence so = say("So ${} = {}$.", left, multiple(first.denominator(), product));
    if (all.size() == 1) {
      tellOne(so, all.get(0));
    } else {
      tellEach(so, all);
    }
    return Trial.finish(topic, working, found);
  }

  /** Checks an equation and adds its solutions, unless they are too many. */
  private boolean solve(BlockEquation equation) {
    BlockEquation lowest = equation.inLowestTerms();
    BlockChecker.equation(equation, text, topic.base());
    BlockChecker.equation(lowest, text, topic.base());
    BlockChecker.solutions(lowest, lowest.from(), lowest.to());
    Stream.iterate(lowest.from(), k -> k.compareTo(lowest.to()) <= 0, k -> k.add(BigInteger.ONE))
        .limit(MOST_FOUND + 1)
        .forEach(k -> found.add(lowest.at(k, topic.base(), text.length())));
    return found.size() <= MOST_FOUND;
  }

  private Sentence name(Block block) {
    return formula(keepsLetters ? block.symbols() : block.equals(x) ? "X" : "Y");
  }

  private Sentence term(Object factor, Block block) {
    return block.isConstant() ? formula(factor) : Words.times(factor, name(block));
  }

  private Sentence sum(Function<Block, BigInteger> factor) {
    Sentence ofX = term(factor.apply(x), x);
    Sentence ofY = term(factor.apply(y), y);
    boolean xIsFirst = factor.apply(x).compareTo(factor.apply(y)) > 0;
    return say("${} + {}$", xIsFirst ? ofX : ofY, xIsFirst ? ofY : ofX);
  }

  private static Sentence multiple(Object factor, Sentence sum) {
    return factor.equals(BigInteger.ONE) ? sum : say("${} × ({})$", factor, sum);
  }

  private Sentence written(BlockEquation equation) {
    return say("${} = {}$", term(equation.u(), x), term(equation.v(), y));
  }

  private Sentence naming() {
    if (topic.query().puzzle().isEmpty()) {
      String cut =
          "Write $X$ for the first {} of the number and $Y$ for the last {}. In the product they"
              + " change places.";
      return say(cut, Words.digits(x.symbols().length()), Words.digits(y.symbols().length()));
    }
    if (!keepsLetters) {
      Sentence second = sayIf(!y.isConstant(), ", and $Y$ for ${}$", y.symbols());
      return say("Write $X$ for the number ${}${}.", x.symbols(), second);
    }
    List<Block> words = Stream.of(x, y).filter(block -> block.symbols().length() > 1).toList();
    String together =
        words.size() == 1
            ? "The letters {} stay together, so read them as one number."
            : "In each of {} the letters stay together, so read each as one number.";
    return sayIf(!words.isEmpty(), together, Sentence.all(words, this::name));
  }

  private void tellOne(Sentence so, BlockEquation equation) {
    BlockEquation lowest = equation.inLowestTerms();
    BigInteger common = equation.u().gcd(equation.v());
    Sentence divided =
        sayIf(!lowest.equals(equation), ", and dividing by {} gives {}", common, written(lowest));
    Sentence collected = so.then("Collecting terms gives {}{}.", written(equation), divided);
    if (y.isConstant()) {
      working.tell(
          found,
          collected.thenIf(found.isEmpty(), "But then {}.", objection(lowest)).then(giving(found)));
    } else {
      working.tell(collected);
      working.tell(found, solving(lowest, true).then(giving(found)));
    }
  }

  /** Why the one block of an equation has no value. */
  private Sentence objection(BlockEquation lowest) {
    Sentence outside = say("{} is not from {} to {}", name(x), x.least(), x.most());
    return lowest.u().equals(BigInteger.ONE) ? outside : say("{} is not whole", name(x));
  }

  private Sentence solving(BlockEquation lowest, boolean statesBounds) {
    boolean needsK = lowest.u().min(lowest.v()).compareTo(BigInteger.ONE) > 0;
    Sentence since = say("As {} and {} have no common factor,", lowest.u(), lowest.v());
    Block small = lowest.isTooSmall(y) ? y : x;
    if (lowest.isTooSmall(small)) {
      String tooSmall = "{} must be a multiple of {}. But it is at most {}, and it is not $0$.";
      return (needsK ? since : say("So"))
          .then(tooSmall, name(small), lowest.step(small), small.most());
    }
    Sentence k = needsK ? formula("k") : name(lowest.u().equals(BigInteger.ONE) ? y : x);
    List<Integer> values =
        IntStream.rangeClosed(lowest.from().intValue(), lowest.to().intValue()).boxed().toList();
    Sentence ranges =
        Sentence.all(
            List.of(x, y), own -> say("${} ≤ {} ≤ {}$", own.least(), name(own), own.most()));
    Sentence noZero = sayIf(!topic.query().leadingZeros(), ", as no number starts with $0$");
    String both = "{} ${} = {}·k$ and ${} = {}·k$ for some whole number $k$.";
    Sentence bounds = say("Their digits allow only {}{}. So", ranges, noZero);
    Sentence none = say("no {} keeps both within their bounds", k);
    return sayIf(needsK, both, since, name(x), lowest.v(), name(y), lowest.u())
        .then(statesBounds ? bounds : say("By the same bounds,"))
        .then("{}.", values.isEmpty() ? none : Words.is(k, values));
  }

  /** One side of the equation with the multiplier as a letter, such as (1000·n − 1)·X. */
  private Sentence side(Block block, Sentence n) {
    Sentence gained = Words.times(block.inNumber(), n);
    Sentence factor =
        BlockEquation.surplus(topic.multipliers().get(0), block).signum() > 0
            ? say("${} − {}$", gained, block.inProduct())
            : say("${} − {}$", block.inProduct(), gained);
    return block.isConstant() ? factor : say("$({})·{}$", factor, name(block));
  }

  /**
   * Most multipliers fail in the table, as a block is too small. Each of the others gets a step.
   */
  private void tellEach(Sentence so, List<BlockEquation> all) {
    Sentence n = topic.name(topic.multipliers());
    working.tell(so.then("Collecting terms gives ${} = {}$.", side(x, n), side(y, n)));
    Block small = all.stream().anyMatch(one -> one.inLowestTerms().isTooSmall(y)) ? y : x;
    Table table = Table.of(n, "equation", "result");
    List<BlockEquation> left = new ArrayList<>();
    for (BlockEquation equation : all) {
      BlockEquation lowest = equation.inLowestTerms();
      boolean fails =
          y.isConstant() ? lowest.from().compareTo(lowest.to()) > 0 : lowest.isTooSmall(small);
      Sentence why =
          y.isConstant() ? objection(lowest) : say("{} is too large", lowest.step(small));
      Sentence forms =
          Sentence.joined(Stream.of(equation, lowest).distinct().toList(), this::written, ", or ");
      table.row(equation.n(), forms, fails ? say("fails: {}", why) : "possible");
      left.addAll(fails ? List.of() : List.of(lowest));
    }
    String multiple =
        "The two coefficients then share no factor, so {} must be a multiple of the coefficient of"
            + " {}.";
    Sentence notZero = sayIf(all.get(0).from().signum() > 0, ", and it is not $0$");
    Sentence because =
        say(multiple, name(small), name(small.equals(x) ? y : x))
            .then("But {} is at most {}{}.", name(small), small.most(), notZero);
    Sentence putting = say("Put in each {}, and divide by any common factor.", n);
    working.tell(y.isConstant() ? putting : putting.then(because)).showing(table);
    for (BlockEquation lowest : left) {
      List<Equation> own =
          found.stream().filter(row -> row.multiplier().equals(lowest.n())).toList();
      Sentence solving = solving(lowest, lowest.equals(left.get(0))).onlyIf(!y.isConstant());
      working.tell(
          say("For ${} = {}$ we have {}.", n, lowest.n(), written(lowest))
              .then(solving)
              .then(giving(own)));
    }
    if (found.isEmpty()) {
      working.tell(true, say("No {} works.", n));
    }
  }

  private static Sentence giving(List<Equation> rows) {
    String text = rows.size() == 1 ? "That gives the number {}." : "That gives the numbers {}.";
    return sayIf(!rows.isEmpty(), text, Sentence.all(rows, Equation::multiplicand));
  }
}
