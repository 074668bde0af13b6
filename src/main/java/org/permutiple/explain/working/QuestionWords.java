package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;

/** The question that an explanation answers, in sentences. */
public final class QuestionWords {
  private QuestionWords() {}

  /**
   * "Which numbers of 6 digits have the same digits as their product by 2?", and its conditions.
   */
  public static String question(Query query) {
    List<String> sentences = new ArrayList<>();
    sentences.add(English.capital(bases(query) + asking(query)));
    List<Condition> conditions =
        query.conditions().stream()
            .filter(condition -> query.puzzle().isEmpty() || !condition.name().equals("puzzle"))
            .toList();
    if (!conditions.isEmpty()) {
      sentences.add(English.capital(Words.demand(query, conditions)) + ".");
    }
    if (query.beta() != null) {
      sentences.add(
          "The digits must be paired as the base permutation β = "
              + query.beta().words()
              + " says.");
    }
    if (query.puzzle().isPresent()) {
      sentences.add(
          query.hasDistinctLetters()
              ? "Each letter stands for one digit, and different letters for different digits."
              : "Each letter stands for one digit, and two letters may be the same digit.");
    }
    sentences.add(
        query.leadingZeros() ? "The number " + zeroRule(query) : "No number starts with 0.");
    return String.join(" ", sentences);
  }

  /** The statement that a question has no solution. */
  public static String noneStatement(Query query) {
    List<Condition> conditions = query.conditions().stream().toList();
    return English.capital(
            bases(query)
                + "no number of "
                + (query.first().longest().isPresent() ? "the lengths asked for" : "any length")
                + " has the same digits as its product by "
                + multipliers(query))
        + (conditions.isEmpty() ? "" : ", if " + Words.demand(query, conditions))
        + (query.leadingZeros() ? ". That holds even if it " + zeroRule(query) : ".");
  }

  /** With no length the least number is wanted, and 0 would be that for nearly any question. */
  private static String zeroRule(Query query) {
    return query.first().longest().isPresent()
        ? "may start with 0."
        : "may start with 0, as long as it is not all zeros.";
  }

  private static String bases(Query query) {
    return query.bases().equals(List.of(10))
        ? ""
        : "in base " + English.values(query.bases().stream().sorted().toList()) + ", ";
  }

  private static String asking(Query query) {
    PuzzleText puzzle = query.puzzle().orElse(null);
    if (puzzle != null) {
      return "which digits make "
          + puzzle
          + " true?"
          + (puzzle.ratio().isEmpty()
              ? " The multiplier " + puzzle.factor() + " is at least 2."
              : "");
    }
    QueryCase first = query.first();
    if (first.longest().isEmpty()) {
      return "what is the least number that has the same digits as its product by "
          + multipliers(query)
          + "?";
    }
    return "which "
        + numbers(query)
        + " have the same digits as their product by "
        + multipliers(query)
        + "?";
  }

  private static String numbers(Query query) {
    if (query.pandigital()) {
      return "numbers with each digit once";
    }
    if (query.hasGivenDigits()) {
      return "arrangements of the digits " + English.all(query.digits().stream().sorted().toList());
    }
    return query.lengths().isEmpty()
        ? "numbers"
        : "numbers of "
            + English.values(query.lengths().stream().sorted().toList())
            + (query.lengths().equals(List.of(1)) ? " digit" : " digits");
  }

  private static String multipliers(Query query) {
    Quorum quorum = query.quorum();
    List<Ratio> named = query.multipliers().named();
    if (!query.isJoint()) {
      return named.isEmpty() ? "a whole number from 2 up" : English.any(named);
    }
    String howMany =
        switch (quorum.kind()) {
          case AT_LEAST -> "at least " + quorum.count();
          case EXACTLY -> "exactly " + quorum.count();
          default -> "each";
        };
    return howMany
        + " of "
        + (named.isEmpty() ? "the whole numbers from 2 up" : English.all(named));
  }
}
