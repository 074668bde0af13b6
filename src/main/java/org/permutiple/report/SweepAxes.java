package org.permutiple.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;

/**
 * What changes from case to case of a question: the base, the multiplier or the length. These are
 * the first columns of a table, the index of a b-file, and the axes of a chart.
 */
public final class SweepAxes {
  public final Query question;
  private final Map<String, Function<QueryCase, Object>> axes = new LinkedHashMap<>();

  public SweepAxes(Query question) {
    this.question = question;
    if (question.bases().size() > 1) {
      axes.put("base", QueryCase::base);
    }
    if (!question.isJoint() && question.multipliers(Collections.max(question.bases())).size() > 1) {
      axes.put("multiplier", thisCase -> thisCase.multipliers().get(0));
    }
    if (question.lengths().size() > 1) {
      axes.put("length", thisCase -> thisCase.length().orElseThrow());
    }
  }

  public List<String> names() {
    return List.copyOf(axes.keySet());
  }

  /** A case's value on each axis. */
  public List<Object> place(QueryCase thisCase) {
    return axes.values().stream().map(axis -> axis.apply(thisCase)).toList();
  }

  /** Values on the first axes in words, as "base 6, length 4". */
  public String words(List<Object> place) {
    return IntStream.range(0, place.size())
        .mapToObj(i -> names().get(i) + " " + place.get(i))
        .collect(Collectors.joining(", "));
  }

  /** A case's index in a b-file. */
  public long index(QueryCase thisCase) {
    return axes.isEmpty() ? 1 : Long.parseLong(place(thisCase).get(0).toString());
  }

  /** Refuses a b-file that would need two indexes, or one that is not whole. */
  public void requireOneIndex() {
    if (axes.containsKey("multiplier") && !question.multipliers().areWhole()) {
      throw new BadInputException(
          "a b-file's index is whole, so it cannot sweep fractions; give one multiplier");
    }
    if (axes.size() > 1) {
      throw new BadInputException(
          "a b-file has one index, but this sweeps "
              + String.join(" and ", names())
              + "; fix all but one (--at-least 1 takes all multipliers as one)");
    }
  }
}
