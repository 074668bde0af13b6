package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.permutiple.Cli;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.verb.Verbs;

/** A question is the same by options, by a file and through {@code batch}, for every verb. */
class SameQuestionTest {
  /** A key, its value as an option, and each way to write that value in TOML. */
  private static final List<List<String>> KEYS =
      """
      base 10 10 [10] '10'
      puzzle ABCDx4=DCBA 'ABCDx4=DCBA'
      any-multiplier true true
      leading-zeros true true
      no-leading-zeros true true
      by product 'product' 'Product'
      digits 8712 8712 [8,7,1,2] 8712_10
      pandigital false false
      beta [3,2,1,0] [3,2,1,0]
      sigma (0,3)(1,2) '(0,3)(1,2)'
      carries 0330 '0330' [0,3,3,0]
      distinct true true
      without 0,9 [0,9] '0,9'
      pattern 2* '2*'
      from 2000 2000 2_000 2e3
      to 2100 2100 '2,100'
      divisible-by 11 11 0xB
      where q[0]=7 'q[0]=7' ['q[0]=7']
      primitive true true
      within (1,7)(2,8) '(1,7)(2,8)'
      together true true
      at-least 1 1
      exactly 1 1
      """
          .lines()
          .map(row -> List.of(row.split(" ")))
          .toList();

  private static final Set<Verbs> WITH_A_FILE =
      Set.of(Verbs.EXPLAIN, Verbs.MODEL, Verbs.COMPARE, Verbs.EXPORT);

