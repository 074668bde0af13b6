package org.permutiple.cli.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.AtomicFile;
import org.permutiple.support.files.TextFile;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** The raw arguments: values kept in files, and what is wrong with them. */
public final class Arguments {
  private static final Set<String> STANDARD_INPUT = Set.of("-", "/dev/stdin", "/dev/fd/0");

  private Arguments() {}

  /** The parser of the options that an object declares. */
  public static CommandLine parser(Object options) {
    return new CommandLine(options)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  /** Replaces each {@code @FILE} by the file's text: a system limits the length of an argument. */
  public static String[] expanded(String[] args, InputStream standardInput) {
    String[] expanded = args.clone();
    for (int i = 0; i < args.length; i++) {
      // The parser would take an empty value on a flag for false.
      if (args[i].matches("--?[a-z-]+=")) {
        throw new BadInputException(
            args[i] + " has no value; give one, or write a flag alone or with =true or =false");
      }
      if (args[i].indexOf('\uFFFD') >= 0) {
        throw new BadInputException(
            "Java could not decode "
                + Text.quoted(args[i])
                + "; run it with LC_ALL=C.UTF-8, or save the text as UTF-8 and write @FILE");
      }
      if (args[i].startsWith("@")) {
        expanded[i] = text(args[i].substring(1), standardInput, Limits.TEXT).strip();
      }
    }
    return expanded;
  }

  /** The files that arguments stand for. */
  public static List<String> files(String[] args) {
    return Stream.of(args).filter(arg -> arg.startsWith("@")).map(arg -> arg.substring(1)).toList();
  }

  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(Text.quoted(name) + " is not a file name here: " + e.getReason());
    }
  }

  /** Opens a file. Under any of its names, standard input is the command's own. */
  public static InputStream open(String name, InputStream standardInput) throws IOException {
    if (STANDARD_INPUT.contains(name)) {
      return standardInput;
    }
    // Files.newInputStream would name the cause too, but fails on a pipe (JDK-8233451).
    Path path = path(name);
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    return new FileInputStream(name);
  }

  /** The text of a file, which may have so many characters. */
  public static String text(String name, InputStream standardInput, int limit) {
    try (InputStream source = open(name, standardInput)) {
      return TextFile.read(source, limit, name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static BadInputException unreadable(String name, IOException failure) {
    return new BadInputException("cannot read " + name + ": " + AtomicFile.cause(failure));
  }

  /** The parser, once it has read the arguments of the command with this name. */
  public static CommandLine parse(CommandLine parser, String[] args, String name) {
    try {
      parser.parseArgs(args);
      return parser;
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(complaint(e) + "; see " + name + " --help");
    }
  }

  /** The parser's complaint on one line, with the option that may have been meant. */
  private static String complaint(CommandLine.ParameterException failure) {
    String message = String.valueOf(failure.getMessage());
    String shown = message.length() > 200 ? message.substring(0, 200) + "…" : message;
    if (!(failure instanceof CommandLine.UnmatchedArgumentException unmatched)) {
      ArgSpec option = failure.getArgSpec();
      boolean isFlag = option != null && option.typeInfo().isBoolean();
      return shown + (isFlag ? "; write the flag alone, or with =true or =false" : "");
    }
    String word = unmatched.getUnmatched().get(0);
    List<String> known =
        failure.getCommandLine().getCommandSpec().options().stream()
            .filter(option -> !option.hidden())
            .flatMap(option -> Stream.of(option.names()))
            .toList();
    return unmatched.isUnknownOption() ? shown + nearest(word, known) : stray(word, known);
  }

  private static String nearest(String option, List<String> known) {
    String typed = option.replaceFirst("^-(?=[a-z])", "--");
    List<String> begun = known.stream().filter(name -> name.startsWith(typed)).sorted().toList();
    Optional<String> meant =
        begun.isEmpty() ? Spelling.nearest(typed, known) : Optional.of(String.join(" or ", begun));
    return meant.map(name -> " (the nearest that this verb takes is " + name + ")").orElse("");
  }

  private static String stray(String value, List<String> known) {
    boolean isPuzzle = known.contains("--puzzle") && PuzzleText.isMeant(value);
    return Text.quoted(value)
        + (isPuzzle
            ? " is a puzzle, so write --puzzle before it"
            : " belongs to no option; write an option before each value, and quotes around a value"
                + " with spaces");
  }

  /**
   * Adds the next argument to an option's list, even where it starts with a minus sign, as an
   * expression may.
   */
  public static final class AnyText implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The parser hands over a Stack.
    public void consumeParameters(
        java.util.Stack<String> args, ArgSpec option, CommandLine.Model.CommandSpec command) {
      if (args.isEmpty()) {
        throw new CommandLine.ParameterException(
            command.commandLine(), "a value is missing: " + option.paramLabel());
      }
      option.<List<String>>getValue().add(args.pop());
    }
  }
}
