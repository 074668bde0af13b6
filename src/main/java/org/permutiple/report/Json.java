package org.permutiple.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.permutiple.math.Column;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;

/** Writes JSON as it comes. Each outermost value ends its line. */
final class Json {
  private final JsonGenerator generator;

  private interface Step {
    void run() throws IOException;
  }

  /** A {@code spread} document starts each object of an array on a line of its own. */
  Json(Output out, boolean spread) {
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

  private Json attempt(Step step) {
    try {
      step.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts an object. */
  Json open() {
    return attempt(generator::writeStartObject);
  }

  /** Starts an answer: an object with the format's version. */
  Json document() {
    return open().put("format", 1);
  }

  /** Names the value that comes next. */
  Json name(String name) {
    return attempt(() -> generator.writeFieldName(name));
  }

  Json array(String name) {
    return name(name).attempt(generator::writeStartArray);
  }

  /** Ends the innermost object or array. */
  Json end() {
    return attempt(
        generator.getOutputContext().inArray()
            ? generator::writeEndArray
            : generator::writeEndObject);
  }

  Json put(String name, Object value) {
    return name(name).attempt(() -> write(value));
  }

  /** Writes a flag only where it is true. */
  Json flag(String name, boolean value) {
    return value ? put(name, true) : this;
  }

  private void write(Object value) throws IOException {
    if (value instanceof Integer || value instanceof Long) {
      generator.writeNumber(((Number) value).longValue());
    } else if (value instanceof Double number) {
      generator.writeNumber(number);
    } else if (value instanceof Boolean truth) {
      generator.writeBoolean(truth);
    } else if (value instanceof Permutation permutation) {
      generator.writeArray(permutation.images(), 0, permutation.size());
    } else if (value instanceof Numeral numeral) {
      write(numeral.digits());
    } else if (value instanceof Column column) {
      write(List.of(column.product(), column.multiplicand()));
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

  void flush() {
    attempt(generator::flush);
  }
}
