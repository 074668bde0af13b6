package org.permutiple.run.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Reason;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Settings;
import org.permutiple.solve.decide.LengthTests;

/** The lengths of a case that has a bound. */
public final class GivenLengths implements Lengths {
  /** A search of fewer numerals than this ends sooner than the tests of a length would. */
  static final double FEW_NUMERALS = 1e9;

  private final int first;
  private final int last;
  private final IntFunction<List<Problem>> problems;
  private final Supplier<Optional<Reason>> proof;

  private GivenLengths(
      int first, int last, IntFunction<List<Problem>> problems, Supplier<Optional<Reason>> proof) {
    this.first = first;
    this.last = last;
    this.problems = problems;
    this.proof = proof;
  }

  /** Every problem of a case that must be searched whole. */
  public static GivenLengths of(QueryCase thisCase) {
    thisCase.requireBounded();
    return new GivenLengths(
        thisCase.shortest(), thisCase.longest().getAsInt(), thisCase::problems, Optional::empty);
  }

  /** One length of some others. */
  public static GivenLengths only(int length, Lengths all) {
    return new GivenLengths(length, length, all::problems, Optional::empty);
  }

  /**
   * Those of its problems that the tests do not refute. They serve one long length of open digits
   * under some condition, where {@code auto} chooses.
   */
  public static GivenLengths tested(QueryCase thisCase, Run run) {
    return tested(thisCase, run, FEW_NUMERALS);
  }

  /**
   * That threshold for a count, which works on the two halves of a numeral apart. It visits only
   * about the square root of all numerals, and the tests start to pay at twice the length.
   */
  public static GivenLengths testedForCount(QueryCase thisCase, Run run) {
    return tested(thisCase, run, FEW_NUMERALS * FEW_NUMERALS);
  }

  private static GivenLengths tested(QueryCase thisCase, Run run, double fewNumerals) {
    int length = thisCase.length().orElse(0);
    boolean pays =
        Math.pow(thisCase.base(), length) > fewNumerals
            && thisCase.digits().isEmpty()
            && thisCase.tried().isNamed()
            && thisCase.query().sigma().isFree()
            && !thisCase.query().conditions().areBounds()
            && run.settings().engine().equals(Settings.AUTO);
    if (!pays) {
      return of(thisCase);
    }
    List<Problem> open = new ArrayList<>();
    List<LengthTests> refuted = new ArrayList<>();
    for (Problem problem : thisCase.problems(length)) {
      LengthTests ofSet = LengthTests.at(length, thisCase, problem.multipliers());
      if (ofSet.isRefuted()) {
        refuted.add(ofSet);
      } else {
        open.add(problem);
      }
    }
    if (open.isEmpty() && !refuted.isEmpty()) {
      run.credit(OpenLengths.BY_TESTS);
    }
    return new GivenLengths(
        length,
        length,
        unused -> open,
        () ->
            open.isEmpty() && !refuted.isEmpty()
                ? Optional.of(LengthTests.reason(refuted))
                : Optional.empty());
  }

  /** The problems of all its lengths. */
  public Stream<Problem> problems() {
    return IntStream.rangeClosed(first, last).boxed().flatMap(length -> problems(length).stream());
  }

  @Override
  public List<Problem> problems(int length) {
    return problems.apply(length);
  }

  @Override
  public int first() {
    return first;
  }

  @Override
  public boolean reaches(int length) {
    return length <= last;
  }

  @Override
  public boolean all() {
    return true;
  }

  @Override
  public Optional<Reason> proof() {
    return proof.get();
  }

  @Override
  public String shortfall(boolean found) {
    throw new IllegalStateException("every length is searched");
  }
}
