package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.support.prose.Sentence;

/** One column of the long multiplication: a·q + carry in = b·carry out + d·p. */
final class ColumnFact implements Fact {
  /** So many sums are written out in full. */
  private static final int MOST_SUMS = 4;

  private final Unknowns unknowns;
  private final int position;
  private final int a;
  private final int d;
  private final int base;

  /** Its four unknowns. */
  private final int q;

  private final int in;
  private final int p;
  private final int out;

  /** Values for its digits and the carry in. */
  private record Fit(int q, int in, int p) {}

  ColumnFact(Unknowns unknowns, int position) {
    this.unknowns = unknowns;
    this.position = position;
    a = unknowns.n.numerator().intValue();
    d = unknowns.n.denominator().intValue();
    base = unknowns.problem.base();
    q = unknowns.q[position];
    in = unknowns.c[position];
    p = unknowns.p[position];
    out = unknowns.c[position + 1];
  }

  @Override
  public int[] scope() {
    return IntStream.of(q, p, in, out).distinct().toArray();
  }

  /** Every way to make it true with the values left. */
  private List<Fit> fits(long[] state) {
    List<Fit> fits = new ArrayList<>();
    List<Integer> carries = unknowns.values(in, state[in]);
    List<Integer> products = unknowns.values(p, state[p]);
    for (int digit : unknowns.values(q, state[q])) {
      for (int carry : carries) {
        for (int written : p == q ? List.of(digit) : products) {
          int rest = a * digit + carry - d * written;
          if (rest % base == 0 && unknowns.allows(state, out, rest / base)) {
            fits.add(new Fit(digit, carry, written));
          }
        }
      }
    }
    return fits;
  }

  @Override
  public boolean canHold(long[] state) {
    return !fits(state).isEmpty();
  }

  @Override
  public Sentence why(long[] known) {
    List<Fit> fits = fits(known);
    Sentence only =
        say("Only {} {}.", Sentence.all(fits, this::sum), fits.size() == 1 ? "fits" : "fit");
    int[] premises = Unknowns.isFixed(known[out]) ? new int[] {q, p} : new int[] {q, p, out};
    return say("In {}, {}.", Words.place(position, unknowns.q.length, base), equation(known))
        .then(Knowledge.premises(unknowns, known, premises))
        .thenIf(fits.isEmpty(), "But no choice of these values fits.")
        .then(fits.size() > MOST_SUMS ? say("Try each value.") : only.onlyIf(!fits.isEmpty()));
  }

  private Sentence sum(Fit fit) {
    return Words.worked(unknowns.n, base, new Column(fit.p, fit.q), fit.in, fit.in == 0);
  }

  private Sentence equation(long[] known) {
    List<Integer> carries = unknowns.values(in, known[in]);
    List<Integer> outs = unknowns.values(out, known[out]);
    Sentence product = Words.times(a, unknowns.named(q));
    Sentence left =
        carries.size() == 1
            ? Words.plus(product, carries.get(0))
            : say("{} plus the carry ({})", product, Sentence.values(carries));
    Sentence written = Words.times(d, unknowns.named(p));
    if (outs.size() == 1) {
      return outs.get(0) == 0
          ? left.then("makes {}, with nothing to carry on", written)
          : left.then("makes ${} + {}$", base * outs.get(0), written);
    }
    return base == 10 && d == 1
        ? left.then("ends in {}", written)
        : left.then("makes {} plus {} times the next carry", written, base);
  }
}
