package org.permutiple.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.explain.blocks.AnyLength;
import org.permutiple.explain.cycles.GivenColumns;
import org.permutiple.explain.cycles.HandMethod;
import org.permutiple.explain.proof.NoneProofs;
import org.permutiple.explain.trace.SolverArgument;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.QuestionWords;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.Planner;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.state.Lengths;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;

/**
 * Answers a question, and says why. The answer comes from the same search as that of {@code list}
 * or {@code smallest}. The argument is found apart, and must reach the same solutions.
 */
public final class Explainer {
  /** With more solutions than this, a conclusion counts them and does not list them. */
  private static final int MOST_LISTED = 12;

  private final Planner planner;
  private final Question question;
  private final Query query;
  private final Working working;

  /** An argument is looked for with so many steps, though fewer may be shown. */
  private final int budget;

  private Explainer(Planner planner, Question question, int limit) {
    this.planner = planner;
    this.question = question;
    query = Query.of(question);
    working = new Working(limit);
    budget = Math.max(limit, Limits.DEFAULT_STEPS);
  }

  /** The most steps of an explanation, where none is asked for. The solver's own may be many. */
  public static int usualLimit(Planner planner) {
    return planner.uses(EngineKind.SIGMA) ? Limits.EXPLAINED_STEPS : Limits.DEFAULT_STEPS;
  }

  /**
   * The explanation, in at most so many steps.
   *
   * @throws StoppedException if the answer is not known
   */
  public static Working explain(Planner planner, Question question, int limit) {
    Limits.require("the number of steps of an explanation", limit, Limits.EXPLAINED_STEPS);
    return planner.guarded(new Explainer(planner, question, limit)::explained);
  }

  private Working explained() {
    if (planner.uses(EngineKind.PAPER)) {
      new HandMethod(query, working).tell();
    } else if (cases().allMatch(thisCase -> thisCase.longest().isPresent())) {
      explainAll();
    } else {
      explainLeast();
    }
    if (working.isLimited() && working.room() == 0) {
      working.conclude(
          "The working has more than "
              + English.counted(working.limit(), "step")
              + ", so only the first are shown; --limit raises that number.");
    }
    return working;
  }

  private Stream<QueryCase> cases() {
    return StreamSupport.stream(query.cases().spliterator(), false);
  }

  /**
   * The argument for a topic. One that was asked for by name is shown even if it is not complete.
   */
  private Optional<Working> argue(Topic topic, BooleanSupplier hasNone) {
    if (query.beta() != null) {
      return Optional.of(GivenColumns.argue(topic));
    }
    if (planner.uses(EngineKind.SIGMA)) {
      return topic.longest() == Topic.EVERY_LENGTH
          ? NoneProofs.argue(topic)
          : Optional.of(SolverArgument.argue(topic)).filter(own -> !own.steps().isEmpty());
    }
    return ShortestArgument.of(topic, hasNone);
  }

  /** The first few solutions, from the search. */
  private List<Solution> firstRows(int most) {
    List<Solution> first = new ArrayList<>();
    try (Rows rows = planner.rows(question, Lengths.Wanted.FIRST_ROWS)) {
      while (first.size() < most && rows.next()) {
        first.add(rows.row().solution(Solution::new));
      }
      if (!rows.method().checkedBy().isEmpty() || working.method().equals(Method.NONE)) {
        working.credit(rows.method());
      }
    }
    return first;
  }

  /** With a bound on the length: every solution. */
  private void explainAll() {
    Working all = new Working(budget);
    boolean isWhole = true;
    for (Iterator<QueryCase> cases = query.cases().iterator(); isWhole && cases.hasNext(); ) {
      QueryCase thisCase = cases.next();
      Optional<Working> argument =
          argue(
              new Topic(thisCase, thisCase.longest().orElseThrow(), all.room()),
              () -> !query.isSweep() && firstRows(1).isEmpty());
      argument.ifPresent(all::append);
      argument.ifPresent(own -> own.rows().forEach(all::reach));
      isWhole = argument.isPresent() && !all.isLimited();
    }
    boolean isShown =
        isWhole
            || (!all.steps().isEmpty() && (planner.uses(EngineKind.SIGMA) || query.beta() != null));
    if (isShown) {
      working.append(all);
    }
    List<Solution> rows = firstRows(1 + (isWhole ? all.rows().size() : MOST_LISTED));
    if (isWhole && !Set.copyOf(rows).equals(Set.copyOf(all.rows()))) {
      throw new IllegalStateException(
          "the explanation and the search do not have the same solutions");
    }
    concludeAll(rows, isWhole || rows.size() <= MOST_LISTED);
    if (!isWhole) {
      working.markLimited();
      working.conclude(
          isShown
              ? "That rests on a complete search, as the steps do not go through every case."
              : noArgument(query.first()));
    }
    if (!isShown && !rows.isEmpty()) {
      working.add(check(working.rows().get(0), 0));
    }
  }

