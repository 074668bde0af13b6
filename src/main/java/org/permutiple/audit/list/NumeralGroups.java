package org.permutiple.audit.list;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.Verdict;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Text;

/**
 * Checks numerals that stand side by side with no sign: a triple {@code 8712 4 2178}, a pair {@code
 * 8712 2178}, or lone numbers {@code 3105, 7128}.
 */
final class NumeralGroups {
  /** A list within a list, or the part of one that a line break has left. */
  private static final Pattern NESTED =
      Pattern.compile("[\\[{(] ?[\\[{(].*|[\\[{(][^\\[{(]*[\\]})](?:,.*|[\\]})])");

  /** Two groups of four are far more often a product with its multiplicand than one numeral. */
  private static final Pattern TWO_FOURS = Pattern.compile("[0-9]{4}[ ,]++[0-9]{4}");

  private final Auditor auditor;

  NumeralGroups(Auditor auditor) {
    this.auditor = auditor;
  }

  static boolean isNumeral(String text, OptionalInt base) {
    try {
      Numerals.read(text, base);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /**
   * Checks a line. The terms of an OEIS entry are always lone numbers, and so are two that a comma
   * and a space part.
   */
  void checkLine(long line, String text, OptionalInt base, boolean holdsTerms) {
    // A decimal value is grouped as any decimal numeral is.
    List<String> items =
        items(text, auditor.inBase().orElse(true) ? base : OptionalInt.of(10), holdsTerms);
    boolean isListed = holdsTerms || text.contains(", ") || text.contains("; ");
    check(line, items, base, !holdsTerms, !isListed);
  }

  /**
   * Checks a list as a program prints it. An inner list is a row: the digits of one numeral, a pair
   * or a triple.
   */
  void checkPrinted(long line, String content) {
    boolean nested = NESTED.matcher(content).matches();
    for (List<String> group : PrintedList.groups(content)) {
      String digits = "[" + String.join(",", group) + "]";
      boolean isOne = nested && group.size() > 1 && isNumeral(digits, auditor.base());
      check(line, isOne ? List.of(digits) : group, auditor.base(), true, nested);
    }
  }

  /** The numerals of a line. One that is a list of digits, or in groups, is one. */
  private static List<String> items(String text, OptionalInt base, boolean holdsTerms) {
    List<String> cells =
        Stream.of(text.split(text.contains(", ") ? ", |[;|]" : "[;|]", Limits.DIGITS))
            .map(String::strip)
            .filter(cell -> !cell.isEmpty())
            .toList();
    boolean mayBeOne =
        !holdsTerms
            && !TWO_FOURS.matcher(text).matches()
            && !text.contains(";")
            && !text.contains("|");
    if (mayBeOne && isNumeral(text, base) && (cells.size() == 1 || !Numerals.isGrouped(cells))) {
      return List.of(text);
    }
    List<String> items =
        cells.size() > 1 ? cells : Text.items(cells.isEmpty() ? text : cells.get(0));
    boolean areNumerals =
        cells.size() > 1
            || items.stream()
                .allMatch(item -> isNumeral(Lines.cell(item), base) || Text.isDecimal(item));
    return areNumerals ? items.stream().map(Lines::cell).toList() : List.of(text);
  }

  private void check(
      long line, List<String> items, OptionalInt base, boolean mayBeTriple, boolean mayBePair) {
    String written = String.join(" ", items);
    List<String> byLength = items.stream().sorted(Comparator.comparingInt(String::length)).toList();
    if (mayBeTriple && isTriple(byLength)) {
      auditor.log.took(ListFormat.TRIPLES);
      auditor.entry(line, () -> triple(byLength.get(0), byLength.subList(1, 3), base, written));
    } else if (mayBePair && items.size() == 2) {
      auditor.log.took(ListFormat.PAIRS);
      auditor.entry(line, () -> pair(items, base, written));
    } else {
      items.forEach(
          item ->
              auditor.entry(
                  line, () -> auditor.lone(item, base, auditor.inBase().orElse(true), List.of())));
    }
  }

  /**
   * Whether the shortest of three is a multiplier: it alone has at most two digits, or the others
   * are longer and anagrams.
   */
  private static boolean isTriple(List<String> byLength) {
    if (byLength.size() != 3) {
      return false;
    }
    String shortest = byLength.get(0);
    boolean aloneIsShort =
        shortest.length() <= 2 && byLength.get(1).length() > 2 && !shortest.equals("0");
    boolean areAnagrams =
        Arrays.equals(
            byLength.get(1).chars().sorted().toArray(), byLength.get(2).chars().sorted().toArray());
    return aloneIsShort || (areAnagrams && shortest.length() < byLength.get(1).length());
  }

  private static List<String> ascending(List<String> texts, OptionalInt base) {
    return texts.stream()
        .sorted(Comparator.comparing(text -> Numerals.read(text, base).value()))
        .toList();
  }

  /** The greater numeral is the product. */
  private Checked triple(
      String multiplier, List<String> texts, OptionalInt stated, String written) {
    OptionalInt base = OptionalInt.of(Numerals.base(texts, stated));
    List<String> sorted = ascending(texts, base);
    return auditor.claim(Claims.of(sorted.get(1), multiplier, sorted.get(0), base), written);
  }

  /** The multiplier is the quotient of the two. */
  private Checked pair(List<String> texts, OptionalInt stated, String written) {
    OptionalInt base = OptionalInt.of(Numerals.base(texts, stated));
    List<String> sorted = ascending(texts, base);
    Numeral least = Numerals.read(sorted.get(0), base);
    Numeral greatest = Numerals.read(sorted.get(1), base);
    ClaimRules rules = auditor.rules();
    if (least.value().signum() > 0 && !least.value().equals(greatest.value())) {
      Ratio n = new Ratio(greatest.value(), least.value());
      if (n.isDigitOf(least.base())
          || rules.multipliers().named().contains(n)
          || (n.isWhole() && rules.anyMultiplier())) {
        return auditor.claim(Claim.of(greatest, n, least), written);
      }
    }
    boolean looksIndexed = least.length() < greatest.length() - 1;
    if (looksIndexed
        || Stream.of(least, greatest)
            .allMatch(one -> rules.verdict(Claim.of(one)) instanceof Verdict.Holds)) {
      throw new BadInputException(
          Text.quoted(written)
              + " is not a product with its multiplicand; for lone numbers put ', ' between them,"
              + " and for a b-file whose indexes do not count up by one add --input bfile");
    }
    throw new Falsehood(
        Text.quoted(written) + " is not a permutiple: neither is the other times a multiplier");
  }
}
