package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * The unknowns of a problem with one multiplier, as a reader has them. Variables that must be
 * equal, such as the two A of a puzzle, are one unknown.
 *
 * <p>What is known at some point is a <em>state</em>: for each unknown, the values left, as the
 * bits of a word.
 */
final class Unknowns {
  private static final int LETTERS = 26;

  /**
   * One unknown.
   *
   * @param name its letter; or the digit, where a puzzle shows it; or the words for a carry
   * @param variables the variables that it stands for, named as in {@code --where}
   * @param least the value of its lowest bit
   * @param isDigit false for a carry
   * @param start its values before any step
   */
  record Unknown(String name, List<String> variables, int least, boolean isDigit, long start) {}

  final Problem problem;
  final Query query;
  final Ratio n;

  /** By position, the unknown of the number's digit, of the product's, and of the carry in. */
  final int[] q;

  final int[] p;
  final int[] c;

  /** The digits come first. */
  final List<Unknown> all = new ArrayList<>();

  Unknowns(Problem problem, Query query) {
    this.problem = problem;
    this.query = query;
    n = problem.ratio();
    int length = problem.length();
    q = new int[length];
    p = new int[length];
    c = new int[length + 1];
    PuzzleText puzzle = query.puzzle().orElse(null);
    Permutation sigma = problem.givenSigma().orElse(null);
    // Two cells have equal keys just if they hold one unknown.
    Map<Object, Integer> known = new HashMap<>();
    for (int j = length - 1; j >= 0; j--) {
      Object place = sigma == null ? length + j : sigma.apply(j);
      q[j] = known.computeIfAbsent(puzzle == null ? place : puzzle.q(j), this::newDigit);
      all.get(q[j]).variables.add("q[" + j + "]");
    }
    for (int j = length - 1; j >= 0; j--) {
      p[j] = known.computeIfAbsent(puzzle == null ? (Object) j : puzzle.p(j), this::newDigit);
      all.get(p[j]).variables.add("p[" + j + "]");
    }
    int least = 1 - n.denominator().intValue();
    for (int j = 0; j <= length; j++) {
      String name = "the carry into " + Words.place(j, length, problem.base());
      long start = j % length == 0 ? 1L << -least : (1L << (n.numerator().intValue() - least)) - 1;
      c[j] = all.size();
      all.add(new Unknown(name, List.of("c[" + j + "]"), least, false, start));
    }
  }

  /** Whether a problem's digits and carries fit a word, and its columns a table. */
  static boolean suits(Problem problem) {
    long carries = problem.ratio().numerator().add(problem.ratio().denominator()).longValue();
    return PositionsModel.digitsOf(problem).length > 0
        && Math.max(problem.base(), carries) <= Limits.EXPLAINED_BASE
        && problem.length() <= Limits.EXPLAINED_DIGITS;
  }

  private int newDigit(Object key) {
    int index = all.size();
    long values = IntStream.of(PositionsModel.digitsOf(problem)).mapToLong(k -> 1L << k).sum();
    String name = index < LETTERS ? Character.toString('A' + index) : "x" + (index + 1 - LETTERS);
    if (key instanceof Character symbol) {
      name = symbol.toString();
      if (Character.isDigit(symbol)) {
        values = 1L << (symbol - '0');
      } else if (name.equals(Words.multiplier(query))) {
        values = 1L << problem.multiplier();
      }
    }
    all.add(new Unknown(name, new ArrayList<>(), 0, true, values));
    return index;
  }

  boolean isDigit(int unknown) {
    return all.get(unknown).isDigit;
  }

  /** An unknown in a sentence: a letter is a formula, and a carry has words. */
  Sentence named(int unknown) {
    return say(isDigit(unknown) ? "${}$" : "{}", all.get(unknown).name);
  }

  /** The state before any step. */
  long[] start() {
    return all.stream().mapToLong(Unknown::start).toArray();
  }

  /** The unknowns of the numeral that the question is about. */
  int[] subject() {
    return problem.frame().side().subject(p, q);
  }

  /** The values that some bits of an unknown stand for, ascending. */
  List<Integer> values(int unknown, long bits) {
    int least = all.get(unknown).least;
    return BitSet.valueOf(new long[] {bits}).stream().mapToObj(bit -> bit + least).toList();
  }

  /** The bit of a value, or 0 if it has none. */
  long bit(int unknown, long value) {
    long place = value - all.get(unknown).least;
    return place >= 0 && place < Long.SIZE ? 1L << place : 0;
  }

  /** Whether an unknown may have a value. */
  boolean allows(long[] state, int unknown, long value) {
    return (state[unknown] & bit(unknown, value)) != 0;
  }

  static boolean isFixed(long bits) {
    return Long.bitCount(bits) == 1;
  }

  /** A copy of a state, with other values left for one unknown. */
  static long[] with(long[] state, int unknown, long bits) {
    long[] changed = state.clone();
    changed[unknown] = bits;
    return changed;
  }

  /** A row of digits, in a state where they are known. */
  Numeral numeral(int[] row, long[] state) {
    IntStream digits = IntStream.of(row).map(unknown -> Long.numberOfTrailingZeros(state[unknown]));
    return Numeral.fromPositions(problem.base(), digits.toArray());
  }

  /** A row in letters. */
  String word(int[] row) {
    List<String> names = new ArrayList<>();
    IntStream.of(row).forEach(unknown -> names.add(0, all.get(unknown).name));
    return String.join(names.stream().allMatch(name -> name.length() == 1) ? "" : " ", names);
  }
}
