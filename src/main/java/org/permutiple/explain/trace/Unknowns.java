package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * The unknowns of a problem as a reader has them. Variables that must be equal, such as the two A
 * of a puzzle, are one unknown.
 *
 * <p>What is known at some point is a <em>state</em>: for each unknown, the values left, as the
 * bits of a word.
 */
final class Unknowns {
  private static final int LETTERS = 26;

  /** The rows of a long multiplication, named as in {@code --where}. */
  enum Line {
    Q,
    P,
    C
  }

  /**
   * One unknown.
   *
   * @param name its letter; or the digit, where a puzzle shows it; or the words for a carry
   * @param variables the variables that it stands for
   * @param least the value of its lowest bit
   * @param isDigit false for a carry
   */
  record Unknown(String name, List<String> variables, int least, boolean isDigit) {}

  final Problem problem;
  final Optional<PuzzleText> puzzle;
  final Query query;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Long> start = new ArrayList<>();

  /** For each multiplier, line and position, its unknown. */
  private final Map<Line, int[][]> cells = new EnumMap<>(Line.class);

  Unknowns(Problem problem, Query query) {
    this.problem = problem;
    puzzle = query.puzzle();
    this.query = query;
    int length = problem.length();
    int multipliers = problem.multipliers().size();
    for (Line line : Line.values()) {
      cells.put(line, new int[multipliers][length + 1]);
    }
    Map<Object, Integer> known = new HashMap<>();
    for (int i = 0; i < multipliers; i++) {
      for (Line line : List.of(Line.Q, Line.P)) {
        for (int j = length - 1; j >= 0; j--) {
          place(i, line, j, known.computeIfAbsent(identity(i, line, j), this::newDigit));
        }
      }
    }
    for (int i = 0; i < multipliers; i++) {
      for (int j = 0; j <= length; j++) {
        place(i, Line.C, j, newCarry(problem.multipliers().get(i), j));
      }
    }
  }

  /** Whether a problem's digits and carries fit a word, and its columns a table. */
  static boolean suits(Problem problem) {
    return !problem.triesEvery()
        && PositionsModel.digitsOf(problem).length > 0
        && problem.base() <= Limits.EXPLAINED_BASE
        && problem.length() * problem.multipliers().size() <= Limits.EXPLAINED_DIGITS
        && problem.multipliers().stream()
            .allMatch(n -> n.numerator().add(n.denominator()).longValue() <= Limits.EXPLAINED_BASE);
  }

  private boolean isSubject(Line line) {
    return line == problem.frame().side().subject(Line.P, Line.Q);
  }

  /** Something that is equal for two cells just if they hold one unknown. */
  private Object identity(int multiplier, Line line, int j) {
    if (puzzle.isPresent()) {
      return line == Line.Q ? puzzle.get().q(j) : puzzle.get().p(j);
    }
    Optional<Permutation> sigma = problem.givenSigma();
    if (sigma.isPresent()) {
      return line == Line.Q ? sigma.get().apply(j) : j;
    }
    return isSubject(line) ? j : new Partner(multiplier, j);
  }

  /** A cell of the numeral that goes with the subject under one multiplier. */
  private record Partner(int multiplier, int position) {}

  private static String letter(int index) {
    return index < LETTERS ? String.valueOf((char) ('A' + index)) : "x" + (index + 1 - LETTERS);
  }

  /** With several multipliers, a digit is named for the letter in its column: A₃. */
  static String partnerName(String letter, Ratio n) {
    return letter + (n.isWhole() ? English.subscript(n.numerator().longValue()) : "[" + n + "]");
  }

  private int newDigit(Object identity) {
    long values =
        IntStream.of(PositionsModel.digitsOf(problem)).mapToLong(digit -> 1L << digit).sum();
    String name = letter(unknowns.size());
    if (identity instanceof Character symbol) {
      name = symbol.toString();
      if (Character.isDigit(symbol)) {
        values = 1L << (symbol - '0');
      } else if (puzzle.flatMap(PuzzleText::factorLetter).equals(Optional.of(symbol))) {
        values = 1L << problem.multiplier();
      }
    } else if (identity instanceof Partner partner && problem.isJoint()) {
      name =
          partnerName(
              letter(problem.length() - 1 - partner.position),
              problem.multipliers().get(partner.multiplier));
    } else if (identity instanceof Integer position && problem.isJoint()) {
      name = letter(problem.length() - 1 - position);
    }
    return add(new Unknown(name, new ArrayList<>(), 0, true), values);
  }

