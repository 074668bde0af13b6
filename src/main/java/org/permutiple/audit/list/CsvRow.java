package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.audit.Claim;
import org.permutiple.audit.Claims;
import org.permutiple.audit.ClassClaims;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Permutations;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;

/** Checks one row of named cells. */
final class CsvRow implements Fields {
  /** The columns that are tested, or that say nothing of a row. */
  static final Set<String> KNOWN =
      Set.of(
          "product",
          "multiplicand",
          "number",
          "equation",
          "multiplier",
          "base",
          "length",
          "carries",
          "reference",
          "beta",
          "pi",
          "tau",
          "sigma",
          "size",
          "reason",
          "leading_zeros",
          "restricted",
          "engine",
          "status",
          "count",
          "classes");

  /** The columns that hold something to multiply. */
  static final List<String> CLAIMS = List.of("equation", "product", "multiplicand", "number");

  private final Auditor auditor;
  private final long line;
  private final Map<String, String> cells = new HashMap<>();

  /** The base of the row: the stated one, until its numerals show one. */
  private OptionalInt base;

  CsvRow(Auditor auditor, long line, List<String> names, List<String> values) {
    this.line = line;
    this.auditor = auditor;
    for (int i = 0; i < values.size(); i++) {
      String name = i < names.size() ? names.get(i) : null;
      if (name == null && !values.get(i).isEmpty()) {
        throw new BadInputException(
            "the row has more cells than the header; quote a number that holds a comma");
      }
      if (name != null && !KNOWN.contains(name)) {
        if (!values.get(i).isEmpty() && !name.equals(NamedColumns.IGNORED)) {
          auditor.log.leaveAlone(line, name.isEmpty() ? "column " + (i + 1) : name, values.get(i));
        }
      } else if (name != null
          && !Objects.requireNonNullElse(cells.put(name, Lines.cell(values.get(i))), cell(name))
              .equals(cell(name))) {
        throw new BadInputException("the row has two readings: two columns are named " + name);
      }
    }
    base =
        has("base")
            ? auditor.base((int) Text.number("the base", cell("base"), Limits.BASE))
            : auditor.base();
  }

  private String cell(String name) {
    return cells.getOrDefault(name, "");
  }

  private boolean has(String name) {
    return !cell(name).isEmpty();
  }

  /** A row of several multipliers has a value for each, between semicolons, or one for them all. */
  private String part(String name, int index, int parts) {
    String[] values = cell(name).split(";", Limits.BASE);
    if (values.length != parts
        && (values.length > 1
            || (has(name)
                && !name.equals("product")
                && !name.equals("multiplicand")
                && !name.equals("number")))) {
      throw new BadInputException("the row has not one " + name + " for each multiplier");
    }
    return values[values.length == 1 ? 0 : index].strip();
  }

  Checked check() {
    Stream.of("engine", "status", "leading_zeros", "restricted")
        .forEach(word -> auditor.log.skip(line, Text.quoted(word), cell(word)));
    if (CLAIMS.stream().anyMatch(this::has)) {
      Stream.of("count", "classes", "reason").forEach(this::leaveAlone);
      int parts = cell("multiplier").split(";", Limits.BASE).length;
      Checked all = Checked.TRUE;
      for (int i = 0; i < parts; i++) {
        all =
            all.and(
                equation(
                    part("product", i, parts),
                    part("multiplier", i, parts),
                    part("multiplicand", i, parts),
                    part("carries", i, parts)));
      }
      return all;
    }
    if (has("reference") && has("beta") && (has("size") || has("reason"))) {
      Falsehood.unless(
          integer("length").stream()
              .allMatch(length -> length == conjugacyClass().reference().length()),
          "the length is not that of the reference");
      Stream.of("count", "classes", "carries", "pi", "tau", "sigma").forEach(this::leaveAlone);
      return auditor.ofClass(conjugacyClass(), size(conjugacyClass()));
    }
    if (has("status") || has("count") || has("classes")) {
      return Checked.not("only a search can confirm this row");
    }
    throw new BadInputException("the row has no product, multiplicand, equation or number");
  }

