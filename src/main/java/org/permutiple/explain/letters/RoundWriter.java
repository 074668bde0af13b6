package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/**
 * Tells the rounds of an argument by letters. With one case open a round is a sentence, and with
 * several a table.
 */
final class RoundWriter {
  private final Topic topic;
  private final Cryptarithm puzzle;
  private final List<Round> rounds;

  /** The multiplier's letter; none where there is just one multiplier. */
  private final List<String> factor;

  RoundWriter(Topic topic, Cryptarithm puzzle, List<Round> rounds) {
    this.topic = topic;
    this.puzzle = puzzle;
    this.rounds = rounds;
    factor = topic.multipliers().size() > 1 ? List.of(Words.multiplier(topic.query())) : List.of();
  }

  /** The steps, which end in some multiplications. */
  Working written(List<Equation> found) {
    Working working = topic.begin(ArgumentKind.LETTERS);
    introduce(working);
    rounds.forEach(round -> working.add(tell(round).with("left", valuesLeft(round))));
    if (!found.isEmpty()) {
      Sentence all = Sentence.all(found, row -> Words.stated(topic.query(), row));
      working.add(topic.step(found, say("Every column is now right, and that gives {}.", all)));
    }
    return working;
  }

  private void introduce(Working working) {
    Ratio n = topic.multipliers().get(0);
    if (topic.query().puzzle().isEmpty()) {
      Sentence words =
          say(
              "${} × {} = {}$",
              puzzle.text().multiplicand(),
              topic.name(topic.multipliers()),
              puzzle.text().product());
      working.introduce(say("Write the multiplication as {}, where letters may be equal.", words));
    }
    working.introduce(n.isWhole() ? Words.aboutBase(puzzle.base()) : Words.aboutFraction(n));
    Sentence text = Sentence.NOTHING;
    if (rounds.size() > 1
        || rounds.get(0).move().column() > 0
        || !words(rounds.get(0)).isByEnding()) {
      Sentence more = sayIf(puzzle.length() > 2, ", $c₂$ for the carry out of the next, and so on");
      text =
          say("Write $c₁$ for the carry out of the units column{}.", more)
              .then(Words.CARRY_BOUND.onlyIf(n.isWhole()));
    }
    int top = puzzle.length() - 1;
    if (n.isWhole()
        && rounds.stream()
            .anyMatch(round -> round.move().column() == top || round.move().isBounded())) {
      text =
          text.then(
              "Nothing is carried out of the leftmost column, as the product is no longer than the"
                  + " number.");
    }
    working.introduce(text);
  }

  private RoundWords words(Round round) {
    return new RoundWords(puzzle, round, rounds.subList(rounds.indexOf(round) + 1, rounds.size()));
  }

  private Map<String, List<?>> valuesLeft(Round round) {
    int j = round.move().column();
    Map<String, List<?>> left = new LinkedHashMap<>();
    left.put("q[" + j + "]", values(round, known -> known.get(puzzle.q(j))));
    left.put("p[" + j + "]", values(round, known -> known.get(puzzle.p(j))));
    factor.forEach(unused -> left.put("n", values(round, Case::a)));
    return round.after().isEmpty() ? Map.of() : left;
  }

  private static List<Integer> values(Round round, Function<Case, Integer> value) {
    return round.after().stream().map(value).distinct().sorted().toList();
  }

  private String place(int j) {
    return Words.place(j, puzzle.length(), puzzle.base());
  }

  private Step tell(Round round) {
    RoundWords words = words(round);
    Case first = round.before().get(0);
    boolean isOne = round.before().size() == 1;
    Object n = isOne || factor.isEmpty() ? first.a() : factor.get(0);
    // A letter stays a letter, and a carry is put in if all cases have it in common from the start.
    Case common = isOne ? first : puzzle.start(first.n());
    Sentence column =
        words.equation(first, name -> common.knows(name) && !puzzle.letters().contains(name), n);
    Sentence text = bound(round, n).then("In {}, {}.", place(round.move().column()), column);
    if (isOne && words.triedFits().size() <= Round.MOST_NAMED) {
      return topic.step(round.after().isEmpty(), text.then(words.inWords()));
    }
    Sentence because = words.because(round.after()).onlyIf(!round.tellsEachCase());
    Step step =
        topic.step(round.after().isEmpty(), text.then(because.then(trying(round)).capital()));
    return step.showing(round.tellsEachCase() ? eachCase(round, words) : casesLeft(round, words));
  }

