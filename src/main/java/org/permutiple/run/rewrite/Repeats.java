package org.permutiple.run.rewrite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Split;

/**
 * Long examples from short ones, in two ways. Permutiples written side by side are one again:
 * 142857 and 1429857 give an example of 6x + 7y digits. And a column that has one digit twice, and
 * passes on the carry that it gets, can be put in any number of times: 2178 gives 2199…9978.
 *
 * <p>A condition on the columns often survives that. The verifier decides whether it has. {@code
 * find -n 3 -b 500 --length 2000 --where 'uses(0,0)=0'} needs this.
 */
public final class Repeats {
  /** Shorter numerals are soon searched. */
  private static final int SHORTEST = 32;

  private static final int LONGEST_PIECE = 16;
  private static final int PIECES_PER_LENGTH = 100;

  /** The searches for pieces are soon given up, as the search proper may be quick too. */
  private static final long PIECE_WORK = 100_000_000;

  /** Long numerals of so many digits in all are verified. */
  private static final int VERIFIED_DIGITS = 200_000;

  private final Run run;
  private final Problem problem;

  /** For each length so far, a piece that meets the conditions by itself. */
  private final List<List<Integer>> fitting = new ArrayList<>();

  private Repeats(Run run, Problem problem) {
    this.run = run;
    this.problem = problem;
  }

  /** An example of a long problem under a condition on the columns, if short ones make one. */
  public static Optional<Numeral> example(Run run, Problem problem) {
    boolean suits =
        problem.length() >= SHORTEST
            && problem.digits() == null
            && !problem.triesEvery()
            && !problem.isJoint()
            && problem.conditions().any(Condition.Scope.COLUMNS)
            && !problem.conditions().any(Condition.Scope.ORDER);
    return suits && Rewrites.areAllowed(run, Goal.ANY, problem)
        ? new Repeats(run, problem).example()
        : Optional.empty();
  }

  private Optional<Numeral> example() {
    Verifier verifier = Verifier.of(problem);
    Problem supplied =
        problem.under(problem.conditions().keeping(c -> c.scope() == Condition.Scope.SUPPLY));
    Problem ofPieces =
        BarredColumns.allowed(problem, unused -> {}).map(supplied::within).orElse(supplied);
    long work = PIECE_WORK;
    int tries = VERIFIED_DIGITS / problem.length() + PIECES_PER_LENGTH;
    for (int length = 1; length <= LONGEST_PIECE && tries > 0; length++) {
      Frame frame =
          new Frame(problem.base(), length, problem.frame().side(), problem.leadingZeros());
      Problem plain = ofPieces.in(frame);
      Turns.Win<List<int[]>> pieces =
          Turns.within(
              work,
              run.candidates(Goal.ROWS, plain),
              run.effort(),
              (engine, own) -> Split.first(PIECES_PER_LENGTH, engine.rows(plain, own), own));
      if (pieces.result().isEmpty()) {
        break;
      }
      work -= pieces.work();
      for (List<Integer> digits : lengthened(plain, pieces.result().get()).limit(tries).toList()) {
        tries--;
        Numeral numeral = Numeral.of(problem.base(), digits);
        if (verifier.accepts(numeral.positions())) {
          run.use(pieces.engine(), problem);
          Rewrites.log(problem, "repeats", "an example from pieces of up to " + length + " digits");
          return Optional.of(numeral);
        }
      }
    }
    return Optional.empty();
  }

  /** The long numerals that the pieces of one length make, leading digit first. */
  private Stream<List<Integer>> lengthened(Problem plain, List<int[]> pieces) {
    Verifier alone = Verifier.of(plain.under(problem.conditions().at(plain.frame())));
    Optional<List<Integer>> fit =
        pieces.stream().filter(alone::accepts).findFirst().map(this::written);
    fit.ifPresent(fitting::add);
    return Stream.concat(
        fit.stream().flatMap(one -> fitting.stream().flatMap(other -> joined(one, other).stream())),
        pieces.stream().flatMap(piece -> padded(plain, piece)));
  }

  private List<Integer> written(int[] piece) {
    return Numeral.fromPositions(problem.base(), piece).digits();
  }

  /** Copies of one piece, and then of another, that fill the length. */
  private Optional<List<Integer>> joined(List<Integer> one, List<Integer> other) {
    for (int copies = 0; copies * one.size() <= problem.length(); copies++) {
      int left = problem.length() - copies * one.size();
      if (left % other.size() == 0) {
        return Optional.of(
            Stream.concat(
                    Collections.nCopies(copies, one).stream(),
                    Collections.nCopies(left / other.size(), other).stream())
                .flatMap(List::stream)
                .toList());
      }
    }
    return Optional.empty();
  }

  /**
   * A piece filled up at each of its carries c that allows it. By Theorem 1, the digit x must have
   * (a − d)·x = (b − 1)·c.
   */
  private Stream<List<Integer>> padded(Problem plain, int[] piece) {
    Verifier row = Verifier.of(plain).confirm(piece);
    Ratio n = problem.ratio();
    List<BigInteger> carries =
        List.of(new Row(plain.frame(), row.product(0), n, row.multiplicand(0)).carries());
    List<List<Integer>> padded = new ArrayList<>();
    for (BigInteger carry : new LinkedHashSet<>(carries)) {
      BigInteger[] digit =
          carry
              .multiply(BigInteger.valueOf(problem.base() - 1L))
              .divideAndRemainder(n.numerator().subtract(n.denominator()));
      if (digit[1].signum() == 0
          && digit[0].signum() >= 0
          && digit[0].compareTo(BigInteger.valueOf(problem.base())) < 0) {
        List<Integer> digits = new ArrayList<>(written(piece));
        digits.addAll(
            piece.length - carries.indexOf(carry),
            Collections.nCopies(problem.length() - piece.length, digit[0].intValue()));
        padded.add(digits);
      }
    }
    return padded.stream();
  }
}
