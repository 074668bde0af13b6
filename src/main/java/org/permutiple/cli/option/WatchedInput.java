package org.permutiple.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.permutiple.solve.engine.Workers;
import org.permutiple.support.limits.StopCheck;

/**
 * Input that polls the {@link StopCheck}: while it waits, and between small pieces, as a few lines
 * of a proof may be much work.
 */
final class WatchedInput extends InputStream {
  private static final int PIECE = 64;

  private final InputStream source;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;

  WatchedInput(InputStream source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    StopCheck.poll();
    if (at == end) {
      at = 0;
      end = refill();
    }
    if (end < 0) {
      return -1;
    }
    int count = Math.min(Math.min(length, PIECE), end - at);
    System.arraycopy(buffer, at, target, offset, count);
    at += count;
    return count;
  }

  private int refill() throws IOException {
    Supplier<Integer> reading = () -> Uncheck.get(() -> source.read(buffer));
    try {
      return Workers.await(
          CompletableFuture.supplyAsync(reading, Workers::detach), StopCheck::poll);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
