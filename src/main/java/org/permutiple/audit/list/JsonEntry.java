package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.ClassClaims;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.model.theory.reason.ReasonChecker;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;

/** Checks one JSON object of an answer: a row, a class, or a reason. */
final class JsonEntry implements Fields {
  /** In place of a parent's fields: the object is not about its parent's question. */
  static final String INNER = "inner";

  /**
   * The fields that are tested, that are part of an entry reported as unchecked, or that claim
   * nothing.
   */
  private static final Set<String> KNOWN =
      Set.of(
          ("base multiplier multipliers product products multiplicand multiplicands carries length"
                  + " pi tau sigma order palintiple cyclic reference beta size reason members example"
                  + " leading_zeros restricted any_multiplier by limited count summary format engine"
                  + " checked_by check_shares status cause rows classes reasons answers questions"
                  + " answer comparisons engines missed carry_permutiples kind text position column"
                  + " carry entered left groups columns middles digit_sum any_length method states"
                  + " cycles")
              .split(" ", -1));

  /** The fields whose items must be objects. */
  private static final Set<String> ARRAYS = Set.of("rows", "classes", "answers", "members");

  private final Auditor auditor;
  private final JsonObject fields;
  private final JsonObject parent;

  /** Stands for an array of so many objects, which were checked on their own. */
  record Dropped(long count) {}

  JsonEntry(Auditor auditor, JsonObject fields, JsonObject parent) {
    this.auditor = auditor;
    this.fields = fields;
    this.parent = parent;
  }

  @Override
  public void leaveAlone(String name) {
    Object value = inherited(name);
    if (value != null) {
      auditor.log.leaveAlone(name, value.toString());
    }
  }

  /**
   * Names a field that is not tested. Its numerals are reported with those of all unused fields.
   */
  private void name(String name) {
    if (has(name)) {
      auditor.log.leaveAlone(name, "");
    }
  }

  void check(boolean outermost) {
    auditor.at(fields.line(), "");
    for (String name : fields.names()) {
      if (!KNOWN.contains(name)) {
        name(name);
        auditor.log.skip("the name of a field", name);
      } else if (ARRAYS.contains(name)
          && fields.get(name) instanceof List<?> items
          && !items.isEmpty()) {
        auditor.unreadable("an array of rows holds something other than objects");
      }
    }
    if (has("product") || has("multiplicand")) {
      auditor.entry(this::row);
    } else if (has("beta") && has("size")) {
      auditor.entry(() -> auditor.ofClass(conjugacyClass(), sizedClass()));
    } else if (has("reason") && !has("answers")) {
      auditor.entry(this::reason);
    } else if (says("status", "stopped") && !has("nodes") && (!has("answers") || !outermost)) {
      auditor.stopped();
    } else if ((has("count") && !has("answers"))
        || (text("status").equals("incomplete") && !has("answers"))) {
      fields.useAll();
      auditor.unchecked(
          has("count") ? "only a search can confirm a count" : "its engine may have missed rows");
    } else if (has("agree") && has("engines")) {
      name("agree");
    } else if (outermost && !has("status")) {
      auditor.unreadable("the object is not a row, a class or an answer");
    }
    Object version = outermost ? fields.get("format") : null;
    if (version != null && !version.equals(1)) {
      if (version instanceof Integer later && later > 1) {
        auditor.unreadable("format " + later + " needs a later release");
      } else {
        leaveAlone("format");
      }
    }
  }

  private boolean has(String name) {
    return fields.has(name);
  }

  private String text(String name) {
    return String.valueOf(fields.get(name));
  }

  /** A field that should hold a word, so that a numeral in its place is not passed in silence. */
  @Override
  public boolean says(String name, String word) {
    if (has(name)) {
      auditor.log.skipField(name, text(name));
    }
    return word.equals(name.equals("status") ? fields.get(name) : inherited(name));
  }

