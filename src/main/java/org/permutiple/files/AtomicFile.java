package org.permutiple.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/**
 * A file written beside its place and moved there whole, so that a reader or a crash finds either
 * the old content or the new. Closing it without a commit leaves the old.
 */
public final class AtomicFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  /**
   * Starts a draft.
   *
   * @param suffix ends the draft's name; writers that may run at once need different ones
   */
  public AtomicFile(Path path, String suffix) throws IOException {
    target = real(path);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    draft = target.resolveSibling(target.getFileName() + suffix);
    Files.deleteIfExists(draft);
    channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /** The file that a path leads to, so that replacing it keeps any link to it. */
  public static Path real(Path path) throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }

  /** The cause of a failure, in words. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  /** Where the content goes. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Puts the draft in the file's place. */
  public void commit() throws IOException {
    commitAs(target);
  }

  /** Keeps the draft under another name, and leaves the file as it is. */
  public void commitAs(Path path) throws IOException {
    channel.force(true);
    channel.close();
    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }
}
