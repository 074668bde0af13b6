package org.permutiple.support.notation;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a slip was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 40;
  private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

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
    ToIntFunction<String> edits = name -> EDITS.apply(typed, name.toLowerCase(Locale.ROOT));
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
}
