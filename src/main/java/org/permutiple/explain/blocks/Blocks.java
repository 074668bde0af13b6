package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.blocks.BlockEquation.Block;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.prose.Sentence;

/**
 * Solves a multiplication of one length by algebra, where it is a {@link Balance} of two terms. An
 * unknown multiplier stays a letter in the equation, and one table has all its values.
 */
public final class Blocks {
  private static final String RULE = ArithmeticRules.COLUMN;

  /** The argument lists at most so many numbers. */
  private static final int MOST_FOUND = 2 * Trial.MOST_TRIED;

  private final Topic topic;
  private final BlockEquation equation;
  private final List<Balance> balances;
  private final LinearForm number;
  private final LinearForm product;
  private final Working working;

  private Blocks(Topic topic, BlockEquation equation, List<Balance> balances) {
    this.topic = topic;
    this.equation = equation;
    this.balances = balances;
    number = equation.sum(equation.number());
    product = equation.sum(equation.product());
    working = topic.begin(ArgumentKind.BLOCKS);
  }

  /** The argument, if the digits of the topic move in two blocks. */
  public static Optional<Working> argue(Topic topic) {
    List<Ratio> multipliers = topic.multipliers();
    if (topic.shortest() != topic.longest()
        || topic.longest() > Limits.EXPLAINED_DIGITS
        || !topic.hasOneEquation(Double.MAX_VALUE)
        || topic.query().hasGivenDigits()) {
      return Optional.empty();
    }
    return topic
        .thisCase()
        .whole(topic.longest())
        .flatMap(problem -> BlockEquation.of(problem, topic.query().puzzle()))
        .filter(
            equation ->
                equation.unknowns().stream()
                    .noneMatch(block -> block.name().contains(Words.multiplier(topic.query()))))
        .map(
            equation ->
                new Blocks(
                    topic,
                    equation,
                    multipliers.stream().flatMap(n -> Balance.of(equation, n).stream()).toList()))
        .filter(blocks -> blocks.balances.size() == multipliers.size() && blocks.keepsItsSides())
        .flatMap(Blocks::written);
  }

  /** Whether one equation in n serves all multipliers, with no factor that turns negative. */
  private boolean keepsItsSides() {
    return balances.stream().map(balance -> gains(balance.n(), balance.left())).distinct().count()
        == 1;
  }

  private boolean gains(Ratio n, Balance.Term term) {
    return n.numerator().multiply(factor(number, term)).compareTo(factor(product, term)) > 0;
  }

  private static BigInteger factor(LinearForm sum, Balance.Term term) {
    return term.isConstant() ? sum.constant() : sum.factor(term.name());
  }

  private Optional<Working> written() {
    BlockChecker checker = new BlockChecker(equation);
    checker.value(number, equation.number());
    checker.value(product, equation.product());
    List<Equation> found = new ArrayList<>();
    for (Balance balance : balances) {
      Balance lowest = balance.inLowestTerms();
      checker.balance(balance, BigInteger.ONE);
      checker.balance(lowest, balance.commonFactor());
      checker.solutions(lowest, lowest.from(), lowest.to());
      for (BigInteger k = lowest.from(); k.compareTo(lowest.to()) <= 0; k = k.add(BigInteger.ONE)) {
        found.add(
            new Equation(
                equation.spell(equation.product(), lowest.at(k)),
                lowest.n(),
                equation.spell(equation.number(), lowest.at(k))));
        if (found.size() > MOST_FOUND) {
          return Optional.empty();
        }
      }
    }
    working.add(
        topic.step(
            false,
            RULE,
            naming()
                .then(
                    "The number is {}, and the product is {}.",
                    number.written(),
                    product.written())));
    Step last = balances.size() == 1 ? solveOne(balances.get(0), found) : solveEach(found);
    working.add(last.with("left", Trial.digitsLeft(found)));
    return Trial.finish(topic, working, found);
  }

