package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
import org.permutiple.support.prose.Sentence;

/**
 * An explanation, as it is put together: what the reader must know first, the steps, and what they
 * show.
 */
public final class Working {
  private final int limit;
  private final List<Sentence> setting = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Set<Solution> rows = new LinkedHashSet<>();
  private Sentence ending = Sentence.NOTHING;
  private Method method = Method.NONE;
  private String statement = "";
  private ArgumentKind argument = ArgumentKind.STEPS;
  private long longestPart;
  private boolean limited;
  private @Nullable Boolean unique;

  /** An explanation of at most so many steps. */
  public Working(int limit) {
    this.limit = limit;
  }

  /** Makes it a proof of a statement. */
  public void proves(Sentence claim) {
    statement = claim.toString();
  }

  /** Notes which kind of argument its steps make. */
  public void argues(ArgumentKind kind) {
    argument = kind;
  }

  /** Adds the argument for one case. The longest gives the whole its kind. */
  public void append(Working part) {
    part.setting.forEach(this::introduce);
    part.steps.forEach(this::add);
    rows.addAll(part.rows);
    credit(part.method);
    limited |= part.limited;
    if (part.size() > longestPart) {
      longestPart = part.size();
      argument = part.argument;
    }
  }

  /** This argument, and after it another. */
  public Working followedBy(Working rest) {
    Working both = new Working(limit);
    both.append(this);
    both.append(rest);
    both.argument = rest.steps.isEmpty() ? argument : rest.argument;
    return both;
  }

  /** How much there is to read, in characters. */
  public long size() {
    Stream<String> cells =
        steps.stream()
            .flatMap(step -> step.tables().stream())
            .flatMap(table -> table.lines().stream())
            .flatMap(List::stream);
    return Stream.of(setting().stream(), steps.stream().map(Step::text), cells)
        .flatMap(texts -> texts)
        .mapToLong(String::length)
        .sum();
  }

  public ArgumentKind argument() {
    return argument;
  }

  /** Adds a paragraph before the steps, unless it has been said. */
  public void introduce(Sentence paragraph) {
    if (!paragraph.isEmpty() && !setting.contains(paragraph)) {
      setting.add(paragraph);
    }
  }

  /**
   * Adds a step. One past the limit is left out, and the explanation is then marked as not whole.
   */
  public void add(Step step) {
    if (room() > 0) {
      steps.add(step);
    } else {
      limited = true;
    }
  }

  /** How many more steps it may have. */
  public int room() {
    return limit - steps.size();
  }

  /** Marks that the steps do not show all that is concluded. */
  public void markLimited() {
    limited = true;
  }

  /** Adds a verified solution. */
  public void reach(Solution row) {
    rows.add(row);
  }

  /** Makes these its solutions, in this order, whichever the steps have reached. */
  public void settle(List<Solution> solutions) {
    rows.clear();
    rows.addAll(solutions);
  }

  /** The solution to show. Zeros alone are that only where there is no other. */
  public Optional<Solution> example() {
    return rows.stream().min(Comparator.comparing(row -> row.product().value().signum() == 0));
  }

  /** Adds a sentence after the steps. */
  public void conclude(Sentence sentence) {
    ending = ending.then(sentence);
  }

  /** Notes whether the question has just one solution. */
  public void noteUnique(boolean only) {
    unique = only;
  }

  /** Notes what the answer rests on. */
  public void credit(Method used) {
    method = method.and(used);
  }

  /** Notes an engine that the steps come from. */
  public void credit(String engine) {
    credit(Method.of(engine));
  }

  public int limit() {
    return limit;
  }

  /** What it proves; an empty text if it is a worked solution. */
  public String statement() {
    return statement;
  }

  /** What the reader must know first. */
  public List<Sentence> preface() {
    return setting;
  }

  /** The same as plain text. */
  public List<String> setting() {
    return setting.stream().map(Sentence::toString).toList();
  }

  public List<Step> steps() {
    return steps;
  }

  public List<Solution> rows() {
    return List.copyOf(rows);
  }

  /** What the steps show. */
  public Sentence answer() {
    return ending;
  }

  /** The same as plain text. */
  public String conclusion() {
    return ending.toString();
  }

  public Method method() {
    return method;
  }

  /** Whether some of the working is left out. */
  public boolean isLimited() {
    return limited;
  }

  /** Whether there is just one solution, where that is known. */
  public Optional<Boolean> isUnique() {
    return Optional.ofNullable(unique);
  }
}
