package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Permutations;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;

/** Checks a row or a class that is given by named cells, in whatever format. */
final class Entry {
  /** The cells that hold something to multiply. */
  static final List<String> CLAIMS = List.of("equation", "product", "multiplicand", "number");

  private final Auditor auditor;
  private final UnaryOperator<String> cells;

  /** The stated base, until the numerals show one. */
  private OptionalInt base;

  private @Nullable Equation confirmed;

  /** An entry with the text of each name; that of a missing cell is empty. */
  Entry(Auditor auditor, UnaryOperator<String> cells) {
    this.auditor = auditor;
    this.cells = cells;
    base = has("base") ? auditor.base(cell("base")) : auditor.base;
  }

  private String cell(String name) {
    return cells.apply(name);
  }

  boolean has(String name) {
    return !cell(name).isEmpty();
  }

  private int integer(String name, int limit) {
    return (int) Text.number("the " + name, cell(name), limit);
  }

  @Nullable Permutation permutation(String name, int length) {
    return has(name) ? Permutations.read(cell(name)).at(length) : null;
  }

  /** Whether a cell is this word. A numeral in its place is not passed in silence. */
  private boolean says(String name, String word) {
    auditor.log.skipField(name, cell(name));
    return cell(name).equalsIgnoreCase(word);
  }

  boolean allowsLeadingZeros() {
    return !says("leading_zeros", "false");
  }

  /** Reports those of some cells that are there, as they cannot be tested. */
  void leaveAlone(String... names) {
    Stream.of(names).filter(this::has).forEach(name -> auditor.log.leaveAlone(name, cell(name)));
  }

  /** A row of several multipliers has a value for each, between semicolons, or one for them all. */
  private String part(String name, int index, int parts) {
    String[] values = cell(name).split(";", Limits.BASE);
    if (values.length != parts && (values.length > 1 || (has(name) && !CLAIMS.contains(name)))) {
      throw new BadInputException("the row has not one " + name + " for each multiplier");
    }
    return values[values.length == 1 ? 0 : index].strip();
  }

  /** Tests the cells of a row, which must all be true of one equation for each multiplier. */
  void checkRow() {
    int parts = cell("multiplier").split(";", Limits.BASE).length;
    for (int i = 0; i < parts; i++) {
      equation(
          part("product", i, parts),
          part("multiplier", i, parts),
          part("multiplicand", i, parts),
          part("carries", i, parts));
    }
  }

  /** The equation that {@link #checkRow} has found. */
  Equation row() {
    return Optional.ofNullable(confirmed).orElseThrow(() -> new Falsehood("its multiplier is 1"));
  }

  /** Any of the cells may be left out. */
  private void equation(String product, String multiplier, String multiplicand, String carries) {
    String number = cell("number");
    List<String> numerals =
        Stream.of(multiplicand, product, number).filter(text -> !text.isEmpty()).toList();
    Claim written = has("equation") ? Claims.read(cell("equation"), base) : null;
    base =
        OptionalInt.of(written != null ? written.number().base() : Numerals.base(numerals, base));
    // Beside another numeral, a cell is part of an equation, and is no lone number.
    boolean asNumerals = written != null || numerals.size() > 1 || auditor.inBase.orElse(true);
    boolean isWhole =
        written == null && !(product.isEmpty() || multiplier.isEmpty() || multiplicand.isEmpty());

    Claim stated = isWhole ? Claims.of(product, multiplier, multiplicand, base) : written;
    if (stated != null && stated.isTrivial()) {
      auditor.claim(stated, stated);
      return;
    }
    List<Ratio> named =
        multiplier.isEmpty() ? List.of() : List.of(Quantities.ratio(multiplier, base));
    Claim claim = stated;
    if (claim == null || claim.isLone()) {
      claim =
          Claim.of(
              claim == null
                  ? Claims.lone(numerals.isEmpty() ? "" : numerals.get(0), base, asNumerals)
                  : claim.number(),
              named);
    }
    Side side = multiplicand.isEmpty() ? Side.PRODUCT : Side.MULTIPLICAND;
    Optional<Side> role =
        claim.isLone() && has(side.toString()) ? Optional.of(side) : Optional.empty();
    BiPredicate<String, Numeral> is =
        (text, numeral) ->
            text.isEmpty()
                || Claims.lone(text, base, asNumerals).padded(numeral.length()).equals(numeral);
    Predicate<Equation> fits =
        row ->
            (isWhole
                    || (is.test(product, row.product())
                        && is.test(multiplicand, row.multiplicand())))
                && (named.isEmpty() || named.contains(row.multiplier()))
                && (is.test(number, row.product()) || is.test(number, row.multiplicand()));
    ClaimRules rules = auditor.rules.told(role, false, auditor.rules.zeros());
    List<Equation> rows = Auditor.equations(rules, claim, claim).stream().filter(fits).toList();
    Falsehood.unless(!rows.isEmpty(), "no one permutiple has all the cells of this row");
    auditor.show(rules, claim, rows);
    confirmed = rows.get(0);
    Falsehood.unless(carries.isEmpty() || areCarries(carries, confirmed), "the carries are wrong");
    checkDetails(confirmed);
  }

