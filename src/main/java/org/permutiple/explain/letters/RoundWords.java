package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.support.prose.Sentence;

/** One round in words: what becomes of each case. */
final class RoundWords {
  /** So many ways to make a column true are named, before the rules strike some out. */
  private static final int MOST_TRIED = 3;

  /** A sentence names so many cases. More are left to the table that follows. */
  private static final int MOST_NAMED = 5;

  private final CaseWords words;
  private final Cryptarithm puzzle;
  private final Round round;
  private final ColumnWords column;
  private final ColumnWords bounding;
  private final Possibility first;

  /** The multiplier; or its letter, where the cases differ in it. */
  private final Object n;

  /** The known unknowns of the column, but for shown digits and the two outer carries. */
  private final List<String> premises;

  /** The unknowns that get a value, less the carries that no later round reads. */
  private final List<String> news;

  RoundWords(CaseWords words, Cryptarithm puzzle, Round round, List<Round> later) {
    this.words = words;
    this.puzzle = puzzle;
    this.round = round;
    column = new ColumnWords(puzzle, round.column());
    bounding = new ColumnWords(puzzle, round.bounding() < 0 ? round.column() : round.bounding());
    first = round.before().get(0);
    n = round.before().stream().allMatch(one -> one.a() == first.a()) ? first.a() : words.factor();
    Set<String> read = new HashSet<>();
    later.forEach(one -> read.addAll(puzzle.unknowns(one.column())));
    later.forEach(one -> read.add(puzzle.carry(one.bounding() + 1)));
    List<String> all = puzzle.unknowns(round.column());
    all.stream().filter(Cryptarithm::isLetter).forEach(read::add);
    List<String> open = all.stream().filter(not(round::knew)).toList();
    news = Collections.disjoint(open, read) ? open : open.stream().filter(read::contains).toList();
    Predicate<String> isFound =
        name -> Cryptarithm.isLetter(name) || !puzzle.start(first.n()).knows(name);
    premises = all.stream().filter(round::knew).filter(isFound).toList();
  }

  /** "4·A is at most E". */
  private Sentence inequality(String is) {
    boolean isNamed =
        round.knew(bounding.p()) || List.of(column.q(), column.p()).contains(bounding.p());
    Object most = isNamed ? bounding.p() : puzzle.base() - 1;
    return say("{} {} at most ${}$", Words.times(n, bounding.q()), is, most);
  }

  /** What the bounding column says, if there is one. */
  private Sentence bound() {
    if (round.bounding() < 0) {
      return Sentence.NOTHING;
    }
    Sentence since = sayIf(round.bounding() < puzzle.length() - 1, "as ${} = 0$,", bounding.out());
    return since.then("{} shows that {}.", bounding.place(), inequality("is")).capital();
  }

  /** The round, where just one case is open. The bound first says which digits it leaves. */
  Sentence inWords() {
    List<Possibility> fits = round.fits().get(0);
    if (round.bounding() < 0) {
      return solving(first, fits);
    }
    String letter = bounding.q();
    int least = puzzle.leadingZeros() || round.bounding() < puzzle.length() - 1 ? 0 : 1;
    int most = first.values().getOrDefault(bounding.p(), puzzle.base() - 1) / first.a();
    List<Integer> small = IntStream.rangeClosed(least, most).boxed().toList();
    if (small.isEmpty()) {
      return bound().then("But ${}$ is not $0$.", letter);
    }
    List<Possibility> within =
        fits.stream().filter(fit -> small.contains(fit.get(letter))).toList();
    String range = least == 0 ? "So ${}$ is {}." : "As ${}$ is not $0$, it is {}.";
    Possibility known = least == most ? first.with(letter, least) : first;
    Sentence solving = solving(known, within.isEmpty() && least < most ? fits : within);
    return bound().then(range, letter, Sentence.any(small)).then(solving);
  }

  private Sentence solving(Possibility known, List<Possibility> fits) {
    String says = column.isForward(known) ? "{} has the total {}." : "{} says that {}.";
    Sentence since = sayIf(!premises.isEmpty(), "as {},", words.values(known, premises));
    Sentence text = since.then(says, column.place(), column.says(known)).capital();
    List<String> names = new ArrayList<>(news.stream().filter(not(known::knows)).toList());
    List<Possibility> kept = round.after();
    if (fits.isEmpty()) {
      return text.then("But {}.", column.failure(known, n));
    }
    if (names.isEmpty()) {
      return kept.isEmpty()
          ? text.then("But {}.", objection(fits.get(0), news))
          : text.then("That is right.");
    }
    // The carry out of a lone case is shown with its sum.
    Sentence sum = Sentence.NOTHING;
    if (kept.size() == 1
        && !column.isForward(known)
        && names.size() > 1
        && names.remove(column.out())) {
      int out = kept.get(0).get(column.out());
      sum = say("Then {}, so ${} = {}$.", column.sum(kept.get(0)), column.out(), out);
    }
    Sentence rules = Sentence.all(unnamed(fits));
    Sentence many =
        say("that leaves {}, which the next table lists.", Words.counted(kept.size(), "case"));
    Sentence few =
        say(rules.isEmpty() ? "so {}." : "it follows that {}.", outcome(fits, names, ". But"));
    Sentence result =
        sayIf(!rules.isEmpty(), "since {},", rules).then(kept.size() > MOST_NAMED ? many : few);
    return text.then(result.capital()).then(sum);
  }

