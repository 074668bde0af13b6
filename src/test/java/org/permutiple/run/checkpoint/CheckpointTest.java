package org.permutiple.run.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.model.query.Query;
import org.permutiple.question.Answer;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Watcher;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.count.join.JoinCount;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;

/** Stopping, resuming, and checkpoints that must be refused. */
class CheckpointTest {
  private static final String COUNT = "count -b 14 -n 9 --pandigital --format plain --checkpoint";
  private static final Question PANDIGITAL =
      Question.builder().base(14).multiplier(9).pandigital().build();

  @TempDir Path folder;

  /** Cancels after so many parts, and counts them. */
  private static final class Fuse implements Watcher {
    final AtomicInteger done = new AtomicInteger();
    final List<String> warnings = new ArrayList<>();
    private final int parts;

    Fuse(int parts) {
      this.parts = parts;
    }

    @Override
    public void progress(int finished, int all) {
      done.incrementAndGet();
    }

    @Override
    public void warning(String message) {
      warnings.add(message);
    }

    @Override
    public boolean isCancelled() {
      return done.get() >= parts;
    }
  }

  private Permutiples library(Watcher watcher, int threads) {
    return new Permutiples(
        Settings.defaults()
            .withCheckpoint(folder.resolve("c.json"))
            .withWatcher(watcher)
            .withThreads(threads));
  }

