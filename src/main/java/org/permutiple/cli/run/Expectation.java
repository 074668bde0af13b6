package org.permutiple.cli.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.permutiple.audit.Claim;
import org.permutiple.audit.Claims;
import org.permutiple.cli.verb.Verbs;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.support.notation.QuestionFile;
import org.permutiple.support.notation.Text;

/** The answer that a question file expects, compared with the results as they come. */
final class Expectation implements Consumer<Object> {
  private final Verbs ask;
  private final Side side;
  private final List<String> expected;
  private final boolean itemized;
  private final List<Object> results = new ArrayList<>();
  private BigInteger total = BigInteger.ZERO;

  Expectation(Verbs ask, Side side, QuestionFile.Entry entry) {
    this.side = side;
    this.ask = ask;
    itemized = entry.isArray();
    expected = entry.items().stream().map(this::wanted).toList();
  }

  /** One expected result as text, if it is of the kind that the verb gives. */
  private String wanted(QuestionFile.Entry item) {
    boolean isText = item.value() instanceof String || item.value() instanceof Long;
    boolean isExample =
        List.of(Verbs.FIND, Verbs.SMALLEST, Verbs.LARGEST, Verbs.EXPLAIN).contains(ask)
            || (ask == Verbs.LIST && itemized);
    String text = isText && isExample ? item.numeral("expect") : item.value().toString();
    boolean fits =
        ask == Verbs.CHECK
            ? item.value() instanceof Boolean
            : isText && text.matches(isExample ? "[(\\[$]*[0-9A-Za-z].*" : "0|[1-9][0-9]*");
    if (fits && !(itemized && ask.needsText())) {
      return text;
    }
    throw item.refusal(
        "the key 'expect' takes "
            + switch (ask) {
              case CHECK -> "true or false";
              case DERIVE -> "a count";
              case FIND, SMALLEST, LARGEST, EXPLAIN ->
                  "\"found\", \"none\", a kind of reason or a multiplicand, or an array of them";
              case LIST -> "a count, or an array of multiplicands";
              default -> "a count, or an array of counts";
            });
  }

  /** Takes an outcome, a verified row, a count or a truth value. */
  @Override
  public void accept(Object result) {
    Object kept = result;
    if (result instanceof Solution row) {
      kept = itemized ? new Outcome.Found(row) : BigInteger.ONE;
    } else if (result instanceof Outcome.Counted counted) {
      kept = counted.count();
    } else if (result instanceof Outcome.AtLeast least) {
      kept = least.count();
    } else if (result instanceof Outcome.Summarized summarized) {
      kept = summarized.summary().classes();
    }
    total = kept instanceof BigInteger count ? total.add(count) : total;
    if (itemized ? results.size() <= expected.size() : !(kept instanceof BigInteger)) {
      results.add(kept);
    }
  }

  /** What was expected and what came, if they differ. */
  Optional<String> failure() {
    List<Object> got = itemized ? results : List.of(whole());
    for (int i = 0; i < Math.max(got.size(), expected.size()); i++) {
      if (i >= got.size() || i >= expected.size() || !matches(expected.get(i), got.get(i))) {
        return Optional.of(
            "expected "
                + (i < expected.size() ? Text.quoted(expected.get(i)) : "no more")
                + (itemized ? " at item " + (i + 1) : "")
                + ", but got "
                + (i < got.size() ? shown(got.get(i)) : "no more"));
      }
    }
    return Optional.empty();
  }

  /**
   * Several results as one: the least example if there is any, or for largest the greatest; else
   * the first; or the sum.
   */
  private Object whole() {
    Direction direction = ask == Verbs.LARGEST ? Direction.DESCENDING : Direction.ASCENDING;
    Comparator<Object> ascending =
        Comparator.comparing(found -> subject(((Outcome.Found) found).solution()).value());
    return results.stream()
        .filter(Outcome.Found.class::isInstance)
        .min(direction.of(ascending))
        .orElse(results.isEmpty() ? total : results.get(0));
  }

  private static String shown(Object result) {
    if (result instanceof Outcome.None none) {
      return "none (" + none.reason().kind() + ")";
    }
    return result instanceof Outcome.Found found ? found.solution().toString() : result.toString();
  }

  private Numeral subject(Solution row) {
    return side.subject(row.product(), row.multiplicand());
  }

  private boolean matches(String wanted, Object result) {
    if (result instanceof Outcome.None none) {
      // The first release knew no such reason, and called these digits exhausted.
      return wanted.equals("none")
          || wanted.equals(none.reason().kind())
          || (wanted.equals("exhausted") && none.reason() instanceof Reason.NoCircuit);
    }
    if (!(result instanceof Outcome.Found found)) {
      return wanted.equals(result.toString());
    }
    if (wanted.equals("found")) {
      return true;
    }
    Numeral subject = subject(found.solution());
    try {
      Claim claim = Claims.read(wanted, OptionalInt.of(subject.base()));
      return claim.multiplicand().isEmpty()
          ? claim.number().padded(subject.length()).equals(subject)
          : found.solution().equations().stream()
              .anyMatch(
                  row ->
                      Claim.of(row.product(), row.multiplier(), row.multiplicand()).equals(claim));
    } catch (BadInputException e) {
      return false;
    }
  }
}
