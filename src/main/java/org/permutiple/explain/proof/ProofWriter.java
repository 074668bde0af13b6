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
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.support.prose.Sentence;

/** Tells a checked {@link NoneProof} as steps. */
final class ProofWriter {
  private final NoneProof proof;
  private final GraphWords words;
  private final Working working;
  private final int outer;

  /** The links that are left within each case that is open. */
  private final Map<Integer, List<Link>> left = new HashMap<>();

  /**
   * Whether the last step has left its case with a contradiction, and no more need be said of it.
   */
  private boolean isContradicted;

  /** For a proof that lies within so many cases. */
  ProofWriter(NoneProof proof, Working working, int outer) {
    this.proof = proof;
    this.working = working;
    this.outer = outer;
    words = new GraphWords(proof);
  }

  void tell() {
    left.put(0, words.all);
    if (!words.plain && words.all.isEmpty()) {
      working.tell(true, words.noFirstColumn());
      return;
    }
    if (!words.plain) {
      String text =
          "Read the multiplication from the left. To go on, we need to remember only the carry that"
              + " the next column must pass on, and how far the conditions have come. Call that a"
              + " state. The first table has every state that can be met, and the second every"
              + " column that can follow each. Where the conditions are met and no carry is due,"
              + " the numeral can end.";
      working.tell(text).showing(words.states()).showing(words.table(words.all));
    } else if (needsAllColumns()) {
      working.tell("These are all the columns.").showing(words.table(words.all));
    }
    for (ProofStep step : proof.steps()) {
      boolean opens =
          step.move() instanceof ProofStep.Differs
              || (step.move() instanceof ProofStep.Takes takes && takes.taken())
              || (step.move() instanceof ProofStep.Has has && !has.present());
      List<Link> before = Objects.requireNonNull(left.get(step.depth() - (opens ? 1 : 0)));
      boolean isOver = words.plain && step.left().stream().noneMatch(Link::isEnd);
      List<Link> after =
          isOver && step.move() instanceof ProofStep.Weigh ? List.of() : words.shown(step.left());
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

  private void tell(ProofStep.Move move, int depth, List<Link> before, List<Link> after) {
    Set<Link> kept = Set.copyOf(after);
    List<Link> dropped = before.stream().filter(link -> !kept.contains(link)).toList();
    Step step;
    if (move instanceof ProofStep.Weigh weigh) {
      step = new WeightWords(words, weigh.weights(), before).weighing(depth, dropped);
      isContradicted = words.plain && weigh.weights().allowance() < 0;
    } else if (move instanceof ProofStep.Identity identity) {
      working.add(new WeightWords(words, identity.weights(), before).identity(depth));
      String claim = identity.weights().times().keySet().iterator().next().row().words();
      step = closing(depth, say("That contradicts “{}”.", claim));
    } else if (!(move instanceof ProofStep.Reach)) {
      boolean isTaken = move instanceof ProofStep.Takes takes && takes.taken();
      step = new Step(Step.Kind.CASE, depth, oneCase(move, dropped));
      step.showing(words.table(isTaken ? after : List.of()));
    } else if (after.isEmpty()) {
      Sentence none = new ReachWords(words, before).none(before.stream().anyMatch(Link::isEnd));
      step = closing(depth, isContradicted ? say("That is a contradiction.") : none);
      isContradicted = false;
    } else if (dropped.isEmpty()) {
      return;
    } else {
      step = new Step(Step.Kind.UNREACHABLE, depth, new ReachWords(words, before).some(after));
      step.showing(words.table(after));
    }
    working.add(step.with("removed", words.removed(before, after)));
  }

  private static Step closing(int depth, Sentence why) {
    return new Step(Step.Kind.CONCLUDE, depth, why.then(Words.closing(depth)));
  }

  private Sentence oneCase(ProofStep.Move move, List<Link> dropped) {
    if (move instanceof ProofStep.Takes takes) {
      String text =
          takes.taken()
              ? "Suppose that the multiplication has {}. Each of its other rows then comes before"
                  + " that one or after it, and only these can."
              : "So the multiplication does not have {}, and we go on without that row.";
      return say(text, words.names(List.of(takes.link())));
    }
    if (move instanceof ProofStep.Has has) {
      String occurs =
          "So the digit {} occurs, and we go on with the columns from before that case.";
      String lacks = "Suppose that the digit {} does not occur. That rules out {}.";
      return has.present()
          ? say(occurs, has.digit())
          : say(lacks, has.digit(), words.names(dropped));
    }
    BalanceRow side = ((ProofStep.Differs) move).side().row();
    String text =
        side.relation() == BalanceRow.Relation.AT_MOST
            ? "As “{}”, one side of it is the smaller. Suppose that it is the left."
            : "Now suppose that the left side of “{}” is the greater.";
    return say(text, side.words());
  }
}