  private Sentence naming() {
    List<Block> blocks = equation.unknowns();
    if (topic.query().puzzle().isEmpty()) {
      return say(
          "Write $X$ for the first {} of the number and $Y$ for the last {}, each read as a number."
              + " In the product they change places.",
          digits(blocks.get(0)),
          digits(blocks.get(1)));
    }
    List<Sentence> words =
        blocks.stream()
            .filter(block -> block.size() > 1)
            .map(block -> formula(block.name()))
            .toList();
    return sayIf(
        !words.isEmpty(),
        words.size() == 1
            ? "The letters {} stay together, so read them as one number."
            : "In each of {}, the letters stay together, so read each as one number.",
        Sentence.all(words));
  }

  private static String digits(Block block) {
    return block.size() == 1 ? "digit" : Words.counted(block.size(), "digit");
  }

  private List<Balance.Term> unknowns(Balance balance) {
    return Stream.of(balance.left(), balance.right()).filter(term -> !term.isConstant()).toList();
  }

  /** "100 ≤ X ≤ 999 and 1 ≤ Y ≤ 9". */
  private Sentence bounds() {
    return Sentence.all(
        unknowns(balances.get(0)).stream()
            .map(term -> say("${} ≤ {} ≤ {}$", term.least(), term.name(), term.most()))
            .toList());
  }

  /** The same, with its reason. */
  private Sentence boundsByLength() {
    List<Block> blocks = equation.unknowns();
    boolean leads = blocks.stream().anyMatch(block -> equation.least(block).signum() > 0);
    Sentence sizes =
        Sentence.all(
            blocks.stream()
                .map(
                    block -> say("${}$ has {}", block.name(), Words.counted(block.size(), "digit")))
                .toList());
    return say(
        "As {}{}, we have {}.", sizes, sayIf(leads, ", and no number starts with $0$"), bounds());
  }

  private Step solveOne(Balance balance, List<Equation> found) {
    Ratio n = balance.n();
    Balance lowest = balance.inLowestTerms();
    working.add(
        topic.step(
            false,
            RULE,
            say(
                    "So ${} = {}$. Collecting terms gives {}",
                    multiple(n.numerator(), number),
                    multiple(n.denominator(), product),
                    balance.written())
                .followedBy(
                    sayIf(
                        !lowest.equals(balance),
                        ", and dividing by {} gives {}",
                        balance.commonFactor(),
                        lowest.written()))
                .followedBy(say("."))));
    Sentence numbers =
        sayIf(
            !found.isEmpty(),
            found.size() == 1 ? "The number is {}." : "That gives the numbers {}.",
            Trial.numbers(topic, found));
    return topic.step(
        found.isEmpty(),
        RULE,
        (lowest.right().isConstant() ? oneBlock(lowest, found) : twoBlocks(lowest)).then(numbers));
  }

  private static Sentence multiple(Object factor, LinearForm sum) {
    return factor.equals(BigInteger.ONE)
        ? sum.written()
        : say("${} × ({})$", factor, sum.written());
  }

  private Sentence oneBlock(Balance lowest, List<Equation> found) {
    Balance.Term block = lowest.left();
    return block.factor().equals(BigInteger.ONE)
        ? boundsByLength().then("That value does not fit.").onlyIf(found.isEmpty())
        : say(
            "But {} does not divide {}, so ${}$ would not be a whole number.",
            block.factor(),
            lowest.right().factor(),
            block.name());
  }

  /** The side that cannot be a multiple of the other's factor, as that is too large. */
  private static Optional<Sentence> tooLarge(Balance lowest) {
    return Stream.of(List.of(lowest.right(), lowest.left()), List.of(lowest.left(), lowest.right()))
        .filter(
            pair ->
                lowest.from().signum() > 0
                    && pair.get(1).factor().compareTo(pair.get(0).most()) > 0)
        .filter(pair -> !pair.get(0).isConstant())
        .map(
            pair -> say("${}$ would be a multiple of {}", pair.get(0).name(), pair.get(1).factor()))
        .findFirst();
  }

