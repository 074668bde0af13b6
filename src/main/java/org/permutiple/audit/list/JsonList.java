package org.permutiple.audit.list;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.ClaimRules;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.JsonText;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * Streams through JSON or JSON Lines, and hands each object with its plain fields to {@link
 * JsonEntry}.
 */
public final class JsonList {
  /**
   * A whole number, which may be quoted or end in .0. A program that adds the point keeps only 15
   * digits.
   */
  private static final Pattern SMALL_WHOLE = Pattern.compile("(0|-?[1-9][0-9]{0,14})(?:\\.0+)?");

  private final Auditor auditor;
  private long offset;
  private long held;

  /** Reports to this auditor. */
  public JsonList(Auditor auditor) {
    this.auditor = auditor;
  }

  /**
   * A reader in which comments after # and the lines of a Markdown fence are blank. The auditor is
   * told of them.
   */
  private final class Uncommented extends Reader {
    private final Reader source;
    private final StringBuilder comment = new StringBuilder();
    private long line = 1;
    private boolean lineStarts = true;
    private boolean inString;
    private boolean escaped;

    Uncommented(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] target, int start, int length) throws IOException {
      int count = source.read(target, start, length);
      for (int i = start; i < start + count; i++) {
        target[i] = kept(target[i]);
      }
      if (count < 0) {
        endLine();
      }
      return count;
    }

    private char kept(char c) {
      if (c == '\n') {
        endLine();
        return c;
      }
      if (!comment.isEmpty() || (c == '#' && !inString) || (c == '`' && lineStarts)) {
        comment.append(comment.length() < Limits.TEXT ? String.valueOf(c) : "");
        return ' ';
      }
      lineStarts &= c == ' ';
      inString ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
      return c;
    }

    private void endLine() {
      auditor.log.skip(line++, "a comment", comment.toString());
      comment.setLength(0);
      lineStarts = true;
      inString = false;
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
    Reader text = new BufferedReader(new Uncommented(source));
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
    JsonParser parser =
        JsonText.PARSERS.createParser(text).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
    try (parser) {
      while (parser.nextToken() != null) {
        long line = offset + parser.currentTokenLocation().getLineNr();
        held = 0;
        Object value = value(parser, new JsonObject(line), true);
        if (value instanceof JsonObject object) {
          object.reportUnused(auditor);
        } else if (!(value instanceof JsonEntry.Dropped || value.equals(List.of()))) {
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
  private Object value(JsonParser parser, JsonObject parent, boolean outermost) throws IOException {
    Limits.require("the number of values in one JSON object", ++held, Limits.JSON_VALUES);
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      long dropped = 0;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        long before = held;
        Object item = value(parser, parent, false);
        if (item instanceof JsonObject object) {
          object.reportUnused(auditor);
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
      JsonObject fields = new JsonObject(line);
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        if (name.equals("any_multiplier")) {
          auditor.told(Optional.empty(), true, ClaimRules.Zeros.AS_WRITTEN);
        }
        if (!fields.add(name, value(parser, context(parent, fields, name), false))) {
          throw new BadInputException(
              "the object has two readings: two fields are named " + Text.quoted(name));
        }
      }
      if (!"summary".equals(parent.get(JsonEntry.INNER)) && !fields.has("by_size")) {
        new JsonEntry(auditor, fields, parent).check(outermost);
      }
      return fields;
    }
    return scalar(parser);
  }

  /**
   * A whole number as an {@code Integer} if it fits one, else as a {@code BigInteger}; anything
   * else as its text.
   */
  private static Object scalar(JsonParser parser) throws IOException {
    Matcher small = SMALL_WHOLE.matcher(parser.getText());
    if (small.matches()) {
      long value = Long.parseLong(small.group(1));
      return value == (int) value ? (Object) (int) value : BigInteger.valueOf(value);
    }
    if (parser.currentToken() != JsonToken.VALUE_NUMBER_INT) {
      return parser.getText();
    }
    Limits.require("the length of a number", parser.getTextLength(), 5L * Limits.DIGITS);
    return parser.getBigIntegerValue();
  }

  /** What the value of a field is part of: its object, unless it is about another question. */
  private static JsonObject context(JsonObject parent, JsonObject object, String field) {
    if (parent.has(JsonEntry.INNER)) {
      return parent;
    }
    if (!field.equals("carry_permutiples") && !field.equals("summary")) {
      return object;
    }
    JsonObject apart = new JsonObject(object.line());
    apart.add(JsonEntry.INNER, field);
    return apart;
  }
}
