package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.ChocoModel;
import org.permutiple.Permutiples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.question.Answer;
import org.permutiple.question.Approximation;
import org.permutiple.question.Case;
import org.permutiple.question.ClassListing;
import org.permutiple.question.ClassTable;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.question.Summary;
import org.permutiple.question.Watcher;

/** A program that uses the API which docs/library.md names. */
class PublicApiTest {
  private static final Numeral PRODUCT = Numeral.of(10, List.of(8, 7, 9, 1, 2));
  private static final Numeral MULTIPLICAND = Numeral.fromPositions(10, new int[] {8, 7, 9, 1, 2});
  private final Permutiples library = new Permutiples();

  private static Question.Builder palintiple() {
    return Question.builder().base(10).multiplier(4).digits(8, 7, 9, 1, 2);
  }

  private long count(Question.Builder question) {
    return ((Outcome.Counted) library.count(question.build()).get(0).outcome()).count().longValue();
  }

  private Solution least(Question.Builder question) {
    return ((Outcome.Found) library.smallest(question.build()).get(0).outcome()).solution();
  }

  @Test
  void numeralsAndPermutations() {
    assertEquals(36, Numeral.LARGEST_LETTER_BASE);
    assertEquals(PRODUCT, Numeral.valueOf(PRODUCT.value(), PRODUCT.base()).padded(7).stripped());
    assertEquals(
        List.of(5, 2, 1), List.of(PRODUCT.length(), PRODUCT.digit(0), PRODUCT.histogram()[9]));
    assertEquals(List.of(2, 1, 9, 7, 8), MULTIPLICAND.digits());
    assertArrayEquals(new int[] {2, 1, 9, 7, 8}, PRODUCT.positions());
    assertTrue(PRODUCT.compareTo(MULTIPLICAND) > 0 && !PRODUCT.hasLeadingZero());
    assertEquals("43512₆ 87912", Numeral.of(6, List.of(4, 3, 5, 1, 2)).display() + " " + PRODUCT);
    Permutation rho = Permutation.reversal(5);
    assertEquals(MULTIPLICAND, PRODUCT.permuted(rho));
    assertEquals(Permutation.identity(rho.size()), rho.after(rho.inverse()));
    assertEquals(rho, Permutation.of(rho.images()));
    assertEquals(1, Permutation.rotation(5, 1L).apply(0));
    assertEquals(List.of(List.of(0, 4), List.of(1, 3), List.of(2)), rho.cycles());
    assertEquals("[2, 2, 1] 2 (0,4)(1,3)", rho.cycleType() + " " + rho.order() + " " + rho);
    assertTrue(rho.compareTo(Permutation.identity(5)) > 0);
  }

  @Test
  void permutiplesColumnsAndClasses() {
    Permutiple known = new Permutiple(PRODUCT, 4, MULTIPLICAND);
    assertEquals(Optional.of(known), Permutiple.of(known.multiplier(), known.multiplicand()));
    assertEquals(Optional.of(known), Permutiple.ofProduct(known.product(), 4));
    assertEquals(List.of(10, 5, 3), List.of(known.base(), known.length(), known.carry(1)));
    assertEquals("[0, 3, 3, 3, 0] 87912 = 4 * 21978", known.carries() + " " + known);
    Column units = known.column(0);
    assertEquals(0, new Column(units.product(), units.multiplicand()).compareTo(new Column(2, 8)));
    assertEquals(
        List.of(0, 3, true),
        List.of(units.carryIn(10, 4), units.carryOut(10, 4), units.isPossible(10, 4)));
    ConjugacyClass own = new ConjugacyClass(PRODUCT, 4, known.sigma());
    assertEquals(own, ConjugacyClass.of(own.reference(), own.multiplier(), own.columns()));
    assertEquals(own, ConjugacyClass.of(PRODUCT, known));
    assertEquals(
        List.of(10, Permutation.identity(5), own.beta()),
        List.of(own.base(), own.pi(known), own.tau(known)));
    assertThrows(BadInputException.class, () -> new Permutiple(PRODUCT, 3, MULTIPLICAND));
  }

