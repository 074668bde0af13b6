package org.permutiple.solve.decide.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.solve.decide.proof.Weights;

/**
 * Follows a {@link ReaderProof} as a referee would, and throws at a step that does not follow. It
 * shares no code with the search: it works out the columns by long multiplication, and keeps its
 * own set of the links that are left. It only reads the proof's numbers, and the conditions'
 * automata and rows.
 */
public final class ProofChecker {

  private final Columns names;

  /** The links of the start, and those with which a numeral can begin. */
  private final Set<ReaderGraph.Link> all = new HashSet<>();

  private final Set<ReaderGraph.Link> leads = new HashSet<>();

  private List<ProofStep> steps = List.of();
  private int next;

  /**
   * Checks that every true multiplication which meets the conditions is a round trip of the proof's
   * graph.
   */
  public ProofChecker(ReaderProof proof, boolean leadingZeros) {

    names = proof.start().columns();
    all.addAll(proof.start().links());
    leads.addAll(proof.start().leads());
    new TrueWalks(names, proof.followed(), leadingZeros).requireWithin(all, leads);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("a proof fails its check: " + otherwise);
    }
  }

  /** Checks the steps of a proof on that graph. */
  public void check(ReaderProof proof) {
    steps = proof.steps();
    next = 0;
    refute(new HashSet<>(all), new ArrayList<>(proof.assumed()));
    require(next == steps.size(), "there are steps after the end");
  }

  private void refute(Set<ReaderGraph.Link> left, List<Assumption> assumed) {
    while (true) {
      require(next < steps.size(), "some multiplications are left");
      ProofStep step = steps.get(next++);
      ProofStep.Move move = step.move();
      if (move instanceof ProofStep.Identity identity) {
        identity(identity.weights(), left, assumed);
        return;
      }
      if (move instanceof ProofStep.Differs below) {
        differs(below, left, assumed);
        return;
      }
      if (move instanceof ProofStep.Weigh weigh) {
        weigh(weigh.weights(), left, assumed);
      } else if (move instanceof ProofStep.Takes takes) {
        Set<ReaderGraph.Link> kept = through(takes.link(), left);
        require(
            takes.taken() && Set.copyOf(step.after().links()).containsAll(kept),
            "a case drops too much");
        refute(new HashSet<>(step.after().links()), new ArrayList<>(assumed));
        step = second(new ProofStep.Takes(takes.link(), false));
        left.remove(takes.link());
      } else if (move instanceof ProofStep.Has has) {
        require(
            !has.present() && isRow(has.assumption(), left, link -> holds(link, has.digit(), true)),
            "a case is not what it says");
        refute(
            left.stream()
                .filter(link -> !holds(link, has.digit(), false))
                .collect(Collectors.toSet()),
            new ArrayList<>(assumed));
        step = second(new ProofStep.Has(has.digit(), true, has.assumption()));
        assumed.add(has.assumption());
      } else {
        left.retainAll(onRoundTrips(left));
      }
      require(
          Set.copyOf(step.after().links()).containsAll(onRoundTrips(left)),
          "a step drops too much");
      if (move instanceof ProofStep.Reach && left.isEmpty()) {
        return;
      }
    }
  }

  private ProofStep second(ProofStep.Move expected) {
    require(next < steps.size() && steps.get(next).move().equals(expected), "a case is missing");
    return steps.get(next++);
  }

  private void differs(
      ProofStep.Differs below, Set<ReaderGraph.Link> left, List<Assumption> assumed) {
    BalanceRow row = below.unequal().row();
    require(
        assumed.contains(below.unequal())
            && row.relation() == BalanceRow.Relation.UNEQUAL
            && row.modulus() == 0,
        "the sum may be equal");
    Assumption less =
        new Assumption(
            row.compared(BalanceRow.Relation.AT_MOST, row.total() - 1),
            below.unequal().multiplier());
    Assumption more =
        new Assumption(
            row.compared(BalanceRow.Relation.AT_LEAST, row.total() + 1),
            below.unequal().multiplier());
    require(below.side().equals(less), "a case is missing");
    refute(
        new HashSet<>(left),
        new ArrayList<>(Stream.concat(assumed.stream(), Stream.of(less)).toList()));
    second(new ProofStep.Differs(below.unequal(), more));
    refute(
        new HashSet<>(left),
        new ArrayList<>(Stream.concat(assumed.stream(), Stream.of(more)).toList()));
  }

  /** Whether a link has a digit: in its first multiplicand, or anywhere. */
  private boolean holds(ReaderGraph.Link link, int digit, boolean inFirst) {
    return !link.isEnd()
        && IntStream.range(0, inFirst ? 1 : names.multipliers().size())
            .anyMatch(
                i ->
                    names.multiplicand(link.column(), i) == digit
                        || (!inFirst && names.product(link.column(), i) == digit));
  }

  /** Whether an assumption says no more than that some link of a kind occurs. */
  private boolean isRow(
      Assumption claimed, Set<ReaderGraph.Link> left, Predicate<ReaderGraph.Link> kind) {
    BalanceRow row = claimed.row();
    return row.relation() == BalanceRow.Relation.AT_LEAST
        && row.total() == 1
        && row.modulus() == 0
        && left.stream().allMatch(link -> share(claimed, link) >= (kind.test(link) ? 1 : 0));
  }

  private long share(Assumption assumption, ReaderGraph.Link link) {
    int i = assumption.multiplier();
    return link.isEnd()
        ? 0
        : assumption
            .row()
            .share()
            .of(
                names.product(link.column(), i),
                names.multiplicand(link.column(), i),
                names.carry(link.column(), i));
  }

  private BigInteger weight(Weights weights, ReaderGraph.Link link) {
    BigInteger weight =
        BigInteger.valueOf(weights.states()[link.from()])
            .subtract(BigInteger.valueOf(weights.states()[link.to()]));
    for (int i = 0; !link.isEnd() && i < names.multipliers().size(); i++) {
      weight =
          weight
              .add(
                  BigInteger.valueOf(
                      weights.digits()[i * names.base() + names.multiplicand(link.column(), i)]))
              .subtract(
                  BigInteger.valueOf(
                      weights.digits()[i * names.base() + names.product(link.column(), i)]));
    }
    for (Map.Entry<Assumption, Long> used : weights.times().entrySet()) {
      weight =
          weight.add(
              BigInteger.valueOf(used.getValue())
                  .multiply(BigInteger.valueOf(share(used.getKey(), link))));
    }
    return weight;
  }

  private void weigh(Weights weights, Set<ReaderGraph.Link> left, List<Assumption> assumed) {
    if (weights.modulus() > 0) {
      Predicate<ReaderGraph.Link> isOff =
          link -> weight(weights, link).mod(BigInteger.valueOf(weights.modulus())).signum() != 0;
      require(
          weights.times().isEmpty()
              && left.stream().noneMatch(link -> !link.isEnd() && isOff.test(link)),
          "a column does not weigh 0");
      left.removeIf(isOff);
      return;
    }
    BigInteger allowance = BigInteger.ZERO;
    for (Map.Entry<Assumption, Long> used : weights.times().entrySet()) {
      BalanceRow row = used.getKey().row();
      BalanceRow.Relation bounding =
          used.getValue() > 0 ? BalanceRow.Relation.AT_MOST : BalanceRow.Relation.AT_LEAST;
      require(
          assumed.contains(used.getKey()) || isRow(used.getKey(), left, leads::contains),
          "a sum was not assumed");
      require(
          row.modulus() == 0
              && (row.relation() == BalanceRow.Relation.EQUAL || row.relation() == bounding),
          "a sum is bounded on the other side");
      allowance =
          allowance.add(
              BigInteger.valueOf(used.getValue()).multiply(BigInteger.valueOf(row.total())));
    }
    BigInteger allowed = allowance;
    ToIntFunction<ReaderGraph.Link> sign =
        link -> weight(weights, link).subtract(link.isEnd() ? allowed : BigInteger.ZERO).signum();
    require(
        left.stream().allMatch(link -> sign.applyAsInt(link) >= 0), "a column weighs less than 0");
    left.removeIf(link -> sign.applyAsInt(link) > 0);
  }

  private void identity(Weights weights, Set<ReaderGraph.Link> left, List<Assumption> assumed) {
    require(
        weights.times().size() == 1 && assumed.containsAll(weights.times().keySet()),
        "a sum was not assumed");
    BalanceRow row = weights.times().keySet().iterator().next().row();
    long times = weights.times().values().iterator().next();
    BigInteger modulus = BigInteger.valueOf(weights.modulus());
    require(
        left.stream()
            .map(link -> weight(weights, link))
            .allMatch(
                weight -> (weights.modulus() == 0 ? weight : weight.mod(modulus)).signum() == 0),
        "a column does not weigh 0");
    require(
        weights.modulus() % times == 0 && !allows(row, weights.modulus() / times),
        "the identity contradicts nothing");
  }

  /**
   * Whether some multiple of a step meets a row. Those that matter lie within one turn of the
   * modulus from the total.
   */
  private static boolean allows(BalanceRow row, long step) {
    long middle = step == 0 ? 0 : row.total() / step;
    long reach = step == 0 ? 0 : row.modulus() + 2;
    return LongStream.rangeClosed(middle - reach, middle + reach)
        .map(k -> k * step - row.total())
        .map(gap -> row.modulus() == 0 ? gap : gap % row.modulus())
        .anyMatch(
            gap ->
                switch (row.relation()) {
                  case EQUAL -> gap == 0;
                  case UNEQUAL -> gap != 0;
                  case AT_MOST -> gap <= 0;
                  case AT_LEAST -> gap >= 0;
                });
  }

  /**
   * The states that some links lead to from some states, or lead from to them. The end leads
   * nowhere.
   */
  private static Set<Integer> reached(
      Set<ReaderGraph.Link> links, Stream<Integer> roots, boolean forward) {
    Map<Integer, List<ReaderGraph.Link>> leaving =
        links.stream()
            .filter(link -> !link.isEnd())
            .collect(Collectors.groupingBy(link -> forward ? link.from() : link.to()));
    Set<Integer> reached = roots.collect(Collectors.toSet());
    for (Deque<Integer> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      leaving.getOrDefault(open.pop(), List.of()).stream()
          .map(link -> forward ? link.to() : link.from())
          .filter(reached::add)
          .forEach(open::push);
    }
    return reached;
  }

  private Set<ReaderGraph.Link> onRoundTrips(Set<ReaderGraph.Link> left) {
    Set<Integer> afterFirst =
        reached(left, left.stream().filter(leads::contains).map(ReaderGraph.Link::to), true);
    Set<Integer> beforeEnd =
        reached(
            left, left.stream().filter(ReaderGraph.Link::isEnd).map(ReaderGraph.Link::from), false);
    return left.stream()
        .filter(
            link ->
                (leads.contains(link) || afterFirst.contains(link.from()))
                    && (link.isEnd() || beforeEnd.contains(link.to())))
        .collect(Collectors.toSet());
  }

  /** The links that a multiplication can have along with one: those before it, and those after. */
  private Set<ReaderGraph.Link> through(ReaderGraph.Link taken, Set<ReaderGraph.Link> left) {
    Set<Integer> before = reached(left, Stream.of(taken.from()), false);
    Set<Integer> after = taken.isEnd() ? Set.of() : reached(left, Stream.of(taken.to()), true);
    return onRoundTrips(
        left.stream()
            .filter(
                link ->
                    link.equals(taken)
                        || (!link.isEnd() && before.contains(link.to()))
                        || after.contains(link.from()))
            .collect(Collectors.toSet()));
  }

  /**
   * Checks that no multiplication is a reversal. Each pair is the state on the left of the columns
   * that are still open, and the state on their right. The pairs must hold every way to go on, and
   * the ends must meet in none.
   */
  public void checkReversal(Set<List<Integer>> pairs) {
    all.stream()
        .filter(ReaderGraph.Link::isEnd)
        .forEach(end -> requireInward(leads, end.from(), pairs));
    for (List<Integer> pair : pairs) {
      require(!pair.get(0).equals(pair.get(1)), "the two ends meet");
      requireInward(
          all.stream().filter(link -> link.from() == pair.get(0) && !link.isEnd()).toList(),
          pair.get(1),
          pairs);
    }
  }

  private void requireInward(
      Collection<ReaderGraph.Link> fronts, int back, Set<List<Integer>> pairs) {
    for (ReaderGraph.Link rear :
        all.stream().filter(link -> link.to() == back && !link.isEnd()).toList()) {
      for (ReaderGraph.Link front : fronts) {
        boolean mirrors =
            IntStream.range(0, names.multipliers().size())
                .allMatch(
                    i ->
                        names.product(front.column(), i) == names.multiplicand(rear.column(), i)
                            && names.multiplicand(front.column(), i)
                                == names.product(rear.column(), i));
        require(
            !mirrors || (!front.equals(rear) && pairs.contains(List.of(front.to(), rear.from()))),
            "a way to go on is missing");
      }
    }
  }
}
