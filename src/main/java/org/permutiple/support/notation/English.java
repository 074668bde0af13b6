package org.permutiple.support.notation;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Lists and numbers, as a sentence has them. Reports and explanations share this vocabulary. */
public final class English {
  private English() {}

  /** Items with a separator between them. */
  public static String joined(Collection<?> items, String separator) {
    return items.stream().map(Object::toString).collect(Collectors.joining(separator));
  }

  /** "1, 2 and 3". */
  public static String all(Collection<?> items) {
    return listed(items, " and ");
  }

  /** "1, 2 or 3". */
  public static String any(Collection<?> items) {
    return listed(items, " or ");
  }

  private static String listed(Collection<?> items, String beforeLast) {
    List<String> texts =
        items.stream()
            .map(item -> item instanceof Number ? number(item) : item.toString())
            .toList();
    int last = texts.size() - 1;
    return last < 1
        ? String.join("", texts)
        : String.join(", ", texts.subList(0, last)) + beforeLast + texts.get(last);
  }

  /** A number, with a true minus sign. */
  public static String number(Object value) {
    return value.toString().replace('-', '−');
  }

  /** "1 digit", "2 classes", "3 carries". */
  public static String counted(Object count, String noun) {
    String several =
        noun.endsWith("s") ? noun + "es" : noun.replaceFirst("(?<![aeo])y$", "ie") + "s";
    return count + " " + (count.toString().equals("1") ? noun : several);
  }

  /** A text with its first letter made a capital. */
  public static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A number in subscript digits. */
  public static String subscript(long number) {
    return inDigits(number, "₀₁₂₃₄₅₆₇₈₉");
  }

  /** A number in superscript digits. */
  public static String superscript(long number) {
    return inDigits(number, "⁰¹²³⁴⁵⁶⁷⁸⁹");
  }

  private static String inDigits(long number, String digits) {
    StringBuilder text = new StringBuilder();
    String.valueOf(number).chars().forEach(digit -> text.append(digits.charAt(digit - '0')));
    return text.toString();
  }

  /** Numbers as they are typed, with runs as ranges. */
  public static String ranges(List<Integer> values) {
    StringJoiner text = new StringJoiner(",");
    for (int first = 0, last = 0; first < values.size(); first = ++last) {
      while (last + 1 < values.size() && values.get(last + 1) == values.get(last) + 1) {
        last++;
      }
      text.add(
          values.get(first)
              + (last == first ? "" : (last == first + 1 ? "," : "..") + values.get(last)));
    }
    return text.toString();
  }
}
