package org.permutiple.support.files;

import java.io.Closeable;
import java.io.EOFException;
import java.io.File;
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
import org.apache.commons.io.file.PathUtils;

/**
 * A file written beside its place and moved there whole, so that a reader or a crash finds either
 * the old content or the new. Closing it without a commit leaves the old.
 */
public final class AtomicFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  /** Starts a draft. A link is followed, and an old file keeps its permissions. */
  public AtomicFile(Path path) throws IOException {
    if (!isReplaceable(path)) {
      throw new FileSystemException(path.toString(), null, "it is not an ordinary file");
    }
    target = real(path);
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    // This, unlike Files.createTempFile, gives the permissions that a new file usually has.
    draft = File.createTempFile(".permutiple", null, target.toFile().getParentFile()).toPath();
    channel = FileChannel.open(draft, StandardOpenOption.WRITE);
    if (exists && PathUtils.isPosix(target)) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /** The file that a path leads to, which need not exist. */
  public static Path real(Path path) throws IOException {
    Path file =
        Files.isSymbolicLink(path) ? path.resolveSibling(Files.readSymbolicLink(path)) : path;
    return file.toFile().getCanonicalFile().toPath();
  }

  /**
   * Whether a path names an ordinary file, or nothing yet. An open descriptor does not: it may lead
   * to a log that the shell is appending to.
   */
  public static boolean isReplaceable(Path path) {
    return !path.toString().matches("/dev/(std|fd/).*|/proc/.*")
        && (Files.isRegularFile(path) || !Files.exists(path));
  }

  /** The cause of a failure, in words. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof EOFException) {
      return "it is cut short";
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