  private static List<Outcome> outcomes(List<Answer> answers) {
    return answers.stream().map(Answer::outcome).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"count", "summary", "smallest", "conditions"})
  void aSweepStoppedAgainAndAgainEndsAsAnUnbrokenOne(String verb) {
    Function<Permutiples, List<Answer>> ask =
        library ->
            switch (verb) {
              case "count" ->
                  library.count(
                      Question.builder().base(12, 14).multiplier(5, 9).pandigital().build());
              case "conditions" ->
                  library.count(
                      Question.builder()
                          .multiplier(3)
                          .to(BigInteger.valueOf(31_415_926_535_897L))
                          .divisibleBy(7)
                          .without(5)
                          .build());
              case "summary" ->
                  library.summary(
                      Question.builder().base(12).multiplier(5, 7).pandigital().build());
              default ->
                  library.smallest(
                      Question.builder().base(7, 8, 10).multiplier(2, 3, 4, 5).exactly(2).build());
            };
    List<Outcome> unbroken = outcomes(ask.apply(new Permutiples()));
    Random random = new Random(11);
    int mostParts = Map.of("summary", 4, "count", 100).getOrDefault(verb, 20);
    int stops = 0;
    while (!outcomes(
            ask.apply(library(new Fuse(1 + random.nextInt(mostParts)), 1 + random.nextInt(3))))
        .equals(unbroken)) {
      assertTrue(++stops < 500);
    }
    assertTrue(stops > 1);
  }

  @Test
  void noFinishedPartIsDoneAgain() {
    Fuse whole = new Fuse(Integer.MAX_VALUE);
    new Permutiples(Settings.defaults().withWatcher(whole)).count(PANDIGITAL);
    Fuse first = new Fuse(10);
    assertInstanceOf(Outcome.Stopped.class, library(first, 1).count(PANDIGITAL).get(0).outcome());
    Fuse rest = new Fuse(Integer.MAX_VALUE);
    assertEquals(
        new Outcome.Counted(BigInteger.valueOf(923_862)),
        library(rest, 3).count(PANDIGITAL).get(0).outcome());
    assertEquals(whole.done.get(), first.done.get() + rest.done.get());
  }

  @Test
  void aPartReportedTwiceCountsOnce() {
    TaskProgress progress =
        new TaskProgress(
            TaskProgress.State.fresh("brute", List.of(Part.of(0), Part.of(1))),
            false,
            new Watcher() {});
    IntStream.of(1, 1, 0)
        .forEach(
            part -> progress.finish(part, PartResult.of(Map.of(PartResult.COUNT, BigInteger.ONE))));
    assertEquals(BigInteger.TWO, progress.state().result().count());
  }

  @Test
  void aTimeoutSavesAndSaysHowToGoOn() {
    Path file = folder.resolve("c.json");
    Cli.run("count -b 20 -n 7 --pandigital --timeout 200ms --checkpoint", file)
        .exits(3)
        .says("run the same command to go on");
    assertTrue(Files.exists(file));
  }

  @Test
  void aWrongFileIsRefusedAndLeftUntouched() throws IOException {
    Path file = folder.resolve("c.json");
    library(new Fuse(10), 1).count(PANDIGITAL);
    String good = Files.readString(file);
    Map<String, String> damage =
        Map.of(
            good.replace("\"count\":\"", "\"count\":\"1"),
            "checksum",
            good.substring(0, good.length() / 2),
            "damaged",
            good + good,
            "damaged",
            "",
            "damaged",
            "my notes",
            "not a checkpoint",
            good.replace("\"format\":2", "\"format\":3"),
            "later release");
    for (Map.Entry<String, String> entry : damage.entrySet()) {
      Cli.run(COUNT, Files.writeString(file, entry.getKey())).exits(2).says(entry.getValue());
      assertEquals(entry.getKey(), Files.readString(file));
    }
    Cli.run(COUNT.replace("-n 9", "-n 5"), Files.writeString(file, good))
        .exits(2)
        .says("another question");
    try (RunLock held = RunLock.of(file).orElseThrow()) {
      assertNotNull(held);
      Cli.run(COUNT, file).exits(2).says("in use");
    }
    assertEquals(good, Files.readString(file));
    assertEquals(
        List.of("923862"),
        Cli.run(COUNT, Files.writeString(file, "\uFEFF" + good.replace(",\"", ",\r\n \"")))
            .lines());
  }

  @Test
  void aFailedSaveIsReportedAndTheLastGoodCheckpointStays() throws IOException {
    Path file = Files.createDirectory(folder.resolve("here")).resolve("c.json");
    Fuse watcher = new Fuse(1);
    Checkpoint checkpoint = Checkpoint.open(file, "a question", watcher);
    String good = Files.readString(file);
    checkpoint.keep(
        new Task(Goal.COUNT, Query.of(PANDIGITAL).first().problems(14).get(0), new JoinCount()),
        new TaskProgress(TaskProgress.State.fresh("join", List.of(Part.WHOLE)), false, watcher));
    Path moved = Files.move(folder.resolve("here"), folder.resolve("gone"));
    checkpoint.close();
    assertTrue(watcher.warnings.get(0).contains("the last good one stays"));
    assertEquals(good, Files.readString(moved.resolve("c.json")));
  }

  /** Stops a run once it has been asked so often, which does not depend on the machine's speed. */
  private static Watcher after(int polls) {
    AtomicInteger asked = new AtomicInteger();
    return new Watcher() {
      @Override
      public boolean isCancelled() {
        return asked.incrementAndGet() > polls;
      }
    };
  }

  /**
   * No run is long enough to finish the search's one part, so only its notes can bring it to an
   * end.
   */
  @Test
  void aSearchForTheLeastGainsGroundWithinAPart() {
    Question question =
        Question.builder()
            .byProduct()
            .multiplier(2, 3, 4, 5, 6, 7, 8)
            .together()
            .length(14)
            .build();
    List<Outcome> unbroken = outcomes(new Permutiples().smallest(question));
    int stops = 0;
    while (!outcomes(library(after(250), 1).smallest(question)).equals(unbroken)) {
      assertTrue(++stops < 100);
    }
    assertTrue(stops > 1);
  }

  @Test
  void aSearchThatCannotBeCutSaysSo() {
    Cli.run(
            "count -b 40 -n 3 --sigma reverse --length 5000 --divisible-by 1009 --timeout 2500ms"
                + " --checkpoint",
            folder.resolve("c.json"))
        .exits(3)
        .says("saves nothing of it", "needs time for all of it");
  }
}
