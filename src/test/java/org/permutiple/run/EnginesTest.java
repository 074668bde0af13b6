package org.permutiple.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.Query;
import org.permutiple.question.Answer;
import org.permutiple.question.ClassListing;
import org.permutiple.question.ClassTable;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.question.Summary;
import org.permutiple.report.SweepOutcome;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** Every engine against brute force, on every kind of question that it takes. */
class EnginesTest {
  private static final int SEEDS = 160;
  private static final Map<Sample, List<Long>> SAMPLES = new LinkedHashMap<>();

  @BeforeAll
  static void draw() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Sample sample = new Sample(seed, seed % 2 == 0, seed % 8 < 2 || seed % 8 == 2);
      SAMPLES.put(sample, sample.answer());
    }
  }

  private static long value(Solution row) {
    return row.multiplicand().value().longValueExact();
  }

  /** Puts each sample that the engine takes and is complete for, and wants enough to have rows. */
  private static void forEachSample(String engine, BiConsumer<Permutiples, Sample> check) {
    Permutiples library = new Permutiples(Settings.defaults().withEngine(engine).withThreads(2));
    int solvable = 0;
    for (Sample sample : SAMPLES.keySet()) {
      try {
        if (!engine.equals("paper")
            || sample.multipliers.stream().allMatch(n -> n == 2 || sample.base % n == 0)) {
          check.accept(library, sample);
          solvable += SAMPLES.get(sample).isEmpty() ? 0 : 1;
        }
      } catch (BadInputException e) {
        assertTrue(
            Set.of("merge", "join", "paper", "circuit").contains(engine)
                && e.getMessage().contains("cannot take"),
            sample + ": " + e);
      }
    }
    assertTrue(solvable >= 10, engine + " met only " + solvable + " samples with solutions");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "positions",
        "classes",
        "descent",
        "merge",
        "join",
        "circuit",
        "paper",
        "backtrack",
        "brute"
      })
  void countsAsBruteForceDoes(String engine) {
    forEachSample(
        engine,
        (library, sample) ->
            assertEquals(
                new Outcome.Counted(BigInteger.valueOf(SAMPLES.get(sample).size())),
                library.count(sample.question()).get(0).outcome(),
                sample::toString));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "positions", "classes", "descent", "paper", "backtrack", "brute"})
  void listsEachRowOnceAndInOrder(String engine) {
    forEachSample(
        engine,
        (library, sample) -> {
          try (Stream<Solution> stream = library.list(sample.question())) {
            List<Solution> rows = stream.toList();
            assertEquals(
                SAMPLES.get(sample),
                rows.stream().map(EnginesTest::value).toList(),
                sample::toString);
            rows.forEach(
                row ->
                    assertEquals(
                        sample.working(value(row)),
                        row.permutiples().stream().map(Permutiple::multiplier).toList()));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "positions", "classes", "descent", "paper", "backtrack", "brute"})
  void findsAnExampleAndTheLeastOrSaysNone(String engine) {
    forEachSample(
        engine,
        (library, sample) -> {
          List<Long> answer = SAMPLES.get(sample);
          Outcome any = library.find(sample.question()).get(0).outcome();
          assertTrue(
              any instanceof Outcome.Found found
                  ? answer.contains(value(found.solution()))
                  : any instanceof Outcome.None && answer.isEmpty(),
              sample::toString);
          Outcome least = library.smallest(sample.barred()).get(0).outcome();
          assertEquals(
              answer.stream()
                  .filter(k -> k >= Oracle.power(sample.base, sample.length - 1))
                  .findFirst(),
              least instanceof Outcome.None
                  ? Optional.empty()
                  : Optional.of(value(((Outcome.Found) least).solution())),
              sample::toString);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "positions", "classes", "paper", "backtrack"})
  void sortsTheRowsIntoClassesByTheirColumns(String engine) {
    forEachSample(
        engine,
        (library, sample) -> {
          Map<List<Object>, List<String>> expected = new HashMap<>();
          for (long k : SAMPLES.get(sample)) {
            for (int n : sample.working(k)) {
              List<Integer> columns =
                  Oracle.columns(
                      Oracle.digits(n * k, sample.base, sample.length),
                      Oracle.digits(k, sample.base, sample.length),
                      sample.base);
              expected
                  .computeIfAbsent(List.of(n, columns), key -> new ArrayList<>())
                  .add(n + "*" + k);
            }
          }
          ClassListing listing = library.classes(sample.question()).findFirst().orElseThrow();
          List<List<String>> tables = listing.classes().stream().map(EnginesTest::members).toList();
          assertEquals(Set.copyOf(expected.values()), Set.copyOf(tables), sample::toString);
          assertEquals(expected.size(), tables.size());
          listing
              .empty()
              .forEach(
                  table -> assertTrue(table.reason().isPresent() && table.size().signum() == 0));
          Summary summary =
              ((Outcome.Summarized) library.summary(sample.question()).get(0).outcome()).summary();
          assertEquals(
              tables.stream()
                  .collect(
                      Collectors.toMap(
                          table -> BigInteger.valueOf(table.size()),
                          table -> BigInteger.ONE,
                          BigInteger::add)),
              summary.bySize());
        });
  }

  private static List<String> members(ClassTable table) {
    ConjugacyClass named = table.conjugacyClass();
    List<String> members = new ArrayList<>();
    for (Permutiple member : table.members()) {
      Permutation pi = named.pi(member);
      assertEquals(member.product(), named.reference().permuted(pi));
      assertEquals(member.multiplicand(), member.product().permuted(named.tau(member)));
      assertEquals(named.beta(), pi.after(named.tau(member)).after(pi.inverse()));
      members.add(member.multiplier() + "*" + member.multiplicand().value());
    }
    assertEquals(BigInteger.valueOf(members.size()), table.size());
    return members;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --beta [3,2,0,6,4,1,5]", " --divisible-by 2"})
  void digitsThatRepeatAreNeverDistinct(String more) {
    for (String engine : List.of("classes", "positions", "backtrack")) {
      String question =
          " -b 5 -n 2 --digits 1042324 --distinct --format plain --engine " + engine + more;
      assertEquals(List.of("0"), Cli.run("count" + question).exits(0).lines());
      Cli.run("find" + question).exits(1).says("exhausted");
    }
  }

  @Test
  void theDoubleCheckUsesAnotherEngineAndAgrees() {
    Permutiples library = new Permutiples(Settings.defaults().withDoubleCheck(true));
    SAMPLES.keySet().stream()
        .filter(sample -> !sample.question().isJoint() && !sample.toString().contains("distinct"))
        .limit(SEEDS)
        .forEach(
            sample -> {
              for (Answer answer :
                  List.of(
                      library.count(sample.question()).get(0),
                      library.smallest(sample.barred()).get(0))) {
                assertFalse(answer.method().checkedBy().isEmpty());
                assertNotEquals(answer.method().engine(), answer.method().checkedBy());
              }
              try (Stream<Solution> rows = library.list(sample.question())) {
                assertEquals(SAMPLES.get(sample).size(), rows.count());
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"reverse", "last-to-front", "first-to-last"})
  void theAutomatonAgreesWithBruteForce(String name) {
    Permutiples library = new Permutiples(Settings.defaults().withEngine("automaton"));
    PermutationRule rule =
        name.equals("reverse")
            ? PermutationRule.reverse()
            : PermutationRule.rotation(name.equals("last-to-front") ? -1 : 1);
    int found = 0;
    for (int base = 3; base <= 12; base++) {
      for (int n = 2; n < base; n++) {
        Question.Builder question = Question.builder().base(base).multiplier(n).sigma(rule);
        Outcome anyLength = library.smallest(question.build()).get(0).outcome();
        List<Long> proper = new ArrayList<>();
        long end = 1;
        for (int length = 1; end * base < 60_000; length++) {
          end *= base;
          List<Long> all = moved(base, n, rule.at(length));
          long first = end / base;
          proper.addAll(all.stream().filter(k -> k >= first).toList());
          assertEquals(
              all,
              library
                  .list(question.length(length).leadingZeros(true).build())
                  .map(EnginesTest::value)
                  .toList());
          assertEquals(
              new Outcome.Counted(BigInteger.valueOf(all.stream().filter(k -> k >= first).count())),
              library.count(question.leadingZeros(false).build()).get(0).outcome());
        }
        BigInteger beyond = BigInteger.valueOf(end);
        assertEquals(
            proper.stream().findFirst(),
            anyLength instanceof Outcome.Found least
                    && least.solution().multiplicand().value().compareTo(beyond) < 0
                ? Optional.of(value(least.solution()))
                : Optional.empty());
        found += proper.size();
      }
    }
    assertTrue(found > 10);
  }

  private static List<Long> moved(int base, int n, Permutation sigma) {
    int length = sigma.size();
    return LongStream.rangeClosed(0, (Oracle.power(base, length) - 1) / n)
        .filter(
            k ->
                IntStream.range(0, length)
                    .allMatch(
                        j ->
                            Oracle.digits(k, base, length)[j]
                                == Oracle.digits(n * k, base, length)[sigma.apply(j)]))
        .boxed()
        .toList();
  }

  /** The paper's method with every multiplier, also where it cannot start or may miss some. */
  @Test
  void noAnswerOfThePapersMethodClaimsMoreThanIsTrue() {
    Permutiples paper = new Permutiples(Settings.defaults().withEngine("paper"));
    Set<Boolean> seen = new HashSet<>();
    for (Sample sample : SAMPLES.keySet()) {
      if (sample.length <= 6 && !SAMPLES.get(sample).isEmpty() && SAMPLES.get(sample).get(0) > 0) {
        long k = SAMPLES.get(sample).get(0);
        int[] digits = Oracle.digits(k * sample.working(k).get(0), sample.base, sample.length);
        Question question =
            Question.builder()
                .base(sample.base)
                .digits(
                    IntStream.range(0, digits.length)
                        .map(j -> digits[digits.length - 1 - j])
                        .toArray())
                .build();
        long all =
            Oracle.arrangements(digits, sample.base).stream()
                .mapToLong(
                    one ->
                        IntStream.range(2, sample.base)
                            .filter(n -> Oracle.isPermutiple(one, n, sample.base, sample.length))
                            .count())
                .sum();
        SweepOutcome total = new SweepOutcome(Query.of(Question.builder().build()));
        paper.count(question, total::add);
        long counted = SweepOutcome.count(total.outcome()).orElseThrow().longValue();
        assertTrue(
            total.outcome() instanceof Outcome.Counted ? counted == all : counted <= all,
            question::toString);
        seen.add(counted == all);
      }
    }
    assertEquals(Set.of(true, false), seen);
  }
}
