package org.permutiple.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Cursor;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.question.Case;
import org.permutiple.question.ClassListing;
import org.permutiple.question.ClassTable;
import org.permutiple.question.Members;
import org.permutiple.question.Meter;
import org.permutiple.question.Method;
import org.permutiple.question.Problem;
import org.permutiple.question.Rows;
import org.permutiple.question.Split;
import org.permutiple.question.Verifier;
import org.permutiple.theory.Candidates;
import org.permutiple.theory.Obstacles;

/** The class tables of one case. */
public final class Tables {
  private final Run run;
  private final Case subject;

  /** The tables of a case, within one run. */
  public Tables(Run run, Case subject) {
    this.run = run;
    this.subject = subject;
  }

  /** Finds the classes. Their members, and the empty candidates, are found as they are read. */
  public ClassListing listing() {
    List<ClassTable> tables = new ArrayList<>();
    for (ClassSearch.Found found : subject.question().isJoint() ? joint() : single()) {
      tables.add(
          new ClassTable(found.named(), found.size(), () -> members(found), Optional.empty()));
    }
    tables.sort(
        Comparator.comparing(
            ClassTable::conjugacyClass,
            Comparator.comparingInt(ConjugacyClass::multiplier)
                .thenComparing(ConjugacyClass::reference)
                .thenComparing(ConjugacyClass::beta)));
    Method method = run.takeMethod();
    return new ClassListing(
        subject, method, List.copyOf(tables), () -> empty(tables, method.complete()));
  }

  private List<ClassSearch.Found> single() {
    Lengths lengths = Lengths.bounded(subject);
    List<ClassSearch.Found> classes = new ArrayList<>();
    for (int length = lengths.first(); length <= lengths.last(); length++) {
      for (Problem problem : subject.problems(length)) {
        String engine = run.engine(Goal.CLASSES, problem);
        Split<Iterator<ClassSearch.Found>> split =
            ClassSearch.of(Engines.named(engine), problem, run.effort);
        AtomicInteger started = new AtomicInteger();
        List<ClassSearch.Found> found =
            Split.gather(
                split.map(
                    (part, unused) -> {
                      run.settings
                          .watcher()
                          .progress(started.getAndIncrement(), split.parts().size());
                      return part;
                    }),
                run.effort);
        if (run.settings.doubleCheck()) {
          run.recount(
              engine,
              problem,
              found.stream().map(ClassSearch.Found::size).reduce(BigInteger.ZERO, BigInteger::add));
        }
        classes.addAll(found);
        run.logStatistics();
      }
    }
    return classes;
  }

  /** Each row of several multipliers is a member of one class for each that works. */
  List<ClassSearch.Found> joint() {
    ClassSearch.Grouping grouping = new ClassSearch.Grouping(subject.digits().orElse(null));
    try (Rows rows = new Listing(run, subject, Lengths.bounded(subject))) {
      while (rows.next()) {
        rows.row().solution().permutiples().forEach(grouping::add);
      }
      run.credit(rows.method());
    }
    return grouping.classes();
  }

  private Iterator<Permutiple> members(ClassSearch.Found found) {
    int length = found.bag().length();
    Problem problem =
        subject.frame(length).orElseThrow().alone(found.bag().columns().multipliers().get(0));
    Verifier alone = Verifier.of(problem);
    Verifier whole = Verifier.of(subject, length);
    Cursor walk = Members.of(problem, found.bag(), run.effort);
    return Stream.generate(() -> walk)
        .takeWhile(Cursor::next)
        .filter(row -> !subject.question().isJoint() || whole.accepts(row.digits()))
        .map(row -> alone.confirm(row.digits()).solution().permutiple())
        .iterator();
  }

  private Iterator<ClassTable> empty(List<ClassTable> tables, boolean complete) {
    Set<ConjugacyClass> occupied =
        tables.stream().map(ClassTable::conjugacyClass).collect(Collectors.toSet());
    return Stream.generate(new CandidateSource())
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .filter(candidate -> !occupied.contains(candidate))
        .filter(
            candidate ->
                complete
                    || Obstacles.of(candidate, subject.conditions().leadingZeros()).isPresent())
        .map(
            candidate ->
                new ClassTable(
                    candidate, BigInteger.ZERO, List.of(), Optional.of(reason(subject, candidate))))
        .iterator();
  }

  /** The candidates of each multiplier in turn; there may be too many to hold. */
  private final class CandidateSource implements Supplier<Optional<ConjugacyClass>> {
    private final Meter meter = new Meter(run.effort);
    private final Iterator<Integer> multipliers =
        subject.digits().isEmpty() || subject.givenClass().isPresent()
            ? Collections.emptyIterator()
            : subject.multipliers().iterator();
    private Iterator<ConjugacyClass> candidates = subject.givenClass().stream().iterator();

    @Override
    public Optional<ConjugacyClass> get() {
      while (!candidates.hasNext() && multipliers.hasNext()) {
        candidates =
            Candidates.all(subject.digits().orElseThrow(), multipliers.next(), meter::node);
      }
      return candidates.hasNext() ? Optional.of(candidates.next()) : Optional.empty();
    }
  }

  /** Why a class that a complete search found empty is so. */
  static Reason reason(Case subject, ConjugacyClass empty) {
    Optional<Reason> obstacle = Obstacles.of(empty, subject.conditions().leadingZeros());
    if (obstacle.isEmpty() && !subject.restrictsMembers()) {
      throw new IllegalStateException(
          "no member was found, but Euler's conditions hold for " + empty);
    }
    return obstacle.orElseGet(Reason.Exhausted::new);
  }
}
