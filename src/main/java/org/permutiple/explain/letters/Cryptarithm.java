package org.permutiple.explain.letters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 */
record Cryptarithm(int base, PuzzleText text, boolean distinct, boolean leadingZeros) {
  /** A reversal of any length, of which only the outer columns can be used. */
  static final PuzzleText ENDS = new PuzzleText("A…Z", "?", "Z…A");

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
  String carry(int j) {
    return text.equals(ENDS) && j == 2 ? "c" : "c" + English.subscript(j);
  }

  static boolean isLetter(String unknown) {
    return Character.isUpperCase(unknown.charAt(0));
  }

  /** The unknowns of a column. */
  List<String> unknowns(int j) {
    return Stream.of(q(j), p(j), carry(j), carry(j + 1)).distinct().toList();
  }

  /** The positions of the columns that can be used. */
  IntStream columns() {
    return text.equals(ENDS) ? IntStream.of(0, 2) : IntStream.range(0, length());
  }

  /** What is known of one multiplier before any step. */
  Possibility start(Ratio n) {
    Map<String, Integer> values = new HashMap<>(Map.of(carry(0), 0, carry(length()), 0));
    text.multiplicand()
        .chars()
        .filter(Character::isDigit)
        .forEach(shown -> values.put(Character.toString(shown), shown - '0'));
    text.factorLetter()
        .ifPresent(letter -> values.put(letter.toString(), n.numerator().intValue()));
    return new Possibility(n, values);
  }

  private static int[] tried(Possibility known, String unknown, int least, int most) {
    return known.knows(unknown)
        ? new int[] {known.get(unknown)}
        : IntStream.rangeClosed(least, most).toArray();
  }

  /** Every way to make a column true in a case, whatever the other rules say. */
  List<Possibility> fits(Possibility known, int j) {
    List<String> names = List.of(q(j), carry(j), p(j), carry(j + 1));
    int[] carries = tried(known, names.get(1), 1 - known.d(), known.a() - 1);
    int[] products = tried(known, names.get(2), 0, base - 1);
    int[] outs = tried(known, names.get(3), 1 - known.d(), known.a() - 1);
    List<Possibility> fits = new ArrayList<>();
    for (int q : tried(known, names.get(0), 0, base - 1)) {
      for (int in : carries) {
        for (int p : text.q(j) == text.p(j) ? new int[] {q} : products) {
          int rest = known.a() * q + in - known.d() * p;
          if (rest % base == 0 && outs[0] <= rest / base && rest / base <= outs[outs.length - 1]) {
            Map<String, Integer> values = new HashMap<>(known.values());
            int[] found = {q, in, p, rest / base};
            IntStream.range(0, found.length).forEach(k -> values.put(names.get(k), found[k]));
            fits.add(new Possibility(known.n(), values));
          }
        }
      }
    }
    return fits;
  }

  /** A letter that starts a word with 0, against the rule. */
  Optional<String> leadingZero(Possibility known) {
    return Stream.of(q(length() - 1), p(length() - 1))
        .filter(first -> !leadingZeros && known.values().getOrDefault(first, 1) == 0)
        .findFirst();
  }

  /** Two letters that are the same digit, against the rule; or none. */
  List<String> clash(Possibility known) {
    Map<Integer, String> holders = new HashMap<>();
    for (String unknown : distinct ? known.values().keySet() : Set.<String>of()) {
      String other = isLetter(unknown) ? holders.putIfAbsent(known.get(unknown), unknown) : null;
      if (other != null) {
        return Stream.of(other, unknown).sorted().toList();
      }
    }
    return List.of();
  }

  /** Whether a case has a digit for every letter of the words. */
  boolean isSpelt(Possibility known) {
    return IntStream.range(0, length()).allMatch(j -> known.knows(q(j)));
  }

  /** One of the words, in such a case. */
  Numeral spelt(String word, Possibility known) {
    return Numeral.of(
        base, word.chars().mapToObj(symbol -> known.get(Character.toString(symbol))).toList());
  }
}
