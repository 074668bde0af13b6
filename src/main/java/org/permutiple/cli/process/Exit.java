package org.permutiple.cli.process;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.permutiple.math.BadInputException;
import org.permutiple.question.StoppedException;

/** The exit codes, and what a failure that ends a command means. */
public final class Exit {
  public static final int ANSWERED = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int STOPPED = 3;
  public static final int FAULT = 70;

  private Exit() {}

  /** The exit code of a failure. */
  public static int code(Throwable failure) {
    if (failure instanceof StoppedException || failure instanceof OutOfMemoryError) {
      return STOPPED;
    }
    return failure instanceof BadInputException ? BAD_INPUT : FAULT;
  }

  /** Its cause, in words. */
  public static String cause(Throwable failure) {
    if (failure instanceof StoppedException stopped) {
      return stopped.cause();
    }
    if (failure instanceof OutOfMemoryError) {
      return StoppedException.outOfMemory().cause();
    }
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return "this is a fault of the tool; please report it with the command and the lines below\n"
        + trace.toString().strip();
  }
}
