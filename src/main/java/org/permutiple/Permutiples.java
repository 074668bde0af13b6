package org.permutiple;

import static org.permutiple.math.BadInputException.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.explain.Explainer;
import org.permutiple.explain.working.Explained;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Working;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.query.Query;
import org.permutiple.question.Answer;
import org.permutiple.question.Approximation;
import org.permutiple.question.Case;
import org.permutiple.question.ClassListing;
import org.permutiple.question.Explanation;
import org.permutiple.question.Family;
import org.permutiple.question.Formula;
import org.permutiple.question.Identity;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.Planner;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.state.Lengths;
import org.permutiple.solve.count.formula.Formulas;
import org.permutiple.solve.count.formula.Growth;
import org.permutiple.solve.decide.Identities;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.families.Families;
import org.permutiple.solve.families.FamilyProblem;

/**
 * The library's front door: it answers {@link Question}s. An instance is immutable, and threads may
 * share it.
 *
 * <p>Every permutiple it hands over has been verified. Bad input is a {@link BadInputException}. A
 * search that time, memory or the watcher cuts short ends in {@link Outcome.Stopped} where the
 * method returns answers, and in a {@link StoppedException} where it streams.
 */
public final class Permutiples {
  private final Settings settings;
  private final Planner planner;

  /** Answers with the default settings. */
  public Permutiples() {
    this(Settings.defaults());
  }

  /** Answers with these settings. */
  public Permutiples(Settings settings) {
    this.settings = requireNonNull(settings, "Settings object");
    planner = new Planner(settings, Scheduler.LOCAL);
  }

  /** The names of the engines, {@code auto} aside. */
  public static List<String> engines() {
    return EngineKind.names();
  }

  /** The exact count of each case. */
  public List<Answer> count(Question question) {
    return collect(sink -> count(question, sink));
  }

  /** Hands over the exact count of each case as it comes. */
  public void count(Question question, Consumer<Answer> sink) {
    planner.answer(Goal.COUNT, question, sink);
  }

  /** One example for each case, or the reason there is none. */
  public List<Answer> find(Question question) {
    return collect(sink -> find(question, sink));
  }

  /** Hands over one example for each case, or the reason there is none, as it comes. */
  public void find(Question question, Consumer<Answer> sink) {
    planner.answer(Goal.ANY, question, sink);
  }

  /**
   * For each case, the least example. It has no leading zero unless the question allows them in so
   * many words; it is then the least of the shortest that are not all zeros.
   */
  public List<Answer> smallest(Question question) {
    return collect(sink -> smallest(question, sink));
  }

  /** Hands over the least example of each case as it comes. */
  public void smallest(Question question, Consumer<Answer> sink) {
    planner.answer(Goal.LEAST, question, sink);
  }

  /**
   * For each case, the greatest example. The question must bound its length. Leading zeros are as
   * for {@link #smallest}.
   */
  public List<Answer> largest(Question question) {
    return collect(sink -> largest(question, sink));
  }

  /** Hands over the greatest example of each case as it comes. */
  public void largest(Question question, Consumer<Answer> sink) {
    planner.toward(Direction.DESCENDING).answer(Goal.LEAST, question, sink);
  }

  /**
   * For each case, the rough size of its count, by a formula. Each case must be one whole
   * multiplier and one length, with no condition.
   */
  public static List<Approximation> estimate(Question question) {
    return Growth.of(question);
  }

  /** For each case, how many classes there are of each size, order and cycle type. */
  public List<Answer> summary(Question question) {
    return collect(sink -> summary(question, sink));
  }

  /** Hands over the summary of each case as it comes. */
  public void summary(Question question, Consumer<Answer> sink) {
    planner.answer(Goal.SUMMARY, question, sink);
  }

  private static List<Answer> collect(Consumer<Consumer<Answer>> source) {
    List<Answer> answers = new ArrayList<>();
    source.accept(answers::add);
    return List.copyOf(answers);
  }

  /**
   * Every solution, case by case and in ascending order, found as it is read. Close the stream, so
   * that the threads behind it end.
   */
  public Stream<Solution> list(Question question) {
    Rows rows = planner.rows(question, Lengths.Wanted.ALL_ROWS);
    return Stream.iterate(rows, unused -> rows.next(), unused -> rows)
        .flatMap(row -> row.row().solutions(Solution::new).stream())
        .onClose(rows::close);
  }

  /** The classes of each case, found as the stream is read. */
  public Stream<ClassListing> classes(Question question) {
    return planner.classes(question);
  }

  /**
   * A worked solution, or the proof that there is none, in at most 200 steps.
   *
   * @throws StoppedException if the answer is not known
   */
  public Explanation explain(Question question) {
    return explain(question, Explainer.usualLimit(planner));
  }

  /** Explains a question in at most so many steps. */
  public Explanation explain(Question question, int limit) {
    Explained explained = Explainer.explain(planner, question, limit);
    Working working = explained.working();
    List<Explanation.Step> steps =
        working.steps().stream()
            .map(
                step ->
                    new Explanation.Step(
                        step.kind().toString(),
                        step.depth(),
                        step.rule(),
                        step.text(),
                        step.tables().stream().map(Table::lines).toList()))
            .toList();
    return new Explanation(
        explained.rows(),
        working.setting().stream().map(Object::toString).toList(),
        steps,
        explained.conclusion().toString(),
        working.isLimited());
  }

  /**
   * For each case in turn, a basis of the linear equations and congruences that the digit counts of
   * every permutiple obey.
   *
   * @throws StoppedException if the time is up
   */
  public List<Identity> identities(Question question) {
    Iterable<Case> cases = requireNonNull(question, "question").cases();
    return planner.guarded(
        () ->
            StreamSupport.stream(cases.spliterator(), false)
                .flatMap(each -> new Identities(each).all().stream())
                .toList());
  }

  /**
   * The permutiples of a question's multipliers and lengths in every base, whatever its own, found
   * as the stream is read. Of the conditions it takes σ and the carries.
   */
  public Stream<Family> families(Question question) {
    Iterator<Family> all =
        new Families(settings).each(FamilyProblem.of(Query.of(question), OptionalLong.empty()));
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(all, Spliterator.ORDERED), false);
  }

  /**
   * For each case, the generating function of its counts by length. It must be a reversal or a
   * rotation, with no length and no other condition.
   */
  public List<Formula> formula(Question question) {
    return planner.guarded(() -> Formulas.of(question));
  }

  /**
   * The Choco model of a question with one base, multiplier and length, to add to and to solve
   * yourself.
   */
  public static ChocoModel model(Question question) {
    return new ChocoModel(question);
  }
}
