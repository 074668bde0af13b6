package org.permutiple.run.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Reason;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.sigma.EveryLength;
import org.permutiple.question.Method;
import org.permutiple.solve.decide.LengthTests;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.limits.Limits;

/**
 * The lengths of a case with no bound. Short ones are just searched, as most questions have a short
 * example. From then on each set of multipliers has a {@link LengthTests}, which skips the lengths
 * that it refutes, and may refute them all.
 *
 * <p>Between two lengths the tests get about twice the time that the search has had, and at the
 * last length all that they need. So the clock decides only how soon a "none" is said, and never
 * what is answered.
 */
final class OpenLengths extends Lengths {

  /** In a large base, examples of so many digits are still common. */
  private static final int ALWAYS_SHORT = 5;

  /** A search of so many nodes in Choco has cost about as much as the tests would. */
  private static final long FEW_NODES = 3_000;

  private static final long FIRST_SHARE_NANOS = 10_000_000;

  private final Run run;
  private final Wanted wanted;
  private final int limit;

  private final long started = System.nanoTime();
  private final long nodesBefore;
  private long proving;
  private int first;
  private int last;
  private @Nullable Reason proof;

  /** Whether the conditions leave no length past those that were searched. */
  private boolean ended;

  OpenLengths(QueryCase thisCase, Run run, Wanted wanted) {
    super(thisCase);
    this.run = run;
    this.wanted = wanted;
    nodesBefore = run.effort().nodes();
    first = thisCase.shortest();
    decideBySigma();
    limit = limit(thisCase);
    last = Math.min(limit, Math.max(first, run.settings().maxLength()));
  }

  private static int limit(QueryCase thisCase) {
    if (thisCase.tried().isNamed()) {
      return Limits.OPEN_DIGITS;
    }
    double decimalDigits =
        thisCase.query().sigma().isReversal()
            ? Limits.REVERSAL_EXPONENT
            : Math.log10((double) Limits.SCANNED);
    return (int) (decimalDigits / Math.log10(thisCase.base()));
  }

  /** A reversal or a rotation has a quick test of its own, under the simplest conditions. */
  private void decideBySigma() {
    Query query = thisCase.query();
    Frame frame = new Frame(thisCase.base(), first, query.side(), query.leadingZeros());
    List<EveryLength> decided =
        thisCase.multipliers().stream()
            .flatMap(n -> EveryLength.of(frame, n, query.conditions()).stream())
            .toList();
    if (decided.isEmpty() || decided.size() < thisCase.multipliers().size()) {
      return;
    }
    int[] shortest =
        decided.stream().flatMapToInt(one -> one.shortest().stream()).sorted().toArray();
    int needed = query.quorum().least(decided.size());
    if (shortest.length < needed) {
      run.credit(Method.of(EngineKind.AUTOMATON.toString()));
      proof =
          new Reason.NoLength(
              decided.get(0).method(), decided.stream().mapToLong(EveryLength::states).sum());
    } else {
      first = Math.max(first, shortest[needed - 1]);
    }
  }

  @Override
  public int first() {
    return first;
  }

  @Override
  public boolean reaches(int length) {
    boolean isDue =
        length > last || !isJustSearched(length) || run.effort().nodes() - nodesBefore > FEW_NODES;
    if (isDue && proof == null && thisCase.tried().isNamed()) {
      run.guarded(() -> test(length > last));
    }
    ended =
        length > last
            && proof == null
            && !tests.isEmpty()
            && tests.values().stream().noneMatch(ofSet -> ofSet.allowsFrom(length));
    if (length > last
        && !ended
        && !wanted.equals(Wanted.ALL_ROWS)
        && !run.settings().hasMaxLength()
        && isKnown(LengthTests::hasExample)) {
      last = limit;
    }
    return proof == null && length <= last;
  }

  /**
   * Whether a length is short, or the first that σ allows, which usually has an example. Such a one
   * is never skipped.
   */
  private boolean isJustSearched(int length) {
    return length <= ALWAYS_SHORT
        || Math.pow(thisCase.base(), length) <= FEW_NUMERALS
        || (length == first && !thisCase.query().sigma().isFree());
  }

  /** Lets the tests work for their share of the time, or to their end. */
  private boolean test(boolean toTheEnd) {
    long begun = System.nanoTime();
    long share = FIRST_SHARE_NANOS + 2 * (begun - started - proving) - proving;
    if (tests.isEmpty()) {
      thisCase.sets().forEach(set -> tests.put(set, LengthTests.atEveryLength(thisCase, set)));
    }
    for (LengthTests ofSet : tests.values()) {
      while (!ofSet.isFinal()
          && !isKnown(LengthTests::hasExample)
          && (toTheEnd || System.nanoTime() - begun < share)) {
        ofSet.advance();
      }
    }
    proving += System.nanoTime() - begun;
    if (tests.values().stream().allMatch(LengthTests::isRefuted)) {
      proof = LengthTests.reason(List.copyOf(tests.values()));
      // What was searched on the way depends on the clock, and the answer does not rest on it.
      run.takeMethod();
      run.credit(BY_TESTS);
    }
    return true;
  }

  /**
   * Whether something is known of one set. Where other multipliers must not work, that says nothing
   * of the case.
   */
  private boolean isKnown(Predicate<LengthTests> fact) {
    Quorum quorum = thisCase.query().quorum();
    return quorum.most() >= thisCase.multipliers().size() && tests.values().stream().anyMatch(fact);
  }

  @Override
  boolean skips(LengthTests ofSet, int length) {
    return !isJustSearched(length) && !ofSet.allows(length);
  }

  @Override
  public Optional<Reason> proof() {
    return Optional.ofNullable(proof);
  }

  @Override
  public Optional<String> shortfall(boolean found) {
    return proof != null || ended ? Optional.empty() : Optional.of(howFar(found));
  }

  private String howFar(boolean found) {
    if (first > last) {
      return "no example has fewer than " + first + " digits, which is past the limit of " + last;
    }
    String looked = "looked at every length up to " + last + " digits";
    String further =
        last == limit ? ", which is the limit" : "; raise --max-length to look further";
    if (isKnown(found ? LengthTests::hasEndlessExamples : LengthTests::hasExample)) {
      return looked + further + "; a longer example exists";
    }
    return looked + further + "; longer numbers were not searched" + whyUndecided();
  }

  /** Names the options, if any, that kept the tests from saying whether a longer example exists. */
  private String whyUndecided() {
    List<String> leftOut =
        tests.values().stream()
            .filter(ofSet -> !ofSet.isRefuted())
            .flatMap(ofSet -> ofSet.leftOut().stream())
            .map(Condition::option)
            .distinct()
            .toList();
    Quorum quorum = thisCase.query().quorum();
    if (leftOut.isEmpty() && quorum.most() < thisCase.multipliers().size()) {
      leftOut = List.of(quorum.option());
    }
    return leftOut.isEmpty()
        ? ""
        : ", and the tests of every length cannot follow " + String.join(" or ", leftOut);
  }
}