  /** What the bounding column says, if there is one. */
  private Sentence bound(Round round, Object n) {
    int k = round.move().bounding();
    if (k < 0) {
      return Sentence.NOTHING;
    }
    boolean isNamed =
        round.knew(puzzle.p(k)) || puzzle.unknowns(round.move().column()).contains(puzzle.p(k));
    Object most = isNamed ? puzzle.p(k) : puzzle.base() - 1;
    String always = round.before().size() > 1 ? " in every case" : "";
    return sayIf(k < puzzle.length() - 1, "as ${} = 0${},", Cryptarithm.carry(k + 1), always)
        .then("{} gives ${} ≤ {}$.", place(k), Words.times(n, puzzle.q(k)), most)
        .capital();
  }

  /** What the reader must go through, and what that leaves. */
  private Sentence trying(Round round) {
    int j = round.move().column();
    int before = round.before().size();
    int after = round.after().size();
    boolean isFirst = keys(round.before().get(0)).isEmpty() && !factor.isEmpty();
    Sentence each =
        isFirst
            ? say("each ${}$", factor.get(0))
            : sayIf(before > 1, before == 2 ? "both cases" : "each case");
    String tried = round.knew(puzzle.q(j)) ? Cryptarithm.carry(j) : puzzle.q(j);
    if (!round.tellsEachCase()) {
      Sentence value = sayIf(!round.knew(tried), "each value of ${}$", tried);
      String left =
          after == 0
              ? "nothing"
              : after == 1
                  ? "only the case in the table"
                  : "the " + Words.count(after) + " cases in the table";
      return say("trying {} leaves {}.", Sentence.joined(List.of(each, value), " with "), left);
    }
    if (after == before && round.fits().stream().allMatch(fits -> fits.size() == 1)) {
      return say("The table works this out for {}.", each);
    }
    String left =
        after == 0
            ? "none is left"
            : Words.counted(after, "case") + (after == 1 ? " is left" : " are left");
    return say("The table tries {}, and {}.", each, left);
  }

  /**
   * The letters that tell the cases apart, beside the multiplier, in the order in which they were
   * found.
   */
  private List<String> keys(Case known) {
    return rounds.stream()
        .flatMap(round -> puzzle.unknowns(round.move().column()).stream())
        .distinct()
        .filter(
            name -> puzzle.letters().contains(name) && known.knows(name) && !factor.contains(name))
        .toList();
  }

  private List<Integer> cells(Case known, List<String> names) {
    return names.stream().map(name -> factor.contains(name) ? known.a() : known.get(name)).toList();
  }

  private Table eachCase(Round round, RoundWords words) {
    List<String> keys = keys(round.before().get(0));
    Table table = Table.of(factor, keys, "the column says", "result");
    for (int i = 0; i < round.before().size(); i++) {
      Case known = round.before().get(i);
      Sentence says = words.equation(known, known::knows, known.a());
      table.row(
          cells(known, factor),
          cells(known, keys),
          says,
          words.verdict(known, round.fits().get(i)));
    }
    return table;
  }

  private Table casesLeft(Round round, RoundWords words) {
    List<String> keys = round.after().stream().limit(1).flatMap(fit -> keys(fit).stream()).toList();
    List<String> carries = words.news.stream().filter(not(puzzle.letters()::contains)).toList();
    Table table = Table.of(factor, keys, "sum", carries);
    for (Case fit : round.after()) {
      table.row(cells(fit, factor), cells(fit, keys), words.worked(fit), cells(fit, carries));
    }
    return table;
  }
}
