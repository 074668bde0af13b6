package org.permutiple.solve.choco.classes;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.ColumnFilter;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Tallies;
import org.permutiple.solve.search.descent.Commitments;
import org.permutiple.solve.sieve.Members;

/**
 * Solves one form of the classes model. Choco finds the classes; their members are counted by
 * formula, or walked as Euler circuits. Any further multiplier is a side condition on the members.
 */
abstract class ClassModelSearch implements Algorithm {
  private static final double NODES_PER_PART = 4_000;
  private static final double WALKED_PER_NODE = 50;
  private static final double ROWS_PER_PART = 50_000;
  private static final int MOST_ROW_PARTS = 2_000;

  /** Nanoseconds to walk one member. */
  private static final double WALKED_MEMBER = 100;

  /** A list keeps all its classes in memory. */
  private static final double MOST_LISTED_CLASSES = 300_000;

  /** What is done with the classes, which decides how their search is cut. */
  enum Use {
    /** One will do. There is one part, in which classes may repeat. */
    FIRST,
    /** Each is worked on in the part that finds it. */
    EACH,
    /** All are found before any member is walked. */
    GATHERED
  }

  @Override
  public EngineKind engine() {
    return EngineKind.CLASSES;
  }

  @Override
  public boolean numbersJointCarries() {
    return false;
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    if (problem.ruledOutByDigitSum().isPresent()) {
      return new Cost(Cost.Standing.CERTAIN, "the digit sum refutes the model at once");
    }
    if (problem.beta() != null) {
      return Cost.favoured(
          !problem.cutsClasses(), "β names one class, which Euler's conditions decide");
    }
    if (goal == Goal.ANY && problem.digits() != null && !problem.cutsClasses()) {
      return new Cost(Cost.Standing.PLAUSIBLE, "the first class will do");
    }
    if (goal.isExample()) {
      return Cost.estimated(estimate.classNodes() * Cost.CHOCO_NODE, "the classes are few");
    }
    if (goal.wantsClasses() && !problem.cutsClasses()) {
      return new Cost(Cost.Standing.PLAUSIBLE, "classes are what is wanted");
    }
    if (goal == Goal.ROWS
        && estimate.classes() > MOST_LISTED_CLASSES
        && problem.length() <= 2 * problem.base()) {
      return Cost.BY_NAME;
    }
    double walk =
        problem.cutsClasses() || goal == Goal.ROWS ? estimate.members() * WALKED_MEMBER : 0;
    return Cost.estimated(
        estimate.classNodes() * Cost.CHOCO_NODE + walk,
        "the classes are few enough to find one by one");
  }

  /** The model of a problem. */
  abstract Formulation<ColumnBag> model(Problem problem, SearchBudget effort);

  @Override
  public Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, SearchBudget effort) {
    return Optional.of(search(problem, Use.EACH, effort).map((bags, unused) -> bags.iterator()));
  }

  /** The classes, with their reflections where a part stands for those too. */
  private Split<Stream<ColumnBag>> search(Problem problem, Use use, SearchBudget effort) {
    if (isRefuted(problem)) {
      return Split.whole(unused -> Stream.empty());
    }
    Split<Stream<ColumnBag>> solved = solutions(problem, use, effort);
    return new Split<>(
        solved.parts(),
        (part, local) -> {
          Stream<ColumnBag> found = solved.solver().apply(part, local);
          if (part.mirrored()) {
            found = found.flatMap(bag -> Stream.of(bag, bag.reflection()));
          }
          return found.filter(bag -> hasLeader(bag, problem));
        });
  }

  /** Of the columns that pass on carry 0, the greatest has the greatest digits. */
  private static boolean hasLeader(ColumnBag bag, Problem problem) {
    return bag.columns().mayLead(bag.column(bag.firstOut(1) - 1), problem.leadingZeros());
  }

  /** The solutions of the model, for a problem that is not refuted at once. */
  Split<Stream<ColumnBag>> solutions(Problem problem, Use use, SearchBudget effort) {
    return use == Use.FIRST && problem.beta() == null && !problem.cutsClasses()
        ? Split.whole(local -> ChocoSearch.sampled(model(problem, local), local).stream())
        : inParts(problem, wantedParts(problem, use), effort);
  }

  /** The solutions of the model in about so many parts. */
  final Split<Stream<ColumnBag>> inParts(Problem problem, int wanted, SearchBudget effort) {
    return new Split<>(
        ChocoSearch.cut(() -> model(problem, effort), wanted, problem.length(), effort),
        (part, local) -> new ChocoSearch<>(model(problem, local), part, local).stream());
  }

  private static boolean isRefuted(Problem problem) {
    if (problem.beta() == null) {
      return Formulation.isRefuted(problem);
    }
    return problem.givenBag().isEmpty() || problem.ruledOutByDigitSum().isPresent();
  }

  static int wantedParts(Problem problem, Use use) {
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
    Optional<Split<Tallies>> tallied = tally(problem, effort);
    if (tallied.isPresent()) {
      return tallied.get().map((tallies, unused) -> tallies.members());
    }
    return search(problem, Use.EACH, effort)
        .map(
            (classes, local) ->
                classes
                    .map(bag -> Members.count(problem, bag, local))
                    .reduce(BigInteger.ZERO, BigInteger::add));
  }

  @Override
  public Split<Optional<int[]>> any(Problem problem, SearchBudget effort) {
    Function<ColumnBag, ColumnFilter> ahead = Commitments.filters(problem);
    return search(problem, Use.FIRST, effort)
        .map(
            (classes, local) ->
                classes
                    .flatMap(bag -> Members.any(problem, bag, ahead.apply(bag), local).stream())
                    .findFirst());
  }

  @Override
  public Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    Function<ColumnBag, ColumnFilter> ahead = Commitments.filters(problem);
    return search(problem, Use.EACH, effort)
        .map(
            (classes, local) -> {
              Optional<int[]> least = Optional.empty();
              Problem bounded = problem;
              for (Iterator<ColumnBag> each = classes.iterator(); each.hasNext(); ) {
                ColumnBag bag = each.next();
                Optional<int[]> member = Members.of(bounded, bag, ahead.apply(bag), local).first();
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
    List<ColumnBag> classes =
        Split.gather(
            search(problem, Use.GATHERED, effort).map((bags, unused) -> bags.iterator()), effort);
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
    return Formulation.leansOn(problem, Shortcut.BEST_FORMULA);
  }
}
