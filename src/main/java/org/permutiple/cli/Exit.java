package org.permutiple.cli;

/** The exit codes. */
final class Exit {
  static final int ANSWERED = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 3;
  static final int FAULT = 70;

  private Exit() {}
}
