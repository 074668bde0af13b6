package org.permutiple.explain;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.permutiple.explain.working.Explained;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Numeral;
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

  /** Some solutions, each in the form of the question. */
  private static Sentence listed(Query query, List<Solution> rows) {
    Function<Solution, Sentence> stated =
        row -> Sentence.all(row.equations(), one -> Words.stated(query, one));
    return query.isJoint() ? Sentence.joined(rows, stated, "; ") : Sentence.all(rows, stated);
  }

  /**
   * For a question that asks for all solutions. These are all, or else there are at least so many.
   */
  static Sentence ofAll(Query query, List<Solution> rows, boolean areAll) {
    boolean isClass = query.beta() != null;
    if (rows.isEmpty()) {
      return say(isClass ? "No order works: the class of $β$ is empty." : "There is no solution.");
    }
    if (rows.size() == 1) {
      return say(
          isClass ? "The class has one member, {}." : "The only solution is {}.",
          listed(query, rows));
    }
    Sentence count =
        say(isClass ? "The class has" : "There are")
            .thenIf(!areAll, "at least")
            .then("{}", Words.counted(rows.size(), isClass ? "member" : "solution"));
    if (areAll && rows.size() <= MOST_MULTIPLIED) {
      return say("{}: {}.", count, listed(query, rows));
    }
    boolean isKnown =
        query.multipliers().named().size() == 1 || query.quorum().kind() == Quorum.Kind.TOGETHER;
    if (!areAll || rows.size() > MOST_LISTED || (!isKnown && query.isJoint())) {
      return say(
          "{}, such as {}.", count, listed(query, Explained.example(rows).stream().toList()));
    }
    Map<Sentence, List<Numeral>> groups = new LinkedHashMap<>();
    for (Solution row : rows) {
      Sentence n =
          sayIf(!isKnown, "for ${} = {}$", Words.multiplier(query), row.equation().multiplier());
      groups.computeIfAbsent(n, unused -> new ArrayList<>()).add(row.multiplicand());
    }
    Sentence numbers =
        Sentence.joined(
            groups.entrySet(), own -> Sentence.all(own.getValue()).then(own.getKey()), "; ");
    return say(isClass ? "{}. Their top rows are {}." : "{}: {}.", count, numbers);
  }

  /** For a question that asks for the least solution of each of so many cases. */
  static Sentence ofLeast(Query query, List<Solution> rows, int cases) {
    if (rows.isEmpty()) {
      return say(
          "There is no such number{}, of any length.",
          query.leadingZeros() ? " that is not all zeros" : "");
    }
    String others =
        query.bases().size() > 1
            ? "The other cases have none."
            : "No other multiplier has a solution.";
    String text = rows.size() == 1 ? "The least solution is {}." : "The least solutions are {}.";
    return say(text, listed(query, rows)).thenIf(rows.size() < cases, others);
  }
}
