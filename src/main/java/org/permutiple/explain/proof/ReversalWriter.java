package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Numbering;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.English;
import org.permutiple.support.prose.Sentence;

/**
 * Shows that there is no reversal, by building one from both ends. A column q→p at the left goes
 * with p→q at the right. Each <em>gap</em> is the pair of states on the two sides of the columns
 * that are still open; there are only so many, and in none do the ends meet.
 */
final class ReversalWriter {
  private final GraphWords words;
  private final Map<Integer, List<ReaderGraph.Link>> leaving;
  private final Map<Integer, List<ReaderGraph.Link>> entering;
  private final Numbering<List<Integer>> gaps = new Numbering<>();
  private final List<Step> steps = new ArrayList<>();
  private final int depth;
  private boolean meets;

  private ReversalWriter(ReaderProof graph, int depth) {
    this.depth = depth;
    words = new GraphWords(graph);
    leaving =
        words.all.stream()
            .filter(link -> !link.isEnd())
            .collect(Collectors.groupingBy(ReaderGraph.Link::from));
    entering =
        words.all.stream()
            .filter(link -> !link.isEnd())
            .collect(Collectors.groupingBy(ReaderGraph.Link::to));
  }

  /** The checked steps within so many cases, unless this graph has a reversal or too many gaps. */
  static Optional<List<Step>> of(ReaderProof graph, boolean leadingZeros, int depth) {
    ReversalWriter writer = new ReversalWriter(graph, depth);
    if (!writer.build()) {
      return Optional.empty();
    }
    new ProofChecker(graph, leadingZeros)
        .checkReversal(
            IntStream.range(0, writer.gaps.size())
                .mapToObj(writer.gaps::get)
                .collect(Collectors.toSet()));
    return Optional.of(writer.steps);
  }

  private boolean build() {
    if (!words.plain) {
      steps.add(ProofWriter.graph(words, depth));
    }
    List<Integer> ends =
        words.plain
            ? List.of(0)
            : words.all.stream()
                .filter(ReaderGraph.Link::isEnd)
                .map(ReaderGraph.Link::from)
                .toList();
    add(
        say(
            "The product is the number written backwards. So if the leftmost column is $q→p$, the"
                + " units column is $p→q$, and so on inwards. The table tries each leftmost column."
                + " Between the two columns lies a gap, still to be filled; gaps with the same"
                + " carries at their sides get the same number."),
        words.all.stream().filter(words.leads::contains).toList(),
        ends);
    for (int k = 0; k < gaps.size() && !meets && k < Limits.EXPLAINED_STEPS; k++) {
      StopCheck.poll();
      int front = gaps.get(k).get(0);
      int back = gaps.get(k).get(1);
      meets = front == back;
      Sentence sides =
          say(
              words.plain
                  ? "the next column from the left must pass on {}, and the next from the right"
                      + " receives {}"
                  : "the left columns have come to {}, and the right ones follow {}",
              words.state(front),
              words.state(back));
      add(
          say(
              "In gap {}, {}. These differ, so the gap is not empty; and no single column with two"
                  + " equal digits fills it. These are all the ways to go on.",
              k + 1,
              sides),
          leaving.getOrDefault(front, List.of()),
          List.of(back));
    }
    Sentence why =
        say(
            gaps.size() == 0
                ? "No choice fits at both ends."
                : "Every choice fails or leads to one of these gaps, and none of them can be"
                    + " closed.");
    steps.add(
        new Step(Step.Kind.CONCLUDE, depth, why.then(Words.closing(depth)))
            .with("removed", List.of()));
    return !meets && gaps.size() <= Limits.EXPLAINED_STEPS;
  }

  private void add(Sentence text, List<ReaderGraph.Link> fronts, List<Integer> backs) {
    Table table = Table.of("left column", "its sum", "the right column", "what is left");
    List<Map<String, Object>> rows = new ArrayList<>();
    for (ReaderGraph.Link front : fronts) {
      List<ReaderGraph.Link> rears =
          backs.stream()
              .flatMap(back -> entering.getOrDefault(back, List.of()).stream())
              .filter(rear -> mirrors(front, rear))
              .toList();
      meets |= rears.contains(front);
      List<Integer> next =
          rears.stream()
              .map(rear -> gaps.number(List.of(front.to(), rear.from())) + 1)
              .distinct()
              .toList();
      table.row(
          words.column(front),
          words.sum(front.column()),
          rears.isEmpty()
              ? failure(front, backs)
              : words.column(rears.get(0)) + ": " + words.sum(rears.get(0).column()),
          next.isEmpty() ? "nothing" : "gap " + English.any(next));
      Map<String, Object> row = words.fields(front);
      row.put("gaps", next.stream().map(number -> gaps.get(number - 1)).toList());
      rows.add(row);
    }
    steps.add(
        new Step(Step.Kind.CASE, depth, text)
            .with("removed", List.of())
            .with("right", backs)
            .with("choices", rows)
            .showing(table));
  }

  private boolean mirrors(ReaderGraph.Link front, ReaderGraph.Link rear) {
    Columns columns = words.columns;
    return IntStream.range(0, words.multipliers())
        .allMatch(
            i ->
                columns.digit(front.column()) == columns.partner(rear.column(), i)
                    && columns.digit(rear.column()) == columns.partner(front.column(), i));
  }

  /** Why the mirror image of a column cannot stand at the right. */
  private String failure(ReaderGraph.Link front, List<Integer> backs) {
    Columns columns = words.columns;
    int p = columns.product(front.column(), 0);
    int q = columns.multiplicand(front.column(), 0);
    Ratio n = columns.multipliers().get(0);
    if (!words.plain || words.multipliers() > 1 || !n.isWhole()) {
      return "its mirror image cannot stand there";
    }
    int carry = backs.get(0);
    return Words.worked(n, columns.base(), new Column(q, p), carry, false)
        + " writes "
        + (n.numerator().longValue() * p + carry) % columns.base()
        + ", not "
        + q;
  }
}
