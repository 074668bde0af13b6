package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutation;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.model.theory.reason.ReasonChecker;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * One JSON object of an answer: a row, a class, or a reason. It remembers which of its fields have
 * been used, so that the others can be reported.
 */
final class JsonEntry {
  /**
   * The fields that are tested, that are part of an entry reported as unchecked, or that claim
   * nothing.
   */
  private static final Set<String> KNOWN =
      Set.of(
          """
          base multiplier multipliers product products multiplicand multiplicands carries length
          pi tau sigma order palintiple cyclic reference beta size reason members example
          leading_zeros restricted any_multiplier by limited count summary format engine
          checked_by check_shares status cause rows classes reasons answers questions answer
          comparisons engines missed carry_permutiples kind text position column carry entered
          left groups columns middles digit_sum any_length method states cycles
          """
              .split("\\s"));

  /** The fields whose items must be objects. */
  private static final Set<String> ARRAYS = Set.of("rows", "classes", "answers", "members");

  /** The fields that a row or a class may have from the object that it is part of. */
  private static final Set<String> INHERITED =
      Set.of("multiplier", "length", "reference", "beta", "leading_zeros", "restricted");

  private final Auditor auditor;
  private final long line;
  private final @Nullable JsonEntry parent;
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private final Set<String> used = new HashSet<>();

  /** Stands for an array of so many objects, which were checked on their own. */
  record Dropped(long count) {}

  JsonEntry(Auditor auditor, long line, @Nullable JsonEntry parent) {
    this.auditor = auditor;
    this.line = line;
    this.parent = parent;
  }

