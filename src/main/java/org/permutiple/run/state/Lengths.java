package org.permutiple.run.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.solve.decide.LengthTests;

/**
 * The lengths to search for a case, and the problems at each that are worth it. A search asks
 * {@link #reaches} of each length in turn, from the {@link #first}; once that says no, {@link
 * #shortfall} tells whether the answer is whole. This class serves a case that has a bound, and
 * {@link OpenLengths} any other.
 */
public sealed class Lengths permits OpenLengths {
  /** The method of an answer that the tests gave. */
  static final Method BY_TESTS = Method.of("graph");

  /** A search of fewer numerals than this ends sooner than the tests of a length would. */
  static final double FEW_NUMERALS = 1e9;

  final QueryCase thisCase;

  /** The tests of each set of multipliers, once they are due. */
  final Map<List<Ratio>, LengthTests> tests = new LinkedHashMap<>();

  /**
   * What a search wants, which decides how far it goes unasked.
   *
   * @param rows at most so many rows
   */
  public record Wanted(long rows) {
    /** Every row, up to the usual length. */
    public static final Wanted ALL_ROWS = new Wanted(Long.MAX_VALUE);

    /** Only the first ones, however long they are. How many is not known. */
    public static final Wanted FIRST_ROWS = new Wanted(Long.MAX_VALUE - 1);
  }

  Lengths(QueryCase thisCase) {
    this.thisCase = thisCase;
  }

  /** Every problem of a case that must be searched whole. */
  public static Stream<Problem> everyProblem(QueryCase thisCase) {
    thisCase.requireBounded();
    return new Lengths(thisCase).problems();
  }

  /** The lengths of any case, less those that the tests refute. */
  public static Lengths of(QueryCase thisCase, Run run, Wanted wanted) {
    return thisCase.longest().isPresent()
        ? tested(thisCase, run, FEW_NUMERALS)
        : new OpenLengths(thisCase, run, wanted);
  }

  /**
   * Those for a count, which works on the two halves of a numeral apart. It visits only about the
   * square root of all numerals, and the tests start to pay at twice the length.
   */
  public static Lengths ofCount(QueryCase thisCase, Run run) {
    thisCase.requireBounded();
    return tested(thisCase, run, FEW_NUMERALS * FEW_NUMERALS);
  }

  /**
   * The tests serve one long length of open digits under some condition, where {@code auto}
   * chooses.
   */
  private static Lengths tested(QueryCase thisCase, Run run, double fewNumerals) {
    Lengths lengths = new Lengths(thisCase);
    int length = thisCase.length().orElse(0);
    boolean pays =
        Math.pow(thisCase.base(), length) > fewNumerals
            && thisCase.digits().isEmpty()
            && thisCase.tried().isNamed()
            && thisCase.query().sigma().isFree()
            && !thisCase.query().conditions().areBounds()
            && run.isAuto();
    if (pays) {
      for (Problem problem : thisCase.problems(length)) {
        lengths.tests.put(
            problem.multipliers(), LengthTests.at(length, thisCase, problem.multipliers()));
      }
    }
    if (lengths.areRefuted()) {
      run.credit(BY_TESTS);
    }
    return lengths;
  }

  /** The least length that can hold an answer. */
  public int first() {
    return thisCase.shortest();
  }

  /** Whether the search goes on to this length. */
  public boolean reaches(int length) {
    return length <= thisCase.longest().orElseThrow();
  }

  /** The problems of a length, less any that are known to have no solution. */
  public List<Problem> problems(int length) {
    return thisCase.problems(length).stream()
        .filter(
            problem -> {
              LengthTests ofSet = tests.get(problem.multipliers());
              return ofSet == null || !skips(ofSet, length);
            })
        .toList();
  }

  /** The one problem that has the rows of all of those. */
  public Problem whole(int length) {
    return thisCase.whole(length).orElseThrow();
  }

  /** The problems of all the lengths of a case that has a bound. */
  public Stream<Problem> problems() {
    return IntStream.rangeClosed(first(), thisCase.longest().orElseThrow())
        .boxed()
        .flatMap(length -> problems(length).stream());
  }

  boolean skips(LengthTests ofSet, int length) {
    return ofSet.isRefuted();
  }

  final boolean areRefuted() {
    return !tests.isEmpty() && tests.values().stream().allMatch(LengthTests::isRefuted);
  }

  /** Why no length holds an answer, where that is known without a search. */
  public Optional<Reason> proof() {
    return areRefuted()
        ? Optional.of(LengthTests.reason(List.copyOf(tests.values())))
        : Optional.empty();
  }

  /**
   * How far a search looked, given whether it found anything; nothing if no length past those
   * reached can hold an answer.
   */
  public Optional<String> shortfall(boolean found) {
    return Optional.empty();
  }
}
