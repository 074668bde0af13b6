package org.permutiple.model.condition.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.ClassFacts;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.WhenFixed;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.graph.Automaton;

/**
 * A truth for one length and multiplier, in the form that each engine needs. Threads may share it.
 */
public final class Expanded {
  private final Frame frame;
  private final Ratio multiplier;
  private final @Nullable String firstOutside;
  private final Term truth;
  private final List<Optional<Automaton>> unrolled = new ArrayList<>();

  /** Writes the truth out, or refuses one that is past the limit. */
  public Expanded(
      Expression expression, Frame frame, Ratio multiplier, @Nullable ClassFacts facts) {
    this.frame = frame;
    this.multiplier = multiplier;
    Expansion expansion = Expansion.overPositions(frame, List.of(multiplier), facts);
    truth = expansion.term(expression);
    firstOutside = expansion.firstOutside;
    if (facts != null) {
      // It serves one class, which is not worth an automaton.
      unrolled.add(Optional.empty());
    }
  }

  /** Its automaton, if that is small. */
  public synchronized Optional<Automaton> automaton() {
    if (unrolled.isEmpty()) {
      unrolled.add(Residues.of(truth, frame, multiplier));
    }
    return unrolled.get(0);
  }

  /** Its test for one search, which without an automaton keeps the residue of each position. */
  public ColumnTest test() {
    Term[] residues = new Term[frame.length() + 1];
    residues[frame.length()] = truth;
    return automaton()
        .map(own -> ColumnTest.of(own, frame.length()))
        .orElse(
            (position, p, q, c) -> {
              residues[position] = Residues.after(residues[position + 1], position, p, q, c);
              return !residues[position].isFalse();
            });
  }

  /** Its first read outside the numeral, if it has one and is false of every numeral. */
  public Optional<String> fatalRead() {
    return Optional.ofNullable(truth.isFalse() ? firstOutside : null);
  }

  /** States it on the positions model. */
  public void post(PositionVariables model) {
    IntVar[][] rows = {model.p(), model.q(), model.c()};
    new Poster(model.model(), number -> rows[number % 3][number / 3]).post(truth);
  }

  /**
   * States an expression that reads only the multiset of columns on the classes model, and returns
   * the totals that it bounds.
   */
  public static List<BoundedSum> post(Expression expression, ColumnVariables model) {
    IntVar[] uses = model.uses();
    Term truth;
    try {
      truth =
          Expansion.overColumns(
              expression, model, i -> Terms.variable(i, uses[i].getLB(), uses[i].getUB()));
    } catch (BadInputException tooLarge) {
      // There are far more columns than positions; but one class has few of them.
      WhenFixed.post(
          uses,
          counts ->
              !Expansion.overColumns(expression, model, i -> Terms.constant(counts[i])).isFalse());
      return List.of();
    }
    Poster poster = new Poster(model.model(), i -> uses[i]);
    poster.post(truth);
    return poster.boundedSums(uses.length);
  }
}
