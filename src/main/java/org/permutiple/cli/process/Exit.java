package org.permutiple.cli.process;

/** The exit codes. */
public final class Exit {
  public static final int ANSWERED = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int STOPPED = 3;
  public static final int FAULT = 70;

  private Exit() {}
}
