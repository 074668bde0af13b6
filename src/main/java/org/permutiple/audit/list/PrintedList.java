package org.permutiple.audit.list;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a list as Python, PARI or Mathematica prints it: {@code [3105, 7128]}, or {@code
 * {{8712, 4, 2178}, …}}. It may run over several lines.
 */
final class PrintedList {
  private static final Pattern BRACKET = Pattern.compile("[\\[\\](){}]");
  private static final Pattern NUMBERS = Pattern.compile("[\\[\\](){}0-9, \\\\]*+");

  private PrintedList() {}

  /** Whether a line holds only decimal numbers, commas and some bracket. */
  static boolean suits(String content) {
    return BRACKET.matcher(content).find() && NUMBERS.matcher(content).matches();
  }

  /** The numbers between one bracket and the next. */
  static List<List<String>> groups(String content) {
    return BRACKET
        .splitAsStream(content)
        .map(
            group ->
                Stream.of(group.split("[, \\\\]+", -1)).filter(item -> !item.isEmpty()).toList())
        .filter(group -> !group.isEmpty())
        .toList();
  }
}
