package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.support.prose.Sentence;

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

  private Sentence states(Collection<Integer> states) {
    return Sentence.any(states.stream().map(words::state).toList());
  }

  private Sentence columns(List<ReaderGraph.Link> links) {
    return Sentence.any(words.listed(links).stream().map(words::column).toList());
  }

  private Sentence fromTheLeft(SortedSet<Integer> met) {
    boolean barsZero = first.size() < before.stream().filter(link -> link.from() == 0).count();
    if (!barsZero && met.equals(Set.of(0))) {
      return say(
          "The leftmost column passes on $0$, so it is {}. It receives $0$, so the column on its"
              + " right passes on $0$ too, and so on.",
          columns(first));
    }
    return say(
        "The leftmost column passes on $0${}, so it is {}. It receives {}, and any column that"
            + " passes on {} receives {} again.",
        sayIf(barsZero, " and does not put a $0$ in front"),
        columns(first),
        states(first.stream().map(ReaderGraph.Link::to).distinct().sorted().toList()),
        states(met),
        met.size() == 1 ? states(met) : "one of these");
  }

  /** The words of a step that leaves some links. */
  Sentence some(List<ReaderGraph.Link> after) {
    if (!words.plain) {
      return say(
          "A multiplication goes from the start to an end. Only these rows of the table lie on such"
              + " a way.");
    }
    SortedSet<Integer> right = closure(first.stream().map(ReaderGraph.Link::to), true);
    SortedSet<Integer> left = closure(Stream.of(0), false);
    long keptFromLeft = before.stream().filter(link -> right.contains(link.from())).count();
    long keptFromRight = before.stream().filter(link -> left.contains(link.to())).count();
    return fromTheLeft(right)
        .then("So, going right, we never meet another carry.")
        .onlyIf(keptFromLeft == after.size() || keptFromRight > after.size())
        .thenIf(
            keptFromLeft > after.size(),
            "The units column receives $0$, and any column that receives {} passes on {}"
                + " again. So, going left, we never meet another carry.",
            states(left),
            left.size() == 1 ? states(left) : "one of these")
        .then(after.size() == 1 ? "That leaves only this column." : "That leaves these columns.");
  }

  /** The words of a step that leaves none, given whether some end is left. */
  Sentence none(boolean hasEnd) {
    if (!words.plain) {
      SortedSet<Integer> met = closure(Stream.of(0), true);
      met.remove(0);
      if (!hasEnd || met.isEmpty()) {
        return say(
            hasEnd
                ? "No row that is left follows the start."
                : "There is no state left at which the numeral can end.");
      }
      return say(
          "From the start, the rows that are left lead only to {}, and the numeral can end at none"
              + " of those.",
          states(met));
    }
    if (before.isEmpty()) {
      return say("No column is left.");
    }
    if (first.isEmpty()) {
      List<ReaderGraph.Link> zeros = before.stream().filter(link -> link.from() == 0).toList();
      return zeros.isEmpty()
          ? say("The leftmost column must pass on $0$, but no column that is left does.")
          : say(
              "The leftmost column must pass on $0$, so it is {}. But no number starts with $0$.",
              columns(zeros));
    }
    return fromTheLeft(closure(first.stream().map(ReaderGraph.Link::to), true))
        .then("But the units column receives $0$.");
  }
}
