package org.permutiple.notation;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Limits;

/** Reads lists of numbers, and durations. */
public final class Quantities {
  private static final Pattern DURATION =
      Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h|d)?");

  private Quantities() {}

  /** Numbers and ranges such as {@code 2,5..9}, each number once, in the order written. */
  public static int[] list(String what, String text, int limit) {
    Set<Integer> values = new LinkedHashSet<>();
    long named = 0;
    for (String item :
        Text.items(Text.normalized(text).replace(" ..", "..").replace(".. ", ".."))) {
      int dots = item.indexOf("..");
      int first = (int) Text.number(what, dots < 0 ? item : item.substring(0, dots), limit);
      int last = dots < 0 ? first : (int) Text.number(what, item.substring(dots + 2), limit);
      if (last < first) {
        throw new BadInputException(
            what + ": the range " + item + " is empty; write " + last + ".." + first);
      }
      named += last - first + 1;
      Limits.require("the number of values of " + what, named, Limits.DIGITS);
      IntStream.rangeClosed(first, last).forEach(values::add);
    }
    if (values.isEmpty()) {
      throw new BadInputException(
          what + " needs a number, a list such as 2,3 or a range such as 2..9");
    }
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  /** A duration such as {@code 500ms}, {@code 30s}, {@code 10m}, {@code 2h} or {@code 1d}. */
  public static Duration duration(String text) {
    Matcher parts = DURATION.matcher(Text.normalized(text).toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          Text.quoted(text) + " is not a duration; write it like 500ms, 30s, 10m, 2h or 1d");
    }
    long millis =
        switch (Objects.requireNonNullElse(parts.group(2), "s")) {
          case "ms" -> 1;
          case "s" -> 1_000;
          case "h" -> 3_600_000;
          case "d" -> 86_400_000;
          default -> 60_000;
        };
    return Duration.ofMillis(
        (long) Math.ceil(Double.parseDouble(parts.group(1)) * (double) millis));
  }
}
