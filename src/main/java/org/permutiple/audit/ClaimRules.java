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
import org.permutiple.model.columns.Direction;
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

  /**
   * The equations that make a claim true: its own, or those of a lone number, as product first.
   *
   * @throws Falsehood if there is none
   */
  public List<Equation> equations(Claim claim) {
    Optional<Query> query = asked.apply(claim.number().base());
    // Multipliers work together for a subject, so a lone number must then be that.
    List<Equation> found =
        claim.isLone()
            ? lone(claim, side.or(() -> query.filter(Query::isJoint).map(Query::side)))
            : List.of(equation(claim));
    return query.isEmpty() ? found : under(query.get(), found);
  }

  /** Whether a claim is true. */
  public boolean holds(Claim claim) {
    try {
      return !equations(claim).isEmpty();
    } catch (Falsehood e) {
      return false;
    }
  }

  /** Whether a multiplier is a fraction, is below the base, or need not be. */
  public boolean isInRange(Ratio n, int base) {
    return anyMultiplier || !n.isWhole() || n.isDigitOf(base);
  }

  /** Those equations of a true claim that meet a question; if none does, what the first fails. */
  private List<Equation> under(Query query, List<Equation> equations) {
    Map<Numeral, Optional<String>> ofSubjects = new HashMap<>();
    List<Equation> kept = new ArrayList<>();
    Optional<String> firstFault = Optional.empty();
    for (Equation written : equations) {
      Equation row = zeros == Zeros.SUPPLIED ? padded(written, query) : written;

      Optional<String> fault = fault(row, query, ofSubjects);
      if (fault.isEmpty()) {
        kept.add(row);
      }
      firstFault = firstFault.or(() -> fault);
    }
    if (kept.isEmpty()) {
      throw new Falsehood(firstFault.orElseThrow(), true);
    }
    return kept;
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

  /**
   * What a true equation fails of the question. Equations that work together have one subject,
   * which is judged once.
   */
  private Optional<String> fault(
      Equation row, Query query, Map<Numeral, Optional<String>> ofSubjects) {
    Row plain =
        Row.of(row, query.side(), zeroMayLead(row.product()) || zeroMayLead(row.multiplicand()));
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
    if (query.side() == Side.PRODUCT && row.product().hasLeadingZero()) {
      return Optional.of("the product starts with 0");
    }
    if (query.isJoint()) {
      return ofSubjects.computeIfAbsent(
          query.side().subject(row.product(), row.multiplicand()),
          unused -> subjectFault(row, plain, query));
    }
    return query.beta() == null ? Optional.empty() : subjectFault(row, plain, query);
  }

  private boolean zeroMayLead(Numeral written) {
    return zeros == Zeros.SUPPLIED || (zeros == Zeros.AS_WRITTEN && written.hasLeadingZero());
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
            false,
            Direction.ASCENDING);
    Verifier verifier = Verifier.ofRows(whole);
    if (verifier.accepts(plain.subject())) {
      return Optional.empty();
    }
    return Optional.of(
        query.isJoint()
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

  private Equation equation(Claim claim) {
    int base = claim.number().base();
    String range = "the multiplier must satisfy 1 < n < b, but it is %s in base %s";
    Ratio n = claim.multiplier().orElseThrow(() -> new BadInputException(range.formatted(1, base)));
    if (!isInRange(n, base)) {
      throw new BadInputException(range.formatted(n, base) + "; add --any-multiplier");
    }
    Numeral product = claim.number();
    Numeral multiplicand = claim.multiplicand().orElseThrow();
    if (zeros == Zeros.SUPPLIED && product.length() != multiplicand.length()) {
      product = product.padded(multiplicand.length());
      multiplicand = multiplicand.padded(product.length());
    }
    Equation row;
    try {
      row = new Equation(product, n, multiplicand);
    } catch (BadInputException e) {
      throw EquationCheck.fault(product, n, multiplicand);
    }
    if (zeros == Zeros.BARRED && (multiplicand.hasLeadingZero() || product.hasLeadingZero())) {
      Side side = multiplicand.hasLeadingZero() ? Side.MULTIPLICAND : Side.PRODUCT;
      throw new Falsehood("the " + side + " starts with 0, and leading zeros are barred", true);
    }
    if (!multipliers.allows(n)) {
      throw new Falsehood("its multiplier is " + n + ", which is not among those asked for", true);
    }
    return row;
  }

  private List<Equation> lone(Claim claim, Optional<Side> only) {
    Numeral number = claim.number();
    List<Ratio> named = claim.named();
    Multipliers allowed =
        named.isEmpty()
            ? multipliers
            : Multipliers.of(named.stream().filter(multipliers::allows).toList());
    List<Equation> found = readings(number, allowed, only);
    if (!found.isEmpty()) {
      return found;
    }
    String which =
        allowed.isNamed()
            ? "asked for "
            : anyMultiplier ? "" : "with 1 < n < " + number.base() + " ";
    String how =
        only.map(role -> role.subject("dividing", "multiplying"))
            .orElse("multiplying or by dividing");
    throw new Falsehood(
        "no multiplier " + which + "gives a rearrangement of it, by " + how,
        !PLAIN.readings(number, PLAIN.multipliers, PLAIN.side).isEmpty());
  }

  private List<Equation> readings(Numeral number, Multipliers allowed, Optional<Side> only) {
    List<Equation> found = new ArrayList<>();
    for (Side role : only.map(List::of).orElse(List.of(Side.PRODUCT, Side.MULTIPLICAND))) {
      for (Ratio n : allowed.isNamed() ? allowed.named() : candidates(number, role)) {
        reading(number, role, n).filter(row -> !found.contains(row)).ifPresent(found::add);
      }
    }
    return found;
  }

  /** The multipliers that are worth trying for a lone number on one side. */
  private Collection<Ratio> candidates(Numeral number, Side role) {
    int base = number.base();
    boolean zeroMayLead = zeroMayLead(number);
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
              frame,
              Multipliers.All.WHOLE,
              List.of(),
              Quorum.EACH,
              null,
              null,
              conditions,
              false,
              Direction.ASCENDING);
      tried.addAll(WholeMultipliers.of(every, number.positions()));
    }
    return new TreeSet<>(tried);
  }

  /** The equation that has a lone number on one side, if a multiplier gives one. */
  private Optional<Equation> reading(Numeral number, Side role, Ratio n) {
    BigInteger[] division =
        number
            .value()
            .multiply(role.partner(n.numerator(), n.denominator()))
            .divideAndRemainder(role.subject(n.numerator(), n.denominator()));
    if (division[1].signum() != 0 || !isInRange(n, number.base())) {
      return Optional.empty();
    }
    Numeral partner = Numeral.valueOf(division[0], number.base());
    partner = partner.length() < number.length() ? partner.padded(number.length()) : partner;
    Numeral own = zeros == Zeros.SUPPLIED ? number.padded(partner.length()) : number;
    boolean holds =
        (zeroMayLead(number) || !(own.hasLeadingZero() || partner.hasLeadingZero()))
            && Arrays.equals(own.histogram(), partner.histogram());
    return holds
        ? Optional.of(new Equation(role.subject(own, partner), n, role.partner(own, partner)))
        : Optional.empty();
  }
}
