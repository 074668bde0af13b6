package org.permutiple.run.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps two runs from one file. The system frees the lock when its process dies. */
final class RunLock implements Closeable {
  /** Closing any channel frees its process's locks on that file, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private RunLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Locks a file by way of another beside it, unless some run holds it. */
  static Optional<RunLock> of(Path file) throws IOException {
    Path path = file.resolveSibling(file.getFileName() + ".lock");
    if (!HELD.add(path)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A run that ends deletes its lock file, then marks it for anyone who still has it open.
      locked = channel.tryLock() != null && channel.size() == 0;
      return locked ? Optional.of(new RunLock(path, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        HELD.remove(path);
        if (channel != null) {
          channel.close();
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
      channel.write(ByteBuffer.allocate(1));
    } finally {
      HELD.remove(path);
    }
  }
}
