package org.permutiple.explain.proof;

import java.util.ArrayList;
import java.util.List;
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
import org.permutiple.model.condition.Regular;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.support.notation.English;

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
    return Optional.of(working)
        .filter(unused -> new NoneProofs(working).prove(topic.thisCase(), topic.query().isSweep()));
  }

  /** Adds the proof for a case, which may be one among several. Says whether it has found one. */
  private boolean prove(QueryCase thisCase, boolean several) {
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
        "A column of the long multiplication is written (p,q), where q is a digit of the number and"
            + " p is the digit of the product below it. It receives a carry from the right, and"
            + " passes one on to the left. The units column receives 0. The first column passes on"
            + " 0, as the product is no longer than the number.");
    if (used.size() > 1) {
      working.introduce(
          "With several multipliers, a column has a digit for each, in their order, and a carry for"
              + " each, written like 1/2. Not all carries go together. Read the digits to the right"
              + " of a column as a fraction x below 1: a multiplier's carry is the whole part of"
              + " its product with x.");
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
              + ". So there is one column for each digit q and each carry that it may receive."
              + (barred.isEmpty()
                  ? ""
                  : " We leave out those that have " + English.any(barred) + "."));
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
                        && Regular.rowOf(condition, alphabet)
                            .map(BalanceRow::words)
                            .filter(assumed::contains)
                            .isEmpty())
            .toList();
    if (depth == 0 && !spare.isEmpty()) {
      working.introduce("The proof does not use that " + Words.demand(query, spare) + ".");
    }
  }
}
