package org.permutiple.audit.list;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Judge;
import org.permutiple.limits.Limits;
import org.permutiple.math.BadInputException;
import org.permutiple.notation.Text;

/**
 * Streams through JSON or JSON Lines, and hands each object with its plain fields to {@link
 * JsonEntry}.
 */
public final class JsonList {
  private static final int DEEPEST = 32;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxStringLength(Limits.TEXT)
                  .build())
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .build();

  private final Auditor auditor;
  private long offset;
  private long held;

  /** Reports to this auditor. */
  public JsonList(Auditor auditor) {
    this.auditor = auditor;
  }

  /** A reader in which the lines that open and close a Markdown fence are blank. */
  private static final class Unfenced extends Reader {
    private final Reader source;
    private boolean lineStarts = true;
    private boolean inFenceLine;

    Unfenced(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] target, int start, int length) throws IOException {
      int count = source.read(target, start, length);
      for (int i = start; i < start + count; i++) {
        inFenceLine = target[i] != '\n' && (inFenceLine || (lineStarts && target[i] == '`'));
        lineStarts = target[i] == '\n' || (lineStarts && target[i] == ' ');
        target[i] = inFenceLine ? ' ' : target[i];
      }
      return count;
    }

    @Override
    public void close() {}
  }

  /** One line of a reader, as a reader. */
  private static final class LineReader extends Reader {
    private final Reader source;
    private int last;

    LineReader(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] target, int start, int length) throws IOException {
      int count = 0;
      while (count < length && last >= 0 && last != '\n') {
        last = source.read();
        target[start + count++] = last < 0 || Character.isSpaceChar(last) ? ' ' : (char) last;
      }
      return count == 0 ? -1 : count;
    }

    /** Skips what is left of the line. */
    @Override
    public void close() throws IOException {
      while (last >= 0 && last != '\n') {
        last = source.read();
      }
    }
  }

  /** Lines are parsed apart if each is a document, so that a broken one costs only itself. */
  public void check(Reader source, List<String> firstLines) throws IOException {
    Reader text = new BufferedReader(new Unfenced(source));
    String first = firstLines.isEmpty() ? "" : firstLines.get(0);
    boolean continues = firstLines.size() > 1 && !firstLines.get(1).startsWith("{");
    if (first.endsWith("{")
        || first.endsWith("[")
        || first.startsWith("[")
        || (first.endsWith(",") && continues)) {
      parse(text, "; the rest of the document cannot be checked");
      return;
    }
    for (boolean more = true; more; offset++) {
      LineReader line = new LineReader(text);
      try (line) {
        parse(line, "");
      }
      more = line.last >= 0;
    }
  }

  private void parse(Reader text, String loss) throws IOException {
    JsonParser parser = FACTORY.createParser(text).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
    try (parser) {
      while (parser.nextToken() != null) {
        long line = offset + parser.currentTokenLocation().getLineNr();
        held = 0;
        Object value = value(parser, Map.of(), true);
        if (!(value instanceof Map<?, ?>
            || value instanceof JsonEntry.Dropped
            || value.equals(List.of()))) {
          auditor.unreadable(line, "this is not a JSON object");
        }
      }
    } catch (JsonProcessingException e) {
      auditor.unreadable(
          offset + (loss.isEmpty() ? 1 : parser.currentLocation().getLineNr()),
          "this is not valid JSON" + loss);
    } catch (BadInputException e) {
      auditor.unreadable(offset + parser.currentLocation().getLineNr(), e.getMessage() + loss);
    }
  }

  /** Objects inside arrays are checked and dropped, so that memory does not grow with the list. */
  private Object value(JsonParser parser, Map<String, Object> parent, boolean outermost)
      throws IOException {
    Limits.require("the number of values in one JSON object", ++held, Limits.JSON_VALUES);
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      long dropped = 0;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        long before = held;
        Object item = value(parser, parent, false);
        if (item instanceof Map<?, ?>) {
          held = before;
          dropped++;
        } else {
          items.add(item);
        }
      }
      if (dropped > 0 && !items.isEmpty()) {
        auditor.unreadable(
            offset + parser.currentLocation().getLineNr(),
            "an array holds both objects and other values");
      }
      return dropped > 0 ? new JsonEntry.Dropped(dropped) : items;
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      long line = offset + parser.currentTokenLocation().getLineNr();
      Map<String, Object> fields = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        if (name.equals("any_multiplier")) {
          auditor.told(Optional.empty(), true, Judge.Zeros.AS_WRITTEN);
        }
        Map<String, Object> context =
            parent.containsKey(JsonEntry.INNER)
                ? parent
                : name.equals("carry_permutiples") || name.equals("summary")
                    ? Map.of(JsonEntry.INNER, name)
                    : fields;
        if (fields.put(name, value(parser, context, false)) != null) {
          throw new BadInputException(
              "the object has two readings: two fields are named " + Text.quoted(name));
        }
      }
      if (!"summary".equals(parent.get(JsonEntry.INNER)) && !fields.containsKey("by_size")) {
        new JsonEntry(auditor, fields, parent).check(line, outermost);
      }
      return fields;
    }
    boolean small =
        parser.currentToken() == JsonToken.VALUE_NUMBER_INT
            && parser.getNumberType() == JsonParser.NumberType.INT;
    return small
        ? Integer.valueOf(parser.getIntValue())
        : parser.currentToken() == JsonToken.VALUE_NUMBER_INT
            ? parser.getBigIntegerValue()
            : parser.getText();
  }
}
