package org.permutiple.audit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    if (claim.isTrivial()
        || claim
            .multiplier()
            .filter(n -> n.isWhole() && !n.isDigitOf(base) && !anyMultiplier)
            .isPresent()) {
      throw new BadInputException(
          "the multiplier must satisfy 1 < n < b, but it is "
              + claim.multiplier().map(Ratio::toString).orElse("1")
              + " in base "
              + base
              + (claim.isTrivial() ? "" : "; add --any-multiplier"));
    }
    Verdict verdict =
        claim.multiplicand().isPresent()
            ? equation(claim.number(), claim.multiplier().orElseThrow(), claim.multiplicand().get())
            : lone(claim.number(), named);
    boolean isNarrowed = multipliers.isNamed() || side.isPresent() || zeros == Zeros.BARRED;
    if (claim.multiplicand().isEmpty()
        && isNarrowed
        && verdict instanceof Verdict.NoMultiplier
        && PLAIN.verdict(claim) instanceof Verdict.Holds) {
      return new Verdict.NotAsked(verdict.why());
    }
    Query query = asked.apply(base).orElse(null);
    if (query == null || !(verdict instanceof Verdict.Holds holds)) {
      return verdict;
    }
    List<Equation> readings =
        holds.equations().stream()
            .filter(
                row ->
                    !query.isJoint()
                        || claim.multiplicand().isPresent()
                        || subject(row, query).value().equals(claim.number().value()))
            .toList();
    Map<Numeral, Optional<String>> ofSubjects = new HashMap<>();
    List<Equation> kept =
        readings.stream().filter(row -> fault(row, query, ofSubjects).isEmpty()).toList();
    return kept.isEmpty()
        ? new Verdict.NotAsked(
            readings.isEmpty()
                ? "it is not the " + query.side() + " of a permutiple"
                : fault(readings.get(0), query, ofSubjects).orElseThrow())
        : new Verdict.Holds(kept);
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
                    .orElse(""));
      }
    }
    return query.isJoint()
        ? ofSubjects.computeIfAbsent(subject(row, query), unused -> subjectFault(row, plain, query))
        : subjectFault(row, plain, query);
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
    int length = Math.max(number.length(), factor.length());
    Optional<Verdict> wrong = EquationCheck.fault(number, n, factor, zeros == Zeros.SUPPLIED);
    if (wrong.isPresent()) {
      return wrong.get();
    }
    if (zeros == Zeros.BARRED && (factor.hasLeadingZero() || number.hasLeadingZero())) {
      return new Verdict.NotAsked(
          "the "
              + (factor.hasLeadingZero() ? "multiplicand" : "product")
              + " starts with 0, and leading zeros are barred");
    }
    return multipliers.allows(n)
        ? new Verdict.Holds(List.of(new Equation(number.padded(length), n, factor.padded(length))))
        : new Verdict.NotAsked("its multiplier is " + n + ", which is not among those asked for");
  }

  private Verdict lone(Numeral number, List<Ratio> named) {
    Multipliers allowed =
        named.isEmpty()
            ? multipliers
            : Multipliers.of(named.stream().filter(multipliers::allows).toList());
    if (allowed.isNamed() && allowed.named().isEmpty()) {
      return new Verdict.NoMultiplier(allowed, number.base(), side);
    }
    List<Equation> found =
        Stream.of(Side.PRODUCT, Side.MULTIPLICAND)
            .filter(role -> side.orElse(role) == role)
            .flatMap(role -> readings(number, role, allowed))
            .distinct()
            .toList();
    return found.isEmpty()
        ? new Verdict.NoMultiplier(
            anyMultiplier && !allowed.isNamed() ? Multipliers.All.WHOLE : allowed,
            number.base(),
            side)
        : new Verdict.Holds(found);
  }

  /** The multipliers that are worth trying for a lone number on one side. */
  private Stream<Ratio> candidates(
      Numeral number, Side role, Multipliers allowed, boolean zeroMayLead) {
    int base = number.base();
    Stream<Ratio> tried =
        !allowed.isNamed()
            ? IntStream.range(2, base).mapToObj(Ratio::of)
            : allowed.named().stream()
                .filter(n -> anyMultiplier || !n.isWhole() || n.isDigitOf(base));
    if (!allowed.isNamed() && anyMultiplier && zeroMayLead) {
      Conditions conditions = asked.apply(base).map(Query::conditions).orElse(Conditions.NONE);
      requireReach(conditions, base, number.length());
      Problem every =
          new Problem(
              new Frame(base, number.length(), role, true),
              Multipliers.All.WHOLE,
              List.of(),
              Quorum.EACH,
              null,
              null,
              conditions,
              false);
      boolean fits =
          Sigma.of(conditions).given().map(rule -> rule.appliesAt(number.length())).orElse(true);
      tried =
          Stream.of(
                  tried,
                  Stream.of(Ratio.of(base)),
                  fits
                      ? WholeMultipliers.of(every, number.positions()).stream()
                      : Stream.<Ratio>empty())
              .flatMap(some -> some)
              .distinct()
              .sorted();
    }
    return tried;
  }

  /** The equations that have a lone number on one side. */
  private Stream<Equation> readings(Numeral number, Side role, Multipliers allowed) {
    int base = number.base();
    boolean zeroMayLead =
        zeros == Zeros.SUPPLIED || (zeros == Zeros.AS_WRITTEN && number.hasLeadingZero());
    BigInteger value = number.value();
    long sum = Arrays.stream(number.positions()).asLongStream().sum();
    return candidates(number, role, allowed, zeroMayLead)
        .filter(
            n ->
                n.numerator()
                        .subtract(n.denominator())
                        .multiply(BigInteger.valueOf(sum))
                        .mod(BigInteger.valueOf(base - 1L))
                        .signum()
                    == 0)
        .flatMap(
            n -> {
              BigInteger[] division =
                  value
                      .multiply(role.partner(n.numerator(), n.denominator()))
                      .divideAndRemainder(role.subject(n.numerator(), n.denominator()));
              if (division[1].signum() != 0) {
                return Stream.empty();
              }
              Numeral partner = Numeral.valueOf(division[0], base).padded(number.length());
              Numeral own = zeros == Zeros.SUPPLIED ? number.padded(partner.length()) : number;
              boolean holds =
                  Arrays.equals(own.histogram(), partner.histogram())
                      && (zeroMayLead || !(own.hasLeadingZero() || partner.hasLeadingZero()));
              return holds
                  ? Stream.of(
                      new Equation(role.subject(own, partner), n, role.partner(own, partner)))
                  : Stream.empty();
            });
  }
}
