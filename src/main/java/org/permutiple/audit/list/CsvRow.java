package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
import org.permutiple.model.columns.Side;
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

  /** Those that hold a word, so that a numeral in them is not read. */
  private static final List<String> WORDS =
      List.of("engine", "status", "leading_zeros", "restricted");

  private static final Pattern CARRY = Pattern.compile("-?[0-9]{1,1000}");

  /** The columns that hold something to multiply. */
  static final List<String> CLAIMS = List.of("equation", "product", "multiplicand", "number");

  /** A count as we write one for a spreadsheet, which would round its digits. */
  private static final Pattern GROUPED = Pattern.compile("[0-9]{1,3}(?:_[0-9]{3}){5,}+");

  private final Auditor auditor;
  private final Columns columns;
  private final List<String> values;

  /** The base of the row: the stated one, until its numerals show one. */
  private OptionalInt base;

  /**
   * The columns of a table.
   *
   * @param places where each known name first stands
   * @param others the places of the rest
   */
  record Columns(List<String> names, Map<String, Integer> places, List<Integer> others) {
    static Columns of(List<String> names) {
      Columns columns = new Columns(names, new HashMap<>(), new ArrayList<>());
      for (int i = 0; i < names.size(); i++) {
        // Interned, so that looking up a literal name compares no characters.
        String name = names.get(i).intern();
        if (!KNOWN.contains(name) || columns.places.putIfAbsent(name, i) != null) {
          columns.others.add(i);
        }
      }
      return columns;
    }
  }

  CsvRow(Auditor auditor, Columns columns, List<String> values) {
    this.auditor = auditor;
    this.columns = columns;
    this.values = values;
    base = auditor.base();
  }

  /** Reports the row. In a comparison, a stopped engine is no stopped answer. */
  void report() {
    if (says("status", "stopped") && !columns.names.contains("nodes")) {
      auditor.stopped();
    } else {
      auditor.entry(this::check);
    }
  }

  private String cell(int place) {
    return place < values.size() ? Content.cell(values.get(place)) : "";
  }

  private String cell(String name) {
    Integer place = columns.places.get(name);
    return place == null ? "" : cell(place);
  }

  /** Accounts for the cells that no test will read. */
  private void passOverOthers() {
    for (int place = columns.names.size(); place < values.size(); place++) {
      if (!values.get(place).isEmpty()) {
        throw new BadInputException(
            "the row has more cells than the header; quote a number that holds a comma");
      }
    }
    for (int place : columns.others) {
      String name = columns.names.get(place);
      if (KNOWN.contains(name) && !cell(place).equals(cell(name))) {
        throw new BadInputException("the row has two readings: two columns are named " + name);
      }
      if (!KNOWN.contains(name) && !name.equals(NamedColumns.IGNORED) && !cell(place).isEmpty()) {
        auditor.log.leaveAlone(name.isEmpty() ? "column " + (place + 1) : name, cell(place));
      }
    }
    for (String word : WORDS) {
      auditor.log.skipField(word, cell(word));
    }
  }

  private boolean has(String name) {
    return !cell(name).isEmpty();
  }

  /** A row of several multipliers has a value for each, between semicolons, or one for them all. */
  private String part(String name, int index, int parts) {
    String cell = cell(name);
    if (cell.indexOf(';') < 0 && (parts == 1 || cell.isEmpty() || CLAIMS.contains(name))) {
      return cell;
    }
    String[] each = cell.split(";", Limits.BASE);
    if (each.length != parts) {
      throw new BadInputException("the row has not one " + name + " for each multiplier");
    }
    return each[index].strip();
  }

  private Checked check() {
    passOverOthers();
    if (has("base")) {
      base = auditor.base((int) Text.number("the base", cell("base"), Limits.BASE));
    }
    if (has("product") || has("multiplicand") || has("equation") || has("number")) {
      leaveAlone("count");
      leaveAlone("classes");
      leaveAlone("reason");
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

  @Override
  public void leaveAlone(String name) {
    if (has(name)) {
      auditor.log.leaveAlone(name, cell(name));
    }
  }

  private Optional<String> value(String name) {
    String text = cell(name);
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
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
            value("size").map(CsvRow::ungrouped).map(ClassClaims::size).orElse(BigInteger.ZERO),
            has("product") ? "" : cell("reason").toLowerCase(Locale.ROOT)));
  }

  private static String ungrouped(String count) {
    return count.indexOf('_') > 0 && GROUPED.matcher(count).matches()
        ? count.replace("_", "")
        : count;
  }

  /** The cells must all be true of one equation; any of them may be left out. */
  private Checked equation(String product, String multiplier, String multiplicand, String carries) {
    String number = cell("number");
    Claim written = has("equation") ? Claims.read(cell("equation"), base) : null;
    base =
        OptionalInt.of(
            written != null
                ? written.number().base()
                : Numerals.base(List.of(product, multiplicand, number), base));
    boolean whole =
        written == null && !product.isEmpty() && !multiplier.isEmpty() && !multiplicand.isEmpty();
    // Beside another numeral, a cell is part of an equation, and is no lone number.
    String first = !multiplicand.isEmpty() ? multiplicand : !product.isEmpty() ? product : number;
    boolean isAlone =
        written == null
            && first.length() == product.length() + multiplicand.length() + number.length();
    boolean asNumerals = !isAlone || auditor.inBase().orElse(true);
    Claim claim =
        whole
            ? Claims.of(product, ungrouped(multiplier), multiplicand, base)
            : written != null ? written : Claim.of(Claims.lone(first, base, asNumerals));
    if (claim.isTrivial()) {
      return auditor.claim(claim, claim);
    }
    List<Ratio> named =
        whole || multiplier.isEmpty() ? List.of() : List.of(Quantities.ratio(multiplier, base));
    Optional<Side> role =
        !claim.isLone() || (product.isEmpty() && multiplicand.isEmpty())
            ? Optional.empty()
            : Optional.of(multiplicand.isEmpty() ? Side.PRODUCT : Side.MULTIPLICAND);
    BiPredicate<String, Numeral> is =
        (text, numeral) ->
            text.isEmpty()
                || Claims.lone(text, base, asNumerals).padded(numeral.length()).equals(numeral);
    Predicate<Equation> fits =
        row ->
            (whole
                    || (is.test(product, row.product())
                        && is.test(multiplicand, row.multiplicand())))
                && (named.isEmpty() || named.contains(row.multiplier()))
                && (is.test(number, row.product()) || is.test(number, row.multiplicand()));
    details(auditor.confirm(claim, named, role, fits).get(0), carries);
    return Checked.TRUE;
  }

  /** Checks what the other cells say of the row's equation. */
  private void details(Equation row, String carries) {
    checkDetails(row, carries.isEmpty() ? Optional.empty() : Optional.of(carries(carries)));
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
    List<BigInteger> carries = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(' ', start) < 0 ? text.length() : text.indexOf(' ', start);
      boolean isDigit = end == start + 1 && Character.isDigit(text.charAt(start));
      String item = isDigit ? "" : text.substring(start, end);
      if (!isDigit && (item.equals(text) || !CARRY.matcher(item).matches())) {
        return Numerals.carries(text).stream().map(BigInteger::valueOf).toList();
      }
      carries.add(
          isDigit
              ? BigInteger.valueOf(Character.digit(text.charAt(start), 10))
              : new BigInteger(item));
    }
    return carries;
  }
}
