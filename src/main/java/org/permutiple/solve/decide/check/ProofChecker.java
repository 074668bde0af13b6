package org.permutiple.solve.decide.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.solve.decide.proof.Weights;
import org.permutiple.support.limits.StopCheck;

/**
 * Follows a {@link NoneProof} as a referee would, and throws at a step that does not follow. It
 * shares no code with the prover: it works out the columns by long multiplication, and keeps its
 * own set of the links that are left. It only reads the proof's numbers, and the conditions'
 * automata and rows.
 */
public final class ProofChecker {
  private final Columns names;

  /** The links of the start, and those with which a numeral can begin. */
  private final List<Link> all;

  private final Set<Link> leads;

  /** The second cases of the splits that are open. */
  private final Deque<Case> waiting = new ArrayDeque<>();

  /** Every solution of the present case has only these links, and meets these assumptions. */
  private List<Link> left = List.of();

  private List<Assumption> assumed = List.of();

  /** A case that must still be refuted, with the move that must open it. */
  private record Case(ProofStep.Move opening, List<Link> left, List<Assumption> assumed) {}

  /**
   * Checks that every true multiplication which meets the conditions is a round trip of the proof's
   * graph.
   */
  public ProofChecker(NoneProof proof, boolean leadingZeros) {
    names = proof.start().columns();
    all = proof.start().links();
    leads = proof.start().leads();
    new TrueWalks(names, proof.followed(), leadingZeros).requireWithin(all, leads);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("a proof fails its check: " + otherwise);
    }
  }

  /** Checks the steps of a proof on that graph. */
  public void check(NoneProof proof) {
    left = all;
    assumed = proof.assumed();
    waiting.clear();
    boolean closed = false;
    for (ProofStep step : proof.steps()) {
      StopCheck.poll();
      ProofStep.Move move = step.move();
      if (closed) {
        require(!waiting.isEmpty(), "there are steps after the end");
        Case second = waiting.pop();
        require(move.equals(second.opening), "a case is missing");
        left = second.left;
        assumed = second.assumed;
      } else {
        take(move);
      }
      require(step.left().equals(left), "a step leaves other links than it says");
      closed =
          left.isEmpty() && (move instanceof ProofStep.Reach || move instanceof ProofStep.Identity);
    }
    require(closed && waiting.isEmpty(), "some multiplications are left");
  }

  private void take(ProofStep.Move move) {
    if (move instanceof ProofStep.Weigh weigh) {
      weigh(weigh.weights());
    } else if (move instanceof ProofStep.Identity identity) {
      identity(identity.weights());
    } else if (move instanceof ProofStep.WrongLength wrong) {
      wrongLength(wrong.length());
    } else if (move instanceof ProofStep.Takes takes) {
      takes(takes);
    } else if (move instanceof ProofStep.Has has) {
      has(has);
    } else if (move instanceof ProofStep.Differs below) {
      differs(below);
    } else {
      left = onRoundTrips(left);
    }
  }

  private List<Link> keeping(Predicate<Link> test) {
    return left.stream().filter(test).toList();
  }

  private List<Assumption> assuming(Assumption more) {
    return Stream.concat(assumed.stream(), Stream.of(more)).toList();
  }

  /** A multiplication that takes a link has each of its others before that one, or after it. */
  private void takes(ProofStep.Takes first) {
    Link taken = first.link();
    require(first.taken(), "a case is missing");
    waiting.push(
        new Case(new ProofStep.Takes(taken, false), keeping(link -> !link.equals(taken)), assumed));
    BitSet before = reached(left, Stream.of(taken.from()), Link::to, Link::from);
    BitSet after =
        reached(left, taken.isEnd() ? Stream.of() : Stream.of(taken.to()), Link::from, Link::to);
    left =
        keeping(
            link ->
                link.equals(taken)
                    || (!link.isEnd() && before.get(link.to()))
                    || after.get(link.from()));
  }

  /** A digit that the multiplicand lacks is in no numeral. */
  private void has(ProofStep.Has first) {
    int digit = first.digit();
    require(
        !first.present() && isRow(first.assumption(), link -> holds(link, digit, true)),
        "a case is not what it says");
    waiting.push(
        new Case(
            new ProofStep.Has(digit, true, first.assumption()),
            left,
            assuming(first.assumption())));
    left = keeping(link -> !holds(link, digit, false));
  }

  private void differs(ProofStep.Differs first) {
    Assumption unequal = first.unequal();
    BalanceRow row = unequal.row();
    require(
        assumed.contains(unequal)
            && row.relation() == BalanceRow.Relation.UNEQUAL
            && row.modulus() == 0,
        "the sum may be equal");
    int i = unequal.multiplier();
    Assumption less = new Assumption(row.compared(BalanceRow.Relation.AT_MOST, row.total() - 1), i);
    Assumption more =
        new Assumption(row.compared(BalanceRow.Relation.AT_LEAST, row.total() + 1), i);
    require(first.side().equals(less), "a case is missing");
    waiting.push(new Case(new ProofStep.Differs(unequal, more), left, assuming(more)));
    assumed = assuming(less);
  }

  /** The sets of states after 1, 2, 3, … columns come round, so whole rounds can be skipped. */
  private void wrongLength(Assumption length) {
    require(
        assumed.contains(length)
            && length.row().relation() == BalanceRow.Relation.EQUAL
            && length.row().modulus() == 0
            && left.stream().allMatch(link -> link.isEnd() || share(length, link) == 1),
        "a length was not assumed");
    Map<BitSet, Long> met = new HashMap<>();
    BitSet states = BitSet.valueOf(new long[] {1});
    for (long toGo = length.row().total(); toGo > 0; toGo--) {
      StopCheck.poll();
      Long earlier = met.put(states, toGo);
      toGo = earlier == null ? toGo : 1 + (toGo - 1) % (earlier - toGo);
      BitSet next = new BitSet();
      for (Link link : left) {
        if (!link.isEnd() && states.get(link.from())) {
          next.set(link.to());
        }
      }
      states = next;
    }
    BitSet last = states;
    require(
        left.stream().noneMatch(link -> link.isEnd() && last.get(link.from())),
        "some multiplication has that length");
    left = List.of();
  }

  /** Whether a link has a digit: in its first multiplicand, or anywhere. */
  private boolean holds(Link link, int digit, boolean inFirst) {
    return !link.isEnd()
        && IntStream.range(0, inFirst ? 1 : names.multipliers().size())
            .anyMatch(
                i ->
                    names.multiplicand(link.column(), i) == digit
                        || (!inFirst && names.product(link.column(), i) == digit));
  }

  /** Whether an assumption says no more than that some link of a kind occurs. */
  private boolean isRow(Assumption claimed, Predicate<Link> kind) {
    BalanceRow row = claimed.row();
    return row.relation() == BalanceRow.Relation.AT_LEAST
        && row.total() == 1
        && row.modulus() == 0
        && left.stream().allMatch(link -> share(claimed, link) >= (kind.test(link) ? 1 : 0));
  }

  private long share(Assumption assumption, Link link) {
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

  /** It throws rather than overflow. */
  private long weight(Weights weights, Link link) {
    long weight = Math.subtractExact(weights.states()[link.from()], weights.states()[link.to()]);
    for (int i = 0; !link.isEnd() && i < names.multipliers().size(); i++) {
      long q = weights.digits()[i * names.base() + names.multiplicand(link.column(), i)];
      long p = weights.digits()[i * names.base() + names.product(link.column(), i)];
      weight = Math.addExact(weight, Math.subtractExact(q, p));
    }
    for (Map.Entry<Assumption, Long> used : weights.times().entrySet()) {
      weight =
          Math.addExact(weight, Math.multiplyExact(used.getValue(), share(used.getKey(), link)));
    }
    return weight;
  }

  /**
   * Over a permutiple the weights of digits and states cancel, and only the sums are left. So if
   * the end gives back what those may come to, its links weigh at most 0 together; and just 0 if
   * each sum is known exactly, as it must be for remainders.
   */
  private void weigh(Weights weights) {
    long modulus = weights.modulus();
    long allowance = 0;
    for (Map.Entry<Assumption, Long> used : weights.times().entrySet()) {
      BalanceRow row = used.getKey().row();
      BalanceRow.Relation bounding =
          used.getValue() > 0 ? BalanceRow.Relation.AT_MOST : BalanceRow.Relation.AT_LEAST;
      require(
          assumed.contains(used.getKey()) || isRow(used.getKey(), leads::contains),
          "a sum was not assumed");
      require(
          row.modulus() == 0
              && (row.relation() == BalanceRow.Relation.EQUAL
                  || (modulus == 0 && row.relation() == bounding)),
          "a sum is not bounded on that side");
      allowance = Math.addExact(allowance, Math.multiplyExact(used.getValue(), row.total()));
    }
    List<Link> kept = new ArrayList<>();
    for (Link link : left) {
      long net = Math.subtractExact(weight(weights, link), link.isEnd() ? allowance : 0);
      if (modulus == 0 ? net == 0 : net % modulus == 0) {
        kept.add(link);
      } else {
        require(modulus == 0 ? net > 0 : link.isEnd(), "a column has a weight that it may not");
      }
    }
    left = kept;
  }

  private void identity(Weights weights) {
    require(
        weights.times().size() == 1 && assumed.containsAll(weights.times().keySet()),
        "a sum was not assumed");
    BalanceRow row = weights.times().keySet().iterator().next().row();
    long times = weights.times().values().iterator().next();
    long modulus = weights.modulus();
    require(
        left.stream()
            .mapToLong(link -> weight(weights, link))
            .allMatch(weight -> (modulus == 0 ? weight : weight % modulus) == 0),
        "a column does not weigh 0");
    require(
        times != 0 && modulus % times == 0 && !allows(row, modulus / times),
        "the identity contradicts nothing");
    left = List.of();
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

  private static Map<Integer, List<Link>> columnsBy(
      List<Link> links, Function<Link, Integer> state) {
    return links.stream().filter(link -> !link.isEnd()).collect(Collectors.groupingBy(state));
  }

  /** The states to which some columns lead from some roots, each from its tail to its head. */
  private static BitSet reached(
      List<Link> links,
      Stream<Integer> roots,
      Function<Link, Integer> tail,
      ToIntFunction<Link> head) {
    Map<Integer, List<Link>> leaving = columnsBy(links, tail);
    BitSet reached = new BitSet();
    Deque<Integer> open = roots.collect(Collectors.toCollection(ArrayDeque::new));
    open.forEach(reached::set);
    while (!open.isEmpty()) {
      for (Link link : leaving.getOrDefault(open.pop(), List.of())) {
        if (!reached.get(head.applyAsInt(link))) {
          reached.set(head.applyAsInt(link));
          open.push(head.applyAsInt(link));
        }
      }
    }
    return reached;
  }

  private boolean isLead(Link link) {
    return link.from() == 0 && leads.contains(link);
  }

  private List<Link> onRoundTrips(List<Link> links) {
    BitSet afterFirst =
        reached(links, links.stream().filter(this::isLead).map(Link::to), Link::from, Link::to);
    BitSet beforeEnd =
        reached(links, links.stream().filter(Link::isEnd).map(Link::from), Link::to, Link::from);
    return links.stream()
        .filter(link -> isLead(link) || afterFirst.get(link.from()))
        .filter(link -> link.isEnd() || beforeEnd.get(link.to()))
        .toList();
  }

  /**
   * Checks that no multiplication is a reversal. Each pair is the state on the left of the columns
   * that are still open, and the state on their right. The pairs must hold every way to go on, and
   * the ends must meet in none.
   */
  public void checkReversal(Set<List<Integer>> pairs) {
    List<Link> links = onRoundTrips(all);
    Map<Integer, List<Link>> leaving = columnsBy(links, Link::from);
    Map<Integer, List<Link>> entering = columnsBy(links, Link::to);
    List<Link> firsts = links.stream().filter(this::isLead).toList();
    for (Link end : links.stream().filter(Link::isEnd).toList()) {
      requireInward(firsts, entering.getOrDefault(end.from(), List.of()), pairs);
    }
    for (List<Integer> pair : pairs) {
      StopCheck.poll();
      require(!pair.get(0).equals(pair.get(1)), "the two ends meet");
      requireInward(
          leaving.getOrDefault(pair.get(0), List.of()),
          entering.getOrDefault(pair.get(1), List.of()),
          pairs);
    }
  }

  private void requireInward(List<Link> fronts, List<Link> rears, Set<List<Integer>> pairs) {
    for (Link rear : rears) {
      for (Link front : fronts) {
        boolean mirrors = true;
        for (int i = 0; mirrors && i < names.multipliers().size(); i++) {
          mirrors =
              names.product(front.column(), i) == names.multiplicand(rear.column(), i)
                  && names.multiplicand(front.column(), i) == names.product(rear.column(), i);
        }
        require(
            !mirrors || (!front.equals(rear) && pairs.contains(List.of(front.to(), rear.from()))),
            "a way to go on is missing");
      }
    }
  }
}
