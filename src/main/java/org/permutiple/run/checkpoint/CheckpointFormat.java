package org.permutiple.run.checkpoint;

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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.permutiple.math.BadInputException;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.Part;
import org.permutiple.support.files.JsonTree;

/** A checkpoint as JSON; docs/checkpoints.md describes the fields. */
final class CheckpointFormat {
  private static final int VERSION = 2;
  private static final String KIND = "permutiple-checkpoint";

  private CheckpointFormat() {}

  static byte[] write(String question, Map<String, TaskProgress.State> tasks) throws IOException {
    Map<String, Object> root = content(VERSION, question, new TreeMap<>(tasks));
    root.put("checksum", checksum(root));
    return (new String(JsonTree.write(root), StandardCharsets.UTF_8) + "\n")
        .getBytes(StandardCharsets.UTF_8);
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
    entry.put("sums", new TreeMap<>(state.result().sums()));
    entry.put("rank", state.result().rank());
    entry.put("witness", state.result().witness());
    if (!state.notes().isEmpty()) {
      entry.put("notes", new TreeMap<>(state.notes()));
    }
    return entry;
  }

  private static String checksum(Map<String, Object> content) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(JsonTree.write(content));
    return Long.toHexString(crc.getValue());
  }

  /** The tasks of a checkpoint. A refusal's message continues "the checkpoint …". */
  static Map<String, TaskProgress.State> read(Reader text, String question) throws IOException {
    JsonTree content = JsonTree.read(text);
    if (!KIND.equals(content.get("kind").text())) {
      throw new BadInputException("is damaged, or is not a checkpoint");
    }
    int version = content.get("format").number(0);
    if (version > VERSION) {
      throw new BadInputException(
          "has format " + content.get("format").text() + ", which needs a later release");
    }
    Map<String, TaskProgress.State> tasks = new LinkedHashMap<>();
    content.get("tasks").fields().forEach((name, entry) -> tasks.put(name, state(entry)));
    // The sum is over what the file means, written our way, so no layout or order of keys is
    // damage.
    // The first release kept its tasks in the order it met them.
    String stated = content.get("checksum").text();
    String asked = content.get("question").text();
    if (!stated.equals(checksum(content(version, asked, new TreeMap<>(tasks))))
        && !stated.equals(checksum(content(version, asked, tasks)))) {
      throw new BadInputException("is damaged: its checksum does not match");
    }
    if (!question.equals(asked)) {
      throw new BadInputException(
          "belongs to another question: " + asked.substring(0, Math.min(asked.length(), 200)));
    }
    return tasks;
  }

  private static TaskProgress.State state(JsonTree entry) {
    int parts = entry.get("parts").number(0);
    BitSet done = new BitSet();
    Map<String, BigInteger> sums = new HashMap<>();
    try {
      for (JsonTree run : entry.get("done").items()) {
        done.set(run.numbers().get(0), Math.min(run.numbers().get(1), parts) + 1);
      }
      entry.get("sums").fields().forEach((name, sum) -> sums.put(name, new BigInteger(sum.text())));
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw new BadInputException(
          "is damaged: it holds something that is not a number of parts or rows");
    }
    Map<String, List<Integer>> notes = new HashMap<>();
    entry.get("notes").fields().forEach((name, note) -> notes.put(name, note.numbers()));
    PartResult result =
        new PartResult(sums, entry.get("rank").number(0), entry.get("witness").numbers());
    return new TaskProgress.State(
        parts, entry.get("method").text(), pieces(entry, parts), marks(entry), done, result, notes);
  }

  private static List<Part> pieces(JsonTree entry, int parts) {
    List<JsonTree> pieces = entry.get("pieces").items();
    Set<Integer> mirrored = Set.copyOf(entry.get("mirrored").numbers());
    return IntStream.range(0, pieces.size() == parts ? parts : 0)
        .mapToObj(i -> new Part(pieces.get(i).numbers(), mirrored.contains(i)))
        .toList();
  }

  private static Map<String, Object> marks(JsonTree entry) {
    Map<String, Object> marks = new HashMap<>();
    if (entry.fields().containsKey("cut")) {
      marks.put("cut", entry.get("cut").text());
    }
    if (entry.fields().containsKey("cut_at")) {
      marks.put("cut_at", entry.get("cut_at").number(0));
    }
    return marks;
  }
}
