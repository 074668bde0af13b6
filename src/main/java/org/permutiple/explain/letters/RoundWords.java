package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/** What one round says of its column and of single cases, as parts of sentences and of tables. */
final class RoundWords {
  /** A sentence can name so many fits. */
  static final int MOST_IN_WORDS = 4;

  private final Cryptarithm puzzle;
  private final Round round;
  private final int position;
  private final String q;
  private final String p;
  private final String in;
  private final String out;

  /** The unknowns that get a value, less the carries that no later round reads. */
  final List<String> news;

  RoundWords(Cryptarithm puzzle, Round round, List<Round> later) {
    this.puzzle = puzzle;
    this.round = round;
    position = round.move().column();
    q = puzzle.q(position);
    p = puzzle.p(position);
    in = Cryptarithm.carry(position);
    out = Cryptarithm.carry(position + 1);
    Set<String> read = new HashSet<>(puzzle.letters());
    later.forEach(one -> read.addAll(puzzle.unknowns(one.move().column())));
    later.forEach(one -> read.add(Cryptarithm.carry(one.move().bounding() + 1)));
    List<String> all = puzzle.unknowns(position).stream().filter(not(round::knew)).toList();
    news =
        all.stream().anyMatch(read::contains) ? all.stream().filter(read::contains).toList() : all;
  }

  /** Whether the column is told as "4·E ends in A", which needs no name for the carry out. */
  boolean isByEnding() {
    return puzzle.base() == 10 && round.before().get(0).d() == 1 && !round.knew(out);
  }

  /** The column, with the values that a case has for some unknowns put in. */
  Sentence equation(Case known, Predicate<String> isPutIn, Object factor) {
    Function<String, Object> term = name -> isPutIn.test(name) ? known.get(name) : formula(name);
    Sentence product = Words.times(factor, term.apply(q));
    Sentence left =
        position == 0
            ? product
            : isPutIn.test(in) && known.get(in) < 0
                ? Words.plus(product, known.get(in))
                : say("${} + {}$", product, term.apply(in));
    if (isByEnding()) {
      return say("{} ends in {}", left, term.apply(p));
    }
    Sentence written = Words.times(known.d(), term.apply(p));
    if (!isPutIn.test(out)) {
      return say("${} = {} + {}$", left, Words.times(puzzle.base(), out), written);
    }
    int passed = puzzle.base() * known.get(out);
    if (known.d() > 1 || passed == 0) {
      return say("${} = {}$", left, Words.plus(written, passed));
    }
    return say("${} = {} + {}$", left, passed, written);
  }

  Sentence worked(Case fit) {
    Column column = new Column(fit.get(p), fit.get(q));
    return Words.worked(fit.n(), puzzle.base(), column, fit.get(in), position == 0);
  }

  private static Sentence values(Case known, List<String> names) {
    return Sentence.all(names, name -> say("${} = {}$", name, known.get(name)));
  }

  /** What the bounding column says, if there is one, with the digits that it leaves. */
  Sentence bound(Object n) {
    int k = round.move().bounding();
    if (k < 0) {
      return Sentence.NOTHING;
    }
    int least = puzzle.leadingZeros() || k < puzzle.length() - 1 ? 0 : 1;
    Map<Integer, List<Ratio>> byMost = new LinkedHashMap<>();
    round
        .before()
        .forEach(
            known ->
                byMost.computeIfAbsent(mostOf(known), unused -> new ArrayList<>()).add(known.n()));
    boolean isByMultiplier = byMost.size() == 1 || !round.knew(puzzle.p(k));
    List<Sentence> ranges = new ArrayList<>();
    byMost.forEach(
        (most, own) -> {
          List<Integer> digits = IntStream.rangeClosed(least, most).boxed().toList();
          Object among =
              digits.size() > (byMost.size() > 1 ? 1 : MOST_IN_WORDS + 1) || digits.isEmpty()
                  ? say("at most {}", most)
                  : Sentence.any(digits);
          List<Ratio> multipliers = own.stream().distinct().toList();
          Sentence when = sayIf(byMost.size() > 1, "if ${}$ is {}", n, Words.among(multipliers));
          boolean isRest = ranges.size() == byMost.size() - 1 && ranges.size() > 1;
          ranges.add(say("{}", among).then(isRest ? say("otherwise") : when));
        });
    Sentence notZero = sayIf(least > 0, ", and ${}$ is not $0$", puzzle.q(k));
    Sentence so = sayIf(isByMultiplier, " So ${}$ is {}.", puzzle.q(k), Sentence.clauses(ranges));
    String always = round.before().size() == 1 ? "" : " in every case";
    return sayIf(k < puzzle.length() - 1, "as ${} = 0${},", Cryptarithm.carry(k + 1), always)
        .then(
            "{} gives {}{}.{}",
            Words.place(k, puzzle.length(), puzzle.base()),
            inequality(n),
            notZero,
            so)
        .capital();
  }

