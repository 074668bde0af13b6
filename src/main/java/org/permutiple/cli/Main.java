package org.permutiple.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.permutiple.cli.batch.BatchVerb;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.process.Exit;
import org.permutiple.cli.process.Host;
import org.permutiple.cli.process.Signal;
import org.permutiple.cli.process.Terminal;
import org.permutiple.cli.run.RunVerb;
import org.permutiple.cli.verb.Verb;
import org.permutiple.cli.verb.Verbs;
import org.permutiple.math.BadInputException;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;
import picocli.CommandLine;

/** The command line's entry point: it picks the verb, and turns every failure into an exit code. */
public final class Main {
  /** The name of every verb. */
  public static final List<String> VERBS =
      Stream.concat(Stream.of(Verbs.values()).map(Verbs::toString), Stream.of("run", "batch"))
          .toList();

  private Main() {}

  /** Runs a command on this machine, and exits. */
  public static void main(String[] args) {
    start(args, Host.LOCAL);
  }

  /** Runs a command, and exits. A signal asks it to stop, and waits for it to save and say so. */
  public static void start(String[] args, Host host) {
    try {
      Signal signal = Signal.watch();
      PrintStream err =
          new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
      Terminal terminal =
          new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, signal, host);
      signal.exit(run(terminal, args));
    } catch (RuntimeException | Error e) {
      try {
        System.err.println("permutiple: " + e);
      } finally {
        // Left to Java, this would be exit code 1, which means "no".
        Runtime.getRuntime().halt(Exit.FAULT);
      }
    }
  }

  public static Verb verb(String name) {
    if (name.equals("run")) {
      return new RunVerb();
    }
    if (name.equals("batch")) {
      return new BatchVerb(Main::parse);
    }
    return Verbs.named(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no verb "
                        + Text.quoted(name)
                        + Spelling.nearest(name, VERBS)
                            .map(verb -> "; did you mean " + verb + "?")
                            .orElse("; the verbs are " + String.join(", ", VERBS))));
  }

  /** Runs a command, and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    try {
      CommandLine line = parse(args, terminal.in());
      if (line.getCommand() instanceof Verb verb && !verb.help) {
        return verb.timed(() -> verb.run(terminal));
      }
      PrintWriter help =
          new PrintWriter(
              args.length == 0 ? terminal.err() : terminal.out(), false, StandardCharsets.UTF_8);
      Overview.showHelp(line, help);
      help.flush();
      return args.length == 0 ? Exit.BAD_INPUT : Exit.ANSWERED;
    } catch (RuntimeException | Error e) {
      terminal.say((Exit.code(e) == Exit.STOPPED ? "stopped: " : "") + Exit.cause(e));
      return Exit.code(e);
    }
  }

  /** Only the verb asked for is set up, as reading every verb's options would slow each start. */
  private static CommandLine parse(String[] typed, InputStream standardInput) {
    String[] args = ImpliedVerb.added(Arguments.expanded(typed, standardInput));
    if (args.length > 0 && args[0].equals("help")) {
      args = args.length > 1 ? new String[] {args[1], "--help"} : new String[0];
    }
    // Every option is read as text, and looking for these converters would slow each start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
    if (args.length == 0 || args[0].startsWith("-")) {
      return Arguments.parse(Overview.parser(), args, "permutiple");
    }
    Verb verb = verb(args[0]);
    verb.argumentFiles = Arguments.files(typed);
    return Arguments.parse(
        verb.parser(), Arrays.copyOfRange(args, 1, args.length), "permutiple " + args[0]);
  }
}
