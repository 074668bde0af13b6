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
import org.permutiple.explain.working.Explained;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.EulerCircuit;
import org.permutiple.model.query.Query;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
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

  /** The members of the classes that the method admits, and of those that it leaves out. */
  private BigInteger found = BigInteger.ZERO;

  private BigInteger lost = BigInteger.ZERO;
  private final List<Sentence> missed = new ArrayList<>();

  /** The method for a question, which must be one that the paper has, in at most so many steps. */
  public HandMethod(Query query, int limit) {
    working = new Working(ArgumentKind.HAND_METHOD, limit, 0, false);
    leadingZeros = query.leadingZeros();
    boolean isPlain = !query.isJoint() && query.conditions().isEmpty() && query.beta() == null;
    if (query.bases().size() > 1 || !isPlain || !query.hasGivenDigits()) {
      throw new BadInputException(
          "explain --engine paper shows the hand method, which takes one base, --digits and no"
              + " other condition");
    }
    query.requirePapersMultipliers("the hand method");
    Numeral digits = query.reference(query.bases().get(0)).orElseThrow();
    List<Permutiple> readings = new ArrayList<>();
    for (Ratio n : query.multipliers(digits.base())) {
      Permutiple.ofProduct(digits, n.numerator().intValue()).ifPresent(readings::add);
    }
    if (readings.size() != 1) {
      throw new BadInputException(
          "the hand method starts from one known permutiple: give its product as --digits, and its"
              + " multiplier as -n");
    }
    known = readings.get(0);
  }

  /** The pruning table, and a row for each β. */
  public Explained tell() {
    working.credit(Method.of(EngineKind.PAPER.toString()));
    String start =
        "The hand method starts from {}. Call the digits of its product $d[0]$, $d[1]$, … from the"
            + " units up. A base permutation $β$ names the columns $d[β(j)]→d[j]$, where $q→p$ is a"
            + " column with $q$ in the number and $p$ in the product. A class is all the"
            + " permutiples with the columns of one $β$.";
    String method =
        "The method follows Corollary 14 of Holt's paper: it looks only for permutiples in which"
            + " each digit of the product receives the same carry as in the known one.";
    String above =
        "Which digit can stand above $d[j]$? Each choice needs one carry, and a carry must be less"
            + " than {} (Theorem 2). Corollary 14 keeps only the choices under which $d[j]$"
            + " receives a carry that it has in the known permutiple.";
    working.introduce(say(start, Words.equation(Equation.of(known))));
    working.introduce(say(method));
    working.tell(above, known.multiplier()).showing(pruning());
    tellClasses();
    BigInteger all = found.add(lost);
    Optional<Boolean> unique =
        Optional.of(all.equals(BigInteger.ONE)).filter(unused -> all.signum() > 0);
    return new Explained(working, working.rows(), conclusion(), unique);
  }

  private void tellClasses() {
    Set<ConjugacyClass> admitted =
        Set.copyOf(listed(Candidates.keepingCarries(known, StopCheck::poll)));
    Table table = Table.of("β", "Corollary 14", "size", "a member, or why there is none");
    List<Map<String, Object>> fields = new ArrayList<>();
    for (ConjugacyClass named :
        listed(Candidates.all(known.product(), known.multiplier(), StopCheck::poll))) {
      BigInteger size = Orders.size(named, leadingZeros);
      boolean isAdmitted = admitted.contains(named);
      Optional<Obstacle> reason = Obstacle.of(named, leadingZeros);
      Sentence note = reason.map(Obstacle::inBrief).orElseGet(() -> member(named));
      table.row(named.beta(), isAdmitted ? "admits it" : "leaves it out", size, note);
      fields.add(new TreeMap<>(Map.of("beta", named.beta(), "admitted", isAdmitted, "size", size)));
      if (isAdmitted) {
        found = found.add(size);
      } else if (reason.isEmpty()) {
        lost = lost.add(size);
        missed.add(say("$β = {}$, with {}", named.beta(), note));
      }
    }
    String text =
        "Choose for each $j$ so that every digit is used once. That gives these $β$. A class has"
            + " members if its columns can be ordered so that each receives the carry that the one"
            + " before it passes on.";
    working.tell(text).with("classes", fields).showing(table);
  }

  private static List<ConjugacyClass> listed(Iterator<ConjugacyClass> candidates) {
    List<ConjugacyClass> all = new ArrayList<>();
    while (candidates.hasNext()) {
      all.add(candidates.next());
      Limits.require(
          "the number of classes of the hand method", all.size(), Limits.EXPLAINED_STEPS);
    }
    return all;
  }

  private Sentence member(ConjugacyClass named) {
    int[] digits =
        EulerCircuit.anyMember(ColumnBag.of(named).orElseThrow(), leadingZeros).orElseThrow();
    Numeral number = Numeral.fromPositions(known.base(), digits);
    Equation row = Equation.of(Permutiple.of(known.multiplier(), number).orElseThrow());
    working.reach(new Solution(List.of(row)));
    return Words.equation(row);
  }

  private Table pruning() {
    String options = "possible β(j): digit above, carry";
    Table table = Table.of("j", "d[j]", "its carry", options, "β(j) that Corollary 14 keeps");
    Numeral d = known.product();
    Set<List<Integer>> received = new HashSet<>();
    IntStream.range(0, d.length()).forEach(j -> received.add(List.of(d.digit(j), known.carry(j))));
    for (int j = 0; j < d.length(); j++) {
      List<String> possible = new ArrayList<>();
      List<Integer> kept = new ArrayList<>();
      for (int k = 0; k < d.length(); k++) {
        int carry = new Column(d.digit(j), d.digit(k)).carryIn(known.base(), known.multiplier());
        if (carry < known.multiplier()) {
          possible.add(k + ": " + d.digit(k) + ", " + carry);
        }
        if (received.contains(List.of(d.digit(j), carry))) {
          kept.add(k);
        }
      }
      table.row(
          j, d.digit(j), known.carry(j), String.join("; ", possible), Sentence.joined(kept, ", "));
    }
    return table;
  }

  private Sentence conclusion() {
    int n = known.multiplier();
    Sentence finds = say("The hand method finds {}", English.counted(found, "permutiple"));
    String why =
        "There some digit of the product receives a carry that it does not have in the known"
            + " permutiple. That cannot happen where the multiplier is $2$ or divides the base; {}"
            + " does not divide {}.";
    if (!missed.isEmpty()) {
      return finds
          .then("and misses {}: {}.", lost, Sentence.joined(missed, "; "))
          .then(why, n, known.base());
    }
    String complete =
        n == 2
            ? "The method is complete for the multiplier $2$, in every base."
            : "The method is complete, as the multiplier divides the base (Theorem 16).";
    return say("{}, and there are no others.", finds)
        .thenIf(Candidates.reachAll(known.base(), n), complete);
  }
}
