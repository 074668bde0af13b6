package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.prose.Sentence;

/**
 * The argument by blocks where no length is given. The number, repeated without end after the
 * point, is a fraction that depends only on the {@link MovedBlock}. Long division then gives the
 * number.
 */
public final class AnyLength {
  /** The denominator is at most about so large, and no number has more digits than the other. */
  private static final int LARGEST = 10_000;

  private static final int LONGEST = 1_000;

  /**
   * The table has at most so many rows, and with more values of F than the other they share rows.
   */
  private static final int MOST_ROWS = 40;

  private static final int MOST_NAMED = 9;

  private final Topic topic;
  private final int base;
  private final List<MovedBlock> blocks;
  private final MovedBlock first;

  /** In a formula: the multiplier times x. */
  private final Sentence product;

  /** Whether there are several multipliers. They are then whole, and written n. */
  private final boolean several;

  /** Whether the values of F are so many that those which leave one denominator share a row. */
  private final boolean isGrouped;

  private final Table table = Table.of("n", "F", "x", "lowest denominator", "length of N");

  /** The numbers up to each multiplier's least solution. */
  private final List<Equation> candidates = new ArrayList<>();

  /** Whether some F gives no number. */
  private boolean hasGaps;

  private AnyLength(Topic topic, int power) {
    this.topic = topic;
    base = topic.base();
    blocks =
        topic.multipliers().stream().map(n -> new MovedBlock(topic.thisCase(), power, n)).toList();
    first = blocks.get(0);
    product = say(first.d() == 1 ? "${}·x$" : "$({})·x$", topic.name(topic.multipliers()));
    several = blocks.size() > 1;
    isGrouped = several || first.values().size() > MOST_NAMED;
  }

  /** The argument, if the topic asks for the least solution under one rotation. */
  public static Optional<Working> argue(Topic topic) {
    long power =
        topic.query().sigma().given().map(rule -> rule.rotationPower().orElse(0)).orElse(0L);
    double greatestTerm = LARGEST / Math.pow(topic.base(), Math.abs((double) power));
    boolean applies =
        power != 0 && topic.thisCase().longest().isEmpty() && topic.hasOneEquation(greatestTerm);
    return applies ? new AnyLength(topic, (int) power).written() : Optional.empty();
  }

  private Optional<Working> written() {
    for (MovedBlock block : blocks) {
      if (block.denominator() <= 0 || !tabulate(block) || table.rows().size() > MOST_ROWS) {
        return Optional.empty();
      }
      BlockChecker.rotation(block);
    }
    Working working = topic.begin(ArgumentKind.BLOCKS);
    tellFraction(working);
    working.tell(table.rows().isEmpty(), bounds());
    if (!table.rows().isEmpty()) {
      Table shown = isGrouped || hasGaps ? table : table.without("lowest denominator");
      working.tell(dividing()).showing(several ? shown : shown.without("n"));
      working.tell(candidates.isEmpty(), least());
    }
    return Trial.finish(topic, working, candidates);
  }

  /** Adds a block's rows and candidates, unless those are too long. */
  private boolean tabulate(MovedBlock block) {
    Topic.Part part = topic.partOf(block.multiplier());
    Map<Long, List<Long>> rows = new LinkedHashMap<>();
    for (long moved : block.values()) {
      rows.computeIfAbsent(isGrouped ? block.divisor(moved) : moved, key -> new ArrayList<>())
          .add(moved);
      int step = block.length(moved);
      hasGaps |= step == 0;
      if (step > 0 && part.longest() > LONGEST) {
        return false;
      }
      for (int length = step; step > 0 && length <= part.longest(); length += step) {
        Equation row = block.at(moved, length);
        Numeral least = topic.subject(part.least().orElseThrow().equation());
        candidates.addAll(topic.subject(row).compareTo(least) <= 0 ? List.of(row) : List.of());
      }
    }
    for (List<Long> same : rows.values()) {
      long moved = same.get(0);
      int length = block.length(moved);
      Sentence x = say("${}/{}$", block.d() * moved, block.denominator());
      if (length > 0 && length <= Limits.EXPLAINED_DIGITS) {
        x = say("${} = 0.[{}]$", x, block.at(moved, length).multiplicand());
      }
      table.row(
          block.multiplier(),
          Sentence.each(same),
          x,
          block.divisor(moved),
          length > 0 ? length : "none");
    }
    return true;
  }

