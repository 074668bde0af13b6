package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.support.prose.Sentence;

/** Finds, checks and tells the proof that a question has no example. */
public final class NoneProofs {
  private final Working working;

  private NoneProofs(Working working) {
    this.working = working;
  }

  /** The proof for one case, if a short one is found. */
  public static Optional<Working> argue(Topic topic) {
    Working working = new Working(topic.limit());
    working.argues(ArgumentKind.EVERY_LENGTH);
    return Optional.of(working).filter(unused -> new NoneProofs(working).prove(topic));
  }

  /** Adds the proof for a topic of one case. Says whether it has found one. */
  private boolean prove(Topic topic) {
    QueryCase thisCase = topic.thisCase();
    if (!thisCase.tried().isNamed()) {
      return false;
    }
    List<List<Ratio>> sets = thisCase.sets();
    Topic own =
        new Topic(
            List.of(new Topic.Part(thisCase, Topic.EVERY_LENGTH, Optional.empty())),
            topic.depth() + (sets.size() > 1 ? 1 : 0),
            topic.limit());
    List<Runnable> writers = new ArrayList<>();
    for (List<Ratio> set : sets) {
      Optional<Runnable> writer = writer(thisCase, set, own.depth());
      if (writer.isEmpty()) {
        return false;
      }
      if (sets.size() > 1) {
        writers.add(() -> working.add(own.opening(Map.of("n", set))));
      }
      writers.add(writer.get());
    }
    working.credit("graph");
    writers.forEach(Runnable::run);
    return true;
  }

  private Optional<Runnable> writer(QueryCase thisCase, List<Ratio> set, int depth) {
    Query query = thisCase.query();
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
        .map(this::plainest)
        .map(
            proof ->
                () -> {
                  new ProofChecker(proof, query.leadingZeros()).check(proof);
                  introduce(proof, query, set, depth);
                  new ProofWriter(proof, working, depth).tell();
                });
  }

  /** A reader follows counts more easily than weights, though they take more steps. */
  private ReaderProof plainest(ReaderProof proof) {
    Optional<ReaderProof> counts = proof.byCounts();
    counts.ifPresent(unused -> working.argues(ArgumentKind.COUNTING));
    return counts.orElse(proof);
  }

  private void introduce(ReaderProof proof, Query query, List<Ratio> set, int depth) {
    Columns columns = proof.start().columns();
    List<Ratio> used = columns.multipliers();
    working.introduce(
        used.stream().allMatch(Ratio::isWhole)
            ? Words.COLUMNS.then(Words.CARRY_BOUND).then(Words.aboutBase(columns.base()))
            : Words.COLUMNS);
    working.introduce(
        sayIf(
            used.size() > 1,
            "With several multipliers, a column has a digit and a carry for each, in their order,"
                + " written like $1/2$. Not all carries go together. Read the digits to the right"
                + " of a column as a fraction $x$ below $1$: a multiplier's carry is the whole part"
                + " of its product with $x$."));
    used.forEach(n -> working.introduce(Words.aboutFraction(query, n)));
    if (used.size() < set.size()) {
      working.add(
          new Step(
                  Step.Kind.CASE,
                  depth,
                  say("It is enough to look at the multiplier {}.", used.get(0)))
              .with("multipliers", used)
              .with("removed", List.of()));
    }
    if (depth == 0 && proof.start().plain() && used.size() == 1 && used.get(0).isWhole()) {
      int[] room = proof.followed().supply(columns.base(), 1);
      List<Integer> barred =
          IntStream.range(0, room.length).filter(digit -> room[digit] == 0).boxed().toList();
      working.introduce(
          say("To list the possible columns, multiply each digit by the multiplier and add each"
                  + " carry that it could receive.")
              .thenIf(
                  !barred.isEmpty(),
                  "We leave out those that have the digit {}.",
                  Sentence.any(barred)));
    }
    Alphabet alphabet = new Alphabet(columns.base(), columns.side(), used.get(0));
    Set<String> assumed =
        proof.assumed().stream().map(one -> one.row().words()).collect(Collectors.toSet());
    List<Condition> spare =
        query.conditions().stream()
            .filter(
                condition ->
                    !(condition instanceof Sigma)
                        && proof.followed().stream()
                            .noneMatch(one -> one.name().equals(condition.name()))
                        && condition
                            .row(alphabet)
                            .map(BalanceRow::words)
                            .filter(assumed::contains)
                            .isEmpty())
            .toList();
    if (depth == 0 && !spare.isEmpty()) {
      working.introduce(say("The proof does not use that {}.", Words.demand(query, spare)));
    }
  }
}
