package org.permutiple.audit.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.ListFormat;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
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

  private static final Pattern BRACKET = Pattern.compile("[\\[\\](){}]");
  private static final Pattern PRINTED = Pattern.compile("[\\[\\](){}0-9, \\\\]*+");

  /** No digit and no group of one numeral has more characters, with a bracket before it. */
  private static final int LONGEST_GROUP = 5;

  private final Auditor auditor;

  NumeralGroups(Auditor auditor) {
    this.auditor = auditor;
  }

  private static boolean isNumeral(String text, OptionalInt base) {
    return Text.tried(() -> Numerals.read(text, base)).isPresent();
  }

  /**
   * Checks a line. The terms of an OEIS entry are always lone numbers, and so are two that a comma
   * and a space part.
   */
  void checkLine(String text, OptionalInt base, boolean holdsTerms) {
    Numerals.refuseMangled(text);
    // A decimal value is grouped as any decimal numeral is.
    List<String> items =
        items(text, auditor.inBase.orElse(true) ? base : OptionalInt.of(10), holdsTerms);
    boolean isListed = holdsTerms || text.contains(", ") || text.contains("; ");
    check(items, base, !holdsTerms, !isListed);
  }

  /**
   * Whether a line is part of a list as Python, PARI or Mathematica prints it: {@code [3105,
   * 7128]}, or {@code {{8712, 4, 2178}, …}}. It may run over several lines.
   */
  boolean isPrintedList(String text) {
    return text.indexOf('=') < 0
        && BRACKET.matcher(text).find()
        && PRINTED.matcher(text).matches()
        && !isNumeral(PastedLine.of(text).text(), auditor.base);
  }

  /** Checks such a line. An inner list is a row: the digits of one numeral, a pair or a triple. */
  void checkPrinted(String text) {
    boolean nested = NESTED.matcher(text).matches();
    List<List<String>> groups =
        BRACKET
            .splitAsStream(text)
            .map(between -> pieces(between, ", \\"))
            .filter(group -> !group.isEmpty())
            .toList();
    List<String> loose = new ArrayList<>();
    for (List<String> group : groups) {
      String digits = "[" + String.join(",", group) + "]";
      boolean isOne =
          (nested || groups.size() > 1) && group.size() > 1 && isNumeral(digits, auditor.base);
      if (!nested && (isOne || group.size() == 1)) {
        loose.add(isOne ? digits : group.get(0));
      } else {
        check(isOne ? List.of(digits) : group, auditor.base, true, nested);
      }
    }
    // Lists of digits that stand side by side are a pair or a triple.
    check(loose, auditor.base, true, true);
  }

  /** The numerals of a line. One that is a list of digits, or in groups, is one. */
  private static List<String> items(String text, OptionalInt base, boolean holdsTerms) {
    List<String> cells = pieces(text.replace(", ", ";"), ";|");
    List<String> words = Text.items(text);
    // Two groups of four are far more often a product with its multiplicand than one numeral.
    boolean mayBeOne =
        !holdsTerms
            && !text.contains(";")
            && !text.contains("|")
            && words.size() > 1
            && words.subList(0, words.size() - 1).stream()
                .allMatch(word -> word.length() <= LONGEST_GROUP)
            && !text.matches("[0-9]{4}[ ,]++[0-9]{4}");
    if (mayBeOne && isNumeral(text, base) && (cells.size() == 1 || !Numerals.isGrouped(cells))) {
      return List.of(text);
    }
    List<String> items =
        new ArrayList<>(
            cells.size() > 1 ? cells : cells.isEmpty() ? words : Text.items(cells.get(0)));
    items.replaceAll(Content::cell);
    boolean areNumerals =
        cells.size() > 1
            || items.stream().allMatch(item -> Text.isDecimal(item) || isNumeral(item, base));
    return areNumerals ? items : List.of(text);
  }

  /** The text between any of some separators, but for what is blank. */
  private static List<String> pieces(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    for (StringTokenizer all = new StringTokenizer(text, separators); all.hasMoreTokens(); ) {
      pieces.add(all.nextToken().strip());
    }
    pieces.removeIf(String::isEmpty);
    return pieces;
  }

  private void check(List<String> items, OptionalInt base, boolean mayBeTriple, boolean mayBePair) {
    String written = String.join(" ", items);
    List<String> byLength = new ArrayList<>(items);
    byLength.sort(Comparator.comparingInt(String::length));
    if (mayBeTriple && isTriple(byLength)) {
      auditor.log.format = ListFormat.TRIPLES;
      auditor.entry(() -> equation(byLength.subList(1, 3), byLength.get(0), base, written));
    } else if (mayBePair && items.size() == 2) {
      auditor.log.format = ListFormat.PAIRS;
      auditor.entry(() -> equation(items, "", base, written));
    } else {
      for (String item : items) {
        auditor.entry(() -> auditor.lone(item, base, auditor.inBase.orElse(true), List.of()));
      }
      if (items.size() > 1) {
        auditor.log.notes.add(
            "Where a line holds several numbers, each was taken as a lone number; if they belong"
                + " together, name them with --columns.");
      }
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
    return aloneIsShort
        || (shortest.length() < byLength.get(1).length()
            && Text.areAnagrams(byLength.get(1), byLength.get(2)));
  }

  /** Two numerals, of which the greater is the product, with their multiplier or else none. */
  private void equation(List<String> texts, String multiplier, OptionalInt stated, String written) {
    OptionalInt base = OptionalInt.of(Numerals.base(texts, stated));
    List<Numeral> two =
        texts.stream()
            .map(text -> Numerals.read(text, base))
            .sorted(Comparator.comparing(Numeral::value))
            .toList();
    auditor.claim(
        multiplier.isEmpty()
            ? pair(two.get(0), two.get(1), written)
            : Claims.of(two.get(1), multiplier, two.get(0)),
        written);
  }

  /** The multiplier is the quotient of the two. */
  private Claim pair(Numeral least, Numeral greatest, String written) {
    ClaimRules rules = auditor.rules;
    if (least.value().signum() > 0 && !least.value().equals(greatest.value())) {
      Ratio n = new Ratio(greatest.value(), least.value());
      if ((n.isWhole() && rules.isInRange(n, least.base()))
          || rules.multipliers().named().contains(n)) {
        return Claim.of(greatest, n, least);
      }
    }
    boolean looksIndexed = least.length() < greatest.length() - 1;
    if (looksIndexed
        || Stream.of(least, greatest).allMatch(one -> rules.holds(Claim.of(one, List.of())))) {
      throw new BadInputException(
          Text.quoted(written)
              + " is not a product with its multiplicand; for lone numbers put ', ' between them,"
              + " and for a b-file whose indexes do not count up by one add --input bfile");
    }
    throw new Falsehood(
        Text.quoted(written) + " is not a permutiple: neither is the other times a multiplier");
  }
}
