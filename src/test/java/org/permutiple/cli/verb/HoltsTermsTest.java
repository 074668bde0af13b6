package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;

/** Digit cycles, the paper's notation, and output for a paper. */
class HoltsTermsTest {
  @Test
  void aClassLiesWithinItsOwnCycles() {
    for (JsonNode one :
        Cli.run("classes -n 3 --length 6 --format json").exits(0).json().get("classes")) {
      String cycles =
          one.get("cycles")
              .toString()
              .replaceAll("^\\[|]$", "")
              .replace("],[", ")(")
              .replace('[', '(')
              .replace(']', ')');
      List<JsonNode> within =
          Cli.run("list -n 3 --length 6 --format json --within", cycles)
              .exits(0)
              .json()
              .findValues("product");
      assertTrue(within.containsAll(one.findValues("product")), cycles);
      assertEquals(6, one.get("cycles").valueStream().mapToInt(JsonNode::size).sum());
    }
    assertEquals(
        "4\n", Cli.run("count -n 4 --digits 87912 --format plain --within", "(9)(8 2)(7 1)").out());
    Cli.run("classes -n 4 --digits 87912 --sizes").says("(9)(8 2)(7 1)");
    Cli.run("count -n 4 --length 4 --within", "(82)").exits(2).says("outside base 10");
    Cli.run("count -n 4 --length 4 --within", "8 2").exits(2).says("brackets");
  }

  @Test
  void thePapersNotation() {
    Cli.run("classes -b 12 -n 3 --digits 5,1,8,6,10,3 --beta psi^5 --notation paper")
        .says("(5,1,8,6,10,3)₁₂ = 3 × (1,8,6,10,3,5)₁₂", "β = ψ⁵", " ε ");
    Cli.run("check 87912 --notation paper").says("(8,7,9,1,2)₁₀", "σ = ρ");
    Cli.run("list -n 4 --length 4 --notation paper --format csv").exits(2).says("--notation");
  }

  @Test
  void aBareTableHasNoOtherText() {
    List<String> lines =
        Cli.run("list -n 4 --length 4 --format tabular").exits(0).lines().stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("%"))
            .toList();
    assertEquals(
        List.of("\\begin{tabular}{ll}", "\\end{tabular}"),
        List.of(lines.get(0), lines.get(lines.size() - 1)));
  }

  @Test
  void aGraphCanLeaveDigitsOut() {
    assertEquals(
        18,
        Cli.run("graph -n 3 --without 1,2 --format json")
            .exits(0)
            .json()
            .findValues("labels")
            .stream()
            .mapToInt(JsonNode::size)
            .sum());
    assertEquals(
        0,
        Cli.run("graph -n 4 --sigma reverse --without 7 --format json")
            .exits(0)
            .json()
            .get("arcs")
            .size());
    Cli.run("graph -n 3 --distinct").exits(2);
  }
}
