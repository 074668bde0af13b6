package org.permutiple.cli.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.input.BrokenInputStream;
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
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.solve.engine.Deadline;
import org.permutiple.support.files.TextFile;
import picocli.CommandLine;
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
  private static final String NO_INPUT = "a command of a batch has none; give a text or --file";

  private final BiFunction<String[], InputStream, CommandLine> parser;

  /** A batch whose commands are read so, from their words and their standard input. */
  public BatchVerb(BiFunction<String[], InputStream, CommandLine> parser) {
    this.parser = parser;
  }

  @Override
  public Takes takes() {
    return Takes.formats(Format.JSONL);
  }

  @Override
  public int answer(Context context) {
    // The commands see the clock of the whole batch as a signal.
    Deadline deadline = new Deadline(time.duration());
    BooleanSupplier interrupted = () -> context.isCancelled() || deadline.isOver();
    try {
      Lines lines = new Lines(TextFile.reader(time.watch(standardInput)));
      for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
        context.report.out.line(reply(line, context.terminal, interrupted));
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

  /** A command's document with its exit code, or else why it has none. */
  private String reply(Lines.Line line, Terminal batch, BooleanSupplier interrupted) {
    try {
      line.requireWhole();
      HeldOutput out = new HeldOutput();
      // A command must not read the lines that come after it.
      InputStream none = new BrokenInputStream(() -> new IOException(NO_INPUT));
      Terminal own = new Terminal(none, out, batch.err(), interrupted, batch.host());
      Verb verb = inJson(parser.apply(CommandWords.of(line.text()).toArray(new String[0]), none));
      int exit = verb.timed(() -> verb.run(own));
      String document = out.toString(StandardCharsets.UTF_8).replace("\n", "");
      return document.substring(0, document.length() - 1) + ",\"exit\":" + exit + "}";
    } catch (RuntimeException | Error e) {
      return Json.text(
          Fields.of("status", Exit.code(e) == Exit.STOPPED ? "stopped" : "error")
              .put("exit", Exit.code(e))
              .put("message", Exit.cause(e)));
    }
  }

  /**
   * Makes a verb answer in JSON, and refuses what would give no document or would outlast the
   * command.
   */
  private static Verb inJson(CommandLine parsed) {
    String batch = "batch, which answers each command with one line of JSON";
    if (!(parsed.getCommand() instanceof Verb verb) || verb.help) {
      throw new BadInputException("a help or a version does not go with " + batch);
    }
    RunningOptions.refuse("another batch", verb instanceof BatchVerb, batch);
    RunningOptions.refuse("-o", verb.output != null, batch);
    RunningOptions.refuse(
        "--format " + verb.format, verb.format != null && verb.format != Format.JSON, batch);
    RunningOptions.refuse(
        "a picture or a model", !verb.takes().formats().contains(Format.JSON), batch);
    RunningOptions.refuse(
        "-v", verb.verbose.length > 0, "one command of a batch; give it to batch itself");
    verb.format = Format.JSON;
    verb.quiet = true;
    return verb;
  }

  /** The answer of one command, which is stopped if it outgrows the memory. */
  private static final class HeldOutput extends ByteArrayOutputStream {
    /** Passing an answer on takes a few copies of it. */
    private long room = Math.min(Integer.MAX_VALUE / 4, Runtime.getRuntime().maxMemory() / 12);

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      room -= length;
      if (room < 0) {
        throw new StoppedException(
            "the answer is too long for a batch to hold; run the command alone, and it is printed"
                + " as it comes");
      }
      super.write(bytes, offset, length);
    }
  }
}
