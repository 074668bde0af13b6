package org.permutiple.cli.process;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import java.nio.charset.StandardCharsets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends logs through Logback to standard error. Without {@code -v} it is not even started. */
public final class Logging {
  private Logging() {}

  /** Call before the first logger is made. */
  public static void start(int verbosity) {
    if (verbosity == 0) {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "WARN");
    } else if (LoggerFactory.getILoggerFactory()
        .getClass()
        .getName()
        .startsWith("ch.qos.logback")) {
      Logback.start(verbosity);
    }
  }

  /** Apart, so that its classes load only when they are used. */
  private static final class Logback {
    static void start(int verbosity) {
      LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
      context.reset();
      PatternLayoutEncoder encoder = new PatternLayoutEncoder();
      encoder.setContext(context);
      encoder.setPattern("[%5relative ms] %msg%n");
      encoder.setCharset(StandardCharsets.UTF_8);
      encoder.start();
      ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
      appender.setContext(context);
      appender.setTarget("System.err");
      appender.setEncoder(encoder);
      appender.start();
      context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
      context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
      context.getLogger("org.permutiple").setLevel(verbosity > 1 ? Level.TRACE : Level.DEBUG);
    }
  }
}
