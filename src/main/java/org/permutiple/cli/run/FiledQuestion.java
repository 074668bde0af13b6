package org.permutiple.cli.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.cli.verb.FileKeys;
import org.permutiple.cli.verb.SearchVerb;
import org.permutiple.cli.verb.Verb;
import org.permutiple.cli.verb.Verbs;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Side;
import org.permutiple.report.Format;
import org.permutiple.support.notation.QuestionFile;
import org.permutiple.support.notation.QuestionFile.Entry;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A question from a file. Its keys become the options of the verb it asks, which reads them as it
 * reads a command line.
 *
 * @param place its file and line
 * @param title its title, or an empty text
 * @param verb the verb, with its options set
 * @param expectation what it should answer, if the file says
 */
record FiledQuestion(String place, String title, Verb verb, Optional<Expectation> expectation) {
  /** Reads a question; the running options of the command line override the file's. */
  static FiledQuestion of(QuestionFile.Section table, Map<String, Entry> overrides, Format format) {
    Verbs ask = FileKeys.asked(table);
    Map<String, Entry> entries = new LinkedHashMap<>(table.entries());
    entries.putAll(overrides);
    Verb verb = setUp(ask, entries, format);
    Entry text = entries.get("text");
    if (ask.needsText() && (text == null || text.text("text").matches("\\s*-?\\s*"))) {
      throw new BadInputException(
          table.place() + ": " + ask + " needs a text, such as text = \"87912 = 4*21978\"");
    }
    Optional<String> fault = fault(verb);
    if (fault.isPresent()) {
      // The key to blame is the last without which that fault is gone.
      String place = table.place();
      for (Map.Entry<String, Entry> suspect : table.entries().entrySet()) {
        Map<String, Entry> others = new LinkedHashMap<>(entries);
        others.remove(suspect.getKey(), suspect.getValue());
        place =
            fault(setUp(ask, others, format)).equals(fault) ? place : suspect.getValue().place();
      }
      throw new BadInputException(place + ": " + fault.get());
    }
    Entry title = entries.get("title");
    Side side = verb instanceof SearchVerb search ? search.query().side() : Side.MULTIPLICAND;
    return new FiledQuestion(
        table.place(),
        title == null ? "" : title.text("title"),
        verb,
        Optional.ofNullable(entries.get("expect")).map(entry -> new Expectation(ask, side, entry)));
  }

  private static Verb setUp(Verbs ask, Map<String, Entry> given, Format format) {
    Verb verb = ask.create();
    verb.format = format;
    CommandSpec command = verb.parser().getCommandSpec();
    Map<String, Entry> entries = new LinkedHashMap<>(given);
    Entry text = ask.needsText() || ask == Verbs.CLASSES ? entries.remove("text") : null;
    if (text != null) {
      command
          .positionalParameters()
          .get(0)
          .setValue(new ArrayList<>(List.of(text.numeral("text"))));
    }
    FileKeys.apply(entries, command);
    return verb;
  }

  /** Why a verb refuses its options, if it does. */
  private static Optional<String> fault(Verb verb) {
    try {
      verb.timed(
          () -> {
            verb.validate();
            return verb.chosenFormat();
          });
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