  /** Tells the equation for x, and its solution. */
  private void tellFraction(Working working) {
    int size = Math.abs(first.power());
    long shift = first.shift();
    boolean toFront = first.power() < 0;
    Sentence denominator =
        several
            ? say(toFront ? "$({}·n − 1)$" : "$({} − n)$", shift)
            : formula(first.denominator());
    String front =
        "But $P$ is $N$ with $F$ moved to the front. So $0.PPP… = 0.FNNN…${}. That is, ${} = (F +"
            + " x)/{}$,";
    String end =
        "But $P$ is $N$ with $F$ moved to the end. So $x = 0.FPPP…${}. That is, $F + {} = {}·x$,";
    String example =
        toFront
            ? ", just as $0.312312…$ is a $3$ and then $123123…$"
            : ", just as $0.123123…$ is a $1$ and then $231231…$";
    String naming =
        "Call the number $N$, its {} $F$, and the product $P$.{} Let $x$ be the recurring {}"
            + " $0.NNN…${}.";
    String repeated =
        size > 2 ? " (Write a shorter number several times, to give it so many.)" : "";
    Sentence sample = sayIf(base > 3, "; for $N = 123$ it would be $0.123123…$");
    String moved = (toFront ? "last " : "first ") + Words.digits(size);
    working.tell(naming, moved, repeated, base == 10 ? "decimal" : "fraction", sample);
    String carrying =
        "As $P$ is as long as $N$, multiplying $x$ by {} carries nothing from one copy of $N$ to"
            + " the next. So ${} = 0.PPP…$.";
    working.tell(carrying, topic.name(topic.multipliers()), product);
    Sentence equation =
        say(toFront ? front : end, sayIf(size == 1 && base > 3, example), product, shift);
    working.tell(
        equation.then("which gives $x = {}/{}$.", Words.times(first.d(), "F"), denominator));
  }

  /** Which F keep both numerals at their length. */
  private Sentence bounds() {
    boolean grows = first.a() > first.d();
    Sentence least = sayIf(!several, ", so $F$ is at least {}", first.least());
    Sentence most = sayIf(!several, ", so $F$ is at most {}", first.most());
    String nonzero = "As ${}$ does not start with $0$, {} is more than $1/{}${}.";
    Sentence lower = say(nonzero, grows ? "N" : "P", grows ? formula("x") : product, base, least);
    Sentence upper =
        say("And ${}…$ is at most $1${}.", grows ? product + " = 0.PPP" : "0.NNN", most);
    // Where F has no room to grow, its own digits are the bound.
    return (blocks.stream().allMatch(block -> block.least() == 1)
            ? say("If $F$ were $0$, then $N$ would be $0$ too.")
            : lower)
        .then(upper.onlyIf(several || first.most() < first.shift() - 1))
        .thenIf(first.given().isPresent(), "The question gives $F = {}$.", first.given().orElse(0))
        .thenIf(table.rows().isEmpty(), "No $F$ fits.")
        .thenIf(several && !table.rows().isEmpty(), "The table has the values of $F$ that fit.");
  }

  private Sentence dividing() {
    Sentence x = first.d() == 1 ? formula("x") : say("$x/{}$", first.d());
    String dividing =
        "Long division{} gives the digits of $x$. Those that repeat, shown in brackets, are $N$.";
    String grouping =
        "The length of $N$ depends only on the denominator of {} in lowest terms, so each row works"
            + " out just its least $F$.";
    String never =
        "Now {} is a whole number divided by ${}ᴸ − 1$, where $L$ is the length of $N$. So its"
            + " denominator in lowest terms must share no factor with {}.";
    Sentence repeating =
        say(dividing, sayIf(base != 10, " in base {}", base)).thenIf(isGrouped, grouping, x);
    return repeating.onlyIf(!candidates.isEmpty()).thenIf(hasGaps, never, x, base, base);
  }

  private Sentence least() {
    Sentence numbers = Trial.numbers(topic, candidates);
    if (candidates.size() > candidates.stream().map(Equation::multiplier).distinct().count()) {
      return say(
          "Those digits may be written once or several times. The least $N$ are {}.", numbers);
    }
    String text = "Take the shortest $N$, and of equally short ones the least. That gives {}.";
    return candidates.isEmpty()
        ? say("But it does in every row.")
        : say(text, several ? "the answer for each multiplier" : numbers);
  }
}
