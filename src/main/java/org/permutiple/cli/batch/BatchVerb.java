package org.permutiple.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.audit.list.Lines;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.cli.process.Terminal;
import org.permutiple.cli.verb.Takes;
import org.permutiple.cli.verb.Verb;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Method;
import org.permutiple.question.StoppedException;
import org.permutiple.report.Format;
import org.permutiple.solve.engine.Deadline;
import org.permutiple.support.files.TextFile;
import picocli.CommandLine.Command;

/**
 * The verb {@code batch}. Each command has its own options, clock and streams, as it would in a
 * process of its own.
 */
@Command(
    name = "batch",
    description =
        "Answers one command a line from standard input, each with one line of JSON. A line holds"
            + " the words as a shell would split them, or a JSON array of them.",
    footer = {"  permutiple batch", "  echo 'count -n 2 --length 6' | permutiple batch"})
public final class BatchVerb extends Verb {

  private final Runner runner;

  /** The clock of the whole batch, which its commands see as a signal. */
  private Deadline deadline = new Deadline(Optional.empty());

  /** Runs one command. */
  public interface Runner {
    /** The exit code of a command, whose verb is shown to a consumer once its options are read. */
    int run(Terminal terminal, Consumer<Verb> adjust, String[] args);
  }

  /** A batch whose commands run so. */
  public BatchVerb(Runner runner) {
    this.runner = runner;
  }

  @Override
  public Takes takes() {
    return Takes.formats(Format.JSONL);
  }

  @Override
  public int answer(Context context) {
    deadline = new Deadline(time.duration());
    try {
      Lines lines = new Lines(TextFile.reader(time.watch(standardInput)));
      for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
        answer(line, context);
        context.report.flush();
        Optional<String> stop = Context.attempt(context::poll);
        if (stop.isPresent()) {
          return context.conclude(Method.NONE, stop);
        }
      }
    } catch (IOException e) {
      throw Arguments.unreadable("standard input", e);
    }
    return Exit.ANSWERED;
  }

  private void answer(Lines.Line line, Context context) {
    try {
      line.requireWhole();
      List<String> words = CommandWords.of(line.text());
      RunningOptions.refuse(
          words.get(0),
          words.get(0).equals("help") || words.get(0).startsWith("-"),
          "batch, where a line starts with a verb");
      Reply reply = new Reply();
      PrintStream err = new PrintStream(reply.err, true, StandardCharsets.UTF_8);
      Terminal own =
          new Terminal(
              new NoInput(),
              reply.out,
              err,
              () -> context.isCancelled() || deadline.isOver(),
              context.terminal.host(),
              cause -> reply.failure = cause);
      reply.write(runner.run(own, BatchVerb::adjust, words.toArray(new String[0])), context);
    } catch (BadInputException e) {
      Reply.complain(Exit.BAD_INPUT, String.valueOf(e.getMessage()), context);
    } catch (OutOfMemoryError e) {
      Reply.complain(Exit.STOPPED, StoppedException.outOfMemory().cause(), context);
    }
  }

  /**
   * Makes a verb answer in JSON, and refuses what would give no document or would outlast the
   * command.
   */
  private static void adjust(Verb verb) {
    String batch = "batch, which answers each command with one line of JSON";
    RunningOptions.refuse("another batch", verb instanceof BatchVerb, batch);
    RunningOptions.refuse("--help", verb.help, batch);
    RunningOptions.refuse("-o", verb.output != null, batch);
    RunningOptions.refuse(
        "--format " + verb.format, verb.format != null && verb.format != Format.JSON, batch);
    RunningOptions.refuse("a picture or a model", !verb.formats().contains(Format.JSON), batch);
    RunningOptions.refuse(
        "-v", verb.verbose.length > 0, "one command of a batch; give it to batch itself");
    verb.format = Format.JSON;
    verb.quiet = true;
  }

  /** A command must not read the lines that come after it. */
  private static final class NoInput extends InputStream {
    @Override
    public int read() throws IOException {
      throw new IOException("a command of a batch has none; give a text or --file");
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return read();
    }
  }
}
