package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * Tells the rounds of an argument by letters. With one case open a round is a sentence, and with
 * several a table.
 */
final class RoundWriter {
  /**
   * Some rounds in turn. Where they leave a few cases with much still to do, each goes on alone.
   *
   * @param rounds those that all its cases share
   * @param branches a line for each case that they leave, or none
   */
  record Line(List<Round> rounds, List<Line> branches) {
    /** Its rounds from one on, and those of its branches. */
    List<Round> from(int index) {
      List<Round> all = new ArrayList<>(rounds.subList(index, rounds.size()));
      branches.forEach(branch -> all.addAll(branch.from(0)));
      return all;
    }

    /** The cases in which it ends. */
    List<Case> solved() {
      return branches.isEmpty()
          ? rounds.get(rounds.size() - 1).after()
          : branches.stream().flatMap(branch -> branch.solved().stream()).toList();
    }
  }

  private final Cryptarithm puzzle;
  private final Working working;

  /** The multiplier's letter; none where there is just one multiplier. */
  private final List<String> factor;

  /** The other letters, in the order in which they have been met. */
  private final Set<String> met = new LinkedHashSet<>();

  private RoundWriter(Topic topic, Cryptarithm puzzle) {
    this.puzzle = puzzle;
    working = topic.begin(ArgumentKind.LETTERS);
    factor = topic.multipliers().size() > 1 ? List.of(Words.multiplier(topic.query())) : List.of();
  }

  static Working written(Topic topic, Cryptarithm puzzle, Line line) {
    RoundWriter writer = new RoundWriter(topic, puzzle);
    writer.introduce(topic, line.from(0));
    writer.tell(topic, line, "");
    return writer.working;
  }

  private void introduce(Topic topic, List<Round> rounds) {
    Ratio n = topic.multipliers().get(0);
    if (topic.query().puzzle().isEmpty()) {
      String text = "Write the multiplication as ${} × {} = {}$, where letters may be equal.";
      PuzzleText words = puzzle.text();
      working.introduce(
          say(text, words.multiplicand(), topic.name(topic.multipliers()), words.product()));
    }
    working.introduce(
        n.isWhole() ? Words.aboutBase(puzzle.base()) : Words.aboutFraction(topic.query(), n));
    Sentence text = Sentence.NOTHING;
    Round first = rounds.get(0);
    if (rounds.size() > 1
        || first.move().column() > 0
        || !new RoundWords(puzzle, first, List.of()).isByEnding()) {
      Sentence more = sayIf(puzzle.length() > 2, ", $c₂$ for the carry out of the next, and so on");
      text = say("Write $c₁$ for the carry out of the units column{}.", more);
      text = text.then(Words.CARRY_BOUND.onlyIf(n.isWhole()));
    }
    boolean usesLeftmost =
        rounds.stream()
            .map(Round::move)
            .anyMatch(move -> move.column() == puzzle.length() - 1 || move.isBounded());
    String leftmost =
        "Nothing is carried out of the leftmost column, as the product is no longer than the"
            + " number.";
    working.introduce(text.thenIf(n.isWhole() && usesLeftmost, leftmost));
  }

  /** Its own cases are numbered after a prefix, such as "2." within case 2. */
  private void tell(Topic topic, Line line, String prefix) {
    for (int i = 0; i < line.rounds.size(); i++) {
      Round round = line.rounds.get(i);
      Case known = round.before().get(0);
      boolean isLast =
          i > 0 && round.before().size() == 1 && line.rounds.get(i - 1).before().size() > 1;
      Sentence opening = sayIf(isLast, "Only the case {} is left.", stated(known, keys(known)));
      tell(topic, round, new RoundWords(puzzle, round, line.from(i + 1)), opening);
    }
    List<Case> left = line.rounds.get(line.rounds.size() - 1).after();
    if (line.branches.isEmpty() && !left.isEmpty()) {
      List<Equation> found = left.stream().map(puzzle::multiplication).toList();
      Sentence all = Sentence.all(found, row -> Words.stated(topic.query(), row));
      working.add(topic.step(found, say("Every column is now right, and that gives {}.", all)));
    }
    for (int i = 0; i < line.branches.size(); i++) {
      Case known = left.get(i);
      List<String> names =
          keys(known).stream().filter(name -> values(left, name).size() > 1).toList();
      Sentence text = say("Case {}{}: {}.", prefix, String.valueOf(i + 1), stated(known, names));
      working.add(
          topic
              .supposed()
              .step(Step.Kind.SUPPOSE, ArithmeticRules.COLUMN, text)
              .with("left", valuesLeft(List.of(known))));
      tell(topic.supposed(), line.branches.get(i), prefix + (i + 1) + ".");
    }
    if (!line.branches.isEmpty() && (prefix.isEmpty() || line.solved().isEmpty())) {
      String all = line.branches.size() == 2 ? "both cases" : "all three cases";
      boolean fails = line.solved().isEmpty();
      working.add(
          topic.step(
              fails,
              say(fails ? "{} fail." : "That covers {}, so there is no other solution.", all)
                  .capital()));
    }
  }

  private Sentence stated(Case known, List<String> names) {
    return Sentence.all(names, name -> say("${} = {}$", name, value(known, name)));
  }

  private int value(Case known, String name) {
    return factor.contains(name) ? known.a() : known.get(name);
  }

  private List<Integer> values(List<Case> cases, String name) {
    return cases.stream().map(known -> value(known, name)).distinct().sorted().toList();
  }

