package org.permutiple.plan;

import java.util.List;
import java.util.Optional;
import org.permutiple.csp.ClassesEngine;
import org.permutiple.csp.DescentEngine;
import org.permutiple.csp.PositionsEngine;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Engine;
import org.permutiple.question.Problem;
import org.permutiple.search.AutomatonEngine;
import org.permutiple.search.BacktrackEngine;
import org.permutiple.search.BruteEngine;
import org.permutiple.search.JoinEngine;
import org.permutiple.search.MergeEngine;
import org.permutiple.search.PaperEngine;

/** The engines by name. */
public final class Engines {
  /** Every name but {@code auto}, in the order that {@code compare} shows them. */
  public static final List<String> NAMES =
      List.of(
          "positions",
          "classes",
          "descent",
          "merge",
          "join",
          "automaton",
          "paper",
          "backtrack",
          "brute");

  private Engines() {}

  /** The engine with this name. Only its own classes are loaded. */
  public static Engine named(String name) {
    return switch (name) {
      case "positions" -> new PositionsEngine();
      case "classes" -> new ClassesEngine();
      case "descent" -> new DescentEngine();
      case "merge" -> new MergeEngine();
      case "join" -> new JoinEngine();
      case "automaton" -> new AutomatonEngine();
      case "paper" -> new PaperEngine();
      case "backtrack" -> new BacktrackEngine();
      case "brute" -> new BruteEngine();
      default ->
          throw new BadInputException(
              "there is no engine '" + name + "'; choose auto, " + String.join(", ", NAMES));
    };
  }

  /** Why an engine cannot reach this goal for this problem, if it cannot. */
  static Optional<String> refusal(String name, Goal goal, Problem problem) {
    Engine engine = named(name);
    return goal != Goal.COUNT && !engine.lists()
        ? Optional.of("it only counts")
        : engine.refusal(problem);
  }
}
