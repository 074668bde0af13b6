package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;
import org.permutiple.support.limits.Limits;

/**
 * Reads permutations. A product is a row of factors, each with an optional power. A factor is a
 * cycle, a list of images, a word such as {@code reverse}, or a product in brackets.
 */
public final class Permutations {
  private static final Pattern WORD =
      Pattern.compile("identity|id|ε|ϵ|reverse|rho|ρ|ϱ|last-to-front|first-to-last|psi|ψ");

  private static final Pattern POSITIONS =
      Pattern.compile("\\((?! ?[a-z])[-\\w, ]*+\\)|\\[[^\\]]*+\\]");

  private static final Pattern EXPONENT =
      Pattern.compile("\\^ ?(?:[({] ?(-?[0-9]{1,18}) ?[)}]|(-?[0-9]{1,18}+))");

  private static final Pattern TWO_ROWS =
      Pattern.compile(
          "\\\\begin\\{(array|(?:p|b|small)?matrix)\\}(?:\\s*\\{[clr|"
              + " ]*\\})?([^{}]*)\\\\end\\{\\1\\}");

  /** What holds a name that has no value here: a letter of its own, such as β₂ or {@code \tau}. */
  private static final Pattern NAMED =
      Pattern.compile(
          ".*(?:[α-ω&&[^ερψ]]|(?<![a-z])(?:alpha|beta|gamma|mu|pi|sigma|tau|[a-z])(?![a-z])).*");

  /** How many lengths are tried for one at which a chain holds, as ψ⁵ = ψ⁻¹ does at 6. */
  private static final int LENGTHS_TRIED = 20;

  private final String source;
  private final String text;
  private int at;
  private long points;
  private int wholes;

  private Permutations(String source, String text) {
    this.source = source;
    this.text = text;
  }

  /**
   * The rule that a text names. Factors compose right to left. Of a chain such as {@code
   * \alpha=(4,0)(3,2,1)=(1,2)\rho}, the names are left out, and the other parts must agree.
   */
  public static Rule read(String source) {
    String text = Text.normalized(TWO_ROWS.matcher(source).replaceAll(Permutations::images));
    String[] parts = text.toLowerCase(Locale.ROOT).replaceFirst("[.,;]$", "").split(":?=", -1);
    Limits.require("the number of named factors", parts.length, Limits.FACTORS);
    List<Rule> rules =
        Stream.of(parts)
            .filter(part -> !NAMED.matcher(part).matches())
            .map(part -> new Permutations(source, part.strip()).whole())
            .toList();
    Rule rule =
        rules.stream()
            .max(Comparator.comparing(Rule::leastLength))
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.quoted(source)
                            + " is not a permutation: a letter in it has no value here; write its"
                            + " cycles, as in (0,4)(1,3)"));
    // Below three positions nearly all words agree.
    int least = rule.fixedLength().orElse(Math.max(3, rule.leastLength()));
    if (rules.size() > 1
        && IntStream.range(least, least + LENGTHS_TRIED)
            .noneMatch(length -> agree(rules, length))) {
      throw new BadInputException(
          "the sides of " + Text.quoted(text) + " are different permutations; write one of them");
    }
    return rule;
  }

  private static boolean agree(List<Rule> rules, int length) {
    return rules.stream().allMatch(rule -> rule.appliesAt(length))
        && rules.stream().map(rule -> rule.at(length)).distinct().count() == 1;
  }

  /** The list of images that two rows stand for: each position above its image. */
  private static String images(MatchResult array) {
    List<List<Integer>> rows =
        Stream.of(array.group(2).split("\\\\\\\\", -1))
            .filter(row -> !row.isBlank())
            .map(row -> positions(Text.items(Text.normalized(row.replace('&', ',')))))
            .toList();
    if (rows.size() != 2
        || rows.get(0).size() != rows.get(1).size()
        || !rows.get(0).stream().sorted().toList().equals(upTo(rows.get(0).size()))) {
      throw new BadInputException(
          "an array needs two rows of one length: the positions, from 0 for the units, and under"
              + " each its image");
    }
    List<Integer> images = new ArrayList<>(rows.get(1));
    upTo(images.size()).forEach(i -> images.set(rows.get(0).get(i), rows.get(1).get(i)));
    return images.toString();
  }

  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  private static List<Integer> positions(List<String> items) {
    return items.stream()
        .map(item -> (int) Text.number("a position", item, Limits.DIGITS))
        .toList();
  }

  private Rule whole() {
    if (text.isEmpty()) {
      throw new BadInputException("the permutation is empty; write id for the identity");
    }
    Rule rule = product();
    if (at < text.length()) {
      throw notAPermutation(source);
    }
    return points == 0 && wholes == 1 ? rule.called(text) : rule;
  }

  private Rule product() {
    List<Rule> factors = new ArrayList<>();
    do {
      Rule factor = factor();
      Matcher exponent = next(EXPONENT);
      if (exponent.lookingAt()) {
        at = exponent.end();
        wholes += factor.isInCycles() ? 1 : 0;
        factor = factor.power(Long.parseLong(exponent.group(exponent.group(1) == null ? 2 : 1)));
      }
      factors.add(factor);
      Limits.require(
          "the number of positions that the permutation names", points, 4L * Limits.DIGITS);
      Limits.require("the number of named factors", wholes, Limits.FACTORS);
    } while (skips("*") || (at < text.length() && !text.startsWith(")", at)));
    return Rule.product(factors);
  }

  private Rule factor() {
    Matcher listed = next(POSITIONS);
    if (listed.lookingAt()) {
      at = listed.end();
      return listed(listed.group());
    }
    Limits.require("the number of named factors", ++wholes, Limits.FACTORS);
    if (skips("(")) {
      Rule inner = product();
      if (skips(")")) {
        return inner;
      }
    }
    Matcher word = next(WORD);
    if (!word.lookingAt()) {
      throw notAPermutation(source);
    }
    at = word.end();
    return switch (word.group()) {
      case "reverse", "rho", "ρ", "ϱ" -> Rule.reverse();
      case "last-to-front" -> Rule.rotation(-1);
      case "first-to-last", "psi", "ψ" -> Rule.rotation(1);
      default -> Rule.product(List.of());
    };
  }

  /** A cycle in round brackets, or images in square ones. */
  private Rule listed(String bracket) {
    boolean isCycle = bracket.startsWith("(");
    List<String> items = Text.items(bracket.substring(1, bracket.length() - 1));
    if (isCycle && items.size() == 1 && items.get(0).length() > 1) {
      throw new BadInputException(
          Text.quoted(bracket)
              + " has two readings, as one position and as several; put commas between positions");
    }
    List<Integer> positions = positions(items);
    points += positions.size() + 1;
    wholes += isCycle ? 0 : 1;
    return isCycle
        ? Rule.cycle(positions)
        : Rule.of(Permutation.of(positions.stream().mapToInt(Integer::intValue).toArray()));
  }

  /** A matcher for what comes next, after any spaces. */
  private Matcher next(Pattern pattern) {
    skips("");
    return pattern.matcher(text).region(at, text.length());
  }

  /** Passes any spaces, and then a sign if it is next. */
  private boolean skips(String sign) {
    while (text.startsWith(" ", at)) {
      at++;
    }
    boolean isNext = text.startsWith(sign, at);
    at += isNext ? sign.length() : 0;
    return isNext;
  }

  private static BadInputException notAPermutation(String source) {
    return new BadInputException(
        Text.quoted(source)
            + " is not a permutation; write cycles (0,4)(1,3), images [4,3,2,1,0], id, reverse,"
            + " psi^k, last-to-front or first-to-last");
  }
}
