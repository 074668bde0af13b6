package org.permutiple.explain.story;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.EulerCircuit;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.English;

/**
 * Why the class of a β has members, or has none: its columns, their carries, and an order for them.
 */
public final class ClassStory {
  private final QueryCase thisCase;
  private final Working working;
  private final ConjugacyClass named;
  private final int depth;

  /** The story of a case with a β, which may be one among several. */
  public ClassStory(QueryCase thisCase, Working working, boolean several) {
    this.thisCase = thisCase;
    this.working = working;
    named = thisCase.givenClass().orElseThrow();
    depth = several ? 1 : 0;
  }

  private void add(Step.Kind kind, String rule, String text, Table... tables) {
    Step step = new Step(kind, depth, text).with("rule", rule).with("left", Map.of());
    Stream.of(tables).forEach(step::showing);
    working.add(step);
  }

  /** Tells it, given the first solutions of the whole question. */
  public void tell(List<Solution> rows) {
    int base = named.base();
    int n = named.multiplier();
    working.credit(EngineKind.SIGMA.toString());
    working.introduce(
        "A column is a digit of the product with the digit of the number above it, written (product"
            + " digit, number's digit). Position 0 is the units.");
    if (base != 10) {
      working.introduce(Words.aboutBase(base));
    }
    if (depth > 0) {
      working.add(
          new Step(
              Step.Kind.SUPPOSE,
              depth,
              "Suppose that the base is " + base + " and the multiplier is " + n + "."));
    }
    Table pairs = Table.of("position j", "β(j)", "column");
    Table carries = Table.of("column", "sum", "receives", "passes on");
    for (int j = 0; j < named.columns().size(); j++) {
      Column column = named.columns().get(j);
      int in = column.carryIn(base, n);
      int out = column.carryOut(base, n);
      pairs.row(j, named.beta().apply(j), column);
      carries.row(
          column,
          n
              + " × "
              + column.multiplicand()
              + " + "
              + in
              + " = "
              + base
              + " × "
              + out
              + " + "
              + column.product(),
          in,
          out);
    }
    add(
        Step.Kind.DEDUCE,
        RearrangementRules.CLASS,
        "β = "
            + named.beta()
            + " pairs the digit at each position j of "
            + Words.numeral(named.reference())
            + " with the one at position β(j). So the multiplication has these columns, in some"
            + " order.",
        pairs);
    add(
        Step.Kind.DEDUCE,
        ArithmeticRules.COLUMN,
        "Wherever a column stands, only one carry makes it write its product digit. That also fixes"
            + " the carry that it passes on.",
        carries);
    Obstacles.of(named, thisCase.query().leadingZeros())
        .ifPresentOrElse(
            reason -> add(Step.Kind.CONTRADICTION, RearrangementRules.CLASS, obstacle(reason, n)),
            () -> orders(rows));
  }

  private void orders(List<Solution> rows) {
    ColumnBag bag = ColumnBag.of(named).orElseThrow();
    boolean zeros = thisCase.query().leadingZeros();
    Optional<Permutiple> asked =
        rows.stream()
            .map(Solution::permutiple)
            .filter(row -> row.base() == named.base() && row.multiplier() == named.multiplier())
            .findFirst();
    Permutiple member =
        asked.orElseGet(
            () ->
                Permutiple.of(
                        named.multiplier(),
                        Numeral.fromPositions(
                            named.base(), EulerCircuit.anyMember(bag, zeros).orElseThrow()))
                    .orElseThrow());
    Table trip = Table.of("position", "receives", "column", "passes on");
    for (int j = 0; j < member.length(); j++) {
      trip.row(j, member.carry(j), member.column(j), member.carry(j + 1));
    }
    BigInteger size = new CircuitCount(bag.columns(), StopCheck::poll).of(bag, zeros);
    String text =
        "The units column receives 0, each column receives what the one before it passes on, and"
            + " the last passes on 0. This order makes such a round trip, and spells "
            + Words.equation(new Solution(List.of(Equation.of(member))))
            + ". "
            + (size.equals(BigInteger.ONE) ? "No other order does." : size + " orders do in all.");
    add(
        asked.isPresent() ? Step.Kind.SOLUTION : Step.Kind.DEDUCE,
        RearrangementRules.CLASS,
        text,
        trip);
    if (rows.isEmpty()) {
      working.markLimited();
      working.add(
          new Step(
              Step.Kind.CONTRADICTION,
              depth,
              "A complete search of those orders finds none that meets the other conditions."));
    }
  }

  /** Why a class has no member, from a reason that has been checked. */
  static String obstacle(Reason reason, int n) {
    if (reason instanceof Reason.ImpossibleColumn r) {
      return "The column "
          + r.column()
          + " needs a carry of "
          + r.carry()
          + ". But a carry is always less than the multiplier, "
          + n
          + ".";
    }
    if (reason instanceof Reason.Unbalanced r) {
      return "What one column passes on, the next receives; and both ends have a carry of 0. But "
          + r.carry()
          + " is passed on by "
          + English.counted(r.entered(), "column")
          + " and received by "
          + r.left()
          + ".";
    }
    if (reason instanceof Reason.Disconnected r) {
      return "The columns "
          + English.all(r.columns().get(0))
          + " receive and pass on only "
          + English.any(r.groups().get(0))
          + ", and no other column does. So none of them can stand next to one of the others, and"
          + " no order uses them all.";
    }
    if (reason instanceof Reason.LeadingZero r) {
      return "The leftmost column passes on 0, so it is "
          + English.any(r.columns())
          + ". But then the number starts with 0.";
    }
    return "The units column receives no carry, but each of these columns needs one.";
  }
}
