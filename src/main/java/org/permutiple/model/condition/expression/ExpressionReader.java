package org.permutiple.model.condition.expression;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.permutiple.math.BadInputException;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;

/**
 * Turns a parse tree of {@code Where.g4} into an {@link Expression}: it looks up names, and checks
 * types.
 */
public final class ExpressionReader {
  private static final Map<String, Expression.Given> GIVEN =
      Stream.of(Expression.Given.values())
          .collect(Collectors.toMap(name -> name.word, name -> name));
  private static final List<String> ROWS = List.of("p", "q", "c", "out");
  private static final Map<String, Operator> FOLDS =
      Map.of("forall", Operator.AND, "exists", Operator.OR, "sum", Operator.PLUS);

  /** An example of each function's use. */
  private static final List<String> EXAMPLES =
      List.of(
          "value(q) mod 27",
          "sum(q)",
          "min(q)",
          "max(q)",
          "count(q, 9)",
          "uses(9, 9)",
          "abs(q[0] - p[0])",
          "forall(j in 0..L-1)(q[j] > 0)",
          "exists(j in 0..L-1)(q[j] = 0)");

  private static final Map<String, String> FUNCTIONS =
      EXAMPLES.stream()
          .collect(Collectors.toMap(use -> use.substring(0, use.indexOf('(')), use -> use));

  private final Source source;
  private final Map<String, Expression> scope = new TreeMap<>(GIVEN);
  private int ranges;

  /** What each letter of a puzzle stands for. */
  private final Map<String, Expression> letters;

  private ExpressionReader(Source source, Map<String, Expression> letters) {
    this.letters = letters;
    this.source = source;
  }

  /**
   * The truths that a text joins by {@code and}, each under its own text. They can often be
   * followed better apart.
   */
  public static Map<String, Expression> clauses(String text, Map<String, Expression> letters) {
    Source source = Source.of(text);
    WhereParser.ImplicationContext whole = source.parsed();
    boolean joined =
        whole.disjunction().size() == 1 && whole.disjunction(0).conjunction().size() == 1;
    Map<String, Expression> clauses = new LinkedHashMap<>();
    for (ParserRuleContext clause :
        joined ? whole.disjunction(0).conjunction(0).negation() : List.of(whole)) {
      clauses.put(
          source.text().substring(clause.start.getStartIndex(), clause.stop.getStopIndex() + 1),
          new ExpressionReader(source, letters).whole(clause));
    }
    return clauses;
  }

  private BadInputException slip(Token at, String cause) {
    return source.slip(at.getStartIndex(), cause);
  }

  /**
   * A value may have thousands of digits, and only its remainder can be followed digit by digit.
   */
  private Expression whole(ParserRuleContext clause) {
    Expression read = truth(clause);
    if (read.nodes().filter(Expression::isValue).count()
        > read.nodes().filter(Expression::isRemainderOfValue).count()) {
      throw slip(
          clause.start,
          "value must be followed by mod and a constant, as in value(q) mod 27; for its size, use"
              + " --from and --to");
    }
    return read;
  }

  private Expression truth(ParserRuleContext tree) {
    Expression read = read(tree);
    if (!read.isTruth()) {
      throw slip(tree.start, "this is a number, and a truth is needed; compare it with something");
    }
    return read;
  }

  private Expression apply(Token at, Operator operator, Expression... parts) {
    Expression applied = new Expression.Apply(operator, parts);
    source.requireDepth(at.getStartIndex(), depth(applied));
    return applied;
  }

  /** How deep its operators nest. */
  private static int depth(Expression node) {
    int below = node.parts().stream().mapToInt(ExpressionReader::depth).max().orElse(0);
    return node instanceof Expression.Apply ? below + 1 : below;
  }

