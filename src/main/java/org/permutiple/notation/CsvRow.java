package org.permutiple.notation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Limits;
import org.permutiple.theory.Claim;

/** Checks one row of named cells. */
final class CsvRow {
  private final Auditor auditor;
  private final Map<String, String> cells = new HashMap<>();
  private final OptionalInt base;

  CsvRow(Auditor auditor, List<String> names, List<String> values) {
    this.auditor = auditor;
    for (int i = 0; i < values.size(); i++) {
      String name = i < names.size() ? names.get(i) : null;
      if (name == null && !values.get(i).isEmpty()) {
        throw new BadInputException(
            "the row has more cells than the header; quote a number that holds a comma");
      }
      String earlier = name == null || name.isEmpty() ? null : cells.put(name, values.get(i));
      if (earlier != null && !earlier.equals(values.get(i))) {
        throw new BadInputException("the row has two readings: two columns are named " + name);
      }
    }
    base =
        has("base")
            ? OptionalInt.of((int) Text.number("the base", cell("base"), Limits.BASE))
            : auditor.base();
    if (auditor.base().isPresent() && !base.equals(auditor.base())) {
      throw new BadInputException("the row's base contradicts --base");
    }
  }

  private String cell(String name) {
    return cells.getOrDefault(name, "");
  }

  private boolean has(String name) {
    return !cell(name).isEmpty();
  }

  /** Returns as an entry of the {@link Auditor} does. */
  String check() {
    if (has("equation")) {
      auditor.confirm(Claims.read(cell("equation"), base));
    }
    if (has("product") || has("multiplicand") || has("number")) {
      // A row of several multipliers has one of each of these for each, between semicolons.
      List<String> multipliers = List.of(cell("multiplier").split(";", Limits.BASE));
      List<String> products = List.of(cell("product").split(";", Limits.BASE));
      List<String> carries = List.of(cell("carries").split(";", Limits.BASE));
      if (multipliers.size() != products.size()
          || (has("carries") && carries.size() != products.size())) {
        throw new BadInputException("the row has not one product for each multiplier");
      }
      for (int i = 0; i < products.size(); i++) {
        details(
            permutiple(products.get(i), multipliers.get(i)), has("carries") ? carries.get(i) : "");
      }
      return "";
    }
    if (has("reference") && has("beta") && (has("size") || has("reason"))) {
      Numeral reference = Numerals.read(cell("reference"), base);
      ConjugacyClass subject =
          new ConjugacyClass(
              reference, multiplier(cell("multiplier")), permutation("beta", reference.length()));
      BigInteger size = has("size") ? Auditor.count(cell("size")) : BigInteger.ZERO;
      return Auditor.size(
          subject,
          !cell("leading_zeros").equalsIgnoreCase("false"),
          cell("restricted").equalsIgnoreCase("true"),
          size,
          cell("reason").toLowerCase(Locale.ROOT));
    }
    if (has("status") || has("count") || has("classes")) {
      return "only a search can confirm this row";
    }
    if (!has("equation")) {
      throw new BadInputException("the row has no product, multiplicand, equation or number");
    }
    return "";
  }

  private static int multiplier(String text) {
    return (int) Text.number("the multiplier", text, Limits.BASE);
  }

  private Permutation permutation(String name, int length) {
    return Permutations.read(cell(name)).at(length);
  }

  /** The permutiple that the cells give; any of the three may be left out. */
  private Permutiple permutiple(String productText, String multiplierText) {
    OptionalInt known =
        OptionalInt.of(
            Numerals.base(List.of(productText, cell("multiplicand"), cell("number")), base));
    Optional<Numeral> product =
        Optional.of(productText).filter(t -> !t.isBlank()).map(t -> Numerals.read(t, known));
    Optional<Numeral> factor =
        has("multiplicand")
            ? Optional.of(Numerals.read(cell("multiplicand"), known))
            : Optional.empty();
    if (product.isPresent() && factor.isPresent() && !multiplierText.isBlank()) {
      return auditor
          .confirm(Claim.of(product.get(), multiplier(multiplierText), factor.get()))
          .get(0);
    }
    Claim lone =
        Claim.of(factor.or(() -> product).orElseGet(() -> Numerals.read(cell("number"), known)));
    List<Permutiple> readings =
        multiplierText.isBlank()
            ? auditor.confirm(lone)
            : auditor.confirm(lone, List.of(multiplier(multiplierText)));
    return readings.stream()
        .filter(
            p -> product.stream().allMatch(given -> given.padded(p.length()).equals(p.product())))
        .filter(
            p ->
                factor.stream()
                    .allMatch(given -> given.padded(p.length()).equals(p.multiplicand())))
        .findFirst()
        .orElseThrow(
            () -> new Auditor.Falsehood("no permutiple has this product and multiplicand"));
  }

  private void details(Permutiple member, String carries) {
    if (!carries.isBlank()) {
      Auditor.require(Numerals.carries(carries).equals(member.carries()), "the carries are wrong");
    }
    if (has("pi") && has("tau")) {
      Auditor.member(
          member,
          permutation("pi", member.length()),
          permutation("tau", member.length()),
          has("reference") ? Numerals.read(cell("reference"), base) : null,
          has("beta") ? permutation("beta", member.length()) : null);
    }
  }
}
