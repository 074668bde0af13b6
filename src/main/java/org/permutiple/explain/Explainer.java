package org.permutiple.explain;

import static org.permutiple.explain.working.Checks.require;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.counting.Counting;
import org.permutiple.explain.cycles.GivenColumns;
import org.permutiple.explain.cycles.HandMethod;
import org.permutiple.explain.trace.SolverArgument;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Explained;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Answer;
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
import org.permutiple.support.prose.Sentence;

/**
 * Answers a question, and says why. The answer comes from the same search as that of {@code list}
 * or {@code smallest}. The argument is found apart, and must reach the same solutions.
 */
public final class Explainer {
  /** Where no argument reaches them all, so many solutions are taken from the search. */
  private static final int MOST_FETCHED = 200;

  private final Planner planner;
  private final Question question;
  private final Query query;
  private final Working working;
  private final Map<Integer, List<Solution>> fetched = new HashMap<>();

  /** An argument is looked for with so many steps, though fewer may be shown. */
  private final int budget;

  private Explainer(Planner planner, Question question, int limit) {
    this.planner = planner;
    this.question = question;
    query = Query.of(question);
    working = new Working(ArgumentKind.STEPS, limit, 0, false);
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
  public static Explained explain(Planner planner, Question question, int limit) {
    Limits.require("the number of steps of an explanation", limit, Limits.EXPLAINED_STEPS);
    Explained all = planner.guarded(new Explainer(planner, question, limit)::explained);
    boolean isCut = all.working().isLimited() && all.working().room() == 0;
    String cut =
        "The working has more than {}, so only the first are shown; --limit raises that number.";
    Sentence conclusion = all.conclusion().thenIf(isCut, cut, English.counted(limit, "step"));
    return new Explained(all.working(), all.rows(), conclusion, all.unique());
  }

  private Explained explained() {
    if (planner.uses(EngineKind.PAPER)) {
      return new HandMethod(query, working.room()).tell();
    }
    return Topics.cases(query).allMatch(one -> one.longest().isPresent()) ? all() : least();
  }

  /** The argument for a topic, after a step that names it if the question has others. */
  private Optional<Working> argue(Topic topic, Topics among, Predicate<Topic> hasNone) {
    Map<String, List<?>> supposed = among.supposed(topic);
    Topic own = supposed.isEmpty() ? topic : topic.supposed();
    Working opening = own.begin(ArgumentKind.STEPS);
    if (!supposed.isEmpty()) {
      opening.add(own.opening(supposed));
    }
    return argue(own, hasNone).map(opening::append);
  }

  /**
   * The argument for a topic. One that was asked for by name is shown even if it is not complete.
   */
  private Optional<Working> argue(Topic topic, Predicate<Topic> hasNone) {
    if (query.beta() != null) {
      return Optional.of(GivenColumns.argue(topic));
    }
    if (planner.uses(EngineKind.SIGMA) && topic.parts().size() > 1) {
      return topic.oneByOne(own -> argue(own, hasNone));
    }
    return planner.uses(EngineKind.SIGMA) && topic.longest() != Topic.EVERY_LENGTH
        ? SolverArgument.argue(topic)
        : new ShortestArgument(hasNone).of(topic);
  }

  /** The first few solutions, from the search. */
  private List<Solution> firstRows(int most) {
    List<Solution> first = new ArrayList<>();
    try (Rows rows = planner.rows(question, new Lengths.Wanted(most))) {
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
  private Explained all() {
    Working all = new Working(ArgumentKind.STEPS, budget, 0, false);
    boolean isWhole = true;
    Predicate<Topic> hasNone =
        unused ->
            !query.isSweep() && fetched.computeIfAbsent(MOST_FETCHED, this::firstRows).isEmpty();
    for (Topics topics = Topics.ofBounded(query); isWhole && topics.hasNext(); ) {
      Optional<Working> argument = argue(topics.next(all.room()), topics, hasNone);
      isWhole = argument.isPresent() && !all.append(argument.get()).isLimited();
    }
    boolean isAskedFor = planner.uses(EngineKind.SIGMA) || query.beta() != null;
    boolean isShown = isWhole || (isAskedFor && !all.steps().isEmpty());
    if (isShown) {
      working.append(all);
    }
    int most = Math.max(MOST_FETCHED, isWhole ? 1 + all.rows().size() : 0);
    List<Solution> rows = fetched.computeIfAbsent(most, this::firstRows);
    require(!isWhole || Set.copyOf(rows).equals(Set.copyOf(all.rows())), "its solutions");
    Comparator<Solution> byBase = Comparator.comparing(row -> row.product().base());
    rows.sort(
        byBase
            .thenComparing(row -> row.equation().multiplier())
            .thenComparing(Solution::multiplicand));
    if (!isShown) {
      leaveToComputer(Topics.ofBounded(query).next(budget), rows.isEmpty());
    } else if (!isWhole) {
      working.markLimited();
    }
    String rests = "That rests on a complete search, as the steps do not go through every case.";
    Sentence conclusion =
        Conclusion.ofAll(query, rows, rows.size() < most).thenIf(isShown && !isWhole, rests);
    return new Explained(
        working, rows, conclusion, Optional.of(rows.size() == 1).filter(unused -> !rows.isEmpty()));
  }

  /** In place of an argument: what is easily seen, and what is left to the computer. */
  private void leaveToComputer(Topic topic, boolean isNone) {
    if (!query.isSweep()) {
      working.append(Counting.easyFacts(topic));
    }
    String rest = query.isSweep() ? "The other cases have" : "That still leaves";
    String means =
        topic.longest() == Topic.EVERY_LENGTH
            ? "test by computer that covers every length"
            : "complete search by computer";
    int base = Limits.EXPLAINED_BASE;
    int digits = Limits.EXPLAINED_DIGITS;
    boolean isPast = topic.base() > base || topic.shortest() > digits;
    Sentence text =
        say("{} too many numbers to try by hand.", working.steps().isEmpty() ? "There are" : rest)
            .then("A {} {}.", means, isNone ? "finds no solution" : "gives the answer above")
            .thenIf(isPast, "(Steps are shown up to base {} and {} digits.)", base, digits);
    working.add(new Step(isNone ? Step.Kind.CONTRADICTION : Step.Kind.SOLUTION, 0, text));
    working.markLimited();
  }

  /** A case with its least solution, from the search's answer. */
  private Topic.Part part(Answer answer) {
    if (answer.outcome() instanceof Outcome.Stopped stopped) {
      throw new StoppedException(stopped.cause());
    }
    working.credit(answer.method());
    QueryCase thisCase = QueryCase.of(answer.subject()).of(query.forSmallest());
    return answer.outcome() instanceof Outcome.Found found
        ? new Topic.Part(
            thisCase, found.solution().product().length(), Optional.of(found.solution()))
        : new Topic.Part(thisCase, Topic.EVERY_LENGTH, Optional.empty());
  }

  /**
   * With no bound on the length: the least solution of each case, or the proof that it has none.
   */
  private Explained least() {
    List<Topic.Part> parts = new ArrayList<>();
    planner.answer(Goal.LEAST, question, answer -> parts.add(part(answer)));
    List<Solution> rows = parts.stream().flatMap(part -> part.least().stream()).toList();
    List<Topic> gaps = new ArrayList<>();
    Topics topics = new Topics(query, parts.iterator());
    while (topics.hasNext() && working.room() > 0) {
      Topic topic = topics.next(budget);
      Optional<Working> argument = argue(topic, topics, own -> own.longest() == Topic.EVERY_LENGTH);
      argument.ifPresentOrElse(
          own -> working.append(reachingLeast(topic, own)), () -> gaps.add(topic));
    }
    if (topics.hasNext()) {
      working.markLimited();
    }
    gaps.stream().findFirst().ifPresent(topic -> leaveToComputer(topic, rows.isEmpty()));
    boolean hasMore =
        parts.size() == 1 && !rows.isEmpty() && worksTwice(parts.get(0).thisCase(), rows.get(0));
    Sentence conclusion = Conclusion.ofLeast(query, rows, parts.size());
    return new Explained(
        working, rows, conclusion, hasMore ? Optional.of(false) : Optional.empty());
  }

  /** An argument, once it is seen to reach the least solution of each case of its topic. */
  private Working reachingLeast(Topic topic, Working argument) {
    Function<Solution, Numeral> subject = row -> topic.subject(row.equation());
    for (Topic.Part part : topic.parts()) {
      List<Ratio> own = part.thisCase().multipliers();
      Predicate<Solution> isOwn =
          row -> query.triesEvery() || own.contains(row.equation().multiplier());
      Optional<Numeral> reached =
          argument.rows().stream().filter(isOwn).map(subject).min(Numeral::compareTo);
      require(argument.isLimited() || reached.equals(part.least().map(subject)), "the least one");
    }
    return argument;
  }

  /** A permutiple written twice is one too, though it may fail a condition. */
  private boolean worksTwice(QueryCase thisCase, Solution row) {
    int[] once = query.side().subject(row.product(), row.multiplicand()).positions();
    int[] twice = IntStream.concat(IntStream.of(once), IntStream.of(once)).toArray();
    return thisCase
        .whole(twice.length)
        .filter(all -> Verifier.ofRows(all).accepts(twice))
        .isPresent();
  }
}
