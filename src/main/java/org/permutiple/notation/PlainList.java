package org.permutiple.notation;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.question.Limits;
import org.permutiple.theory.Claim;

/** Checks lists with one entry a line: equations, lone numbers, our plain answers, b-files. */
final class PlainList {
  private static final Pattern PAIR = Pattern.compile("(-?[0-9]{1,18})[ ;]++([0-9]++)[ ;]*+");
  private static final Pattern TITLE = Pattern.compile("[^=#]*\\p{L}{3}[^=]*");
  private static final Pattern CLASS =
      Pattern.compile(
          "(?:none|class): (\\S++) n=([0-9]++) beta=(\\S++) (no-)?leading-zeros( restricted)?"
              + " (?:size=([0-9]++)|([a-z-]++))");

  private final Auditor auditor;
  private final ListChecker.Layout layout;
  private boolean started;

  PlainList(Auditor auditor, ListChecker.Layout layout) {
    this.auditor = auditor;
    this.layout = layout;
  }

  /** Tells a b-file from numerals that have one space in them. */
  static ListChecker.Layout layout(List<String> lines, int base) {
    List<Matcher> pairs = lines.stream().map(PAIR::matcher).filter(Matcher::matches).toList();
    if (2 * pairs.size() < lines.size() || pairs.isEmpty()) {
      return ListChecker.Layout.LINES;
    }
    Predicate<Matcher> numeral =
        pair ->
            pair.group(2).length() == 3
                || (pair.group(2).length() < 6 && Integer.parseInt(pair.group(2)) < base);
    if (!pairs.stream().allMatch(numeral)) {
      return ListChecker.Layout.BFILE;
    }
    if (pairs.size() > 1
        && IntStream.range(1, pairs.size())
            .allMatch(i -> index(pairs.get(i)) == index(pairs.get(i - 1)) + 1)) {
      throw new BadInputException(
          "the list has two readings, as a b-file and as numerals with a space; add --input bfile"
              + " or --input lines");
    }
    return ListChecker.Layout.LINES;
  }

  private static long index(Matcher pair) {
    return Long.parseLong(pair.group(1));
  }

  void check(Lines lines) throws IOException {
    for (Lines.Line next = lines.next(); next != null; next = lines.next()) {
      Lines.Line line = next;
      String content = line.content();
      if (!content.chars().allMatch(c -> c == ' ' || c == ';' || c == ',')) {
        auditor.entry(line.number(), () -> entry(line, content));
        started = true;
      }
    }
  }

  private String entry(Lines.Line line, String content) {
    line.requireWhole();
    Matcher described = CLASS.matcher(content);
    if (described.matches()) {
      return describedClass(described);
    }
    if (Stream.of("none", "stopped", "summary:").anyMatch(content::startsWith)) {
      return "only a search can confirm " + Text.quoted(content);
    }
    try {
      if (layout == ListChecker.Layout.LINES) {
        for (String claim : content.split(";", Limits.BASE)) {
          if (!claim.isBlank()) {
            auditor.confirm(Claims.read(claim, auditor.base()));
          }
        }
      } else {
        term(content);
      }
      return "";
    } catch (BadInputException e) {
      if (!started
          && TITLE.matcher(content.substring(0, Math.min(content.length(), 200))).matches()
          && content.indexOf('=') < 0) {
        return "taken as a title: " + Text.quoted(content);
      }
      throw e;
    }
  }

  private static String describedClass(Matcher line) {
    Numeral reference = Numerals.read(line.group(1), OptionalInt.empty());
    ConjugacyClass subject =
        new ConjugacyClass(
            reference,
            (int) Text.number("the multiplier", line.group(2), Limits.BASE),
            Permutations.read(line.group(3)).at(reference.length()));
    BigInteger size = line.group(6) == null ? BigInteger.ZERO : Auditor.count(line.group(6));
    return Auditor.size(
        subject,
        line.group(4) == null,
        line.group(5) != null,
        size,
        Objects.requireNonNullElse(line.group(7), ""));
  }

  /** A b-file's value is in decimal, whatever the base. */
  private void term(String content) {
    Matcher pair = PAIR.matcher(content);
    if (!pair.matches()) {
      Numerals.refuseMangled(content.substring(content.lastIndexOf(' ') + 1));
      throw new BadInputException(Text.quoted(content) + " is not an index and a value");
    }
    boolean byBase = layout == ListChecker.Layout.BFILE_BY_BASE;
    int base =
        byBase
            ? (int) Text.number("the base", pair.group(1), Limits.BASE)
            : auditor.base().orElse(10);
    Limits.require("the length of the value", pair.group(2).length(), Limits.DIGITS);
    Claim claim = Claim.of(Numeral.valueOf(new BigInteger(pair.group(2)), base));
    if (layout == ListChecker.Layout.BFILE_BY_MULTIPLIER) {
      auditor.confirm(
          claim, List.of((int) Text.number("the multiplier", pair.group(1), Limits.BASE)));
    } else {
      auditor.confirm(claim);
    }
  }
}
