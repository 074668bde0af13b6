package org.permutiple.run.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.audit.ProofCheck;

/** Proofs of format 3, about reversals and rotations. */
class SigmaProofTest {
  @TempDir Path folder;

  private Path proof(String command, int code) {
    Path file = folder.resolve("sigma.proof");
    Cli.run(command + " --proof", file).exits(code);
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "find -n 2 --sigma reverse | 1",
        "find -n 4 --sigma reverse --without 7 | 1",
        "find -n 4 --sigma reverse --pattern *5 | 1",
        "find -n 2 --sigma first-to-last | 1",
        "find -n 4 --sigma last-to-front --pattern 3* | 1",
        "smallest -n 5 --sigma first-to-last --leading-zeros | 1",
        "find -n 2,3 --together --sigma psi^2 | 1",
        "find -n 2 --sigma psi^2 --without 1 | 1",
        "smallest -n 9 --sigma reverse | 0",
        "smallest -n 2 --sigma last-to-front | 0",
        "smallest -n 2 --sigma psi^2 | 0",
        "find -n 3 --length 9 --sigma reverse | 1"
      })
  void theCheckerAcceptsIt(String command, int code) throws IOException {
    Path file = proof(command, code);
    assertTrue(Files.readString(file).startsWith("permutiple-proof 3\n"));
    Cli.run("check --file", file).exits(0).says("Proved", "sigma");
  }

  /** The same steps must fail wherever there is an example, and only there. */
  @Test
  void theCheckerAgreesWithTheSearchOnEverySmallClaim() throws IOException {
    for (int base = 3; base <= 10; base++) {
      for (int n = 2; n < base; n++) {
        for (int k = -2; k <= 2; k++) {
          String text =
              "permutiple-proof 3\nbase "
                  + base
                  + "\nmultipliers "
                  + n
                  + "\nworking 1 1\nlengths any\nsigma "
                  + (k == 0 ? "reverse" : "rotate " + k)
                  + "\nnone\ncase any "
                  + n
                  + "\nfollow\n"
                  + (k == 0 ? "mirror" : "periods")
                  + "\nend\n";
          int found =
              Cli.run(
                      "find -b "
                          + base
                          + " -n "
                          + n
                          + " --sigma "
                          + (k == 0 ? "reverse" : "psi^" + k)
                          + " --max-length 999")
                  .code();
          assertEquals(
              found == 1,
              ProofCheck.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                  .accepted(),
              text);
        }
      }
    }
  }

  @Test
  void aLeastExampleOfAnotherRotationIsRejected() throws IOException {
    Path file = proof("smallest -n 4 --sigma last-to-front", 0);
    Files.writeString(file, Files.readString(file).replace("rotate -1", "rotate 1"));
    Cli.run("check --file", file).exits(1);
  }

  @Test
  void storedProofsOfThisFormatAreAccepted() {
    Stream.of("reversal", "rotation", "least")
        .forEach(
            name ->
                Cli.run("check --file src/test/resources/format-3/" + name + ".proof").exits(0));
  }
}
