package org.permutiple.support.notation;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;

/**
 * TOML made fit for the parser, whose time is cubic in a run of blank or comment lines, and which
 * holds about a kilobyte a value. Such lines are dropped, and the limits are checked first.
 */
final class TomlText {
  /** A string that is never closed is one word too, so that no text is scanned twice. */
  private static final String WORD =
      String.join(
          "|",
          "\"\"\"(?:[^\"\\\\]++|\\\\.?|\"(?!\"\"))*+\"{0,5}",
          "'''(?:[^']++|'(?!''))*+'{0,5}",
          "\"(?:[^\"\\\\\\n]++|\\\\[^\\n]?)*+\"?",
          "'[^'\\n]*+'?",
          "[\\w+.-]++");

  private static final Pattern TOKEN =
      Pattern.compile("(" + WORD + ")|#[^\\n]*+|[ \\t]++|.", Pattern.DOTALL);

  private final String text;
  private final int[] lines;
  private final Map<String, String> numbers = new HashMap<>();

  TomlText(String name, String source) {
    StringBuilder kept = new StringBuilder();
    IntStream.Builder origins = IntStream.builder();
    int line = 1;
    int words = 0;
    int items = 0;
    boolean inArray = false;
    boolean blank = true;
    String key = "";
    boolean assigned = false;
    for (Matcher token = TOKEN.matcher(source); token.find(); ) {
      int start = token.start();
      char first = source.charAt(start);
      if (first == '#' || (blank && " \t\n".indexOf(first) >= 0)) {
        line += first == '\n' ? 1 : 0;
        continue;
      }
      boolean word = token.start(1) >= 0;
      words += word ? 1 : 0;
      if (word && assigned) {
        numbers.put(line + " " + key, token.group());
      }
      key = word ? token.group().replaceAll("[\"']", "") : key;
      assigned = first == '=' || (assigned && (first == ' ' || first == '\t'));
      inArray = first == '[' || (inArray && first != ']');
      items = inArray ? items + (word ? 1 : 0) : 0;
      require(name, line, items, Limits.DIGITS, "items of an array");
      require(name, line, words, Limits.QUESTION_WORDS, "keys and values");
      if (blank) {
        origins.add(line);
      }
      blank = first == '\n';
      for (int i = start; i < token.end(); i++) {
        line += source.charAt(i) == '\n' ? 1 : 0;
        if (word && source.charAt(i) == '\n') {
          origins.add(line);
        }
      }
      kept.append(source, start, token.end());
    }
    text = kept.toString();
    lines = origins.add(line).build().toArray();
  }

  private static void require(String name, int line, int count, int limit, String what) {
    if (count > limit) {
      throw new BadInputException(name + ":" + line + ": past the limit of " + limit + " " + what);
    }
  }

  /** How the single value of a key was written, given the key's line in the source. */
  String written(int line, String key) {
    return numbers.getOrDefault(line + " " + key, "");
  }

  String text() {
    return text;
  }

  /** The line of the source that a line of {@link #text} came from, both counted from 1. */
  int sourceLine(int line) {
    return lines[Math.min(line, lines.length) - 1];
  }
}
