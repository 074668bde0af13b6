package org.permutiple.explain.letters;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * Solves a multiplication in letters, one column at a time, in a {@link ColumnOrder}. An unknown
 * multiplier is one more entry of each case, so all multipliers share one argument. With one case
 * open a round is a few sentences, and with several a table.
 */
public final class ByLetters {
  /** The most digits of a word. */
  private static final int LONGEST = 20;

  /**
   * What the outer columns of a reversal show, which is the same at every length.
   *
   * @param steps the argument
   * @param multipliers those that it leaves
   * @param allow whether, under one of those, a number's first and last digit fit
   */
  public record Ends(Working steps, List<Ratio> multipliers, BiPredicate<Ratio, Numeral> allow) {}

  private final Topic topic;
  private final Cryptarithm puzzle;
  private final CaseWords words;
  private final Working working;
  private final Optional<ColumnOrder> order;

  private ByLetters(Topic topic, List<Ratio> multipliers, PuzzleText text) {
    this.topic = topic;
    Query query = topic.query();
    puzzle = new Cryptarithm(topic.base(), text, query.hasDistinctLetters(), query.leadingZeros());
    words = new CaseWords(multipliers.size() > 1 ? Words.multiplier(query) : "", puzzle);
    working = topic.begin(ArgumentKind.LETTERS);
    order = ColumnOrder.best(puzzle, multipliers.stream().map(puzzle::start).toList());
  }

  /** The argument, if the topic has one length at which it is known how the digits move. */
  public static Optional<Working> argue(Topic topic) {
    PuzzleText text = topic.letters(LONGEST).orElse(null);
    if (text == null
        || topic.base() > Limits.EXPLAINED_BASE
        || !topic.hasOneEquation(Limits.EXPLAINED_BASE)) {
      return Optional.empty();
    }
    ByLetters own = new ByLetters(topic, topic.multipliers(), text);
    own.working.introduce(topic.lettering(text));
    own.order.ifPresent(order -> own.tell(order.rounds()));
    return own.order.flatMap(
        order -> Trial.finish(topic, own.working, own.multiply(order.cases())));
  }

  /** The ends of a reversal, for some small multipliers. */
  public static Optional<Ends> ends(Topic topic, List<Ratio> multipliers) {
    ByLetters own = new ByLetters(topic, multipliers, Cryptarithm.ENDS);
    String naming =
        "Let the number start with $A$ and end in $Z$. Then the product starts with $Z$ and ends in"
            + " $A$.";
    own.working.introduce(say(naming));
    if (own.order.isEmpty()) {
      return Optional.empty();
    }
    // A column that only confirms is of no use.
    Predicate<Round> isIdle = one -> one.knew("A") && one.before().size() == one.after().size();
    own.tell(own.order.get().rounds().stream().filter(isIdle.negate()).toList());
    List<Possibility> cases = own.order.get().cases();
    List<?> left = cases.stream().map(one -> List.of(one.n(), one.get("A"), one.get("Z"))).toList();
    BiPredicate<Ratio, Numeral> allow =
        (n, number) -> left.contains(List.of(n, number.digits().get(0), number.digit(0)));
    return Optional.of(
        new Ends(own.working, cases.stream().map(Possibility::n).distinct().toList(), allow));
  }

  private void introduce(List<Round> rounds) {
    Ratio n = rounds.get(0).before().get(0).n();
    working.introduce(n.isWhole() ? Words.aboutBase(puzzle.base()) : Words.aboutFraction(n));
    boolean needsFirst = puzzle.base() != 10 || !n.isWhole();
    boolean isEnds = puzzle.text().equals(Cryptarithm.ENDS);
    Sentence first = sayIf(needsFirst || !isEnds, "$c₁$ for the carry out of the units column");
    Sentence rest = sayIf(puzzle.length() > 2, "$c₂$ for the carry out of the next, and so on");
    Sentence last = say("$c$ for the carry into the leftmost column");
    Sentence names = Sentence.joined(List.of(first, isEnds ? last : rest), ", ");
    boolean namesCarries = needsFirst || rounds.stream().anyMatch(round -> round.column() > 0);
    int top = puzzle.length() - 1;
    boolean usesLeftmost =
        rounds.stream().anyMatch(own -> own.column() == top || own.bounding() == top);
    String leftmost =
        "Nothing is carried out of the leftmost column, as the product is no longer than the"
            + " number.";
    Sentence carries = say("Write {}.", names).then(Words.CARRY_BOUND.onlyIf(n.isWhole()));
    working.introduce(carries.onlyIf(namesCarries).thenIf(n.isWhole() && usesLeftmost, leftmost));
  }

  /** Checks and tells some rounds. */
  private void tell(List<Round> rounds) {
    introduce(rounds);
    for (int i = 0; i < rounds.size(); i++) {
      Round round = rounds.get(i);
      new RoundChecker(puzzle).check(round);
      RoundWords own = new RoundWords(words, puzzle, round, rounds.subList(i + 1, rounds.size()));
      if (round.before().size() == 1) {
        Sentence opening = i == 0 ? Sentence.NOTHING : survivor(rounds.get(i - 1));
        working
            .tell(round.after().isEmpty(), opening.then(own.inWords()))
            .with("left", words.left(round.after()));
      } else {
        working
            .tell(own.beforeTable())
            .showing(own.table())
            .with("left", words.left(round.after()));
        if (round.after().isEmpty()) {
          working.tell(true, say("No case is left."));
        }
      }
    }
  }

  /** The one case that a round leaves, if it had several. */
  private Sentence survivor(Round round) {
    Possibility known = round.after().get(0);
    Sentence values = words.values(known, words.letters(known));
    return sayIf(round.before().size() > 1, "Only the case with {} is left.", values);
  }

  /** Multiplies out some cases in which every letter is known, and returns those that are right. */
  private List<Equation> multiply(List<Possibility> cases) {
    List<Equation> right = new ArrayList<>();
    Sentence wrong = Sentence.NOTHING;
    Table table = Table.of("multiplication", puzzle.text().product(), "result");
    for (Possibility known : cases) {
      Numeral number = puzzle.spelt(puzzle.text().multiplicand(), known);
      Numeral due = puzzle.spelt(puzzle.text().product(), known);
      Numeral product = Trial.product(number, known.n()).orElseThrow();
      Sentence sum = say("${} × {} = {}$", number, known.n(), product);
      table.row(sum, due, product.equals(due) ? "right" : "fails");
      if (product.equals(due)) {
        right.add(new Equation(product, known.n(), number));
      } else {
        wrong = say("{}, not {}", sum, due);
      }
    }
    if (wrong.isEmpty() && !right.isEmpty()) {
      Sentence all = Sentence.all(right, row -> Words.stated(topic.query(), row));
      String are = right.size() == 1 ? "is" : "are";
      working.tell(right, say("Now every letter is known, and {} {} right.", all, are));
    } else if (cases.size() == 1) {
      List<Round> rounds = order.orElseThrow().rounds();
      working.tell(
          true,
          survivor(rounds.get(rounds.size() - 1))
              .then("Now every letter is known. But {}.", wrong));
    } else if (!cases.isEmpty()) {
      working.tell("Each case that is left gives every letter, so multiply out.").showing(table);
      working.tell(
          right, say("That leaves {}.", right.isEmpty() ? "no case" : Trial.numbers(topic, right)));
    }
    return right;
  }
}
