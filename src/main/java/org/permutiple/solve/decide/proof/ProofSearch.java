package org.permutiple.solve.decide.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Argument;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.graph.Components;
import org.permutiple.solve.decide.graph.Cone;
import org.permutiple.solve.decide.graph.Congruences;
import org.permutiple.solve.decide.graph.Rules;
import org.permutiple.support.limits.Limits;

/**
 * Looks for a short proof that a graph has no permutiple under some assumptions. It weighs while
 * that drops anything, with the smallest weights that cost no further step, and splits into cases
 * only when nothing else helps.
 */
public final class ProofSearch {
  /** It gives up after so many steps, or after it has looked at so many arcs. */
  private static final int MOST_STEPS = Limits.EXPLAINED_STEPS;

  private static final long MOST_ARCS = 5_000_000;

  /** So many links are each tried as the one that a round must drop. */
  private static final int SINGLE_TARGETS = 12;

  /** On a graph with more links, that would take over a second. */
  private static final int MOST_LINKS_FOR_SINGLES = 100;

  /** The number of steps of a way that does not end. */
  private static final int STUCK = 1 << 20;

  private final boolean polishes;
  private final List<ProofStep> steps = new ArrayList<>();
  private long arcsSeen;

  /** A search that only decides does not look for small weights. */
  public ProofSearch(boolean polishes) {
    this.polishes = polishes;
  }

  /** The steps so far. */
  public List<ProofStep> steps() {
    return steps;
  }

  private ReaderGraph add(int depth, ProofStep.Move move, ReaderGraph after) {
    steps.add(new ProofStep(depth, move, after));
    return after;
  }

  /** Adds a proof, and says whether it has found one. */
  boolean refute(ReaderGraph start, List<Assumption> assumed, int depth) {
    ReaderGraph graph = start;
    while (steps.size() < MOST_STEPS && arcsSeen < MOST_ARCS) {
      arcsSeen += graph.graph().arcs();
      graph = reach(graph, depth);
      if (graph.graph().isEmpty() || contradictsIdentity(graph, assumed, depth)) {
        return true;
      }
      ReaderGraph fewer = weigh(graph, assumed, depth).orElse(null);
      if (fewer == null) {
        return splits(graph, assumed, depth);
      }
      graph = fewer;
    }
    return false;
  }

  /** Drops all that weights can, and returns what is left. */
  public ReaderGraph settle(ReaderGraph start, List<Assumption> assumed) {
    ReaderGraph graph = reach(start, 0);
    while (!graph.graph().isEmpty()) {
      Optional<ReaderGraph> fewer = weigh(graph, assumed, 0);
      if (fewer.isEmpty()) {
        break;
      }
      graph = reach(fewer.get(), 0);
    }
    return graph;
  }

  /** The first step is always this one, as a graph holds only what its start leads to. */
  private ReaderGraph reach(ReaderGraph graph, int depth) {
    ReaderGraph reached = graph.reached();
    boolean isNeeded =
        steps.isEmpty()
            || reached.graph().isEmpty()
            || reached.links().size() < graph.links().size();
    return isNeeded ? add(depth, new ProofStep.Reach(), reached) : reached;
  }

