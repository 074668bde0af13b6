package org.permutiple.support.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a path leads, as a shell would find it. */
public final class Places {
  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/(?:dev|proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]{1,9})");

  private Places() {}

  /**
   * The file that a path leads to, which need not exist: every link is followed, and {@code ..}
   * leaves the folder that a link leads to. The name of an open descriptor is left as it is.
   */
  public static Path real(Path path) throws IOException {
    Path at = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = at.getParent();
      if (folder == null || Files.isDirectory(at)) {
        return at.toRealPath();
      }
      at = folder.toRealPath().resolve(at.getFileName());
      if (isDescriptor(at) || !Files.isSymbolicLink(at)) {
        return at;
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    throw new FileSystemException(path.toString(), null, "too many links");
  }

  private static boolean isDescriptor(Path real) {
    return DESCRIPTOR.matcher(real.toString()).matches();
  }

  /** The descriptor of this process that a real path names, or −1. */
  public static int descriptor(Path real) {
    Matcher name = DESCRIPTOR.matcher(real.toString());
    return name.matches()
            && (name.group(1) == null
                || name.group(1).equals(String.valueOf(ProcessHandle.current().pid())))
        ? Integer.parseInt(name.group(2))
        : -1;
  }

  /**
   * Whether a real path is a device, a pipe or an open descriptor: it can be written, but not
   * replaced.
   */
  public static boolean isStream(Path real) {
    return isDescriptor(real)
        || (Files.exists(real) && !Files.isRegularFile(real) && !Files.isDirectory(real));
  }

  /** A name beside a file that nothing has yet: with this ending, and a number if need be. */
  public static Path unused(Path file, String ending) {
    Path name = file.resolveSibling(file.getFileName() + ending);
    for (int k = 2; Files.exists(name, LinkOption.NOFOLLOW_LINKS); k++) {
      name = file.resolveSibling(file.getFileName() + ending + "." + k);
    }
    return name;
  }

  /** Opens a file, a device or a pipe for reading. */
  public static InputStream open(Path path) throws IOException {
    return new FilterInputStream(Files.newInputStream(path)) {
      /** Java 17 would seek to tell, which fails on a pipe (JDK-8233451). */
      @Override
      public int available() {
        return 0;
      }
    };
  }

  /** Whether a path is another name for this process's standard input. */
  public static boolean isStandardInput(Path path) {
    try {
      Path real = real(path);
      return descriptor(real) == 0
          || (isStream(real) && Files.isSameFile(real, Path.of("/dev/stdin")));
    } catch (IOException e) {
      return false;
    }
  }
}