  private Sentence inequality(Object n) {
    int k = round.move().bounding();
    boolean isNamed = round.knew(puzzle.p(k)) || List.of(q, p).contains(puzzle.p(k));
    return say("${} ≤ {}$", Words.times(n, puzzle.q(k)), isNamed ? puzzle.p(k) : puzzle.base() - 1);
  }

  /** The greatest digit that the bounding column allows, by what was known before. */
  private int mostOf(Case known) {
    String below = puzzle.p(round.move().bounding());
    return (round.knew(below) ? known.get(below) : puzzle.base() - 1) / known.a();
  }

  private Stream<Case> smallFits() {
    int k = round.move().bounding();
    return round.fits().stream()
        .flatMap(List::stream)
        .filter(fit -> k < 0 || fit.get(puzzle.q(k)) <= mostOf(fit));
  }

  /** A fit that is too large anyway need not be ruled out for its 0. */
  private boolean startsWithZero(Case fit) {
    return puzzle.leadingZero(fit).isPresent() && puzzle.isWithin(round.move(), fit);
  }

  /** The fits that a reader would meet: those that are small enough, and start no number with 0. */
  List<Case> triedFits() {
    return smallFits().filter(not(this::startsWithZero)).toList();
  }

  /** "as A is not 0,", where that has taken fits away and has not been said. */
  Sentence becauseOfZeros() {
    Set<String> zeros = new TreeSet<>();
    smallFits()
        .filter(this::startsWithZero)
        .forEach(fit -> puzzle.leadingZero(fit).ifPresent(zeros::add));
    if (round.move().isBounded()) {
      zeros.remove(puzzle.q(round.move().bounding()));
    }
    return sayIf(
        !zeros.isEmpty(),
        "as {} {} not $0$,",
        Sentence.all(zeros, Sentence::formula),
        zeros.size() == 1 ? "is" : "are");
  }

  /** What the column gives where one case is open, and that has only a few fits. */
  Sentence inWords() {
    Case known = round.before().get(0);
    List<Case> fits = triedFits();
    List<String> premises =
        puzzle.letters().stream().filter(List.of(q, p)::contains).filter(known::knows).toList();
    Sentence with = sayIf(!premises.isEmpty(), "with {},", values(known, premises));
    Sentence given = becauseOfZeros().then(with);
    if (fits.isEmpty()) {
      boolean isPlain = round.fits().get(0).isEmpty() || round.knew(q);
      Sentence none =
          isPlain ? failure(known) : endings(known).orElse(say("no digit ${}$ makes that true", q));
      return say("But").then(given).then("{}.", none);
    }

    Sentence sums = Sentence.all(fits, this::worked);
    if (news.isEmpty()) {
      return with.then("that is true{}.", sayIf(!premises.isEmpty(), ": {}", sums)).capital();
    }
    if (fits.size() == 1 && round.knew(q) && round.knew(p) && round.knew(out)) {
      return with.then(
              "that is {}, so {}.", equation(known, known::knows, known.a()), results(fits))
          .capital();
    }
    // Outside base 10 the digits cannot be read off a sum, so each fit also names its letters.
    List<String> letters = news.stream().filter(puzzle.letters()::contains).toList();
    boolean namesLetters =
        puzzle.base() != 10
            && fits.size() > Math.max(1, round.after().size())
            && letters.size() == 2;
    Sentence named =
        Sentence.all(
            fits, fit -> worked(fit).thenIf(namesLetters, "(for {})", values(fit, letters)));
    Sentence only = say(fits.size() == 1 ? "only {} fits" : "only {} fit", named);
    Sentence text =
        given.then(round.knew(q) && round.knew(in) ? say("we get {}", sums) : only).capital();
    Sentence found = results(round.after());
    if (fits.size() == 1) {
      return found.isEmpty()
          ? say("{}. But then {}.", text, objection(fits.get(0)))
          : say("{}, so {}.", text, found);
    }
    text = say("{}.", text);
    List<Case> large = fits.stream().filter(fit -> !puzzle.isWithin(round.move(), fit)).toList();
    if (large.size() > 1) {
      Sentence which = Sentence.all(large, fit -> Words.ordinal(fits.indexOf(fit)));
      text = text.then("In the {}, {} is false.", which, inequality(known.a()));
    }
    for (Case fit : fits.stream().filter(not(round.after()::contains)).toList()) {
      text =
          text.thenIf(
              large.size() < 2 || !large.contains(fit),
              "In the {}, {}.",
              Words.ordinal(fits.indexOf(fit)),
              objection(fit));
    }

    return text.then(
        round.after().size() > 1 ? alternatives() : sayIf(!found.isEmpty(), "So {}.", found));
  }

  /** The several cases that are left. What they share is said once. */
  private Sentence alternatives() {
    List<Case> kept = round.after();
    List<String> shared =
        news.stream()
            .filter(name -> kept.stream().map(fit -> fit.get(name)).distinct().count() == 1)
            .toList();
    List<String> own = news.stream().filter(not(shared::contains)).toList();
    Sentence each = Sentence.joined(kept.stream().map(fit -> values(fit, own)).toList(), ", or ");
    Sentence common = values(kept.get(0), shared);
    if (own.isEmpty() || shared.isEmpty()) {
      return own.isEmpty() ? say("So {}.", common) : say("So either {}.", each);
    }
    return say("So {}, and either {}.", common, each);
  }

