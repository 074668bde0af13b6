package org.permutiple.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.permutiple.math.Column;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;

/**
 * Writes values as JSON. An object whose array comes item by item is opened and ended in steps.
 * Each outermost value ends its line, and nothing is held back from the output.
 */
public final class Json {
  /** Readers that hold a number as a double round from 2⁵³ on (RFC 8259, section 6). */
  private static final double ROUNDED_FROM = 0x1p53;

  private static final JsonFactory GENERATORS = new JsonFactory();

  private final Output out;
  private final boolean spread;
  private final StringWriter text = new StringWriter();
  private final JsonGenerator generator;

  /** Whether the last array has had an object {@link #forOwnObject}. */
  private boolean hasOwnObjects;

  /** A {@code spread} document starts each object of an array on a line of its own. */
  public Json(Output out, boolean spread) {
    this.out = out;
    this.spread = spread;
    generator = Uncheck.get(() -> GENERATORS.createGenerator(text));
    generator.setPrettyPrinter(new Layout());
  }

  @SuppressWarnings("serial") // It is never stored.
  private final class Layout extends MinimalPrettyPrinter {
    Layout() {
      super("");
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

  private Json attempt(IORunnable step) {
    Uncheck.run(step);
    Uncheck.run(generator::flush);
    out.print(text.toString());
    text.getBuffer().setLength(0);
    return this;
  }

  /** One value, as text. */
  public static String text(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = Output.to(bytes, 1 << 8);
    new Json(out, false).value(value);
    out.flush();
    return bytes.toString(StandardCharsets.UTF_8).strip();
  }

  /** Writes a whole value. */
  public Json value(Object value) {
    return attempt(() -> write(value));
  }

  /** Starts an object with some fields. */
  public Json open(Fields first) {
    return attempt(generator::writeStartObject).add(first);
  }

  /** Adds fields to the object that is open. */
  public Json add(Fields more) {
    return attempt(() -> writeFields(more.values));
  }

  /** Names the value that comes next. */
  public Json name(String name) {
    return attempt(() -> generator.writeFieldName(name));
  }

  /** Starts a field that is an array. */
  public Json array(String name) {
    hasOwnObjects = false;
    return name(name).attempt(generator::writeStartArray);
  }

  /** The output, for the next object of an array whose objects are all spelt straight into it. */
  public Output forOwnObject() {
    out.print(hasOwnObjects ? (spread ? ",\n" : ",") : (spread ? "\n" : ""));
    hasOwnObjects = true;
    return out;
  }

  /** Ends the innermost object or array. */
  public Json end() {
    return attempt(
        generator.getOutputContext().inArray()
            ? generator::writeEndArray
            : generator::writeEndObject);
  }

  private void write(Object value) throws IOException {
    if (value instanceof Number number && !(value instanceof BigInteger)) {
      writeNumber(number);
    } else if (value instanceof Ratio n && n.isWhole()) {
      writeNumber(n.numerator());
    } else if (value instanceof Boolean truth) {
      generator.writeBoolean(truth);
    } else if (value instanceof Permutation permutation) {
      generator.writeArray(permutation.images(), 0, permutation.size());
    } else if (value instanceof Numeral numeral) {
      write(numeral.digits());
    } else if (value instanceof Column column) {
      write(List.of(column.product(), column.multiplicand()));
    } else if (value instanceof Fields fields) {
      write(fields.values);
    } else if (value instanceof Map<?, ?> fields) {
      generator.writeStartObject();
      writeFields(fields);
      generator.writeEndObject();
    } else if (value instanceof Carries carries) {
      generator.writeStartArray();
      for (Number carry : carries.values()) {
        writeNumber(carry);
      }
      generator.writeEndArray();
    } else if (value instanceof List<?> items) {
      generator.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      generator.writeEndArray();
    } else {
      // A BigInteger is a count, and a string however small, so that its field has one type.
      generator.writeString(value.toString());
    }
  }

  private void writeFields(Map<?, ?> fields) throws IOException {
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      generator.writeFieldName(field.getKey().toString());
      write(field.getValue());
    }
  }

  private void writeNumber(Number number) throws IOException {
    if (Math.abs(number.doubleValue()) < ROUNDED_FROM) {
      generator.writeNumber(number.toString());
    } else {
      generator.writeString(number.toString());
    }
  }
}
