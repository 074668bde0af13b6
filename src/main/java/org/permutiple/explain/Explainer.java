package org.permutiple.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.explain.proof.NoneProofs;
import org.permutiple.explain.story.ClassStory;
import org.permutiple.explain.story.HandMethod;
import org.permutiple.explain.story.RotationStory;
import org.permutiple.explain.trace.SolverSteps;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Answer;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.Planner;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.state.Lengths;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;

/**
 * Answers a question, and says why. The answer comes from the same search as that of {@code find}
 * or {@code smallest}. The steps are found apart, and must agree with it.
 */
public final class Explainer {
  /** With more solutions than this, a conclusion counts them and does not list them. */
  private static final int MOST_LISTED = 6;

  private final Planner planner;
  private final Question question;
  private final Query query;
  private final Working working;
  private final CaseSteps traces;

  private Explainer(Planner planner, Question question, int limit) {
    this.planner = planner;
    this.question = question;
    query = Query.of(question);
    working = new Working(limit);
    traces = new CaseSteps(query, working);
  }

  /**
   * The explanation, in at most so many steps.
   *
   * @throws StoppedException if the answer is not known
   */
  public static Working explain(Planner planner, Question question, int limit) {
    Limits.require("the number of steps of an explanation", limit, Limits.EXPLAINED_STEPS);
    Explainer explainer = new Explainer(planner, question, limit);
    return planner.guarded(explainer::explained);
  }

