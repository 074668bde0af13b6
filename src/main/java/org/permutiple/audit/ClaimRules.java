package org.permutiple.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.verify.Verifier;
import org.permutiple.model.verify.WholeMultipliers;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * Decides claims by multiplying, under the options of a command.
 *
 * @param multipliers the multipliers allowed
 * @param anyMultiplier whether a whole multiplier may reach the base
 * @param zeros how to treat a numeral that starts with 0
 * @param side what a lone number is, if that is said
 * @param asked for a base, the question whose further conditions a claim must meet, if there are
 *     any
 */
public record ClaimRules(
    Multipliers multipliers,
    boolean anyMultiplier,
    Zeros zeros,
    Optional<Side> side,
    IntFunction<Optional<Query>> asked) {
  /** Every multiplier below the base, numerals as they are written, and no condition. */
  public static final ClaimRules PLAIN =
      new ClaimRules(
          Multipliers.All.BELOW_BASE,
          false,
          Zeros.AS_WRITTEN,
          Optional.empty(),
          base -> Optional.empty());

  /** How to treat a numeral that starts with 0. */
  public enum Zeros {
    /** Numerals are taken as they are written. */
    AS_WRITTEN,
    /** Zeros that are not written may be supplied. */
    SUPPLIED,
    /** A leading zero makes the claim false. */
    BARRED
  }

  /**
   * These options, where a list itself says which numeral it gives, or that wider multipliers or
   * supplied zeros are meant.
   */
  public ClaimRules told(Optional<Side> role, boolean wide, Zeros rule) {
    return new ClaimRules(
        multipliers,
        anyMultiplier || wide,
        zeros == Zeros.AS_WRITTEN ? rule : zeros,
        role.or(() -> side),
        asked);
  }

  /** The verdict on a claim. */
  public Verdict verdict(Claim claim) {
    return verdict(claim, List.of());
  }

  /** The verdict on a claim, where the list may name a lone number's multipliers. */
  public Verdict verdict(Claim claim, List<Ratio> named) {
    int base = claim.number().base();
    Ratio n = claim.multiplier().orElse(null);
    if (claim.isTrivial() || (n != null && !isInRange(n, base))) {
      throw new BadInputException(
          "the multiplier must satisfy 1 < n < b, but it is "
              + (n == null ? 1 : n)
              + " in base "
              + base
              + (claim.isTrivial() ? "" : "; add --any-multiplier"));
    }
    Verdict verdict =
        n == null
            ? lone(claim.number(), named)
            : equation(claim.number(), n, claim.multiplicand().orElseThrow());
    boolean isNarrowed = multipliers.isNamed() || side.isPresent() || zeros == Zeros.BARRED;
    if (isNarrowed
        && claim.isLone()
        && verdict instanceof Verdict.Wrong
        && PLAIN.verdict(claim) instanceof Verdict.Holds) {
      return new Verdict.NotAsked(verdict.why());
    }
    Query query = asked.apply(base).orElse(null);
    return query != null && verdict instanceof Verdict.Holds holds
        ? under(query, claim, holds.equations())
        : verdict;
  }

  /** Whether a multiplier is a fraction, is below the base, or need not be. */
  public boolean isInRange(Ratio n, int base) {
    return anyMultiplier || !n.isWhole() || n.isDigitOf(base);
  }

  /** Those equations of a true claim that meet a question; if none does, what the first fails. */
  private Verdict under(Query query, Claim claim, List<Equation> equations) {
    Map<Numeral, Optional<String>> ofSubjects = new HashMap<>();
    List<Equation> kept = new ArrayList<>();
    Optional<String> firstFault = Optional.empty();
    for (Equation written : equations) {
      Equation row = zeros == Zeros.SUPPLIED ? padded(written, query) : written;
      if (query.isJoint()
          && claim.isLone()
          && !subject(row, query).value().equals(claim.number().value())) {
        continue;
      }
      Optional<String> fault = fault(row, query, ofSubjects);
      if (fault.isEmpty()) {
        kept.add(row);
      }
      firstFault = firstFault.or(() -> fault);
    }
    return kept.isEmpty()
        ? new Verdict.NotAsked(
            firstFault.orElse("it is not the " + query.side() + " of a permutiple"))
        : new Verdict.Holds(kept);
  }

  /** A number that is printed as a value has lost the zeros that give it the question's length. */
  private static Equation padded(Equation row, Query query) {
    int length = query.pandigital() ? row.base() : query.digits().size();
    for (int asked : query.lengths()) {
      length = asked >= row.length() && (length == 0 || asked < length) ? asked : length;
    }
    return length <= row.length()
        ? row
        : new Equation(
            row.product().padded(length), row.multiplier(), row.multiplicand().padded(length));
  }

  private static Numeral subject(Equation row, Query query) {
    return query.side().subject(row.product(), row.multiplicand());
  }

  /**
   * What a true equation fails of the question. Equations that work together have one subject,
   * which is judged once.
   */
  private Optional<String> fault(
      Equation row, Query query, Map<Numeral, Optional<String>> ofSubjects) {
    boolean zeroMayLead =
        zeros == Zeros.SUPPLIED
            || (zeros == Zeros.AS_WRITTEN
                && (row.multiplicand().hasLeadingZero() || row.product().hasLeadingZero()));
    Row plain = Row.of(row, query.side(), zeroMayLead);
    Numeral digits = query.reference(row.base()).orElse(null);
    if (!query.lengths().isEmpty() && !query.lengths().contains(row.length())) {
      return Optional.of("its length is " + row.length() + ", which --length does not allow");
    }
    if (digits != null && !Arrays.equals(digits.histogram(), row.product().histogram())) {
      return Optional.of("its digits are not those asked for");
    }
    for (Condition condition : query.conditions()) {
      if (!condition.holds(plain)) {
        return Optional.of(
            Text.quoted(row.toString())
                + " is true, but fails --"
                + condition.name()
                + condition
                    .remark(plain.frame(), row.multiplier())
                    .map(remark -> ": " + remark.replaceFirst("\\.$", ""))
                    .orElse("")
                + (condition instanceof Sigma ? "; it has σ = " + row.sigma() : ""));
      }
    }
    if (query.isJoint()) {
      return ofSubjects.computeIfAbsent(
          subject(row, query), unused -> subjectFault(row, plain, query));
    }
    return query.beta() != null || (query.side() == Side.PRODUCT && row.product().hasLeadingZero())
        ? subjectFault(row, plain, query)
        : Optional.empty();
  }

  /**
   * What the verifier finds wrong with an equation's subject: its class, or how many multipliers
   * work.
   */
  private static Optional<String> subjectFault(Equation row, Row plain, Query query) {
    Numeral digits = query.reference(row.base()).orElse(null);
    Multipliers tried =
        query.isJoint()
            ? query.with(plain.frame().leadingZeros(), query.conditions()).tried(row.base())
            : Multipliers.of(List.of(row.multiplier()));
    if (!tried.isNamed()) {
      requireReach(query.conditions(), row.base(), row.length());
    }
    Problem whole =
        new Problem(
            plain.frame(),
            tried,
            List.of(),
            query.quorum(),
            digits,
            query.beta() == null ? null : query.beta().at(row.length()),
            query.conditions(),
            false);
    Verifier verifier = Verifier.ofRows(whole);
    return verifier.accepts(plain.subject())
        ? Optional.empty()
        : Optional.of(
            query.side() == Side.PRODUCT && row.product().hasLeadingZero()
                ? "the product starts with 0"
                : query.isJoint()
                    ? verifier.multipliers()
                        + " of the multipliers work, which fails "
                        + query.quorum().option()
                    : "it is not in the class of --beta");
  }

  private static void requireReach(Conditions conditions, int base, int length) {
    if (!WholeMultipliers.reaches(conditions, base, length)) {
      throw new BadInputException(
          "every multiplier is tried only for numerals below "
              + Limits.SCANNED
              + "; name the multipliers with -n");
    }
  }

  private Verdict equation(Numeral number, Ratio n, Numeral factor) {
    int length = zeros == Zeros.SUPPLIED ? Math.max(number.length(), factor.length()) : 0;
    Equation row;
    try {
      row = new Equation(padded(number, length), n, padded(factor, length));
    } catch (BadInputException e) {
      return EquationCheck.fault(number.padded(length), n, factor.padded(length));
    }
    if (zeros == Zeros.BARRED && (factor.hasLeadingZero() || number.hasLeadingZero())) {
      return new Verdict.NotAsked(
          "the "
              + (factor.hasLeadingZero() ? "multiplicand" : "product")
              + " starts with 0, and leading zeros are barred");
    }
    return multipliers.allows(n)
        ? new Verdict.Holds(List.of(row))
        : new Verdict.NotAsked("its multiplier is " + n + ", which is not among those asked for");
  }

  private static Numeral padded(Numeral numeral, int length) {
    return numeral.length() < length ? numeral.padded(length) : numeral;
  }

  private Verdict lone(Numeral number, List<Ratio> named) {
    Multipliers allowed =
        named.isEmpty()
            ? multipliers
            : Multipliers.of(named.stream().filter(multipliers::allows).toList());
    if (allowed.isNamed() && allowed.named().isEmpty()) {
      return new Verdict.Wrong("its multiplier is not among those asked for");
    }
    boolean zeroMayLead =
        zeros == Zeros.SUPPLIED || (zeros == Zeros.AS_WRITTEN && number.hasLeadingZero());
    List<Equation> found = new ArrayList<>();
    for (Side role : side.map(List::of).orElse(List.of(Side.PRODUCT, Side.MULTIPLICAND))) {
      for (Ratio n : candidates(number, role, allowed, zeroMayLead)) {
        reading(number, role, n, zeroMayLead)
            .filter(row -> !found.contains(row))
            .ifPresent(found::add);
      }
    }
    if (!found.isEmpty()) {
      return new Verdict.Holds(found);
    }
    String which =
        allowed.isNamed()
            ? "asked for "
            : anyMultiplier ? "" : "with 1 < n < " + number.base() + " ";
    String how =
        side.map(role -> role.subject("dividing", "multiplying"))
            .orElse("multiplying or by dividing");
    return new Verdict.Wrong("no multiplier " + which + "gives a rearrangement of it, by " + how);
  }

  /** The multipliers that are worth trying for a lone number on one side. */
  private Collection<Ratio> candidates(
      Numeral number, Side role, Multipliers allowed, boolean zeroMayLead) {
    int base = number.base();
    if (allowed.isNamed()) {
      return allowed.named();
    }
    // Without a leading zero, the product's first digit is at least n times the multiplicand's.
    int lead = number.digit(number.length() - 1);
    int most = zeroMayLead || lead == 0 ? base - 1 : role.subject(lead, (base - 1) / lead);
    List<Ratio> tried = new ArrayList<>();
    for (int n = 2; n <= most; n++) {
      tried.add(Ratio.of(n));
    }
    if (!anyMultiplier || !zeroMayLead) {
      return tried;
    }
    Conditions conditions = asked.apply(base).map(Query::conditions).orElse(Conditions.NONE);
    requireReach(conditions, base, number.length());
    tried.add(Ratio.of(base));
    if (Sigma.of(conditions).given().map(rule -> rule.appliesAt(number.length())).orElse(true)) {
      Frame frame = new Frame(base, number.length(), role, true);
      Problem every =
          new Problem(
              frame, Multipliers.All.WHOLE, List.of(), Quorum.EACH, null, null, conditions, false);
      tried.addAll(WholeMultipliers.of(every, number.positions()));
    }
    return new TreeSet<>(tried);
  }

  /** The equation that has a lone number on one side, if a multiplier gives one. */
  private Optional<Equation> reading(Numeral number, Side role, Ratio n, boolean zeroMayLead) {
    BigInteger[] division =
        number
            .value()
            .multiply(role.partner(n.numerator(), n.denominator()))
            .divideAndRemainder(role.subject(n.numerator(), n.denominator()));
    if (division[1].signum() != 0 || !isInRange(n, number.base())) {
      return Optional.empty();
    }
    Numeral partner = padded(Numeral.valueOf(division[0], number.base()), number.length());
    Numeral own = zeros == Zeros.SUPPLIED ? padded(number, partner.length()) : number;
    boolean holds =
        (zeroMayLead || !(own.hasLeadingZero() || partner.hasLeadingZero()))
            && Arrays.equals(own.histogram(), partner.histogram());
    return holds
        ? Optional.of(new Equation(role.subject(own, partner), n, role.partner(own, partner)))
        : Optional.empty();
  }
}
