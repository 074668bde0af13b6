package org.permutiple.model.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.Cli;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.reason.ReasonChecker;
import org.permutiple.testing.Oracle;

/** Where n divides b: the reason that digits have no circuit, against brute force. */
class SingleCircuitTest {
  @Test
  void digitsHaveAReasonExactlyWhenTheyHaveNoPermutiple() {
    Random random = new Random(14);
    Set<String> kinds = new HashSet<>();
    for (int round = 0; round < 3_000; round++) {
      int n = 2 + random.nextInt(3);
      int base = n * (2 + random.nextInt(2));
      int[] digits = random.ints(1 + random.nextInt(6), 0, base).toArray();
      long count =
          Oracle.arrangements(digits, base).stream()
              .filter(k -> Oracle.isPermutiple(k, n, base, digits.length))
              .count();
      Numeral numeral = Numeral.fromPositions(base, digits);
      SingleCircuit graph = new SingleCircuit(base, n, () -> {});
      assertEquals(count, graph.count(numeral.histogram(), true).longValueExact());
      Optional<Reason.NoCircuit> reason = graph.obstacle(numeral.histogram());
      assertEquals(count == 0, reason.isPresent());
      reason.ifPresent(
          found -> {
            kinds.add(found.entered() == found.left() ? "apart" : "unbalanced");
            assertTrue(ReasonChecker.confirms(numeral, found));
            assertFalse(
                ReasonChecker.confirms(
                    numeral,
                    new Reason.NoCircuit(
                        n, found.carries(), found.middles(), found.entered() + 1, found.left())));
          });
      assertFalse(
          count > 0
              && ReasonChecker.confirms(
                  numeral, new Reason.NoCircuit(n, List.of(1), List.of(random.nextInt(2)), 0, 0)));
    }
    assertEquals(Set.of("apart", "unbalanced"), kinds);
  }

  @Test
  void theReasonIsCheckedAndAnOldExpectationStillHolds(@TempDir Path folder) throws IOException {
    String answer =
        Cli.run("find -n 5 --digits 11223378 --format json").exits(1).says("no-circuit").out();
    Cli.fed(answer.getBytes(StandardCharsets.UTF_8), "check").exits(0).says("1 true");
    Cli.fed(
            answer
                .replace("[1,1,2,2,3,3,7,8]", "[1,4,2,8,5,7,9,0]")
                .getBytes(StandardCharsets.UTF_8),
            "check")
        .exits(1);
    Cli.run(
            "run",
            Files.writeString(
                folder.resolve("q.toml"),
                "format = 1\n"
                    + "ask = 'find'\n"
                    + "multiplier = 5\n"
                    + "digits = '11223378'\n"
                    + "expect = 'exhausted'"))
        .exits(0);
  }
}
