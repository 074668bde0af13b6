package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/** One column of the long multiplication: a·q + carry in = b·carry out + d·p. */
final class ColumnFact implements Fact {
  final Unknowns unknowns;
  final int position;
  final Ratio n;
  final int a;
  final int d;
  final int base;

  /** Its four unknowns. */
  final int q;

  final int in;
  final int p;
  final int out;

  /** Values that make a column true. */
  record Fit(int q, int in, int p, int out) {}

  ColumnFact(Unknowns unknowns, int multiplier, int position) {
    this.unknowns = unknowns;
    this.position = position;
    n = unknowns.problem.multipliers().get(multiplier);
    a = n.numerator().intValue();
    d = n.denominator().intValue();
    base = unknowns.problem.base();
    q = unknowns.at(multiplier, Unknowns.Line.Q, position);
    in = unknowns.at(multiplier, Unknowns.Line.C, position);
    p = unknowns.at(multiplier, Unknowns.Line.P, position);
    out = unknowns.at(multiplier, Unknowns.Line.C, position + 1);
  }

  @Override
  public int[] scope() {
    return IntStream.of(q, p, in, out).distinct().toArray();
  }

  /** Every way to make it true with the values left. */
  List<Fit> fits(long[] state) {
    List<Fit> fits = new ArrayList<>();
    List<Integer> carries = unknowns.values(in, state[in]);
    List<Integer> products = unknowns.values(p, state[p]);
    for (int digit : unknowns.values(q, state[q])) {
      for (int carry : carries) {
        for (int written : p == q ? List.of(digit) : products) {
          int rest = a * digit + carry - d * written;
          if (rest % base == 0 && unknowns.allows(state, out, rest / base)) {
            fits.add(new Fit(digit, carry, written, rest / base));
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
  public double effort() {
    return 1;
  }

  @Override
  public Sentence why(long[] known, int[] narrowed) {
    return new ColumnWords(this, known).text();
  }
}
