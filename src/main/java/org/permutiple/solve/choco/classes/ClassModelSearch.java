package org.permutiple.solve.choco.classes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.sieve.Members;
import org.permutiple.support.limits.Limits;

/**
 * Solves the classes model, in the form that {@link ClassModel} chooses. Choco finds the classes;
 * their members are counted by formula, or walked as Euler circuits. Any further multiplier is a
 * side condition on the members.
 */
public final class ClassModelSearch implements Algorithm {
  private static final double NODES_PER_PART = 4_000;
  private static final double WALKED_PER_NODE = 50;
  private static final double ROWS_PER_PART = 50_000;
  private static final int MOST_ROW_PARTS = 2_000;

  /** Added to its depth, this names a cut of {@link ClassModel#suitsWideTours wide tours}. */
  private static final int WIDE_CUT = 100;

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
    if (problem.beta() != null || ClassModel.forParts(problem) != ClassModel.MULTIPLICITY) {
      return Optional.empty();
    }
    double columns = new Estimate(problem).columns();
    int most = Arrays.stream(problem.supply()).max().orElseThrow();
    return columns > Limits.MODEL_COLUMNS || !PositionVariables.fitsSum(columns * most)
        ? Optional.of("its model holds at most " + Limits.MODEL_COLUMNS + " columns")
        : Optional.empty();
  }

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, SearchBudget effort) {
    return Optional.of(search(problem, Use.EACH, effort));
  }

  private static Split<Iterator<ColumnBag>> search(Problem problem, Use use, SearchBudget effort) {
    if (isRefuted(problem)) {
      return Split.whole(unused -> Collections.emptyIterator());
    }
    if (effort.cut() <= 0 && CofactorClasses.isSmaller(problem)) {
      return Split.whole(local -> CofactorClasses.classes(problem, local));
    }
    if ((effort.cut() <= 0 || effort.cut() >= WIDE_CUT) && ClassModel.suitsWideTours(problem)) {
      SearchBudget atDepth = effort.cut() <= 0 ? effort : effort.cutAt(effort.cut() - WIDE_CUT);
      Split<Iterator<ColumnBag>> tours = inParts(ClassModel.TOURS, problem, use, atDepth);
      return tours.cut() <= 0
          ? tours
          : new Split<>(tours.parts(), WIDE_CUT + tours.cut(), tours.solver());
    }
    ClassModel form = ClassModel.forParts(problem);
    boolean anyClassWillDo = use == Use.FIRST && problem.beta() == null && !problem.cutsClasses();
    if (anyClassWillDo && form != ClassModel.TOURS) {
      return Split.whole(
          local ->
              new NonEmpty(
                  ChocoSearch.sampled(
                      ClassModel.forWholeSearch(problem).forSearching(problem, local), local),
                  Part.WHOLE,
                  problem));
    }
    return inParts(form, problem, use, effort);
  }

  private static Split<Iterator<ColumnBag>> inParts(
      ClassModel form, Problem problem, Use use, SearchBudget effort) {
    List<Part> parts =
        ChocoSearch.cut(
            () -> form.forCutting(problem, effort),
            wantedParts(problem, use),
            problem.length(),
            effort);
    return new Split<>(
        form == ClassModel.MATCHING ? Mirror.halved(problem, parts) : parts,
        (part, local) -> NonEmpty.of(form, problem, part, local));
  }

  /** The classes among which to look for an example. A stored cut is one of the usual forms. */
  private static Split<Iterator<ColumnBag>> forExample(
      Problem problem, Use use, SearchBudget effort) {
    if (effort.cut() <= 0 && BoundedModel.suits(problem)) {
      return Split.whole(
          local -> new ChocoSearch<>(new BoundedModel(problem, local), Part.WHOLE, local));
    }
    return search(problem, use, effort);
  }

  private static boolean isRefuted(Problem problem) {
    if (problem.beta() == null) {
      return Formulation.isRefuted(problem);
    }
    return problem.givenBag().isEmpty() || problem.ruledOutByDigitSum().isPresent();
  }

  private static int wantedParts(Problem problem, Use use) {
    if (use == Use.FIRST) {
      return 1;
    }
    Estimate estimate = new Estimate(problem);
    boolean walksMembers = use == Use.EACH && problem.cutsClasses() && problem.beta() == null;
    return Split.wanted(
        estimate.classNodes() + (walksMembers ? estimate.members() / WALKED_PER_NODE : 0),
        NODES_PER_PART);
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
    return forExample(problem, Use.FIRST, effort)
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
    return forExample(problem, Use.EACH, effort)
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

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return problem.fitsBitSets()
        ? Formulation.leansOn(problem, Shortcut.BEST_FORMULA, Shortcut.REFLECTION)
        : Formulation.leansOn(problem, Shortcut.BEST_FORMULA);
  }
}
