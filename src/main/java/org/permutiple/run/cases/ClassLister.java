package org.permutiple.run.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Case;
import org.permutiple.question.ClassListing;
import org.permutiple.question.ClassTable;
import org.permutiple.question.Solution;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.parts.ClassSearch;
import org.permutiple.run.parts.EmptyClasses;
import org.permutiple.run.rows.ClassMembers;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.rows.SweepRows;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.ProblemSolver;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Split;

/** The class tables of one case. */
public final class ClassLister {
  private final Run run;
  private final QueryCase thisCase;

  /** The tables of a case, within one run. */
  public ClassLister(Run run, QueryCase thisCase) {
    this.run = run;
    this.thisCase = thisCase;
  }

  /** Finds the classes. Their members, and the empty candidates, are found as they are read. */
  public ClassListing listing(Case asked) {
    List<ClassTable> tables = new ArrayList<>();
    List<ClassSearch.Found> occupied = thisCase.query().isJoint() ? joint() : single();
    for (ClassSearch.Found found : occupied) {
      tables.add(
          new ClassTable(found.named(), found.size(), () -> members(found), Optional.empty()));
    }
    tables.sort(
        Comparator.comparing(
            ClassTable::conjugacyClass,
            Comparator.comparingInt(ConjugacyClass::multiplier)
                .thenComparing(ConjugacyClass::reference)
                .thenComparing(ConjugacyClass::beta)));
    return new ClassListing(asked, run.takeMethod(), List.copyOf(tables), () -> empty(occupied));
  }

  private List<ClassSearch.Found> single() {
    return Lengths.everyProblem(thisCase).flatMap(problem -> single(problem).stream()).toList();
  }

  private List<ClassSearch.Found> single(Problem problem) {
    Turns.Win<List<ClassSearch.Found>> win =
        Turns.winner(
            run.candidates(Goal.CLASSES, problem),
            run.effort(),
            (rival, own) -> Split.gather(ClassSearch.of(rival, problem, own), own));
    Algorithm engine = run.use(win.engine(), problem);
    List<ClassSearch.Found> found =
        win.result().orElseGet(() -> gather(ClassSearch.of(engine, problem, run.effort())));
    if (run.settings().doubleCheck()) {
      new ProblemSolver(run)
          .recount(
              engine,
              problem,
              found.stream().map(ClassSearch.Found::size).reduce(BigInteger.ZERO, BigInteger::add));
    }
    run.logStatistics();
    return found;
  }

  private List<ClassSearch.Found> gather(Split<Iterator<ClassSearch.Found>> split) {
    AtomicInteger started = new AtomicInteger();
    return Split.gather(
        split.map(
            (part, unused) -> {
              run.settings().watcher().progress(started.getAndIncrement(), split.parts().size());
              return part;
            }),
        run.effort());
  }

  /** Each row of several multipliers is a member of one class for each that works. */
  public List<ClassSearch.Found> joint() {
    ClassSearch.Grouping grouping =
        new ClassSearch.Grouping(thisCase.digits().orElse(null), thisCase.query().side());
    try (Rows rows =
        new SweepRows(run, Stream.of(thisCase), Goal.CLASSES, Lengths.Wanted.ALL_ROWS)) {
      while (rows.next()) {
        rows.row().solution(Solution::new).permutiples().forEach(grouping::add);
      }
      run.credit(rows.method());
    }
    return grouping.classes();
  }

  private Iterator<Permutiple> members(ClassSearch.Found found) {
    int length = found.bag().length();
    if (!thisCase.query().isJoint()) {
      return new ClassMembers(
          found.narrow(thisCase.problems(length).get(0)), found.bag(), run.effort());
    }
    Iterator<Permutiple> all =
        new ClassMembers(thisCase.whole(length).orElseThrow(), found.bag(), run.effort());
    if (thisCase.length().isPresent() || !thisCase.query().leadingZeros()) {
      return all;
    }
    // Only the problems leave out a value that a shorter length has.
    List<Verifier> sets = thisCase.problems(length).stream().map(Verifier::of).toList();
    Side side = thisCase.query().side();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(all, Spliterator.ORDERED), false)
        .filter(
            member -> {
              int[] subject = side.subject(member.product(), member.multiplicand()).positions();
              return sets.stream().anyMatch(set -> set.accepts(subject));
            })
        .iterator();
  }

  private Iterator<ClassTable> empty(List<ClassSearch.Found> occupied) {
    boolean byHand = run.settings().engine().equals(EngineKind.PAPER.toString());
    return new EmptyClasses(thisCase, byHand, run.effort())
        .beside(occupied.stream().map(ClassSearch.Found::bag).collect(Collectors.toSet()))
        .map(
            candidate ->
                new ClassTable(
                    candidate,
                    BigInteger.ZERO,
                    List.of(),
                    Optional.of(reason(thisCase, candidate))))
        .iterator();
  }

  /** Why a class that a complete search found empty is so. */
  public static Reason reason(QueryCase thisCase, ConjugacyClass empty) {
    Optional<Reason> obstacle = Obstacles.of(empty, thisCase.query().leadingZeros());
    if (obstacle.isEmpty() && !thisCase.restrictsMembers()) {
      throw new IllegalStateException(
          "no member was found, but Euler's conditions hold for " + empty);
    }
    return obstacle.orElseGet(Reason.Exhausted::new);
  }
}
