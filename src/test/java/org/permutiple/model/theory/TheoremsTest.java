package org.permutiple.model.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.permutiple.Permutiples;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.theory.derive.Construction;
import org.permutiple.model.theory.derive.Constructions;
import org.permutiple.model.theory.derive.Derived;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.run.Planner;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The paper's sixteen numbered results, each over seeded permutiples that the solver generates. */
class TheoremsTest {
  /** Each family is all the permutiples of one random set of digits. */
  private static final List<List<Permutiple>> FAMILIES = new ArrayList<>();

  @BeforeAll
  static void generate() {
    for (int seed = 0; FAMILIES.size() < 80; seed++) {
      Sample sample = new Sample(seed, true, true);
      List<Permutiple> family =
          new Permutiples().list(sample.question()).map(Solution::permutiple).toList();
      if (family.size() > 1
          && family.size() <= 30
          && sample.length <= 6
          && sample.question().leadingZeros()) {
        FAMILIES.add(family);
      }
    }
  }

  private static Stream<Permutiple> all() {
    return FAMILIES.stream().flatMap(List::stream);
  }

  private static boolean everywhere(Permutiple p, IntPredicate holds) {
    return IntStream.range(0, p.length()).allMatch(holds);
  }

  /**
   * The carry of schoolbook multiplication, worked out from the value alone; indexes wrap as ψ
   * does.
   */
  private static int carry(Permutiple p, int j) {
    long power = Oracle.power(p.base(), j % p.length());
    return (int) (p.multiplier() * (p.multiplicand().value().longValueExact() % power) / power);
  }

  private static int step(Permutiple p, int j) {
    return p.base() * carry(p, j + 1) - carry(p, j);
  }

  /** The permutiple with both numerals of p arranged by π, if that is one. */
  private static Optional<Permutiple> moved(Permutiple p, Permutation pi) {
    return Permutiple.of(p.multiplier(), p.multiplicand().permuted(pi))
        .filter(q -> q.product().equals(p.product().permuted(pi)));
  }

  private static void forEachArrangement(BiConsumer<Permutiple, Permutation> check) {
    FAMILIES.forEach(
        family ->
            Oracle.permutations(family.get(0).length())
                .forEach(pi -> check.accept(family.get(0), Permutation.of(pi))));
  }

  /** Each ordered pair of a family, with the second's class for the first's digits. */
  private static void forEachPair(BiConsumer<Permutiple, Permutiple> check) {
    FAMILIES.forEach(family -> family.forEach(p -> family.forEach(q -> check.accept(p, q))));
  }

  private static ConjugacyClass classOf(Permutiple reference, Permutiple member) {
    return ConjugacyClass.of(reference.product(), member);
  }

  /** The paper's π₁⁻¹π₂, for two members of one class. */
  private static Permutation between(Permutiple p, Permutiple q) {
    return classOf(p, p).pi(p).inverse().after(classOf(p, p).pi(q));
  }

  private static List<Derived> derived(Permutiple known) {
    List<Derived> rows = new ArrayList<>();
    Constructions.derive(known, true, () -> {}, rows::add);
    return rows;
  }

  private static Set<Permutiple> made(Permutiple known, Construction... by) {
    return derived(known).stream()
        .filter(row -> List.of(by).contains(row.construction()))
        .map(Derived::permutiple)
        .collect(Collectors.toSet());
  }

  @Test
  void theorem1CarryEquation() {
    all()
        .forEach(
            p ->
                assertTrue(
                    everywhere(
                        p,
                        j ->
                            p.carry(j) == carry(p, j)
                                && step(p, j)
                                    == p.multiplier() * p.product().digit(p.sigma().apply(j))
                                        - p.product().digit(j))));
  }

  @Test
  void theorem2CarriesAreBelowTheMultiplier() {
    all()
        .forEach(
            p ->
                assertTrue(
                    everywhere(
                        p,
                        j ->
                            carry(p, j) < p.multiplier()
                                && p.column(j).isPossible(p.base(), p.multiplier()))));
  }

