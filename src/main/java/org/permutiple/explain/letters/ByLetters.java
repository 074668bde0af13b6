package org.permutiple.explain.letters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.letters.Cryptarithm.Move;
import org.permutiple.explain.letters.RoundWriter.Line;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutation;
import org.permutiple.model.query.Query;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.PuzzleText;

/**
 * Solves a multiplication in letters, one column at a time, in the order that gives least to read.
 * An unknown multiplier is one more entry of each case, so all multipliers share one argument.
 *
 * <p>The order comes from a beam search: of the plans that have used equally many columns, only the
 * most promising go on.
 */
public final class ByLetters {

  /** A table has at most so many cases, and all together cost at most so many rows. */
  private static final int MOST_CASES = 40;

  private static final double MOST_EFFORT = 200;

  /** The plans that go on, times the square of the length, which is about what each costs. */
  private static final int BEAM = 400;

  /** Some rounds, what they cost, and the cases that they leave. */
  private record Plan(List<Round> rounds, double effort, List<Case> cases) {
    Set<Integer> used() {
      return rounds.stream().map(round -> round.move().column()).collect(Collectors.toSet());
    }

    /** Each case will take a row or two more, and each unknown that is left will add cases. */
    double promise() {
      return effort + 2 * cases.size() - 4 * cases.get(0).values().size();
    }
  }

  private final Cryptarithm puzzle;

  private ByLetters(Cryptarithm puzzle) {
    this.puzzle = puzzle;
  }

  /** The argument, if the topic has one length at which it is known how the digits move. */
  public static Optional<Working> argue(Topic topic) {
    Query query = topic.query();
    int most = Limits.EXPLAINED_BASE;
    if (!topic.hasOneLength(Cryptarithm.LONGEST)
        || topic.base() > most
        || !topic.hasOneEquation(most)) {
      return Optional.empty();
    }
    return query
        .puzzle()
        .or(
            () ->
                query
                    .sigma()
                    .given()
                    .filter(rule -> rule.appliesAt(topic.longest()))
                    .map(rule -> lettered(rule.at(topic.longest()))))
        .map(
            text ->
                new Cryptarithm(
                    topic.base(), text, query.hasDistinctLetters(), query.leadingZeros()))
        .flatMap(puzzle -> new ByLetters(puzzle).written(topic));
  }

  /** The number ABC…, and its product under a digit permutation. */
  private static PuzzleText lettered(Permutation sigma) {
    char[] number = new char[sigma.size()];
    char[] product = new char[sigma.size()];
    for (int j = 0, top = sigma.size() - 1; j <= top; j++) {
      number[top - j] = (char) ('A' + top - j);
      product[top - sigma.apply(j)] = number[top - j];
    }
    return new PuzzleText(new String(number), "?", new String(product));
  }

  private Optional<Working> written(Topic topic) {
    Plan start = new Plan(List.of(), 0, topic.multipliers().stream().map(puzzle::start).toList());
    Line line = line(start).orElse(null);
    if (line == null) {
      return Optional.empty();
    }
    line.from(0).forEach(new RoundChecker(puzzle)::check);
    List<Equation> found = line.solved().stream().map(puzzle::multiplication).toList();
    return Trial.finish(topic, RoundWriter.written(topic, puzzle, line), found);
  }

  /** The best way to go on from a plan. Where it comes to a few cases, each gets its own. */
  private Optional<Line> line(Plan start) {
    List<Round> rounds = bestPlan(start).map(Plan::rounds).orElse(List.of());
    int first = start.rounds.size();
    for (int i = first + 1; i < rounds.size() - 1; i++) {
      List<Round> done = rounds.subList(0, i);
      List<Case> cases = rounds.get(i).before();
      if (isWorthSplitting(rounds.subList(i, rounds.size()))) {
        List<Line> branches =
            cases.stream().flatMap(one -> line(new Plan(done, 0, List.of(one))).stream()).toList();
        if (branches.size() == cases.size()) {
          return Optional.of(new Line(rounds.subList(first, i), branches));
        }
      }
    }
    return rounds.isEmpty()
        ? Optional.empty()
        : Optional.of(new Line(rounds.subList(first, rounds.size()), List.of()));
  }

  /**
   * Two cases read better as two paragraphs, unless the next table ends one of them. So do three,
   * where digits must be tried.
   */
  private static boolean isWorthSplitting(List<Round> rest) {
    Round next = rest.get(0);
    int cases = next.before().size();
    boolean endsOne = next.tellsEachCase() && next.after().size() < cases;
    return !endsOne
        && (cases == 2 || (cases == 3 && !rest.stream().allMatch(Round::tellsEachCase)));
  }

  private Optional<Plan> bestPlan(Plan start) {
    List<Plan> finished = new ArrayList<>();
    List<Plan> plans = List.of(start);
    while (!plans.isEmpty()) {
      Map<List<?>, Plan> longer = new LinkedHashMap<>();
      for (Plan plan : plans.stream().flatMap(this::extensions).toList()) {
        if (plan.cases.isEmpty() || plan.rounds.size() == puzzle.length()) {
          finished.add(plan);
        } else {
          longer.merge(
              List.of(plan.used(), plan.cases.size()),
              plan,
              (one, other) -> one.effort <= other.effort ? one : other);
        }
      }
      double best = finished.stream().mapToDouble(Plan::effort).min().orElse(MOST_EFFORT);
      plans =
          longer.values().stream()
              .filter(plan -> plan.effort < best)
              .sorted(Comparator.comparingDouble(Plan::promise))
              .limit(Math.max(2, BEAM / (puzzle.length() * puzzle.length())))
              .toList();
    }
    return finished.stream().min(Comparator.comparingDouble(Plan::effort));
  }

  private Stream<Plan> extensions(Plan plan) {
    Set<Integer> used = plan.used();
    List<Integer> open =
        IntStream.range(0, puzzle.length()).filter(j -> !used.contains(j)).boxed().toList();
    int leftmost = open.get(open.size() - 1);
    return open.stream()
        .flatMap(j -> Stream.of(new Move(j, -1), new Move(j, leftmost)))
        .filter(move -> !move.isBounded() || canBound(move, plan.cases))
        .filter(move -> plan.cases.size() == 1 || !isBlind(move, plan.cases.get(0)))
        .map(move -> Round.of(puzzle, move, plan.cases))
        .filter(round -> round.after().size() <= MOST_CASES)
        .map(
            round ->
                new Plan(
                    Stream.concat(plan.rounds.stream(), Stream.of(round)).toList(),
                    plan.effort + round.effort(puzzle),
                    round.after()))
        .filter(longer -> longer.effort <= MOST_EFFORT);
  }

  /** Whether nothing is known of a column. In several cases, its fits would overfill a table. */
  private boolean isBlind(Move move, Case known) {
    int j = move.column();
    return !move.isBounded()
        && puzzle.unknowns(j).size() == 4
        && puzzle.unknowns(j).stream().noneMatch(known::knows);
  }

  /**
   * Whether the bounding column carries nothing out, and the move is the first to give its digit.
   */
  private boolean canBound(Move move, List<Case> cases) {
    String out = Cryptarithm.carry(move.bounding() + 1);
    String digit = puzzle.q(move.bounding());
    return move.column() != move.bounding()
        && !cases.get(0).knows(digit)
        && puzzle.unknowns(move.column()).contains(digit)
        && cases.stream().allMatch(known -> known.n().isWhole() && known.get(out) == 0);
  }
}
