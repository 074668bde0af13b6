package org.permutiple.audit.list;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Oracle;

/** {@code check} says "true" only of what it has read and tested. */
class NothingUncheckedTest {
  private static Cli check(String list, String options) {
    return Cli.fed(
        list.replace('⏎', '\n').getBytes(StandardCharsets.UTF_8), ("check " + options).strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "87912 21978⏎99999 125874||1|pairs;1 true, 1 false",
        "%S A000000 8712,9801,87913||1|2 true, 1 false",
        "~# only⏎// comments~||2|Nothing was left",
        "~~||0|empty",
        "multiplicand,factor,product⏎21978,3,87912||1|0 true, 1 false",
        "multiplicand,colour,product⏎21978,red,87912||0|Left alone: 'colour'",
        "3105, 7128, 7425,||0|3 true",
        "- 102564 × 4 = 410256.⏎2. 1035 x 3 = 3105 (the least)⏎3105 (divisible by 1035)||0|3 true;2"
            + " remarks",
        "17 * 4 = 71 (base 9)||0|1 true",
        "142857 * 1 = 142857⏎142857 * 2 = 285714||0|trivial;1 true",
        "142857 * 1 = 142858||1|1 false",
        "87912,4,21978||0|1 true",
        "~# permutiple: multiplicands in bse 4⏎1 18⏎2 27~||2|has been changed",
        "87912,3,21978||1|1 false",
        "product⏎87912.0||0|1 true",
        "```json⏎{\"base\":10,\"multiplier\":4,\"product\":[8,7,1,2],\"multiplicand\":[2,1,7,8]}⏎```||0|1"
            + " true",
        "1 102⏎2 123|-b 4 -n 2 --in-base|0|2 true",
        "1 102⏎2 123|-b 4 -n 2|1|--in-base",
        "8712 = 4 * 2178⏎3105 = 3 * 1035|--sigma reverse|1|1 true, 1 false",
        "8712 = 4 * 2178⏎87912 = 4 * 21978|--length 4 --divisible-by 2|1|1 true, 1 false"
      })
  void aListIsReadAsItsWriterMeantIt(String list, String options, int code, String said) {
    check(list, options == null ? "" : options).exits(code).says(said.split(";"));
  }

