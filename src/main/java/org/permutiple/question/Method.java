package org.permutiple.question;

import java.util.List;
import java.util.stream.Stream;

/**
 * How an answer was reached.
 *
 * @param engines the engines that gave it; none if no search was run
 * @param checkers the engines that gave it again; none if it was not double-checked
 * @param complete false if an engine may have missed permutiples
 * @param shares what the double-check had in common with the first answer; usually nothing
 */
public record Method(
    List<String> engines, List<String> checkers, boolean complete, List<String> shares) {
  /** The method of an answer that needed no engine. */
  public static final Method NONE = of(List.of());

  /** Copies the lists. */
  public Method {
    engines = List.copyOf(engines);
    checkers = List.copyOf(checkers);
    shares = List.copyOf(shares);
  }

  /** The method of one engine that misses nothing. */
  public static Method of(String engine) {
    return of(List.of(engine));
  }

  /** The method of some engines that miss nothing. */
  public static Method of(List<String> engines) {
    return new Method(engines, List.of(), true, List.of());
  }

  /** The method of an answer that rests on both. */
  public Method and(Method other) {
    return new Method(
        union(engines, other.engines),
        union(checkers, other.checkers),
        complete && other.complete,
        union(shares, other.shares));
  }

  private static List<String> union(List<String> one, List<String> other) {
    return one.containsAll(other)
        ? one
        : Stream.concat(one.stream(), other.stream()).distinct().toList();
  }

  /** The {@link #engines} as they are printed, joined by {@code +}. */
  public String engine() {
    return String.join("+", engines);
  }

  /** The same, or {@code none} if no search was run. */
  public String name() {
    return engines.isEmpty() ? "none" : engine();
  }

  /** The {@link #checkers} as they are printed, joined by {@code +}. */
  public String checkedBy() {
    return String.join("+", checkers);
  }

  /** The {@link #shares}, in words. */
  public String shared() {
    return String.join(" and ", shares);
  }
}
