package org.permutiple.explain.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.explain.story.RotationStory;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Numerals;

/** Finds, checks and tells the proof that a question has no example. */
public final class NoneProofs {
  private final Working working;

  /** Adds to an explanation. */
  public NoneProofs(Working working) {
    this.working = working;
  }

  /** The statement that a question has no example. */
  public static String statement(Query query) {
    QueryCase first = query.first();
    String bases =
        query.bases().size() == 1
            ? "base " + first.base()
            : "the bases " + English.all(query.bases());
    String multipliers =
        query.multipliers().isNamed()
            ? English.any(query.multipliers().named())
            : "a whole number below the base";
    if (query.isJoint()) {
      multipliers =
          (query.quorum().kind() == Quorum.Kind.TOGETHER
                  ? "each"
                  : query.quorum().option().substring(2).replace('-', ' '))
              + " of "
              + English.all(first.multipliers());
    }
    List<String> conditions =
        query.conditions().stream()
            .map(
                condition ->
                    "“"
                        + condition
                            .words(Numerals::spelt)
                            .replace("σ = ", "rearranged by ")
                            .replace("σ ", "")
                        + "”")
            .toList();
    return "In "
        + bases
        + ", no number of "
        + (first.longest().isPresent() ? "the lengths asked for" : "any length")
        + " has the same digits as its product by "
        + multipliers
        + (conditions.isEmpty()
            ? ""
            : " and meets the "
                + (conditions.size() == 1 ? "condition " : "conditions ")
                + English.all(conditions))
        + (query.leadingZeros()
            ? ", even if it may start with 0."
            : ". A numeral does not start with 0.");
  }

  /** Adds the proof for a case, which may be one among several. Says whether it has found one. */
  public boolean prove(QueryCase thisCase, boolean several) {
    if (!thisCase.tried().isNamed()) {
      return false;
    }
    List<List<Ratio>> sets = thisCase.sets();
    int depth = several || sets.size() > 1 ? 1 : 0;
    List<Runnable> writers = new ArrayList<>();
    for (List<Ratio> set : sets) {
      Optional<Runnable> writer = writer(thisCase, set, depth);
      if (writer.isEmpty()) {
        return false;
      }
      if (depth > 0) {
        String text =
            "Take "
                + (thisCase.query().bases().size() > 1 ? "base " + thisCase.base() + " and " : "")
                + (set.size() == 1 ? "the multiplier " : "the multipliers ")
                + English.all(set)
                + ".";
        writers.add(
            () ->
                working.add(
                    new Step(Step.Kind.CASE, depth, text)
                        .with("base", thisCase.base())
                        .with("multipliers", set)
                        .with("removed", List.of())));
      }
      writers.add(writer.get());
    }
    working.credit("graph");
    writers.forEach(Runnable::run);
    return true;
  }

  private Optional<Runnable> writer(QueryCase thisCase, List<Ratio> set, int depth) {
    Query query = thisCase.query();
    RotationStory rotation = new RotationStory(thisCase, working);
    if (rotation.showsNone()) {
      return Optional.of(() -> rotation.tellNone(depth));
    }
    if (query.sigma().isReversal()) {
      // The conditions that only bar digits keep the graph plain, so they are tried alone first.
      for (Conditions conditions :
          List.of(
              Conditions.NONE,
              query.conditions().keeping(condition -> condition.scope() == Condition.Scope.SUPPLY),
              query.conditions())) {
        Optional<ReaderProof> graph = ReaderProof.forReversals(thisCase, set, conditions);
        Optional<List<Step>> steps =
            graph.flatMap(own -> ReversalWriter.of(own, query.leadingZeros(), depth));
        if (steps.isPresent()) {
          return Optional.of(
              () -> {
                introduce(graph.orElseThrow(), query, set, depth);
                steps.get().forEach(working::add);
              });
        }
      }
    }
    return ReaderProof.of(thisCase, set)
        .map(
            proof ->
                () -> {
                  new ProofChecker(proof, query.leadingZeros()).check(proof);
                  introduce(proof, query, set, depth);
                  new ProofWriter(proof, working, depth).tell();
                });
  }

  private void introduce(ReaderProof proof, Query query, List<Ratio> set, int depth) {
    Columns columns = proof.start().columns();
    List<Ratio> used = columns.multipliers();
    working.introduce(
        "A column of the long multiplication is written (p,q), where q is a digit of the number and"
            + " p is the digit of the product below it. It receives a carry from the right, and"
            + " passes one on to the left. The units column receives 0. The first column passes on"
            + " 0, as the product is no longer than the number.");
    if (used.size() > 1) {
      working.introduce(
          "With several multipliers, a column has a digit for each, in their order, and a carry for"
              + " each, written like 1/2.");
    }
    if (columns.base() != 10) {
      working.introduce(Words.aboutBase(columns.base()));
    }
    used.stream().filter(n -> !n.isWhole()).forEach(n -> working.introduce(Words.aboutFraction(n)));
    if (used.size() < set.size()) {
      working.add(
          new Step(
                  Step.Kind.CASE,
                  depth,
                  "It is enough to look at the multiplier " + used.get(0) + ".")
              .with("multipliers", used)
              .with("removed", List.of()));
    }
    if (depth == 0 && proof.start().plain() && used.size() == 1 && used.get(0).isWhole()) {
      int[] room = proof.followed().supply(columns.base(), 1);
      List<Integer> barred =
          IntStream.range(0, room.length).filter(digit -> room[digit] == 0).boxed().toList();
      working.introduce(
          "A carry is less than "
              + used.get(0)
              + ". So there is one column for each digit q and each carry that it may receive, "
              + columns.count()
              + " in all."
              + (barred.isEmpty()
                  ? ""
                  : " Of those, "
                      + new GraphWords(proof).all.size()
                      + " have no "
                      + English.any(barred)
                      + "."));
    }
    List<String> spare =
        query.conditions().stream()
            .filter(
                condition ->
                    !(condition instanceof Sigma)
                        && proof.followed().stream()
                            .noneMatch(one -> one.name().equals(condition.name()))
                        && proof.assumed().stream()
                            .noneMatch(
                                one ->
                                    condition.words(Numerals::spelt).endsWith(one.row().words())))
            .map(condition -> "“" + condition.words(Numerals::spelt) + "”")
            .toList();
    if (depth == 0 && !spare.isEmpty()) {
      working.introduce("The proof does not need " + English.any(spare) + ".");
    }
  }
}