  @Override
  public Optional<Integer> integer(String name) {
    return Optional.ofNullable(inherited(name)).map(value -> whole(value).intValue());
  }

  @Override
  public Optional<Numeral> numeral(String name) {
    return Optional.ofNullable(inherited(name)).map(this::numeralOf);
  }

  @Override
  public Optional<Permutation> permutation(String name, int length) {
    return Optional.ofNullable(inherited(name))
        .map(
            value -> Permutation.of(numbers(value).stream().mapToInt(Integer::intValue).toArray()));
  }

  private int number(String name) {
    if (fields.get(name) instanceof Integer value) {
      return value;
    }
    throw new BadInputException("the field " + name + " is missing, or is not a whole number");
  }

  private int base() {
    Limits.require("the base", number("base"), Limits.BASE);
    return parent.has(INNER) ? number("base") : auditor.base(number("base")).getAsInt();
  }

  private static <T> List<T> list(@Nullable Object value, Function<Object, T> item) {
    if (value instanceof List<?> items && items.size() <= Limits.DIGITS) {
      List<T> read = new ArrayList<>(items.size());
      for (Object one : items) {
        read.add(item.apply(one));
      }
      return read;
    }
    throw new BadInputException(
        "an array is missing, or has more than " + Limits.DIGITS + " items");
  }

  private static List<Integer> numbers(@Nullable Object value) {
    return list(value, JsonEntry::digit);
  }

  private static int digit(Object item) {
    if (item instanceof Integer number) {
      return number;
    }
    throw new BadInputException(Text.quoted(item.toString()) + " is not a digit or a position");
  }

  private Numeral numeralOf(@Nullable Object value) {
    return Numeral.of(base(), numbers(value));
  }

  private static Column column(@Nullable Object value) {
    List<Integer> digits = numbers(value);
    if (digits.size() != 2) {
      throw new BadInputException("a column has two digits");
    }
    return new Column(digits.get(0), digits.get(1));
  }

  private static Ratio ratio(@Nullable Object value) {
    return value instanceof Integer whole
        ? Ratio.of(whole)
        : Quantities.ratio(String.valueOf(value), OptionalInt.empty());
  }

  private Equation equation(
      @Nullable Object product, Ratio multiplier, @Nullable Object multiplicand) {
    Claim claim = Claim.of(numeralOf(product), multiplier, numeralOf(multiplicand));
    List<Equation> equations =
        parent.has(INNER)
            ? ClaimRules.PLAIN.verdict(claim).equationsOf(claim)
            : auditor.confirm(claim, List.of(), claim);
    return equations.get(0);
  }

  /** A row's own field, or else that of the class or the answer that it belongs to. */
  private @Nullable Object inherited(String name) {
    return has(name) ? fields.get(name) : parent.get(name);
  }

  private Checked row() {
    Equation row =
        equation(
            fields.get("product"), ratio(fields.get("multiplier")), fields.get("multiplicand"));
    for (String name : List.of("base", "multiplier")) {
      if (parent.has(name) && !String.valueOf(parent.get(name)).equals(text(name))) {
        throw new Falsehood("its " + name + " is not that of its answer");
      }
    }
    if (has("multipliers") || has("products") || has("multiplicands")) {
      List<Ratio> multipliers = list(fields.get("multipliers"), JsonEntry::ratio);
      boolean byProduct = has("multiplicands");
      List<Object> partners =
          list(fields.get(byProduct ? "multiplicands" : "products"), item -> item);
      Falsehood.unless(
          multipliers.size() == partners.size() && !(byProduct && has("products")),
          "there is not one numeral for each multiplier");
      IntStream.range(0, partners.size())
          .forEach(
              i ->
                  equation(
                      byProduct ? fields.get("product") : partners.get(i),
                      multipliers.get(i),
                      byProduct ? partners.get(i) : fields.get("multiplicand")));
      Falsehood.unless(
          !parent.has("multipliers")
              || list(parent.get("multipliers"), JsonEntry::ratio).containsAll(multipliers),
          "its multipliers are not among those of its answer");
    }
    checkDetails(
        row,
        has("carries")
            ? Optional.of(list(fields.get("carries"), JsonEntry::whole))
            : Optional.empty());
    Falsehood.unless(
        !has("order")
            || text("order")
                .equals(
                    permutation("sigma", row.length()).orElseGet(row::sigma).order().toString()),
        "the order of σ is wrong");
    Falsehood.unless(
        !has("palintiple") || text("palintiple").equals(String.valueOf(Anatomy.isPalintiple(row))),
        "it is wrong about being a palintiple");
    Falsehood.unless(
        !has("cyclic") || text("cyclic").equals(String.valueOf(Anatomy.rotation(row).isPresent())),
        "it is wrong about being cyclic");
    List.of("size", "count", "reason").forEach(this::name);
    return Checked.TRUE;
  }