  void add(String name, Object value) {
    if (fields.put(name, value) != null) {
      throw new BadInputException(
          "the object has two readings: two fields are named " + Text.quoted(name));
    }
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  /** A field's value, which counts as used from now on. */
  private @Nullable Object get(String name) {
    used.add(name);
    return fields.get(name);
  }

  /** A field as the text of a cell: its own, or that of its class or its answer. */
  private String text(String name) {
    if (has(name)) {
      return spelt(get(name));
    }
    return parent != null && parent.has(name) && INHERITED.contains(name) ? parent.text(name) : "";
  }

  private static String spelt(@Nullable Object value) {
    return String.valueOf(value).replace(", ", ",");
  }

  /** Tells of the numerals in fields that nothing has used, also in the objects within. */
  void reportUnused() {
    fields.forEach(
        (name, value) -> {
          auditor.at(line, "");
          if (value instanceof JsonEntry inner) {
            inner.reportUnused();
          } else if (!used.contains(name) && !(value instanceof Dropped)) {
            auditor.log.skipField(name, value.toString());
          }
        });
  }

  /** Reports what it claims. */
  void check(boolean outermost) {
    auditor.at(line, "");
    fields.forEach(this::checkName);
    String status = text("status");
    auditor.log.skipField("status", status);
    if (has("product") || has("multiplicand")) {
      auditor.entry(this::row);
    } else if (has("beta") && has("size")) {
      auditor.entry(this::sizedClass);
    } else if (has("reason") && !has("answers")) {
      auditor.entry(this::reason);
    } else if (status.equals("stopped") && !has("nodes") && (!has("answers") || !outermost)) {
      auditor.stopped();
    } else if ((has("count") || status.equals("incomplete")) && !has("answers")) {
      used.addAll(fields.keySet());
      auditor.unchecked(
          has("count") ? "only a search can confirm a count" : "its engine may have missed rows");
    } else if (has("agree") && has("engines")) {
      auditor.log.leaveAlone("agree", "");
    } else if (outermost && !has("status")) {
      auditor.unreadable("the object is not a row, a class or an answer");
    }
    String version = outermost && has("format") ? text("format") : "1";
    if (version.matches("[2-9]|[1-9][0-9]++")) {
      auditor.unreadable("format " + version + " needs a later release");
    } else if (!version.equals("1")) {
      auditor.log.leaveAlone("format", version);
    }
  }

  private void checkName(String name, Object value) {
    if (!KNOWN.contains(name)) {
      // Its numerals are reported with those of all unused fields.
      auditor.log.leaveAlone(name, "");
      auditor.log.skip("the name of a field", name);
    } else if (ARRAYS.contains(name) && value instanceof List<?> items && !items.isEmpty()) {
      auditor.unreadable("an array of rows holds something other than objects");
    }
  }

  private int number(String name) {
    return (int) Text.number("the field " + name, text(name), Integer.MAX_VALUE);
  }

  private static <T> List<T> list(@Nullable Object value, Function<Object, T> item) {
    if (value instanceof List<?> items && items.size() <= Limits.DIGITS) {
      return items.stream().map(item).toList();
    }
    throw new BadInputException(
        "an array is missing, or has more than " + Limits.DIGITS + " items");
  }

  private static List<Integer> numbers(@Nullable Object value) {
    return list(value, item -> (int) Text.number("a digit", spelt(item), Integer.MAX_VALUE));
  }

  private static Column column(@Nullable Object value) {
    List<Integer> digits = numbers(value);
    if (digits.size() != 2) {
      throw new BadInputException("a column has two digits");
    }
    return new Column(digits.get(0), digits.get(1));
  }

  private List<String> texts(String name) {
    return list(get(name), JsonEntry::spelt);
  }

  private void row() {
    for (String name : List.of("base", "multiplier")) {
      Falsehood.unless(
          parent == null || !parent.has(name) || parent.text(name).equals(text(name)),
          "its " + name + " is not that of its answer");
    }
    Entry entry = new Entry(auditor, name -> name.equals("size") ? "" : text(name));
    entry.checkRow();
    if (has("multipliers") || has("products") || has("multiplicands")) {
      checkPartners(has("multiplicands") ? Side.PRODUCT : Side.MULTIPLICAND, entry.row().base());
    }
    if (has("order") || has("palintiple") || has("cyclic")) {
      Equation row = entry.row();
      Permutation sigma =
          Objects.requireNonNullElse(entry.permutation("sigma", row.length()), row.sigma());
      require("order", sigma.order(), "the order of σ is wrong");
      require("palintiple", Anatomy.isPalintiple(row), "it is wrong about being a palintiple");
      require("cyclic", Anatomy.rotation(row).isPresent(), "it is wrong about being cyclic");
    }
    Stream.of("size", "count", "reason")
        .filter(this::has)
        .forEach(name -> auditor.log.leaveAlone(name, ""));
  }

  private void require(String name, Object value, String otherwise) {
    Falsehood.unless(!has(name) || text(name).equals(value.toString()), otherwise);
  }

  /** The equations of all the multipliers that work for one subject. */
  private void checkPartners(Side side, int base) {
    String partner = side.partner("product", "multiplicand");
    List<String> multipliers = texts("multipliers");
    List<String> partners = texts(partner + "s");
    Falsehood.unless(
        multipliers.size() == partners.size() && !has(side + "s"),
        "there is not one numeral for each multiplier");
    String own = text(side.toString());
    for (int i = 0; i < partners.size(); i++) {
      String other = partners.get(i);
      Claim claim =
          Claims.of(
              side.subject(own, other),
              multipliers.get(i),
              side.partner(own, other),
              OptionalInt.of(base));
      auditor.claim(claim, claim);
    }
    Falsehood.unless(
        parent == null
            || !parent.has("multipliers")
            || parent.texts("multipliers").containsAll(multipliers),
        "its multipliers are not among those of its answer");
  }

  private void sizedClass() {
    Entry entry = new Entry(auditor, this::text);
    // An earlier release cut the same columns into other cycles.
    Falsehood.unless(
        !has("cycles")
            || list(get("cycles"), JsonEntry::numbers).stream()
                .flatMap(cycle -> ColumnCycles.columns(cycle).stream())
                .sorted()
                .toList()
                .equals(entry.conjugacyClass().columns().stream().sorted().toList()),
        "its cycles are not those of the class");
    if (has("reason")) {
      Falsehood.unless(
          entry.size().signum() == 0, "a class with members has no reason to be empty");
      entry.checkAsked();
      reason();
      return;
    }
    long listed = get("members") instanceof Dropped rows ? rows.count : 0;
    Falsehood.unless(
        !has("members") || has("limited") || entry.size().equals(BigInteger.valueOf(listed)),
        "the class has the size " + entry.size() + ", but lists " + listed);
    entry.checkClass("");
  }

  private void reason() {
    if (!(get("reason") instanceof JsonEntry evidence)) {
      throw new BadInputException("the reason is not an object");
    }
    Reason reason = evidence.evidence();
    Entry entry = new Entry(auditor, this::text);
    String wrong = "the evidence for the reason " + reason.kind() + " does not hold";
    if (reason instanceof Reason.Exhausted && has("beta")) {
      entry.checkClass(reason.kind());
    } else if (reason instanceof Reason.Exhausted) {
      auditor.cannotTest("only a search can confirm that one was exhausted");
    } else if (evidence.has("multiplier")) {
      List<String> asked = has("multiplier") ? List.of(text("multiplier")) : texts("multipliers");
      Falsehood.unless(
          ReasonChecker.confirms(entry.reference(), reason)
              && asked.contains(evidence.text("multiplier")),
          wrong);
    } else {
      Falsehood.unless(
          ReasonChecker.confirms(entry.conjugacyClass(), entry.allowsLeadingZeros(), reason),
          wrong);
    }
  }

  private Reason evidence() {
    return switch (text("kind")) {
      case "impossible-column" ->
          new Reason.ImpossibleColumn(number("position"), column(get("column")), number("carry"));
      case "unbalanced" ->
          new Reason.Unbalanced(number("carry"), number("entered"), number("left"));
      case "no-zero-carry" -> new Reason.NoZeroCarry(numbers(get("carries")));
      case "disconnected" ->
          new Reason.Disconnected(
              list(get("groups"), JsonEntry::numbers),
              list(get("columns"), group -> list(group, JsonEntry::column)));
      case "leading-zero" -> new Reason.LeadingZero(list(get("columns"), JsonEntry::column));
      case "digit-sum" ->
          new Reason.DigitSum(number("base"), number("multiplier"), number("digit_sum"));
      case "no-circuit" ->
          new Reason.NoCircuit(
              number("multiplier"),
              numbers(get("carries")),
              numbers(get("middles")),
              number("entered"),
              number("left"));
      case "exhausted" -> new Reason.Exhausted();
      default ->
          throw new BadInputException(Text.quoted(text("kind")) + " is not a kind of reason");
    };
  }
}
