package org.permutiple.solve.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.question.Settings;
import org.permutiple.solve.choco.classes.ClassModelSearch;
import org.permutiple.solve.choco.descent.DescentSearch;
import org.permutiple.solve.choco.positions.PositionsSearch;
import org.permutiple.solve.count.circuit.SingleCircuitCount;
import org.permutiple.solve.count.join.JoinCount;
import org.permutiple.solve.count.merge.MergeCount;
import org.permutiple.solve.search.automaton.SigmaSearch;
import org.permutiple.solve.search.brute.BruteSearch;
import org.permutiple.solve.search.descent.BacktrackSearch;
import org.permutiple.solve.search.multiples.MultiplesSearch;
import org.permutiple.solve.search.paper.PaperSearch;

/** The engines, in the order that {@code compare} shows them. */
public enum EngineKind {
  POSITIONS,
  CLASSES,
  DESCENT,
  MERGE,
  JOIN,
  AUTOMATON,
  PAPER,
  BACKTRACK,
  BRUTE,
  CIRCUIT,
  MULTIPLES;

  /** The engine with a name, or nothing for {@code auto}. */
  public static Optional<EngineKind> named(String name) {
    for (EngineKind kind : values()) {
      if (kind.toString().equals(name)) {
        return Optional.of(kind);
      }
    }
    if (name.equals(Settings.AUTO)) {
      return Optional.empty();
    }
    throw new BadInputException(
        "there is no engine '" + name + "'; choose auto, " + String.join(", ", names()));
  }

  /** Every name but {@code auto}. */
  public static List<String> names() {
    return Stream.of(values()).map(EngineKind::toString).toList();
  }

  /** The engine. Only its own classes are loaded. */
  public Algorithm engine() {
    return switch (this) {
      case POSITIONS -> new PositionsSearch();
      case CLASSES -> new ClassModelSearch();
      case DESCENT -> new DescentSearch();
      case MERGE -> new MergeCount();
      case JOIN -> new JoinCount();
      case AUTOMATON -> new SigmaSearch();
      case PAPER -> new PaperSearch();
      case BACKTRACK -> new BacktrackSearch();
      case BRUTE -> new BruteSearch();
      case CIRCUIT -> new SingleCircuitCount();
      case MULTIPLES -> new MultiplesSearch();
    };
  }

  /** Whether it can list solutions, and not only count them. */
  public boolean lists() {
    return this != MERGE && this != JOIN && this != CIRCUIT;
  }

  /**
   * Why it cannot reach a goal for a problem, if it cannot. It takes only what it has said it
   * takes.
   */
  public Optional<String> refusal(Goal goal, Problem asked) {
    Algorithm engine = engine();
    Problem problem = asked.searched();
    if (goal != Goal.COUNT && !lists()) {
      return Optional.of("it only counts");
    }
    for (Trait trait : Trait.values()) {
      if (problem.has(trait) && !engine.traits().contains(trait)) {
        return Optional.of("it does not take " + trait.words());
      }
    }
    if (this != BRUTE
        && this != AUTOMATON
        && this != CLASSES
        && problem.isJoint()
        && !Columns.fit(problem.base(), problem.multipliers(), problem.frame().side())) {
      return Optional.of("these multipliers have too many carries together");
    }
    for (Condition condition : problem.conditions()) {
      if (!engine.accepts(condition, problem)) {
        return Optional.of("it does not take this --" + condition.name());
      }
    }
    return engine.refusal(problem);
  }

  /** Refuses, by name, what it cannot take. */
  public void require(Goal goal, Problem problem) {
    refusal(goal, problem)
        .ifPresent(
            why -> {
              throw new BadInputException(
                  "--engine " + this + " cannot take this question: " + why);
            });
  }

  /** The name users choose it by. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