  /** What some cases leave of the multiplier and of the number's and the product's digits. */
  private Map<String, List<?>> valuesLeft(List<Case> cases) {
    Map<String, List<?>> left = new LinkedHashMap<>();
    factor.forEach(letter -> left.put("n", values(cases, letter)));
    for (int j = 0; j < puzzle.length() && !cases.isEmpty(); j++) {
      if (cases.get(0).knows(puzzle.q(j))) {
        left.put("q[" + j + "]", values(cases, puzzle.q(j)));
      }
    }
    return cases.isEmpty() ? Map.of() : left;
  }

  private void tell(Topic topic, Round round, RoundWords words, Sentence opening) {
    Case first = round.before().get(0);
    int j = round.move().column();
    puzzle.unknowns(j).stream().filter(puzzle.letters()::contains).forEach(met::add);
    boolean isOne = round.before().size() == 1;
    Object n = isOne || factor.isEmpty() ? first.a() : factor.get(0);
    // A letter stays a letter, and a carry is put in if all cases agree on it.
    Predicate<String> isPutIn =
        name ->
            round.knew(name)
                && !puzzle.letters().contains(name)
                && values(round.before(), name).size() == 1;
    Sentence column = words.equation(first, isPutIn, n);
    Sentence text =
        opening
            .then(words.bound(n))
            .then("In {}, {}.", Words.place(j, puzzle.length(), puzzle.base()), column);
    if (isOne && words.triedFits().size() <= RoundWords.MOST_IN_WORDS) {
      Step step = topic.step(round.after().isEmpty(), text.then(words.inWords()));
      working.add(step.with("left", valuesLeft(round.after())));
      return;
    }
    List<Case> fits = round.fits().stream().flatMap(List::stream).toList();
    if (!fits.isEmpty()
        && fits.stream().allMatch(fit -> fit.get(puzzle.q(j)) == 0)
        && j == puzzle.length() - 1
        && !puzzle.leadingZeros()) {
      working.add(
          topic.step(
              true,
              text.then(
                  "That is true only for ${} = 0$, and no number starts with $0$.", puzzle.q(j))));
      return;
    }
    Table table = round.tellsEachCase() ? eachCase(round, words) : eachFit(round, words);
    working.add(
        topic
            .step(false, text.then(trying(round, words, table)))
            .with("left", valuesLeft(round.after()))
            .showing(table));
    if (round.after().isEmpty()) {
      working.add(topic.step(true, say("No case is left.")));
    }
  }

  /** What the reader must go through, and what the table has of it. */
  private Sentence trying(Round round, RoundWords words, Table table) {
    int j = round.move().column();
    int before = round.before().size();
    boolean isFirst = !factor.isEmpty() && keys(round.before().get(0)).equals(factor);
    Sentence each =
        isFirst
            ? say("each ${}$", factor.get(0))
            : sayIf(before > 1, before == 2 ? "both cases" : "each case");
    if (round.tellsEachCase()) {
      return say("The table tries this for {}.", each);
    }
    String tried = round.knew(puzzle.q(j)) ? Cryptarithm.carry(j) : puzzle.q(j);
    Sentence value = sayIf(!round.knew(tried), "each value of ${}$", tried);
    Sentence trying = say("Try {}.", Sentence.joined(List.of(each, value), " with "));

    // A carry that is still open is what rules most choices out, so its bound is named.
    String carry = Cryptarithm.carry(j);
    boolean needsCarry =
        !round.knew(carry) && !round.knew(puzzle.q(j)) && round.before().get(0).d() == 1;
    Sentence bound = sayIf(needsCarry, " with ${}$ less than the multiplier", carry);
    Sentence kept =
        table.rows().isEmpty()
            ? say("nothing fits.")
            : say("only the sums in the table make that true{}.", bound);
    return trying.then(words.becauseOfZeros().then(kept).capital());
  }

  /** The letters that tell the cases apart, with the multiplier first. */
  private List<String> keys(Case known) {
    return Stream.concat(factor.stream(), met.stream().filter(known::knows)).distinct().toList();
  }

  private List<Integer> cells(Case known, List<String> names) {
    return names.stream().map(name -> value(known, name)).toList();
  }

  private Table eachCase(Round round, RoundWords words) {
    List<String> keys = keys(round.before().get(0));
    Table table = Table.of(keys, "the column says", "result");
    for (int i = 0; i < round.before().size(); i++) {
      Case known = round.before().get(i);
      Sentence says = words.equation(known, known::knows, known.a());
      table.row(cells(known, keys), says, words.verdict(known, round.fits().get(i)));
    }
    return table;
  }

  /** The fits that break a rule are shown too, as a reader would meet them. */
  private Table eachFit(Round round, RoundWords words) {
    List<Case> fits = words.triedFits();
    List<String> keys = fits.isEmpty() ? List.of() : keys(fits.get(0));
    List<String> carries = words.news.stream().filter(not(puzzle.letters()::contains)).toList();
    Table table = Table.of(keys, "sum", carries, "remark");
    for (Case fit : fits) {
      Sentence remark =
          round.after().contains(fit) ? Sentence.NOTHING : say("fails: {}", words.objection(fit));
      table.row(cells(fit, keys), words.worked(fit), cells(fit, carries), remark);
    }
    return fits.size() > round.after().size() ? table : table.without("remark");
  }
}