  /** Our own carries stand between spaces or in a list, and may be of any size. */
  private static boolean areCarries(String text, Equation row) {
    String own = English.joined(row.carries(), " ");
    return Text.unbracketed(text).replace(',', ' ').equals(own)
        || English.joined(Numerals.carries(text), " ").equals(own);
  }

  /** Tests what a row states beside its equation, and leaves alone what needs a missing cell. */
  private void checkDetails(Equation row) {
    Permutation beta = permutation("beta", row.length());
    Permutation pi = permutation("pi", row.length());
    Permutation tau = permutation("tau", row.length());
    Permutation sigma = permutation("sigma", row.length());
    Numeral product = row.product();
    requireLength(row.length());
    Falsehood.unless(
        allowsLeadingZeros() || !(row.multiplicand().hasLeadingZero() || product.hasLeadingZero()),
        "it has a leading zero, which it says is barred");
    Falsehood.unless(
        sigma == null || product.permuted(sigma).equals(row.multiplicand()),
        "σ does not arrange the product into the multiplicand");
    Falsehood.unless(
        tau == null || product.permuted(tau).equals(row.multiplicand()),
        "τ does not arrange the product into the multiplicand");
    Falsehood.unless(
        pi == null || tau == null || beta == null || pi.after(tau).after(pi.inverse()).equals(beta),
        "πτπ⁻¹ is not β");
    if (has("reference")) {
      Numeral reference = reference();
      Falsehood.unless(
          Arrays.equals(reference.histogram(), product.histogram()),
          "its digits are not those of the reference");
      Falsehood.unless(
          pi == null || reference.permuted(pi).equals(product),
          "π does not arrange the reference into the product");
      Falsehood.unless(
          beta == null
              || row.permutiple()
                  .filter(
                      own ->
                          ConjugacyClass.of(reference, own)
                              .equals(new ConjugacyClass(reference, own.multiplier(), beta)))
                  .isPresent(),
          "it is not in the class of β");
    } else if (pi == null || tau == null || beta == null) {
      leaveAlone("pi", "beta");
    }
    if (has("size")
        && row.permutiple()
            .filter(member -> checkSize(ConjugacyClass.of(product, member), ""))
            .isEmpty()) {
      leaveAlone("size");
    }
  }

  private void requireLength(int length) {
    if (has("length") && integer("length", Limits.DIGITS) != length) {
      throw new Falsehood("the length is " + length);
    }
  }

  /** The reference digits, which must have any length that is stated. */
  Numeral reference() {
    Numeral reference = Numerals.read(cell("reference"), base);
    requireLength(reference.length());
    return reference;
  }

  /** The class that the cells reference, multiplier and beta name. */
  ConjugacyClass conjugacyClass() {
    Numeral reference = reference();
    return new ConjugacyClass(
        reference,
        integer("multiplier", Limits.BASE),
        Permutations.read(cell("beta")).at(reference.length()));
  }

  /** Tests the size of that class, and the kind of reason that it is empty, if one is given. */
  void checkClass(String reason) {
    boolean isTested = checkSize(conjugacyClass(), reason);
    checkAsked();
    if (!isTested) {
      auditor.cannotTest("side conditions restrict the class");
    }
  }

  /** Puts that class to the command's options, whose conditions apply only to equations. */
  void checkAsked() {
    ConjugacyClass subject = conjugacyClass();
    Falsehood.unless(
        auditor.rules.multipliers().allows(Ratio.of(subject.multiplier())),
        "its multiplier is not among those asked for");
    if (auditor.rules.asked().apply(subject.base()).isPresent()) {
      auditor.cannotTest("the class is right, but conditions apply only to equations");
    }
  }

  private boolean checkSize(ConjugacyClass subject, String reason) {
    return auditor.classes.check(
        subject, allowsLeadingZeros(), says("restricted", "true"), size(), reason);
  }

  /** The size, which may be far beyond a machine word, and grouped for a spreadsheet. */
  BigInteger size() {
    String text = has("size") ? cell("size") : "0";
    Numerals.refuseMangled(text);
    Limits.require("the length of a count", text.length(), 5L * Limits.DIGITS);
    if (!text.matches("[0-9]++(?:_[0-9]{3})*+")) {
      throw new BadInputException(Text.quoted(text) + " is not a count");
    }
    return new BigInteger(text.replace("_", ""));
  }
}
