package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Rule;
import org.permutiple.support.prose.Sentence;

/** The question that an explanation answers, in sentences. They say only what bears on it. */
public final class QuestionWords {
  private final Query query;
  private final QueryCase first;

  private QuestionWords(Query query) {
    this.query = query;
    first = query.first();
  }

  /**
   * "For which numbers of 6 digits does multiplying by 2 just rearrange the digits?", and its
   * conditions.
   */
  public static Sentence question(Query query, Working working) {
    QuestionWords words = new QuestionWords(query);
    Sentence asking =
        query
            .puzzle()
            .map(words::puzzle)
            .orElseGet(() -> query.beta() == null ? words.numbers() : words.beta(query.beta()));
    return words
        .bases()
        .onlyIf(query.beta() == null)
        .then(asking)
        .capital()
        .then(words.conditions())
        .then(words.zeros())
        .then(words.notation(query.puzzle().isEmpty() || !working.rows().isEmpty()));
  }

  /** A puzzle as an equation of whole numbers. */
  public static Sentence equation(PuzzleText puzzle, Object unknown) {
    Optional<Ratio> n = puzzle.ratio();
    return n.isPresent() && !n.get().isWhole()
        ? Words.balanced(n.get(), puzzle.multiplicand(), puzzle.product())
        : say(
            "${} × {} = {}$",
            puzzle.multiplicand(),
            n.isPresent() ? n.get() : unknown,
            puzzle.product());
  }

  /** The statement that a question has no solution. */
  public static Sentence noneStatement(Query query) {
    QuestionWords words = new QuestionWords(query);
    return words
        .bases()
        .then(
            "there is no number of {} for which {}.",
            words.first.longest().isPresent() ? "the lengths asked for" : "any length",
            words.effect("s").followedBy(words.whereN()))
        .capital()
        .then(words.conditions())
        .then(words.zeros());
  }

  private Sentence bases() {
    List<Integer> bases = query.bases().stream().sorted().toList();
    return bases.size() == 1
        ? sayIf(bases.get(0) != 10, "in base {},", bases.get(0))
        : say("in each of the bases {},", Sentence.each(bases));
  }

  private Sentence notation(boolean showsNumerals) {
    if (!showsNumerals) {
      return sayIf(!query.bases().equals(List.of(10)), "(The working is written in base $10$.)");
    }
    int base = Collections.max(query.bases());
    Sentence marked =
        query.bases().size() > 1
            ? say("The small number after a numeral is its base")
            : say("A small {} marks a numeral in base {}", base, base);
    return sayIf(
        !query.bases().equals(List.of(10)),
        "({}{}. All other numbers are in base $10$.)",
        marked,
        base > 10 ? ", with commas between its digits" : "");
  }

  private Sentence puzzle(PuzzleText puzzle) {
    String n = Words.multiplier(query);
    String symbols = puzzle.multiplicand() + puzzle.factor();
    long letters = symbols.chars().filter(Character::isLetter).distinct().count();
    Sentence unknown =
        sayIf(puzzle.ratio().isEmpty(), ", where ${}$ is {}", n, multipliersAllowed());
    Sentence rule =
        query.hasDistinctLetters()
            ? Words.DISTINCT
            : say("different letters may stand for the same digit");
    return say("which digits make {} true{}?", equation(puzzle, n), unknown)
        .thenIf(letters > 1, "{}.", rule.capital());
  }

  private Sentence numbers() {
    if (first.longest().isEmpty()) {
      Sentence least = say("what is the least number for which {}", effect("s"));
      return query.triesEvery() || whereN().isEmpty()
          ? say("{}{}?", least, whereN())
          : say("{}? Answer this for each $n$, where $n$ is {}.", least, multipliersAllowed());
    }
    return say("for which {} does {}{}?", candidates(), effect(""), whereN());
  }

  private Sentence candidates() {
    if (query.hasGivenDigits()) {
      return query.pandigital()
          ? say("numbers with each digit once")
          : say(
              "arrangements of the digits {}",
              Sentence.all(query.digits().stream().sorted().toList()));
    }
    List<Integer> lengths = query.lengths().stream().sorted().toList();
    if (lengths.size() < 2) {
      return lengths.isEmpty()
          ? say("numbers")
          : say("{}-digit numbers", Words.count(lengths.get(0)));
    }
    return say("numbers of {} digits", Sentence.values(lengths));
  }

