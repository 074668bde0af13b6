package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.support.prose.Sentence;

/** Finds, checks and tells the proof that a question has no example. */
public final class ByProof {
  private ByProof() {}

  /**
   * The proof for one case, if a short one is found: one for each set of multipliers that must work
   * at once.
   */
  public static Optional<Working> argue(Topic topic) {
    QueryCase thisCase = topic.thisCase();
    if (!thisCase.tried().isNamed()) {
      return Optional.empty();
    }
    List<List<Ratio>> sets = thisCase.sets();
    Topic.Part all = new Topic.Part(thisCase, Topic.EVERY_LENGTH, Optional.empty());
    Topic own = new Topic(List.of(all), topic.depth() + (sets.size() > 1 ? 1 : 0), topic.limit());
    Working working = own.begin(ArgumentKind.EVERY_LENGTH);
    working.credit(Method.of("graph"));
    for (List<Ratio> set : sets) {
      if (sets.size() > 1) {
        working.add(own.opening(Map.of("n", set)));
      }
      if (NoneProof.of(thisCase, set)
          .map(proof -> working.append(told(own, set, proof)))
          .isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(working);
  }

  private static Working told(Topic topic, List<Ratio> set, NoneProof found) {
    // A reader follows counts more easily than weights, though they take more steps.
    Optional<NoneProof> counts = found.byCounts();
    NoneProof proof = counts.orElse(found);
    new ProofChecker(proof, topic.query().leadingZeros()).check(proof);
    Working working =
        topic.begin(counts.isPresent() ? ArgumentKind.COUNTING : ArgumentKind.EVERY_LENGTH);
    List<Ratio> used = proof.start().columns().multipliers();
    boolean areWhole = used.stream().allMatch(Ratio::isWhole);
    working.introduce(areWhole ? Words.aboutColumns(topic.base()) : Words.COLUMNS);
    String several =
        "With several multipliers, a column has a digit and a carry for each, in their order,"
            + " written like $1/2$. Not all carries go together. Read the digits to the right of a"
            + " column as a fraction $x$ below $1$: a multiplier's carry is the whole part of its"
            + " product with $x$.";
    working.introduce(sayIf(used.size() > 1, several));
    used.forEach(n -> working.introduce(Words.aboutFraction(n)));
    if (used.size() < set.size()) {
      working.tell("It is enough to look at the multiplier {}.", used.get(0));
    }
    if (topic.depth() == 0 && proof.start().plain() && used.size() == 1 && areWhole) {
      working.introduce(listing(proof));
    }
    new ProofWriter(proof, working, topic.depth()).tell();
    return working;
  }

  private static Sentence listing(NoneProof proof) {
    int[] room = proof.followed().supply(proof.start().columns().base(), 1);
    List<Integer> barred =
        IntStream.range(0, room.length).filter(one -> room[one] == 0).boxed().toList();
    return say("To list the possible columns, multiply each digit by the multiplier")
        .then("and add each carry that it could receive.")
        .thenIf(
            !barred.isEmpty(), "We leave out those that have the digit {}.", Sentence.any(barred));
  }
}
