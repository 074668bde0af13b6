package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;
import org.permutiple.support.limits.Limits;

/** Reads permutations: cycles, images, names, and products of them. */
public final class Permutations {
  private static final Pattern NAME =
      Pattern.compile(
          "(identity|id|ε|ϵ|reverse|rho|ρ|ϱ|last-to-front|first-to-last)|(?:psi|ψ)(?: ?\\^"
              + " ?(?:[({](-?[0-9]{1,18})[)}]|(-?[0-9]{1,18})))?");

  private Permutations() {}

  /** The rule that a text names. Factors compose right to left. */
  public static Rule read(String source) {
    String text = Text.normalized(source).toLowerCase(Locale.ROOT);
    List<Rule> factors = new ArrayList<>();
    Matcher name = NAME.matcher(text);
    long points = 0;
    int wholes = 0;
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at);
      int end = text.indexOf(first == '(' ? ')' : first == '[' ? ']' : first, at);
      if (first == ' ' || (first == '*' && !factors.isEmpty() && at + 1 < text.length())) {
        at++;
      } else if ((first == '(' || first == '[') && end > at) {
        List<Integer> positions = positions(text.substring(at + 1, end), first == '(');
        int[] images = positions.stream().mapToInt(Integer::intValue).toArray();
        factors.add(first == '(' ? Rule.cycle(positions) : Rule.of(Permutation.of(images)));
        points += images.length + 1;
        wholes += first == '(' ? 0 : 1;
        at = end + 1;
      } else if (name.region(at, text.length()).lookingAt()) {
        factors.add(named(name));
        wholes++;
        at = name.end();
      } else {
        throw new BadInputException(
            Text.quoted(source)
                + " is not a permutation; write cycles (0,4)(1,3), images [4,3,2,1,0], id, reverse,"
                + " psi^k, last-to-front or first-to-last");
      }
      Limits.require(
          "the number of positions that the permutation names", points, 4L * Limits.DIGITS);
      Limits.require("the number of named factors", wholes, Limits.FACTORS);
    }
    if (factors.isEmpty()) {
      throw new BadInputException("the permutation is empty; write id for the identity");
    }
    return NAME.matcher(text).matches()
        ? Rule.product(factors).called(text)
        : Rule.product(factors);
  }

  private static List<Integer> positions(String inner, boolean cycle) {
    List<String> items = Text.items(inner);
    if (cycle && items.size() == 1 && items.get(0).length() > 1) {
      throw new BadInputException(
          Text.quoted("(" + inner + ")")
              + " has two readings, as one position and as several; put commas between positions");
    }
    return items.stream()
        .map(item -> (int) Text.number("a position", item, Limits.DIGITS))
        .toList();
  }

  private static Rule named(Matcher name) {
    if (name.group(1) == null) {
      String power = name.group(2) != null ? name.group(2) : name.group(3);
      return Rule.rotation(power == null ? 1 : Long.parseLong(power));
    }
    return switch (name.group(1)) {
      case "reverse", "rho", "ρ", "ϱ" -> Rule.reverse();
      case "last-to-front" -> Rule.rotation(-1);
      case "first-to-last" -> Rule.rotation(1);
      default -> Rule.product(List.of());
    };
  }
}
