package org.permutiple.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.permutiple.math.Column;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;

/** Writes JSON as it comes. Each outermost value ends its line. */
public final class Json {
  private final JsonGenerator generator;

  /** The warnings that each document carries. Their owner may change them. */
  private final List<String> remarks;

  private interface Writing {
    void run() throws IOException;
  }

  /** A {@code spread} document starts each object of an array on a line of its own. */
  public Json(Output out, boolean spread, List<String> remarks) {
    this.remarks = remarks;
    try {
      generator =
          new JsonFactory().createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    generator.setPrettyPrinter(new Layout(spread));
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private final boolean spread;

    Layout(boolean spread) {
      super("");
      this.spread = spread;
    }

    @Override
    public void writeStartObject(JsonGenerator target) throws IOException {
      target.writeRaw(spread && target.getOutputContext().getParent().inArray() ? "\n{" : "{");
    }

    @Override
    public void writeEndObject(JsonGenerator target, int entries) throws IOException {
      target.writeRaw(target.getOutputContext().getParent().inRoot() ? "}\n" : "}");
    }
  }

  private Json attempt(Writing step) {
    try {
      step.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One value, as text. */
  static String text(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = new Output(bytes, 1 << 8);
    new Json(out, false, List.of()).value(value).flush();
    out.flush();
    return bytes.toString(StandardCharsets.UTF_8).strip();
  }

  /** Starts an object. */
  public Json open() {
    return attempt(generator::writeStartObject);
  }

  /** Starts an answer: an object with the format's version. */
  public Json document() {
    open().put("format", 1);
    return remarks.isEmpty() ? this : put("remarks", remarks);
  }

  /** Names the value that comes next. */
  public Json name(String name) {
    return attempt(() -> generator.writeFieldName(name));
  }

  public Json array(String name) {
    return name(name).attempt(generator::writeStartArray);
  }

  /** Ends the innermost object or array. */
  public Json end() {
    return attempt(
        generator.getOutputContext().inArray()
            ? generator::writeEndArray
            : generator::writeEndObject);
  }

  /** Writes the fields of the object that is open, and ends it even if they are cut short. */
  public void fill(Consumer<Json> fields) {
    try {
      fields.accept(this);
    } finally {
      end();
    }
  }

  /** Writes the next item of an array. */
  public Json value(Object value) {
    return attempt(() -> write(value));
  }

  public Json put(String name, Object value) {
    return name(name).attempt(() -> write(value));
  }

  /**
   * Writes an array of numbers of any size. Elsewhere such a number is a count, and so a string.
   */
  public Json numbers(String name, List<BigInteger> values) {
    array(name);
    values.forEach(
        value ->
            attempt(
                () ->
                    write(
                        value.bitLength() < Long.SIZE
                            ? (Object) value.longValue()
                            : new BigDecimal(value))));
    return end();
  }

  /** Writes a flag only where it is true. */
  public Json flag(String name, boolean value) {
    return value ? put(name, true) : this;
  }

  private void write(Object value) throws IOException {
    if (value instanceof Integer || value instanceof Long) {
      generator.writeNumber(((Number) value).longValue());
    } else if (value instanceof Double number) {
      generator.writeNumber(number);
    } else if (value instanceof BigDecimal number) {
      generator.writeNumber(number);
    } else if (value instanceof Ratio n && n.isWhole()) {
      generator.writeNumber(n.numerator());
    } else if (value instanceof Boolean truth) {
      generator.writeBoolean(truth);
    } else if (value instanceof Permutation permutation) {
      generator.writeArray(permutation.images(), 0, permutation.size());
    } else if (value instanceof Numeral numeral) {
      write(numeral.digits());
    } else if (value instanceof Column column) {
      write(List.of(column.product(), column.multiplicand()));
    } else if (value instanceof Map<?, ?> fields) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        generator.writeFieldName(field.getKey().toString());
        write(field.getValue());
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> items) {
      generator.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      generator.writeEndArray();
    } else {
      generator.writeString(value.toString());
    }
  }

  public void flush() {
    attempt(generator::flush);
  }
}