  private void concludeAll(List<Solution> found, boolean areAll) {
    Comparator<Solution> ascending =
        Comparator.comparing((Solution row) -> row.product().base())
            .thenComparing(row -> row.equation().multiplier())
            .thenComparing(Solution::multiplicand);
    List<Solution> rows = found.stream().sorted(ascending).toList();
    rows.forEach(working::reach);
    if (rows.isEmpty()) {
      if (working.argument() == ArgumentKind.EVERY_LENGTH
          || (working.argument() == ArgumentKind.COUNTING && !query.hasGivenDigits())) {
        working.proves(QuestionWords.noneStatement(query));
      }
      Optional<String> unknown =
          query.puzzle().filter(puzzle -> puzzle.ratio().isEmpty()).map(PuzzleText::factor);
      working.conclude(
          "There is no solution"
              + unknown.map(factor -> " in which " + factor + " is 2 or more").orElse("")
              + ".");
      return;
    }
    working.noteUnique(rows.size() == 1);
    String first = Words.equation(rows.get(0));
    if (rows.size() == 1) {
      working.conclude(first + ", and there is no other solution.");
    } else if (!areAll) {
      working.conclude(
          first
              + " is one of more than "
              + MOST_LISTED
              + " solutions; the verb list has them all.");
    } else if (rows.size() > MOST_LISTED) {
      working.conclude(
          "There are " + rows.size() + " solutions, and no others. The first is " + first + ".");
    } else {
      working.conclude(
          "There are "
              + rows.size()
              + " solutions, and no others: "
              + English.joined(rows.stream().map(Words::equation).toList(), "; ")
              + ".");
    }
  }

  private String noArgument(QueryCase thisCase) {
    String why =
        thisCase.base() > Limits.EXPLAINED_BASE || thisCase.shortest() > Limits.EXPLAINED_DIGITS
            ? "The question is too large to work by hand: steps are shown up to base "
                + Limits.EXPLAINED_BASE
                + " and "
                + Limits.EXPLAINED_DIGITS
                + " digits."
            : "No short argument was found, of up to "
                + budget
                + " steps; with --engine sigma you can see the solver's own.";
    return "That comes from a complete search. " + why;
  }

  /** In place of an argument, the check that a solution is one. */
  private static Step check(Solution row, int depth) {
    return new Step(
        Step.Kind.SOLUTION,
        depth,
        "We can only check the answer. Multiplying out gives "
            + Words.equation(row)
            + ", and each of these numerals has the digits "
            + English.all(row.product().digits().stream().sorted().toList())
            + ".");
  }

  /**
   * With no bound on the length: the least solution of each case, or the proof that it has none.
   */
  private void explainLeast() {
    List<Topic> topics = new ArrayList<>();
    List<Optional<Solution>> leasts = new ArrayList<>();
    planner.answer(
        Goal.LEAST,
        question,
        answer -> {
          if (answer.outcome() instanceof Outcome.Stopped stopped) {
            throw new StoppedException(stopped.cause());
          }
          Optional<Solution> least =
              answer.outcome() instanceof Outcome.Found found
                  ? Optional.of(found.solution())
                  : Optional.empty();
          working.credit(answer.method());
          leasts.add(least);
          topics.add(
              new Topic(
                  QueryCase.of(answer.subject()).of(query.forSmallest()),
                  least.map(row -> row.product().length()).orElse(Topic.EVERY_LENGTH),
                  budget));
        });
    Optional<Working> forAll =
        planner.uses(EngineKind.SIGMA) ? Optional.empty() : AnyLength.argue(topics);
    forAll.ifPresent(working::append);
    Set<String> gaps = new LinkedHashSet<>();
    for (int i = 0; i < topics.size(); i++) {
      Topic topic = topics.get(i);
      Optional<Solution> least = leasts.get(i);
      Optional<Working> argument =
          forAll.isPresent() || working.room() == 0 ? forAll : argue(topic, least::isEmpty);
      argument.filter(own -> !own.isLimited()).ifPresent(own -> requireLeast(topic, own, least));
      if (argument.isEmpty() && working.room() == 0) {
        working.markLimited();
      } else if (argument.isEmpty()) {
        working.markLimited();
        gaps.add(
            query.isSweep()
                ? "For some cases no short argument was found, so they rest on a complete search."
                : noArgument(topic.thisCase()));
        least.ifPresent(row -> topic.begin(ArgumentKind.STEPS).steps().forEach(working::add));
        least.ifPresent(row -> working.add(check(row, topic.depth())));
      } else if (forAll.isEmpty()) {
        working.append(argument.get());
      }
      least.ifPresent(working::reach);
    }
    concludeLeast(topics.get(0).thisCase(), leasts.contains(Optional.<Solution>empty()));
    gaps.forEach(working::conclude);
  }

  private void requireLeast(Topic topic, Working argument, Optional<Solution> least) {
    Optional<Numeral> reached =
        argument.rows().stream()
            .filter(
                row ->
                    query.triesEvery()
                        || topic.thisCase().multipliers().contains(row.equation().multiplier()))
            .map(this::subject)
            .min(Comparator.naturalOrder());
    if (!reached.equals(least.map(this::subject))) {
      throw new IllegalStateException(
          "the explanation reaches " + reached + ", but the search " + least);
    }
  }

  private Numeral subject(Solution row) {
    return query.side().subject(row.product(), row.multiplicand());
  }

  private void concludeLeast(QueryCase first, boolean someHaveNone) {
    List<Solution> rows = working.rows();
    if (rows.isEmpty()) {
      working.proves(QuestionWords.noneStatement(query));
      working.conclude("There is no such number, of any length.");
    } else if (query.isSweep()) {
      working.conclude(
          "The least solution of each case is: "
              + English.joined(rows.stream().map(Words::equation).toList(), "; ")
              + "."
              + (someHaveNone ? " The other cases have none." : ""));
    } else {
      working.conclude(Words.equation(rows.get(0)) + " is the least solution.");
      // A permutiple written twice is one too, though it may fail a condition.
      int[] once = subject(rows.get(0)).positions();
      int[] twice = IntStream.concat(IntStream.of(once), IntStream.of(once)).toArray();
      if (first
          .whole(twice.length)
          .filter(whole -> Verifier.ofRows(whole).accepts(twice))
          .isPresent()) {
        working.noteUnique(false);
        working.conclude("It is not the only one: writing it twice gives another.");
      } else {
        working.conclude(
            "Whether there are greater ones is not settled here; the verb list looks for them.");
      }
    }
  }
}