  private Sentence results(List<Case> kept) {
    return Sentence.joined(kept.stream().map(fit -> values(fit, news)).toList(), ", or ");
  }

  /** What becomes of one case, as a cell of a table. */
  Sentence verdict(Case known, List<Case> fits) {
    List<Case> kept = fits.stream().filter(round.after()::contains).toList();
    List<Sentence> objections =
        fits.stream().filter(not(kept::contains)).map(this::objection).distinct().toList();
    Sentence why = fits.isEmpty() ? failure(known) : Sentence.joined(objections, ", or ");
    if (kept.isEmpty()) {
      return say("fails: {}", why);
    }
    return news.isEmpty()
        ? say("fits")
        : results(kept).thenIf(!why.isEmpty(), "(otherwise {})", why);
  }

  /** Which rule a fit breaks. */
  Sentence objection(Case fit) {
    if (puzzle.leadingZero(fit).isPresent()) {
      return say("the first digit ${}$ would be $0$", puzzle.leadingZero(fit).get());
    }
    int k = round.move().bounding();
    if (k >= 0 && fit.get(puzzle.q(k)) > mostOf(fit)) {
      return say("${}$ would be {}, which is too large", puzzle.q(k), fit.get(puzzle.q(k)));
    }
    if (!puzzle.isWithin(round.move(), fit)) {
      Sentence most = values(fit, List.of(puzzle.p(k)));
      return say(
          "${} = {}$ would be more than {}",
          Words.times(fit.a(), puzzle.q(k)),
          fit.a() * fit.get(puzzle.q(k)),
          most);
    }
    List<String> pair = puzzle.clash(fit);
    return say("${}$ and ${}$ would both be {}", pair.get(0), pair.get(1), fit.get(pair.get(0)));
  }

  /** The last digits that the total can have with any digit, where those are not all. */
  private Optional<Sentence> endings(Case known) {
    if (!isByEnding() || known.knows(q) || !known.knows(in) || q.equals(p)) {
      return Optional.empty();
    }
    int base = puzzle.base();
    List<Integer> last =
        IntStream.range(0, base)
            .mapToObj(digit -> (known.a() * digit + known.get(in)) % base)
            .distinct()
            .sorted()
            .toList();
    return Optional.of(say("that total can end only in {}", Sentence.any(last)))
        .filter(unused -> last.size() < base);
  }

  private Sentence tooMuch(Case known) {
    return say(
        "${} × {} = {}$ is already too much", known.a(), known.get(q), known.a() * known.get(q));
  }

  /** Why nothing makes the column true in a case. */
  private Sentence failure(Case known) {
    List<String> open = Stream.of(q, p).distinct().filter(not(known::knows)).toList();
    if (known.knows(q) && known.knows(in) && known.d() == 1) {
      int total = known.a() * known.get(q) + known.get(in);
      boolean isDue = known.knows(p) && known.knows(out);
      return isDue
          ? say("the total is {}, not {}", total, puzzle.base() * known.get(out) + known.get(p))
          : say("the total is {}", total);
    }
    if (known.knows(p) && endings(known).isPresent()) {
      return endings(known).get();
    }
    if (q.equals(p) && !open.isEmpty() && known.knows(in) && known.d() == 1) {
      Sentence rest = Words.plus(Words.times(known.a() - 1, q), known.get(in));
      return known.knows(out)
          ? say(
              "that means ${} = {}$, which no digit satisfies",
              rest,
              puzzle.base() * known.get(out))
          : say("{} is not a multiple of {} for any digit ${}$", rest, puzzle.base(), q);
    }
    if (known.knows(q)
        && known.knows(out)
        && known.d() == 1
        && known.a() * known.get(q) >= puzzle.base() * (known.get(out) + 1)) {
      return tooMuch(known);
    }
    if (!open.isEmpty()) {
      return say(
          open.size() == 1 ? "no digit {} fits" : "no digits {} fit",
          Sentence.all(open, Sentence::formula));
    }
    if (known.knows(in) || (known.d() > 1 && !known.knows(out))) {
      return say(known.knows(out) ? "the two sides differ" : "no carry fits");
    }
    int lacking = known.d() * known.get(p) - known.a() * known.get(q);
    int needed =
        known.knows(out)
            ? lacking + puzzle.base() * known.get(out)
            : Math.floorMod(lacking, puzzle.base());
    if (needed < 0 && known.d() == 1) {
      return tooMuch(known);
    }
    return say(
        "${}$ would be {}, while it is at {} {}",
        in,
        needed,
        needed < 0 ? "least" : "most",
        needed < 0 ? 1 - known.d() : known.a() - 1);
  }
}
