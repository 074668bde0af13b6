package org.permutiple.plan.checkpoint;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.permutiple.engine.SearchBudget;
import org.permutiple.math.BadInputException;
import org.permutiple.plan.parts.Ledger;
import org.permutiple.plan.parts.PartResult;

/** A checkpoint as JSON; docs/checkpoints.md describes the fields. */
final class CheckpointFormat {
  private static final int VERSION = 1;
  private static final String KIND = "permutiple-checkpoint";

  /** A task's name holds its digits, and a count has up to four for each of theirs. */
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNameLength(Integer.MAX_VALUE)
                      .maxStringLength(Integer.MAX_VALUE)
                      .build())
              .build());

  private CheckpointFormat() {}

  static byte[] write(String question, Map<String, Ledger.State> tasks) throws IOException {
    ObjectNode root = content(question, new TreeMap<>(tasks));
    root.put("checksum", checksum(root));
    return (JSON.writeValueAsString(root) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static ObjectNode content(String question, Map<String, Ledger.State> tasks) {
    ObjectNode root =
        JSON.createObjectNode().put("format", VERSION).put("kind", KIND).put("question", question);
    ObjectNode entries = root.putObject("tasks");
    tasks.forEach(
        (name, state) -> {
          ObjectNode entry =
              entries.putObject(name).put("parts", state.parts()).put("cut", state.fingerprint());
          if (state.cut() != SearchBudget.ANY_CUT) {
            entry.put("cut_at", state.cut());
          }
          ArrayNode runs = entry.putArray("done");
          for (int first = state.done().nextSetBit(0); first >= 0; ) {
            int end = state.done().nextClearBit(first);
            runs.addArray().add(first).add(end - 1);
            first = state.done().nextSetBit(end);
          }
          ObjectNode sums = entry.putObject("sums");
          new TreeMap<>(state.result().sums()).forEach((key, sum) -> sums.put(key, sum.toString()));
          ArrayNode witness = entry.put("rank", state.result().rank()).putArray("witness");
          state.result().witness().forEach(witness::add);
          new TreeMap<>(state.notes())
              .forEach(
                  (key, values) -> {
                    ArrayNode note = entry.withObjectProperty("notes").putArray(key);
                    values.forEach(note::add);
                  });
        });
    return root;
  }

  private static String checksum(JsonNode content) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(JSON.writeValueAsBytes(content));
    return Long.toHexString(crc.getValue());
  }

  /** The tasks of a checkpoint. A refusal's message continues "the checkpoint …". */
  static Map<String, Ledger.State> read(Reader text, String question) throws IOException {
    JsonNode root;
    try (JsonParser parser = JSON.createParser(text)) {
      root = JSON.readTree(parser);
      root = parser.nextToken() == null ? root : null;
    } catch (JsonProcessingException e) {
      root = null;
    }
    if (!(root instanceof ObjectNode content) || !KIND.equals(content.path("kind").asText())) {
      throw new BadInputException("is damaged, or is not a checkpoint");
    }
    if (content.path("format").asInt() > VERSION) {
      throw new BadInputException(
          "has format " + content.path("format") + ", which needs a later release");
    }
    Map<String, Ledger.State> tasks = new LinkedHashMap<>();
    content
        .path("tasks")
        .properties()
        .forEach(task -> tasks.put(task.getKey(), state(task.getValue())));
    // The sum is over what the file means, written our way, so no layout or order of keys is
    // damage.
    // The first release kept its tasks in the order it met them.
    String stated = content.path("checksum").asText();
    String asked = content.path("question").asText();
    if (!stated.equals(checksum(content(asked, new TreeMap<>(tasks))))
        && !stated.equals(checksum(content(asked, tasks)))) {
      throw new BadInputException("is damaged: its checksum does not match");
    }
    if (!question.equals(asked)) {
      throw new BadInputException(
          "belongs to another question: " + asked.substring(0, Math.min(asked.length(), 200)));
    }
    return tasks;
  }

  private static Ledger.State state(JsonNode entry) {
    BitSet done = new BitSet();
    Map<String, BigInteger> sums = new HashMap<>();
    try {
      entry
          .path("done")
          .forEach(
              run ->
                  done.set(
                      run.path(0).asInt(),
                      Math.min(run.path(1).asInt(), entry.path("parts").asInt()) + 1));
      entry
          .path("sums")
          .properties()
          .forEach(sum -> sums.put(sum.getKey(), new BigInteger(sum.getValue().asText())));
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw new BadInputException(
          "is damaged: it holds something that is not a number of parts or rows");
    }
    Map<String, List<Integer>> notes = new HashMap<>();
    entry
        .path("notes")
        .properties()
        .forEach(note -> notes.put(note.getKey(), numbers(note.getValue())));
    PartResult result =
        new PartResult(sums, entry.path("rank").asInt(), numbers(entry.path("witness")));
    return new Ledger.State(
        entry.path("parts").asInt(),
        entry.path("cut_at").asInt(SearchBudget.ANY_CUT),
        entry.path("cut").asText(),
        done,
        result,
        notes);
  }

  private static List<Integer> numbers(JsonNode array) {
    return array.valueStream().map(JsonNode::asInt).toList();
  }
}
