package org.permutiple.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/** A master and two worker processes on loopback. It takes minutes, so only CI asks for it. */
@EnabledIfSystemProperty(named = "cluster", matches = "true")
class ClusterIT {
  private static final String CLUSTER =
      "PERMUTIPLE_CLUSTER_DIR=$PWD/work exec \"$ROOT/src/spark/local-cluster\" ";
  private static final String LIST =
      "list -b 12,14 -n 9 --pandigital --engine backtrack --format plain";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count -b 14 -n 5,9 --pandigital --double-check",
        "classes -b 14 -n 5 --pandigital --summary",
        "smallest -n 2..5 --exactly 3 -b 9,10"
      })
  void answersEqualTheLocalOnes(String command) throws Exception {
    assertEquals(
        Cli.run(command).exits(0).out(), Shell.run(folder, CLUSTER + command).exits(0).out());
  }

  /** Kills a worker and its executor outright. */
  private void killWorker() throws IOException {
    ProcessHandle worker =
        ProcessHandle.of(
                Long.parseLong(Files.readString(folder.resolve("work/worker1.pid")).strip()))
            .orElseThrow();
    List<ProcessHandle> executors = worker.descendants().toList();
    assertFalse(executors.isEmpty());
    worker.destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void aCountSurvivesTheLossOfAWorker() throws Exception {
    String count = "count -b 20 -n 7 --pandigital --format plain";
    Process run = Shell.start(folder, CLUSTER + count + " --checkpoint c.json");
    Shell.await(run, folder.resolve("c.json"), "\"count\":");
    killWorker();
    String midway = Files.readString(folder.resolve("c.json"));
    assertEquals(
        Cli.run(count).out(), Shell.finish(run, folder).exits(0).says("Lost executor").out());
    assertNotEquals(midway, Files.readString(folder.resolve("c.json")), "the kill came too late");
  }

  /** Waits until some parts of a list are written, and many are still to come. */
  private void awaitParts(Process run) throws InterruptedException {
    Path attempts = folder.resolve("rows/_temporary/0");
    while (!Files.isDirectory(attempts) || attempts.toFile().list().length < 20) {
      assertTrue(run.isAlive());
      Thread.sleep(20);
    }
  }

  @Test
  void aListIntoAFolderSurvivesTheLossOfAWorker() throws Exception {
    Process run = Shell.start(folder, CLUSTER + LIST + " -o rows");
    awaitParts(run);
    killWorker();
    assertFalse(Files.exists(folder.resolve("rows/_SUCCESS")), "the kill came too late");
    Shell.finish(run, folder).exits(0).says("Lost executor");
    assertTrue(
        Cli.run(LIST)
            .out()
            .equals(Shell.run(folder, "test -e rows/_SUCCESS && cat rows/part-*").exits(0).out()));
    Shell.run(folder, CLUSTER + LIST + " -o rows").exits(2).says("exists");
  }

  /** So it is when a worker writes to a disk that the driver cannot see. */
  @Test
  void aListWithAPartMissingIsNotMarkedWhole() throws Exception {
    Process run = Shell.start(folder, CLUSTER + LIST + " -o rows");
    awaitParts(run);
    try (DirectoryStream<Path> done =
            Files.newDirectoryStream(folder.resolve("rows/_temporary/0"), "task_*");
        DirectoryStream<Path> parts = Files.newDirectoryStream(done.iterator().next(), "part-*")) {
      Files.delete(parts.iterator().next());
    }
    Shell.finish(run, folder).exits(3).says("parts reached");
    assertFalse(Files.exists(folder.resolve("rows/_SUCCESS")));
  }

  @Test
  void aListThatMayMissRowsIsRefused() throws Exception {
    Shell.run(folder, CLUSTER + "list --engine paper -n 4 --digits 87912 -o rows")
        .exits(2)
        .says("may miss rows");
  }

  @Test
  void itRunsWithKryoToo() throws Exception {
    String count = "count -b 14 -n 9 --pandigital --divisible-by 5 --format plain";
    assertEquals(
        Cli.run(count).out(),
        Shell.run(
                folder,
                "JAVA_TOOL_OPTIONS=-Dspark.serializer=org.apache.spark.serializer.KryoSerializer "
                    + CLUSTER
                    + count
                    + " --where 'q[0] < 9 or b > 1'")
            .exits(0)
            .out());
  }
}