  private Expression read(ParserRuleContext tree) {
    List<ParserRuleContext> parts = tree.getRuleContexts(ParserRuleContext.class);
    if (tree instanceof WhereParser.AtomContext) {
      return atom(tree, parts);
    }
    if (tree.getChildCount() == 1) {
      return read(parts.get(0));
    }
    if (tree instanceof WhereParser.NegationContext negation) {
      return negation.nots.size() % 2 == 0
          ? truth(parts.get(0))
          : apply(tree.start, Operator.NOT, truth(parts.get(0)));
    }
    if (tree instanceof WhereParser.SignedContext signed) {
      return signed.minuses.size() % 2 == 0
          ? read(parts.get(0))
          : apply(tree.start, Operator.NEGATE, read(parts.get(0)));
    }
    if (tree instanceof WhereParser.SumContext sum) {
      Expression[] terms = parts.stream().map(this::read).toArray(Expression[]::new);
      for (int i = 1; i < terms.length; i++) {
        if (sum.signs.get(i - 1).getText().equals("-")) {
          terms[i] = apply(tree.start, Operator.NEGATE, terms[i]);
        }
      }
      return apply(tree.start, Operator.PLUS, terms);
    }
    if (tree instanceof WhereParser.ProductContext product) {
      return chain(product.signs, parts);
    }
    if (tree instanceof WhereParser.ComparisonContext comparison) {
      if (parts.size() > 2) {
        throw slip(comparison.signs.get(1), "comparisons do not chain; join two with and");
      }
      return chain(comparison.signs, parts);
    }
    Expression[] truths = parts.stream().map(this::truth).toArray(Expression[]::new);
    if (tree instanceof WhereParser.ConjunctionContext) {
      return apply(tree.start, Operator.AND, truths);
    }
    if (tree instanceof WhereParser.ImplicationContext) {
      if (parts.size() > 2) {
        throw slip(parts.get(2).start, "a chain of -> has two readings; add brackets");
      }
      truths[0] = apply(tree.start, Operator.NOT, truths[0]);
    }
    return apply(tree.start, Operator.OR, truths);
  }

  private Expression chain(List<Token> signs, List<ParserRuleContext> parts) {
    Expression left = read(parts.get(0));
    for (int i = 0; i < signs.size(); i++) {
      Token sign = signs.get(i);
      left = apply(sign, Operator.of(sign.getText()), left, read(parts.get(i + 1)));
    }
    return left;
  }

  private Expression atom(ParserRuleContext tree, List<ParserRuleContext> parts) {
    String name = tree.start.getText();
    if (tree instanceof WhereParser.NumberContext) {
      return new Expression.Literal(new BigInteger(name));
    }
    if (tree instanceof WhereParser.BracketContext) {
      return read(parts.get(0));
    }
    if (tree instanceof WhereParser.ReadContext) {
      Expression.Digits digits = digits(tree.start, name);
      Expression position = read(parts.get(0));
      // Only a negative literal counts from the leading end.
      return new Expression.Read(
          digits,
          parts.get(0).getText().matches("-0*[1-9][0-9]*")
              ? new Expression.Apply(Operator.PLUS, Expression.Given.LENGTH, position)
              : position);
    }
    if (tree instanceof WhereParser.FoldContext fold) {
      Operator operator = FOLDS.get(name);
      if (operator == null) {
        throw unknown(tree.start, "word for a range", FOLDS.keySet());
      }
      return fold(
          operator,
          fold.range().stream()
              .flatMap(
                  range ->
                      range.NAME().stream().map(variable -> Map.entry(variable.getSymbol(), range)))
              .toList(),
          fold.implication());
    }
    if (tree instanceof WhereParser.CallContext) {
      return call(tree.start, parts);
    }
    return named(tree.start, name);
  }

  private Expression named(Token at, String name) {
    if (letters.containsKey(name) && (GIVEN.containsKey(name) || ROWS.contains(name))) {
      throw slip(
          at,
          Text.quoted(name)
              + " is a letter of the puzzle, but has a meaning here already; give the puzzle"
              + " another letter");
    }
    if (ROWS.contains(name)) {
      throw slip(
          at,
          name + " is a row of digits; write " + name + "[0] for its units, or sum(" + name + ")");
    }
    Expression known = scope.getOrDefault(name, letters.get(name));
    if (known == null) {
      throw unknown(
          at, "name", Stream.concat(scope.keySet().stream(), letters.keySet().stream()).toList());
    }
    return known;
  }

