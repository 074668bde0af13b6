package org.permutiple.model.theory.reason;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;

/**
 * Checks the evidence of a reason as a reader would by hand. It searches for nothing, and works out
 * each carry from Theorem 1 itself.
 */
public final class ReasonChecker {
  private final ConjugacyClass subject;
  private final List<Column> columns;

  private ReasonChecker(ConjugacyClass subject) {
    this.subject = subject;
    this.columns = subject.columns();
  }

  /** Whether the evidence is true of the class, and proves that it has no member. */
  public static boolean confirms(ConjugacyClass subject, boolean leadingZeros, Reason reason) {
    return new ReasonChecker(subject).confirms(leadingZeros, reason);
  }

  /** Whether the evidence is true of these digits, and proves that they make no permutiple. */
  public static boolean confirms(Numeral digits, Reason reason) {
    if (reason instanceof Reason.DigitSum sum) {
      return sum.base() == digits.base()
          && sum.digitSum() == digits.digits().stream().mapToLong(digit -> digit).sum()
          && sum.refutes();
    }
    return reason instanceof Reason.NoCircuit set
        && set.multiplier() > 1
        && digits.base() % set.multiplier() == 0
        && bars(digits, set);
  }

  /** Counts the arcs that enter the set, leave it, and lie within it. */
  private static boolean bars(Numeral digits, Reason.NoCircuit set) {
    int n = set.multiplier();
    int m = digits.base() / n;
    Set<Integer> carries = Set.copyOf(set.carries());
    Set<Integer> middles = Set.copyOf(set.middles());
    int[][] arcs = new int[2][2];
    for (int d : digits.positions()) {
      arcs[carries.contains(d % n) ? 1 : 0][middles.contains(d / n) ? 1 : 0]++;
      arcs[middles.contains(d % m) ? 1 : 0][carries.contains(d / m) ? 1 : 0]++;
    }
    return set.entered() == arcs[0][1]
        && set.left() == arcs[1][0]
        && (set.entered() != set.left()
            || (set.entered() == 0 && arcs[1][1] > 0 && !carries.contains(0)));
  }

  private boolean confirms(boolean leadingZeros, Reason reason) {
    if (reason instanceof Reason.ImpossibleColumn impossible) {
      return impossible.position() >= 0
          && impossible.position() < columns.size()
          // Any β with these columns may have placed it, at any position of its product digit.
          && columns.get(impossible.position()).product() == impossible.column().product()
          && columns.contains(impossible.column())
          && in(impossible.column()) == impossible.carry()
          && impossible.carry() >= subject.multiplier();
    }
    if (reason instanceof Reason.Unbalanced unbalanced) {
      return unbalanced.entered()
              == columns.stream().filter(c -> out(c) == unbalanced.carry()).count()
          && unbalanced.left() == columns.stream().filter(c -> in(c) == unbalanced.carry()).count()
          && unbalanced.entered() != unbalanced.left();
    }
    if (reason instanceof Reason.NoZeroCarry missing) {
      return !missing.carries().contains(0)
          && Set.copyOf(missing.carries())
              .equals(columns.stream().map(this::in).collect(Collectors.toSet()));
    }
    if (reason instanceof Reason.LeadingZero zero) {
      return !leadingZeros
          && zero.columns().stream().allMatch(column -> column.multiplicand() == 0)
          && Set.copyOf(zero.columns())
              .equals(columns.stream().filter(c -> out(c) == 0).collect(Collectors.toSet()));
    }
    if (reason instanceof Reason.DigitSum sum) {
      return sum.multiplier() == subject.multiplier() && confirms(subject.reference(), sum);
    }
    return reason instanceof Reason.Disconnected parts && separates(parts);
  }

  private boolean separates(Reason.Disconnected parts) {
    Set<Integer> earlier = new HashSet<>();
    Set<Column> covered = new HashSet<>();
    boolean holds = parts.groups().size() > 1 && parts.groups().size() == parts.columns().size();
    for (int g = 0; holds && g < parts.groups().size(); g++) {
      Set<Integer> carries = Set.copyOf(parts.groups().get(g));
      List<Column> group = parts.columns().get(g);
      holds =
          !group.isEmpty()
              && carries.stream().noneMatch(earlier::contains)
              && group.stream().allMatch(c -> carries.contains(in(c)) && carries.contains(out(c)));
      earlier.addAll(carries);
      covered.addAll(group);
    }
    return holds && covered.equals(Set.copyOf(columns));
  }

  /** The least c ≥ 0 for which b divides n·q − p + c. */
  private int in(Column column) {
    return out(column) * subject.base() - difference(column);
  }

  /** The quotient: n·q − p over b, rounded up. */
  private int out(Column column) {
    return -Math.floorDiv(-difference(column), subject.base());
  }

  private int difference(Column column) {
    return subject.multiplier() * column.multiplicand() - column.product();
  }
}
