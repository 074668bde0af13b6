package org.permutiple.support.notation;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a slip was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 40;

  /** Words that people bring from elsewhere, each with ours. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("solve", "find"),
          Map.entry("prove", "explain"),
          Map.entry("search", "find"),
          Map.entry("why", "explain"),
          Map.entry("verify", "check"),
          Map.entry("enumerate", "list"),
          Map.entry("least", "smallest"),
          Map.entry("greatest", "largest"),
          Map.entry("--reverse", "--sigma reverse"),
          Map.entry("--cyclic", "--sigma cyclic"),
          Map.entry("--times", "--multiplier"),
          Map.entry("--factor", "--multiplier"),
          Map.entry("--radix", "--base"),
          Map.entry("--unique", "--distinct"),
          Map.entry("n", "multiplier"),
          Map.entry("b", "base"),
          Map.entry("factor", "multiplier"));

  private Spelling() {}

  /**
   * What a word may have been meant to be: a synonym among the names, else one that it begins, else
   * one that a few edits make of it.
   */
  public static Optional<String> nearest(String word, Collection<String> names) {
    String typed =
        word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    int mostEdits = Math.max(1, typed.replace("-", "").length() / 4);
    ToIntFunction<String> edits = name -> distance(typed, name.toLowerCase(Locale.ROOT));
    return Optional.ofNullable(SYNONYMS.get(typed))
        .filter(ours -> names.contains(ours.split(" ", -1)[0]))
        .or(
            () ->
                names.stream()
                    .filter(name -> name.startsWith(typed))
                    .min(Comparator.comparingInt(edits)))
        .or(
            () ->
                names.stream()
                    .filter(name -> edits.applyAsInt(name) <= mostEdits)
                    .min(Comparator.comparingInt(edits)));
  }

  /**
   * The fewest edits between two words, where an edit adds, drops or changes a letter, or swaps two
   * neighbours.
   */
  private static int distance(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        edits[i][j] = Math.max(i, j);
        if (i > 0 && j > 0) {
          int changed = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
          edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }
}
