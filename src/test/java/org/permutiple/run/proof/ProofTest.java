package org.permutiple.run.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.checker.CheckProof;
import org.permutiple.question.Outcome;
import org.permutiple.question.Settings;
import org.permutiple.support.notation.English;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** Proofs: each that the tool writes is accepted, and none that claims something false. */
class ProofTest {
  @TempDir Path folder;

  /** A claim in small numbers, which a brute force can decide. */
  private record Claim(
      int base,
      List<Integer> multipliers,
      int least,
      int most,
      int last,
      boolean zeros,
      int barred,
      long divisor) {
    String header() {
      return "permutiple-proof 1\nbase "
          + base
          + "\n"
          + ProofClaim.line("multipliers", multipliers)
          + "working "
          + least
          + " "
          + most
          + "\nlengths 1 "
          + last
          + "\n"
          + (zeros ? "leading-zeros\n" : "")
          + (barred < 0 ? "" : "without " + barred + "\n")
          + (zeros ? "from 1\n" : "")
          + (divisor > 1 ? "divisible-by " + divisor + "\n" : "");
    }

    /** The length and the value of its least answer. */
    Optional<List<Long>> truth() {
      return IntStream.rangeClosed(1, last)
          .boxed()
          .flatMap(
              length ->
                  LongStream.range(
                          zeros ? 1 : Oracle.power(base, length - 1),
                          Oracle.power(base, length) / 2)
                      .filter(
                          k -> {
                            long working =
                                multipliers.stream()
                                    .filter(n -> Oracle.isPermutiple(k, n, base, length))
                                    .count();
                            return working >= least
                                && working <= most
                                && k % divisor == 0
                                && IntStream.of(Oracle.digits(k, base, length))
                                    .noneMatch(d -> d == barred);
                          })
                      .limit(1)
                      .mapToObj(k -> List.of((long) length, k)))
          .findFirst();
    }

    String options() {
      return "-b "
          + base
          + " -n "
          + English.joined(multipliers, ",")
          + (least == most ? " --exactly " : " --at-least ")
          + least
          + (zeros ? " --leading-zeros" : "")
          + (barred < 0 ? "" : " --without " + barred)
          + " --divisible-by "
          + divisor;
    }

    static Claim draw(Random random, int base, int last) {
      List<Integer> multipliers = random.ints(3, 2, base).distinct().sorted().boxed().toList();
      int least = 1 + random.nextInt(Math.min(2, multipliers.size()));
      return new Claim(
          base,
          multipliers,
          least,
          random.nextBoolean() ? least : multipliers.size(),
          last,
          random.nextInt(4) == 0,
          random.nextInt(3) == 0 ? random.nextInt(base) : -1,
          random.nextBoolean() ? 1 : 1 + random.nextInt(5));
    }
  }

