package org.permutiple.cli.process;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What a command runs in.
 *
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param interrupted whether a signal has asked the command to stop
 * @param host where its searches run
 * @param failures is told the cause, where a command ends without an answer
 */
public record Terminal(
    InputStream in,
    OutputStream out,
    PrintStream err,
    BooleanSupplier interrupted,
    Host host,
    Consumer<String> failures) {
  /** A terminal on which nobody listens for failures. */
  public Terminal(
      InputStream in, OutputStream out, PrintStream err, BooleanSupplier interrupted, Host host) {
    this(in, out, err, interrupted, host, cause -> {});
  }

  public void say(String message) {
    err.println("permutiple: " + message);
  }

  /** Says why a command has no answer. */
  public void refuse(String cause) {
    say(cause);
    failures.accept(cause);
  }

  /** Says why a command was stopped. */
  public void stop(String cause) {
    say("stopped: " + cause);
    failures.accept(cause);
  }
}
