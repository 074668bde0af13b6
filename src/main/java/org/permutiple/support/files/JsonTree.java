package org.permutiple.support.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A small JSON document in memory. Asking for what is not there gives an empty value, so a reader
 * checks once, at its end.
 *
 * @param value a map by name, a list, or the text of any other value
 */
public record JsonTree(Object value) {
  private static final JsonTree MISSING = new JsonTree("");

  /** The one document of a text; an empty value if the text is anything else. */
  public static JsonTree read(Reader text) throws IOException {
    try (JsonParser parser = JsonText.PARSERS.createParser(text)) {
      JsonTree tree = parser.nextToken() == null ? MISSING : read(parser);
      return parser.nextToken() == null ? tree : MISSING;
    } catch (JsonProcessingException e) {
      return MISSING;
    }
  }

  private static JsonTree read(JsonParser parser) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      Map<String, JsonTree> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new JsonTree(fields);
    }
    if (parser.isExpectedStartArrayToken()) {
      List<JsonTree> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonTree(items);
    }
    return new JsonTree(parser.getText());
  }

  /** Maps, lists, whole numbers and strings as JSON with no spaces, in UTF-8. */
  public static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JsonText.PARSERS.createGenerator(bytes)) {
      write(value, json);
    }
    return bytes.toByteArray();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else {
      json.writeString(value.toString());
    }
  }

  /** The fields of an object, in their order. */
  public Map<String, JsonTree> fields() {
    Map<String, JsonTree> fields = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> own) {
      own.forEach((name, field) -> fields.put((String) name, (JsonTree) field));
    }
    return fields;
  }

  /** One field. */
  public JsonTree get(String name) {
    return value instanceof Map<?, ?> own && own.get(name) instanceof JsonTree field
        ? field
        : MISSING;
  }

  /** The items of an array. */
  public List<JsonTree> items() {
    return value instanceof List<?> own
        ? own.stream().map(JsonTree.class::cast).toList()
        : List.of();
  }

  /** The text of a string or a number. */
  public String text() {
    return value instanceof String own ? own : "";
  }

  /** A small whole number, however another program has saved it; or else a default. */
  public int number(int otherwise) {
    try {
      return new BigDecimal(text()).intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      return otherwise;
    }
  }

  /** An array of those. */
  public List<Integer> numbers() {
    return items().stream().map(item -> item.number(0)).toList();
  }
}