  @Test
  void theorem3TheEquationsMakeAPermutiple() {
    forEachArrangement(
        (p, sigma) -> {
          Numeral d = p.product();
          int c = 0;
          boolean solvable = true;
          for (int j = 0; j < d.length(); j++) {
            int scaled = p.multiplier() * d.digit(sigma.apply(j)) - d.digit(j) + c;
            c = scaled / p.base();
            solvable &= scaled % p.base() == 0 && c >= 0 && c < p.multiplier();
          }
          assertEquals(
              solvable && c == 0,
              Permutiple.of(p.multiplier(), d.permuted(sigma)).equals(Optional.of(p)));
        });
  }

  @Test
  void theorem4DigitsAndCarriesDetermineEachOther() {
    all()
        .forEach(
            p ->
                assertTrue(
                    everywhere(
                        p,
                        j ->
                            new Anatomy(p, p.sigma()).digitFromCarries(j).value()
                                    == p.product().digit(j)
                                && new Anatomy(p, p.sigma()).carryFromDigits(j).value()
                                    == carry(p, j))));
  }

  @Test
  void theorem5TheGcdDividesTheUnitsDigit() {
    all()
        .forEach(
            p ->
                assertEquals(
                    0,
                    p.product().digit(0)
                        % BigInteger.valueOf(p.base())
                            .gcd(BigInteger.valueOf(p.multiplier()))
                            .intValue()));
  }

  @Test
  void theorem6RearrangingDigitsAndCarries() {
    Random random = new Random(6);
    forEachArrangement(
        (p, pi) -> {
          for (Permutation mu : List.of(pi, Permutation.of(Oracle.shuffle(p.length(), random)))) {
            IntUnaryOperator c = j -> carry(p, mu.apply(j % p.length()));
            if (c.applyAsInt(0) == 0) {
              assertEquals(
                  everywhere(
                      p,
                      j ->
                          step(p, pi.apply(j)) == p.base() * c.applyAsInt(j + 1) - c.applyAsInt(j)),
                  moved(p, pi)
                      .filter(q -> everywhere(q, j -> carry(q, j) == c.applyAsInt(j)))
                      .isPresent());
            }
          }
        });
  }

  @Test
  void corollary7RotationAtAZeroCarry() {
    all()
        .forEach(
            p ->
                assertEquals(
                    IntStream.range(0, p.length())
                        .filter(j -> carry(p, j) == 0)
                        .mapToObj(j -> moved(p, Permutation.rotation(p.length(), j)).orElseThrow())
                        .collect(Collectors.toSet()),
                    made(p, Construction.GIVEN, Construction.ROTATION)));
  }

  @Test
  void corollary8RearrangementsThatKeepTheCarries() {
    forEachArrangement(
        (p, pi) -> {
          Optional<Permutiple> same = moved(p, pi).filter(q -> q.carries().equals(p.carries()));
          assertEquals(everywhere(p, j -> step(p, pi.apply(j)) == step(p, j)), same.isPresent());
          same.ifPresent(
              q ->
                  assertTrue(
                      made(p, Construction.GIVEN, Construction.ROTATION, Construction.SAME_CARRIES)
                          .contains(q)));
        });
  }

  @Test
  void theorem9ConjugatesPermuteTheirCarries() {
    forEachPair(
        (p, q) ->
            assertTrue(
                !classOf(p, q).equals(classOf(p, p))
                    || everywhere(q, j -> carry(q, j) == carry(p, between(p, q).apply(j)))));
  }

  private static boolean commutes(Permutiple p, Permutation pi) {
    return everywhere(
        p, j -> carry(p, pi.apply(j) + 1) == carry(p, pi.apply((j + 1) % p.length())));
  }

  @Test
  void theorem10ConjugatesCommuteWithPsiOnCarries() {
    forEachPair(
        (p, q) -> assertTrue(!classOf(p, q).equals(classOf(p, p)) || commutes(p, between(p, q))));
  }

  @Test
  void theorem11CommutingWithPsiGivesAConjugate() {
    forEachArrangement(
        (p, pi) ->
            assertEquals(
                carry(p, pi.apply(0)) == 0 && commutes(p, pi),
                moved(p, pi).filter(q -> classOf(p, q).equals(classOf(p, p))).isPresent()));
  }

