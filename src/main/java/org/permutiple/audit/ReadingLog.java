package org.permutiple.audit;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.permutiple.support.notation.Text;

/** Keeps how a list is being read, and all in it that is part of no entry. */
public final class ReadingLog {
  private static final int MOST_NAMED = 50;

  final LoneNumbers loneNumbers = new LoneNumbers();
  private final Unread unread = new Unread();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> leftAlone = new LinkedHashSet<>();
  private final Map<String, Long> passedOver = new TreeMap<>();
  ListFormat format = ListFormat.LINES;
  long entries;
  boolean stopped;

  /** Notes the format that the list was taken for. */
  public void took(ListFormat taken) {
    format = taken;
  }

  /** Notes a column or a field that nothing was tested of, with what it holds. */
  public void leaveAlone(long line, String name, String text) {
    if (leftAlone.size() < MOST_NAMED) {
      leftAlone.add(name);
    }
    skip(line, Text.quoted(name), text);
  }

  /** Notes text in some place of a line that is part of no entry. */
  public void skip(long line, String place, String text) {
    unread.add(line, text, place);
  }

  /** Notes something about the whole list. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Notes a comment, a remark or a title that was not read. */
  public void passOver(long line, String what, String text) {
    count(what);
    skip(line, "a " + what, text);
  }

  void count(String passed) {
    passedOver.merge(passed, 1L, Long::sum);
  }

  /** How the list was read. */
  public Reading reading() {
    return new Reading(
        format,
        List.copyOf(leftAlone),
        Collections.unmodifiableMap(passedOver),
        entries,
        stopped,
        unread,
        Stream.concat(notes.stream(), loneNumbers.notes().stream()).toList());
  }
}
