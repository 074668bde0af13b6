package org.permutiple.plan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.permutiple.math.BadInputException;

/** A checkpoint as JSON; docs/checkpoints.md describes the fields. */
final class CheckpointFormat {
  private static final int VERSION = 1;
  private static final String KIND = "permutiple-checkpoint";
  private static final ObjectMapper JSON = new ObjectMapper();

  private CheckpointFormat() {}

  static byte[] write(String question, Map<String, Ledger.State> tasks) throws IOException {
    ObjectNode root =
        JSON.createObjectNode().put("format", VERSION).put("kind", KIND).put("question", question);
    ObjectNode entries = root.putObject("tasks");
    tasks.forEach(
        (name, state) -> {
          ObjectNode entry =
              entries.putObject(name).put("parts", state.parts()).put("cut", state.cut());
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
        });
    root.put("checksum", checksum(root));
    return (JSON.writeValueAsString(root) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** Over the compact form, so that a change of layout or line endings is no damage. */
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
    String stated = content.path("checksum").asText();
    content.remove("checksum");
    if (!stated.equals(checksum(content))) {
      throw new BadInputException("is damaged: its checksum does not match");
    }
    if (!question.equals(content.path("question").asText())) {
      throw new BadInputException(
          "belongs to another question: " + content.path("question").asText());
    }
    Map<String, Ledger.State> tasks = new LinkedHashMap<>();
    content
        .path("tasks")
        .properties()
        .forEach(task -> tasks.put(task.getKey(), state(task.getValue())));
    return tasks;
  }

  private static Ledger.State state(JsonNode entry) {
    BitSet done = new BitSet();
    entry.path("done").forEach(run -> done.set(run.path(0).asInt(), run.path(1).asInt() + 1));
    Map<String, BigInteger> sums = new HashMap<>();
    entry
        .path("sums")
        .properties()
        .forEach(sum -> sums.put(sum.getKey(), new BigInteger(sum.getValue().asText())));
    List<Integer> witness = new ArrayList<>();
    entry.path("witness").forEach(digit -> witness.add(digit.asInt()));
    Partial result = new Partial(sums, entry.path("rank").asInt(), witness);
    return new Ledger.State(entry.path("parts").asInt(), entry.path("cut").asText(), done, result);
  }
}
