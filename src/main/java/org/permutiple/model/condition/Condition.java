package org.permutiple.model.condition;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.math.Ratio;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Rule;

/**
 * A side condition. Its class holds all there is to know of it, and no engine knows a particular
 * one; {@code LayoutTest} holds them to that.
 *
 * <p>The methods without a default are enough for a right answer from every engine that searches. A
 * condition may also implement {@link Limiting}, {@link ValueLimit}, {@link Provable} and {@code
 * choco.Stated}.
 */
public interface Condition extends Serializable {
  /** What a condition reads, from least to most. */
  enum Scope {
    /** It only limits how often each digit occurs, and {@link Limiting#room} says all of it. */
    SUPPLY,
    /** It reads the multiset of columns, so it keeps or drops a class whole. */
    COLUMNS,
    /** It may tell the members of a class apart. */
    ORDER
  }

  /** Its option, without the dashes. */
  String name();

  /** Its option as a message names it. */
  default String option() {
    return "--" + name();
  }

  /** The text that stored checkpoints and answers know it by. */
  String key();

  /** It, in a report; {@code numeral} spells digits given leading digit first. */
  String words(Function<List<Integer>, String> numeral);

  /** It, after the words "the number must"; {@code numeral} spells digits as for {@link #words}. */
  default String demand(Function<List<Integer>, String> numeral) {
    return "meet the condition “" + words(numeral) + "”";
  }

  /** It, as a rule of the model. */
  default String sentence() {
    return "The question asks for: " + words(Numerals::spelt) + ".";
  }

  /**
   * Whether a finished row meets it. This serves the verifier, so it shares no code with the rest.
   */
  boolean holds(Row row);

  /** Refuses it by name if it means nothing in a base, or is past a limit. */
  default void validate(int base) {}

  /** The same at one length and for one multiplier. This may take seconds. */
  default void validate(Frame frame, Ratio multiplier) {}

  /** The form in which searches of one length are given it; nothing if it bars no numeral there. */
  default Optional<Condition> at(Frame frame) {
    return Optional.of(this);
  }

  /** A σ that every row which meets it has. */
  default Optional<Rule> impliedSigma() {
    return Optional.empty();
  }

  /**
   * Its form for the members of one class, if it asks about a whole class. No search sees it
   * before.
   */
  default Optional<Function<ClassFacts, Condition>> inClass() {
    return Optional.empty();
  }

  /** Whether it bars a whole class by these facts alone, whatever its digits and their order. */
  default boolean barsClass(ClassFacts facts, Frame frame, Ratio multiplier) {
    return false;
  }

  /**
   * Its automaton, if it has one that is not too large. Searches and counters get their form of it
   * from that. It serves every length, unless this is the form {@link #at} one.
   */
  default Optional<Automaton> automaton(Alphabet alphabet) {
    return Optional.empty();
  }

  /**
   * Weaker conditions that it implies, strongest first, whose automata may be small where its own
   * is not.
   */
  default List<Condition> looser(int base) {
    return List.of();
  }

  /** It as a sum over the columns, if it says no more than that. */
  default Optional<BalanceRow> row(Alphabet alphabet) {
    return Optional.empty();
  }

  /**
   * Its test for one search: by default its automaton, or else its definition at the last column.
   */
  default ColumnTest test(Frame frame, Ratio multiplier) {
    Optional<Automaton> automaton = automaton(frame.alphabet(multiplier));
    if (automaton.isPresent()) {
      return ColumnTest.of(automaton.get(), frame.length());
    }
    Row row = new Row(frame, new int[frame.length()], multiplier, new int[frame.length()]);
    return (position, p, q, c) -> {
      row.product()[position] = p;
      row.multiplicand()[position] = q;
      return position > 0 || holds(row);
    };
  }

  /** A warning that it probably does not say what was meant, at one length. */
  default Optional<String> remark(Frame frame, Ratio multiplier) {
    return Optional.empty();
  }

  /** What it reads. */
  default Scope scope() {
    return Scope.ORDER;
  }

  /** Whether it reads the subject alone, and so is the same for every multiplier. */
  default boolean readsSubjectOnly() {
    return true;
  }
}
