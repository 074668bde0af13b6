package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.math.Ratio;
import org.permutiple.report.page.Carries;
import org.permutiple.report.page.Csv;

/** No value is spelt so that the usual reader of its format would change it. */
class ExactValuesTest {
  private static final long FIRST_ROUNDED = 1L << 53;

  @Test
  void aNumberOfJsonIsAStringFromWhereADoubleRounds() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Report report = new Report(bytes, Format.JSONL);
    Carries carries = new Carries(List.of(BigInteger.ONE, BigInteger.valueOf(-FIRST_ROUNDED)));
    report
        .json()
        .value(List.of(FIRST_ROUNDED - 1, FIRST_ROUNDED, Ratio.of(FIRST_ROUNDED), carries));
    report.flush();
    assertEquals(
        "[9007199254740991,\"9007199254740992\",\"9007199254740992\",[1,\"-9007199254740992\"]]",
        bytes.toString(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "families -n 2 --length 2 -b 999999999999999998",
        "check 100000000000000000000=100000000000000000000*000000000000000000001 --any-multiplier"
            + " --leading-zeros",
        "count -b 100 -n 2 --length 1000 --estimate"
      })
  void noAnswerHasABareNumberThatLarge(String command) {
    assertSmall(Cli.run(command + " --format json").exits(0).json());
  }

  private static void assertSmall(JsonNode node) {
    assertTrue(!node.isNumber() || Math.abs(node.asDouble()) < FIRST_ROUNDED, node::toString);
    node.forEach(ExactValuesTest::assertSmall);
  }

  @Test
  void noCellOfCsvCanRunAsAFormula() {
    assertEquals(
        "\" =1+1\",\" +1\",\" -1 0\",\" @x\",7", Csv.row(List.of("=1+1", "+1", "-1 0", "@x", "7")));
  }

  @Test
  void aCellThatASpreadsheetWouldChangeIsSpeltAsText() {
    assertEquals(
        "999999999999999,1_000_000_000_000_000,(3/2),TRUE,0.12,10,\"(1, 234)\",\"(1,23)\",\"2;3\"",
        Csv.row(
            List.of(
                999_999_999_999_999L,
                BigInteger.TEN.pow(15),
                Ratio.of(3, 2),
                true,
                "0.120",
                "10.000",
                "(1,234)",
                "(1,23)",
                List.of(2, 3))));
  }
}