  private BadInputException unknown(Token at, String what, Collection<String> names) {
    String word = at.getText();
    if (word.replace("_", "").matches("(?i)alldiff(erent)?|distinct")) {
      return slip(at, "for digits that are all different, use the option --distinct");
    }
    return slip(
        at,
        "unknown "
            + what
            + " "
            + Text.quoted(word)
            + Spelling.nearest(word, new TreeSet<>(names))
                .map(name -> "; the nearest is " + name)
                .orElse("; choose from " + String.join(", ", new TreeSet<>(names))));
  }

  private Expression.Digits digits(Token at, String name) {
    if (!ROWS.contains(name)) {
      throw slip(at, Text.quoted(name) + " is no row of digits; the rows are q, p, c and out");
    }
    return Expression.Digits.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private Expression fold(
      Operator operator,
      List<Map.Entry<Token, WhereParser.RangeContext>> variables,
      ParserRuleContext body) {
    if (variables.isEmpty()) {
      return operator.isTruth() ? truth(body) : read(body);
    }
    Token variable = variables.get(0).getKey();
    source.requireDepth(variable.getStartIndex(), scope.size() - GIVEN.size() + variables.size());
    if (scope.containsKey(variable.getText()) || ROWS.contains(variable.getText())) {
      throw slip(
          variable,
          Text.quoted(variable.getText()) + " has a meaning already; choose another name");
    }
    List<Expression> ends = variables.get(0).getValue().sum().stream().map(this::end).toList();
    int id = ranges++;
    scope.put(variable.getText(), new Expression.Index(id));
    Expression folded =
        new Expression.Fold(
            operator,
            id,
            ends.get(0),
            ends.get(1),
            fold(operator, variables.subList(1, variables.size()), body));
    scope.remove(variable.getText());
    return folded;
  }

  private Expression end(ParserRuleContext tree) {
    Expression end = read(tree);
    if (end.nodes().anyMatch(Expression.Read.class::isInstance)) {
      throw slip(
          tree.start,
          "the ends of a range cannot depend on digits; use 0..L-1, and test the variable inside");
    }
    return end;
  }

  /** The functions of whole rows are ranges over all positions. */
  private Expression call(Token at, List<ParserRuleContext> arguments) {
    String name = at.getText();
    if (!FUNCTIONS.containsKey(name)) {
      throw unknown(at, "function", FUNCTIONS.keySet());
    }
    int id = ranges++;
    Function<Expression.Digits, Expression> each =
        digits -> new Expression.Read(digits, new Expression.Index(id));
    Supplier<Expression> row =
        () -> each.apply(digits(arguments.get(0).start, arguments.get(0).getText()));
    BiFunction<Operator, Expression, Expression> over =
        (operator, body) ->
            new Expression.Fold(operator, id, Expression.Fold.FIRST, Expression.Fold.LAST, body);
    return switch (name + arguments.size()) {
      case "sum1" -> over.apply(Operator.PLUS, row.get());
      case "value1" -> {
        if (!arguments.get(0).getText().matches("[pq]")) {
          throw slip(arguments.get(0).start, "only q and p have a value");
        }
        yield over.apply(Operator.VALUE, row.get());
      }
      case "min1", "max1" -> over.apply(Operator.of(name), row.get());
      case "abs1", "min2", "max2" ->
          apply(
              at, Operator.of(name), arguments.stream().map(this::read).toArray(Expression[]::new));
      case "count2" -> over.apply(Operator.PLUS, matches(row.get(), arguments.get(1)));
      case "uses2" ->
          over.apply(
              Operator.PLUS,
              new Expression.Apply(
                  Operator.MIN,
                  matches(each.apply(Expression.Digits.P), arguments.get(0)),
                  matches(each.apply(Expression.Digits.Q), arguments.get(1))));
      default -> throw slip(at, "write " + name + " as in " + FUNCTIONS.get(name));
    };
  }

  private Expression matches(Expression digit, ParserRuleContext wanted) {
    return new Expression.Apply(Operator.MATCHES, digit, read(wanted));
  }
}