  private void leaveAlone(String name) {
    if (has(name)) {
      auditor.log.leaveAlone(line, name, cell(name));
    }
  }

  private Optional<String> value(String name) {
    return Optional.of(cell(name)).filter(text -> !text.isEmpty());
  }

  @Override
  public Optional<Integer> integer(String name) {
    return value(name).map(text -> (int) Text.number("the " + name, text, Limits.DIGITS));
  }

  @Override
  public Optional<Numeral> numeral(String name) {
    return value(name).map(text -> Numerals.read(text, base));
  }

  @Override
  public Optional<Permutation> permutation(String name, int length) {
    return value(name).map(text -> Permutations.read(text).at(length));
  }

  @Override
  public boolean says(String name, String word) {
    return cell(name).equalsIgnoreCase(word);
  }

  private Checked size(ConjugacyClass subject) {
    return auditor.classes.check(
        claim(
            subject,
            value("size").map(ClassClaims::size).orElse(BigInteger.ZERO),
            has("product") ? "" : cell("reason").toLowerCase(Locale.ROOT)));
  }

  /** The cells must all be true of one equation; any of them may be left out. */
  private Checked equation(String product, String multiplier, String multiplicand, String carries) {
    OptionalInt known =
        has("equation")
            ? OptionalInt.of(Claims.read(cell("equation"), base).number().base())
            : OptionalInt.of(Numerals.base(List.of(product, multiplicand, cell("number")), base));
    boolean whole = !product.isEmpty() && !multiplier.isEmpty() && !multiplicand.isEmpty();
    // Beside another numeral, a cell is part of an equation, and is no lone number.
    boolean lone =
        !has("equation")
            && Stream.of(product, multiplicand, cell("number"))
                    .filter(text -> !text.isEmpty())
                    .count()
                == 1;
    boolean asNumerals = !lone || auditor.inBase().orElse(true);
    String written =
        has("equation")
            ? cell("equation")
            : whole
                ? product + " = " + multiplier + " * " + multiplicand
                : !multiplicand.isEmpty()
                    ? multiplicand
                    : !product.isEmpty() ? product : cell("number");
    Claim claim =
        has("equation")
            ? Claims.read(written, known)
            : whole
                ? Claims.of(product, multiplier, multiplicand, known)
                : Claim.of(Claims.lone(written, known, asNumerals));
    if (claim.isTrivial()) {
      return auditor.claim(claim, written);
    }

    List<Ratio> named =
        multiplier.isEmpty() ? List.of() : List.of(Quantities.ratio(multiplier, known));
    BiPredicate<String, Numeral> is =
        (text, numeral) ->
            text.isEmpty()
                || Claims.lone(text, known, asNumerals).padded(numeral.length()).equals(numeral);
    Equation row =
        auditor.confirm(claim, named, written).stream()
            .filter(
                one ->
                    is.test(product, one.product())
                        && is.test(multiplicand, one.multiplicand())
                        && (named.isEmpty() || named.contains(one.multiplier())))
            .filter(
                one ->
                    is.test(cell("number"), one.product())
                        || is.test(cell("number"), one.multiplicand()))
            .findFirst()
            .orElseThrow(() -> new Falsehood("no one permutiple has all the cells of this row"));
    base = known;
    details(row, carries);
    return Checked.TRUE;
  }

  /** Checks what the other cells say of the row's equation. */
  private void details(Equation row, String carries) {
    RowDetails.check(
        row,
        Optional.of(carries).filter(text -> !text.isEmpty()).map(CsvRow::carries),
        this,
        this::leaveAlone);
    if (has("size")
        && row.permutiple()
            .map(member -> size(ConjugacyClass.of(row.product(), member)))
            .filter(Checked.TRUE::equals)
            .isEmpty()) {
      leaveAlone("size");
    }
  }

  /** Our own carries stand between spaces, and may be of any size. */
  private static List<BigInteger> carries(String text) {
    return text.matches("-?[0-9]{1,1000}(?: -?[0-9]{1,1000})++")
        ? Stream.of(text.split(" ", -1)).map(BigInteger::new).toList()
        : Numerals.carries(text).stream().map(BigInteger::valueOf).toList();
  }
}
