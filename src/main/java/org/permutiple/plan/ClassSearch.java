package org.permutiple.plan;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Cursor;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Members;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;
import org.permutiple.question.Verifier;
import org.permutiple.question.Watcher;

/** The classes of a problem that have members, from any engine. */
final class ClassSearch {
  /**
   * A class with members.
   *
   * @param bag its columns
   * @param reference the given digits, or else its least member
   * @param size how many of its members meet the conditions
   */
  record Found(ColumnBag bag, Numeral reference, BigInteger size) {
    ConjugacyClass named() {
      return bag.named(reference);
    }
  }

  private ClassSearch() {}

  /** An engine that finds only rows has them grouped, in one part, as a class spans many. */
  static Split<Iterator<Found>> of(Engine engine, Problem problem, Effort effort) {
    Optional<Split<Iterator<ColumnBag>>> classes = engine.classes(problem, effort);
    if (classes.isPresent()) {
      return classes.get().map((bags, local) -> sized(problem, bags, local));
    }
    return Split.whole(
        local -> {
          Grouping grouping = new Grouping(problem.digits());
          Verifier verifier = Verifier.of(problem);
          try (Cursor rows =
              new OrderedRows(
                  engine.rows(problem, local), problem.length(), local, new Watcher() {})) {
            while (rows.next()) {
              grouping.add(verifier.confirm(rows.digits()).solution().permutiple());
            }
          }
          return grouping.classes().iterator();
        });
  }

  private static Iterator<Found> sized(Problem problem, Iterator<ColumnBag> bags, Effort effort) {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(bags, Spliterator.ORDERED), false)
        .map(bag -> sized(problem, bag, effort))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .iterator();
  }

  private static Optional<Found> sized(Problem problem, ColumnBag bag, Effort effort) {
    BigInteger size = Members.count(problem, bag, effort);
    if (size.signum() == 0) {
      return Optional.empty();
    }
    Numeral reference = problem.digits();
    if (reference == null) {
      int[] least = Members.of(problem, bag, effort).first().orElseThrow();
      reference = Verifier.of(problem).confirm(least).solution().permutiple().product();
    }
    return Optional.of(new Found(bag, reference, size));
  }

  /** Sorts ascending permutiples of one base into their classes. */
  static final class Grouping {
    private final @Nullable Numeral given;
    private final Map<Integer, Columns> columns = new HashMap<>();
    private final Map<ColumnBag, Found> classes = new LinkedHashMap<>();

    Grouping(@Nullable Numeral given) {
      this.given = given;
    }

    void add(Permutiple member) {
      Columns numbering =
          columns.computeIfAbsent(member.multiplier(), n -> new Columns(member.base(), n));
      ColumnBag bag = ColumnBag.of(numbering, member);
      classes.merge(
          bag,
          new Found(bag, given == null ? member.product() : given, BigInteger.ONE),
          (earlier, one) -> new Found(bag, earlier.reference, earlier.size.add(one.size)));
    }

    List<Found> classes() {
      return List.copyOf(classes.values());
    }
  }
}
