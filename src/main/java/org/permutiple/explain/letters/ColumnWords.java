package org.permutiple.explain.letters;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.support.prose.Sentence;

/** What one column of a puzzle says in a case, and why it cannot be true. */
record ColumnWords(Cryptarithm puzzle, int position, String q, String p, String in, String out) {
  ColumnWords(Cryptarithm puzzle, int j) {
    this(puzzle, j, puzzle.q(j), puzzle.p(j), puzzle.carry(j), puzzle.carry(j + 1));
  }

  /** "the tens column". */
  String place() {
    return Words.place(position, puzzle.length(), puzzle.base());
  }

  /** Whether it is told as "4·E ends in A", which needs no name for the carry out. */
  private boolean isByEnding(Possibility known) {
    return puzzle.base() == 10 && known.d() == 1 && !known.knows(out);
  }

  /** Whether its total is known, so that nothing is to be solved. */
  boolean isForward(Possibility known) {
    return known.knows(q) && known.knows(in) && known.d() == 1;
  }

  /** Its equation, with the values of some unknowns put in. */
  Sentence equation(Possibility known, Object n, Predicate<String> isPutIn) {
    Function<String, Object> term = name -> isPutIn.test(name) ? known.get(name) : formula(name);
    Sentence product = Words.times(n, term.apply(q));
    Sentence left =
        isPutIn.test(in) ? Words.plus(product, known.get(in)) : say("${} + {}$", product, in);
    Sentence written = Words.times(known.d(), term.apply(p));
    if (isByEnding(known)) {
      return say("{} ends in {}", left, written);
    }
    if (!isPutIn.test(out)) {
      return say("${} = {} + {}$", left, Words.times(puzzle.base(), out), written);
    }
    int passed = puzzle.base() * known.get(out);
    if (known.d() > 1 || passed == 0) {
      return say("${} = {}$", left, Words.plus(written, passed));
    }
    return say(
        "${} = {}$",
        left,
        isPutIn.test(p) ? passed + known.get(p) : say("{} + {}", passed, written));
  }

  /** Its sum, in a case that knows what it receives and its digit in the number. */
  Sentence sum(Possibility known) {
    Column column = new Column(known.values().getOrDefault(p, 0), known.get(q));
    return Words.worked(known.n(), puzzle.base(), column, known.get(in), position == 0);
  }

  /** Its total if that is known, and else its equation. */
  Sentence says(Possibility known) {
    return isForward(known) ? sum(known) : equation(known, known.a(), known::knows);
  }

  /** Why nothing makes it true in a case. The multiplier is written as {@code n}. */
  Sentence failure(Possibility known, Object n) {
    int base = puzzle.base();
    if (known.d() > 1) {
      return say("no digits and carries make that true");
    }
    if (!known.knows(q)) {
      Set<Integer> lasts = new TreeSet<>();
      int carry = known.values().getOrDefault(in, 0);
      IntStream.range(0, base).forEach(digit -> lasts.add((known.a() * digit + carry) % base));
      Object ending =
          lasts.size() == 5
              ? lasts.contains(0) ? "is even" : "is odd"
              : say("ends in {}", Sentence.any(lasts));
      boolean isPlain = isByEnding(known) && known.knows(in) && !q.equals(p) && lasts.size() < base;
      return isPlain ? say("that total {}", ending) : say("no digit ${}$ makes that true", q);
    }
    int product = known.a() * known.get(q);
    int passed = base * known.values().getOrDefault(out, 0);
    int due = passed + known.values().getOrDefault(p, base - 1);
    if (known.knows(out) && product > due) {
      return say("{} is already too large", Words.times(n, q));
    }
    if (!known.knows(p)) {
      return say("the total must be at least {}", passed);
    }
    if (known.knows(in)) {
      String ending = base == 10 ? "it must end in {}" : "it must write {}";
      return say(known.knows(out) ? "the total must be {}" : ending, due);
    }
    int needed = known.knows(out) ? due - product : Math.floorMod(due - product, base);
    return say("that needs ${} = {}$, and a carry is at most {}", in, needed, known.a() - 1);
  }
}
