package org.permutiple.support.prose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.permutiple.math.Column;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.English;

/**
 * Some English, from a phrase to a paragraph, made of words and formulas. A page may set the two
 * differently. Its {@link #toString} is the plain text.
 *
 * @param parts its runs of words and its formulas, in order
 */
public record Sentence(List<Part> parts) {
  /** No words at all. */
  public static final Sentence NOTHING = new Sentence(List.of());

  /**
   * A run of words, with its spaces; or one formula, such as 10·X + F.
   *
   * @param text it, as plain text
   * @param isFormula which of the two it is
   */
  public record Part(String text, boolean isFormula) {}

  /**
   * Fills in a template, as in {@code say("So $X = {}$, as {} is odd.", 7, name)}. A formula stands
   * between dollar signs, and each pair of braces takes the next value. A value is never read as a
   * template, so what a user wrote stays text. Outside a formula a number is a formula of its own,
   * as is a numeral or a column; a sentence keeps its parts, and anything else is words.
   */
  public static Sentence say(String template, Object... values) {
    List<Part> parts = new ArrayList<>();
    int used = 0;
    boolean inFormula = false;
    for (String run : template.split("\\$", -1)) {
      String[] between = run.split("\\{}", -1);
      for (int i = 0; i < between.length; i++) {
        if (i > 0) {
          for (Part part : of(values[used++]).parts) {
            append(parts, new Part(part.text, inFormula || part.isFormula));
          }
        }
        append(parts, new Part(between[i], inFormula));
      }
      inFormula = !inFormula;
    }
    if (used < values.length || !inFormula) {
      throw new IllegalArgumentException("the values or dollar signs do not fit " + template);
    }
    return new Sentence(List.copyOf(parts));
  }

  /** What {@link #say} makes if something holds, and otherwise nothing. */
  public static Sentence sayIf(boolean holds, String template, Object... values) {
    return holds ? say(template, values) : NOTHING;
  }

  private static Sentence of(Object value) {
    if (value instanceof Sentence sentence) {
      return sentence;
    }
    if (value instanceof Column column) {
      return say("${}→{}$", column.multiplicand(), column.product());
    }
    // A numeral has no letter in it, which a reader would take for an unknown: (5,1,10)₁₂.
    if (value instanceof Numeral numeral) {
      int base = numeral.base();
      String digits = English.joined(numeral.digits(), base > 10 ? "," : "");
      return say(
          base > 10 ? "$({}){}$" : "${}{}$", digits, base == 10 ? "" : English.subscript(base));
    }
    boolean isNumber = value instanceof Number || value instanceof Ratio;
    return new Sentence(
        List.of(new Part(isNumber ? English.number(value) : value.toString(), isNumber)));
  }

  private static void append(List<Part> parts, Part next) {
    int last = parts.size() - 1;
    if (last >= 0 && parts.get(last).isFormula == next.isFormula) {
      parts.set(last, new Part(parts.get(last).text + next.text, next.isFormula));
    } else if (!next.text.isEmpty()) {
      parts.add(next);
    }
  }

  /** One formula. */
  public static Sentence formula(Object text) {
    return say("${}$", text);
  }

  /** Items with some words between them. Empty items are left out. */
  public static Sentence joined(Collection<?> items, String separator) {
    return listed(items, separator, separator);
  }

  /** The same, with each item put into words. */
  public static <T> Sentence joined(
      Collection<T> items, Function<? super T, ?> words, String separator) {
    return joined(items.stream().map(words).toList(), separator);
  }

  /** "1, 2 and 3". */
  public static Sentence all(Collection<?> items) {
    return listed(items, ", ", " and ");
  }

  /** The same, with each item put into words. */
  public static <T> Sentence all(Collection<T> items, Function<? super T, ?> words) {
    return all(items.stream().map(words).toList());
  }

  /** Ascending values, all of which are meant: "4 to 7", or "3 and 8". */
  public static Sentence each(List<? extends Number> values) {
    return isRun(values) ? values(values) : all(values);
  }

  private static boolean isRun(List<? extends Number> values) {
    return values.size() > 3
        && values.get(values.size() - 1).longValue() - values.get(0).longValue()
            == values.size() - 1;
  }

  /** "1, 2 or 3". */
  public static Sentence any(Collection<?> items) {
    return listed(items, ", ", " or ");
  }

  /** "A = 2, and E is 3 or 8". */
  public static Sentence clauses(Collection<?> clauses) {
    return listed(clauses, ", ", ", and ");
  }

  /** Ascending values, one of which is meant: "4 to 7", or "3 or 8". */
  public static Sentence values(List<? extends Number> values) {
    return isRun(values)
        ? say("{} to {}", values.get(0), values.get(values.size() - 1))
        : any(values);
  }

  private static Sentence listed(Collection<?> items, String separator, String beforeLast) {
    List<Sentence> said = items.stream().map(Sentence::of).filter(one -> !one.isEmpty()).toList();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < said.size(); i++) {
      append(parts, new Part(i == 0 ? "" : i < said.size() - 1 ? separator : beforeLast, false));
      said.get(i).parts.forEach(part -> append(parts, part));
    }
    return new Sentence(List.copyOf(parts));
  }

  /** This, and after a space another. */
  public Sentence then(Sentence next) {
    return joined(List.of(this, next), " ");
  }

  /** This, and after a space what {@link #say} makes of a template. */
  public Sentence then(String template, Object... values) {
    return then(say(template, values));
  }

  /** The same if something holds, and otherwise just this. */
  public Sentence thenIf(boolean holds, String template, Object... values) {
    return then(sayIf(holds, template, values));
  }

  /** This if something holds, and otherwise nothing. */
  public Sentence onlyIf(boolean holds) {
    return holds ? this : NOTHING;
  }

  /** With a capital first letter, unless it starts with a formula. */
  public Sentence capital() {
    if (isEmpty() || parts.get(0).isFormula) {
      return this;
    }
    List<Part> changed = new ArrayList<>(parts);
    changed.set(0, new Part(English.capital(parts.get(0).text), false));
    return new Sentence(List.copyOf(changed));
  }

  /** Whether it has no words and no formula. */
  public boolean isEmpty() {
    return parts.stream().allMatch(part -> part.text.isEmpty());
  }

  @Override
  public String toString() {
    return parts.stream().map(Part::text).collect(Collectors.joining());
  }
}
