package org.permutiple.run.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** Proofs that no length has an example. */
class EveryLengthProofTest {
  @TempDir Path folder;

  private String proof(String options) throws IOException {
    Path file = folder.resolve("none.proof");
    Cli.run("find " + options + " --proof", file).exits(1);
    return Files.readString(file);
  }

  private Cli checked(String proof) throws IOException {
    return Cli.run("check --file", Files.writeString(folder.resolve("other.proof"), proof));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 2 --without 1",
        "-n 2 --pattern 5*",
        "-n 9 --without 0",
        "-n 4 --without 1,2 --from 1000",
        "-n 2,5 --at-least 1 --without 4",
        "-n 2..6 --together --without 0 --divisible-by 2",
        "-n 2..6 --together --without 0 --pattern *4",
        "-n 2 --without 1 --distinct",
        "-b 5 -n 2 --without 1 --leading-zeros --to 100 --pattern 0*2",
        "-b 3 -n 2 --without 0"
      })
  void theCheckerAcceptsWhatIsWritten(String options) throws IOException {
    checked(proof(options)).exits(0).says("Proved: there is no multiplicand");
  }

  @Test
  void aProofWithAStepLeftOutIsRejected() throws IOException {
    String proof = proof("-n 2 --without 1");
    checked(proof.replaceFirst("weigh [^\n]*\nend", "end")).exits(1);
    checked(proof.replaceAll("weigh [^\n]*\n", "")).exits(1);
    checked(proof.replace("end\n", "")).exits(1);
    checked(proof("-n 2,5 --at-least 1 --without 4").replaceFirst("(?s)case any 5.*", "end\n"))
        .exits(1);
  }

  @Test
  void noStepsProveAFalseClaim() throws IOException {
    String start = proof("-n 2 --without 1").replace("without 1", "without 3");
    checked(start).exits(1);
    Random random = new Random(1);
    for (int forgery = 0; forgery < 200; forgery++) {
      StringBuilder steps = new StringBuilder();
      for (int step = 0; step < 12; step++) {
        String weights =
            random.ints(10, -2, 3).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        steps
            .append(
                List.of(
                        "weigh " + weights,
                        "modulo " + (2 + random.nextInt(9)) + " " + weights,
                        "split 1/" + random.nextInt(2))
                    .get(random.nextInt(3)))
            .append('\n');
      }
      checked(start.replace("end\n", steps + "end\n")).exits(1);
    }
  }

  /** The answer 03105 = 3 × 01035 lies past the first bound, and on the second. */
  @Test
  void anUpperBoundIsFollowedOnlyAsItIsClaimed() throws IOException {
    String proof = proof("-n 3 --leading-zeros --pattern 0*5 --to 99");
    checked(proof).exits(0);
    checked(proof.replace("to 99\n", "to 1035\n")).exits(1);
    checked(proof.replace("to 99\n", "")).exits(1).says("no upper bound");
  }

  @Test
  void aStoredProofOpens() {
    Cli.run("check --file src/test/resources/format-2/without-1.proof")
        .exits(0)
        .says("of any length");
  }
}
