package org.permutiple.notation;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a slip was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 40;

  private Spelling() {}

  /** The valid key that the fewest edits make of a word. */
  public static String nearest(String word, Collection<String> keys) {
    String typed =
        word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    return keys.stream()
        .min(
            Comparator.comparingInt(
                key -> distance(typed, key) - (key.startsWith(typed) ? key.length() : 0)))
        .orElseThrow();
  }

  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int above = row[j];
        row[j] =
            Math.min(
                Math.min(above, row[j - 1]) + 1,
                diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1));
        diagonal = above;
      }
    }
    return row[other.length()];
  }
}
