package org.permutiple.cli.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.question.StoppedException;
import org.permutiple.report.page.Fields;
import org.permutiple.support.files.JsonText;

/** What one command of a batch wrote, and the one line that stands for it. */
final class Reply {
  private static final String TOO_LONG =
      "the answer is too long for a batch to hold; run the command alone, and it is printed as it"
          + " comes";

  /** Passing an answer on takes a few copies of it. */
  private static final long MOST_BYTES =
      Math.min(Integer.MAX_VALUE / 4, Runtime.getRuntime().maxMemory() / 12);

  private boolean overflowed;

  /** Why the command has no answer, if it has said so. */
  String failure = "";

  final ByteArrayOutputStream out =
      new ByteArrayOutputStream() {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
          if (!overflowed && size() + (long) length > MOST_BYTES) {
            overflowed = true;
            reset();
            throw new StoppedException(TOO_LONG);
          }
          super.write(bytes, offset, overflowed ? 0 : length);
        }
      };
  final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /**
   * Writes its document with the exit code, and passes on its warnings. Without a whole document,
   * its complaint is the answer.
   */
  void write(int exit, Context context) {
    byte[] document = out.toByteArray();
    String said = err.toString(StandardCharsets.UTF_8);
    if (overflowed) {
      complain(Exit.STOPPED, TOO_LONG, context);
    } else if (isWhole(document)) {
      String text = new String(document, StandardCharsets.UTF_8).replace("\n", "");
      context.report.out.line(text.substring(0, text.length() - 1) + ",\"exit\":" + exit + "}");
      context.terminal.err().print(said);
    } else {
      complain(exit, failure.isEmpty() ? said.strip() : failure, context);
    }
  }

  /** Writes the line of a command that gave no answer. */
  static void complain(int exit, String message, Context context) {
    context
        .report
        .json()
        .value(
            Fields.of("status", exit == Exit.STOPPED ? "stopped" : "error")
                .put("exit", exit)
                .put("message", message));
  }

  /** A failure leaves its document open. */
  private static boolean isWhole(byte[] document) {
    try (JsonParser parser = JsonText.PARSERS.createParser(document)) {
      return parser.nextToken() == JsonToken.START_OBJECT
          && parser.skipChildren().nextToken() == null;
    } catch (IOException e) {
      return false;
    }
  }
}
