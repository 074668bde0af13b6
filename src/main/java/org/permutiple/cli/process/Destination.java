package org.permutiple.cli.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.AtomicFile;

/** Standard output, a device, or a file that is replaced only by a whole answer. */
public final class Destination extends OutputStream {
  private final String name;
  private final Terminal terminal;
  private final Runnable beforeWrite;
  private final OutputStream stream;
  private final @Nullable AtomicFile draft;

  /** The name {@code -}, or none, is standard output. */
  public Destination(@Nullable String output, Terminal terminal, Runnable beforeWrite) {
    this.name = output == null ? "-" : output;
    this.terminal = terminal;
    this.beforeWrite = beforeWrite;
    Path path = Arguments.path(name);
    try {
      if (name.equals("-") || name.equals("/dev/stdout")) {
        draft = null;
        stream = CloseShieldOutputStream.wrap(terminal.out());
      } else if (AtomicFile.isReplaceable(path)) {
        draft = new AtomicFile(path);
        stream = draft.stream();
      } else {
        draft = null;
        stream = Files.newOutputStream(path, StandardOpenOption.APPEND);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write " + name + ": " + AtomicFile.cause(e));
    }
  }

  /** Whether a failure only means that the reader has had enough, as {@code head} has. */
  public boolean isClosedPipe(IOException failure) {
    return String.valueOf(failure.getMessage()).contains("Broken pipe");
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    beforeWrite.run();
    stream.write(bytes, offset, length);
  }

  /**
   * Keeps what was written. An answer that is not whole never takes the place of an earlier file.
   */
  public void keep(boolean whole) throws IOException {
    if (draft != null && !whole && Files.exists(Path.of(name))) {
      Path aside = Path.of(name + ".partial");
      for (int k = 2; Files.exists(aside); k++) {
        aside = Path.of(name + ".partial." + k);
      }
      draft.commitAs(aside);
      terminal.say(name + " is left as it was; the unfinished answer is in " + aside);
    } else if (draft != null) {
      draft.commit();
    }
  }

  @Override
  public void close() throws IOException {
    (draft == null ? stream : draft).close();
  }
}
