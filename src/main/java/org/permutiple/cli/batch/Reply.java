package org.permutiple.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;

/** What one command of a batch wrote, and the one line that stands for it. */
final class Reply {
  final ByteArrayOutputStream out = new ByteArrayOutputStream();
  final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /**
   * Writes its document with the exit code, and passes on its warnings. Without a whole document,
   * its complaint is the answer.
   */
  void write(int exit, Context context) {
    byte[] document = out.toByteArray();
    String said = err.toString(StandardCharsets.UTF_8);
    if (isWhole(document)) {
      String text = new String(document, StandardCharsets.UTF_8).replace("\n", "");
      context.report.out.line(text.substring(0, text.length() - 1) + ",\"exit\":" + exit + "}");
      context.terminal.err().print(said);
    } else {
      complain(exit, said.replaceAll("(?m)^permutiple: (stopped: )?", "").strip(), context);
    }
  }

  /** Writes the line of a command that gave no answer. */
  static void complain(int exit, String message, Context context) {
    context
        .report
        .json()
        .open()
        .put("status", exit == Exit.STOPPED ? "stopped" : "error")
        .put("exit", exit)
        .put("message", message)
        .end();
  }

  /** A failure leaves its document open. */
  private static boolean isWhole(byte[] document) {
    try (JsonParser parser = new JsonFactory().createParser(document)) {
      return parser.nextToken() == JsonToken.START_OBJECT
          && parser.skipChildren().nextToken() == null;
    } catch (IOException e) {
      return false;
    }
  }
}