  private boolean hasSeveralMultipliers() {
    return !query.multipliers().isNamed() || query.multipliers().named().size() > 1;
  }

  /** What the multiplier may be, where it is not known. */
  private Sentence multipliersAllowed() {
    if (query.multipliers().isNamed()) {
      return Sentence.any(query.multipliers().named());
    }
    if (query.triesEvery() || query.bases().size() > 1) {
      return say("a whole number from $2$ up{}", query.triesEvery() ? "" : ", below the base");
    }
    List<Integer> all = IntStream.range(2, first.base()).boxed().toList();
    return all.size() > 3 ? say("a whole number from {}", Sentence.values(all)) : Sentence.any(all);
  }

  private Sentence whereN() {
    return sayIf(
        !query.isJoint() && hasSeveralMultipliers(), ", where $n$ is {}", multipliersAllowed());
  }

  /** "multiplying by 4 just reverses the digits", with an ending for its verb. */
  private Sentence effect(String ending) {
    return say(
        "multiplying by {} just {}",
        multiplier(),
        Words.move(query.sigma(), ending).orElse(say("rearrange{} the digits", ending)));
  }

  private Sentence multiplier() {
    List<Ratio> named = query.multipliers().named();
    if (!query.isJoint()) {
      return hasSeveralMultipliers() ? say("$n$") : Sentence.any(named);
    }
    Quorum quorum = query.quorum();
    String howMany =
        switch (quorum.kind()) {
          case AT_LEAST -> "at least " + Words.count(quorum.count());
          case EXACTLY -> "exactly " + Words.count(quorum.count());
          default -> "each";
        };
    return say(
        "{} of {}",
        howMany,
        named.isEmpty() ? say("the whole numbers from $2$ up") : Sentence.all(named));
  }

  /** A β means nothing without the order of the digits, so the question gives both. */
  private Sentence beta(Rule rule) {
    Numeral reference = first.digits().orElseThrow();
    Permutation beta = rule.at(reference.length());
    List<Integer> fixed = new ArrayList<>();
    List<Sentence> moves = new ArrayList<>();
    for (int j = 0; j < beta.size(); j++) {
      if (beta.apply(j) == j) {
        fixed.add(j);
      } else {
        moves.add(say("{} to {}", j, beta.apply(j)));
      }
    }
    Sentence does =
        Sentence.clauses(
            List.of(
                sayIf(!moves.isEmpty(), "sends {}", Sentence.all(moves)),
                sayIf(!fixed.isEmpty(), "leaves {} in place", Sentence.all(fixed))));
    return say(
        "Number the positions in {} from the right, starting with $0$. The permutation {} {}. For"
            + " each position $j$, make a column with the digit at position $β(j)$ on top and the"
            + " digit at position $j$ below it. In which orders can these {} stand side by side, so"
            + " that the top row times {} is the bottom row{}? These multiplications are called the"
            + " class of $β$.",
        Words.numeral(reference),
        rule.isInCycles() ? say("$β = {}$", rule) : say("$β$"),
        does,
        Words.counted(beta.size(), "column"),
        multiplier(),
        whereN());
  }

  /** The conditions that the question itself has not put into words. */
  private Sentence conditions() {
    boolean namesMove =
        query.puzzle().isEmpty()
            && query.beta() == null
            && Words.move(query.sigma(), "").isPresent();
    Conditions others =
        query.conditions().without("puzzle").keeping(one -> !(namesMove && one instanceof Sigma));
    return sayIf(!others.isEmpty(), "{}.", Words.demand(query, others.stream().toList()).capital());
  }

  /** The rule for leading zeros, unless there is no 0 to lead. */
  private Sentence zeros() {
    int[] supply =
        first
            .digits()
            .map(Numeral::histogram)
            .orElseGet(() -> query.conditions().supply(first.base(), 1));
    if (supply[0] == 0 || !query.conditions().fixedDigits(true).isEmpty()) {
      return Sentence.NOTHING;
    }
    // With no length the least number is wanted, and 0 would be that for nearly any question.
    String unless = first.longest().isEmpty() ? ", as long as it is not all zeros" : "";
    return query.leadingZeros()
        ? say("A number may start with $0${}.", unless)
        : say("No number starts with $0$.");
  }
}
