package org.permutiple.model.query;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Multipliers;

/** The cases of a question, one at a time: a sweep over bases can have millions. */
final class Sweep implements Iterator<QueryCase> {
  private final Query query;
  private final Iterator<Integer> bases;
  private List<Multipliers> sets = List.of();
  private int base;
  private int done;

  Sweep(Query query) {
    this.query = query;
    bases = query.bases().iterator();
  }

  private int lengths() {
    return Math.max(1, query.lengths().size());
  }

  /** The length that the digits or a condition fix, or 0. */
  private int statedLength() {
    if (query.hasGivenDigits()) {
      return query.pandigital() ? base : query.digits().size();
    }
    int ofSigma = query.sigma().given().map(rule -> rule.fixedLength().orElse(0)).orElse(0);
    return Math.max(query.conditions().exactLength(), ofSigma);
  }

  @Override
  public boolean hasNext() {
    while (done == sets.size() * lengths() && bases.hasNext()) {
      base = bases.next();
      done = 0;
      List<Ratio> multipliers = query.multipliers(base);
      if (query.triesEvery()) {
        sets = List.of(Multipliers.All.WHOLE);
      } else if (query.isJoint()) {
        int wanted =
            query.multipliers().isNamed() ? query.multipliers().named().size() : multipliers.size();
        sets =
            multipliers.size() >= Math.max(1, query.quorum().least(wanted))
                ? List.of(Multipliers.of(multipliers))
                : List.of();
      } else {
        sets = multipliers.stream().map(n -> Multipliers.of(List.of(n))).toList();
      }
    }
    return done < sets.size() * lengths();
  }

  @Override
  public QueryCase next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Multipliers set = sets.get(done / lengths());
    int length = query.lengths().isEmpty() ? statedLength() : query.lengths().get(done % lengths());
    done++;
    return new QueryCase(query, base, set, length);
  }
}