  @Test
  void questionsAndRules() {
    Question sweep = Question.builder().base(4, 5).multiplier(2, 4).length(3).build();
    List<List<Integer>> asked =
        List.of(sweep.bases(), sweep.multipliers(), sweep.lengths(), sweep.multipliers(4));
    assertEquals("[[4, 5], [2, 4], [3], [2]]", asked.toString());
    assertTrue(sweep.isSweep() && !sweep.isJoint() && !sweep.leadingZeros());
    assertFalse(sweep.hasGivenDigits() || sweep.isPandigital());
    Case first = sweep.cases().iterator().next();
    List<Integer> multipliers = first.multipliers();
    assertEquals(
        List.of(4, List.of(2), OptionalInt.of(3)),
        List.of(first.base(), multipliers, first.length()));
    PermutationRule swaps =
        PermutationRule.product(
            List.of(PermutationRule.cycle(List.of(0, 4)), PermutationRule.cycle(List.of(1, 3))));
    assertEquals(PermutationRule.reverse().at(5), swaps.at(swaps.leastLength()));
    assertEquals(
        OptionalInt.of(3), PermutationRule.of(PermutationRule.rotation(1L).at(3)).fixedLength());
    assertEquals(4, count(palintiple().beta(swaps)));
    assertEquals(1, count(palintiple().sigma(swaps).carries(0, 3, 3, 3, 0).distinct()));
    assertEquals(
        2,
        count(palintiple().pattern(2, Question.ANY, Question.ANY, 7, 8).from(1).to(9, 9, 9, 9, 9))
            + count(palintiple().divisibleBy(21_978L)));
    assertEquals(184_320, count(Question.builder().multiplier(2).pandigital().leadingZeros(false)));
    assertEquals(1, count(Question.builder().multiplier(2, 3, 4).length(6).together()));
    assertEquals(
        count(Question.builder().length(4).atLeast(1)),
        count(Question.builder().length(4).exactly(1)));
  }

  @Test
  void verbsAndAnswers() {
    Question question = palintiple().build();
    List<Answer> answers = new ArrayList<>(library.find(question));
    library.find(question, answers::add);
    library.smallest(question, answers::add);
    library.count(question, answers::add);
    library.summary(question, answers::add);
    assertEquals(5, answers.size());
    Answer least = library.smallest(question).get(0);
    Solution row = ((Outcome.Found) least.outcome()).solution();
    List<Permutiple> all = row.permutiples();
    assertEquals(List.of(row.permutiple()), all);
    assertEquals("17982: 71928 = 4 * 17982", row.multiplicand() + ": " + row);
    Method method = least.method();
    assertEquals(
        List.of(method.name(), "", true),
        List.of(method.engine(), method.checkedBy(), method.complete()));
    assertEquals(10, least.subject().base());
    Summary summary = ((Outcome.Summarized) library.summary(question).get(0).outcome()).summary();
    assertEquals(
        "2 5 {1=1, 4=1}", summary.classes() + " " + summary.members() + " " + summary.bySize());
    assertEquals(summary.byOrder().size(), summary.byCycleType().size());
    try (Stream<Solution> rows = library.list(question)) {
      assertEquals(5, rows.count());
    }
    ClassListing listing = library.classes(question).findFirst().orElseThrow();
    ClassTable table = listing.classes().get(0);
    assertEquals(
        table.conjugacyClass(), ConjugacyClass.of(PRODUCT, table.members().iterator().next()));
    assertTrue(
        table.size().signum() > 0 && table.reason().isEmpty() && listing.method().complete());
    listing
        .empty()
        .forEach(empty -> assertTrue(empty.reason().isPresent(), listing.subject()::toString));
    Outcome none =
        library.find(Question.builder().multiplier(2).length(3).build()).get(0).outcome();
    assertEquals("exhausted", ((Outcome.None) none).reason().kind());
    Outcome some =
        new Permutiples(Settings.defaults().withEngine("paper")).count(question).get(0).outcome();
    assertEquals(BigInteger.valueOf(4), ((Outcome.AtLeast) some).count());
    assertTrue(
        Permutiples.engines()
            .containsAll(
                List.of(
                    "positions classes descent merge join automaton paper backtrack brute"
                        .split(" "))));
  }

