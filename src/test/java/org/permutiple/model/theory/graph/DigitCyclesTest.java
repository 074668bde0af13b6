package org.permutiple.model.theory.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;

/** The cycles of the digit graph, against a plain search. */
class DigitCyclesTest {
  private static void extend(List<Integer> path, int base, int n, Set<String> cycles) {
    int product = path.get(path.size() - 1);
    for (int q = 0; q <= path.get(0); q++) {
      if (Math.floorMod(product - n * q, base) < n) {
        if (q == path.get(0)) {
          cycles.add(path.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        } else if (!path.contains(q)) {
          extend(Stream.concat(path.stream(), Stream.of(q)).toList(), base, n, cycles);
        }
      }
    }
  }

  @Test
  void theyAreThoseOfTheDefinition() {
    for (int base = 3; base <= 10; base++) {
      for (int n = 2; n < Math.min(base, 6); n++) {
        Set<String> expected = new HashSet<>();
        for (int greatest = 0; greatest < base; greatest++) {
          extend(List.of(greatest), base, n, expected);
        }
        List<String> lines =
            Cli.run("graph --kind digit --cycles -b " + base + " -n " + n).exits(0).lines();
        assertEquals(expected, Set.copyOf(lines));
        assertEquals(expected.size(), lines.size());
      }
    }
  }

  /** A336670 and A336661. */
  @Test
  void thePublishedNumbers() {
    assertEquals(
        31, Cli.run("graph --kind digit --cycles -n 2 --format json").json().get("cycles").size());
    assertEquals(141, Cli.run("graph --kind digit --cycles -n 3 --format jsonl").lines().size());
  }

  @Test
  void aLimitIsSaidOnlyWhereItLeftSomeOut() {
    String command = "graph --kind digit --cycles -n 2 --format json --limit ";
    assertTrue(Cli.run(command + 30).json().get("limited").asBoolean());
    assertFalse(Cli.run(command + 31).json().has("limited"));
    assertEquals(
        3,
        Cli.run("graph --kind digit --cycles -b 1000 -n 3 --limit 3")
            .exits(0)
            .says("there may be more")
            .lines()
            .size());
  }

  @Test
  void aClassHasItsOwnCycles() {
    assertEquals(
        List.of("9", "8 2", "7 1"),
        Cli.run("graph --kind digit --cycles -n 4 --digits 87912").lines());
  }

  @Test
  void otherGraphsAreRefused() {
    Cli.run("graph --cycles -n 2").exits(2).says("--kind digit");
    Cli.run("graph -n 2 --limit 3").exits(2).says("--cycles");
    Cli.run("graph --kind digit --cycles -n 2 --format svg").exits(2).says("--format");
  }
}
