package org.permutiple.model.condition.kind;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.condition.ClassFacts;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.condition.expression.Evaluator;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.ExpressionReader;
import org.permutiple.model.condition.term.Expanded;
import org.permutiple.model.condition.term.Expansion;
import org.permutiple.model.condition.term.LinearForms;
import org.permutiple.model.condition.term.TermText;
import org.permutiple.model.condition.window.WindowAutomaton;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.Text;

/** A truth that the user has written, in the language of docs/where.md. */
public final class Where implements Limiting, Stated {
  private static final long serialVersionUID = 1L;
  private static final List<Expression> OF_CLASS =
      List.of(Expression.Given.SIZE, Expression.Given.ORDER, Expression.Given.CYCLES);

  private final String text;
  private final Expression truth;
  private final @Nullable ClassFacts facts;

  /** The one length that it serves, once it has been specialized. */
  private final @Nullable Frame only;

  private final Scope scope;
  private final boolean readsClass;
  private transient @Nullable Map<List<Object>, Expanded> expanded;

  private Where(String text, Expression truth, @Nullable ClassFacts facts, @Nullable Frame only) {
    this.only = only;
    this.text = text;
    this.truth = truth;
    this.facts = facts;
    scope = truth.readsMultiset() ? Scope.COLUMNS : Scope.ORDER;
    readsClass = facts == null && truth.nodes().anyMatch(OF_CLASS::contains);
  }

  /** A condition for each clause that a text joins by {@code and}. */
  public static List<Where> read(String text) {
    return read(text, Map.of());
  }

  /** The clauses of a text that may name the letters of a puzzle. */
  public static List<Where> read(String text, Map<String, Expression> letters) {
    return ExpressionReader.clauses(text, letters).entrySet().stream()
        .map(clause -> new Where(clause.getKey(), clause.getValue(), null, null))
        .toList();
  }

  private synchronized Expanded expanded(Frame frame, Ratio multiplier) {
    expanded = expanded == null ? new HashMap<>() : expanded;
    return expanded.computeIfAbsent(
        List.of(frame, multiplier), unused -> new Expanded(truth, frame, multiplier, facts));
  }

  @Override
  public String name() {
    return "where";
  }

  @Override
  public String key() {
    return "where=(" + text + ")";
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "where " + text;
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    return "meet the condition “" + text + "”";
  }

  @Override
  public boolean holds(Row row) {
    return Evaluator.holds(truth, row, facts);
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  @Override
  public boolean readsPadding() {
    return readsPadding(truth);
  }

  /**
   * Whether a column of zeros in front may change a value. It cannot change the units, a remainder
   * of the whole, or a range over the columns to which it adds nothing.
   */
  private static boolean readsPadding(Expression node) {
    if (node instanceof Expression.Fold fold) {
      return !fold.isValue() && !(fold.isOverColumns() && fold.readsMultiset() && skipsZeros(fold));
    }
    if (node instanceof Expression.Read read) {
      return !read.position().equals(Expression.Fold.FIRST);
    }
    return node instanceof Expression.Given
        ? !node.isConstant()
        : node.parts().stream().anyMatch(Where::readsPadding);
  }

  private static boolean skipsZeros(Expression.Fold fold) {
    if (!fold.body().isLocal()
        || fold.body().nodes().anyMatch(Expression.Given.class::isInstance)) {
      return false;
    }
    // It is made of numbers and digits alone, so any base will do.
    Alphabet any = new Alphabet(10, Side.MULTIPLICAND, Ratio.of(2));
    BigInteger value = Expansion.value(fold, any, List.of(any.column(0, 0, 0)), Map.of());
    return switch (fold.operator()) {
      case PLUS, OR -> BigInteger.ZERO.equals(value);
      case AND -> BigInteger.ONE.equals(value);
      default -> false;
    };
  }

  @Override
  public String option() {
    return "--where (" + text + ")";
  }

  @Override
  public Optional<Function<ClassFacts, Condition>> inClass() {
    return readsClass
        ? Optional.of(known -> new Where(text, truth, known, only))
        : Optional.empty();
  }

  @Override
  public boolean barsClass(ClassFacts known, Frame frame, Ratio multiplier) {
    int[] unread = new int[frame.length()];
    return readsClass
        && truth.nodes().noneMatch(Expression.Read.class::isInstance)
        && !Evaluator.holds(truth, new Row(frame, unread, multiplier, unread), known);
  }

  @Override
  public void validate(Frame frame, Ratio multiplier) {
    if (!readsClass) {
      // Writing it out refuses an expression that is past the limit.
      expanded(frame, multiplier);
    }
  }

  @Override
  public Optional<String> remark(Frame frame, Ratio multiplier) {
    if (readsClass || scope != Scope.ORDER) {
      return Optional.empty();
    }
    return expanded(frame, multiplier)
        .fatalRead()
        .map(
            read ->
                Text.quoted(text)
                    + " is false of every numeral of "
                    + frame.length()
                    + " digits: it reads "
                    + read
                    + ", which lies outside, and a comparison that does so is false. "
                    + (read.equals("c[" + frame.length() + "]")
                        ? "For the carry out of position j, write out[j]."
                        : "The positions are 0 to L-1."));
  }

  /** A copy, so that what is written out for one length goes with it. */
  @Override
  public Optional<Condition> at(Frame frame) {
    return Optional.of(new Where(text, truth, facts, frame));
  }

  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    return only == null
        ? WindowAutomaton.of(truth, alphabet)
        : expanded(only, alphabet.multiplier()).automaton();
  }

  @Override
  public Optional<BalanceRow> row(Alphabet alphabet) {
    return scope == Scope.COLUMNS && !readsClass
        ? LinearForms.row(text, truth, alphabet)
        : Optional.empty();
  }

  @Override
  public ColumnTest test(Frame frame, Ratio multiplier) {
    return expanded(frame, multiplier).test();
  }

  @Override
  public void post(PositionVariables variables) {
    expanded(variables.frame(), variables.multiplier()).post(variables);
  }

  @Override
  public List<BoundedSum> post(ColumnVariables variables) {
    return Expanded.post(truth, variables);
  }

  @Override
  public String miniZinc(MiniZincText model) {
    return TermText.of(truth, model);
  }
}