  private boolean contradictsIdentity(ReaderGraph graph, List<Assumption> assumed, int depth) {
    for (Assumption one : graph.digitRows() <= Cone.MOST_ROWS ? assumed : List.<Assumption>of()) {
      SumLattice sums =
          new SumLattice(graph, 1, link -> new long[] {one.share(graph.columns(), link)});
      long step = sums.values().stream().mapToLong(value -> value[0]).findFirst().orElse(0);
      if (one.row().failsForMultiplesOf(step)) {
        long modulus =
            step == 0
                ? 0
                : BigInteger.valueOf(step).gcd(BigInteger.valueOf(one.row().modulus())).longValue();
        Optional<Weights> small =
            polishes && step == 0
                ? new WeightFinder(graph, List.of(one)).cancelling()
                : Optional.empty();
        Optional<Weights> proof = small.or(() -> sums.proof(new long[] {1}, modulus, one));
        if (proof.isPresent()) {
          add(depth, new ProofStep.Identity(proof.get()), graph.without(link -> true));
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The assumptions that weights can use. A plain graph cannot tell its first column from others,
   * so that there is one is said too.
   */
  private static List<Assumption> linear(ReaderGraph graph, List<Assumption> assumed) {
    List<Assumption> linear =
        new ArrayList<>(assumed.stream().filter(one -> one.row().isLinear()).toList());
    if (graph.plain() && !linear.isEmpty()) {
      Columns columns = graph.columns();
      Set<List<Integer>> leads =
          graph.leads().stream()
              .map(
                  link ->
                      List.of(
                          columns.product(link.column(), 0),
                          columns.multiplicand(link.column(), 0),
                          columns.carry(link.column(), 0)))
              .collect(Collectors.toSet());
      linear.add(
          new Assumption(
              new BalanceRow(
                  ReaderProof.SOME_COLUMN_LEADS,
                  (p, q, c) -> leads.contains(List.of(p, q, c)) ? 1 : 0,
                  BalanceRow.Relation.AT_LEAST,
                  1,
                  0),
              0));
    }
    return linear;
  }

  private Optional<ReaderGraph> weigh(ReaderGraph graph, List<Assumption> assumed, int depth) {
    WeightFinder finder = new WeightFinder(graph, linear(graph, assumed));
    Optional<Weights> strongest = finder.strongest();
    if (strongest.isEmpty()) {
      return graph.plain() ? Optional.empty() : byResidues(graph, depth);
    }
    Weights best =
        polishes && graph.links().size() <= WeightFinder.MOST_POLISHED_LINKS
            ? polished(graph, assumed, finder, strongest.get())
            : strongest.get();
    return Optional.of(
        add(depth, new ProofStep.Weigh(best), graph.without(finder.heavy(best)::contains)));
  }

  /**
   * Of the weights that drop all that can be, or the first columns, or the ends, or one link: those
   * that leave the fewest steps, and then the smallest.
   */
  private static Weights polished(
      ReaderGraph graph, List<Assumption> assumed, WeightFinder finder, Weights strongest) {
    Set<ReaderGraph.Link> all = finder.heavy(strongest);
    List<Set<ReaderGraph.Link>> targets =
        new ArrayList<>(
            List.of(
                graph.leads(),
                graph.links().stream().filter(ReaderGraph.Link::isEnd).collect(Collectors.toSet()),
                all));
    all.stream()
        .limit(graph.links().size() <= MOST_LINKS_FOR_SINGLES ? SINGLE_TARGETS : 0)
        .forEach(link -> targets.add(Set.of(link)));
    Map<Set<ReaderGraph.Link>, Integer> stepsLeft = new HashMap<>();
    ToIntFunction<Weights> cost =
        weights ->
            stepsLeft.computeIfAbsent(
                finder.heavy(weights), heavy -> stepsLeft(graph.without(heavy::contains), assumed));
    return Stream.concat(
            targets.stream()
                .filter(all::containsAll)
                .flatMap(target -> finder.smallest(target).stream()),
            Stream.of(strongest))
        .min(Comparator.comparingInt(cost).thenComparingLong(Weights::size))
        .orElseThrow();
  }

  /**
   * How many steps the strongest weights then need. If they do not end it, the more that they drop
   * the better.
   */
  private static int stepsLeft(ReaderGraph graph, List<Assumption> assumed) {
    ReaderGraph reached = graph.reached();
    if (reached.graph().isEmpty()) {
      return 0;
    }
    WeightFinder finder = new WeightFinder(reached, linear(reached, assumed));
    int own = reached.links().size() < graph.links().size() ? 1 : 0;
    return own
        + finder
            .strongest()
            .map(
                weights -> 1 + stepsLeft(reached.without(finder.heavy(weights)::contains), assumed))
            .orElse(STUCK);
  }

  /** Weights modulo a number under which every column weighs 0, and some end does not. */
  private Optional<ReaderGraph> byResidues(ReaderGraph graph, int depth) {
    if (!Congruences.suit(graph.graph())) {
      return Optional.empty();
    }
    return new Congruences(graph.graph())
        .proposals(Rules.ANY_LENGTH)
        .min(Comparator.comparingLong(Argument.Step::modulus))
        .map(
            step -> {
              long[] all =
                  WeightFinder.digitWeights(graph, step, graph.digitRows() + graph.states());
              Weights ofDigits = new Weights(all, new long[graph.states()], Map.of(), 0);
              for (int arc : graph.graph().tree(0)) {
                ReaderGraph.Link link = graph.link(arc);
                if (!link.isEnd()) {
                  all[graph.digitRows() + link.to()] =
                      Math.floorMod(
                          all[graph.digitRows() + link.from()] + ofDigits.of(graph.columns(), link),
                          step.modulus());
                }
              }
              Weights weights = Weights.of(all, graph, List.of(), step.modulus());
              return add(
                  depth,
                  new ProofStep.Weigh(weights),
                  graph.without(
                      link ->
                          link.isEnd() && weights.of(graph.columns(), link) % step.modulus() != 0));
            });
  }

  private boolean splits(ReaderGraph graph, List<Assumption> assumed, int depth) {
    Optional<Assumption> unequal =
        assumed.stream()
            .filter(
                one ->
                    one.row().relation() == BalanceRow.Relation.UNEQUAL && one.row().modulus() == 0)
            .findFirst();
    if (unequal.isPresent()) {
      BalanceRow row = unequal.get().row();
      return Stream.of(
              row.compared(BalanceRow.Relation.AT_MOST, row.total() - 1),
              row.compared(BalanceRow.Relation.AT_LEAST, row.total() + 1))
          .allMatch(
              side -> {
                Assumption own = new Assumption(side, unequal.get().multiplier());
                add(depth + 1, new ProofStep.Differs(unequal.get(), own), graph);
                return refute(
                    graph,
                    assumed.stream().map(one -> one.equals(unequal.get()) ? own : one).toList(),
                    depth + 1);
              });
    }
    if (graph.plain()) {
      return byDigitsThatOccur(graph, assumed, depth);
    }
    OptionalInt bridge = new Components(graph.graph()).choice();
    if (bridge.isEmpty()) {
      return false;
    }
    ReaderGraph.Link link = graph.link(bridge.getAsInt());
    return refute(
            add(
                depth + 1,
                new ProofStep.Takes(link, true),
                graph.of(Rules.through(graph.graph(), bridge.getAsInt()))),
            assumed,
            depth + 1)
        && refute(
            add(depth, new ProofStep.Takes(link, false), graph.without(link::equals)),
            assumed,
            depth);
  }

  private static Assumption occurs(int digit) {
    return new Assumption(
        new BalanceRow(
            "the digit " + digit + " occurs",
            (p, q, c) -> q == digit ? 1 : 0,
            BalanceRow.Relation.AT_LEAST,
            1,
            0),
        0);
  }

  private static ReaderGraph lacking(ReaderGraph graph, int digit) {
    Columns columns = graph.columns();
    return graph.without(
        link ->
            !link.isEnd()
                && IntStream.range(0, columns.multipliers().size())
                    .anyMatch(
                        i ->
                            columns.product(link.column(), i) == digit
                                || columns.multiplicand(link.column(), i) == digit));
  }

  /**
   * A linear program lets a digit occur a fraction of a time. So this shows first that some digits
   * cannot be missing, and takes each whole.
   */
  private boolean byDigitsThatOccur(ReaderGraph graph, List<Assumption> assumed, int depth) {
    Columns columns = graph.columns();
    Function<List<Integer>, List<Assumption>> with =
        digits ->
            Stream.concat(assumed.stream(), digits.stream().map(digit -> occurs(digit))).toList();
    Predicate<List<Integer>> suffice = digits -> stepsLeft(graph, with.apply(digits)) < STUCK;
    List<Integer> needed = new ArrayList<>(IntStream.range(0, columns.base()).boxed().toList());
    if (linear(graph, assumed).isEmpty()
        || graph.links().size() > WeightFinder.MOST_POLISHED_LINKS
        || !suffice.test(needed)) {
      return false;
    }
    Map<Integer, Integer> cost = new HashMap<>();
    needed.forEach(digit -> cost.put(digit, stepsLeft(lacking(graph, digit), assumed)));
    needed.removeIf(digit -> cost.getOrDefault(digit, STUCK) >= STUCK);
    if (!suffice.test(needed)) {
      return false;
    }
    for (Integer digit :
        needed.stream()
            .sorted(
                Comparator.comparing((Integer one) -> cost.getOrDefault(one, 0))
                    .thenComparing(one -> one)
                    .reversed())
            .toList()) {
      if (suffice.test(needed.stream().filter(other -> !other.equals(digit)).toList())) {
        needed.remove(digit);
      }
    }
    List<Assumption> known = new ArrayList<>(assumed);
    for (int digit : needed) {
      Assumption occurs = occurs(digit);
      if (!refute(
          add(depth + 1, new ProofStep.Has(digit, false, occurs), lacking(graph, digit)),
          List.copyOf(known),
          depth + 1)) {
        return false;
      }
      add(depth, new ProofStep.Has(digit, true, occurs), graph);
      known.add(occurs);
    }
    return !needed.isEmpty() && refute(graph, known, depth);
  }
}
