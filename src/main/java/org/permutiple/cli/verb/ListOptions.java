package org.permutiple.cli.verb;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.list.ListChecker;
import org.permutiple.audit.list.Table;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.option.TimeLimit;
import org.permutiple.cli.process.Arguments;
import org.permutiple.report.Format;
import org.permutiple.support.files.Unpacked;
import picocli.CommandLine.Option;

/** The options that say how a list is written, for {@code check} and {@code compare}. */
final class ListOptions {
  @Option(
      names = "--input",
      paramLabel = "NAME",
      description =
          "The list's format, where its first lines do not tell: lines, bfile, bfile-by-base,"
              + " bfile-by-multiplier, csv or json.")
  @Nullable String input;

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      description =
          "What each column of a table means, such as -,product,multiplier; - leaves one alone.")
  @Nullable String columns;

  /** What is done with the bytes of a file. */
  interface Use<T> {
    T apply(BufferedInputStream bytes) throws IOException;
  }

  /** Reads a file, or standard input for {@code -}; either may be compressed. */
  static <T> T open(String file, InputStream standardInput, TimeLimit time, Use<T> use) {
    try (InputStream source = Arguments.open(file, standardInput)) {
      return use.apply(Unpacked.of(time.watch(source)));
    } catch (IOException e) {
      throw Arguments.unreadable(file.equals("-") ? "standard input" : file, e);
    }
  }

  boolean areGiven() {
    return input != null || columns != null;
  }

  /** What they and a file's name say of its list. */
  ListChecker.Told told(String file) {
    RunningOptions.refuse("--columns", columns != null && input != null, "--input");
    return new ListChecker.Told(
        Optional.ofNullable(input).map(ListFormat::named),
        columns == null ? List.of() : Table.names(columns),
        Format.ofFile(new File(file).getName()).equals(Optional.of(Format.BFILE)));
  }
}