  private Sentence twoBlocks(Balance lowest) {
    Balance.Term x = lowest.left();
    Balance.Term y = lowest.right();
    boolean needsK = !x.factor().equals(BigInteger.ONE) && !y.factor().equals(BigInteger.ONE);
    Sentence since = say("as {} and {} have no common factor,", x.factor(), y.factor());
    if (tooLarge(lowest).isPresent()) {
      return (needsK ? since : say("so"))
          .then("{}.", tooLarge(lowest).get())
          .capital()
          .then(boundsByLength())
          .then("No such multiple is small enough.");
    }
    Sentence k = formula(needsK ? "k" : x.factor().equals(BigInteger.ONE) ? y.name() : x.name());
    return since
        .then(
            "${} = {}$ and ${} = {}$ for some whole number $k$.",
            x.name(),
            Words.times(y.factor(), "k"),
            y.name(),
            Words.times(x.factor(), "k"))
        .capital()
        .onlyIf(needsK)
        .then(boundsByLength())
        .then("So {}.", valuesOf(k, lowest));
  }

  private static Sentence valuesOf(Sentence k, Balance lowest) {
    List<Integer> values =
        IntStream.rangeClosed(lowest.from().intValue(), lowest.to().intValue()).boxed().toList();
    if (values.size() < 2) {
      return values.isEmpty() ? say("no {} fits", k) : say("only ${} = {}$ fits", k, values.get(0));
    }
    return say(values.size() > 3 ? "{} ranges from {}" : "{} is {}", k, Sentence.values(values));
  }

  /** One side of the equation with the multiplier as a letter, such as (1000·n − 1)·X. */
  private Sentence side(Balance.Term term, Sentence n) {
    Sentence gained = Words.times(factor(number, term), n);
    Sentence factor =
        gains(balances.get(0).n(), term)
            ? say("${} − {}$", gained, factor(product, term))
            : say("${} − {}$", factor(product, term), gained);
    return term.isConstant() ? factor : say("$({})·{}$", factor, term.name());
  }

  private Step solveEach(List<Equation> found) {
    Sentence n = topic.name(topic.multipliers());
    Balance first = balances.get(0);
    working.add(
        topic.step(
            false,
            RULE,
            say(
                "So ${} = {}$. Collecting terms gives ${} = {}$.",
                multiple(n, number),
                product.written(),
                side(first.left(), n),
                side(first.right(), n))));
    boolean isOneBlock = first.right().isConstant();
    Table table =
        Table.of(n, "equation", isOneBlock ? List.of() : List.of("in lowest terms"), "result");
    for (Balance balance : balances) {
      Balance lowest = balance.inLowestTerms();
      List<Equation> own =
          found.stream().filter(row -> row.multiplier().equals(balance.n())).toList();
      table.row(
          balance.n(),
          balance.written(),
          isOneBlock ? List.of() : List.of(lowest.written()),
          isOneBlock ? value(balance, own) : result(lowest, own));
    }
    Sentence method =
        say(isOneBlock ? "Put in each {}." : "Put in each {}, and cancel common factors.", n)
            .thenIf(
                !isOneBlock,
                "Then ${}$ must be a multiple of the factor on the right, and ${}$ the same"
                    + " multiple of the factor on the left.",
                first.left().name(),
                first.right().name())
            .then(boundsByLength())
            .then(
                found.isEmpty()
                    ? say("No {} works.", n)
                    : say(
                        "That leaves {}.",
                        isOneBlock
                            ? Trial.numbers(topic, found)
                            : Words.counted(found.size(), "number")));
    return topic.step(found.isEmpty(), RULE, method).showing(table);
  }

  private static Sentence value(Balance balance, List<Equation> own) {
    Balance lowest = balance.inLowestTerms();
    return lowest.left().factor().equals(BigInteger.ONE)
        ? say(own.isEmpty() ? "fails: {} is out of range" : "{}", lowest.written())
        : say("fails: {} does not divide {}", balance.left().factor(), balance.right().factor());
  }

  private static Sentence result(Balance lowest, List<Equation> own) {
    if (own.isEmpty()) {
      return tooLarge(lowest)
          .map(why -> say("fails: {}", why))
          .orElse(say("fails: no multiple keeps both in range"));
    }
    return say(
        "the number is {}",
        Sentence.any(own.stream().map(row -> Words.numeral(row.multiplicand())).toList()));
  }
}
