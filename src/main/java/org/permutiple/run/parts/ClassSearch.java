package org.permutiple.run.parts;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.ClassFacts;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Tallies;
import org.permutiple.solve.sieve.Members;

/** The classes of a problem that have members, from any engine. */
public final class ClassSearch {
  /**
   * A class with members.
   *
   * @param bag its columns
   * @param reference the given digits, or else the product of its least member
   * @param size how many of its members meet the conditions
   * @param facts what conditions may ask of it, if any does
   */
  public record Found(
      ColumnBag bag, Numeral reference, BigInteger size, @Nullable ClassFacts facts) {
    /** It, with its β. */
    public ConjugacyClass named() {
      return bag.named(reference);
    }

    /** A problem for the members of this class, with the facts filled in. */
    public Problem narrow(Problem problem) {
      ClassFacts known = facts;
      return known == null ? problem : problem.under(problem.conditions().inClass(known));
    }
  }

  private ClassSearch() {}

  /** An engine that finds only rows has them grouped, in one part, as a class spans many. */
  public static Split<Iterator<Found>> of(Algorithm engine, Problem asked, SearchBudget effort) {
    Problem problem = asked.searched();
    Split<Stream<Found>> found =
        engine
            .classes(problem, effort)
            .map(
                classes ->
                    classes.map(
                        (bags, local) ->
                            StreamSupport.stream(
                                    Spliterators.spliteratorUnknownSize(bags, Spliterator.ORDERED),
                                    false)
                                .flatMap(bag -> sized(problem, bag, local).stream())))
            .orElseGet(() -> Split.whole(local -> grouped(engine, problem, local).stream()));
    return found.map(
        (classes, local) ->
            (asked.readsClass()
                    ? classes.flatMap(one -> judged(asked, one, local).stream())
                    : classes)
                .iterator());
  }

  /** The tallies of some classes. */
  public static Tallies tallies(Iterator<Found> classes) {
    Tallies tallies = new Tallies();
    classes.forEachRemaining(
        found -> {
          tallies.bySize().merge(found.size, 1L, Long::sum);
          tallies.byCycleType().merge(found.bag.cycleType(), 1L, Long::sum);
        });
    return tallies;
  }

  private static List<Found> grouped(Algorithm engine, Problem problem, SearchBudget effort) {
    Split<Cursor> rows = engine.rows(problem, effort);
    Grouping all = new Grouping(problem.digits(), problem.frame().side());
    Split.gather(rows.map((part, unused) -> grouped(problem, part).iterator()), effort)
        .forEach(all::add);
    return all.classes();
  }

  private static List<Found> grouped(Problem problem, Cursor rows) {
    Grouping grouping = new Grouping(problem.digits(), problem.frame().side());
    Verifier verifier = Verifier.of(problem);
    while (rows.next()) {
      grouping.add(verifier.confirm(rows.digits()).solution(Solution::new).permutiple());
    }
    return grouping.classes();
  }

  private static Optional<Found> sized(Problem problem, ColumnBag bag, SearchBudget effort) {
    BigInteger size = Members.count(problem, bag, effort);
    if (size.signum() == 0) {
      return Optional.empty();
    }
    Numeral reference = problem.digits();
    if (reference == null) {
      reference =
          Verifier.of(problem)
              .confirm(Members.of(problem, bag, effort).first().orElseThrow())
              .solution(Solution::new)
              .product();
    }
    return Optional.of(new Found(bag, reference, size, null));
  }

  /** A class under the conditions that ask about it as a whole. */
  private static Optional<Found> judged(Problem asked, Found found, SearchBudget effort) {
    int[] type = found.bag.cycleType().stream().mapToInt(Integer::intValue).toArray();
    ClassFacts facts =
        new ClassFacts(
            Members.size(found.bag, asked.leadingZeros(), effort::poll),
            Permutation.order(type),
            type.length);
    Problem narrowed = new Found(found.bag, found.reference, found.size, facts).narrow(asked);
    BigInteger size =
        Members.isKept(narrowed, found.bag)
            ? Members.count(narrowed, found.bag, effort)
            : BigInteger.ZERO;
    return size.signum() == 0
        ? Optional.empty()
        : Optional.of(new Found(found.bag, found.reference, size, facts));
  }

  /** Sorts ascending permutiples of one base into their classes. */
  public static final class Grouping {
    private final @Nullable Numeral given;
    private final Side side;
    private final Map<Integer, Columns> columns = new HashMap<>();
    private final Map<ColumnBag, Found> classes = new LinkedHashMap<>();

    /** For some given digits, or open ones. */
    public Grouping(@Nullable Numeral given, Side side) {
      this.given = given;
      this.side = side;
    }

    /** Takes the next member. */
    public void add(Permutiple member) {
      ColumnBag bag =
          ColumnBag.of(
              columns.computeIfAbsent(
                  member.multiplier(), n -> new Columns(member.base(), List.of(Ratio.of(n)), side)),
              member);
      add(new Found(bag, given == null ? member.product() : given, BigInteger.ONE, null));
    }

    private void add(Found more) {
      classes.merge(
          more.bag,
          more,
          (first, later) ->
              new Found(first.bag, first.reference, first.size.add(later.size), null));
    }

    /** The classes so far. */
    public List<Found> classes() {
      return List.copyOf(classes.values());
    }
  }
}
