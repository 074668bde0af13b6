package org.permutiple.explain;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.explain.counting.Counting;
import org.permutiple.explain.cycles.GivenColumns;
import org.permutiple.explain.cycles.HandMethod;
import org.permutiple.explain.proof.NoneProofs;
import org.permutiple.explain.trace.SolverArgument;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.QuestionWords;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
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
import org.permutiple.support.prose.Sentence;

/**
 * Answers a question, and says why. The answer comes from the same search as that of {@code list}
 * or {@code smallest}. The argument is found apart, and must reach the same solutions.
 */
public final class Explainer {
  /** Where no argument reaches them all, so many solutions are taken from the search. */
  private static final int MOST_FETCHED = 200;

  /** One argument covers at most so many multipliers. */
  private static final int MOST_MULTIPLIERS = 60;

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
          say(
              "The working has more than {}, so only the first are shown; --limit raises that"
                  + " number.",
              English.counted(working.limit(), "step")));
    }
    return working;
  }

  private Stream<QueryCase> cases() {
    return StreamSupport.stream(query.cases().spliterator(), false);
  }

  /**
   * Whether one argument covers all the lengths: they are a range, and no rule moves the digits.
   */
  private boolean joinsLengths() {
    List<Integer> lengths = query.lengths();
    return lengths.size() < 2
        || (query.sigma().isFree()
            && Collections.max(lengths) - Collections.min(lengths) < lengths.size());
  }

  /** The next cases that differ only in their multiplier, as one topic. */
  private Topic nextTopic(Iterator<Topic.Part> later, int limit) {
    List<Topic.Part> parts = new ArrayList<>(List.of(later.next()));
    int all = query.multipliers(parts.get(0).thisCase().base()).size();
    while (parts.size() < all && all <= MOST_MULTIPLIERS && !query.isJoint() && joinsLengths()) {
      parts.add(later.next());
    }
    return new Topic(parts, 0, limit);
  }

  /** Each case with its greatest length. The first of a range of lengths stands for them all. */
  private Iterator<Topic.Part> boundedParts() {
    boolean isRange = query.lengths().size() > 1 && joinsLengths();
    return cases()
        .filter(one -> !isRange || one.shortest() == Collections.min(query.lengths()))
        .map(
            one ->
                new Topic.Part(
                    one,
                    isRange ? Collections.max(query.lengths()) : one.longest().orElseThrow(),
                    Optional.empty()))
        .iterator();
  }

  /** What sets a topic apart from the rest of the question, by the variables b, n and L. */
  private Map<String, List<?>> supposed(Topic topic) {
    Map<String, List<?>> supposed = new LinkedHashMap<>();
    if (query.bases().size() > 1) {
      supposed.put("b", List.of(topic.base()));
    }
    if (query.multipliers(topic.base()).size() > topic.multipliers().size()) {
      supposed.put("n", topic.multipliers());
    }
    if (!joinsLengths()) {
      supposed.put("L", List.of(topic.longest()));
    }
    return supposed;
  }

  /** The argument for a topic, after a step that names it if the question has others. */
  private Optional<Working> argueAmongOthers(Topic topic, Predicate<Topic> hasNone) {
    if (supposed(topic).isEmpty()) {
      return argue(topic, hasNone);
    }
    Topic own = topic.supposed();
    Working opening = own.begin(ArgumentKind.STEPS);
    opening.add(own.opening(supposed(topic)));
    return argue(own, hasNone).map(opening::followedBy);
  }

  /**
   * The argument for a topic. One that was asked for by name is shown even if it is not complete.
   */
  private Optional<Working> argue(Topic topic, Predicate<Topic> hasNone) {
    if (query.beta() != null) {
      return Optional.of(GivenColumns.argue(topic));
    }
    if (!planner.uses(EngineKind.SIGMA)) {
      return new ShortestArgument(hasNone).of(topic);
    }
    if (topic.parts().size() > 1) {
      return topic.oneByOne(own -> argue(own, hasNone));
    }
    return topic.longest() == Topic.EVERY_LENGTH
        ? NoneProofs.argue(topic)
        : Optional.of(SolverArgument.argue(topic)).filter(own -> !own.steps().isEmpty());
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
    Predicate<Topic> hasNone = unused -> !query.isSweep() && firstRows(1).isEmpty();
    for (Iterator<Topic.Part> parts = boundedParts(); isWhole && parts.hasNext(); ) {
      Optional<Working> argument = argueAmongOthers(nextTopic(parts, all.room()), hasNone);
      argument.ifPresent(all::append);
      isWhole = argument.isPresent() && !all.isLimited();
    }
    boolean isShown =
        isWhole
            || (!all.steps().isEmpty() && (planner.uses(EngineKind.SIGMA) || query.beta() != null));
    if (isShown) {
      working.append(all);
    }
    int most = isWhole ? 1 + all.rows().size() : MOST_FETCHED;
    List<Solution> rows = firstRows(most);
    if (isWhole && !Set.copyOf(rows).equals(Set.copyOf(all.rows()))) {
      throw new IllegalStateException(
          "the explanation and the search do not have the same solutions");
    }
    concludeAll(rows, rows.size() < most);
    if (!isShown) {
      leaveToComputer(nextTopic(boundedParts(), budget));
    } else if (!isWhole) {
      working.markLimited();
      working.conclude(
          say("That rests on a complete search, as the steps do not go through every case."));
    }
  }

  private void concludeAll(List<Solution> found, boolean areAll) {
    Comparator<Solution> ascending =
        Comparator.comparing((Solution row) -> row.product().base())
            .thenComparing(row -> row.equation().multiplier())
            .thenComparing(Solution::multiplicand);
    working.settle(found.stream().sorted(ascending).toList());
    if (!found.isEmpty()) {
      working.noteUnique(found.size() == 1);
    } else if (working.argument() == ArgumentKind.EVERY_LENGTH
        || (working.argument() == ArgumentKind.COUNTING && !query.hasGivenDigits())) {
      working.proves(QuestionWords.noneStatement(query));
    }
    working.conclude(Conclusion.ofAll(query, working, areAll));
  }

  /** In place of an argument: what is easily seen, and what is left to the computer. */
  private void leaveToComputer(Topic topic) {
    if (!query.isSweep()) {
      working.append(Counting.easyFacts(topic));
    }
    boolean isNone = working.rows().isEmpty();
    String rest =
        working.steps().isEmpty()
            ? "There are"
            : query.isSweep() ? "The other cases have" : "That still leaves";
    String text =
        topic.longest() == Topic.EVERY_LENGTH
            ? "{} too many numbers to try by hand. A test by computer that covers every length {}."
            : "{} too many numbers to try by hand. A complete search by computer {}.";
    Sentence said = say(text, rest, isNone ? "finds no solution" : "gives the answer above");
    int base = Limits.EXPLAINED_BASE;
    int digits = Limits.EXPLAINED_DIGITS;
    boolean isPast = topic.base() > base || topic.shortest() > digits;
    Sentence all =
        said.thenIf(isPast, "(Steps are shown up to base {} and {} digits.)", base, digits);
    working.add(new Step(isNone ? Step.Kind.CONTRADICTION : Step.Kind.SOLUTION, 0, all));
    working.markLimited();
  }

  /** Each case with its least solution, from the search. */
  private List<Topic.Part> leastOfEach() {
    List<Topic.Part> parts = new ArrayList<>();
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
          parts.add(
              new Topic.Part(
                  QueryCase.of(answer.subject()).of(query.forSmallest()),
                  least.map(row -> row.product().length()).orElse(Topic.EVERY_LENGTH),
                  least));
        });
    return parts;
  }

  /**
   * With no bound on the length: the least solution of each case, or the proof that it has none.
   */
  private void explainLeast() {
    List<Topic.Part> all = leastOfEach();
    Predicate<Topic> hasNone = topic -> topic.longest() == Topic.EVERY_LENGTH;
    List<Topic> gaps = new ArrayList<>();
    Iterator<Topic.Part> parts = all.iterator();
    while (parts.hasNext() && working.room() > 0) {
      Topic topic = nextTopic(parts, budget);
      Working argument = argueAmongOthers(topic, hasNone).orElse(null);
      if (argument == null) {
        gaps.add(topic);
      } else {
        topic.parts().forEach(part -> requireLeast(part, argument));
        working.append(argument);
      }
    }
    if (parts.hasNext()) {
      working.markLimited();
    }
    working.settle(all.stream().flatMap(part -> part.least().stream()).toList());
    working.conclude(Conclusion.ofLeast(query, all));
    if (working.rows().isEmpty()) {
      working.proves(QuestionWords.noneStatement(query));
    } else if (all.size() == 1 && worksTwice(all.get(0).thisCase(), working.rows().get(0))) {
      working.noteUnique(false);
    }
    gaps.stream().findFirst().ifPresent(this::leaveToComputer);
  }

  private void requireLeast(Topic.Part part, Working argument) {
    Optional<Numeral> reached =
        argument.rows().stream()
            .filter(
                row ->
                    query.triesEvery()
                        || part.thisCase().multipliers().contains(row.equation().multiplier()))
            .map(this::subject)
            .min(Comparator.naturalOrder());
    if (!argument.isLimited() && !reached.equals(part.least().map(this::subject))) {
      throw new IllegalStateException(
          "the explanation reaches " + reached + ", but the search " + part.least());
    }
  }

  private Numeral subject(Solution row) {
    return query.side().subject(row.product(), row.multiplicand());
  }

  /** A permutiple written twice is one too, though it may fail a condition. */
  private boolean worksTwice(QueryCase thisCase, Solution row) {
    int[] once = subject(row).positions();
    int[] twice = IntStream.concat(IntStream.of(once), IntStream.of(once)).toArray();
    return thisCase
        .whole(twice.length)
        .filter(whole -> Verifier.ofRows(whole).accepts(twice))
        .isPresent();
  }
}