  private int newCarry(Ratio n, int j) {
    int least = 1 - n.denominator().intValue();
    boolean outer = j == 0 || j == problem.length();
    String name =
        "the carry into "
            + Words.place(j, problem.length(), problem.base())
            + (problem.isJoint() ? " of × " + n : "");
    return add(
        new Unknown(name, new ArrayList<>(), least, false),
        outer ? 1L << -least : (1L << (n.numerator().intValue() - least)) - 1);
  }

  private int add(Unknown unknown, long values) {
    unknowns.add(unknown);
    start.add(values);
    return unknowns.size() - 1;
  }

  private void place(int multiplier, Line line, int j, int unknown) {
    cells(line)[multiplier][j] = unknown;
    String whose =
        problem.isJoint() && !isSubject(line) ? "_" + problem.multipliers().get(multiplier) : "";
    String variable = line.name().toLowerCase(Locale.ROOT) + whose + "[" + j + "]";
    if (!unknowns.get(unknown).variables.contains(variable)) {
      unknowns.get(unknown).variables.add(variable);
    }
  }

  private int[][] cells(Line line) {
    return Objects.requireNonNull(cells.get(line));
  }

  int size() {
    return unknowns.size();
  }

  Unknown get(int unknown) {
    return unknowns.get(unknown);
  }

  /** An unknown in a sentence: a letter is a formula, and a carry has words. */
  Sentence named(int unknown) {
    return say(get(unknown).isDigit ? "${}$" : "{}", get(unknown).name);
  }

  /** The state before any step. */
  long[] start() {
    return start.stream().mapToLong(Long::longValue).toArray();
  }

  /** The unknown in a cell. */
  int at(int multiplier, Line line, int position) {
    return cells(line)[multiplier][position];
  }

  /** The unknowns of a line, from the units up. */
  int[] line(int multiplier, Line line) {
    return Arrays.copyOf(cells(line)[multiplier], problem.length() + (line == Line.C ? 1 : 0));
  }

  /** The unknowns of the subject, from the units up. */
  int[] subject() {
    return line(0, isSubject(Line.Q) ? Line.Q : Line.P);
  }

  /** The values that some bits of an unknown stand for, ascending. */
  List<Integer> values(int unknown, long bits) {
    return BitSet.valueOf(new long[] {bits}).stream()
        .mapToObj(bit -> bit + get(unknown).least)
        .toList();
  }

  /** The bit of a value, or 0 if it has none. */
  long bit(int unknown, long value) {
    long place = value - get(unknown).least;
    return place >= 0 && place < Long.SIZE ? 1L << place : 0;
  }

  /** Whether an unknown may have a value. */
  boolean allows(long[] state, int unknown, long value) {
    return (state[unknown] & bit(unknown, value)) != 0;
  }

  static boolean isFixed(long bits) {
    return Long.bitCount(bits) == 1;
  }

  /** Whether every digit is known. */
  boolean isSolved(long[] state) {
    for (int unknown = 0; unknown < state.length && get(unknown).isDigit; unknown++) {
      if (!isFixed(state[unknown])) {
        return false;
      }
    }
    return true;
  }

  /** The subject of a solved state, by position. */
  int[] digits(long[] state) {
    return IntStream.of(subject())
        .map(unknown -> Long.numberOfTrailingZeros(state[unknown]))
        .toArray();
  }

  /** A solved state, with the one carry that each column then passes on. */
  long[] withCarries(long[] solved) {
    long[] state = solved.clone();
    for (int i = 0; i < problem.multipliers().size(); i++) {
      for (int j = 0; j < problem.length(); j++) {
        ColumnFact column = new ColumnFact(this, i, j);
        state[column.out] = bit(column.out, column.fits(state).get(0).out());
      }
    }
    return state;
  }

  /** A copy of a state, with other values left for one unknown. */
  static long[] with(long[] state, int unknown, long bits) {
    long[] changed = state.clone();
    changed[unknown] = bits;
    return changed;
  }

  /** Whether the cells that a given σ ties are one unknown each. */
  boolean fits(Sigma given) {
    Permutation sigma = given.at(problem.length()).orElseThrow();
    return IntStream.range(0, sigma.size())
        .allMatch(j -> at(0, Line.Q, j) == at(0, Line.P, sigma.apply(j)));
  }

  /** A line in letters. */
  String word(int multiplier, Line line) {
    List<String> names =
        new ArrayList<>(
            IntStream.of(line(multiplier, line)).mapToObj(unknown -> get(unknown).name).toList());
    Collections.reverse(names);
    return String.join(names.stream().allMatch(name -> name.length() == 1) ? "" : " ", names);
  }
}
