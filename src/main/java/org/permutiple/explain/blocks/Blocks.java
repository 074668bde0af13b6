package org.permutiple.explain.blocks;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.blocks.Balance.Term;
import org.permutiple.explain.blocks.BlockEquation.Block;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * Solves a multiplication of one length by algebra, where it is a {@link Balance} of two terms. An
 * unknown multiplier stays a letter in the equation, and one table has all its values.
 */
public final class Blocks {
  /** The argument lists at most so many numbers. */
  private static final int MOST_FOUND = 2 * Trial.MOST_TRIED;

  private final Topic topic;
  private final BlockEquation equation;
  private final List<Balance> balances;
  private final LinearForm number;
  private final LinearForm product;
  private final Working working;
  private final List<Equation> found = new ArrayList<>();

  private Blocks(Topic topic, BlockEquation equation) {
    this.topic = topic;
    this.equation = equation;
    balances = topic.multipliers().stream().flatMap(n -> Balance.of(equation, n).stream()).toList();
    number = equation.sum(equation.number());
    product = equation.sum(equation.product());
    working = topic.begin(ArgumentKind.BLOCKS);
  }

  /** The argument, if the digits of the topic move in two blocks. */
  public static Optional<Working> argue(Topic topic) {
    boolean suits =
        topic.hasOneLength(Limits.EXPLAINED_DIGITS) && topic.hasOneEquation(Double.MAX_VALUE);
    String factor = Words.multiplier(topic.query());
    return Optional.of(topic)
        .filter(unused -> suits)
        .flatMap(unused -> topic.thisCase().whole(topic.longest()))
        .flatMap(problem -> BlockEquation.of(problem, topic.query().puzzle()))
        .filter(equation -> equation.unknowns().stream().noneMatch(x -> x.name().contains(factor)))
        .flatMap(equation -> new Blocks(topic, equation).written());
  }

  private Optional<Working> written() {
    // One equation in n must serve all multipliers, with no factor that turns negative.
    if (balances.size() < topic.multipliers().size()
        || balances.stream().map(Balance::leftGains).distinct().count() > 1
        || !balances.stream().allMatch(this::solve)) {
      return Optional.empty();
    }
    Optional<PuzzleText> puzzle = topic.query().puzzle();
    Sentence values =
        puzzle.isPresent()
            ? say(
                "${} = {}$ and ${} = {}$.",
                puzzle.get().multiplicand(),
                number.written(),
                puzzle.get().product(),
                product.written())
            : say("the number is {}, and the product is {}.", number.written(), product.written());
    working.add(
        topic.step(
            false, naming().then(naming().isEmpty() ? "By place value," : "Then").then(values)));
    if (balances.size() == 1) {
      tellOne(balances.get(0));
    } else {
      tellEach();
    }
    return Trial.finish(topic, working, found);
  }

  /** Checks an equation and adds its solutions, unless they are too many. */
  private boolean solve(Balance balance) {
    Balance lowest = balance.inLowestTerms();
    BlockChecker checker = new BlockChecker(equation);
    checker.value(number, equation.number());
    checker.value(product, equation.product());
    checker.balance(balance, BigInteger.ONE);
    checker.balance(lowest, balance.commonFactor());
    checker.solutions(lowest, lowest.from(), lowest.to());
    Stream.iterate(lowest.from(), k -> k.compareTo(lowest.to()) <= 0, k -> k.add(BigInteger.ONE))
        .limit(MOST_FOUND + 1)
        .forEach(k -> found.add(equation.multiplication(lowest.n(), lowest.at(k))));
    return found.size() <= MOST_FOUND;
  }

  private Sentence naming() {
    List<Block> blocks = equation.unknowns();
    if (topic.query().puzzle().isEmpty()) {
      String text =
          "Write $X$ for the first {} of the number and $Y$ for the last {}. In the product they"
              + " change places.";
      return say(text, Words.digits(blocks.get(0).size()), Words.digits(blocks.get(1).size()));
    }
    List<String> words = blocks.stream().filter(x -> x.size() > 1).map(Block::name).toList();
    String text =
        words.size() == 1
            ? "The letters {} stay together, so read them as one number."
            : "In each of {} the letters stay together, so read each as one number.";
    return sayIf(!words.isEmpty(), text, Sentence.all(words, Sentence::formula));
  }

