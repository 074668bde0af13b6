package org.permutiple.audit;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.permutiple.checker.CheckProof;

/**
 * The verdict of the separate checker on a proof.
 *
 * @param accepted whether the proof shows its claim
 * @param text the claim, or the first bad step
 */
public record ProofCheck(boolean accepted, String text) {
  private static final int SAMPLE = 4_096;

  /** A comment, and all that is no visible ASCII, such as a byte-order mark. */
  private static final Pattern UNSAID = Pattern.compile("#.*|[^!-~]");

  /**
   * Whether a stream starts as a proof does. It is left where it was. Only its first line that says
   * something is read, as more may be slow to come.
   */
  public static boolean suits(BufferedInputStream source) throws IOException {
    source.mark(SAMPLE);
    InputStream start =
        BoundedInputStream.builder().setInputStream(source).setMaxCount(SAMPLE).get();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(start, StandardCharsets.US_ASCII));
    String said = "";
    for (String line; said.isEmpty() && (line = lines.readLine()) != null; ) {
      said = UNSAID.matcher(line).replaceAll("");
    }
    source.reset();
    return said.startsWith("permutiple-proof");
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
