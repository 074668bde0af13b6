package org.permutiple.cli.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.JsonText;

/**
 * The words of one command: a JSON array of them, or a line as a shell would split it. Nothing is
 * expanded.
 *
 * <p>Four libraries were tried for the splitting, and each changed words that a shell keeps. JLine
 * drops the backslash of {@code '\beta'}; commons-text cuts {@code --where='q[0] = 1'} in three;
 * plexus-utils and maven-shared-utils know no escaped space and no comment.
 */
final class CommandWords {
  /** What a backslash escapes between double quotes. */
  private static final String ESCAPED = "\"\\$`";

  private final String line;
  private int at;

  private CommandWords(String line) {
    this.line = line;
  }

  static List<String> of(String line) {
    List<String> words =
        line.strip().startsWith("[") ? ofJson(line) : new CommandWords(line).split();
    if (words.isEmpty()) {
      throw new BadInputException("the line has no command");
    }
    return words;
  }

  private static List<String> ofJson(String line) {
    List<String> words = new ArrayList<>();
    try (JsonParser parser = JsonText.PARSERS.createParser(line)) {
      parser.nextToken();
      for (JsonToken token = parser.nextToken();
          token != JsonToken.END_ARRAY;
          token = parser.nextToken()) {
        if (token != JsonToken.VALUE_STRING && token != JsonToken.VALUE_NUMBER_INT) {
          throw new BadInputException(
              "each word of a JSON array must be a string or a whole number");
        }
        words.add(parser.getText());
      }
      if (parser.nextToken() != null) {
        throw new BadInputException("the line goes on after its JSON array");
      }
    } catch (IOException e) {
      throw new BadInputException("the line starts with [, but is not a JSON array of words");
    }
    return words;
  }

  private List<String> split() {
    List<String> words = new ArrayList<>();
    while (at < line.length() && line.charAt(at) != '#') {
      if (isBlank(line.charAt(at))) {
        at++;
      } else {
        words.add(word());
      }
    }
    return words;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    while (at < line.length() && !isBlank(line.charAt(at))) {
      char c = line.charAt(at++);
      if (c == '\'' || c == '"') {
        quoted(c, word);
      } else {
        word.append(c == '\\' ? next("the line ends in a backslash") : c);
      }
    }
    return word.toString();
  }

  private void quoted(char quote, StringBuilder word) {
    String unclosed = "the quote " + quote + " is never closed";
    for (char c = next(unclosed); c != quote; c = next(unclosed)) {
      boolean escapes =
          quote == '"' && c == '\\' && at < line.length() && ESCAPED.indexOf(line.charAt(at)) >= 0;
      word.append(escapes ? next(unclosed) : c);
    }
  }

  private char next(String otherwise) {
    if (at == line.length()) {
      throw new BadInputException(otherwise);
    }
    return line.charAt(at++);
  }
}
