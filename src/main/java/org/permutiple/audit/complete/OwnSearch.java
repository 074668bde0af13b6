package org.permutiple.audit.complete;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Falsehood;
import org.permutiple.audit.Finding;
import org.permutiple.audit.Listed;
import org.permutiple.audit.Reading;
import org.permutiple.audit.Refused;
import org.permutiple.audit.list.ListChecker;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.model.query.Query;
import org.permutiple.run.compare.FileRows;

/** Reads the output of someone's own search, and deals its rows to the cases of a question. */
public final class OwnSearch {
  private final Query query;
  private final List<FileRows> cases;
  private final LongConsumer progress;
  private long rows;

  /** The last equation taken, and its entry: those that work together are one row. */
  private @Nullable Equation last;

  private long lastEntry;

  /** Fills in what a file has of each case, and tells how many rows it has had so far. */
  public OwnSearch(Query query, List<FileRows> cases, LongConsumer progress) {
    this.query = query;
    this.cases = cases;
    this.progress = progress;
  }

  /** Reads the file. Its false rows belong to no case, and are counted with the first. */
  public void read(InputStream source, ListChecker.Told told, Optional<Boolean> inBase)
      throws IOException {
    Optional<Query> asked = Optional.of(query);
    ClaimRules rules =
        new ClaimRules(
            query.multipliers(),
            query.anyMultiplier(),
            query.leadingZeros() ? ClaimRules.Zeros.SUPPLIED : ClaimRules.Zeros.BARRED,
            Optional.empty(),
            base -> asked);
    Auditor auditor =
        new Auditor(OptionalInt.of(query.bases().get(0)), inBase, rules, new Reading(), this::note);
    auditor.whole = this::take;
    ListChecker.check(source, told, auditor);
  }

  private void note(Finding finding) {
    progress.accept(++rows);

    if (finding.kind() == Finding.Kind.UNREADABLE) {
      throw new Refused("line " + finding.line() + ": " + finding.detail());
    }
    if (finding.kind() == Finding.Kind.FALSE) {
      cases.get(0).addFalse(finding.line(), finding.detail());
    }
  }

  private void take(Listed term) {
    // A bare number is the question's subject, unless the list says what it is.
    List<Equation> equations = term.withSubjectAt(term.rules().side().orElse(query.side()));
    if (equations.isEmpty()) {
      String other = query.side().partner("product", "multiplicand");
      throw new Falsehood(term.claim() + " is a " + other + "; if all are, add --columns " + other);
    }
    for (Equation row : equations) {
      if (!continuesRow(row, term) && cases.stream().noneMatch(one -> one.add(row))) {
        throw new Falsehood(row + " is a permutiple, but not one that was asked for");
      }
      last = row;
      lastEntry = term.entry();
    }
  }

  private boolean continuesRow(Equation row, Listed term) {
    return query.isJoint()
        && last != null
        && subject(last).equals(subject(row))
        && (term.entry() == lastEntry
            || (!term.claim().isLone() && last.multiplier().compareTo(row.multiplier()) < 0));
  }

  private Numeral subject(Equation row) {
    return query.side().subject(row.product(), row.multiplicand());
  }
}
