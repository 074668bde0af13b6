package org.permutiple.run.state;

import java.util.stream.Stream;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;

/** The problems of a case that has a bound. */
public record GivenLengths(QueryCase thisCase) {
  /** Those of a case. */
  public static GivenLengths of(QueryCase thisCase) {
    return new GivenLengths(thisCase);
  }

  /** All of them. */
  public Stream<Problem> problems() {
    return Lengths.everyProblem(thisCase);
  }
}
