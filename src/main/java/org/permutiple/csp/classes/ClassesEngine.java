package org.permutiple.csp.classes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.permutiple.columns.ColumnBag;
import org.permutiple.columns.Cursor;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.condition.choco.PositionVariables;
import org.permutiple.csp.ChocoSearch;
import org.permutiple.csp.Formulation;
import org.permutiple.engine.Engine;
import org.permutiple.engine.Part;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.engine.Split;
import org.permutiple.engine.Trait;
import org.permutiple.engine.estimate.Estimate;
import org.permutiple.engine.estimate.Mirror;
import org.permutiple.limits.Limits;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.sieve.Members;
import org.permutiple.theory.SingleCircuit;

/**
 * Solves the classes model. Choco finds the classes; their members are counted by formula, or
 * walked as Euler circuits. Any further multiplier is a side condition on the members.
 */
public final class ClassesEngine implements Engine {
  private static final double NODES_PER_PART = 4_000;
  private static final double WALKED_PER_NODE = 50;
  private static final double ROWS_PER_PART = 50_000;
  private static final int MOST_ROW_PARTS = 2_000;

  /** What is done with the classes, which decides how their search is cut. */
  private enum Use {
    /** One will do. There is one part, in which classes may repeat. */
    FIRST,
    /** Each is worked on in the part that finds it. */
    EACH,
    /** All are found before any member is walked. */
    GATHERED
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.complementOf(EnumSet.of(Trait.EVERY));
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return true;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.beta() != null || usesMatching(problem, false) || usesTours(problem)) {
      return Optional.empty();
    }
    double columns = new Estimate(problem).columns();
    int most = Arrays.stream(problem.supply()).max().orElseThrow();
    return columns > Limits.MODEL_COLUMNS || !PositionVariables.fitsSum(columns * most)
        ? Optional.of("its model holds at most " + Limits.MODEL_COLUMNS + " columns")
        : Optional.empty();
  }

  /** The tuned models have no variables that a condition on the columns could be posted on. */
  private static boolean isTuned(Problem problem) {
    return problem.beta() == null && !problem.conditions().any(Condition.Scope.COLUMNS);
  }

  /**
   * Past base 64 it serves only a search that is not cut, as stored cuts there are the readable
   * model's.
   */
  private static boolean usesMatching(Problem problem, boolean whole) {
    return isTuned(problem)
        && problem.ratio().isDigitOf(problem.base())
        && problem.hasDistinctDigits()
        && (whole || problem.fitsBitSets());
  }

  private static boolean usesTours(Problem problem) {
    return isTuned(problem)
        && problem.digits() == null
        && problem.multiplier() < problem.base()
        && (problem.ratio().isWhole()
            || problem.multiplier() * problem.base() <= Limits.MODEL_COLUMNS)
        && (problem.length() <= 4 * problem.base() || problem.base() > Long.SIZE);
  }

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, SearchBudget effort) {
    return Optional.of(search(problem, Use.EACH, effort));
  }

  /** The model. Parts are cut with one that is not {@code strong}, which must never change. */
  private static Formulation<ColumnBag> model(
      Problem problem, boolean whole, boolean strong, SearchBudget effort) {
    if (usesMatching(problem, whole)) {
      return new MatchingModel(problem, problem.classColumns());
    }
    if (usesTours(problem)) {
      return new TourModel(problem, problem.classColumns(), effort);
    }
    MultiplicityModel model =
        new MultiplicityModel(problem, problem.givenBag().orElse(null), effort);
    return strong ? model.withSingleCircuit() : model;
  }

  private static Split<Iterator<ColumnBag>> search(Problem problem, Use use, SearchBudget effort) {
    boolean one = use == Use.FIRST;
    boolean named = problem.beta() != null;
    if (named
        ? problem.givenBag().isEmpty() || problem.ruledOutByDigitSum().isPresent()
        : Formulation.isRefuted(problem)) {
      return Split.whole(unused -> Collections.emptyIterator());
    }
    if (effort.cut() <= 0 && hasSmallerTwin(problem)) {
      return Split.whole(local -> byTwin(problem, local));
    }
    if (one && !named && !problem.cutsClasses() && !usesTours(problem)) {
      return Split.whole(
          local ->
              new NonEmpty(
                  ChocoSearch.sampled(model(problem, true, true, local), local), false, problem));
    }
    Estimate estimate = new Estimate(problem);
    double walked =
        use == Use.EACH && problem.cutsClasses() && !named
            ? estimate.members() / WALKED_PER_NODE
            : 0;
    int wanted = one ? 1 : Split.wanted(estimate.classNodes() + walked, NODES_PER_PART);
    List<Part> parts =
        ChocoSearch.cut(
            () -> model(problem, false, false, effort), wanted, problem.length(), effort);
    return new Split<>(
        usesMatching(problem, false) ? Mirror.halved(problem, parts) : parts,
        (part, local) ->
            new NonEmpty(
                new ChocoSearch<>(model(problem, false, true, local), part, local),
                part.mirrored(),
                problem));
  }

  /**
   * Whether n divides b and b/n is so much less than n that its classes are the quicker way to the
   * digits.
   */
  public static boolean hasSmallerTwin(Problem problem) {
    return usesTours(problem)
        && !problem.bare()
        && SingleCircuit.applies(problem.base(), problem.ratio())
        && problem.length() < problem.base() / 2
        && problem.multiplier() * problem.multiplier() > problem.base();
  }

  /**
   * The digits of n's permutiples are among those of b/n's, as the two have one {@link
   * SingleCircuit}.
   */
  private static Iterator<ColumnBag> byTwin(Problem problem, SearchBudget effort) {
    Problem twin =
        problem.with(List.of(Ratio.of(problem.base() / problem.multiplier())), List.of());
    Iterator<ColumnBag> twins =
        new ChocoSearch<>(new TourModel(twin, twin.classColumns(), effort), Part.WHOLE, effort);
    int least = problem.base() / problem.multiplier();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(twins, Spliterator.ORDERED), false)
        .map(ColumnBag::digits)
        .filter(
            digits ->
                digits.digits().stream()
                    .anyMatch(d -> d < least && (d > 0 || problem.leadingZeros())))
        .distinct()
        .map(
            digits ->
                new Problem(
                    problem.frame(),
                    problem.multipliers(),
                    List.of(),
                    problem.quorum(),
                    digits,
                    null,
                    Conditions.NONE,
                    false))
        .flatMap(
            given ->
                StreamSupport.stream(
                    Spliterators.spliteratorUnknownSize(
                        new NonEmpty(
                            new ChocoSearch<>(model(given, true, true, effort), Part.WHOLE, effort),
                            false,
                            given),
                        Spliterator.ORDERED),
                    false))
        .iterator();
  }

  /** The classes of a part, with their reflections, less those that only a zero can lead. */
  private static final class NonEmpty implements Iterator<ColumnBag> {
    private final Iterator<ColumnBag> found;
    private final boolean mirrored;
    private final boolean leadingZeros;
    private final Queue<ColumnBag> ready = new ArrayDeque<>();

    NonEmpty(Iterator<ColumnBag> found, boolean mirrored, Problem problem) {
      this.found = found;
      this.mirrored = mirrored;
      this.leadingZeros = problem.leadingZeros();
    }

    private void offer(ColumnBag bag) {
      // The greatest column that passes on carry 0 has the greatest digits.
      if (bag.columns().mayLead(bag.column(bag.firstOut(1) - 1), leadingZeros)) {
        ready.add(bag);
      }
    }

    @Override
    public boolean hasNext() {
      while (ready.isEmpty() && found.hasNext()) {
        ColumnBag bag = found.next();
        offer(bag);
        if (mirrored) {
          offer(bag.reflection());
        }
      }
      return !ready.isEmpty();
    }

    @Override
    public ColumnBag next() {
      return hasNext() ? ready.remove() : found.next();
    }
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    return search(problem, Use.EACH, effort)
        .map(
            (classes, local) -> {
              BigInteger count = BigInteger.ZERO;
              while (classes.hasNext()) {
                count = count.add(Members.count(problem, classes.next(), local));
              }
              return count;
            });
  }

  @Override
  public Split<Optional<int[]>> any(Problem problem, SearchBudget effort) {
    return search(problem, Use.FIRST, effort)
        .map(
            (classes, local) -> {
              Optional<int[]> member = Optional.empty();
              while (member.isEmpty() && classes.hasNext()) {
                member = Members.any(problem, classes.next(), local);
              }
              return member;
            });
  }

  @Override
  public Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    return search(problem, Use.EACH, effort)
        .map(
            (classes, local) -> {
              Optional<int[]> least = Optional.empty();
              Problem bounded = problem;
              while (classes.hasNext()) {
                Optional<int[]> member = Members.of(bounded, classes.next(), local).first();
                if (member.isPresent()) {
                  least = member;
                  bounded = problem.upTo(Numeral.fromPositions(problem.base(), member.get()));
                }
              }
              return least;
            });
  }

  @Override
  public boolean leastComesFirst() {
    return false;
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    List<ColumnBag> classes = Split.gather(search(problem, Use.GATHERED, effort), effort);
    double rows = problem.beta() == null ? new Estimate(problem).members() : 1;
    return Members.split(
        problem,
        classes,
        true,
        Math.min(MOST_ROW_PARTS, Split.wanted(rows, ROWS_PER_PART)),
        effort);
  }
}
