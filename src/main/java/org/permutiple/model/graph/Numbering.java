package org.permutiple.model.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers values from 0, in the order in which they are met. */
public final class Numbering<T> {
  private final List<T> values = new ArrayList<>();
  private final Map<T, Integer> numbers = new HashMap<>();

  /** With none met yet. */
  public Numbering() {}

  /** With one met already. */
  public Numbering(T first) {
    number(first);
  }

  /** The number of a value, which may be new. */
  public int number(T value) {
    Integer known = numbers.putIfAbsent(value, values.size());
    if (known != null) {
      return known;
    }
    values.add(value);
    return values.size() - 1;
  }

  /** The value with a number. */
  public T get(int number) {
    return values.get(number);
  }

  /** How many have been met. */
  public int size() {
    return values.size();
  }
}
