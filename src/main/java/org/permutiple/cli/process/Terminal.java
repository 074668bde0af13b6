package org.permutiple.cli.process;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;

/**
 * What a command runs in.
 *
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param interrupted whether a signal has asked the command to stop
 * @param host where its searches run
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, BooleanSupplier interrupted, Host host) {
  public void say(String message) {
    err.println("permutiple: " + message);
  }
}