  @Test
  void corollary12TheWholeClass() {
    for (List<Permutiple> family : FAMILIES) {
      Permutiple p = family.get(0);
      Set<Permutiple> conjugates =
          Oracle.permutations(p.length()).stream()
              .map(Permutation::of)
              .filter(pi -> carry(p, pi.apply(0)) == 0)
              .filter(
                  pi ->
                      everywhere(
                          p,
                          j ->
                              carry(p, j + 1)
                                  == carry(p, pi.apply((pi.inverse().apply(j) + 1) % p.length()))))
              .map(pi -> moved(p, pi).orElseThrow())
              .collect(Collectors.toSet());
      assertEquals(
          family.stream()
              .filter(q -> classOf(p, q).equals(classOf(p, p)))
              .collect(Collectors.toSet()),
          conjugates);
      derived(p).stream()
          .filter(row -> conjugates.contains(row.permutiple()))
          .forEach(row -> assertEquals(Optional.of(row.permutiple()), moved(p, row.pi())));
      assertEquals(
          conjugates,
          made(
              p,
              Construction.GIVEN,
              Construction.ROTATION,
              Construction.SAME_CARRIES,
              Construction.ROTATED_CARRIES,
              Construction.SAME_CLASS));
    }
  }

  private static boolean keepsCarries(Permutiple p, Permutiple q) {
    Function<Permutiple, List<Integer>> pairs =
        r ->
            IntStream.range(0, r.length())
                .mapToObj(j -> r.product().digit(j) * r.base() + carry(r, j))
                .sorted()
                .toList();
    return pairs.apply(p).equals(pairs.apply(q));
  }

  @Test
  void theorem13PermutedCarriesGiveCongruentBasePermutations() {
    forEachPair(
        (p, q) -> {
          ConjugacyClass other = classOf(p, q);
          if (everywhere(q, j -> carry(q, j) == carry(p, other.pi(q).apply(j)))) {
            assertTrue(
                everywhere(
                    p,
                    j ->
                        p.multiplier()
                                * (p.multiplicand().digit(j)
                                    - p.product().digit(other.beta().apply(j)))
                                % p.base()
                            == 0));
          }
        });
  }

  @Test
  void corollary14TheCandidatesAreThoseWhoseCarriesMoveWithTheirDigits() {
    for (List<Permutiple> family : FAMILIES) {
      Permutiple p = family.get(0);
      List<Permutiple> rows =
          derived(p).stream()
              .filter(row -> row.construction() != Construction.REFLECTION)
              .map(Derived::permutiple)
              .sorted(Comparator.comparing(Permutiple::multiplicand))
              .toList();
      assertEquals(family.stream().filter(q -> keepsCarries(p, q)).toList(), rows);
      assertEquals(
          Optional.of(BigInteger.valueOf(family.size() - rows.size())),
          new Planner(Settings.defaults(), Scheduler.LOCAL)
              .derive(p, true, row -> true)
              .map(Planner.Beyond::count));
    }
  }

  @Test
  void theorem15AlphaMapsOneClassOntoAnother() {
    List<Permutiple> known =
        Stream.concat(
                Stream.of(
                    Permutiple.ofProduct(Numeral.of(6, List.of(4, 3, 5, 1, 2)), 2).orElseThrow()),
                all())
            .toList();
    int maps = 0;
    for (Permutiple p : known) {
      List<Derived> rows =
          derived(p).stream().filter(row -> row.construction() != Construction.REFLECTION).toList();
      for (Derived target : rows.stream().filter(row -> row.alpha().isPresent()).toList()) {
        Permutation alpha = target.alpha().orElseThrow();
        Permutation tau = alpha.inverse().after(target.beta()).after(alpha);
        Numeral e = p.product().permuted(alpha);
        assertTrue(
            everywhere(p, j -> p.multiplier() * e.digit(tau.apply(j)) - e.digit(j) == step(p, j)));
        assertEquals(
            rows.stream()
                .filter(row -> row.beta().equals(target.beta()))
                .map(row -> row.permutiple().product())
                .collect(Collectors.toSet()),
            Oracle.permutations(p.length()).stream()
                .map(Permutation::of)
                .filter(pi -> moved(p, pi).isPresent())
                .map(e::permuted)
                .collect(Collectors.toSet()));
        maps++;
      }
    }
    assertTrue(maps > 4);
  }

  @Test
  void theorem16WhereTheMultiplierDividesTheBaseCarriesMoveWithTheirDigits() {
    assertTrue(all().anyMatch(p -> p.base() % p.multiplier() == 0));
    forEachPair((p, q) -> assertTrue(p.base() % p.multiplier() != 0 || keepsCarries(p, q)));
  }
}