  private static BigInteger whole(@Nullable Object value) {
    if (value instanceof Integer small) {
      return BigInteger.valueOf(small);
    }
    if (value instanceof String text && text.matches("-?[0-9]{1,1000}")) {
      return new BigInteger(text);
    }
    throw new BadInputException(Text.quoted(String.valueOf(value)) + " is not a whole number");
  }

  private boolean leadingZeros() {
    return !says("leading_zeros", "false");
  }

  private Checked sizedClass() {
    BigInteger size = ClassClaims.size(text("size"));
    Falsehood.unless(
        !has("cycles")
            || list(fields.get("cycles"), JsonEntry::numbers).stream()
                .flatMap(cycle -> ColumnCycles.columns(cycle).stream())
                .sorted()
                .toList()
                .equals(conjugacyClass().columns().stream().sorted().toList()),
        "its cycles are not those of the class");
    if (has("reason")) {
      Falsehood.unless(size.signum() == 0, "a class with members has no reason to be empty");
      return reason();
    }
    if (has("members") && !has("limited")) {
      long listed = fields.get("members") instanceof Dropped rows ? rows.count : 0;
      Falsehood.unless(
          size.equals(BigInteger.valueOf(listed)),
          "the class has the size " + size + ", but lists " + listed);
    }
    return auditor.classes.check(claim(conjugacyClass(), size, ""));
  }

  private Checked reason() {
    if (!(fields.get("reason") instanceof JsonObject evidence)) {
      throw new BadInputException("the reason is not an object");
    }
    Reason reason = new JsonEntry(auditor, evidence, fields).evidence();
    if (reason instanceof Reason.Exhausted) {
      return has("beta")
          ? auditor.classes.check(claim(conjugacyClass(), BigInteger.ZERO, reason.kind()))
          : Checked.not("only a search can confirm that one was exhausted");
    }
    int multiplier =
        reason instanceof Reason.DigitSum sum
            ? sum.multiplier()
            : reason instanceof Reason.NoCircuit set ? set.multiplier() : 0;
    Numeral reference = numeralOf(fields.get("reference"));
    boolean holds =
        (!has("length") || number("length") == reference.length())
            && (multiplier > 0
                ? ReasonChecker.confirms(reference, reason)
                    && (has("multiplier")
                        ? number("multiplier") == multiplier
                        : list(fields.get("multipliers"), JsonEntry::ratio)
                            .contains(Ratio.of(multiplier)))
                : ReasonChecker.confirms(conjugacyClass(), leadingZeros(), reason));
    Falsehood.unless(holds, "the evidence for the reason " + reason.kind() + " does not hold");
    return Checked.TRUE;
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
      case "no-circuit" ->
          new Reason.NoCircuit(
              number("multiplier"),
              numbers(fields.get("carries")),
              numbers(fields.get("middles")),
              number("entered"),
              number("left"));
      case "exhausted" -> new Reason.Exhausted();
      default ->
          throw new BadInputException(Text.quoted(text("kind")) + " is not a kind of reason");
    };
  }
}
