package org.permutiple.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the release 5acae04 added for machines, and the checkpoints and proofs that it wrote. They
 * are held to the rules of {@link ReleasedAnswersTest}. Never edit it.
 */
class SecondReleaseAnswersTest {
  private final ReleasedAnswersTest rules = new ReleasedAnswersTest();

  static List<JsonNode> answers() throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(
            Files.readString(Path.of("src/test/resources/format-1/5acae04/answers.jsonl")))
        .readAll();
  }

  @ParameterizedTest
  @MethodSource("answers")
  void eachVerbKeepsItsOutputAndExitCode(JsonNode stored) throws IOException {
    rules.eachVerbKeepsItsOutputAndExitCode(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "circuit | count -n 2 --length 80 --engine circuit |"
            + " 350776679221823801813546379776648689343240545948904266063139925575775552",
        "multiples | count --any-multiplier --leading-zeros --length 7 --by product --engine"
            + " multiples | 1018999",
        "reversals | count --any-multiplier --leading-zeros --sigma reverse --length 15 --by"
            + " product | 20021769",
        "fraction | count -n 3/2 --length 12 --engine classes | 5317074",
        "where | count -n 7 --length 16 --where q[0]!=p[1] --engine merge | 4305477208",
        "where-descent | count -n 3 --length 9 --where q[1]+q[4]=9 --pattern *1*5* --engine descent"
            + " | 606",
        "divisor | count -n 3 --length 10 --divisible-by 1144 --pattern *2*7* --engine backtrack |"
            + " 52",
        "tables | count -n 3 --length 9 --pattern *1*5* --without 9 --engine positions | 2599",
        "halves | smallest --by product -n 2..5 --at-least 3 | 513742680"
      })
  void stoppedCheckpointsResumeWithTheirOwnParts(
      String name, String command, String answer, @TempDir Path folder) throws IOException {
    rules.stoppedCheckpointsResumeWithTheirOwnParts("5acae04/" + name, command, answer, folder);
  }
}
