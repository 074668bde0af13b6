package org.permutiple.condition.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.condition.Frame;
import org.permutiple.condition.MiniZincText;
import org.permutiple.condition.Row;
import org.permutiple.condition.choco.PositionVariables;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.question.Question;

/**
 * The subject matches a pattern.
 *
 * @param symbols leading first: a digit, {@link Question#ANY} for any one, or {@link Question#RUN}
 *     for any run of them
 */
public record DigitPattern(List<Integer> symbols) implements Condition {
  /** Copies the symbols. */
  public DigitPattern {
    symbols = List.copyOf(symbols);
  }

  /** One for the seeded tests, which a planted row often meets. */
  public static DigitPattern near(Row planted, Random random) {
    List<Integer> symbols = new ArrayList<>();
    boolean runs = random.nextBoolean();
    for (int j = planted.frame().length() - 1; j >= 0; j--) {
      if (!runs || random.nextBoolean()) {
        symbols.add(random.nextInt(3) == 0 ? planted.subject()[j] : Question.ANY);
      } else if (symbols.isEmpty() || symbols.get(symbols.size() - 1) != Question.RUN) {
        symbols.add(Question.RUN);
      }
    }
    return new DigitPattern(symbols);
  }

  private int runs() {
    return Collections.frequency(symbols, Question.RUN);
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

  /** On a mismatch the last run takes one more digit, and the match goes on from there. */
  @Override
  public boolean holds(Row row) {
    int[] digits = row.subject();
    int symbol = 0;
    int run = -1;
    int resume = 0;
    for (int j = digits.length - 1; j >= 0; ) {
      int wanted = symbol < symbols.size() ? symbols.get(symbol) : Integer.MIN_VALUE;
      if (wanted == Question.RUN) {
        run = symbol++;
        resume = j;
      } else if (wanted == Question.ANY || wanted == digits[j]) {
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
        || (symbol == symbols.size() - 1 && symbols.get(symbol) == Question.RUN);
  }

  @Override
  public void validate(int base) {
    Conditions.requireDigits(
        name(),
        symbols.stream().map(s -> s == Question.ANY || s == Question.RUN ? 0 : s).toList(),
        base);
    if (Collections.indexOfSubList(symbols, List.of(Question.RUN, Question.RUN)) >= 0) {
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

  /** At one length, a single run is so many free digits. */
  @Override
  public Optional<Condition> at(Frame frame) {
    if (runs() != 1) {
      return Optional.of(this);
    }
    List<Integer> spelt = new ArrayList<>(symbols);
    int run = spelt.indexOf(Question.RUN);
    spelt.remove(run);
    spelt.addAll(run, Collections.nCopies(frame.length() - spelt.size(), Question.ANY));
    return Optional.of(new DigitPattern(spelt));
  }

  @Override
  public Optional<Automaton> automaton(Frame frame, Ratio multiplier) {
    int[] wanted = symbols.stream().mapToInt(Integer::intValue).toArray();
    if (runs() == 0) {
      return Optional.of(
          (state, position, p, q, c) ->
              matches(wanted[wanted.length - 1 - position], frame.subject(p, q))
                  ? 0
                  : Automaton.DEAD);
    }
    return wanted.length >= Long.SIZE - 2 ? Optional.empty() : Optional.of(withRuns(wanted, frame));
  }

  private static boolean matches(int symbol, int digit) {
    return symbol < 0 || symbol == digit;
  }

  /** The state is a set: bit i says that the first i symbols can match the digits so far. */
  private static Automaton withRuns(int[] wanted, Frame frame) {
    int[] needed = new int[wanted.length + 1];
    for (int i = wanted.length - 1; i >= 0; i--) {
      needed[i] = needed[i + 1] + (wanted[i] == Question.RUN ? 0 : 1);
    }
    return (state, position, p, q, c) -> {
      long before = state != 0 ? state : wanted[0] == Question.RUN ? 3 : 1;
      long after = 0;
      for (; before != 0; before &= before - 1) {
        int i = Long.numberOfTrailingZeros(before);
        int next = i < wanted.length && wanted[i] == Question.RUN ? i : i + 1;
        if (i < wanted.length
            && matches(wanted[i], frame.subject(p, q))
            && needed[next] <= position) {
          // Once a run is reached, no earlier way of matching can do better.
          after =
              next < wanted.length && wanted[next] == Question.RUN
                  ? 3L << next
                  : after | 1L << next;
        }
      }
      return after == 0 ? Automaton.DEAD : after;
    };
  }

  @Override
  public void post(PositionVariables variables) {
    if (runs() > 0) {
      variables.postTables(this);
      return;
    }
    IntVar[] written = PositionVariables.leadingFirst(variables.subject());
    for (int i = 0; i < written.length; i++) {
      if (symbols.get(i) != Question.ANY) {
        variables.model().arithm(written[i], "=", symbols.get(i)).post();
      }
    }
  }

  @Override
  public String miniZinc(MiniZincText text) {
    if (runs() > 0) {
      return Condition.super.miniZinc(text);
    }
    String pattern = text.numeral("pattern", symbols);
    return "forall(j in POSITION where "
        + pattern
        + "[j] >= 0)("
        + text.frame().letter()
        + "[j] = "
        + pattern
        + "[j])";
  }

  /** A run can give up or take on a whole block, so none needs to be longer than one. */
  @Override
  public OptionalLong settledLength(long block) {
    return runs() == 0 ? OptionalLong.empty() : OptionalLong.of(symbols.size() + runs() * block);
  }

  @Override
  public double freedom(Frame frame) {
    return 1 - symbols.stream().filter(symbol -> symbol >= 0).count() / (double) frame.length();
  }
}
