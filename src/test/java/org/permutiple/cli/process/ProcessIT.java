package org.permutiple.cli.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/** The launcher, the jar and the archive as processes: locales, pipes, heaps and signals. */
class ProcessIT {
  private static final String FIRST_EXAMPLE = "classes -b 6 -n 2 --digits 43512 --empty";
  private static final String TOOL = "\"$JAVA\" -jar \"$JAR\" ";
  private static final String SMALL = "\"$JAVA\" -Xmx256m -jar \"$JAR\" ";

  @TempDir Path folder;

  @Test
  void theLauncherWorksThroughALinkFromAnyFolderInAnyLocale() throws Exception {
    Shell.onlyInCi();
    Cli result =
        Shell.run(
            folder,
            "ln -s \"$ROOT/permutiple\" a; mkdir 'b c'; ln -s ../a 'b c/p'; LC_ALL=C './b c/p' "
                + FIRST_EXAMPLE);
    assertEquals(Cli.run(FIRST_EXAMPLE), result);
  }

  @Test
  void theJarWritesUtf8InAnyLocaleAndRefusesWhatJavaCouldNotDecode() throws Exception {
    Shell.run(folder, "LC_ALL=C " + TOOL + "check '43512_6 = 2 * 21534_6'")
        .exits(0)
        .says("43512₆ = 2 × 21534₆ is a permutiple");
    Shell.run(folder, "LC_ALL=C " + TOOL + "check '43512₆ = 2 × 21534₆'")
        .exits(2)
        .says("LC_ALL=C.UTF-8");
  }

  @Test
  void theArchiveRunsWithoutMaven() throws Exception {
    Shell.onlyInCi();
    Cli result =
        Shell.run(
            folder,
            "tar xzf \"$ROOT\"/target/permutiple-*-bin.tar.gz --strip-components 1; mkdir bin; echo"
                + " 'exit 1' >bin/mvn; chmod +x bin/mvn; PATH=$PWD/bin:$PATH ./permutiple "
                + FIRST_EXAMPLE);
    assertEquals(Cli.run(FIRST_EXAMPLE), result);
    assertTrue(Files.size(folder.resolve("lib/permutiple.jsa")) > 0);
    assertTrue(
        Files.exists(folder.resolve("benchmarks/README.md"))
            && Files.exists(
                folder.resolve(
                    "src/main/antlr4/org/permutiple/model/condition/expression/Where.g4")));
    assertTrue(Files.readString(folder.resolve("THIRD-PARTY.txt")).contains("trove4j"));
    assertTrue(
        Files.readString(folder.resolve("share/man/man1/permutiple.1")).contains(".SH SMALLEST"));
    Shell.run(
            folder,
            "bash -c '. share/bash-completion/completions/permutiple; complete -p permutiple'")
        .exits(0)
        .says("_complete_permutiple");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Cli result =
        Shell.run(
            folder,
            "{ "
                + TOOL
                + "list -b 24 -n 2 --pandigital --format plain; echo $? >code; } | head -1; cat"
                + " code");
    assertEquals("", result.err());
    assertEquals("0", result.lines().get(1));
  }

  @Test
  void logsGoToStandardError() throws Exception {
    Cli result =
        Shell.run(folder, TOOL + "count -n 2 --pandigital --engine classes --format plain -v")
            .says("10 variables", "dead ends");
    assertEquals("230400\n", result.out());
    Shell.run(folder, TOOL + "count -n 2 --pandigital -v").says("because");
    for (String verb : List.of("find", "list", "classes")) {
      Shell.run(folder, TOOL + verb + " -n 4 --digits 87912 --engine classes -v")
          .says(" variables", "dead ends");
    }
  }

  @Test
  void aTerminalGetsAProgressBarAndAPipeDoesNot() throws Exception {
    Shell.onlyInCi();
    Shell.require("script");
    String count = TOOL + "count -b 20 -n 7 --pandigital --threads 1 --timeout 3s --format plain";
    Shell.run(folder, "script -qec '" + count + "' /dev/null").says("parts ", "%");
    assertFalse(Shell.run(folder, count).err().contains("%"));
  }

