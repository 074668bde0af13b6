package org.permutiple.notation;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.question.Limits;
import org.permutiple.theory.Claim;
import org.permutiple.theory.ReasonChecker;

/** Checks one JSON object of an answer: a row, a class, or a reason. */
final class JsonEntry {
  private final Auditor auditor;
  private final Map<?, ?> fields;
  private final Map<?, ?> parent;

  /** Stands for an array of so many objects, which were checked on their own. */
  record Dropped(long count) {}

  JsonEntry(Auditor auditor, Map<?, ?> fields, Map<?, ?> parent) {
    this.auditor = auditor;
    this.fields = fields;
    this.parent = parent;
  }

  void check(long line, boolean outermost) {
    if (has("product") || has("multiplicand")) {
      auditor.entry(line, this::row);
    } else if (has("beta") && has("size")) {
      auditor.entry(line, this::sizedClass);
    } else if (has("reason") && !has("answers")) {
      auditor.entry(line, this::reason);
    } else if ((has("count") || "stopped".equals(fields.get("status"))) && !has("answers")) {
      auditor.entry(
          line,
          () ->
              "only a search can confirm "
                  + (has("count") ? "a count" : "what a stopped search left out"));
    } else if (outermost && !has("status")) {
      auditor.unreadable(line, "the object is not a row, a class or an answer");
    }
    if (outermost && fields.get("format") instanceof Integer version && version > 1) {
      auditor.unreadable(line, "format " + version + " needs a later release");
    }
  }

  private boolean has(String name) {
    return fields.containsKey(name);
  }

  private String text(String name) {
    return String.valueOf(fields.get(name));
  }

  private int number(String name) {
    if (fields.get(name) instanceof Integer value) {
      return value;
    }
    throw new BadInputException("the field " + name + " is missing, or is not a whole number");
  }

  private int base() {
    Limits.require("the base", number("base"), Limits.BASE);
    return number("base");
  }

  private static <T> List<T> list(@Nullable Object value, Function<Object, T> item) {
    if (value instanceof List<?> items && items.size() <= Limits.DIGITS) {
      return items.stream().map(item).toList();
    }
    throw new BadInputException(
        "an array is missing, or has more than " + Limits.DIGITS + " items");
  }

  private static List<Integer> numbers(@Nullable Object value) {
    return list(
        value,
        item -> {
          if (item instanceof Integer number) {
            return number;
          }
          throw new BadInputException(
              Text.quoted(item.toString()) + " is not a digit or a position");
        });
  }

  private static Permutation permutation(@Nullable Object value) {
    return Permutation.of(numbers(value).stream().mapToInt(Integer::intValue).toArray());
  }

  private static Column column(@Nullable Object value) {
    List<Integer> digits = numbers(value);
    if (digits.size() != 2) {
      throw new BadInputException("a column has two digits");
    }
    return new Column(digits.get(0), digits.get(1));
  }

  private Permutiple equation(@Nullable Object product, int multiplier) {
    Numeral multiplicand = Numeral.of(base(), numbers(fields.get("multiplicand")));
    return auditor
        .confirm(Claim.of(Numeral.of(base(), numbers(product)), multiplier, multiplicand))
        .get(0);
  }

  private String row() {
    Permutiple member = equation(fields.get("product"), number("multiplier"));
    Auditor.require(
        !has("carries") || numbers(fields.get("carries")).equals(member.carries()),
        "the carries are wrong");
    if (has("multipliers")) {
      List<Integer> multipliers = numbers(fields.get("multipliers"));
      List<Object> products = list(fields.get("products"), item -> item);
      Auditor.require(
          multipliers.size() == products.size(), "there is not one product for each multiplier");
      IntStream.range(0, products.size())
          .forEach(i -> equation(products.get(i), multipliers.get(i)));
    }
    if (has("pi") && has("tau")) {
      Auditor.member(
          member,
          permutation(fields.get("pi")),
          permutation(fields.get("tau")),
          parent.containsKey("reference")
              ? Numeral.of(base(), numbers(parent.get("reference")))
              : null,
          parent.containsKey("beta") ? permutation(parent.get("beta")) : null);
    }
    return "";
  }

  private ConjugacyClass conjugacyClass() {
    return new ConjugacyClass(
        Numeral.of(base(), numbers(fields.get("reference"))),
        number("multiplier"),
        permutation(fields.get("beta")));
  }

  private boolean leadingZeros() {
    return !text("leading_zeros").equals("false");
  }

  private String sizedClass() {
    BigInteger size = Auditor.count(text("size"));
    if (has("reason")) {
      Auditor.require(size.signum() == 0, "a class with members has no reason to be empty");
      return reason();
    }
    if (has("members") && !has("limited")) {
      long listed = fields.get("members") instanceof Dropped rows ? rows.count : 0;
      Auditor.require(
          size.equals(BigInteger.valueOf(listed)),
          "the class lists " + listed + " members, but its size is " + size);
    }
    return Auditor.size(
        conjugacyClass(), leadingZeros(), text("restricted").equals("true"), size, "");
  }

  private String reason() {
    if (!(fields.get("reason") instanceof Map<?, ?> evidence)) {
      throw new BadInputException("the reason is not an object");
    }
    Reason reason = new JsonEntry(auditor, evidence, fields).evidence();
    if (reason instanceof Reason.Exhausted) {
      return has("beta")
          ? Auditor.size(
              conjugacyClass(),
              leadingZeros(),
              text("restricted").equals("true"),
              BigInteger.ZERO,
              reason.kind())
          : "only a search can confirm that one was exhausted";
    }
    boolean holds =
        reason instanceof Reason.DigitSum sum
            ? ReasonChecker.confirms(Numeral.of(base(), numbers(fields.get("reference"))), sum)
                && (!has("multiplier") || number("multiplier") == sum.multiplier())
            : ReasonChecker.confirms(conjugacyClass(), leadingZeros(), reason);
    Auditor.require(holds, "the evidence for the reason " + reason.kind() + " does not hold");
    return "";
  }

  private Reason evidence() {
    return switch (text("kind")) {
      case "impossible-column" ->
          new Reason.ImpossibleColumn(
              number("position"), column(fields.get("column")), number("carry"));
      case "unbalanced" ->
          new Reason.Unbalanced(number("carry"), number("entered"), number("left"));
      case "no-zero-carry" -> new Reason.NoZeroCarry(numbers(fields.get("carries")));
      case "disconnected" ->
          new Reason.Disconnected(
              list(fields.get("groups"), JsonEntry::numbers),
              list(fields.get("columns"), group -> list(group, JsonEntry::column)));
      case "leading-zero" -> new Reason.LeadingZero(list(fields.get("columns"), JsonEntry::column));
      case "digit-sum" -> new Reason.DigitSum(base(), number("multiplier"), number("digit_sum"));
      case "exhausted" -> new Reason.Exhausted();
      default ->
          throw new BadInputException(Text.quoted(text("kind")) + " is not a kind of reason");
    };
  }
}
