package org.permutiple.math;

import java.util.List;

/** Why there is no permutiple, with evidence that can be checked by hand. */
public sealed interface Reason {

  /**
   * The name of this kind of reason in JSON. One that covers all of a finite search has the
   * default.
   */
  default String kind() {
    return "exhausted";
  }

  /**
   * A column of the class needs a carry that is not below the multiplier.
   *
   * @param position where the column stands in the reference
   * @param column the column
   * @param carry the carry it needs
   */
  record ImpossibleColumn(int position, Column column, int carry) implements Reason {
    @Override
    public String kind() {
      return "impossible-column";
    }
  }

  /**
   * A carry is not entered as often as it is left.
   *
   * @param carry the carry
   * @param entered how many columns pass it on
   * @param left how many columns receive it
   */
  record Unbalanced(int carry, int entered, int left) implements Reason {
    @Override
    public String kind() {
      return "unbalanced";
    }
  }

  /**
   * No column receives carry 0, so none can stand in the units place.
   *
   * @param carries the carries that do occur
   */
  record NoZeroCarry(List<Integer> carries) implements Reason {
    /** Copies the evidence. */
    public NoZeroCarry {
      carries = List.copyOf(carries);
    }

    @Override
    public String kind() {
      return "no-zero-carry";
    }
  }

  /**
   * The columns fall into groups that share no carry.
   *
   * @param groups the carries of each group
   * @param columns the distinct columns of each group
   */
  record Disconnected(List<List<Integer>> groups, List<List<Column>> columns) implements Reason {
    /** Copies the evidence. */
    public Disconnected {
      groups = groups.stream().map(List::copyOf).toList();
      columns = columns.stream().map(List::copyOf).toList();
    }

    @Override
    public String kind() {
      return "disconnected";
    }
  }

  /**
   * Every column that could lead has multiplicand digit 0, and leading zeros are barred.
   *
   * @param columns the distinct columns that pass on carry 0
   */
  record LeadingZero(List<Column> columns) implements Reason {
    /** Copies the evidence. */
    public LeadingZero {
      columns = List.copyOf(columns);
    }

    @Override
    public String kind() {
      return "leading-zero";
    }
  }

  /**
   * Summing Theorem 1 gives (b − 1)·Σc = (n − 1)·Σd, and b − 1 does not divide the right side.
   *
   * @param base b
   * @param multiplier n
   * @param digitSum Σd
   */
  record DigitSum(int base, int multiplier, long digitSum) implements Reason {
    /** Whether this digit sum rules out every permutiple. */
    public boolean refutes() {
      return (multiplier - 1) * digitSum % (base - 1) != 0;
    }

    @Override
    public String kind() {
      return "digit-sum";
    }
  }

  /**
   * The multiplier divides the base, so the permutiples of given digits are the Euler circuits of
   * one graph, and it has none. Each digit d is an arc from carry d mod n to the middle vertex
   * ⌊d/n⌋, and another from the middle vertex d mod (b/n) to carry ⌊d·n/b⌋.
   *
   * @param multiplier n
   * @param carries the carries of a set of vertices that shows it
   * @param middles the middle vertices of that set
   * @param entered how many arcs enter the set
   * @param left how many leave it. Either the two differ, or both are 0 while the set holds some
   *     arc and lacks carry 0
   */
  record NoCircuit(
      int multiplier, List<Integer> carries, List<Integer> middles, int entered, int left)
      implements Reason {
    /** Copies the evidence. */
    public NoCircuit {
      carries = List.copyOf(carries);
      middles = List.copyOf(middles);
    }

    @Override
    public String kind() {
      return "no-circuit";
    }
  }

  /** The length, the digits and the conditions rule out every numeral, so no search was needed. */
  record RuledOut() implements Reason {}

  /** A complete search found nothing. */
  record Exhausted() implements Reason {}

  /**
   * A complete search of finitely many states shows that no length works.
   *
   * @param method {@code young-graph} for reversals, {@code fractions} for rotations
   * @param states how many states were examined
   */
  record NoLength(String method, long states) implements Reason {}

  /**
   * A sum in {@code --where} contradicts that all numerals have the same digits.
   *
   * @param anyLength whether it holds of every length, and not only of the one asked for
   * @param states how many sets of carries the proof went through
   */
  record NoSuchSum(boolean anyLength, long states) implements Reason {}

  /**
   * No walk in the graph of the multiplications can have the same digits in every numeral.
   *
   * @param anyLength whether it holds of every length, and not only of those asked for
   * @param arguments one for each set of multipliers that could work, at each length asked for
   */
  record NoBalance(boolean anyLength, List<Argument> arguments) implements Reason {
    /** Copies the evidence. */
    public NoBalance {
      arguments = List.copyOf(arguments);
    }
  }
}
