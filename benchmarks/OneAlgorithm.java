import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.process.Logging;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.StoppedException;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.parts.Task;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import picocli.CommandLine;

/**
 * Times one algorithm on one thread. The arguments are its name, a goal, a limit in seconds and a
 * question's options. It prints the seconds taken, the seconds that it declared, and its result.
 */
public final class OneAlgorithm {
  private OneAlgorithm() {}

  public static void main(String[] args) {
    Logging.start(0);
    Algorithm algorithm = Algorithms.named(args[0]).orElseThrow();
    Goal goal = Goal.valueOf(args[1].toUpperCase(Locale.ROOT));
    QuestionOptions options =
        CommandLine.populateCommand(
            new QuestionOptions(), Arrays.copyOfRange(args, 3, args.length));
    QueryCase only = Query.of(options.question()).first();
    Problem problem = only.problems(only.shortest()).get(0);
    double declared = algorithm.cost(goal, problem, new Estimate(problem)).work() / 1e9;
    SearchBudget budget =
        new SearchBudget(1, Duration.ofSeconds(Long.parseLong(args[2])), () -> false);
    String result;
    try {
      var found = new Task(goal, problem, algorithm).solve(budget);
      result =
          goal == Goal.ANY
              ? "found=" + !found.witness().isEmpty()
              : found.count() + " " + found.witness();
    } catch (StoppedException | OutOfMemoryError e) {
      result = "stopped";
    }
    System.out.println(budget.elapsed().toNanos() / 1e9 + " " + declared + " " + result);
  }
}
