package org.permutiple.audit.list;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.ClaimRules;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.JsonText;
import org.permutiple.support.limits.Limits;

/**
 * Streams through JSON or JSON Lines, and hands each object with its plain fields to {@link
 * JsonEntry}.
 */
final class JsonList extends ListReader {

  /** All of a line before a # that stands in no string. */
  private static final Pattern UNCOMMENTED =
      Pattern.compile("(?:[^\"#]++|\"(?:[^\"\\\\]++|\\\\.)*+\"?)*+");

  private Source source = new Source();

  /** Whether each line is a document, so that a broken one costs only itself. */
  private final boolean byLines;

  private boolean inDocument;
  private long held;

  /** Checks these lines, given the first two that say something. */
  JsonList(Auditor auditor, Lines lines, List<String> start) {
    super(auditor, lines);
    String first = start.isEmpty() ? "" : start.get(0);
    boolean continues = start.size() > 1 && !start.get(1).startsWith("{");
    byLines =
        !(first.endsWith("{")
            || first.endsWith("[")
            || first.startsWith("[")
            || (first.endsWith(",") && continues));
  }

  /**
   * The lines without comments and fences, one for each call, so that the parser is always on the
   * present one.
   */
  private final class Source extends Reader {
    private Lines.Line line = new Lines.Line(0, "", true);
    private Reader rest = Reader.nullReader();

    @Override
    public int read(char[] target, int start, int length) throws IOException {
      int count = rest.read(target, start, length);
      if (count >= 0) {
        return count;
      }
      if (byLines && line.whole()) {
        if (inDocument) {
          return -1;
        }
        takeRowsAfter(line);
      }
      Lines.Line next = lines.piece();
      if (next == null) {
        return -1;
      }
      auditor.at(next.number(), next.text());
      String text = line.whole() && next.whole() ? uncommented(next.text()) : next.text();
      rest = new StringReader(next.whole() ? text + "\n" : text);
      line = next;
      return rest.read(target, start, length);
    }

    private String uncommented(String whole) {
      String plain = whole.replace('\u00a0', ' ').replace('\uFEFF', ' ');
      boolean isAllComment = Content.isFence(plain) || plain.startsWith("//");
      if (!isAllComment && plain.indexOf('#') < 0) {
        return plain;
      }
      Matcher kept = UNCOMMENTED.matcher(plain);
      int end = !isAllComment && kept.lookingAt() ? kept.end() : 0;
      auditor.log.skip("a comment", plain.substring(end));
      return plain.substring(0, end);
    }

    /** Skips what is left of the line. */
    @Override
    public void close() throws IOException {
      if (!line.whole()) {
        lines.next();
      }
    }
  }

  /** A document may run over many lines, so here the parser asks for them. */
  @Override
  void check() throws IOException {
    do {
      source = new Source();
      String fault;
      try (JsonParser parser = JsonText.PARSERS.createParser(source)) {
        documents(parser);
        return;
      } catch (JsonProcessingException e) {
        fault = "this is not valid JSON";
      } catch (BadInputException e) {
        fault = e.getMessage();
      }
      auditor.unreadable(fault + (byLines ? "" : "; the rest of the document cannot be checked"));
    } while (byLines);
  }

  private void documents(JsonParser parser) throws IOException {
    for (inDocument = false; parser.nextToken() != null; inDocument = false) {
      inDocument = true;
      held = 0;
      Object value = value(parser, auditor, null, true);
      if (value instanceof JsonEntry object) {
        object.reportUnused();
      } else if (!(value instanceof JsonEntry.Dropped || value.equals(List.of()))) {
        auditor.unreadable("this is not a JSON object");
      }
    }
  }

  /**
   * Reads a value. Objects inside arrays are checked and dropped, so that memory does not grow with
   * the list.
   *
   * @param judge checks the objects; those of a summary have none
   */
  private Object value(
      JsonParser parser, @Nullable Auditor judge, @Nullable JsonEntry parent, boolean outermost)
      throws IOException {
    Limits.require("the number of values in one JSON object", ++held, Limits.JSON_VALUES);
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      long dropped = 0;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        long before = held;
        Object item = value(parser, judge, parent, false);
        if (item instanceof JsonEntry object) {
          object.reportUnused();
          held = before;
          dropped++;
        } else {
          items.add(item);
        }
      }
      if (dropped > 0 && !items.isEmpty()) {
        auditor.unreadable("an array holds both objects and other values");
      }
      return dropped > 0 ? new JsonEntry.Dropped(dropped) : items;
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      JsonEntry object =
          new JsonEntry(judge == null ? auditor : judge, source.line.number(), parent);
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        if (name.equals("any_multiplier")) {
          auditor.rules = auditor.rules.told(Optional.empty(), true, ClaimRules.Zeros.AS_WRITTEN);
        }
        object.add(
            name,
            name.equals("carry_permutiples")
                ? value(parser, auditor.apart(), null, false)
                : value(parser, name.equals("summary") ? null : judge, object, false));
      }
      if (judge != null && !object.has("by_size")) {
        object.check(outermost);
      }
      return object;
    }
    // A number may have been saved in quotes, so all are kept as text.
    return Content.cell(parser.getText());
  }
}
