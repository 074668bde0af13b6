package org.permutiple.explain;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.support.prose.Sentence;

/** The answer that an explanation states. */
final class Conclusion {
  /** So many solutions are written as multiplications, and so many as numbers. */
  private static final int MOST_MULTIPLIED = 8;

  private static final int MOST_LISTED = 60;

  private Conclusion() {}

  private static Sentence listed(Query query, List<Solution> rows) {
    List<Sentence> each = rows.stream().map(row -> stated(query, row)).toList();
    return query.isJoint() ? Sentence.joined(each, "; ") : Sentence.all(each);
  }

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
    boolean isKnown =
        query.multipliers().named().size() == 1 || query.quorum().kind() == Quorum.Kind.TOGETHER;
    Sentence count =
        say(
            "{} {}{}",
            query.beta() == null ? "There are" : "The class has",
            areAll ? "" : "at least ",
            Words.counted(rows.size(), query.beta() == null ? "solution" : "member"));
    if (areAll && rows.size() <= MOST_MULTIPLIED) {
      return say("{}: {}.", count, listed(query, rows));
    }
    if (areAll && rows.size() <= MOST_LISTED && (isKnown || !query.isJoint())) {
      Map<Ratio, List<Sentence>> numbers = new LinkedHashMap<>();
      rows.forEach(
          row ->
              numbers
                  .computeIfAbsent(row.equation().multiplier(), n -> new ArrayList<>())
                  .add(Words.numeral(row.multiplicand())));
      List<Sentence> groups = new ArrayList<>();
      numbers.forEach(
          (n, own) ->
              groups.add(
                  Sentence.all(own).thenIf(!isKnown, "for ${} = {}$", Words.multiplier(query), n)));
      return say("{}: {}.", count, Sentence.joined(groups, "; "));
    }
    return say("{}, such as {}.", count, stated(query, working.example().orElseThrow()));
  }

  /** For a question that asks for the least solution of each of its cases. */
  static Sentence ofLeast(Query query, List<Topic.Part> parts) {
    List<Solution> rows = parts.stream().flatMap(part -> part.least().stream()).toList();
    if (rows.isEmpty()) {
      return say("There is no such number, of any length.");
    }

    return say(
            rows.size() == 1 ? "The least solution is {}." : "The least solutions are {}.",
            listed(query, rows))
        .thenIf(
            rows.size() < parts.size(),
            query.bases().size() > 1
                ? "The other cases have none."
                : "No other multiplier has a solution.");
  }
}
