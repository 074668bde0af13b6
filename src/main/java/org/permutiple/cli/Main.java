package org.permutiple.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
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
import org.permutiple.question.StoppedException;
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
      return new BatchVerb(Main::run);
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
    return run(terminal, verb -> {}, args);
  }

  private static int run(Terminal terminal, Consumer<Verb> adjust, String[] args) {
    try {
      return dispatch(terminal, adjust, args);
    } catch (BadInputException e) {
      terminal.refuse(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    } catch (StoppedException e) {
      terminal.stop(e.cause());
      return Exit.STOPPED;
    } catch (OutOfMemoryError e) {
      terminal.stop(StoppedException.outOfMemory().cause());
      return Exit.STOPPED;
    } catch (RuntimeException | Error e) {
      terminal.say(
          "this is a fault of the tool; please report it with the command and the lines below");
      e.printStackTrace(terminal.err());
      return Exit.FAULT;
    }
  }

  /** Only the verb asked for is set up, as reading every verb's options would slow each start. */
  private static int dispatch(Terminal terminal, Consumer<Verb> adjust, String[] typed) {
    String[] args = ImpliedVerb.added(Arguments.expanded(typed, terminal.in()));
    // Every option is read as text, and looking for these converters would slow each start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
    boolean helps = args.length > 0 && args[0].equals("help");
    boolean named = args.length > (helps ? 1 : 0) && !args[0].startsWith("-");
    Object command = named ? verb(args[helps ? 1 : 0]) : new Overview();
    CommandLine line = command instanceof Verb verb ? verb.parser() : Arguments.parser(command);
    String name = named ? "permutiple " + line.getCommandName() : "permutiple";
    try {
      line.parseArgs(
          helps ? new String[] {"--help"} : Arrays.copyOfRange(args, named ? 1 : 0, args.length));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(Arguments.complaint(e) + "; see " + name + " --help");
    }
    if (command instanceof Verb verb) {
      verb.argumentFiles = Arguments.files(typed);
      adjust.accept(verb);
    }
    if (command instanceof Verb verb && !line.isUsageHelpRequested()) {
      verb.accept(line);
      return verb.timed(() -> verb.run(terminal));
    }
    line.setCommandName(name);
    PrintWriter help =
        new PrintWriter(
            args.length == 0 ? terminal.err() : terminal.out(), false, StandardCharsets.UTF_8);
    if (line.isVersionHelpRequested()) {
      help.println(
          "permutiple "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(development)"));
    } else {
      (named ? line : Overview.withVerbs()).usage(help, CommandLine.Help.Ansi.OFF);
    }
    help.flush();
    return args.length == 0 ? Exit.BAD_INPUT : Exit.ANSWERED;
  }
}
