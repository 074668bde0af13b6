package org.permutiple.run.checkpoint;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.Part;
import org.permutiple.support.files.JsonText;

/** A checkpoint as JSON; docs/checkpoints.md describes the fields. */
final class CheckpointFormat {
  private static final int VERSION = 2;
  private static final String KIND = "permutiple-checkpoint";
  private static final String DAMAGED = "is damaged, or is not a checkpoint";
  private static final JSON TREES = JSON.builder(JsonText.PARSERS).build();

  private CheckpointFormat() {}

  static byte[] write(String question, Map<String, TaskProgress.State> tasks) throws IOException {
    Map<String, Object> root = content(VERSION, question, new TreeMap<>(tasks));
    root.put("checksum", checksum(root));
    return (TREES.asString(root) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static Map<String, Object> content(
      int version, String question, Map<String, TaskProgress.State> tasks) {
    Map<String, Object> entries = new LinkedHashMap<>();
    tasks.forEach((name, state) -> entries.put(name, entry(state)));
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("format", version);
    root.put("kind", KIND);
    root.put("question", question);
    root.put("tasks", entries);
    return root;
  }

  private static Map<String, Object> entry(TaskProgress.State state) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int first = state.done().nextSetBit(0); first >= 0; ) {
      int end = state.done().nextClearBit(first);
      runs.add(List.of(first, end - 1));
      first = state.done().nextSetBit(end);
    }
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("parts", state.parts());
    entry.putAll(new TreeMap<>(state.marks()));
    if (!state.method().isEmpty()) {
      entry.put("method", state.method());
    }
    if (!state.pieces().isEmpty()) {
      entry.put("pieces", state.pieces().stream().map(Part::choices).toList());
      entry.put(
          "mirrored",
          IntStream.range(0, state.parts())
              .filter(i -> state.pieces().get(i).mirrored())
              .boxed()
              .toList());
    }
    entry.put("done", runs);
    Map<String, String> sums = new TreeMap<>();
    state.result().sums().forEach((name, sum) -> sums.put(name, sum.toString()));
    entry.put("sums", sums);
    entry.put("rank", state.rank());
    entry.put("witness", state.result().witness());
    if (!state.notes().isEmpty()) {
      entry.put("notes", new TreeMap<>(state.notes()));
    }
    return entry;
  }

  private static String checksum(Map<String, Object> content) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(TREES.asBytes(content));
    return Long.toHexString(crc.getValue());
  }

  /** The tasks of a checkpoint. A refusal's message continues "the checkpoint …". */
  static Map<String, TaskProgress.State> read(Reader text, String question) throws IOException {
    try (JsonParser parser = JsonText.PARSERS.createParser(text)) {
      Map<String, Object> content = TREES.mapFrom(parser);
      if (content != null && KIND.equals(content.get("kind")) && parser.nextToken() == null) {
        return tasks(content, question);
      }
    } catch (JsonProcessingException | IndexOutOfBoundsException | NumberFormatException e) {
      throw new BadInputException(DAMAGED);
    }
    throw new BadInputException(DAMAGED);
  }

  private static Map<String, TaskProgress.State> tasks(Map<?, ?> content, String question)
      throws IOException {
    int version = number(content.get("format"));
    if (version > VERSION) {
      throw new BadInputException("has format " + version + ", which needs a later release");
    }
    Map<String, TaskProgress.State> tasks = fields(content.get("tasks"), CheckpointFormat::state);
    // The sum is over what the file means, so no layout or order of keys is damage. The first
    // release summed its tasks in the order in which it met them.
    Object stated = content.get("checksum");
    String asked = String.valueOf(content.get("question"));
    if (!checksum(content(version, asked, new TreeMap<>(tasks))).equals(stated)
        && !checksum(content(version, asked, tasks)).equals(stated)) {
      throw new BadInputException("is damaged: its checksum does not match");
    }
    if (!question.equals(asked)) {
      throw new BadInputException(
          "belongs to another question: " + asked.substring(0, Math.min(asked.length(), 200)));
    }
    return tasks;
  }

  private static TaskProgress.State state(Object task) {
    Map<String, Object> entry = fields(task, value -> value);
    int parts = number(entry.get("parts"));
    BitSet done = new BitSet();
    for (List<Integer> run : items(entry.get("done"), CheckpointFormat::numbers)) {
      done.set(run.get(0), Math.min(run.get(1), parts) + 1);
    }
    List<List<Integer>> choices = items(entry.get("pieces"), CheckpointFormat::numbers);
    Set<Integer> mirrored = Set.copyOf(numbers(entry.get("mirrored")));
    List<Part> pieces =
        IntStream.range(0, choices.size() == parts ? parts : 0)
            .mapToObj(i -> new Part(choices.get(i), mirrored.contains(i)))
            .toList();
    Map<String, Object> marks = new HashMap<>(entry);
    marks.keySet().retainAll(Set.of("cut", "cut_at"));
    marks.computeIfPresent("cut_at", (name, at) -> number(at));
    PartResult result =
        new PartResult(
            fields(entry.get("sums"), sum -> new BigInteger(String.valueOf(sum))),
            numbers(entry.get("witness")));
    return new TaskProgress.State(
        parts,
        Objects.toString(entry.get("method"), ""),
        pieces,
        marks,
        done,
        result,
        number(entry.get("rank")),
        fields(entry.get("notes"), CheckpointFormat::numbers));
  }

  /** What is missing reads as empty, here and below: the checksum tells whether that is right. */
  private static <T> Map<String, T> fields(@Nullable Object object, Function<Object, T> reader) {
    Map<String, T> fields = new LinkedHashMap<>();
    if (object instanceof Map<?, ?> own) {
      own.forEach((name, value) -> fields.put((String) name, reader.apply(value)));
    }
    return fields;
  }

  private static <T> List<T> items(@Nullable Object array, Function<Object, T> reader) {
    return array instanceof List<?> own ? own.stream().map(reader).toList() : List.of();
  }

  private static List<Integer> numbers(@Nullable Object array) {
    return items(array, CheckpointFormat::number);
  }

  private static int number(@Nullable Object value) {
    return value instanceof Number own ? own.intValue() : 0;
  }
}
