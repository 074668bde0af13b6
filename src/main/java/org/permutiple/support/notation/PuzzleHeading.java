package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;

/**
 * The words before and after a puzzle. Only those that are known to say nothing are dropped, for
 * "In base 8:" makes it another puzzle.
 */
final class PuzzleHeading {
  /**
   * What says nothing, or only what holds anyway. No word here denies, permits or counts, so no
   * sentence of them changes a puzzle.
   */
  private static final Pattern IDLE =
      Pattern.compile(
          String.join(
              "|",
              // A number or a bullet at the start of a line, and punctuation.
              "(?im)^[ *]*[(\\[]?(?:[0-9]+(?:\\.[0-9]+){0,3}|[a-z]|[ivx]+)[.):\\]]+",
              "^ *(?:[0-9]+ *\\n|[-*•>] )|\\*\\*|[-=_]{3,}|[.,:;!?\"“”()]",
              "\\b(?:puzzle|problem|question|exercise|example|task|no\\.|q) ?#?[0-9][0-9.]*[a-z]?",
              // "What are A, B and C?"
              "\\b(?:find|solve for|what is|what are) (?-i:[A-Z$]+(?:,? (?:and"
                  + " )?[A-Z$]{1,3}){0,25})(?=[.?:]|$)",
              // The usual rules. "All digits differ" is none, as a letter may equal a shown digit.
              "\\b(?:different|distinct)(?= letters)|\\bno leading zeroe?s?|\\bbase["
                  + " -]?(?:10|ten)\\b",
              "\\bletters? (?:is|are|stands? for|represents?) (?:a )?(?:different|distinct)",
              "\\b(?:a(?= [a-z]{2})|solve|find|please|puzzle|problem|question|exercise|example|task"
                  + "|cryptarithm|alphametic|multiplication|equation|the|this|following|below|if|in"
                  + "|where|which|such|so|that|and|of|for|each|every|all|decimal|letters?|digits?"
                  + "|numbers?|values?|solutions?|stands?|represents?|is|are)\\b"));

  private static final Pattern BASE = Pattern.compile("(?i)\\bbase[ -]?([0-9]+)");

  private static final Pattern COMMENT =
      Pattern.compile("(?m)^\\h*(?:#+|%+|//|```(?:text|txt|latex|tex|math)?)(.*)");

  /** Where a puzzle may start or end within a text: at a word, or after "Puzzle:" or "1.". */
  private static final Pattern CUT =
      Pattern.compile(
          "^|(?<=\\s)(?=\\S)|(?<=:|^[0-9]{1,3}\\))(?=\\w)|(?<=^[0-9]{1,3}\\.)(?=\\p{L})|\\z");

  /** The most words that may stand before a puzzle, and after it. */
  private static final int WORDS_AROUND = 40;

  private PuzzleHeading() {}

  /** A part of a text that may be the puzzle, and what is said around it, if anything is. */
  record Span(String puzzle, String remark) {}

  /**
   * The text without the fences of a block of code, and without comments, which must say nothing.
   */
  static String withoutComments(String text) {
    return COMMENT
        .matcher(text)
        .replaceAll(
            comment -> {
              if (!said("", comment.group(1) + "\n").isEmpty()) {
                throw refusal(comment.group());
              }
              return "";
            });
  }

  /** Each part of a text that may be the puzzle, the longest first. */
  static List<Span> spans(String text) {
    List<Integer> cuts = CUT.matcher(text).results().map(MatchResult::start).toList();
    List<Integer> starts = cuts.subList(0, Math.min(cuts.size(), WORDS_AROUND + 1));
    List<String> before = starts.stream().map(at -> said("", text.substring(0, at))).toList();
    List<Span> spans = new ArrayList<>();
    for (int end : cuts.subList(cuts.size() - starts.size(), cuts.size())) {
      // What follows a puzzle starts no line, so a number there numbers nothing.
      String after = said(".", text.substring(end));
      for (int i = 0; i < starts.size() && starts.get(i) < end; i++) {
        String between = before.get(i).isEmpty() || after.isEmpty() ? "" : " … ";
        spans.add(new Span(text.substring(starts.get(i), end), before.get(i) + between + after));
      }
    }
    spans.sort(Comparator.comparing(span -> -span.puzzle.length()));
    return spans;
  }

  /** Some words, or nothing if they say nothing. */
  private static String said(String start, String words) {
    String rest = IDLE.matcher(start + words.replaceAll("\\h+", " ")).replaceAll("");
    return rest.isBlank() ? "" : words.strip();
  }

  /** The refusal of words that may change the puzzle. */
  static BadInputException refusal(String words) {
    Matcher base = BASE.matcher(words);
    return new BadInputException(
        Text.quoted(words.strip().replaceAll("\\s+", " "))
            + " may change the puzzle, and only options can do that; leave it out, and state any"
            + " condition by --base"
            + (base.find() ? " " + base.group(1) : "")
            + ", --leading-zeros, --distinct=false or --where");
  }
}
