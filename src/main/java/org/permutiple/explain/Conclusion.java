package org.permutiple.explain;

import static org.permutiple.support.prose.Sentence.say;

import java.util.List;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.support.prose.Sentence;

/** The answer that an explanation states. */
final class Conclusion {
  /** So many solutions are written as multiplications, and so many as numbers. */
  private static final int MOST_MULTIPLIED = 12;

  private static final int MOST_LISTED = 24;

  private Conclusion() {}

  /** A solution, in the form of the question. */
  private static Sentence stated(Query query, Solution row) {
    return Sentence.all(row.equations(), one -> Words.stated(query, one));
  }

  /**
   * For a question that asks for all solutions.
   *
   * @param working what has the solutions
   * @param areAll whether they are all; if not, there are at least so many
   */
  static Sentence ofAll(Query query, Working working, boolean areAll) {
    List<Solution> rows = working.rows();
    if (rows.isEmpty()) {
      return say(
          query.beta() == null
              ? "There is no solution."
              : "No order works: the class of $β$ is empty.");
    }
    if (rows.size() == 1) {
      return say(
          query.beta() == null ? "The only solution is {}." : "The class has one member, {}.",
          stated(query, rows.get(0)));
    }
    boolean isOneMultiplier =
        rows.stream()
                    .flatMap(row -> row.equations().stream())
                    .map(Equation::multiplier)
                    .distinct()
                    .count()
                == 1
            && query.multipliers().named().size() == 1;
    Sentence count =
        say(
            "{} {}{}",
            query.beta() == null ? "There are" : "The class has",
            areAll ? "" : "at least ",
            Words.counted(rows.size(), query.beta() == null ? "solution" : "member"));
    if (areAll && rows.size() <= (isOneMultiplier ? MOST_MULTIPLIED / 2 : MOST_MULTIPLIED)) {
      List<Sentence> each = rows.stream().map(row -> stated(query, row)).toList();
      return say(
          "{}: {}.", count, query.isJoint() ? Sentence.joined(each, "; ") : Sentence.all(each));
    }
    if (areAll && isOneMultiplier && rows.size() <= MOST_LISTED) {
      return say(
          "{}: {}.",
          count,
          Sentence.all(rows.stream().map(row -> Words.numeral(row.multiplicand())).toList()));
    }

    return say("{}, such as {}.", count, stated(query, working.example().orElseThrow()));
  }

  /** For a question that asks for the least solution of each of its cases. */
  static Sentence ofLeast(Query query, List<Topic.Part> parts) {
    List<Solution> rows = parts.stream().flatMap(part -> part.least().stream()).toList();
    if (rows.isEmpty()) {
      return say("There is no such number, of any length.");
    }
    List<Sentence> each = rows.stream().map(Words::equation).toList();
    return say(
            rows.size() == 1 ? "The least solution is {}." : "The least solutions are {}.",
            query.isJoint() ? Sentence.joined(each, "; ") : Sentence.all(each))
        .thenIf(
            rows.size() < parts.size(),
            query.bases().size() > 1
                ? "The other cases have none."
                : "No other multiplier has a solution.");
  }
}
