package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;

/** Digit cycles as text, such as {@code (9)(8 2)(7 1)}. */
public final class DigitCycleText {
  private static final Pattern CYCLE = Pattern.compile("\\(([^()]*)\\)[ ,]*");

  private DigitCycleText() {}

  /** Reads them. A digit is written in decimal, or as its letter. */
  public static List<List<Integer>> read(String source) {
    String text = Text.normalized(source);
    List<List<Integer>> cycles = new ArrayList<>();
    Matcher cycle = CYCLE.matcher(text);
    for (int at = 0; at < text.length() || cycles.isEmpty(); at = cycle.end()) {
      if (!cycle.region(at, text.length()).lookingAt() || cycle.group(1).isBlank()) {
        throw new BadInputException(
            Text.quoted(source)
                + " is no list of digit cycles; write each in brackets, as in (9)(8 2)(7 1)");
      }
      cycles.add(
          Text.items(cycle.group(1)).stream()
              .flatMap(item -> IntStream.of(Quantities.digits(item)).boxed())
              .toList());
    }
    return cycles;
  }

  /** Writes them. */
  public static String of(List<List<Integer>> cycles) {
    return English.joined(
        cycles.stream().map(cycle -> "(" + English.joined(cycle, " ") + ")").toList(), "");
  }
}
