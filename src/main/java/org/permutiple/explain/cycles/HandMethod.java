package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.EulerCircuit;
import org.permutiple.model.query.Query;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.English;
import org.permutiple.support.prose.Sentence;

/**
 * The paper's search by hand, from a known permutiple, beside every class that there is. It shows
 * what Corollary 14 leaves out.
 */
public final class HandMethod {
  private final Working working;
  private final Permutiple known;
  private final boolean leadingZeros;

  /** The method for a question, which must be one that the paper has. */
  public HandMethod(Query query, Working working) {
    this.working = working;
    leadingZeros = query.leadingZeros();
    if (query.bases().size() > 1
        || query.isJoint()
        || !query.conditions().isEmpty()
        || query.beta() != null
        || !query.hasGivenDigits()) {
      throw new BadInputException(
          "explain --engine paper shows the hand method, which takes one base, --digits and no"
              + " other condition");
    }
    query.requirePapersMultipliers("the hand method");
    int base = query.bases().get(0);
    Numeral digits = query.reference(base).orElseThrow();
    List<Permutiple> readings =
        query.multipliers(base).stream()
            .flatMap(n -> Permutiple.ofProduct(digits, n.numerator().intValue()).stream())
            .toList();
    if (readings.size() != 1) {
      throw new BadInputException(
          "the hand method starts from one known permutiple: give its product as --digits, and its"
              + " multiplier as -n");
    }
    known = readings.get(0);
  }

  /** Adds the pruning table, and a row for each β. */
  public void tell() {
    working.argues(ArgumentKind.HAND_METHOD);
    working.credit(EngineKind.PAPER.toString());
    working.introduce(
        say(
            "The hand method starts from {}. Call the digits of its product $d[0]$, $d[1]$, … from"
                + " the units up. A base permutation $β$ names the columns $d[β(j)]→d[j]$, where"
                + " $q→p$ is a column with $q$ in the number and $p$ in the product. A class is all"
                + " the permutiples with the columns of one $β$.",
            Words.equation(solution(known))));
    working.introduce(
        say(
            "The method follows Corollary 14 of Holt's paper: it looks only for permutiples in"
                + " which each digit of the product receives the same carry as in the known one."));
    working.add(
        new Step(
                Step.Kind.DEDUCE,
                0,
                say(
                    "Which digit can stand above $d[j]$? Each choice needs one carry, and a carry"
                        + " must be less than {} (Theorem 2). Corollary 14 keeps only the choices"
                        + " under which $d[j]$ receives a carry that it has in the known"
                        + " permutiple.",
                    known.multiplier()))
            .with("rule", ArithmeticRules.COLUMN)
            .showing(pruning()));
    Set<ConjugacyClass> admitted = new HashSet<>();
    List<ConjugacyClass> all =
        first(Candidates.all(known.product(), known.multiplier(), StopCheck::poll));
    admitted.addAll(first(Candidates.keepingCarries(known, StopCheck::poll)));
    Table table = Table.of("β", "Corollary 14", "size", "a member, or why there is none");
    List<Map<String, Object>> fields = new ArrayList<>();
    BigInteger[] members = {BigInteger.ZERO, BigInteger.ZERO};
    List<Sentence> missed = new ArrayList<>();
    for (ConjugacyClass named : all) {
      ColumnBag bag = ColumnBag.of(named).orElseThrow();
      BigInteger size = new CircuitCount(bag.columns(), StopCheck::poll).of(bag, leadingZeros);
      boolean isAdmitted = admitted.contains(named);
      Optional<Obstacle> reason = Obstacle.of(named, leadingZeros);
      Sentence note = reason.map(Obstacle::inBrief).orElseGet(() -> member(bag));
      table.row(named.beta(), isAdmitted ? "admits it" : "leaves it out", size, note);
      Map<String, Object> row =
          new TreeMap<>(Map.of("beta", named.beta(), "admitted", isAdmitted, "size", size));
      reason.ifPresent(why -> row.put("reason", why.reason().kind()));
      fields.add(row);
      members[isAdmitted ? 0 : 1] = members[isAdmitted ? 0 : 1].add(size);
      if (!isAdmitted && reason.isEmpty()) {
        missed.add(say("$β = {}$, with {}", named.beta(), note));
      }
    }
    working.add(
        new Step(
                Step.Kind.DEDUCE,
                0,
                say(
                    "Choose for each $j$ so that every digit is used once. That gives these $β$. A"
                        + " class has members if its columns can be ordered so that each receives"
                        + " the carry that the one before it passes on."))
            .with("rule", RearrangementRules.CLASS)
            .with("classes", fields)
            .showing(table));
    conclude(members[0], members[1], missed);
  }

  private static Solution solution(Permutiple row) {
    return new Solution(List.of(Equation.of(row)));
  }

  private List<ConjugacyClass> first(Iterator<ConjugacyClass> candidates) {
    List<ConjugacyClass> first = new ArrayList<>();
    while (candidates.hasNext()) {
      first.add(candidates.next());
      Limits.require(
          "the number of classes that the hand method shows", first.size(), Limits.EXPLAINED_STEPS);
    }
    return first;
  }

  private Sentence member(ColumnBag bag) {
    int[] digits = EulerCircuit.anyMember(bag, leadingZeros).orElseThrow();
    Solution row =
        solution(
            Permutiple.of(known.multiplier(), Numeral.fromPositions(known.base(), digits))
                .orElseThrow());
    working.reach(row);
    return Words.equation(row);
  }

  private Table pruning() {
    Table table =
        Table.of(
            "j",
            "d[j]",
            "its carry",
            "possible β(j): digit above, carry",
            "β(j) that Corollary 14 keeps");
    Numeral d = known.product();
    for (int j = 0; j < d.length(); j++) {
      List<String> possible = new ArrayList<>();
      List<String> kept = new ArrayList<>();
      for (int k = 0; k < d.length(); k++) {
        Column column = new Column(d.digit(j), d.digit(k));
        int carry = column.carryIn(known.base(), known.multiplier());
        if (carry < known.multiplier()) {
          possible.add(k + ": " + d.digit(k) + ", " + carry);
        }
        if (IntStream.range(0, d.length())
            .anyMatch(i -> d.digit(i) == column.product() && known.carry(i) == carry)) {
          kept.add(String.valueOf(k));
        }
      }
      table.row(
          j, d.digit(j), known.carry(j), String.join("; ", possible), String.join(", ", kept));
    }
    return table;
  }

  private void conclude(BigInteger found, BigInteger lost, List<Sentence> missed) {
    if (found.add(lost).signum() > 0) {
      working.noteUnique(found.add(lost).equals(BigInteger.ONE));
    }
    working.conclude(
        say(
            "The hand method finds {}{}.",
            English.counted(found, "permutiple"),
            missed.isEmpty()
                ? say(", and there are no others")
                : say(" and misses {}: {}", lost, Sentence.joined(missed, "; "))));
    if (Candidates.reachAll(known.base(), known.multiplier())) {
      working.conclude(
          say(
              known.multiplier() == 2
                  ? "The method is complete for the multiplier $2$, in every base."
                  : "The method is complete, as the multiplier divides the base (Theorem 16)."));
    }
    if (!missed.isEmpty()) {
      working.conclude(
          say(
              "There some digit of the product receives a carry that it does not have in the known"
                  + " permutiple. That cannot happen where the multiplier is $2$ or divides the"
                  + " base; {} does not divide {}.",
              known.multiplier(),
              known.base()));
    }
  }
}
