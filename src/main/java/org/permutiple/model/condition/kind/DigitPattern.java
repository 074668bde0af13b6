package org.permutiple.model.condition.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.BadInputException;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.Numerals;

/**
 * The subject matches a pattern.
 *
 * @param symbols leading first: a digit, {@link Numerals#ANY} for any one, or {@link Numerals#RUN}
 *     for any run of them
 */
public record DigitPattern(List<Integer> symbols) implements Limiting, Stated, Provable {
  /** Copies the symbols. */
  public DigitPattern {
    symbols = List.copyOf(symbols);
  }

  private int runs() {
    return Collections.frequency(symbols, Numerals.RUN);
  }

  @Override
  public String name() {
    return "pattern";
  }

  @Override
  public String key() {
    return "pattern=" + symbols;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "pattern " + numeral.apply(symbols);
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    if (symbols.equals(List.of(Numerals.RUN))) {
      return "have some digits";
    }
    if (runs() == 1 && end().size() == symbols.size() - 1) {
      return "end in " + numeral.apply(end());
    }
    if (runs() == 1 && start().size() == symbols.size() - 1) {
      return "start with " + numeral.apply(start());
    }
    return "look like " + numeral.apply(symbols) + " (? is any digit, and * is any run of digits)";
  }

  @Override
  public List<Integer> start() {
    return symbols.stream().takeWhile(symbol -> symbol >= 0).toList();
  }

  @Override
  public List<Integer> end() {
    int first = symbols.size();
    while (first > 0 && symbols.get(first - 1) >= 0) {
      first--;
    }
    return symbols.subList(first, symbols.size());
  }

  /** On a mismatch the last run takes one more digit, and the match goes on from there. */
  @Override
  public boolean holds(Row row) {
    int[] digits = row.subject();
    int symbol = 0;
    int run = -1;
    int resume = 0;
    for (int j = digits.length - 1; j >= 0; ) {
      int wanted = symbol < symbols.size() ? symbols.get(symbol) : Integer.MIN_VALUE;
      if (wanted == Numerals.RUN) {
        run = symbol++;
        resume = j;
      } else if (wanted == Numerals.ANY || wanted == digits[j]) {
        symbol++;
        j--;
      } else if (run >= 0) {
        symbol = run + 1;
        j = --resume;
      } else {
        return false;
      }
    }
    return symbol == symbols.size()
        || (symbol == symbols.size() - 1 && symbols.get(symbol) == Numerals.RUN);
  }

  @Override
  public void validate(int base) {
    Conditions.requireDigits(
        name(),
        symbols.stream().map(s -> s == Numerals.ANY || s == Numerals.RUN ? 0 : s).toList(),
        base);
    if (Collections.indexOfSubList(symbols, List.of(Numerals.RUN, Numerals.RUN)) >= 0) {
      throw new BadInputException(
          "--pattern: one * is already any run of digits; for exactly one digit write ?");
    }
  }

  @Override
  public int exactLength() {
    return runs() == 0 ? symbols.size() : 0;
  }

  @Override
  public int shortest(int base) {
    return Math.max(1, symbols.size() - runs());
  }

  /** Zeros in front do not help it to start with another digit, or to end in some. */
  @Override
  public boolean readsPadding() {
    boolean opensWithRun = symbols.get(0) == Numerals.RUN;
    return !(opensWithRun && runs() == 1) && symbols.get(opensWithRun ? 1 : 0) <= 0;
  }

  /** At one length, a single run is so many free digits. */
  @Override
  public Optional<Condition> at(Frame frame) {
    if (runs() != 1) {
      return Optional.of(this);
    }
    List<Integer> spelt = new ArrayList<>(symbols);
    int run = spelt.indexOf(Numerals.RUN);
    spelt.remove(run);
    spelt.addAll(run, Collections.nCopies(frame.length() - spelt.size(), Numerals.ANY));
    return Optional.of(new DigitPattern(spelt));
  }

  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    int[] wanted = symbols.stream().mapToInt(Integer::intValue).toArray();
    if (runs() == 0) {
      int top = wanted.length - 1;
      return Optional.of(
          new Checklist(
              wanted.length,
              (j, p, q, c) ->
                  wanted[top - j] == Numerals.ANY || wanted[top - j] == alphabet.subject(p, q)));
    }
    return wanted.length > PatternAutomaton.MOST_SYMBOLS
        ? Optional.empty()
        : Optional.of(new PatternAutomaton(wanted, alphabet));
  }

  @Override
  public List<?> claim(int base) {
    if (runs() > 1) {
      throw new BadInputException("--proof cannot go with a pattern with more than one *");
    }
    return symbols.stream()
        .map(
            symbol ->
                Map.of(Numerals.ANY, "?", Numerals.RUN, "*")
                    .getOrDefault(symbol, symbol.toString()))
        .toList();
  }

  @Override
  public void post(PositionVariables variables) {
    if (runs() > 0) {
      variables.postTables(this);
      return;
    }
    IntVar[] written = PositionVariables.leadingFirst(variables.subject());
    for (int i = 0; i < written.length; i++) {
      if (symbols.get(i) != Numerals.ANY) {
        variables.model().arithm(written[i], "=", symbols.get(i)).post();
      }
    }
  }

  @Override
  public String miniZinc(MiniZincText text) {
    String pattern = text.numeral("pattern", symbols);
    String subject = text.frame().letter();
    if (runs() == 0) {
      return "forall(j in POSITION where %1$s[j] >= 0)(%2$s[j] = %1$s[j])"
          .formatted(pattern, subject);
    }
    text.declare(
        """
        %% Whether the symbols from s down match the digits from j down; %3$s is any run, and %4$s any digit.
        predicate matches(int: s, int: j) =
          if s < 0 then j < 0
          elseif %1$s[s] = %3$s then matches(s - 1, j) \\/ if j < 0 then false else matches(s, j - 1) endif
          elseif j < 0 then false
          else (%1$s[s] = %4$s \\/ %1$s[s] = %2$s[j]) /\\ matches(s - 1, j - 1) endif;\
        """
            .formatted(pattern, subject, Numerals.RUN, Numerals.ANY));
    return "matches(" + (symbols.size() - 1) + ", L - 1)";
  }

  @Override
  public double freedom(Frame frame) {
    return 1 - symbols.stream().filter(symbol -> symbol >= 0).count() / (double) frame.length();
  }
}
