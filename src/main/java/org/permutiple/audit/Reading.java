package org.permutiple.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.permutiple.math.Equation;
import org.permutiple.model.columns.Side;
import org.permutiple.support.notation.Text;

/** How a list has been read so far: its totals, and all in it that is part of no entry. */
public final class Reading {
  private static final int MOST_NAMED = 50;

  /** A word that starts with a digit. A name such as A023086 does not. */
  private static final Pattern NUMERAL =
      Pattern.compile("(?<![\\p{L}\\p{Nd}])\\p{Nd}[\\p{L}\\p{Nd}]*+");

  /** What the list is taken for. */
  public ListFormat format = ListFormat.LINES;

  /** Whether the list says that it is not whole. */
  public boolean isStopped;

  /** What its writer should know of how it was read, in sentences. */
  public final Set<String> notes = new LinkedHashSet<>();

  /** The columns or fields of which nothing was tested. */
  public final Set<String> leftAlone = new LinkedHashSet<>();

  /** How many comments, remarks and titles were not read. */
  public final Map<String, Long> passedOver = new TreeMap<>();

  /** The first numerals that are part of no entry. */
  public final List<Unread> unread = new ArrayList<>();

  /** The first line of each run of lines with further such numerals, with its last. */
  private final NavigableMap<Long, Long> further = new TreeMap<>();

  private final Map<Finding.Kind, long[]> totals = new EnumMap<>(Finding.Kind.class);

  /** Each side that is the only one on which some lone number is true. */
  private final Set<Side> onlySides = EnumSet.noneOf(Side.class);

  long line;
  long entries;

  /** Numerals that are part of no entry, as they are written, in a place such as "a comment". */
  public record Unread(long line, List<String> numerals, String place) {}

  /** The numerals in a text. */
  public static List<String> numerals(String text) {
    return text.isEmpty()
        ? List.of()
        : NUMERAL.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Notes a column or a field that nothing was tested of, with what it holds. */
  public void leaveAlone(String name, String text) {
    if (leftAlone.size() < MOST_NAMED) {
      leftAlone.add(name);
    }
    skipField(name, text);
  }

  /** Notes the text of a column or a field, none of whose numerals has been tested. */
  public void skipField(String name, String text) {
    skip(text.isEmpty() ? name : Text.quoted(name), text);
  }

  /** Notes text in some place of the present line that is part of no entry. */
  public void skip(String place, String text) {
    List<String> numerals = numerals(text);
    if (!numerals.isEmpty() && unread.size() < MOST_NAMED) {
      unread.add(new Unread(line, numerals, place));
    } else if (!numerals.isEmpty()) {
      Map.Entry<Long, Long> run = further.floorEntry(line);
      further.merge(
          run != null && run.getValue() + 1 >= line ? run.getKey() : line, line, Math::max);
    }
  }

  /** Notes a comment, a remark or a title that was not read. */
  public void passOver(String what, String text) {
    passedOver.merge(what, 1L, Long::sum);
    skip("a " + what, text);
  }

  void count(Finding finding) {
    totals.computeIfAbsent(finding.kind(), unused -> new long[1])[0]++;
  }

  /** Notes a true lone number, and remarks on a list that mixes products with multiplicands. */
  void held(Claim claim, List<Equation> equations) {
    // Its equations as a product come first.
    boolean asProduct = claim.standsAt(Side.PRODUCT, equations.get(0));
    boolean asMultiplicand = claim.standsAt(Side.MULTIPLICAND, equations.get(equations.size() - 1));
    Side side = asProduct ? Side.PRODUCT : Side.MULTIPLICAND;
    if (asProduct != asMultiplicand && onlySides.add(side) && onlySides.size() > 1) {
      notes.add(
          "Line %s is true only as a %s, and others only as %ss; say which is meant with --by."
              .formatted(line, side, side.partner(Side.PRODUCT, Side.MULTIPLICAND)));
    }
  }

  /** How many findings of a kind there have been. */
  public long total(Finding.Kind kind) {
    return totals.getOrDefault(kind, new long[1])[0];
  }

  /** The lines of the further numerals, such as 7 or 9..12. */
  public List<String> furtherLines() {
    return further.entrySet().stream()
        .map(
            run ->
                run.getKey() + (run.getKey().equals(run.getValue()) ? "" : ".." + run.getValue()))
        .toList();
  }

  /** Whether there was no text to check. An empty answer of ours has none. */
  public boolean isEmpty() {
    return entries == 0 && !isAllSkipped();
  }

  /** Whether there was text, and none of it was an entry. */
  public boolean isAllSkipped() {
    return entries == 0
        && (!passedOver.isEmpty() || (format == ListFormat.JSON && !leftAlone.isEmpty()));
  }
}
