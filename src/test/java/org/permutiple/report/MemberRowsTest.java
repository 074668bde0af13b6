package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.report.page.Carries;
import org.permutiple.report.page.Csv;

/** A member that is spelt from its digits has the text of its values, in every format. */
class MemberRowsTest {
  static Stream<String> questions() {
    return Stream.of(
        "-b 6 -n 2 --digits 43512",
        "-n 3 --digits 00113355 --by product",
        "-n 2 --pandigital --limit 1100",
        "-b 12 -n 2,3 --length 5",
        "-b 40 -n 3 --length 4",
        "-n 2,3 --together --digits 142857",
        "-n 4 --limit 3 --digits " + "87912".repeat(21));
  }

  private static int[] ints(JsonNode array) {
    return IntStream.range(0, array.size()).map(i -> array.get(i).intValue()).toArray();
  }

  private static Numeral numeral(int base, JsonNode digits) {
    return Numeral.of(base, IntStream.of(ints(digits)).boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("questions")
  void everyFormatHasTheMembersOfTheDocument(String question) {
    String command = "classes " + question + " --format ";
    List<String> plain = new ArrayList<>();
    List<String> csv = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (JsonNode one : Cli.run(command + "json").exits(0).json().get("classes")) {
      lines.add(one.toString());
      int base = one.get("base").intValue();
      int n = one.get("multiplier").intValue();
      Numeral reference = numeral(base, one.get("reference"));
      Permutation beta = Permutation.of(ints(one.get("beta")));
      for (JsonNode row : one.get("members")) {
        Numeral product = numeral(base, row.get("product"));
        Permutiple member = new Permutiple(product, n, numeral(base, row.get("multiplicand")));
        Permutation pi = Permutation.of(ints(row.get("pi")));
        Permutation tau = Permutation.of(ints(row.get("tau")));
        assertEquals(product, reference.permuted(pi));
        assertEquals(member.multiplicand(), product.permuted(tau));
        assertEquals(beta.after(pi), pi.after(tau));
        assertEquals(new ConjugacyClass(reference, n, beta).pi(member), pi);
        assertEquals(member.carries(), IntStream.of(ints(row.get("carries"))).boxed().toList());
        plain.add(member.toString());
        Carries carries = new Carries(member.carries());
        csv.add(
            Csv.row(
                List.of(
                    base, n, product, member.multiplicand(), carries, pi, tau, reference, beta)));
      }
    }
    assertTrue(plain.size() > 1);
    assertEquals(plain, Cli.run(command + "plain").lines());
    assertEquals(lines, Cli.run(command + "jsonl").lines());
    assertEquals(
        csv,
        Cli.run(command + "csv").lines().stream()
            .skip(1)
            .map(line -> line.replaceFirst("(,[^,]*){4}$", ""))
            .toList());
    assertTableIsAsInMarkdown(command);
  }

  /** Markdown is written from values. */
  private static void assertTableIsAsInMarkdown(String command) {
    List<List<String>> cells =
        Cli.run(command + "markdown").lines().stream()
            .filter(line -> line.startsWith("| ") && !line.startsWith("| ---"))
            .map(line -> List.of(line.substring(2).replace("\\", "").split(" \\| ?")))
            .toList();
    assertTrue(cells.size() > 2, command);
    assertEquals(
        cells,
        Cli.run(command + "table").lines().stream()
            .filter(line -> line.startsWith("  "))
            .map(line -> List.of(line.strip().split("  +")))
            .toList());
  }

  @Test
  void theTableOfAListIsSpeltLikewise() {
    for (String question :
        List.of("-n 2..4 --length 1..6", "-b 40 -n 3 --length 4", "-b 16 -n 13 --length 5")) {
      assertTableIsAsInMarkdown("list " + question + " --format ");
    }
    Cli.run("list -n 2 --length 6").says("12 rows.");
    Cli.run("list -n 2 --length 6 --limit 5").says("5 rows, up to --limit.");
  }

  @Test
  void aTableAlignsCharactersAndNotBytes() {
    assertEquals(
        List.of("  permutiple         carries", "  2101₃ = 2 × 1012₃  0,1,1,0"),
        Cli.run("list -b 3 -n 2 --length 4").lines().subList(2, 4));
  }
}
