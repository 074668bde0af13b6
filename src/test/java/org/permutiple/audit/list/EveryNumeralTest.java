package org.permutiple.audit.list;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;
import org.permutiple.math.Numeral;

/** {@code check} accounts for every numeral of its input, and says how it read them. */
class EveryNumeralTest {
  private static final Pattern NUMERAL = Pattern.compile("(?<![A-Za-z0-9])[0-9]+");

  private static Cli check(String list, String options) {
    return Cli.fed(
        list.replace('⏎', '\n').getBytes(StandardCharsets.UTF_8), ("check " + options).strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "8316 (divisible by 1368)||0|line 1: unchecked;1368;1 true",
        "142857 428571⏎142858 428571||2|two readings;--input",
        "142857 428571⏎142858 428571|--input lines|1|1 true, 1 false",
        "1 1386⏎2 8316⏎3 13860|-n 6|0|3 true;Line 2 is true only as a product;multiplicands;--by",
        "1429857 2859714 4285710||0|3 true;taken as a lone number;--columns",
        "1429857 2859714 4285710|--columns multiplicand,-,product|1|1 false",
        "%S A000000 42,378,2625|-b 8 --by product --sigma reverse --in-base=false|0|3 true",
        "%S A000000 42,378,2625|-b 8 --by product --sigma reverse|1|--in-base=false",
        "number⏎42|-b 8 --in-base=false|0|1 true",
        "52⏎572|-b 8 --in-base|0|2 true",
        "[3105, 7128, 7425]||0|3 true",
        "%1 = [3105,7128,⏎7425]||0|3 true",
        "{1089, 9801, 9}||0|1 true",
        "Out[4]= {{8712, 4, 2178}, {9801, 8, 1089}}||1|1 true, 1 false",
        "[(8712, 2178), (9801, 1089)]||0|2 true",
        "[[8,7,1,2], [9,8,0,1]]||0|2 true",
        "1 125874 6⏎2 128574 6⏎3 142587 6||1|Most entries fail;--columns",
        "i k digits⏎1 125874 6⏎2 128574 6|--columns=-,multiplicand,length|0|2 true, 0 false",
        "1,8712,4⏎2,9801,8⏎3,9801|--columns=-,product,multiplier|1|1 true, 1 false, 1 unreadable",
        "8712|--columns=prodct|2|the nearest is product",
        "1 1⏎2 125874|--input bfile-by-multiplier|0|1 true, 0 false, 0 unreadable, 1 unchecked"
      })
  void aListIsReadAsItIsMeantOrTheReportSaysHow(
      String list, String options, int code, String said) {
    check(list, options == null ? "" : options).exits(code).says(said.split(";"));
  }

  static Stream<String> forms() {
    Stream<String> pasted =
        Stream.of(
            "# found in 2024\n"
                + "1. 87912 = 4 * 21978 (5 digits).\n"
                + "2. 1035 x 3 = 3105 # and 7\n"
                + "% 12\n"
                + "// 13\n",
            "8712 2178\n9801,9,1089\n17 * 4 = 71 (base 9)\n```text 1\n3105, 7128, 7425\n```\n",
            "%S A000001 3105,7128,\n%T A000001 7425\n%N A000001 Times 3.\n",
            "%1 = [3105, 7128,\n7425]\n{{8712, 4, 2178}, {9801, 9, 1089}}\n",
            "# 3 terms\n1 125874\n2 128574 # 6 digits\n3 142587\n",
            "Sheet 2\nproduct,n,year 1,engine\n8712,4,1999,a\n9801,9,2001,b\n",
            "{\"base\":10,\"multiplier\":4,\"product\":[8,7,1,2],\"multiplicand\":[2,1,7,8],\"year\":1999}"
                + " # 5\n");
    Stream<String> ours =
        Stream.of(
                "list -n 4 --length 4",
                "classes -b 6 -n 2 --digits 43512 --beta (4,0,1,3)",
                "classes -n 4 --digits 8712",
                "smallest -n 3,4",
                "derive 8712")
            .flatMap(
                command ->
                    Stream.of("plain", "csv", "json", "jsonl")
                        .map(format -> Cli.run(command + " --format " + format).out()));
    return Stream.concat(pasted, ours);
  }

  /** The new numeral is prime and long, so it makes nothing true. */
  @ParameterizedTest
  @MethodSource("forms")
  void appendingOrChangingAnyNumeralChangesTheReport(String list) {
    Cli before = check(list, "").exits(0);
    Random random = new Random(list.hashCode());
    List<MatchResult> numerals = new ArrayList<>(NUMERAL.matcher(list).results().toList());
    Collections.shuffle(numerals, random);
    for (MatchResult numeral : numerals.subList(0, Math.min(25, numerals.size()))) {
      String other = BigInteger.probablePrime(30, random).toString();
      String separator = List.of(" ", ",", ", ", "; ", " # ").get(random.nextInt(5));
      int lineEnd = list.indexOf('\n', numeral.end());
      for (String changed :
          List.of(
              list.substring(0, numeral.start()) + other + list.substring(numeral.end()),
              list.substring(0, numeral.end()) + separator + other + list.substring(numeral.end()),
              list.substring(0, lineEnd) + separator + other + list.substring(lineEnd))) {
        assertNotEquals(before, check(changed, ""), changed);
      }
    }
  }

  @Test
  void numeralsPastThoseThatAreQuotedAreStillReportedByLine() {
    check("product,year\n" + "8712,1999\n".repeat(60), "")
        .exits(0)
        .says("line 2, 1999 in 'year'", "more on lines 52..61");
  }

  @Test
  void aClaimIsFreeOfTheLimitsOfASearch() {
    Cli.run("check -b 8 --carries=(-1,-1,0)", "275 = 1/2 * 572").exits(0);
    Cli.run("check 42 -b 8 --in-base=false").exits(0).says("52₈");
    String period =
        Numeral.valueOf(BigInteger.TEN.pow(2016).divide(BigInteger.valueOf(2017)), 10)
            .padded(2016)
            .toString();
    Cli.run("check -n 2..2000 --any-multiplier --leading-zeros --together --format plain", period)
        .exits(0);
  }

  private static byte[] packed(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void aProofIsToldFromAListByItsNameOrItsText(@TempDir Path folder) throws IOException {
    String proof = Files.readString(Path.of("src/test/resources/format-1/5acae04/none.proof"));
    Cli.run("check --file", Files.createFile(folder.resolve("e.proof.gz")))
        .exits(1)
        .says("not a proof");
    check("# mine\r" + proof.replace('\n', '\r'), "").exits(0).says("Proved");
    Cli.fed(packed(proof), "check").exits(0).says("Proved");
    Cli.fed(packed("product\n8712\n"), "check").exits(0).says("1 true");
    byte[] whole = packed(proof);
    for (int length : List.of(5, 30, whole.length - 3)) {
      assertNotEquals(0, Cli.fed(Arrays.copyOf(whole, length), "check").says("cut short").code());
      Cli.run(
              "check --file",
              Files.write(folder.resolve("cut.proof.gz"), Arrays.copyOf(whole, length)))
          // Without its header the file cannot be read at all.
          .exits(length == 5 ? 2 : 1)
          .says("cut short");
    }
  }
}
