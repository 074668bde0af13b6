package org.permutiple.support.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** Every byte of a compressed list is read, or the list is refused. */
class UnpackedTest {
  private static byte[] packed(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Reads pieces as from a pipe: nothing is waiting at the end of each. */
  private static String read(byte[]... pieces) throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            Collections.enumeration(Stream.of(pieces).map(ByteArrayInputStream::new).toList()));
    return new String(Unpacked.of(pipe).readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void membersAreReadWhereverThePauseFalls() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (String text : List.of("8712\n", "", "1234\n")) {
      all.write(packed(text));
    }
    byte[] bytes = all.toByteArray();
    for (int pause = 0; pause <= bytes.length; pause++) {
      assertEquals(
          "8712\n1234\n",
          read(Arrays.copyOf(bytes, pause), Arrays.copyOfRange(bytes, pause, bytes.length)));
    }
  }

  @Test
  void anythingButAWholeMemberIsRefused() throws IOException {
    byte[] first = packed("8712\n");
    byte[] second = packed("1234\n");
    for (int kept = 1; kept < second.length; kept++) {
      byte[] cut = Arrays.copyOf(second, kept);
      assertThrows(IOException.class, () -> read(first, cut));
    }
    byte[] plainAfter = Arrays.copyOf(first, first.length + 2);
    Arrays.fill(plainAfter, first.length, plainAfter.length, (byte) '7');
    Cli.fed(plainAfter, "check").exits(2).says("after a valid .gz stream");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check @/dev/stdin", "check --file /dev/fd/0", "run /dev/stdin"})
  void aCommandOfABatchCannotSwallowTheNext(String command) {
    List<String> replies =
        Cli.fed((command + "\ncount -n 2 --length 6\n").getBytes(StandardCharsets.UTF_8), "batch")
            .lines();
    assertTrue(replies.get(0).contains("a command of a batch has none"), replies::toString);
    assertTrue(replies.get(1).contains("\"count\":\"12\""), replies::toString);
  }
}