  private Working explained() {
    if (planner.usesHandMethod()) {
      new HandMethod(query, working).tell();
    } else if (query.beta() != null) {
      explainClasses();
    } else if (cases().allMatch(thisCase -> thisCase.longest().isPresent())) {
      explainBounded();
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

  /** The answer of each case. A stop ends the explanation. */
  private List<Answer> answers(Goal goal) {
    List<Answer> answers = new ArrayList<>();
    planner.answer(
        goal,
        question,
        answer -> {
          if (answer.outcome() instanceof Outcome.Stopped stopped) {
            throw new StoppedException(stopped.cause());
          }
          answers.add(answer);
        });
    return answers;
  }

  private static Optional<Solution> example(Answer answer) {
    return answer.outcome() instanceof Outcome.Found found
        ? Optional.of(found.solution())
        : Optional.empty();
  }

  /** The first few solutions. */
  private List<Solution> firstRows(int most) {
    List<Solution> first = new ArrayList<>();
    try (Rows rows = planner.rows(question, Lengths.Wanted.FIRST_ROWS)) {
      while (first.size() < most && rows.next()) {
        first.add(rows.row().solution(Solution::new));
      }
      if (!rows.method().checkedBy().isEmpty()) {
        working.credit(rows.method());
      }
    }
    return first;
  }

  private static Stream<Problem> problems(QueryCase thisCase, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .boxed()
        .flatMap(length -> thisCase.problems(length).stream());
  }

  private static Problem problemOf(QueryCase thisCase, Solution row) {
    int[] subject = thisCase.query().side().subject(row.product(), row.multiplicand()).positions();
    return thisCase.problems(subject.length).stream()
        .filter(problem -> Verifier.of(problem).accepts(subject))
        .findFirst()
        .orElseThrow();
  }

  private void explainClasses() {
    List<Solution> rows = firstRows(MOST_LISTED + 1);
    cases().forEach(thisCase -> new ClassStory(thisCase, working, query.isSweep()).tell(rows));
    rows.stream().limit(MOST_LISTED).forEach(working::reach);
    if (rows.size() > MOST_LISTED) {
      working.noteUnique(false);
      working.conclude(
          "There are more than "
              + MOST_LISTED
              + " solutions. The first are shown, and classes has them all.");
    } else {
      concludeAll(rows);
    }
  }

  private void explainBounded() {
    Supplier<Stream<Problem>> problems =
        () ->
            cases()
                .flatMap(
                    thisCase ->
                        problems(thisCase, thisCase.shortest(), thisCase.longest().orElseThrow()));
    boolean several = query.isSweep() || problems.get().limit(2).count() > 1;
    SolverSteps all = traces.everyCase(problems.get().iterator(), several);
    if (all.whole()) {
      if (firstRows(all.rows().size() + 1).size() != all.rows().size()) {
        throw new IllegalStateException(
            "the explanation and the search do not have the same solutions");
      }
      all.steps().forEach(working::add);
      if (all.steps().isEmpty()) {
        working.add(
            new Step(
                Step.Kind.CONTRADICTION,
                0,
                "The conditions contradict the length or the digits that were asked for."));
      }
      all.rows().stream().map(this::inFull).sorted(ascending()).forEach(working::reach);
      concludeAll(working.rows());
    } else {
      explainInPart(all, several);
    }
  }

  /** A row with every multiplier that works for it, and not only those of one problem. */
  private Solution inFull(Solution row) {
    int[] subject = query.side().subject(row.product(), row.multiplicand()).positions();
    return !query.isJoint()
        ? row
        : cases()
            .filter(thisCase -> thisCase.base() == row.product().base())
            .findFirst()
            .flatMap(thisCase -> thisCase.whole(subject.length))
            .map(whole -> Verifier.ofRows(whole).confirm(subject).solution(Solution::new))
            .orElseThrow();
  }

  private Comparator<Solution> ascending() {
    return Comparator.comparing((Solution row) -> row.product().base())
        .thenComparing(row -> row.equation().multiplier())
        .thenComparing(Solution::multiplicand);
  }

  private void concludeAll(List<Solution> rows) {
    if (rows.isEmpty()) {
      working.conclude(
          "There is no solution"
              + query
                  .puzzle()
                  .filter(puzzle -> puzzle.ratio().isEmpty())
                  .map(puzzle -> " in which " + puzzle.factor() + " is 2 or more")
                  .orElse("")
              + ".");
      return;
    }
    working.noteUnique(rows.size() == 1);
    if (rows.size() == 1) {
      working.conclude(Words.equation(rows.get(0)) + ", and there is no other solution.");
    } else {
      working.conclude(
          "There are "
              + rows.size()
              + " solutions, and no others: "
              + rows.stream().map(Words::equation).collect(Collectors.joining("; "))
              + ".");
    }
  }

  /** Where not every case fits: the way to one solution, or else the first steps. */
  private void explainInPart(SolverSteps begun, boolean several) {
    List<Answer> answers = answers(Goal.ANY);
    if (answers.stream().allMatch(answer -> example(answer).isEmpty()) && provesNone()) {
      return;
    }
    working.markLimited();
    answers.forEach(answer -> working.credit(answer.method()));
    Answer found =
        answers.stream().filter(answer -> example(answer).isPresent()).findFirst().orElse(null);
    if (found == null) {
      begun.steps().forEach(working::add);
      working.conclude("There is no solution, as a complete search shows.");
    } else {
      Solution row = example(found).orElseThrow();
      traces
          .toward(problemOf(QueryCase.of(found.subject()), row), row, several)
          .steps()
          .forEach(working::add);
      working.reach(row);
      boolean only = firstRows(2).size() == 1;
      working.noteUnique(only);
      working.conclude(
          Words.equation(row)
              + (only
                  ? ", and a complete search shows that there is no other solution."
                  : " is one of several solutions; list has them all."));
    }
    if (working.steps().isEmpty()) {
      working.conclude(
          "The question is too large to work by hand: steps are shown up to base "
              + Limits.EXPLAINED_BASE
              + " and "
              + Limits.EXPLAINED_DIGITS
              + " digits, for multipliers that are named.");
    } else if (working.room() > 0) {
      working.conclude(
          "Going through every case takes more than "
              + English.counted(working.limit(), "step")
              + ", so the others are left out; --limit raises that number.");
    }
  }

  /** Where the cases of one length are too many, a proof for every length may be short. */
  private boolean provesNone() {
    if (query.isSweep()
        || query.hasGivenDigits()
        || query.puzzle().isPresent()
        || !new NoneProofs(working).prove(query.first(), false)) {
      return false;
    }
    working.proves(NoneProofs.statement(query));
    working.conclude("There is no such number.");
    return true;
  }

  /** With no bound on the length: the least example, or the proof that there is none. */
  private void explainLeast() {
    List<Answer> answers = answers(Goal.LEAST);
    for (Answer answer : answers) {
      QueryCase thisCase = QueryCase.of(answer.subject()).of(query.forSmallest());
      Optional<Solution> least = example(answer);
      if (least.isPresent()) {
        working.credit(answer.method());
        explainLeast(thisCase, least.get());
      } else if (!new NoneProofs(working).prove(thisCase, query.isSweep())) {
        working.credit(answer.method());
        working.markLimited();
        working.conclude(
            "For the multiplier "
                + English.any(thisCase.multipliers())
                + " in base "
                + thisCase.base()
                + ", the tests of every length show that there is none, but no proof was found that"
                + " is small enough to print.");
      }
    }
    if (working.rows().isEmpty()) {
      working.proves(NoneProofs.statement(query));
      working.conclude("There is no such number, of any length.");
    }
  }

  private void explainLeast(QueryCase thisCase, Solution least) {
    int length = least.product().length();
    if (!new RotationStory(thisCase, working).tellLengths(least, query.isSweep() ? 1 : 0)) {
      problems(thisCase, thisCase.shortest(), length - 1)
          .takeWhile(unused -> working.room() > 0)
          .forEach(traces::refute);
      SolverSteps all = traces.everyCase(thisCase.problems(length).iterator(), true);
      if (all.whole() && all.steps().size() <= CaseSteps.STEPS_OF_SHORTER_LENGTH) {
        all.steps().forEach(working::add);
      } else {
        working.markLimited();
        traces.toward(problemOf(thisCase, least), least, true).steps().forEach(working::add);
        working.conclude(
            "The steps leave out the other cases of "
                + length
                + " digits, which a complete search has been through.");
      }
    }
    working.reach(least);
    working.conclude(Words.equation(least) + " is the least solution.");
    if (!query.isSweep()) {
      concludeOthers(thisCase, least);
    }
  }

  /** Writing a permutiple twice gives another, though that may fail a condition. */
  private void concludeOthers(QueryCase thisCase, Solution least) {
    int[] once = query.side().subject(least.product(), least.multiplicand()).positions();
    int[] twice = IntStream.concat(IntStream.of(once), IntStream.of(once)).toArray();
    if (thisCase
        .whole(twice.length)
        .filter(whole -> Verifier.ofRows(whole).accepts(twice))
        .isPresent()) {
      working.noteUnique(false);
      working.conclude("It is not the only one: writing it twice gives another.");
    } else {
      working.conclude("Whether there are greater ones is not settled here; list looks for them.");
    }
  }
}
