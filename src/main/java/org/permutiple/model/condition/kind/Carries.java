package org.permutiple.model.condition.kind;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;

/**
 * The carries are these.
 *
 * @param carries c_k, …, c_0
 */
public record Carries(List<Integer> carries) implements Limiting, Stated {
  /** Copies the carries. */
  public Carries {
    carries = List.copyOf(carries);
  }

  @Override
  public String name() {
    return "carries";
  }

  @Override
  public String key() {
    return "carries=" + carries;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "carries " + carries.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  @Override
  public boolean holds(Row row) {
    BigInteger[] own = row.carries();
    return own.length == carries.size()
        && IntStream.range(0, own.length)
            .allMatch(j -> own[j].equals(BigInteger.valueOf(carries.get(own.length - 1 - j))));
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  @Override
  public void validate(int base) {
    if (carries.get(carries.size() - 1) != 0) {
      throw new BadInputException(
          "--carries are written c_k … c_0, and c_0 is always 0; end them with 0");
    }
  }

  @Override
  public int exactLength() {
    return carries.size();
  }

  private int at(int position) {
    return carries.get(carries.size() - 1 - position);
  }

  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    return Optional.of(new Checklist(carries.size(), (j, p, q, c) -> c == at(j)));
  }

  @Override
  public void post(PositionVariables variables) {
    for (int j = 0; j < carries.size(); j++) {
      variables.model().arithm(variables.c()[j], "=", at(j)).post();
    }
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return "forall(j in POSITION)(c[j] = " + text.numeral("carries", carries) + "[j])";
  }

  @Override
  public double freedom(Frame frame) {
    return 0.5;
  }
}
