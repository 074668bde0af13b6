package org.permutiple.csp;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.math.Cursor;
import org.permutiple.math.Numeral;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Estimate;
import org.permutiple.question.Limits;
import org.permutiple.question.Members;
import org.permutiple.question.Mirror;
import org.permutiple.question.Part;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;

/**
 * Solves the classes model. Choco finds the classes; their members are counted by formula, or
 * walked as Euler circuits. Any further multiplier is a side condition on the members.
 */
public final class ClassesEngine implements Engine {
  private static final double NODES_PER_PART = 4_000;
  private static final double WALKED_PER_NODE = 50;
  private static final double ROWS_PER_PART = 50_000;
  private static final int MOST_ROW_PARTS = 2_000;

  @Override
  public String name() {
    return "classes";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.beta() != null || problem.fitsBitSets() || usesTours(problem)) {
      return Optional.empty();
    }
    double columns = new Estimate(problem).columns();
    int most = Arrays.stream(problem.supply()).max().orElseThrow();
    return columns > Limits.MODEL_COLUMNS || !Formulation.fitsSum(columns * most)
        ? Optional.of("its model holds at most " + Limits.MODEL_COLUMNS + " columns")
        : Optional.empty();
  }

  private static boolean usesTours(Problem problem) {
    return problem.digits() == null
        && (problem.length() <= 4 * problem.base() || problem.base() > Long.SIZE);
  }

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, Effort effort) {
    return Optional.of(search(problem, false, effort));
  }

  /** With {@code one} class wanted there is one part, in which classes may repeat. */
  private static Split<Iterator<ColumnBag>> search(Problem problem, boolean one, Effort effort) {
    ColumnBag given = problem.givenClass().flatMap(ColumnBag::of).orElse(null);
    if (problem.digitSumRefutation().isPresent() || (problem.beta() != null && given == null)) {
      return Split.whole(unused -> Collections.emptyIterator());
    }
    Columns columns = problem.classColumns();
    boolean matching = given == null && problem.fitsBitSets();
    Supplier<Formulation<ColumnBag>> source =
        () ->
            matching
                ? new MatchingModel(problem, columns)
                : usesTours(problem)
                    ? new TourModel(problem, columns)
                    : new MultiplicityModel(problem, given);
    if (one && given == null && problem.digits() != null && !problem.cutsClasses()) {
      return Split.whole(
          local -> new NonEmpty(Solutions.sampled(source.get(), local), false, problem));
    }
    Estimate estimate = new Estimate(problem);
    double walked =
        problem.cutsClasses() && given == null ? estimate.members() / WALKED_PER_NODE : 0;
    int wanted = one ? 1 : Split.wanted(estimate.classNodes() + walked, NODES_PER_PART);
    List<Part> parts = Solutions.cut(source, wanted, problem.length(), effort);
    return new Split<>(
        matching ? Mirror.halved(problem, parts) : parts,
        (part, local) ->
            new NonEmpty(new Solutions<>(source.get(), part, local), part.mirrored(), problem));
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
      if (leadingZeros || bag.columns().digit(bag.column(bag.firstOut(1) - 1)) != 0) {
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
  public Split<BigInteger> count(Problem problem, Effort effort) {
    return search(problem, false, effort)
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
  public Split<Optional<int[]>> any(Problem problem, Effort effort) {
    return search(problem, true, effort)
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
  public Split<Optional<int[]>> least(Problem problem, Effort effort) {
    return search(problem, false, effort)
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
  public Split<Cursor> rows(Problem problem, Effort effort) {
    List<ColumnBag> classes = Split.gather(search(problem, false, effort), effort);
    double rows = problem.beta() == null ? new Estimate(problem).members() : 1;
    return Members.split(
        problem, classes, Math.min(MOST_ROW_PARTS, Split.wanted(rows, ROWS_PER_PART)), effort);
  }
}
