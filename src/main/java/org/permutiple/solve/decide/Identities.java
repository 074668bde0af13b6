package org.permutiple.solve.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Case;
import org.permutiple.question.Identity;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.graph.ConditionGraph;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.solve.decide.proof.Prover;
import org.permutiple.solve.decide.proof.SumLattice;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.Lattice;

/**
 * The linear equations and congruences that the digit counts of every permutiple obey. The counts
 * lie in a {@link SumLattice}; the equations are its null space, and the congruences cut it out of
 * the whole points there. Each is proved, and its proof checked.
 */
public final class Identities {
  private static final int LARGEST_GRAPH = 50_000;

  private final Case subject;
  private final ProofChecker checker;
  private final int base;
  private final NoneProof start;
  private final Prover prover;

  /** The identities of one case. It refuses a question that is about some numerals only. */
  public Identities(Case subject) {
    this.subject = subject;
    QueryCase thisCase = QueryCase.of(subject);
    require(thisCase.query());
    base = thisCase.base();

    start =
        NoneProof.started(
                thisCase,
                thisCase.multipliers(),
                thisCase.query().conditions(),
                NoneProof.Way.ROWS,
                LARGEST_GRAPH)
            .orElseThrow(
                () -> new BadInputException("identities: these multipliers have too many carries"));
    checker = new ProofChecker(start, thisCase.query().leadingZeros());
    prover = new Prover(start, Prover.Style.STRONG);
  }

  /** Refuses, by name, what it cannot take. */
  public static void require(Query query) {
    Limits.require("the base of identities", Collections.max(query.bases()), Limits.IDENTITY_BASE);
    query.requireNoClassFacts();
    if (query.hasGivenDigits() || query.first().length().isPresent()) {
      throw new BadInputException(
          "identities hold at every length, so they cannot go with a length or with given digits");
    }
    if (query.triesEvery() || query.first().sets().size() > 1) {
      throw new BadInputException("identities takes named multipliers, each alone or --together");
    }
    Limits.require(
        "the base × the number of multipliers of identities",
        (long) query.first().multipliers().size() * Collections.max(query.bases()),
        2L * Limits.IDENTITY_BASE);
  }

  /** Whether there is no permutiple at all, so that every count is 0. */
  public boolean isEmpty() {
    return prover.root().graph().isEmpty();
  }

  /**
   * Whether every identity follows from those found. That is sure where the conditions only bar
   * digits.
   */
  public boolean isComplete() {
    boolean followsAll =
        ConditionGraph.beyond(start.followed(), QueryCase.of(subject).query().conditions())
            .isEmpty();
    return isEmpty()
        || (prover.status() != Prover.Status.OPEN && start.start().plain() && followsAll);
  }

  /** A basis: the equations, and then the congruences that do not follow from those before them. */
  public List<Identity> all() {
    SumLattice sums =
        SumLattice.ofTrips(
            prover.root(), IntStream.range(0, base).mapToObj(Assumption::occurs).toList());
    List<long[]> counts = sums.values();
    List<long[]> found = shortened(Lattice.kernel(counts, new long[counts.size()], base));
    long[] moduli = new long[found.size()];
    List<long[]> allowed = Lattice.kernel(found, moduli, base);
    Lattice exact = new Lattice(base);
    counts.forEach(exact::add);
    // The digit sum, which a reader expects, is tried first.
    for (long[] candidate = LongStream.range(0, base).toArray();
        candidate.length > 0;
        candidate = congruenceAgainst(allowed, exact)) {
      long modulus = commonDivisor(candidate, counts);
      if (modulus > 1 && commonDivisor(candidate, allowed) % modulus != 0) {
        found.add(LongStream.of(candidate).map(coefficient -> coefficient % modulus).toArray());
        moduli = LongStream.concat(LongStream.of(moduli), LongStream.of(modulus)).toArray();
        allowed = Lattice.kernel(found, moduli, base);
      }
    }
    List<Identity> all = new ArrayList<>();
    for (int k = 0; k < moduli.length; k++) {
      all.add(proved(sums, found.get(k), moduli[k]));
    }
    return all;
  }

  /**
   * The coefficients of a congruence that some vector which is allowed so far fails; none if they
   * all lie in the lattice.
   */
  private static long[] congruenceAgainst(List<long[]> allowed, Lattice exact) {
    for (long[] vector : allowed) {
      Lattice.Witness witness = exact.witness(vector).orElse(null);
      if (witness != null) {
        return witness.weights().stream()
            .mapToLong(weight -> weight.mod(witness.modulus()).longValueExact())
            .toArray();
      }
    }
    return new long[0];
  }

  /** The greatest common divisor of the products of some coefficients with each vector. */
  private static long commonDivisor(long[] coefficients, List<long[]> vectors) {
    BigInteger common = BigInteger.ZERO;
    for (long[] vector : vectors) {
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < vector.length; k++) {
        sum = sum.add(BigInteger.valueOf(coefficients[k]).multiply(BigInteger.valueOf(vector[k])));
      }
      common = common.gcd(sum);
    }
    return common.longValueExact();
  }

  /**
   * A basis of a lattice with small coefficients: one vector is added to another, or taken from it,
   * while that makes it smaller. Each starts with a coefficient above 0.
   */
  private static List<long[]> shortened(List<long[]> basis) {
    List<long[]> vectors = new ArrayList<>(basis);
    ToLongFunction<long[]> size = vector -> LongStream.of(vector).map(Math::abs).sum();
    for (boolean changed = true; changed; ) {
      StopCheck.poll();
      changed = false;
      for (int i = 0; i < vectors.size(); i++) {
        for (int j = 0; j < 2 * vectors.size(); j++) {
          long[] sum = plus(vectors.get(i), j % 2 == 0 ? 1 : -1, vectors.get(j / 2));
          if (i != j / 2 && size.applyAsLong(sum) < size.applyAsLong(vectors.get(i))) {
            vectors.set(i, sum);
            changed = true;
          }
        }
      }
    }
    vectors.replaceAll(
        vector -> Collections.max(List.of(vector, plus(vector, -2, vector)), Arrays::compare));
    vectors.sort(
        Comparator.comparingLong(size).thenComparing((one, other) -> Arrays.compare(other, one)));
    return vectors;
  }

  private static long[] plus(long[] one, int times, long[] other) {
    return IntStream.range(0, one.length).mapToLong(k -> one[k] + times * other[k]).toArray();
  }

  /** An identity, once the checker has accepted that nothing fails it. */
  private Identity proved(SumLattice sums, long[] coefficients, long modulus) {
    Assumption fails =
        new Assumption(
            new BalanceRow(
                "", (p, q, c) -> coefficients[q], BalanceRow.Relation.UNEQUAL, 0, modulus),
            0);
    List<ProofStep> steps = new ArrayList<>(prover.proof().steps());
    if (!isEmpty()) {
      Weights weights =
          sums.proof(coefficients, modulus, fails)
              .orElseThrow(
                  () -> new BadInputException("identities: a proof would need weights past 2^36"));
      steps.add(new ProofStep(0, new ProofStep.Identity(weights), List.of()));
    }
    checker.check(
        start.with(Stream.concat(start.assumed().stream(), Stream.of(fails)).toList(), steps));
    return new Identity(subject, LongStream.of(coefficients).boxed().toList(), modulus);
  }
}