  /** What a verb needs in place of a length, as an argument and as a key. */
  private static final Map<Verbs, List<String>> OWN =
      Map.of(
          Verbs.CHECK, List.of("8712=4*2178", "text = '8712=4*2178'"),
          Verbs.DERIVE, List.of("8712=4*2178", "text = '8712=4*2178'"),
          Verbs.IDENTITIES, List.of("-q", ""),
          Verbs.GRAPH, List.of("-q", ""),
          Verbs.COMPARE, List.of("--length=4 --engine=brute", "length = 4\nengine = 'brute'"));

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("q.toml"), "format = 1\n" + text);
  }

  private static String untimed(Object answer) {
    return answer.toString().replaceAll("\"seconds\": ?[0-9.E-]+", "");
  }

  @Test
  void everyOptionOfAQuestionIsTried() {
    assertEquals(
        Arguments.parser(new QuestionOptions()).getCommandSpec().options().stream()
            .map(option -> option.longestName().substring(2))
            .collect(Collectors.toSet()),
        Stream.concat(Stream.of("multiplier", "length"), KEYS.stream().map(key -> key.get(0)))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @EnumSource(Verbs.class)
  void everyWayToAskGivesOneAnswer(Verbs verb) throws IOException {
    Random random = new Random(verb.ordinal());
    List<List<String>> keys = new ArrayList<>(KEYS);
    Collections.shuffle(keys, random);
    List<String> own = OWN.getOrDefault(verb, List.of("--length=4", "length = 4"));
    int answered = 0;
    // The first question has no condition; the others share all the keys between them.
    for (int first = -3; first < keys.size(); first += 3) {
      StringBuilder command = new StringBuilder(verb + " -n 4 " + own.get(0));
      StringBuilder toml = new StringBuilder("multiplier = 4\n" + own.get(1));
      for (List<String> key : keys.subList(Math.max(first, 0), Math.min(first + 3, keys.size()))) {
        command.append(" --" + key.get(0) + "=" + key.get(1));
        toml.append("\n" + key.get(0) + " = " + key.get(2 + random.nextInt(key.size() - 2)));
      }
      answered += compare(verb, command.toString(), toml.toString()) ? 1 : 0;
    }
    assertTrue(answered > 0);
  }

  /** Asks in every way that a verb has, and says whether the question was answered. */
  private boolean compare(Verbs verb, String command, String toml) throws IOException {
    String format = verb == Verbs.EXPORT ? "" : " --format json";
    Cli typed = Cli.run(command + format);
    boolean isAnswered = typed.code() != 2;
    if (WITH_A_FILE.contains(verb)) {
      Cli filed = Cli.run(verb + format, file(toml));
      assertEquals(typed.code() + untimed(typed.out()), filed.code() + untimed(filed.out()), toml);
    }
    if (verb.isAskedInFiles()) {
      Cli run = Cli.run("run --format json", file("ask = '" + verb + "'\n" + toml));
      if (isAnswered) {
        assertEquals(typed.json(), run.exits(0).json().at("/questions/0/answer"), toml);
      } else if (!typed.err().contains("--any-multiplier")) {
        run.exits(2);
      }
    }
    if (verb != Verbs.EXPORT) {
      ObjectNode reply =
          (ObjectNode) Cli.fed(command.getBytes(StandardCharsets.UTF_8), "batch").json();
      assertEquals(typed.code(), reply.remove("exit").asInt(), command);
      assertEquals(
          isAnswered ? untimed(typed.json()) : "error",
          isAnswered ? untimed(reply) : reply.get("status").asText(),
          command);
    }
    return isAnswered;
  }

  @Test
  void anotherVerbKeepsTheConditionsOfAFileAndAddsItsOwn() throws IOException {
    Path file =
        file("ask = 'count'\nengine = 'merge'\nmultiplier = 2\nlength = 6\nwhere = 'q[0] = 7'");
    assertEquals(4, Cli.run("explain --format json", file).exits(0).json().get("rows").size());
    assertEquals(
        Cli.run("export -n 3 --length 6 --where", "q[0] = 7", "--where=q[1]=5").exits(0),
        Cli.run("export -n 3 --where=q[1]=5", file));
    Cli.run("explain", file("length = 6\nsummary = true"))
        .exits(2)
        .says("q.toml:3: unknown key 'summary'");
    Cli.run("explain", file("multiplier = 2\nlength = 9\ntimeout = '1ms'"))
        .exits(3)
        .says("time limit");
  }

  @Test
  void eachNumberKeepsItsOwnSpelling() throws IOException {
    String inline =
        "ask = 'count'\nquestion = [{title='𝛽', digits=125874, multiplier=2, expect=%d},"
            + " {digits=1089, multiplier=9}]";
    Cli.run("run", file(inline.formatted(12))).exits(0);
    Cli.run("run", file(inline.formatted(0))).exits(1).says("but got 12");
    Cli.run("run", file("ask = 'count'\nlength = 4\nmultiplier = [0.0005]"))
        .exits(0)
        .says("1/2000");
    Cli.run(
            "run",
            file(
                "ask = 'list'\n"
                    + "base = 6\n"
                    + "multiplier = 2\n"
                    + "length = 4\n"
                    + "sigma = 'reverse'\n"
                    + "expect = [2134_6]"))
        .exits(0);
  }

  @Test
  void aFileMaySetForAllWhatOnlySomeVerbsUse() throws IOException {
    String shared = "max-length = 8\nany-multiplier = true\nmultiplier = 4\nquestion = ";
    Cli.run(
            "run",
            file(
                shared
                    + "[{ask='count', length=4}, {ask='find', length=4}, {ask='derive',"
                    + " text=8712}]"))
        .exits(0);
    Cli.run("find -n 4 --length 4 --max-length 8").exits(2).says("--max-length does not go with");
  }

  @Test
  void theTextIsTheArgumentOfTheVerb() throws IOException {
    Path file = file("ask = 'classes'\ntext = '87912 = 4*21978'");
    assertEquals(
        Cli.run("classes --format json 87912=4*21978").exits(0).json(),
        Cli.run("run --format json", file).json().at("/questions/0/answer"));
    Cli.run("explain", file).exits(2).says("q.toml:3: explain takes no text");
  }

  @Test
  void nothingIsNoQuestion() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.txt"), "");
    for (Verbs verb : WITH_A_FILE) {
      for (String argument : List.of("", " ", "-", empty.toString(), "@" + empty)) {
        Cli.run(verb.toString(), argument).exits(2).says("it is empty");
      }
    }
  }

  @Test
  void aLineThatIsNotUtf8IsToldSo() throws IOException {
    for (String line : List.of("text = '8712 = 4 × 2178'", "text\u00a0= 8712")) {
      byte[] bytes =
          ("format = 1\nask = 'check'\n" + line).getBytes(Charset.forName("windows-1252"));
      Cli.run("run", Files.write(folder.resolve("q.toml"), bytes))
          .exits(2)
          .says("q.toml:3", "as UTF-8");
    }
  }
}
