package org.permutiple.plan;

import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Question;
import org.permutiple.question.Rows;
import org.permutiple.question.StoppedException;
import org.permutiple.question.Verifier;

/** The rows of every case of a question, one case after another. */
public final class SweepRows implements Rows {
  private final Run run;
  private final Iterator<Case> cases;
  private Method earlier = Method.NONE;
  private @Nullable String shortfall;
  private @Nullable Listing listing;

  /** Lists a question within one run. */
  public SweepRows(Run run, Question question) {
    this.run = run;
    cases = run.cases(question).iterator();
  }

  /**
   * A case that has no bound on its length is listed to the greatest one, and the stop comes last.
   */
  @Override
  public boolean next() {
    while (listing == null || !listing.next()) {
      if (listing != null) {
        earlier = method();
        shortfall = listing.shortfall().orElse(shortfall);
        listing = null;
      }
      if (!cases.hasNext()) {
        if (shortfall != null) {
          throw new StoppedException(shortfall);
        }
        return false;
      }
      listing = new Listing(run, cases.next());
    }
    return true;
  }

  @Override
  public Verifier row() {
    return Objects.requireNonNull(listing).row();
  }

  @Override
  public Method method() {
    return listing == null ? earlier : earlier.and(listing.method());
  }

  @Override
  public void close() {
    if (listing != null) {
      listing.close();
    }
  }
}
