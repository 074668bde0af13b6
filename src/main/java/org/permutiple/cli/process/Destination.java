package org.permutiple.cli.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.AtomicFile;

/** Standard output, a device, or a file that is replaced only by a whole answer. */
public final class Destination extends ProxyOutputStream {
  private final String name;
  private final Terminal terminal;
  private final Runnable beforeWrite;
  private @Nullable AtomicFile draft;

  /** The name {@code -}, or none, is standard output. */
  public Destination(@Nullable String output, Terminal terminal, Runnable beforeWrite) {
    super(CloseShieldOutputStream.wrap(terminal.out()));
    this.name = output == null ? "-" : output;
    this.terminal = terminal;
    this.beforeWrite = beforeWrite;
    if (name.equals("-") || name.equals("/dev/stdout")) {
      return;
    }
    Path path = Arguments.path(name);
    try {
      draft = AtomicFile.isReplaceable(path) ? new AtomicFile(path) : null;
      out = draft == null ? Files.newOutputStream(path, StandardOpenOption.APPEND) : draft.stream();
    } catch (IOException e) {
      throw new BadInputException("cannot write " + name + ": " + AtomicFile.cause(e));
    }
  }

  @Override
  protected void beforeWrite(int length) {
    beforeWrite.run();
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
    (draft == null ? out : draft).close();
  }
}
