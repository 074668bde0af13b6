package org.permutiple.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The numerals of a list that are part of no entry: those of comments, titles, and columns or
 * fields that nothing was tested of. The first are kept as they stand, and of the others only their
 * lines.
 */
public final class Unread {
  private static final int MOST_QUOTED = 50;

  /** A word that starts with a digit. A name such as A023086 does not. */
  private static final Pattern NUMERAL =
      Pattern.compile("(?<![\\p{L}\\p{Nd}])\\p{Nd}[\\p{L}\\p{Nd}]*+");

  private final List<Item> quoted = new ArrayList<>();

  /** The first line of each run of further lines, with its last. */
  private final NavigableMap<Long, Long> further = new TreeMap<>();

  /**
   * Some numerals in one place.
   *
   * @param line their line, from 1
   * @param numerals them, as they are written
   * @param place where on the line they stand, such as "a comment"
   */
  public record Item(long line, List<String> numerals, String place) {}

  /** The numerals in a text. */
  public static List<String> numerals(String text) {
    return hasDigit(text)
        ? NUMERAL.matcher(text).results().map(MatchResult::group).toList()
        : List.of();
  }

  /** Whether a text has a decimal digit. */
  public static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Notes the numerals of a text, if it has any. */
  void add(long line, String text, Supplier<String> place) {
    List<String> numerals = numerals(text);
    if (numerals.isEmpty()) {
      return;
    }
    if (quoted.size() < MOST_QUOTED) {
      quoted.add(new Item(line, numerals, place.get()));
      return;
    }
    Map.Entry<Long, Long> run = further.floorEntry(line);
    if (run != null && run.getValue() + 1 >= line) {
      further.put(run.getKey(), Math.max(line, run.getValue()));
    } else {
      further.put(line, line);
    }
  }

  /** The first of them. */
  public List<Item> quoted() {
    return List.copyOf(quoted);
  }

  /** The lines of the others, such as 7 or 9..12. */
  public List<String> furtherLines() {
    return further.entrySet().stream()
        .map(
            run ->
                run.getKey() + (run.getKey().equals(run.getValue()) ? "" : ".." + run.getValue()))
        .toList();
  }
}
