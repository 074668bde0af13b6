package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Conditions;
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
  private final List<Ratio> named;

  /** Whether the multiplier is a letter. */
  private final boolean isUnknown;

  private QuestionWords(Query query) {
    this.query = query;
    first = query.first();
    named = query.multipliers().named();
    isUnknown = !query.isJoint() && named.size() != 1;
  }

  /**
   * "For which numbers of 6 digits does multiplying by 2 just rearrange the digits?", and its
   * conditions.
   */
  public static Sentence question(Query query, boolean hasSolution) {
    QuestionWords words = new QuestionWords(query);
    Sentence asking =
        query.beta() != null
            ? words.beta(query.beta())
            : words.bases().then(query.puzzle().map(words::puzzle).orElseGet(words::numbers));
    Sentence notation = words.notation(query.puzzle().isEmpty() || hasSolution);
    return asking.capital().then(words.conditions()).then(words.zeros()).then(notation);
  }

  /** A puzzle as an equation of whole numbers. */
  public static Sentence equation(PuzzleText puzzle, Object unknown) {
    Ratio n = puzzle.ratio().orElse(null);
    return n != null && !n.isWhole()
        ? Words.balanced(n, puzzle.multiplicand(), puzzle.product())
        : say("${} × {} = {}$", puzzle.multiplicand(), n == null ? unknown : n, puzzle.product());
  }

  private Sentence bases() {
    List<Integer> bases = query.bases().stream().sorted().toList();
    return bases.size() == 1
        ? sayIf(bases.get(0) != 10, "in base {},", bases.get(0))
        : say("in each of the bases {},", Sentence.each(bases));
  }

  private Sentence notation(boolean showsNumerals) {
    int base = Collections.max(query.bases());
    Sentence marked =
        query.bases().size() > 1
            ? say("The small number after a numeral is its base")
            : say("A small {} marks a numeral in base {}", base, base);
    String commas = base > 10 ? ", with commas between its digits" : "";
    Sentence text =
        showsNumerals
            ? say("({}{}. All other numbers are in base $10$.)", marked, commas)
            : say("(The working is written in base $10$.)");
    return text.onlyIf(!query.bases().equals(List.of(10)));
  }

  private Sentence puzzle(PuzzleText puzzle) {
    String n = Words.multiplier(query);
    String symbols = puzzle.multiplicand() + puzzle.factor();
    long letters = symbols.chars().filter(Character::isLetter).distinct().count();
    Sentence unknown = sayIf(puzzle.ratio().isEmpty(), ", where ${}$ is {}", n, allowed());
    Sentence equal = say("different letters may stand for the same digit");
    return say("which digits make {} true{}?", equation(puzzle, n), unknown)
        .thenIf(
            letters > 1, "{}.", (query.hasDistinctLetters() ? Words.DISTINCT : equal).capital());
  }

  private Sentence numbers() {
    if (first.longest().isPresent()) {
      return say("for which {} does {}{}?", candidates(), effect(""), whereN());
    }
    Sentence least = say("what is the least number for which {}", effect("s"));
    return query.triesEvery() || !isUnknown
        ? say("{}{}?", least, whereN())
        : say("{}? Answer this for each $n$, where $n$ is {}.", least, allowed());
  }

  private Sentence candidates() {
    Sentence digits = Sentence.all(query.digits().stream().sorted().toList());
    List<Integer> lengths = query.lengths().stream().sorted().toList();
    if (query.hasGivenDigits()) {
      return query.pandigital()
          ? say("numbers with each digit once")
          : say("arrangements of the digits {}", digits);
    }
    return switch (lengths.size()) {
      case 0 -> say("numbers");
      case 1 -> say("{}-digit numbers", Words.count(lengths.get(0)));
      default -> say("numbers of {} digits", Sentence.values(lengths));
    };
  }

  /** What the multiplier may be, where it is not known. */
  private Sentence allowed() {
    if (!named.isEmpty()) {
      return Sentence.any(named);
    }
    if (query.triesEvery() || query.bases().size() > 1) {
      return say("a whole number from $2$ up{}", query.triesEvery() ? "" : ", below the base");
    }
    List<Integer> all = IntStream.range(2, first.base()).boxed().toList();
    return sayIf(all.size() > 3, "a whole number from").then(Sentence.values(all));
  }

  private Sentence whereN() {
    return sayIf(isUnknown, ", where $n$ is {}", allowed());
  }

  /** "multiplying by 4 just reverses the digits", with an ending for its verb. */
  private Sentence effect(String ending) {
    Sentence move = Words.move(query.sigma(), ending);
    return say("multiplying by {} just", multiplier())
        .then(move)
        .thenIf(move.isEmpty(), "rearrange{} the digits", ending);
  }

  private Sentence multiplier() {
    if (!query.isJoint()) {
      return formula(isUnknown ? "n" : named.get(0));
    }
    String howMany =
        switch (query.quorum().kind()) {
          case AT_LEAST -> "at least " + Words.count(query.quorum().count());
          case EXACTLY -> "exactly " + Words.count(query.quorum().count());
          default -> "each";
        };
    Sentence among = named.isEmpty() ? say("the whole numbers from $2$ up") : Sentence.all(named);
    return say("{} of {}", howMany, among);
  }

  /** A β means nothing without the order of the digits, so the question gives both. */
  private Sentence beta(Rule rule) {
    Numeral reference = first.digits().orElseThrow();
    Permutation beta = rule.at(reference.length());
    List<Integer> all = IntStream.range(0, beta.size()).boxed().toList();
    List<Integer> fixed = all.stream().filter(j -> beta.apply(j) == j).toList();
    Sentence moves =
        Sentence.all(all, j -> sayIf(beta.apply(j) != j, "{} to {}", j, beta.apply(j)));
    Sentence stays = sayIf(!fixed.isEmpty(), "leaves {} in place", Sentence.all(fixed));
    Sentence does = Sentence.clauses(List.of(sayIf(!moves.isEmpty(), "sends {}", moves), stays));
    String columns =
        "For each position $j$, make a column with the digit at position $β(j)$ on top and the"
            + " digit at position $j$ below it. In which orders can these {} stand side by side, so"
            + " that the top row times {} is the bottom row{}? These multiplications are called the"
            + " class of $β$.";
    return say("Number the positions in {} from the right, starting with $0$.", reference)
        .then(
            "The permutation {} {}.", rule.isInCycles() ? say("$β = {}$", rule) : say("$β$"), does)
        .then(columns, Words.counted(beta.size(), "column"), multiplier(), whereN());
  }

  /** The conditions that the question itself has not put into words. */
  private Sentence conditions() {
    boolean isPlain = query.puzzle().isEmpty() && query.beta() == null;
    boolean namesMove = isPlain && !Words.move(query.sigma(), "").isEmpty();
    Conditions others =
        query.conditions().without("puzzle").keeping(one -> !(namesMove && one instanceof Sigma));
    return sayIf(!others.isEmpty(), "{}.", Words.demand(query, others.stream().toList()).capital());
  }

  /** The rule for leading zeros, unless there is no 0 to lead. */
  private Sentence zeros() {
    int[] supply =
        first.digits().map(Numeral::histogram).orElse(query.conditions().supply(first.base(), 1));
    // With no length the least number is wanted, and 0 would be that for nearly any question.
    String unless = first.longest().isEmpty() ? ", as long as it is not all zeros" : "";
    Sentence allowed = say("A number may start with $0${}.", unless);
    boolean matters = supply[0] > 0 && query.conditions().fixedDigits(true).isEmpty();
    return (query.leadingZeros() ? allowed : say("No number starts with $0$.")).onlyIf(matters);
  }
}
