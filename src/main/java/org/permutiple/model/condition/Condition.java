package org.permutiple.model.condition;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.math.Ratio;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.Numerals;

/**
 * A side condition. Its class holds all there is to know of it, and no engine knows a particular
 * one; {@code LayoutTest} holds them to that.
 *
 * <p>This core is enough for a right answer from every engine that searches. A condition offers
 * more by implementing the small interfaces beside it:
 *
 * <ul>
 *   <li>{@link Regular}, if it has an automaton. Searches, counters and Choco all get their form of
 *       it from that;
 *   <li>{@link Validated}, if it can mean nothing or be past a limit;
 *   <li>{@link Limiting}, if it limits the length or the digits, and {@link ValueLimit} for a
 *       bound;
 *   <li>{@link Specialized}, if it is simpler at one length or in one class;
 *   <li>{@code choco.Stated}, for MiniZinc, and if Choco has a better form of it;
 *   <li>{@link Provable}, if the proof checker knows it.
 * </ul>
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

  /**
   * Its test for one search: by default its automaton, or else its definition at the last column.
   */
  default ColumnTest test(Frame frame, Ratio multiplier) {
    Optional<Automaton> automaton = Regular.of(this, frame.alphabet(multiplier));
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