  @Test
  void settingsAndStops(@TempDir Path folder) {
    Watcher cancelling =
        new Watcher() {
          @Override
          public void progress(int done, int parts) {}

          @Override
          public void waiting() {}

          @Override
          public void warning(String message) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Settings all =
        Settings.defaults()
            .withEngine(Settings.AUTO)
            .withThreads(1)
            .withMaxLength(9)
            .withDoubleCheck(true)
            .withTimeout(Duration.ofHours(1))
            .withWatcher(cancelling);
    assertEquals(
        List.of(
            "auto", 1, 9, true, Optional.of(Duration.ofHours(1)), cancelling, Optional.of(folder)),
        List.of(
            all.engine(),
            all.threads(),
            all.maxLength(),
            all.doubleCheck(),
            all.timeout(),
            all.watcher(),
            all.withCheckpoint(folder).checkpoint()));
    Permutiples stopped = new Permutiples(all);
    assertFalse(
        ((Outcome.Stopped) stopped.count(palintiple().build()).get(0).outcome()).cause().isEmpty());
    assertFalse(
        assertThrows(StoppedException.class, () -> stopped.list(palintiple().build()).toList())
            .cause()
            .isEmpty());
  }

  @Test
  void ratiosAndEquations() {
    Ratio ratio = new Ratio(BigInteger.valueOf(6), BigInteger.valueOf(4));
    assertEquals(Ratio.of(3L, 2L), ratio);
    assertEquals("3 2 3/2", ratio.numerator() + " " + ratio.denominator() + " " + ratio);
    assertTrue(!ratio.isWhole() && Ratio.of(4L).isDigitOf(10) && ratio.compareTo(Ratio.of(2L)) < 0);
    Solution row =
        least(Question.builder().multipliers(List.of(ratio)).sigma(PermutationRule.rotation(-1)));
    Equation equation = row.equation();
    assertEquals(
        List.of(new Equation(row.product(), equation.multiplier(), equation.multiplicand())),
        row.equations());
    assertEquals("428571 = 3/2 * 285714", equation.toString());
    assertEquals(
        List.of(10, 6, 6, 6),
        List.of(
            equation.base(),
            equation.length(),
            equation.carries().size(),
            equation.sigma().size()));
    assertEquals(Optional.empty(), equation.permutiple());
    assertThrows(IllegalStateException.class, row::permutiple);
    Permutiple whole = least(Question.builder().multiplier(3)).permutiple();
    assertEquals(whole.product(), Equation.of(whole).product());
  }

  @Test
  void conditions() {
    Question.Builder wide =
        Question.builder().multiplier(10).anyMultiplier().leadingZeros(true).byProduct();
    assertEquals("10 = 10 * 01", least(wide).toString());
    Case only = wide.build().cases().iterator().next();
    assertEquals(List.of(Ratio.of(10)), only.ratios());
    assertEquals(only.ratios(), wide.build().ratios());
    Question.Builder narrow =
        Question.builder()
            .multiplier(5)
            .cyclic()
            .without(0, 9)
            .pattern(1, Question.RUN, 7)
            .where("sum(q) = 27")
            .from(BigInteger.TEN)
            .to(BigInteger.TEN.pow(7));
    assertEquals("714285 = 5 * 142857", least(narrow).toString());
    assertEquals(OptionalLong.of(-1), PermutationRule.rotation(-1).rotationPower());
  }

  @Test
  void theChocoModel() {
    ChocoModel stated = Permutiples.model(Question.builder().multiplier(4).length(4).build());
    assertEquals(
        List.of(4, 4, 5, 4),
        List.of(
            stated.product().length,
            stated.multiplicand().length,
            stated.carries().length,
            stated.sigma().length));
    stated.model().arithm(stated.multiplicand()[3], "=", 2).post();
    assertTrue(stated.model().getSolver().solve());
    assertEquals("8712 = 4 * 2178", stated.decode().toString());
  }

  @Test
  void largestAndPrimitives() {
    Question six = Question.builder().multiplier(2).length(6).primitive().build();
    List<Answer> handed = new ArrayList<>();
    library.largest(six, handed::add);
    Outcome outcome = library.largest(six).get(0).outcome();
    assertEquals(outcome, handed.get(0).outcome());
    assertEquals("857142 = 2 * 428571", ((Outcome.Found) outcome).solution().toString());
    assertTrue(Settings.defaults().withMaxLength(9).hasMaxLength());
  }

  @Test
  void estimates() {
    Approximation rough =
        Permutiples.estimate(Question.builder().multiplier(3).length(100).build()).get(0);
    assertEquals("4.4e90", rough.about());
    assertEquals(10, rough.subject().base());
    assertEquals(90.6, rough.log10(), 0.1);
    assertTrue(rough.constant() > 0 && rough.rank() == 9 && rough.index().signum() > 0);
  }

  @Test
  void reasonsAndProofs(@TempDir Path folder) {
    Path file = folder.resolve("none.proof");
    Question question = Question.builder().multiplier(9).without(0).build();
    Outcome none =
        new Permutiples(Settings.defaults().withProof(file)).find(question).get(0).outcome();
    Reason.NoBalance reason = (Reason.NoBalance) ((Outcome.None) none).reason();
    assertTrue(reason.anyLength() && Files.exists(file));
    assertEquals(List.of(Ratio.of(9)), reason.arguments().get(0).multipliers());
  }
}
