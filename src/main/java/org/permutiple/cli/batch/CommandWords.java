package org.permutiple.cli.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  /** A piece of a word: in single quotes, in double quotes, or a character that may be escaped. */
  private static final Pattern PIECE =
      Pattern.compile("(?s)'([^']*+)'|\"((?:[^\"\\\\]|\\\\.)*+)\"|\\\\(.)|([^ \t'\"\\\\])");

  /** A word, or else a comment, or else the start of a piece that never ends. */
  private static final Pattern WORD =
      Pattern.compile("(?s)#.*|(?<word>(?:" + PIECE + ")++)|(?<open>[^ \t])");

  /** What a backslash escapes between double quotes. */
  private static final Pattern ESCAPED = Pattern.compile("\\\\([\"\\\\$`])");

  private CommandWords() {}

  static List<String> of(String line) {
    List<String> words = line.strip().startsWith("[") ? ofJson(line) : split(line);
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

  private static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher next = WORD.matcher(line); next.find(); ) {
      if (next.group("open") != null) {
        throw new BadInputException("the line ends within a quote, or in a backslash");
      }
      if (next.group("word") != null) {
        words.add(PIECE.matcher(next.group()).replaceAll(CommandWords::unquoted));
      }
    }
    return words;
  }

  private static String unquoted(MatchResult piece) {
    String quoted = piece.group(2);
    return quoted == null
        ? "$1$3$4"
        : Matcher.quoteReplacement(ESCAPED.matcher(quoted).replaceAll("$1"));
  }
}
