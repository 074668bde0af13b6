package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
import org.permutiple.support.prose.Sentence;

/**
 * Why some columns cannot stand in any whole multiplication: the carries that can be met from the
 * left, and those from the right.
 */
final class ReachWords {
  private final GraphWords words;
  private final List<Link> before;
  private final List<Link> first;

  /** The states that can be met from the left. */
  private final Set<Integer> right;

  ReachWords(GraphWords words, List<Link> before) {
    this.words = words;
    this.before = before.stream().filter(link -> !link.isEnd()).toList();
    first = this.before.stream().filter(words.leads::contains).toList();
    right = closure(first.stream().map(Link::to).toList(), Link::from, Link::to);
  }

  /** The states that the columns lead to from some, going from one end of each to the other. */
  private Set<Integer> closure(
      List<Integer> roots, Function<Link, Integer> from, Function<Link, Integer> to) {
    Set<Integer> met = new TreeSet<>(roots);
    for (boolean grows = true; grows; ) {
      grows =
          met.addAll(before.stream().filter(one -> met.contains(from.apply(one))).map(to).toList());
    }
    return met;
  }

  private Sentence states(Collection<Integer> states) {
    return Sentence.any(new TreeSet<>(states).stream().map(words::state).toList());
  }

  private Sentence again(Set<Integer> met) {
    return met.size() == 1 ? states(met) : say("one of these");
  }

  private Sentence fromTheLeft() {
    boolean barsZero = first.size() < before.stream().filter(link -> link.from() == 0).count();
    Sentence zero = sayIf(barsZero, " and does not put a $0$ in front");
    Sentence leftmost =
        say("The leftmost column passes on $0${}, so it is {}.", zero, words.anyOf(first));
    if (!barsZero && right.equals(Set.of(0))) {
      return leftmost.then(
          "It receives $0$, so the column on its right passes on $0$ too, and so on.");
    }
    return leftmost
        .then("It receives {},", states(first.stream().map(Link::to).toList()))
        .then("and any column that passes on {} receives {} again.", states(right), again(right));
  }

  /** The words of a step that leaves some links. */
  Sentence some(List<Link> after) {
    if (!words.plain) {
      return say("A multiplication goes from the start to an end.")
          .then("Only these rows of the table lie on such a way.");
    }
    Set<Integer> left = closure(List.of(0), Link::to, Link::from);
    long keptFromLeft = before.stream().filter(link -> right.contains(link.from())).count();
    long keptFromRight = before.stream().filter(link -> left.contains(link.to())).count();
    String units =
        "The units column receives $0$, and any column that receives {} passes on {} again. So,"
            + " going left, we never meet another carry.";
    return fromTheLeft()
        .then("So, going right, we never meet another carry.")
        .onlyIf(keptFromLeft == after.size() || keptFromRight > after.size())
        .thenIf(keptFromLeft > after.size(), units, states(left), again(left))
        .then(after.size() == 1 ? "That leaves only this column." : "That leaves these columns.");
  }

  /** The words of a step that leaves none, given whether some end is left. */
  Sentence none(boolean hasEnd) {
    if (!words.plain) {
      List<Integer> met = closure(List.of(0), Link::from, Link::to).stream().skip(1).toList();
      String only =
          "From the start, the rows that are left lead only to {}, and the numeral can end at none"
              + " of those.";
      Sentence stuck =
          met.isEmpty() ? say("No row that is left follows the start.") : say(only, states(met));
      return hasEnd ? stuck : say("There is no state left at which the numeral can end.");
    }
    if (!first.isEmpty()) {
      return fromTheLeft().then("But the units column receives $0$.");
    }
    List<Link> zeros = before.stream().filter(link -> link.from() == 0).toList();
    Sentence which =
        zeros.isEmpty()
            ? say("but no column that is left does.")
            : say("so it is {}. But no number starts with $0$.", words.anyOf(zeros));
    return before.isEmpty()
        ? say("No column is left.")
        : say("The leftmost column must pass on $0$,").then(which);
  }
}