  @Test
  void ourOwnAnswersAreReadBackOrCalledUnchecked() {
    for (String format : List.of("jsonl", "plain")) {
      check(Cli.run("compare -n 4 --digits 87912 --format " + format).out(), "")
          .exits(0)
          .says("0 unreadable");
    }
    check(Cli.run("list -n 3 --digits 1035 --format bfile").out(), "").exits(0).says("0 false");
    check(Cli.run("list -b 7 -n 3/2 --by product --length 5 --format bfile --in-base").out(), "")
        .exits(0)
        .says("0 false, 0 unreadable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "csv", "json", "jsonl", "bfile"})
  void aStoppedAnswerSaysSoAndSoDoesItsCheck(String format) {
    for (String verb :
        List.of(
            "list -n 2 --max-length 6",
            "count -n 7 --length 6,40 --timeout 200ms",
            "smallest -n 2,3 --max-length 5")) {
      String answer = Cli.run(verb + " --format " + format).exits(3).out();
      assertTrue(answer.contains("stopped"), answer);
      check(answer, "").says("not whole");
    }
  }

  private static String written(String layout, List<String[]> rows) {
    Function<String, String> array =
        numeral -> Arrays.toString(numeral.chars().map(c -> c - '0').toArray());
    String header =
        layout.startsWith("header ") ? layout.substring(7, layout.indexOf('⏎') + 1) : "";
    String line = layout.substring(header.isEmpty() ? 0 : 7 + header.length());
    return header
        + IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    line.replace("@P", array.apply(rows.get(i)[0]))
                        .replace("@Q", array.apply(rows.get(i)[2]))
                        .replace("P", rows.get(i)[0])
                        .replace("N", rows.get(i)[1])
                        .replace("Q", rows.get(i)[2])
                        .replace("I", String.valueOf(i + 1)))
            .collect(Collectors.joining());
  }

  /**
   * Whether some permutiple has those of a row's parts that a layout shows; a number that stands
   * alone may be either.
   */
  private static boolean isTrue(String layout, String[] row) {
    long p = Long.parseLong(row[0]);
    long q = Long.parseLong(row[2]);
    int length = row[0].length();
    return IntStream.range(2, 10)
        .filter(n -> !layout.contains("N") || row[1].equals(String.valueOf(n)))
        .anyMatch(
            n ->
                layout.contains("P") && layout.contains("Q")
                    ? Math.max(p, q) == n * Math.min(p, q)
                        && Oracle.isPermutiple(Math.min(p, q), n, 10, length)
                    : Oracle.isPermutiple(q, n, 10, length)
                        || (q % n == 0 && Oracle.isPermutiple(q / n, n, 10, length)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P = N * Q⏎",
        "I. Q x N = P.⏎",
        "- P / Q = N (found)⏎",
        "P Q⏎",
        "Q\tP⏎",
        "P,N,Q⏎",
        "| Q | N | P |⏎",
        "Q⏎",
        "Q, ",
        "I Q⏎",
        "%S A000001 Q,⏎",
        "header product,multiplier,multiplicand⏎P,N,Q⏎",
        "header note;multiplicand;times;result⏎a;Q;N;P⏎",
        "header equation⏎P = N * Q⏎",
        "header n,multiplicand⏎N,Q⏎",
        "{\"base\":10,\"multiplier\":N,\"product\":@P,\"multiplicand\":@Q}⏎"
      })
  void aListThatOneChangeMakesFalseNeverPasses(String layout) {
    Random random = new Random(layout.hashCode());
    List<String[]> all =
        Cli.run("list --length 4..6 --format plain").lines().stream()
            .map(line -> line.split(" [=*] "))
            .toList();
    for (int falsified = 0; falsified < 30; ) {
      List<String[]> rows =
          random
              .ints(2 + random.nextInt(3), 0, all.size())
              .mapToObj(i -> all.get(i).clone())
              .toList();
      check(written(layout, rows), "").exits(0).says(rows.size() + " true");
      String[] row = rows.get(random.nextInt(rows.size()));
      int part = random.nextInt(3);
      char[] digits = row[part].toCharArray();
      digits[random.nextInt(digits.length)] = (char) ('0' + random.nextInt(10));
      row[part] = new String(digits);
      if (!isTrue(layout, row)) {
        assertNotEquals(0, check(written(layout, rows), "").code(), written(layout, rows));
        falsified++;
      }
    }
  }

  /**
   * Every digit that these answers print is part of some claim, but for the JSON format's number.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "list -n 2..6 --at-least 2 --length 6 --format csv",
        "list -n 2..6 --at-least 2 --length 6 --format jsonl",
        "list -n 4 --digits 87912 --format json",
        "classes -b 6 -n 2 --digits 43512 --format csv",
        "classes -b 6 -n 2 --digits 43512 --format jsonl",
        "list -n 3/2 --length 5 --format csv"
      })
  void noDigitOfOurOwnAnswersCanChangeUnseen(String command) {
    String answer = Cli.run(command).exits(0).out();
    check(answer, "").exits(0);
    Random random = new Random(command.hashCode());
    int[] places =
        IntStream.range(answer.indexOf(','), answer.length())
            .filter(at -> Character.isDigit(answer.charAt(at)))
            .toArray();
    for (int round = 0; round < 80; round++) {
      StringBuilder changed = new StringBuilder(answer);
      int at = places[random.nextInt(places.length)];
      changed.setCharAt(at, (char) ('0' + (answer.charAt(at) - '0' + 1 + random.nextInt(9)) % 10));
      assertNotEquals(
          0,
          check(changed.toString(), "").code(),
          () -> changed.substring(Math.max(0, at - 60), at + 1));
    }
  }
}