  /** What the lengths of the blocks say of their values. */
  private Sentence bounds() {
    List<Block> blocks = equation.unknowns();
    boolean leads = blocks.stream().anyMatch(x -> equation.least(x).signum() > 0);
    return say(
        "From the number of digits{} we know that {}.",
        sayIf(leads, ", and as no number starts with $0$,"),
        Sentence.all(
            blocks, x -> say("${} ≤ {} ≤ {}$", equation.least(x), x.name(), equation.most(x))));
  }

  private static Sentence multiple(Object factor, LinearForm sum) {
    return factor.equals(BigInteger.ONE)
        ? sum.written()
        : say("${} × ({})$", factor, sum.written());
  }

  private void tellOne(Balance balance) {
    Balance lowest = balance.inLowestTerms();
    Sentence left = multiple(balance.n().numerator(), number);
    Sentence right = multiple(balance.n().denominator(), product);
    Sentence divided =
        sayIf(
            !lowest.equals(balance),
            ", and dividing by {} gives {}",
            balance.commonFactor(),
            lowest.written());
    Sentence text =
        say("So ${} = {}$. Collecting terms gives {}{}.", left, right, balance.written(), divided);
    if (!lowest.right().isConstant()) {
      working.add(topic.step(false, text));
      text = twoBlocks(lowest, true);
    } else if (lowest.left().isBare()) {
      text = text.then(bounds().then("That value does not fit.").onlyIf(found.isEmpty()));
    } else {
      text =
          text.then("But {} does not divide {}.", lowest.left().factor(), lowest.right().factor());
    }
    working.add(topic.step(found, text.then(giving(found))));
  }

  private Sentence twoBlocks(Balance lowest, boolean statesBounds) {
    Term x = lowest.left();
    Term y = lowest.right();
    boolean needsK = !x.isBare() && !y.isBare();
    Sentence since =
        needsK ? say("As {} and {} have no common factor,", x.factor(), y.factor()) : say("So");
    Term small = lowest.tooSmall().orElse(null);
    if (small != null) {
      return since
          .then("${}$ must be a multiple of {}.", small.name(), lowest.other(small).factor())
          .then("But it is at most {}, and it is not $0$.", small.most());
    }
    Sentence both = say("${} = {}·k$ and ${} = {}·k$", x.name(), y.factor(), y.name(), x.factor());
    Sentence k = formula(needsK ? "k" : x.isBare() ? y.name() : x.name());
    List<Integer> values =
        IntStream.rangeClosed(lowest.from().intValue(), lowest.to().intValue()).boxed().toList();
    String so =
        (statesBounds ? "So " : "By the same bounds, ")
            + (values.size() == 1
                ? "${} = {}$."
                : values.size() > 3 ? "{} ranges from {}." : "{} is {}.");
    return sayIf(needsK, "{} {} for some whole number $k$.", since, both)
        .then(bounds().onlyIf(statesBounds))
        .then(
            values.isEmpty()
                ? say("No {} keeps both within their bounds.", k)
                : say(so, k, Sentence.values(values)));
  }

  /** One side of the equation with the multiplier as a letter, such as (1000·n − 1)·X. */
  private Sentence side(Term term, boolean gains, Sentence n) {
    Sentence gained = Words.times(number.factor(term.name()), n);
    BigInteger lost = product.factor(term.name());
    Sentence factor = gains ? say("${} − {}$", gained, lost) : say("${} − {}$", lost, gained);
    return term.isConstant() ? factor : say("$({})·{}$", factor, term.name());
  }

