package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.support.prose.Sentence;

/** Tells a checked {@link ReaderProof} as steps. */
final class ProofWriter {
  private final ReaderProof proof;
  private final GraphWords words;
  private final Working working;
  private final int outer;

  /** The links that are left within each case that is open. */
  private final Map<Integer, List<ReaderGraph.Link>> left = new HashMap<>();

  /**
   * Whether the last step has left its case with a contradiction, and no more need be said of it.
   */
  private boolean isContradicted;

  /** For a proof that lies within so many cases. */
  ProofWriter(ReaderProof proof, Working working, int outer) {
    this.proof = proof;
    this.working = working;
    this.outer = outer;
    words = new GraphWords(proof);
  }

  /** The step that sets out a graph which remembers more than carries. */
  static Step graph(GraphWords words, int depth) {
    Step step =
        new Step(
            Step.Kind.UNREACHABLE,
            depth,
            say(
                "Read the multiplication from the left. To go on, we need to remember only the"
                    + " carry that the next column must pass on, and how far the conditions have"
                    + " come. Call that a state. The first table has every state that can be met,"
                    + " and the second every column that can follow each. Where the conditions are"
                    + " met and no carry is due, the numeral can end."));
    words.draw(step, "The states, and the columns that lead from one to the next.", words.all);
    return step.with("removed", List.of())
        .with("graph", words.all.stream().map(words::fields).toList())
        .showing(words.states())
        .showing(words.table(words.all));
  }

  void tell() {
    left.put(0, words.all);
    if (!words.plain && words.all.isEmpty()) {
      working.add(
          new Step(Step.Kind.CONCLUDE, outer, words.noFirstColumn().then(Words.closing(outer)))
              .with("removed", List.of()));
      return;
    }
    if (!words.plain) {
      working.add(graph(words, outer));
    }
    if (words.plain && needsAllColumns()) {
      working.add(
          new Step(Step.Kind.UNREACHABLE, outer, say("These are all the columns."))
              .with("removed", List.of())
              .showing(words.table(words.all)));
    }
    for (ProofStep step : proof.steps()) {
      boolean opens =
          step.move() instanceof ProofStep.Differs
              || (step.move() instanceof ProofStep.Takes takes && takes.taken())
              || (step.move() instanceof ProofStep.Has has && !has.present());
      List<ReaderGraph.Link> before =
          Objects.requireNonNull(left.get(step.depth() - (opens ? 1 : 0)));
      List<ReaderGraph.Link> after = words.shown(step.left());
      if (step.move() instanceof ProofStep.Weigh
          && words.plain
          && !step.left().stream().anyMatch(ReaderGraph.Link::isEnd)) {
        after = List.of();
      }
      tell(step.move(), outer + step.depth(), before, after);
      left.put(step.depth(), after);
    }
  }

  /** Whether the first step would speak of columns that no table has shown. */
  private boolean needsAllColumns() {
    List<ProofStep> steps = proof.steps();
    boolean startsWithCount =
        steps.size() > 1
            && words.shown(steps.get(0).left()).size() == words.all.size()
            && steps.get(1).move() instanceof ProofStep.Weigh weigh
            && CountWords.suit(words, weigh.weights())
            && !new CountWords(words, weigh.weights(), words.all).needsTable();
    return !words.all.isEmpty() && (startsWithCount || words.multipliers() > 1);
  }

  private void tell(
      ProofStep.Move move, int depth, List<ReaderGraph.Link> before, List<ReaderGraph.Link> after) {
    Set<ReaderGraph.Link> kept = Set.copyOf(after);
    List<ReaderGraph.Link> dropped = before.stream().filter(link -> !kept.contains(link)).toList();
    Step step;
    if (move instanceof ProofStep.Weigh weigh) {
      step = new WeightWords(words, weigh.weights(), before).weighing(depth, dropped);
      isContradicted = words.plain && weigh.weights().allowance() < 0;
    } else if (move instanceof ProofStep.Identity identity) {
      working.add(
          new WeightWords(words, identity.weights(), before)
              .identity(depth)
              .with("removed", List.of()));
      step =
          new Step(
              Step.Kind.CONCLUDE,
              depth,
              say(
                      "That contradicts “{}”.",
                      identity.weights().times().keySet().iterator().next().row().words())
                  .then(Words.closing(depth)));
    } else if (move instanceof ProofStep.Reach && after.isEmpty()) {
      step =
          new Step(
              Step.Kind.CONCLUDE,
              depth,
              (isContradicted
                      ? say("That is a contradiction.")
                      : new ReachWords(words, before)
                          .none(before.stream().anyMatch(ReaderGraph.Link::isEnd)))
                  .then(Words.closing(depth)));
      isContradicted = false;
    } else if (move instanceof ProofStep.Reach) {
      if (dropped.isEmpty()) {
        return;
      }
      step =
          new Step(Step.Kind.UNREACHABLE, depth, new ReachWords(words, before).some(after))
              .showing(words.table(after));
    } else {
      step = oneCase(move, depth, dropped, after);
    }
    step.with("removed", words.removed(before, after));
    if (!words.plain) {
      step.with("removed_rows", dropped.stream().map(words::fields).toList());
    }
    if (!dropped.isEmpty()) {
      if (words.plain && before.size() == words.all.size()) {
        words.draw(
            step,
            "The columns before this step. Each leads from the carry that it receives to the one"
                + " that it passes on.",
            before);
      }
      words.draw(
          step, after.isEmpty() ? "No column is left." : "The columns that are left.", after);
    }
    working.add(step);
  }

  private Step oneCase(
      ProofStep.Move move,
      int depth,
      List<ReaderGraph.Link> dropped,
      List<ReaderGraph.Link> after) {
    if (move instanceof ProofStep.Takes takes) {
      Step step =
          takes.taken()
              ? new Step(
                      Step.Kind.CASE,
                      depth,
                      say(
                          "Suppose that the multiplication has {}. Each of its other rows then"
                              + " comes before that one or after it, and only these can.",
                          words.names(List.of(takes.link()))))
                  .showing(words.table(after))
              : new Step(
                  Step.Kind.CASE,
                  depth,
                  say(
                      "So the multiplication does not have {}, and we go on without that row.",
                      words.names(List.of(takes.link()))));
      return step.with("row", words.fields(takes.link())).with("occurs", takes.taken());
    }
    if (move instanceof ProofStep.Has has) {
      Sentence text =
          has.present()
              ? say(
                  "So the digit {} occurs, and we go on with the columns that we had before that"
                      + " case.",
                  has.digit())
              : say(
                  "Suppose that the digit {} does not occur. That rules out {}.",
                  has.digit(),
                  words.names(dropped));
      return new Step(Step.Kind.CASE, depth, text)
          .with("digit", has.digit())
          .with("occurs", has.present());
    }
    BalanceRow side = ((ProofStep.Differs) move).side().row();
    Sentence which =
        say(
            side.relation() == BalanceRow.Relation.AT_MOST
                ? "As “{}”, one side of it is the smaller. Suppose that it is the left."
                : "Now suppose that the left side of “{}” is the greater.",
            side.words());
    return new Step(Step.Kind.CASE, depth, which)
        .with("relation", side.relation())
        .with("total", side.total());
  }
}
