package org.permutiple.explain.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.support.notation.English;

/**
 * Why some columns cannot stand in any whole multiplication: the carries that can be met from the
 * left, and those from the right.
 */
final class ReachWords {
  private final GraphWords words;
  private final List<ReaderGraph.Link> before;
  private final List<ReaderGraph.Link> first;

  ReachWords(GraphWords words, List<ReaderGraph.Link> before) {
    this.words = words;
    this.before = before.stream().filter(link -> !link.isEnd()).toList();
    first = this.before.stream().filter(words.leads::contains).toList();
  }

  /** The states that the columns lead to from some, going right or left. */
  private SortedSet<Integer> closure(Stream<Integer> roots, boolean right) {
    SortedSet<Integer> met = roots.collect(Collectors.toCollection(TreeSet::new));
    for (int known = 0; known < met.size(); ) {
      known = met.size();
      met.addAll(
          before.stream()
              .filter(link -> met.contains(right ? link.from() : link.to()))
              .map(link -> right ? link.to() : link.from())
              .toList());
    }
    return met;
  }

  private String states(Collection<Integer> states) {
    return English.any(states.stream().map(words::state).toList());
  }

  private String fromTheLeft(SortedSet<Integer> met) {
    return "The first column passes on 0"
        + (first.size() < before.stream().filter(link -> link.from() == 0).count()
            ? " and does not start a numeral with 0"
            : "")
        + ", so it is "
        + English.any(first.stream().map(words::column).toList())
        + ". Each column receives what its right neighbour passes on. Going to the right from"
        + " there, the columns receive only "
        + states(met)
        + ": so does every column that passes on "
        + states(met)
        + ".";
  }

  /** The words of a step that leaves some links. */
  String some(List<ReaderGraph.Link> after) {

    if (!words.plain) {
      return "A multiplication goes from the start to an end. Only these rows of the table lie on"
          + " such a way.";
    }
    SortedSet<Integer> right = closure(first.stream().map(ReaderGraph.Link::to), true);
    SortedSet<Integer> left = closure(Stream.of(0), false);
    long keptFromLeft = before.stream().filter(link -> right.contains(link.from())).count();
    long keptFromRight = before.stream().filter(link -> left.contains(link.to())).count();
    List<String> sentences = new ArrayList<>();
    if (keptFromLeft == after.size() || keptFromRight > after.size()) {
      sentences.add(fromTheLeft(right) + " So no other carry is passed on.");
    }
    if (keptFromLeft > after.size()) {
      sentences.add(
          "The units column receives 0, and every column that receives "
              + states(left)
              + " passes on only "
              + states(left)
              + ". So no other carry is received.");
    }
    return String.join(" ", sentences) + " That leaves these columns.";
  }

  /** The words of a step that leaves none, given whether some end is left. */
  String none(boolean hasEnd) {
    if (!words.plain) {
      SortedSet<Integer> met = closure(Stream.of(0), true);
      met.remove(0);
      if (!hasEnd || met.isEmpty()) {
        return hasEnd
            ? "No row that is left follows the start."
            : "There is no state left at which the numeral can end.";
      }
      return "From the start, the rows that are left lead only to "
          + states(met)
          + ", and the numeral can end at none of those.";
    }
    if (first.isEmpty()) {
      List<String> zeros =
          before.stream().filter(link -> link.from() == 0).map(words::column).toList();
      return "The first column must pass on 0, as the product is no longer than the number. "
          + (zeros.isEmpty()
              ? "No column that is left does."
              : "Of the columns that are left only "
                  + English.all(zeros)
                  + (zeros.size() == 1 ? " does" : " do")
                  + ", and a numeral does not start with 0.");
    }
    SortedSet<Integer> right = closure(first.stream().map(ReaderGraph.Link::to), true);
    return fromTheLeft(right) + " But the units column receives 0.";
  }
}
