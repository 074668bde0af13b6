package org.permutiple.cli.process;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.AtomicFile;
import org.permutiple.support.files.Places;

/** Standard output, or a file that is replaced only by a whole answer. */
public final class Destination extends OutputStream {
  private final Terminal terminal;
  private final Runnable beforeWrite;
  private final OutputStream stream;
  private final @Nullable Path path;
  private final @Nullable AtomicFile draft;
  private final boolean opened;

  /** The name {@code -}, or none, is standard output. */
  public Destination(@Nullable String name, Terminal terminal, Runnable beforeWrite) {
    this.terminal = terminal;
    this.beforeWrite = beforeWrite;
    try {
      Path real = name == null || name.equals("-") ? null : Places.real(Arguments.path(name));
      int descriptor = real == null ? 1 : Places.descriptor(real);
      path = descriptor == 1 || descriptor == 2 ? null : real;
      opened = path != null && Places.isStream(path);
      draft = path == null || opened ? null : new AtomicFile(path);
      stream =
          draft != null
              ? draft.stream()
              : path != null
                  ? Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND)
                  : descriptor == 2 ? terminal.err() : terminal.out();
    } catch (IOException e) {
      throw new BadInputException("cannot write " + name + ": " + AtomicFile.cause(e));
    }
  }

  /** What a file descriptor is open on, where the system tells; else an empty text. */
  public static String device(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException e) {
      return "";
    }
  }

  /** Whether a failure only means that the reader has had enough, as {@code head} has. */
  public boolean isClosedPipe(IOException failure) {
    return path == null
        && (String.valueOf(failure.getMessage()).contains("Broken pipe")
            || (terminal.out() instanceof FileOutputStream && device(1).startsWith("pipe:")));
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
    if (draft != null && path != null && !whole && Files.exists(path)) {
      Path aside = Places.unused(path, ".partial");
      draft.commitAs(aside);
      terminal.say(path + " is left as it was; the unfinished answer is in " + aside);
    } else if (draft != null) {
      draft.commit();
    }
  }

  @Override
  public void close() throws IOException {
    if (draft != null) {
      draft.close();
    } else if (opened) {
      stream.close();
    }
  }
}
