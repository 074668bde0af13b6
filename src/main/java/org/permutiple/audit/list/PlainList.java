package org.permutiple.audit.list;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Unread;
import org.permutiple.audit.Verdict;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Permutations;
import org.permutiple.support.notation.Text;

/** Checks lines of equations, lone numbers, pairs and triples, and our plain answers. */
public final class PlainList {
  private static final Pattern TITLE = Pattern.compile("[^=#]*\\p{L}{3}[^=]*");
  private static final Pattern CLASS =
      Pattern.compile(
          "(?:none|class): (\\S++) n=([0-9]++) beta=(\\S++) (no-)?leading-zeros( restricted)?"
              + " (?:size=([0-9]++)|([a-z-]++))");
  private static final Pattern TRIAL =
      Pattern.compile(
          "[a-z]++ (?:complete|incomplete|stopped|refused)(?: [0-9]++)?(?: missed (.*))?");
  private static final Pattern SIGN = Pattern.compile("[=*/]");

  private final Auditor auditor;
  private boolean started;

  /** The number of the last numbered line. */
  private long numbered;

  /** Reports to this auditor. */
  public PlainList(Auditor auditor) {
    this.auditor = auditor;
  }

  /** Reports every entry. */
  public void check(Lines lines) throws IOException {
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      String content = line.content();
      if (line.marksStop()) {
        auditor.stopped(line.number());
        continue;
      }
      line.passOverRest(auditor);
      if (!Lines.isRule(content)) {
        try {
          line.requireWhole();
          read(line, content);
        } catch (BadInputException e) {
          auditor.unreadable(line.number(), String.valueOf(e.getMessage()));
        }
        started = true;
      }
    }
  }

  private void read(Lines.Line line, String content) {
    Matcher described = CLASS.matcher(content);
    Matcher trial = TRIAL.matcher(content);
    if (described.matches()) {
      auditor.entry(line.number(), () -> describedClass(described));
    } else if (trial.matches() || content.startsWith("none") || content.startsWith("summary:")) {
      auditor.entry(
          line.number(),
          () -> {
            equations(
                trial.matches() ? Objects.requireNonNullElse(trial.group(1), "") : "",
                auditor.base());
            return "only a search can confirm " + Text.quoted(content);
          });
    } else if (PrintedList.suits(content)
        && !isNumeral(PastedLine.of(content).text(), auditor.base())) {
      printed(line.number(), content);
    } else if (!started && isTitle(content)) {
      auditor.title(line.number(), content);
    } else {
      Numerals.refuseMangled(content);
      read(line.number(), PastedLine.of(content), line.holdsTerms());
    }
  }

  private boolean isTitle(String content) {
    try {
      Claims.read(PastedLine.of(content).text(), auditor.base());
      return false;
    } catch (BadInputException e) {
      return content.indexOf('=') < 0
          && TITLE
              .matcher(PastedLine.of(content.substring(0, Math.min(content.length(), 200))).text())
              .matches()
          && !Numerals.FAILED_CELL.matcher(content).lookingAt();
    }
  }

  private void read(long line, PastedLine pasted, boolean terms) {
    OptionalInt base =
        pasted.base().isPresent() ? auditor.base(pasted.base().getAsInt()) : auditor.base();
    String text = pasted.text();
    count(line, pasted.numbering());
    for (String remark : pasted.remarks()) {
      if (remark.indexOf('=') >= 0
          && (remark.startsWith("=") || remark.indexOf('*') >= 0 || remark.contains(" x "))) {
        auditor.entry(
            line, () -> equations(remark.startsWith("=") ? text + " " + remark : remark, base));
      } else {
        auditor.aside(line, "remark", remark);
      }
    }
    Numerals.refuseMangled(text);
    if (SIGN.matcher(text).find()) {
      auditor.entry(line, () -> equations(text, base));
      return;
    }
    boolean commas = terms || text.contains(", ") || text.contains("; ");
    // A decimal value is grouped as any decimal numeral is.
    OptionalInt spelt = auditor.inBase().orElse(true) ? base : OptionalInt.of(10);
    numerals(line, items(text, spelt, terms), base, !terms, !commas);
  }

  /** A line's own number claims nothing while it only counts the lines. */
  private void count(long line, String numbering) {
    for (String number : Unread.numerals(numbering)) {
      if (Long.parseLong(number) != ++numbered) {
        auditor.skip(line, "a numbering that does not count up from 1", number);
        numbered = Long.parseLong(number);
      }
    }
  }

  /** An inner list is a row: the digits of one numeral, a pair or a triple. */
  private void printed(long line, String content) {
    boolean nested = content.matches("[\\[{(] ?[\\[{(].*|[\\[{(][^\\[{(]*[\\]})](?:,.*|[\\]})])");
    for (List<String> group : PrintedList.groups(content)) {
      String digits = "[" + String.join(",", group) + "]";
      boolean isOne = nested && group.size() > 1 && isNumeral(digits, auditor.base());
      numerals(line, isOne ? List.of(digits) : group, auditor.base(), true, nested);
    }
  }

  /**
   * The numerals of a line: a triple or a pair where that may be meant, and otherwise lone numbers.
   */
  private void numerals(
      long line, List<String> items, OptionalInt base, boolean mayBeTriple, boolean mayBePair) {
    String text = String.join(" ", items);
    int shortest =
        IntStream.range(0, items.size())
            .boxed()
            .min(Comparator.comparingInt(i -> items.get(i).length()))
            .orElse(0);
    boolean multiplier =
        items.stream().filter(item -> item.length() > 2).count() == items.size() - 1L
            && !items.get(shortest).equals("0");
    if (mayBeTriple && items.size() == 3 && (multiplier || areAnagrams(items, shortest))) {
      List<String> numerals =
          IntStream.range(0, 3).filter(i -> i != shortest).mapToObj(items::get).toList();
      auditor.took("triples");
      auditor.entry(line, () -> pair(numerals, items.get(shortest), base, text));
    } else if (mayBePair && items.size() == 2) {
      auditor.took("pairs");
      auditor.entry(line, () -> pair(items, "", base, text));
    } else {
      items.forEach(
          item ->
              auditor.entry(
                  line,
                  () -> auditor.lone(line, item, base, auditor.inBase().orElse(true), List.of())));
    }
  }

  private static boolean areAnagrams(List<String> items, int except) {
    return IntStream.range(0, items.size())
                .filter(i -> i != except)
                .mapToObj(i -> items.get(i).chars().sorted().boxed().toList())
                .distinct()
                .count()
            == 1
        && items.get(except).length() < items.get((except + 1) % items.size()).length();
  }

  /** The numerals of a line. One that is a list of digits, or in groups, is one. */
  private static List<String> items(String text, OptionalInt base, boolean terms) {
    List<String> cells =
        Stream.of(text.split(text.contains(", ") ? ", |[;|]" : "[;|]", Limits.DIGITS))
            .map(String::strip)
            .filter(cell -> !cell.isEmpty())
            .toList();
    // Two groups of four are far more often a product with its multiplicand.
    if (!terms
        && !text.matches("[0-9]{4}[ ,]++[0-9]{4}")
        && text.indexOf(';') < 0
        && text.indexOf('|') < 0
        && isNumeral(text, base)
        && (cells.size() == 1 || !Numerals.isGrouped(cells))) {
      return List.of(text);
    }
    List<String> items =
        cells.size() > 1 ? cells : Text.items(cells.isEmpty() ? text : cells.get(0));
    return items.stream()
                .allMatch(item -> isNumeral(Lines.cell(item), base) || Text.isDecimal(item))
            || cells.size() > 1
        ? items.stream().map(Lines::cell).toList()
        : List.of(text);
  }

  private static boolean isNumeral(String text, OptionalInt base) {
    try {
      Numerals.read(text, base);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /**
   * Two numerals, of which the greater is the product; without a multiplier, it is their quotient.
   */
  private String pair(List<String> texts, String multiplier, OptionalInt stated, String written) {
    OptionalInt base = OptionalInt.of(Numerals.base(texts, stated));
    List<String> sorted =
        texts.stream()
            .sorted(Comparator.comparing(text -> Numerals.read(text, base).value()))
            .toList();
    if (!multiplier.isEmpty()) {
      return auditor.claim(Claims.of(sorted.get(1), multiplier, sorted.get(0), base), written);
    }
    Numeral least = Numerals.read(sorted.get(0), base);
    Numeral greatest = Numerals.read(sorted.get(1), base);
    Ratio n =
        least.value().signum() == 0 || least.value().equals(greatest.value())
            ? null
            : new Ratio(greatest.value(), least.value());
    if (n != null
        && (n.isDigitOf(least.base())
            || auditor.judge().multipliers().named().contains(n)
            || (n.isWhole() && auditor.judge().anyMultiplier()))) {
      return auditor.claim(Claim.of(greatest, n, least), written);
    }
    if (least.length() < greatest.length() - 1
        || Stream.of(least, greatest)
            .allMatch(one -> auditor.judge().verdict(Claim.of(one)) instanceof Verdict.Holds)) {
      throw new BadInputException(
          Text.quoted(written)
              + " is not a product with its multiplicand; for lone numbers put ', ' between them,"
              + " and for a b-file whose indexes do not count up by one add --input bfile");
    }
    throw new Auditor.Falsehood(
        Text.quoted(written) + " is not a permutiple: neither is the other times a multiplier");
  }

  private String equations(String text, OptionalInt base) {
    String unchecked = "";
    for (String claim :
        text.split(
            text.indexOf('=') == text.lastIndexOf('=') || text.indexOf(';') >= 0
                ? ";"
                : ", (?![^()]*\\))",
            Limits.DIGITS)) {
      String own =
          claim.isBlank()
              ? ""
              : auditor.claim(Claims.read(claim.replace('|', ' '), base), claim.strip());
      unchecked = own.isEmpty() ? unchecked : own;
    }
    return unchecked;
  }

  private String describedClass(Matcher line) {
    Numeral reference = Numerals.read(line.group(1), OptionalInt.empty());
    ConjugacyClass subject =
        new ConjugacyClass(
            reference,
            (int) Text.number("the multiplier", line.group(2), Limits.BASE),
            Permutations.read(line.group(3)).at(reference.length()));
    BigInteger size = line.group(6) == null ? BigInteger.ZERO : Auditor.count(line.group(6));
    return auditor.ofClass(
        subject,
        auditor.size(
            subject,
            line.group(4) == null,
            line.group(5) != null,
            size,
            Objects.requireNonNullElse(line.group(7), "")));
  }
}