  @Test
  void sixteenMillionRowsStreamThroughASmallHeap() throws Exception {
    assertEquals(
        "16588800",
        Shell.run(folder, SMALL + "list -b 12 -n 2 --pandigital --format plain | wc -l")
            .out()
            .strip());
  }

  @Test
  void inputPastALimitIsRefusedInASmallHeap() throws Exception {
    Shell.onlyInCi();
    Shell.run(folder, "head -c 300000000 /dev/zero | tr '\\0' 1 | " + SMALL + "check")
        .exits(2)
        .says("longer than the limit");
    Shell.run(folder, SMALL + "count -b 10000 -n 9999 --pandigital --engine classes")
        .exits(2)
        .says("at most");
  }

  @Test
  void runningOutOfMemoryIsStopped() throws Exception {
    Shell.run(folder, "\"$JAVA\" -Xmx16m -jar \"$JAR\" count -b 20 -n 7 --pandigital")
        .exits(3)
        .says("stopped: out of memory", "-Xmx");
  }

  @Test
  void aFullDiskIsReported() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Shell.run(folder, TOOL + FIRST_EXAMPLE + " >/dev/full").exits(3).says("cannot write");
  }

  @Test
  void aSignalSavesAndExitsThreeAndASecondRunIsRefusedMeanwhile() throws Exception {
    String count =
        "count -b 20 -n 7 --pandigital --threads 1 --checkpoint " + folder.resolve("c.json");
    Process first = Shell.start(folder, "exec " + TOOL + count);
    Shell.await(first, folder.resolve("c.json"), "\"count\":");
    Cli.run(count).exits(2).says("in use by another run");
    first.destroy();
    assertEquals(
        3, Shell.finish(first, folder).says("stopped: interrupted", "run the same command").code());
  }

  @Test
  void aCountKilledAgainAndAgainEndsWithTheUnbrokenCount() throws Exception {
    Shell.onlyInCi();
    String count = "count -b 16 -n 11 --pandigital --engine join --format plain";
    Path file = folder.resolve("c.json");
    Random random = new Random(12);
    Set<String> saved = new HashSet<>();
    for (int kill = 0; kill < 6; kill++) {
      // Without the optimizing compiler the count outlasts the kills on any machine.
      Process run =
          Shell.start(
              folder,
              "exec \"$JAVA\" -XX:TieredStopAtLevel=3 -jar \"$JAR\" "
                  + count
                  + " --threads 1 --checkpoint c.json");
      String before = Files.exists(file) ? Files.readString(file) : "";
      while (kill % 2 == 1
          && run.isAlive()
          && (!Files.exists(file)
              || Files.readString(file).equals(before)
              || !Files.readString(file).contains("\"count\":"))) {
        Thread.sleep(20);
      }
      Thread.sleep(random.nextInt(2_500));
      run.destroyForcibly().waitFor();
      saved.add(Files.exists(file) ? Files.readString(file) : "");
    }
    assertTrue(saved.size() >= 3, "the kills came too late to test anything");
    assertEquals(
        Cli.run(count.replace("join", "merge")).exits(0), Cli.run(count + " --checkpoint", file));
  }

  @Test
  void theArchivesCheckerNeedsOnlyAJdk() throws Exception {
    Shell.onlyInCi();
    Cli.run("smallest -n 2..6 --together --proof", folder.resolve("p")).exits(0);
    String checker = "\"$JAVA\" src/checker/CheckProof.java ";
    Cli alone =
        Shell.run(
                folder,
                "tar xzf \"$ROOT\"/target/permutiple-*-bin.tar.gz --strip-components 1; "
                    + checker
                    + "p")
            .exits(0);
    assertEquals(Cli.run("check --file", folder.resolve("p")).out(), alone.out());
    Shell.run(folder, "sed /^case.5/d p >bad; " + checker + "bad")
        .exits(1)
        .says("Rejected at line");
  }

  @Test
  void aLogThatIsNamedByItsDescriptorIsAppendedTo() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/fd")));
    String count = TOOL + "count -n 2 --length 6 --format plain -o ";
    assertEquals(
        "old\n12\n12\n12\n",
        Shell.run(
                folder,
                "echo old >log; "
                    + count
                    + "/dev/fd/1 >>log; "
                    + count
                    + "/dev/stderr 2>>log; "
                    + count
                    + "/dev/fd/7 7>>log; cat log")
            .out());
  }

  @Test
  void noFailureToStartLooksLikeTheAnswerNo() throws Exception {
    Shell.run(
            folder,
            "mkdir -p t/lib 'a:b/lib' old/bin; for d in t a:b; do cp \"$ROOT/permutiple\" $d; done;"
                + " cp \"$JAR\" a:b/lib; printf '#!/bin/sh\\n"
                + "echo UnsupportedClassVersionError; exit 1' >old/bin/java; chmod +x old/bin/java")
        .exits(0);
    for (String start :
        List.of(
            "t/permutiple",
            "a:b/permutiple",
            "cp \"$JAR\" t/lib; PERMUTIPLE_OPTS=-Xmx8gb t/permutiple",
            "PERMUTIPLE_OPTS=-XX:MaxRamPercentage=80 t/permutiple",
            "JAVA_HOME=$PWD/old t/permutiple",
            "JAVA_HOME=$PWD/none t/permutiple")) {
      assertEquals(
          "",
          Shell.run(folder, start + " check 87912").exits(70).says("permutiple: ").out(),
          start);
    }
  }

  @Test
  void aShimThatTurnsToAnOldJavaIsNoticed() throws Exception {
    Shell.onlyInCi();
    Shell.run(
            folder,
            """
            mkdir -p t/lib shim/bin; cp "$ROOT/permutiple" t; cp "$JAR" t/lib
            printf '#!/bin/sh\\ntest ! -e old && exec "$JAVA" "$@"' >shim/bin/java
            chmod +x shim/bin/java; export JAVA_HOME=$PWD/shim
            t/permutiple --version && : >old && t/permutiple check 87912
            """)
        .exits(70)
        .says("Java 17 or later");
  }

  @Test
  void theJarIsSilentOnAClassPath() throws Exception {
    assertEquals(
        "230400",
        Shell.run(
                folder,
                "\"$JAVA\" -cp \"$JAR\" \"$ROOT/docs/example/src/main/java/Example.java\" | grep -v"
                    + " ' = '")
            .exits(0)
            .out()
            .strip());
  }

  @Test
  void theLauncherWorksUnderALocaleThatIsNotInstalled() throws Exception {
    Shell.onlyInCi();
    String tool = "env -u LC_ALL -u LC_CTYPE LANG=xx_XX.UTF-8 é/permutiple ";
    assertEquals(
        "12\n",
        Shell.run(
                folder,
                "mkdir -p é/lib; cp \"$ROOT/permutiple\" é; cp \"$JAR\" é/lib; "
                    + tool
                    + "count -n 2 --length 6 --format plain -o ö.txt && cat ö.txt")
            .exits(0)
            .out());
    String rebuilt =
        "rm é/lib/permutiple.jsa; : >é/lib/permutiple.jsa; "
            + tool
            + "--version; test -s é/lib/permutiple.jsa; built=$?; rm -r é ö.txt; exit $built";
    Shell.run(folder, rebuilt).exits(0);
  }

  @Test
  void aPipeIsReadByItsName() throws IOException, InterruptedException {
    Shell.run(folder, "echo 8712 | \"$JAVA\" -jar \"$JAR\" check --file /dev/stdin")
        .exits(0)
        .says("1 true");
    Shell.run(
            folder,
            "echo 8712 | gzip | \"$JAVA\" -jar \"$JAR\" check --file /dev/fd/3 3<&0 </dev/null")
        .exits(0)
        .says("1 true");
  }

  @Test
  void anAnswerTooLongForABatchIsToBeRunAlone() throws IOException, InterruptedException {
    String lines = "printf '%s\\n' 'list -n 2 --length 13' 'count -n 2 --length 6'";
    Shell.run(folder, lines + " | \"$JAVA\" -Xmx128m -jar \"$JAR\" batch")
        .exits(0)
        .says("run the command alone", "\"count\":\"12\"");
  }
}
