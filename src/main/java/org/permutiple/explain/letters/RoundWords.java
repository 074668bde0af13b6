package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.support.prose.Sentence;

/** What one round says of its column and of single cases, as parts of sentences and of tables. */
final class RoundWords {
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

  private List<Case> boundedFits() {
    return round.fits().stream()
        .flatMap(List::stream)
        .filter(fit -> puzzle.isWithin(round.move(), fit))
        .toList();
  }

  /** The rules that leave only some of the fits: "as A is not 0,". */
  Sentence because(List<Case> shown) {
    List<Case> gone = boundedFits().stream().filter(not(shown::contains)).toList();
    Set<String> zeros = new TreeSet<>();
    gone.forEach(fit -> puzzle.leadingZero(fit).ifPresent(zeros::add));
    Sentence notZero =
        say(
            zeros.size() == 1 ? "{} is not $0$" : "{} are not $0$",
            Sentence.all(zeros, Sentence::formula));
    boolean someClash = gone.stream().anyMatch(fit -> puzzle.leadingZero(fit).isEmpty());
    List<Sentence> rules =
        List.of(notZero.onlyIf(!zeros.isEmpty()), Words.DISTINCT.onlyIf(someClash));
    return sayIf(!gone.isEmpty(), "as {},", Sentence.all(rules));
  }

  /** The fits, less those that a reader would not try as they start a number with 0. */
  List<Case> triedFits() {
    List<Case> fits = boundedFits();
    return fits.stream()
        .filter(fit -> fits.size() == 1 || puzzle.leadingZero(fit).isEmpty())
        .toList();
  }

  /** What the column gives where one case is open, and that has at most two fits. */
  Sentence inWords() {
    Case known = round.before().get(0);
    List<Case> fits = triedFits();
    List<String> premises =
        puzzle.letters().stream().filter(List.of(q, p)::contains).filter(known::knows).toList();
    Sentence with = sayIf(!premises.isEmpty(), "with {},", values(known, premises));
    Sentence given = because(fits).then(with);
    String both = round.move().isBounded() ? " both columns" : "";
    if (fits.isEmpty()) {
      boolean isPlain = both.isEmpty() && boundedFits().isEmpty();
      return say("But").then(given).then("{}.", isPlain ? failure(known) : "no digits fit" + both);
    }
    Sentence sums = Sentence.all(fits, this::worked);
    if (news.isEmpty()) {
      return with.then("that is true{}.", sayIf(!premises.isEmpty(), ": {}", sums)).capital();
    }
    Sentence only = say(fits.size() == 1 ? "only {} fits{}" : "only {} fit{}", sums, both);
    Sentence text =
        given.then(round.knew(q) && round.knew(in) ? say("we get {}", sums) : only).capital();
    Sentence found = results(round.after());
    if (fits.size() == 1) {
      return found.isEmpty()
          ? say("{}. But then {}.", text, objection(fits.get(0)))
          : say("{}, so {}.", text, found);
    }
    text = say("{}.", text);
    for (Case fit : fits.stream().filter(not(puzzle::allows)).toList()) {
      text =
          text.then("In the {}, {}.", fit.equals(fits.get(0)) ? "first" : "second", objection(fit));
    }
    return text.thenIf(
        !found.isEmpty(), round.after().size() == 1 ? "So {}." : "So either {}.", found);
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
  private Sentence objection(Case fit) {
    if (puzzle.leadingZero(fit).isPresent()) {
      return say("a number would start with $0$");
    }
    if (!puzzle.isWithin(round.move(), fit)) {
      String digit = puzzle.q(round.move().bounding());
      return say("${} = {}$ is too large", digit, fit.get(digit));
    }
    List<String> pair = puzzle.clash(fit);
    return say("${}$ and ${}$ would both be {}", pair.get(0), pair.get(1), fit.get(pair.get(0)));
  }

  /** Why nothing makes the column true in a case. */
  private Sentence failure(Case known) {
    List<String> open = Stream.of(q, p).distinct().filter(not(known::knows)).toList();
    if (known.knows(q) && known.knows(in) && known.d() == 1) {
      return say("the total is {}", known.a() * known.get(q) + known.get(in));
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
    return say("${}$ would be {}, which is too {}", in, needed, needed < 0 ? "small" : "large");
  }
}
