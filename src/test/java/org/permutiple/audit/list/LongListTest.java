package org.permutiple.audit.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/** A line of a long list, whose form has been decided, is judged as it would be in a short one. */
class LongListTest {
  private static Cli check(String list) {
    return Cli.fed(list.getBytes(StandardCharsets.UTF_8), "check --format json");
  }

  private static List<String> kinds(List<String> lines) {
    return check(String.join("\n", lines)).json().get("findings").findValuesAsText("kind");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "csv", "jsonl"})
  void aChangedRowFaresAlikeEarlyAndLate(String format) {
    Random random = new Random(format.hashCode());
    List<String> lines = Cli.run("list -b 12 --length 6 --limit 120 --format " + format).lines();
    List<String> changed = new ArrayList<>();
    for (String line : lines.subList(70, 120)) {
      StringBuilder text = new StringBuilder(line);
      int at = random.nextInt(line.length());
      String put = String.valueOf("0123456789AB, ".charAt(random.nextInt(14)));
      changed.add(text.replace(at, at + random.nextInt(2), put).toString());
    }
    List<String> early = new ArrayList<>(lines.subList(0, 3));
    early.addAll(changed);
    List<String> late = new ArrayList<>(lines);
    late.addAll(changed);
    early.addAll(lines.subList(3, 120));
    assertEquals(kinds(early), kinds(late));
  }

  @Test
  void onlyALineThatSaysNothingElseGivesAForm() {
    Equation row =
        new Equation(
            Numeral.of(10, List.of(8, 7, 1, 2)), Ratio.of(4), Numeral.of(10, List.of(2, 1, 7, 8)));
    for (String line :
        List.of(
            "8712 = 4 * 2178",
            "- 2178 × 4 = 8712.",
            "| 8712 | 4 | 2178 |",
            "10,4,8712,2178,0 3 3 0")) {
      assertNotNull(RowForm.of(line, row), line);
    }
    for (String line :
        List.of("7. 8712 = 4 * 2178", "8712 = 4 * 2178 (a palintiple)", "8712 2178")) {
      assertNull(RowForm.of(line, row), line);
    }
  }

  @Test
  void noFormOutlivesItsHeaderOrHidesAColumn() {
    String rows = "8712,4,2178\n".repeat(70);
    check("product,n,multiplicand\n" + rows + "multiplicand,n,product\n8712,4,2178\n").exits(1);
    check(
            "product,n,multiplicand,length\n"
                + "8712008712,4,2178002178,10\n".repeat(70)
                + "8712,4,2178,10\n")
        .exits(1);
  }

  @Test
  void aDocumentOnOneLineMayBeLongerThanALineOfAList() {
    String row = "{\"base\":10,\"multiplier\":4,\"product\":[8,7,1,2],\"multiplicand\":[2,1,7,8]}";
    Cli result =
        check(
            "// saved\n{\"rows\":["
                + row
                + ","
                + " ".repeat(Limits.TEXT)
                + row
                + "],\"status\":\"complete\"}");
    assertEquals(2, result.exits(0).json().get("true").asInt());
  }

  @Test
  void aFileThatIsNoListGetsOneMessage() {
    Cli result =
        check("\\section{A title}\nSome prose, with $n = 4$ in it.\n".repeat(200)).exits(2);
    assertEquals("", result.out());
    assertEquals(1, result.says("no list").err().lines().count());
  }

  @Test
  void aForeignByteIsNamedWhereItMatters() {
    Cli.fed(
            "# café\n8712 = 4 × 2178\n9801 = 9 * 1089\n".getBytes(StandardCharsets.ISO_8859_1),
            "check")
        .exits(2)
        .says("line 2: unreadable", "as UTF-8", "1 true");
  }
}
