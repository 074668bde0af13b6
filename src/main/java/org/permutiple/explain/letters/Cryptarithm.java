package org.permutiple.explain.letters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.PuzzleText;

/**
 * A multiplication in letters. Its unknowns are the letters and the carries c₁, c₂, …, and each
 * column is an equation between four of them: a·q + carry in = d·p + b·carry out.
 *
 * @param base b
 * @param text the two words, and the multiplier's letter if it has one
 * @param distinct whether different letters are different digits
 * @param leadingZeros whether a word may start with 0
 * @param letters its letters, the multiplier's among them, in the order in which they are written
 */
record Cryptarithm(
    int base, PuzzleText text, boolean distinct, boolean leadingZeros, List<String> letters) {
  Cryptarithm(int base, PuzzleText text, boolean distinct, boolean leadingZeros) {
    this(base, text, distinct, leadingZeros, lettersOf(text.multiplicand() + text.factor()));
  }

  private static List<String> lettersOf(String symbols) {
    return symbols
        .chars()
        .filter(Character::isLetter)
        .distinct()
        .mapToObj(Character::toString)
        .toList();
  }

  /** The most digits of a word. */
  static final int LONGEST = 20;

  private static final List<String> CARRIES =
      IntStream.rangeClosed(0, LONGEST).mapToObj(j -> "c" + English.subscript(j)).toList();

  /**
   * One possibility that is still open. As it holds all that is known together, no step forgets
   * what an earlier one showed.
   *
   * @param n the multiplier, a/d
   * @param values the unknowns that have a value
   */
  record Case(Ratio n, Map<String, Integer> values) {
    boolean knows(String unknown) {
      return values.containsKey(unknown);
    }

    int get(String unknown) {
      return Objects.requireNonNull(values.get(unknown));
    }

    int a() {
      return n.numerator().intValue();
    }

    int d() {
      return n.denominator().intValue();
    }
  }

  /**
   * The use of one column, perhaps with the help of another that carries nothing out. That one says
   * n·q ≤ p, whatever it receives.
   *
   * @param column its position
   * @param bounding the other's position, or −1
   */
  record Move(int column, int bounding) {
    boolean isBounded() {
      return bounding >= 0;
    }
  }

  int length() {
    return text.length();
  }

  String q(int j) {
    return String.valueOf(text.q(j));
  }

  String p(int j) {
    return String.valueOf(text.p(j));
  }

  /** The carry into a position. */
  static String carry(int j) {
    return CARRIES.get(j);
  }

  /** The unknowns of a column. */
  List<String> unknowns(int j) {
    return Stream.of(q(j), p(j), carry(j), carry(j + 1)).distinct().toList();
  }

  /** What is known of one multiplier before any step. */
  Case start(Ratio n) {
    Map<String, Integer> values = new HashMap<>(Map.of(carry(0), 0, carry(length()), 0));
    text.multiplicand()
        .chars()
        .filter(Character::isDigit)
        .forEach(shown -> values.put(Character.toString(shown), shown - '0'));
    text.factorLetter()
        .ifPresent(letter -> values.put(letter.toString(), n.numerator().intValue()));
    return new Case(n, values);
  }

  private static int[] tried(Case known, String unknown, int least, int most) {
    return known.knows(unknown)
        ? new int[] {known.get(unknown)}
        : IntStream.rangeClosed(least, most).toArray();
  }

  /** Every way to make a column true in a case, whatever the other rules say. */
  List<Case> fits(Case known, int j) {
    List<String> names = List.of(q(j), carry(j), p(j), carry(j + 1));
    int[] carries = tried(known, names.get(1), 1 - known.d(), known.a() - 1);
    int[] products = tried(known, names.get(2), 0, base - 1);
    int[] outs = tried(known, names.get(3), 1 - known.d(), known.a() - 1);
    List<Case> fits = new ArrayList<>();
    for (int q : tried(known, names.get(0), 0, base - 1)) {
      for (int in : carries) {
        for (int p : q(j).equals(p(j)) ? new int[] {q} : products) {
          int rest = known.a() * q + in - known.d() * p;
          if (rest % base == 0 && outs[0] <= rest / base && rest / base <= outs[outs.length - 1]) {
            Map<String, Integer> values = new HashMap<>(known.values);
            int[] found = {q, in, p, rest / base};
            IntStream.range(0, found.length).forEach(k -> values.put(names.get(k), found[k]));
            fits.add(new Case(known.n, values));
          }
        }
      }
    }
    return fits;
  }

  /** Whether a case fits the bounding column of a move, if that has one. */
  boolean isWithin(Move move, Case known) {
    int k = move.bounding;
    return k < 0 || known.a() * known.get(q(k)) <= known.values.getOrDefault(p(k), base - 1);
  }

  /** A letter that starts a word with 0, against the rule. */
  Optional<String> leadingZero(Case known) {
    for (String first :
        leadingZeros ? List.<String>of() : List.of(q(length() - 1), p(length() - 1))) {
      if (known.values.getOrDefault(first, 1) == 0) {
        return Optional.of(first);
      }
    }
    return Optional.empty();
  }

  /** Two letters that are the same digit, against the rule; or none. */
  List<String> clash(Case known) {
    Map<Integer, String> holders = new HashMap<>();
    for (String letter : distinct ? letters() : List.<String>of()) {
      String earlier = known.knows(letter) ? holders.putIfAbsent(known.get(letter), letter) : null;
      if (earlier != null) {
        return List.of(earlier, letter);
      }
    }
    return List.of();
  }

  /** Whether a case keeps both rules. */
  boolean allows(Case known) {
    return leadingZero(known).isEmpty() && clash(known).isEmpty();
  }

  /** The multiplication of a case in which all is known. Its constructor checks it. */
  Equation multiplication(Case solved) {
    Function<String, Numeral> spelt =
        word ->
            Numeral.of(
                base,
                word.chars().mapToObj(symbol -> solved.get(Character.toString(symbol))).toList());
    return new Equation(spelt.apply(text.product()), solved.n, spelt.apply(text.multiplicand()));
  }
}
