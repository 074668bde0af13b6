package org.permutiple.condition;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.permutiple.condition.choco.ColumnVariables;
import org.permutiple.condition.choco.PositionVariables;
import org.permutiple.math.Ratio;

/**
 * A side condition. Its class holds all there is to know of it, and no engine knows a particular
 * one. It must say what it is called and when it {@link #holds}; it should give an {@link
 * #automaton}, from which searches, counters, Choco and MiniZinc all get their form of it. The rest
 * is optional. docs/architecture.md has the recipe.
 */
public interface Condition extends Serializable {
  /** What a condition reads, from least to most. */
  enum Scope {
    /** It only limits how often each digit occurs, and {@link Condition#room} says all of it. */
    SUPPLY,
    /** It reads the multiset of columns, so it keeps or drops a class whole. */
    COLUMNS,
    /** It may tell the members of a class apart. */
    ORDER
  }

  /** Its option, without the dashes. */
  String name();

  /** The text that checkpoints know it by. It must never change. */
  String key();

  /** It, in a report; {@code numeral} spells digits given leading digit first. */
  String words(Function<List<Integer>, String> numeral);

  /**
   * Whether a finished row meets it. This serves the verifier, so it shares no code with the rest.
   */
  boolean holds(Row row);

  /** What it reads. */
  default Scope scope() {
    return Scope.ORDER;
  }

  /** Whether it reads the subject alone, and so is the same for every multiplier. */
  default boolean readsSubjectOnly() {
    return true;
  }

  /**
   * Whether it reads {@link ClassFacts}. No engine sees it until {@link #inClass} has given them.
   */
  default boolean readsClass() {
    return false;
  }

  /** It, for the members of one class. */
  default Condition inClass(ClassFacts facts) {
    return this;
  }

  /** Refuses, by name, what means nothing in this base. */
  default void validate(int base) {}

  /** Refuses what means nothing, or is past a limit, at this length or for this multiplier. */
  default void validate(Frame frame, Ratio multiplier) {}

  /** The length that it fixes, or 0. */
  default int exactLength() {
    return 0;
  }

  /** The least length that can meet it. */
  default int shortest(int base) {
    return 1;
  }

  /** The greatest length that a question with no length of its own needs to try. */
  default int longest(int base) {
    return Integer.MAX_VALUE;
  }

  /** It, for one length; nothing if it bars no numeral there. The methods below take this form. */
  default Optional<Condition> at(Frame frame) {
    return Optional.of(this);
  }

  /** The most times that it lets a digit occur. */
  default int room(int digit) {
    return Integer.MAX_VALUE;
  }

  /** Its automaton, if it has one. */
  default Optional<Automaton> automaton(Frame frame, Ratio multiplier) {
    return Optional.empty();
  }

  /** Its test for one search: its automaton, or failing that {@link #holds} at the last column. */
  default ColumnTest test(Frame frame, Ratio multiplier) {
    Optional<Automaton> automaton = automaton(frame, multiplier);
    if (automaton.isPresent()) {
      return automaton.get().test(frame.length());
    }
    Row row = new Row(frame, new int[frame.length()], multiplier, new int[frame.length()]);
    return (position, p, q, c) -> {
      row.product()[position] = p;
      row.multiplicand()[position] = q;
      return position > 0 || holds(row);
    };
  }

  /** States it on the positions model: as tables of its automaton, unless it has a better way. */
  default void post(PositionVariables variables) {
    variables.postTables(this);
  }

  /** States it on the classes model. A condition of scope {@link Scope#COLUMNS} must. */
  default void post(ColumnVariables variables) {}

  /** It, as a MiniZinc test of the arrays p, q and c: its automaton, unless it has a better way. */
  default String miniZinc(MiniZincText text) {
    return text.automaton(this);
  }

  /**
   * A length that is enough, where numerals are one block of at most so many digits, repeated: if
   * any number of copies meets it, then so does every number that makes at least this length.
   */
  default OptionalLong settledLength(long block) {
    return OptionalLong.empty();
  }

  /**
   * About what share of the positions it leaves free. That guides estimates, and never an answer.
   */
  default double freedom(Frame frame) {
    return 1;
  }
}
