package org.permutiple.model.condition.expression;

import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;

/**
 * The text of an expression, and how a slip in it is shown.
 *
 * @param text it, on one line
 */
record Source(String text) {
  private static final int SHOWN_AROUND = 60;

  /** Takes the signs that word processors put for ours, and refuses a text past the limits. */
  static Source of(String written) {
    Limits.require("the length of --where", written.length(), Limits.EXPRESSION);
    Source source =
        new Source(
            written
                .replaceAll("[\\p{Cc}\\p{Z}]", " ")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\x{10000}-\\x{10FFFF}]", "?")
                .replaceAll("[−–]", "-")
                .replaceAll("[×·]", "*")
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replace("≠", "!=")
                .strip());
    for (int at = 0, depth = 0; at < source.text.length(); at++) {
      char sign = source.text.charAt(at);
      depth =
          Math.max(
              0, depth + (sign == '(' || sign == '[' ? 1 : sign == ')' || sign == ']' ? -1 : 0));
      source.requireDepth(at, depth);
    }
    return source;
  }

  void requireDepth(int at, int depth) {
    if (depth > Limits.EXPRESSION_DEPTH) {
      throw slip(at, "this nests deeper than the limit of " + Limits.EXPRESSION_DEPTH);
    }
  }

  /** A refusal with a caret under its place. */
  BadInputException slip(int at, String cause) {
    int start = Math.max(0, at - SHOWN_AROUND);
    return new BadInputException(
        "--where: "
            + cause
            + "\n  "
            + text.substring(start, Math.min(text.length(), at + SHOWN_AROUND))
            + "\n  "
            + " ".repeat(at - start)
            + "^");
  }

  /** The parse tree. */
  WhereParser.ImplicationContext parsed() {
    WhereParser parser =
        new WhereParser(new CommonTokenStream(new WhereLexer(CharStreams.fromString(text))));
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            Token token = (Token) symbol;
            throw slip(
                column,
                token.getType() == Token.EOF
                    ? "the expression ends too soon; a value or a closing bracket is missing"
                    : Text.quoted(token.getText()) + " cannot stand here" + hint(token));
          }
        });
    return parser.whole().implication();
  }

  private static String hint(Token token) {
    return switch (token.getText()) {
      case "/" -> "; divide with div";
      case "%" -> "; take a remainder with mod";
      case "&" -> "; write and";
      case "|" -> "; write or";
      case "!" -> "; write not, or !=";
      case "^" -> "; write a power as a product";
      case "." -> "; numbers are whole, and a range has two dots";
      default ->
          token.getType() == WhereLexer.NAME
              ? Spelling.nearest(token.getText(), List.of("and", "or", "not", "div", "mod", "in"))
                  .map(name -> "; the nearest operator is " + name)
                  .orElse("")
              : "";
    };
  }
}
