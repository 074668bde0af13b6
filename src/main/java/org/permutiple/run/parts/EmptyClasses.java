package org.permutiple.run.parts;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.condition.ClassFacts;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.question.Summary;
import org.permutiple.solve.count.join.DigitCounts;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.paper.PaperSearch;
import org.permutiple.solve.sieve.Members;

/**
 * The candidates of one case that have no member. A <em>candidate</em> is a multiset of possible
 * columns that gives both numerals the same digits, or the class that a given β names. A condition
 * on whole classes, such as {@code size = 0}, chooses among the candidates. Any other chooses among
 * their members, and so may leave one empty.
 */
public final class EmptyClasses {
  private static final int CANDIDATE_WORK = 100;

  private final QueryCase thisCase;
  private final boolean byHand;
  private final SearchBudget effort;
  private final NodeCounter meter;

  /** Of a case; {@code byHand} keeps to the candidates that Corollary 14 admits. */
  public EmptyClasses(QueryCase thisCase, boolean byHand, SearchBudget effort) {
    this.thisCase = thisCase;
    this.byHand = byHand;
    this.effort = effort;
    meter = new NodeCounter(effort, CANDIDATE_WORK);
  }

  /** Those that are not among the classes with members, found as they are read. */
  public Stream<ConjugacyClass> beside(Set<ColumnBag> occupied) {
    return candidates()
        .filter(candidate -> ColumnBag.of(candidate).filter(occupied::contains).isEmpty());
  }

  /** A summary of the classes with members, and with it the number of the others by reason. */
  public Summary addedTo(Summary summary) {
    SortedMap<String, BigInteger> byReason = new TreeMap<>();
    String exhausted = new Reason.Exhausted().kind();
    candidates()
        .map(candidate -> obstacle(candidate).map(Reason::kind).orElse(exhausted))
        .forEach(kind -> byReason.merge(kind, BigInteger.ONE, BigInteger::add));
    // Those that meet Euler's conditions have members, unless a condition bars them all.
    BigInteger barred =
        byReason.getOrDefault(exhausted, BigInteger.ZERO).subtract(summary.classes());
    if (barred.signum() < 0 || (barred.signum() > 0 && !thisCase.restrictsMembers())) {
      throw new IllegalStateException(
          "the candidates do not add up to the classes that were found");
    }
    byReason.compute(exhausted, (kind, all) -> barred.signum() > 0 ? barred : null);
    return new Summary(
        summary.bySize(),
        summary.byOrder(),
        summary.byCycleType(),
        Optional.of(new Summary.Empty(Collections.unmodifiableSortedMap(byReason), byHand)));
  }

  private Optional<Reason> obstacle(ConjugacyClass candidate) {
    return Obstacles.of(candidate, thisCase.query().leadingZeros());
  }

  private Stream<ConjugacyClass> candidates() {
    Stream<Problem> wholes =
        IntStream.rangeClosed(thisCase.shortest(), thisCase.longest().orElseThrow())
            .mapToObj(
                length ->
                    thisCase
                        .whole(length)
                        .or(() -> thisCase.digits().map(barred -> thisCase.unconditioned(length))))
            .flatMap(Optional::stream);
    return chained(
        wholes.flatMap(
            whole -> thisCase.multipliers().stream().map(n -> whole.with(List.of(n), List.of()))),
        problem -> candidates(problem).filter(candidate -> isChosen(problem, candidate)));
  }

  private Stream<ConjugacyClass> candidates(Problem problem) {
    ConjugacyClass given = problem.givenClass().orElse(null);
    // The hand method cannot call a class empty that it never tries, unless an obstacle shows it.
    if (given != null && (!byHand || obstacle(given).isPresent())) {
      return Stream.of(given);
    }
    return byHand
        ? chained(
                PaperSearch.starts(problem, effort).stream(),
                known -> Candidates.keepingCarries(known, meter::node).stream())
            .filter(candidate -> given == null || given.equals(candidate))
        : chained(
            DigitCounts.all(problem),
            digits -> Candidates.all(digits, problem.multiplier(), meter::node).stream());
  }

  private boolean isChosen(Problem problem, ConjugacyClass candidate) {
    if (!problem.readsClass()) {
      return true;
    }
    BigInteger size =
        obstacle(candidate).isPresent()
            ? BigInteger.ZERO
            : Members.size(
                ColumnBag.of(candidate).orElseThrow().numberedBy(problem.classColumns()),
                problem.leadingZeros(),
                effort::poll);
    ClassFacts facts = new ClassFacts(size, candidate.beta().order(), candidate.cycles().size());
    return problem.conditions().stream()
        .noneMatch(condition -> condition.barsClass(facts, problem.frame(), problem.ratio()));
  }

  /**
   * As {@link Stream#flatMap}, which would hold a whole inner stream once it is read by iterator.
   */
  private static <A, B> Stream<B> chained(Stream<A> outer, Function<A, Stream<B>> inner) {
    Iterator<A> sources = outer.iterator();
    Spliterator<B> all =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private Spliterator<B> items = Spliterators.emptySpliterator();

          @Override
          public boolean tryAdvance(Consumer<? super B> action) {
            while (!items.tryAdvance(action)) {
              if (!sources.hasNext()) {
                return false;
              }
              items = inner.apply(sources.next()).spliterator();
            }
            return true;
          }
        };
    return StreamSupport.stream(all, false);
  }
}
