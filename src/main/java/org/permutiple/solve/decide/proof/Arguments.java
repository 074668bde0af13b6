package org.permutiple.solve.decide.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.Argument;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;

/**
 * A proof as an answer reports it. An {@link Argument} leaves out what follows from the rest: the
 * weights of the states, the reach after each step, and the opening of a split's second case.
 */
public final class Arguments {
  private Arguments() {}

  /** The argument of a proof that assumes at most a length, on a graph that is not plain. */
  public static Argument of(NoneProof proof) {
    Columns columns = proof.start().columns();
    List<ProofStep> steps = proof.steps();
    List<Argument.Step> told = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      ProofStep.Move move = steps.get(k).move();
      List<ProofGraph.Link> before = k == 0 ? proof.start().links() : steps.get(k - 1).left();
      boolean reachFollows =
          k + 1 < steps.size() && steps.get(k + 1).move() instanceof ProofStep.Reach;
      List<ProofGraph.Link> after = steps.get(reachFollows ? ++k : k).left();
      if (!(move instanceof ProofStep.Takes takes) || takes.taken()) {
        Set<List<Integer>> dropped = digits(columns, before);
        dropped.removeAll(digits(columns, after));
        told.add(step(columns, move, before, List.copyOf(dropped)));
      }
    }
    return new Argument(
        columns.multipliers(),
        proof.followed().stream().map(Condition::key).toList(),
        proof.start().graph().nodes(),
        told);
  }

  private static Argument.Step step(
      Columns columns,
      ProofStep.Move move,
      List<ProofGraph.Link> before,
      List<List<Integer>> dropped) {
    if (move instanceof ProofStep.Takes takes) {
      return new Argument.Step(
          Argument.Test.SPLIT, List.of(), 0, 0, path(before, takes.link()), dropped);
    }
    if (!(move instanceof ProofStep.Weigh weigh)) {
      return new Argument.Step(Argument.Test.REACH, List.of(), 0, 0, List.of(), dropped);
    }
    Weights weights = weigh.weights();
    long modulus = weights.modulus();
    // In an argument, a column weighs its subject's digit less its partner's.
    long[] digits =
        Arrays.stream(weights.digits())
            .map(weight -> columns.side() == Side.PRODUCT ? -weight : weight)
            .map(weight -> modulus == 0 ? weight : Math.floorMod(weight, modulus))
            .toArray();
    int base = columns.base();
    return new Argument.Step(
        modulus == 0 ? Argument.Test.WEIGHTS : Argument.Test.RESIDUES,
        IntStream.range(0, columns.multipliers().size())
            .mapToObj(i -> Arrays.stream(digits, i * base, (i + 1) * base).boxed().toList())
            .toList(),
        modulus,
        weights.times().values().stream().findAny().orElse(0L),
        List.of(),
        dropped);
  }

  /** The columns of a shortest way from the start that ends in one link. */
  private static List<Integer> path(List<ProofGraph.Link> links, ProofGraph.Link last) {
    Map<Integer, List<ProofGraph.Link>> leaving =
        links.stream().collect(Collectors.groupingBy(ProofGraph.Link::from));
    Map<Integer, ProofGraph.Link> into = new HashMap<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      for (ProofGraph.Link link : leaving.getOrDefault(open.remove(), List.of())) {
        if (into.putIfAbsent(link.to(), link) == null) {
          open.add(link.to());
        }
      }
    }
    Deque<Integer> path = new ArrayDeque<>(List.of(last.column()));
    for (ProofGraph.Link link = last; link.from() != 0; path.push(link.column())) {
      link = Objects.requireNonNull(into.get(link.from()));
    }
    return List.copyOf(path);
  }

  /** The columns of some links, each as the subject's digit and then each partner's. */
  private static Set<List<Integer>> digits(Columns columns, List<ProofGraph.Link> links) {
    BitSet used = new BitSet();
    links.stream().filter(link -> !link.isEnd()).forEach(link -> used.set(link.column()));
    return used.stream()
        .mapToObj(
            x ->
                IntStream.concat(
                        IntStream.of(columns.digit(x)),
                        IntStream.range(0, columns.multipliers().size())
                            .map(i -> columns.partner(x, i)))
                    .boxed()
                    .toList())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
