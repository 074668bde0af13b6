package org.permutiple.support.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file written beside its place and moved there whole, so that a reader or a crash finds either
 * the old content or the new. Closing it without a commit leaves the old.
 */
public final class AtomicFile implements Closeable {
  private static final String MARK = ".permutiple-";

  /**
   * This process's drafts. Closing any channel frees its process's locks on that file, so none is
   * opened twice.
   */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  /** Starts a draft, under a name that no file has. */
  public AtomicFile(Path path) throws IOException {
    target = Places.real(path);
    if (Places.isStream(target)) {
      throw new FileSystemException(path.toString(), null, "it is not an ordinary file");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    if (Files.isDirectory(target)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    removeAbandonedDrafts(target);
    draft = Places.unused(target, MARK + ProcessHandle.current().pid() + ".tmp");
    channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    OPEN.add(draft);
    isFree(channel);
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /**
   * A killed run cannot remove its draft. One is abandoned if nobody holds its lock, and the
   * process that it names is gone.
   */
  private static void removeAbandonedDrafts(Path target) {
    Pattern name =
        Pattern.compile(
            Pattern.quote(target.getFileName() + MARK) + "([0-9]{1,18})\\.tmp(?:\\.[0-9]+)?");
    try (DirectoryStream<Path> neighbours = Files.newDirectoryStream(target.resolveSibling("."))) {
      for (Path neighbour : neighbours) {
        Matcher draft = name.matcher(neighbour.getFileName().toString());
        if (draft.matches()
            && !OPEN.contains(neighbour.normalize())
            && !isOtherProcess(Long.parseLong(draft.group(1)))) {
          try (FileChannel old = FileChannel.open(neighbour, StandardOpenOption.WRITE)) {
            if (isFree(old)) {
              Files.delete(neighbour);
            }
          }
        }
      }
    } catch (IOException e) {
      // What cannot be tidied away does not keep the new file from being written.
      return;
    }
  }

  private static boolean isOtherProcess(long pid) {
    return pid != ProcessHandle.current().pid() && ProcessHandle.of(pid).isPresent();
  }

  /** Takes a file's lock, and says whether it could. Some file systems have no locks. */
  private static boolean isFree(FileChannel file) {
    try {
      return file.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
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
    OPEN.remove(draft);
  }
}
