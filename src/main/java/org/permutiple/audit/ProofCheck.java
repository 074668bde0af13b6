package org.permutiple.audit;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.permutiple.checker.CheckProof;

/**
 * The verdict of the separate checker on a proof.
 *
 * @param accepted whether the proof shows its claim
 * @param text the claim, or the first bad step
 */
public record ProofCheck(boolean accepted, String text) {
  private static final int SAMPLE = 4_096;

  /** Whether a stream starts as a proof does. It is left where it was. */
  public static boolean suits(BufferedInputStream source) throws IOException {
    source.mark(SAMPLE);
    StringBuilder start = new StringBuilder();
    // It reads no further than the first line that says something, as more may be slow to come.
    for (int c = 0;
        c >= 0
            && start.length() < SAMPLE - 1
            && !((c == '\n' || c == '\r')
                && !start.toString().replaceAll("#.*|[^!-~]", "").isEmpty()); ) {
      c = source.read();
      start.append((char) Math.max(c, 0));
    }
    source.reset();
    return start.toString().replaceAll("#.*|[^!-~]", "").startsWith("permutiple-proof");
  }

  /** Whether a file's name says that it is a proof. */
  public static boolean isNamed(String file) {
    return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.proof(\\.gz)?");
  }

  /** Checks a proof. */
  public static ProofCheck of(InputStream source) throws IOException {
    try {
      return new ProofCheck(true, CheckProof.check(source));
    } catch (IllegalArgumentException e) {
      return new ProofCheck(false, String.valueOf(e.getMessage()));
    }
  }
}