  private void tellEach() {
    Sentence n = topic.name(topic.multipliers());
    Balance first = balances.get(0);
    Sentence left = side(first.left(), first.leftGains(), n);
    Sentence right = side(first.right(), !first.leftGains(), n);
    working.add(
        topic.step(
            false,
            say(
                "So ${} = {}$. Collecting terms gives ${} = {}$.",
                multiple(n, number),
                product.written(),
                left,
                right)));
    if (first.right().isConstant()) {
      tellValues(n);
    } else {
      tellMultiples(n);
    }
  }

  private Table table(Sentence n, Function<Balance, Object> result) {
    Table table = Table.of(n, "equation", "result");
    for (Balance balance : balances) {
      Balance lowest = balance.inLowestTerms();
      Sentence cancelled = sayIf(!lowest.equals(balance), ", or {}", lowest.written());
      table.row(balance.n(), say("{}{}", balance.written(), cancelled), result.apply(lowest));
    }
    return table;
  }

  /** With one block, each multiplier gives its value or none. */
  private void tellValues(Sentence n) {
    String block = balances.get(0).left().name();
    Function<Balance, Object> result =
        lowest ->
            lowest.from().equals(lowest.to())
                ? "works"
                : say(
                    "fails: ${}$ is {}",
                    block,
                    lowest.left().isBare() ? "out of range" : "not whole");
    working.add(
        topic.step(false, bounds().then("The table tries each {}.", n)).showing(table(n, result)));
    Sentence all = Sentence.all(found, Words::equation);
    working.add(
        topic.step(found, found.isEmpty() ? say("No {} works.", n) : say("That leaves {}.", all)));
  }

  /** With two, most multipliers fail as one block is too small. Each of the others gets a step. */
  private void tellMultiples(Sentence n) {
    Balance first = balances.get(0).inLowestTerms();
    Term small =
        balances.stream()
            .flatMap(one -> one.inLowestTerms().tooSmall().stream())
            .findFirst()
            .orElse(first.right());
    Term other = small.name().equals(first.left().name()) ? first.right() : first.left();
    Function<Balance, BigInteger> step =
        lowest ->
            (other.name().equals(lowest.left().name()) ? lowest.left() : lowest.right()).factor();
    Predicate<Balance> fails =
        lowest -> lowest.from().signum() > 0 && step.apply(lowest).compareTo(small.most()) > 0;
    boolean cancels = balances.stream().anyMatch(one -> !one.equals(one.inLowestTerms()));
    Sentence text =
        say("Put in each {}{}.", n, cancels ? ", and divide by any common factor" : "")
            .then(
                "The two coefficients{} share no factor, so ${}$ must be a multiple of the"
                    + " coefficient of ${}$.",
                cancels ? " then" : "",
                small.name(),
                other.name())
            .then(
                "But ${}$ is at most {}{}.",
                small.name(),
                small.most(),
                sayIf(first.from().signum() > 0, ", and it is not $0$"));
    Function<Balance, Object> result =
        lowest ->
            fails.test(lowest) ? say("fails: {} is too large", step.apply(lowest)) : "possible";
    working.add(topic.step(false, text).showing(table(n, result)));
    List<Balance> left = balances.stream().map(Balance::inLowestTerms).filter(not(fails)).toList();
    for (Balance lowest : left) {
      List<Equation> own =
          found.stream().filter(row -> row.multiplier().equals(lowest.n())).toList();
      Sentence taking = say("For ${} = {}$ we have {}.", n, lowest.n(), lowest.written());
      working.add(
          topic.step(
              false, taking.then(twoBlocks(lowest, lowest.equals(left.get(0)))).then(giving(own))));
    }
    if (found.isEmpty()) {
      working.add(topic.step(true, say("No {} works.", n)));
    }
  }

  private static Sentence giving(List<Equation> rows) {
    Sentence all = Sentence.all(rows, row -> Words.numeral(row.multiplicand()));
    return sayIf(
        !rows.isEmpty(), "That gives the {} {}.", rows.size() == 1 ? "number" : "numbers", all);
  }
}