  private static boolean accepts(byte[] proof) {
    try {
      return CheckProof.check(new ByteArrayInputStream(proof)).startsWith("Proved");
    } catch (IllegalArgumentException e) {
      assertTrue(e.getMessage().startsWith("Rejected at line "), e::toString);
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean accepts(String proof) {
    return accepts(proof.getBytes(StandardCharsets.UTF_8));
  }

  private String proof(String command) throws IOException {
    Path file = folder.resolve("proof.txt");
    Files.deleteIfExists(file);
    Cli.run(command + " --proof", file);
    return Files.exists(file) ? Files.readString(file) : "";
  }

  @Test
  void everyProofOfASeededQuestionIsAccepted() throws IOException {
    Path file = folder.resolve("p.gz");
    Permutiples library = new Permutiples(Settings.defaults().withProof(file));
    int[] proved = new int[2];
    for (int seed = 0; seed < 500; seed++) {
      Sample sample = new Sample(seed, seed % 2 == 0, seed % 5 == 0);
      if (!sample.toString().matches(".* (beta|sigma|carries)=.*")) {
        Files.deleteIfExists(file);
        Outcome outcome =
            (seed % 3 == 0 ? library.find(sample.question()) : library.smallest(sample.question()))
                .get(0)
                .outcome();
        assertEquals(seed % 3 > 0 || outcome instanceof Outcome.None, Files.exists(file));
        if (Files.exists(file)) {
          Cli.run("check --file", file)
              .exits(0)
              .says(
                  outcome instanceof Outcome.Found found
                      ? found.solution().toString()
                      : "there is no");
          proved[outcome instanceof Outcome.Found ? 0 : 1]++;
        }
      }
    }
    assertTrue(proved[0] > 30 && proved[1] > 30, Arrays.toString(proved));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smallest -n 2..6 --exactly 4",
        "smallest -n 3 --pattern 1*7",
        "smallest -b 40 -n 3",
        "smallest -n 7 --from 123456789 --without 0",
        "smallest -b 12 -n 5 --pandigital --leading-zeros",
        "find -n 5 --digits 1122334455667788999123456789123459",
        "find -n 9 --distinct --without 0,1"
      })
  void largerProofsAreAcceptedAndAreTheSameOnAnyThreads(String command) throws IOException {
    String proof = proof(command + " --threads 1");
    assertTrue(accepts(proof));
    assertEquals(proof, proof(command + " --threads 3"));
    assertTrue(accepts("\uFEFF# mine\n" + proof.replace("\n", " \r\n\r\n")));
  }

  /** The steps of one claim are put under another, and under a later example. */
  @Test
  void noChangeOfTheClaimThatMakesItFalseIsAccepted() throws IOException {
    Random random = new Random(15);
    int falsified = 0;
    for (int round = 0; round < 35; round++) {
      int base = 4 + random.nextInt(3);
      Claim first = Claim.draw(random, base, 6);
      String proof =
          proof(
              "smallest "
                  + first.options()
                  + (first.truth().isEmpty() ? " --to " + String.valueOf(base - 1).repeat(6) : ""));
      assertTrue(accepts(proof), first::toString);
      int last = first.truth().map(least -> least.get(0).intValue()).orElse(6);
      String steps = proof.substring(proof.indexOf(first.truth().isEmpty() ? "none\n" : "least "));
      for (int change = 0; change < 10; change++) {
        Claim drawn = Claim.draw(random, base, last);
        Claim other =
            change < 3
                ? drawn
                : new Claim(
                    base,
                    first.multipliers,
                    first.least,
                    change % 2 == 0 ? first.most : first.multipliers.size(),
                    last,
                    drawn.zeros,
                    drawn.barred,
                    drawn.divisor);
        if (!other.truth().equals(first.truth())) {
          assertFalse(accepts(other.header() + steps), () -> first + " as " + other);
          falsified++;
        }
      }
      List<String> rows =
          Cli.run("list --format plain --limit 5 --length " + last + " " + first.options()).lines();
      if (first.truth().isPresent() && rows.size() > 2) {
        assertFalse(accepts(proof.replaceFirst("least .*", "least " + rows.get(rows.size() - 1))));
        assertFalse(accepts(proof.replaceFirst("least .*", "none")));
      }
    }
    assertTrue(falsified > 35, "only " + falsified);
  }

  @Test
  void noBranchLengthOrSetMayBeLeftOutAndNoWeightsMayLie() throws IOException {
    List<String> lines =
        proof("smallest -b 7 -n 2..4 --at-least 2 --from 1000000 --pattern *5").lines().toList();
    assertTrue(lines.stream().anyMatch(line -> line.contains(" by ")));
    Random random = new Random(16);
    for (int at = 0;
        at < lines.size();
        at += lines.get(at).startsWith("case") ? 1 : 1 + random.nextInt(9)) {
      String line = lines.get(at);
      if (line.startsWith("case") || line.matches("[0-9].*")) {
        List<String> cut = new ArrayList<>(lines);
        do {
          cut.remove(at);
        } while (line.startsWith("case") && !cut.get(at).matches("case.*|end"));
        assertFalse(accepts(String.join("\n", cut)), line);
      }
    }
    String whole = String.join("\n", lines);
    assertFalse(
        accepts(
            Pattern.compile("(weights [0-9]+)(.*)")
                .matcher(whole)
                .replaceAll(match -> match.group(1) + match.group(2).replaceAll("-?[0-9]+", "0"))));
    assertFalse(
        accepts(proof("find -b 7 -n 2 --digits 1234").replaceFirst("digits.*", "digits 1 2 4 5")));
  }

  @Test
  void aDamagedOrHugeFileIsRefused() throws IOException {
    Cli.run("smallest -n 2 --proof", folder.resolve("p.gz")).exits(0);
    Random random = new Random(17);
    int refused = 0;
    for (byte[] whole :
        List.of(
            Files.readAllBytes(folder.resolve("p.gz")),
            proof("smallest -b 5 -n 3 --from 100000").getBytes(StandardCharsets.UTF_8))) {
      assertFalse(accepts(Arrays.copyOf(whole, whole.length - 3)));
      for (int round = 0; round < 400; round++) {
        byte[] damaged = whole.clone();
        damaged[random.nextInt(round % 2 == 0 ? whole.length : 100)] =
            (byte)
                (round % 3 == 0 ? random.nextInt() : "0123456789 -\n*".charAt(random.nextInt(14)));
        refused += accepts(damaged) ? 0 : 1;
      }
    }
    assertTrue(refused > 500);
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '7';
          }
        };
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> CheckProof.check(endless))
            .getMessage()
            .contains("a long line"));
    assertFalse(
        accepts(
            "permutiple-proof 1\n"
                + "base 10000\n"
                + "multipliers 9998 9999\n"
                + "working 2 2\n"
                + "lengths 1 500\n"
                + "none\n"
                + "case 1 9998 9999\n"
                + "end\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "smallest -n 2 --sigma cyclic|--sigma",
        "smallest -n 3/2|not whole",
        "smallest|a sweep",
        "smallest -n 2 --by product|--by product",
        "count -n 2 --length 6|does not take --proof",
        "smallest -n 2 --where L>1|--where"
      })
  void whatCannotBeProvedIsRefusedAndTheOldFileStays(String command, String cause)
      throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "mine");
    assertEquals("", Cli.run(command + " --proof", file).exits(2).says(cause).out());
    Cli.run("smallest -n 2..9 --exactly 6 --timeout 50ms --proof", file).exits(3);
    assertEquals("mine", Files.readString(file));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void theStoredProofIsAccepted() {
    Cli.run("check --file src/test/resources/format-1/least.proof.gz").exits(0).says("is 142857");
    Cli.run("check -n 2 --file src/test/resources/format-1/least.proof.gz")
        .exits(2)
        .says("its own claim");
  }

  @Test
  void theClaimReadsTheSameInEveryLocale() {
    String command = "check --file src/test/resources/format-1/least.proof.gz";
    Cli usual = Cli.run(command);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertEquals(usual, Cli.run(command));
    } finally {
      Locale.setDefault(before);
    }
  }
}
