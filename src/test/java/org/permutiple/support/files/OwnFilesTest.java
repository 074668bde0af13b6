package org.permutiple.support.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** A command loses nothing of the files that it is given. */
class OwnFilesTest {
  private static final String PUZZLE = "ABCD x 4 = DCBA\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--proof", "--checkpoint"})
  void aFileThatHoldsAnArgumentIsNotReplaced(String writer) throws IOException {
    Path multiplier = Files.writeString(folder.resolve("n.txt"), "4");
    Path link = Files.createSymbolicLink(folder.resolve("link"), multiplier);
    for (Path name : new Path[] {multiplier, link}) {
      Cli.run("smallest -n", "@" + multiplier, writer, name).exits(2).says("would replace");
    }
    assertEquals("4", Files.readString(multiplier));
  }

  @Test
  void aPuzzleIsNotReplacedByItsSolution() throws IOException {
    Path puzzle = Files.writeString(folder.resolve("p.txt"), PUZZLE);
    Cli.run("explain", "@" + puzzle, "-o", puzzle).exits(2).says("would replace");
    assertEquals(PUZZLE, Files.readString(puzzle));
  }

  @Test
  void aNewFileHasTheUsualPermissionsAndAnOldOneItsOwn() throws IOException {
    Path answer = folder.resolve("answer.txt");
    Cli.run("count -n 2 --length 6 -o", answer).exits(0);
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))),
        Files.getPosixFilePermissions(answer));
    Files.setPosixFilePermissions(answer, PosixFilePermissions.fromString("rw-------"));
    Cli.run("count -n 2 --length 6 -o", answer).exits(0);
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(answer)));
  }

  @Test
  void anEncodingIsNeverGuessed() throws IOException {
    Path file = folder.resolve("p.txt");
    Files.write(file, PUZZLE.getBytes(StandardCharsets.UTF_16));
    Cli.run("list --format plain --puzzle", "@" + file).exits(0).says("8712 = 4 * 2178");
    Files.write(file, PUZZLE.getBytes(StandardCharsets.UTF_16LE));
    Cli.run("list --puzzle", "@" + file).exits(2).says("save it as UTF-8");
  }
}
