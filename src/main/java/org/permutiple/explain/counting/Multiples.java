package org.permutiple.explain.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.permutiple.explain.letters.ByLetters;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * Size and the {@link Difference}, where the digits are open. The number lies in a few {@link
 * Ranges}, and is a multiple of something. Should many be left, the product's first and last digits
 * must occur in it.
 */
public final class Multiples {
  /** With more letters than this, no multiplier has few enough numbers. */
  private static final int MOST_LETTERS = 6;

  /** A reader will look through so many numbers for a digit, and a table lists so many of them. */
  private static final int MOST_SCANNED = 700;

  private static final int MOST_WRITTEN = 200;

  /** With more numbers than this, a reader gladly looks at the product's first and last digit. */
  private static final int MANY = 32;

  private final int base;
  private final List<Ratio> multipliers;
  private final Shortlist list;

  private Multiples(int base, List<Ratio> multipliers, Shortlist list) {
    this.base = base;
    this.multipliers = multipliers;
    this.list = list;
  }

  private static Optional<Multiples> of(Topic topic, List<Ratio> multipliers) {
    return Ranges.of(topic, multipliers)
        .map(list -> new Multiples(topic.base(), multipliers, list));
  }

  /**
   * The argument for some digits as multipliers, or for one small fraction above 1, if it leaves
   * few numbers.
   */
  public static Optional<Working> argue(Topic topic, List<Ratio> multipliers) {
    Query query = topic.query();
    Ratio first = multipliers.get(0);
    boolean grows = first.numerator().compareTo(first.denominator()) > 0;
    boolean isFraction =
        multipliers.size() == 1 && !first.isWhole() && first.numerator().bitLength() < Byte.SIZE;
    boolean suit = isFraction || multipliers.stream().allMatch(n -> n.isDigitOf(topic.base()));
    if (query.hasGivenDigits() || topic.base() > Limits.EXPLAINED_BASE || !suit) {
      return Optional.empty();
    }
    Optional<PuzzleText> letters = topic.letters(MOST_LETTERS).filter(text -> topic.base() == 10);
    if (letters.isPresent() || query.puzzle().isPresent()) {
      return letters
          .filter(text -> grows && !topic.multipliesByOwnDigit())
          .flatMap(text -> inLetters(topic, multipliers, text));
    }
    if (!query.sigma().isReversal() || query.leadingZeros()) {
      return grows
          ? of(topic, multipliers).flatMap(own -> own.tried(one -> true))
          : Optional.empty();
    }
    ByLetters.Ends ends = ByLetters.ends(topic, multipliers).orElse(null);
    if (ends == null || ends.multipliers().isEmpty()) {
      return Optional.ofNullable(ends).map(ByLetters.Ends::steps);
    }
    Optional<Multiples> rest = grows ? of(topic, ends.multipliers()) : Optional.empty();
    return rest.flatMap(own -> own.tried(one -> ends.allow().test(one.n(), one.number())))
        .map(ends.steps()::append);
  }

  private static Optional<Working> inLetters(
      Topic topic, List<Ratio> multipliers, PuzzleText text) {
    Difference difference = Difference.byPlaces(text).orElse(null);
    Multiples own = of(topic, multipliers).orElse(null);
    if (difference == null || own == null) {
      return Optional.empty();
    }
    own.list.working.introduce(topic.lettering(text));
    own.siftBy(difference);
    return own.list.left().size() > MANY ? Optional.empty() : own.list.finish(Optional.of(text));
  }

  private Optional<Working> tried(Predicate<Candidate> hasItsEnds) {
    List<Candidate> all = list.left();
    if (list.keep(hasItsEnds)) {
      list.working.tell("Of these numbers we keep those whose first and last digits fit.");
    }
    list.siftByConditions();
    String kind = siftBy(Difference.byDigitSum(base));
    if (list.left().size() > MANY && list.left().size() <= MOST_SCANNED) {
      list.tabulate();
      siftByFirstDigit(all, kind);
      if (list.left().size() > MOST_WRITTEN) {
        return Optional.empty();
      }
      Candidate gone =
          list.left().stream().filter(one -> !one.hasProductDigit(0)).findFirst().orElse(null);
      if (list.left().size() > MANY / 2 && gone != null) {
        list.keep(one -> one.hasProductDigit(0));
        String text =
            "The product's last digit must occur in the number too. For example, ${} × {}$ ends in"
                + " {}, which {} lacks. Cross out all such numbers.";
        list.working.tell(text, gone.number(), gone.n(), gone.product().digit(0), gone.number());
      }
    }
    return list.finish(Optional.empty());
  }

  /** Returns what the numbers that are left may be called. */
  private String siftBy(Difference difference) {
    Ratio first = multipliers.get(0);
    Map<Ratio, Long> divisors = new HashMap<>();
    multipliers.forEach(n -> divisors.put(n, difference.divisor(n)));
    Predicate<Candidate> isMultiple =
        one -> one.number().value().longValue() % divisors.getOrDefault(one.n(), 1L) == 0;
    // A fraction needs the step in any case, to say why the number is a multiple of its
    // denominator.
    if (first.isWhole()
        && (list.left().size() <= Shortlist.FEW || list.left().stream().allMatch(isMultiple))) {
      return "numbers";
    }
    list.keep(isMultiple);
    list.note("a multiple of", difference::divisor);
    Sentence text = list.isOfSeveral ? difference.forSeveral(list.n) : difference.forOne(first);
    text = text.thenIf(base != 10 && first.isWhole(), "Then so is its digit sum.");
    list.working.tell(text).by(ArithmeticRules.DIGIT_SUM);
    return list.isOfSeveral ? "such multiples" : "multiples of " + difference.divisor(first);
  }

  /** Its table has a row for each range in which the product has one first digit. */
  private void siftByFirstDigit(List<Candidate> all, String kind) {
    list.keep(one -> one.hasProductDigit(one.number().length() - 1));
    Set<Candidate> left = Set.copyOf(list.left());
    Map<List<?>, List<Candidate>> parts = new LinkedHashMap<>();
    for (Candidate one : all) {
      List<?> key = List.of(one.n(), one.number().length(), one.product().digits().get(0));
      parts.computeIfAbsent(key, unused -> new ArrayList<>()).add(one);
    }
    Table table =
        Table.of(
            "n", "the number is", "the product starts with", kind + " that contain this digit");
    for (List<Candidate> own : parts.values()) {
      List<Numeral> kept = own.stream().filter(left::contains).map(Candidate::number).toList();
      Sentence range = Ranges.from(own.get(0).number(), own.get(own.size() - 1).number());
      List<?> heads = List.of(own.get(0).n(), range, own.get(0).product().digits().get(0));
      for (int start = 0; start == 0 || start < kept.size(); start += Shortlist.FEW) {
        int end = Math.min(kept.size(), start + Shortlist.FEW);
        String line =
            Sentence.joined(kept.subList(start, end), ", ") + (end < kept.size() ? "," : "");
        table.row(start == 0 ? heads : List.of("", "", ""), kept.isEmpty() ? "none" : line);
      }
    }
    String so =
        parts.size() == 1
            ? "It is the same for all these numbers, so"
            : "So sort the numbers by that digit, and";
    String text =
        "The product's first digit must occur in the number too. {} list the {} that contain it.";
    list.working.tell(text, so, kind).showing(list.isOfSeveral ? table : table.without("n"));
  }
}