  /**
   * The fits that are named. Of many, those that break the bound or start with 0 are left out
   * first.
   */
  private List<Possibility> named(List<Possibility> fits) {
    List<Possibility> named = new ArrayList<>(fits);
    if (named.size() > MOST_TRIED) {
      named.removeIf(fit -> Round.isTooLarge(puzzle, round.bounding(), fit));
      named.removeIf(fit -> puzzle.leadingZero(fit).isPresent());
    }
    if (named.size() > MOST_TRIED) {
      named.retainAll(round.after());
    }
    return named;
  }

  /** The rules by which the other fits of a case are left out. */
  private List<Sentence> unnamed(List<Possibility> fits) {
    Stream<Possibility> others = fits.stream().filter(not(named(fits)::contains));
    return others.map(fit -> objection(fit, List.of())).distinct().toList();
  }

  /**
   * What the named fits of a case give to some unknowns, and what is left once the rules strike
   * some out.
   */
  private Sentence outcome(List<Possibility> fits, List<String> names, String but) {
    List<Possibility> named = named(fits);
    List<Possibility> kept = named.stream().filter(round.after()::contains).toList();
    if (named.size() == kept.size()) {
      return kept.isEmpty() ? say("no digit fits") : words.alternatives(kept, names);
    }
    List<String> letters = names.stream().filter(Cryptarithm::isLetter).toList();
    List<String> open = new ArrayList<>(names);
    open.removeIf(name -> letters.contains(name) && words.range(named, name).size() == 1);
    Set<Sentence> objections = new LinkedHashSet<>();
    named.stream()
        .filter(not(kept::contains))
        .forEach(fit -> objections.add(objection(fit, letters)));
    Sentence so =
        kept.isEmpty() ? Sentence.NOTHING : say(", so {}", words.alternatives(kept, open));
    return say(
        "{}{} {}{}", words.alternatives(named, letters), but, Sentence.clauses(objections), so);
  }

  /**
   * The fact that a fit goes against, after some of its letters have been named; with none, the
   * general rule.
   */
  private Sentence objection(Possibility fit, List<String> named) {
    if (Round.isTooLarge(puzzle, round.bounding(), fit)) {
      return inequality("must be");
    }
    if (puzzle.leadingZero(fit).isPresent()) {
      return say("the first digit ${}$ is not $0$", puzzle.leadingZero(fit).get());
    }
    List<String> pair = new ArrayList<>(puzzle.clash(fit));
    pair.sort(Comparator.comparing(round::knew));
    if (named.isEmpty()) {
      return say("no two letters are the same digit");
    }
    if (!round.knew(pair.get(1))) {
      return say("${}$ and ${}$ must differ", pair.get(0), pair.get(1));
    }
    return named.size() == 1
        ? say("${}$ is {} already", pair.get(1), fit.get(pair.get(1)))
        : say("${} = {}$ would repeat ${}$", pair.get(0), fit.get(pair.get(0)), pair.get(1));
  }

  /** What a table shows of each case: its letters, and the carries that the column reads. */
  private List<String> keys() {
    return Stream.concat(words.letters(first).stream(), premises.stream()).distinct().toList();
  }

  /** Whether the cases are just the multipliers. */
  private boolean isFirst() {
    return keys().equals(List.of(words.factor()));
  }

  /** The round's text, where several cases are open. */
  Sentence beforeTable() {
    Set<Sentence> rules = new LinkedHashSet<>();
    round.fits().forEach(own -> rules.addAll(unnamed(own)));
    rules.removeIf(rule -> round.bounding() >= 0 && rule.equals(inequality("must be")));
    Sentence says = column.equation(first, n, name -> round.knew(name) && !premises.contains(name));
    Sentence each = isFirst() ? say("each ${}$", n) : say("each case");
    String both = round.bounding() < 0 ? "" : " both columns";
    Sentence trying =
        say(
            "For {}, try every digit ${}$. The table has those that fit{}.",
            each,
            column.q(),
            both);
    boolean knowsDigit = round.knew(column.q()) || round.knew(column.p());
    return bound()
        .then(say("{} says that {}.", column.place(), says).capital())
        .thenIf(!rules.isEmpty(), "Remember that {}.", Sentence.all(rules))
        .then(knowsDigit ? say("The table tries {}.", each) : trying);
  }

  /** A row for each case. Multipliers that fail alike share one. */
  Table table() {
    Table table = Table.of(keys(), "the column says", "result");
    Map<Sentence, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < round.before().size(); i++) {
      Possibility known = round.before().get(i);
      List<Possibility> fits = round.fits().get(i);
      Sentence result =
          fits.isEmpty()
              ? column.failure(known, isFirst() ? n : known.a())
              : news.isEmpty() ? say("fits") : outcome(fits, news, ", but");
      Sentence verdict = sayIf(Collections.disjoint(fits, round.after()), "fails:").then(result);
      List<Integer> values = keys().stream().map(name -> words.value(known, name)).toList();
      table.row(values, column.says(known), verdict);
      alike.computeIfAbsent(verdict, unused -> new ArrayList<>()).add(known.a());
    }
    Table merged = Table.of(keys(), "result");
    alike.forEach((verdict, multipliers) -> merged.row(Sentence.each(multipliers), verdict));
    return isFirst() && !column.isForward(first) ? merged : table;
  }
}
