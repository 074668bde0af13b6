package org.permutiple.report.page;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.permutiple.explain.working.Step;
import org.permutiple.support.prose.Sentence;

/**
 * A LaTeX fragment for {@code \input}. It needs no package, and fits the page of the class {@code
 * article}: long numerals are broken, wide tables wrapped, and long ones cut.
 */
public final class LatexPage extends Page {
  /** A page of {@code article} holds about 45 lines, and a table is never broken between pages. */
  private static final int LINES_PER_TABLE = 38;

  /** So many rows are held, to give all the parts of a long table the same widths. */
  private static final int MOST_HELD_ROWS = 2_000;

  /** A word with more characters than this may be broken anywhere. */
  private static final int LONGEST_WORD = 24;

  /** Deeper steps are set in no further, so that their lines stay long enough. */
  private static final int DEEPEST_INDENT = 12;

  /**
   * The fragment needs no package, so it brings this where the document has no such environment.
   */
  private static final String PROOF =
      "\\newenvironment{proof}{\\par\\noindent\\textit{Proof.}\\par}{\\par}";

  private static final Pattern FORMULA =
      Pattern.compile("(?=[^0-9]*+[0-9])[0-9A-Zkt(),=×·−+/→ ₀-₉]*+");

  /** A space between two digits or letters, which does not just end a command. */
  private static final Pattern MEANT_SPACE =
      Pattern.compile(" (?=[0-9a-z])(?<=[0-9a-z] )(?<!\\\\[a-z]{1,12} )");

  private static final Pattern CAPITALS = Pattern.compile("[A-Z]{2,}");

  private static final Pattern BETWEEN_ITEMS = Pattern.compile("(?<=,)|(?<=\\))(?=\\()");
  private static final Pattern BETWEEN_CHARACTERS = Pattern.compile("(?=[^₀-₉\\p{Cs},)])");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern SCRIPT = Pattern.compile("(?<low>[₀-₉]+)|[⁰¹²³⁴-⁹ᴸ⁻]+");
  private static final Map<Character, String> SYMBOLS =
      Map.ofEntries(
          Map.entry('α', "\\alpha "),
          Map.entry('β', "\\beta "),
          Map.entry('ε', "\\varepsilon "),
          Map.entry('π', "\\pi "),
          Map.entry('ρ', "\\rho "),
          Map.entry('σ', "\\sigma "),
          Map.entry('τ', "\\tau "),
          Map.entry('ψ', "\\psi "),
          Map.entry('Σ', "\\Sigma "),
          Map.entry('×', "\\times "),
          Map.entry('÷', "\\div "),
          Map.entry('·', "\\cdot "),
          Map.entry('−', "-"),
          Map.entry('…', "\\ldots "),
          Map.entry('→', "\\to "),
          Map.entry('≤', "\\le "),
          Map.entry('≥', "\\ge "),
          Map.entry('≠', "\\ne "),
          Map.entry('≡', "\\equiv "),
          Map.entry('<', "<"),
          Map.entry('>', ">"),
          Map.entry('|', "|"),
          Map.entry('\\', "\\backslash "));

  private final boolean bare;
  private boolean inProof;
  private List<String> headers = List.of();
  private final List<List<String>> rows = new ArrayList<>();

  /** A bare page has only its tables; its other text becomes comments. */
  public LatexPage(Output out, boolean bare) {
    super(out);
    this.bare = bare;
  }

  /** A text in TeX. Outside a formula, each symbol and each script is a formula of its own. */
  private static String tex(String text, boolean inFormula) {
    StringBuilder tex = new StringBuilder();
    Matcher script = SCRIPT.matcher(text);
    for (int at = 0, end; at < text.length(); at = end) {
      int c = text.codePointAt(at);
      String symbol = SYMBOLS.get(text.charAt(at));
      end = at + Character.charCount(c);
      if (c > 127 && script.region(at, text.length()).lookingAt()) {
        String digits = Normalizer.normalize(script.group(), Normalizer.Form.NFKC);
        symbol = (script.group("low") == null ? "^{" : "_{") + digits.replace('−', '-') + "}";
        end = script.end();
      }
      if (inFormula) {
        tex.append(symbol == null ? Character.toString(c) : symbol);
      } else {
        tex.append(symbol == null ? escaped(c) : "$" + symbol + "$");
      }
    }
    return tex.toString();
  }

  private static String escaped(String text) {
    return escaped(text, LONGEST_WORD);
  }

  /**
   * A word of more than so many characters may be broken after a comma or between brackets, so that
   * no digit such as 10 is cut in two. Only a piece that is still too long is broken anywhere.
   */
  private static String escaped(String text, int longestWord) {
    String marked =
        broken(broken(text, BETWEEN_ITEMS, longestWord), BETWEEN_CHARACTERS, longestWord);
    // TeX reads a line at a time into a buffer of fixed size, so each break also ends the line.
    // Two hyphens would be set as one dash. A power belongs to the symbol before it.
    return tex(marked, false)
        .replace("\n", "\\allowbreak\n")
        .replace("--", "-{}-")
        .replace(" $$^", " ^");
  }

  /** The text with a line end at each of some places of a word that is too long. */
  private static String broken(String text, Pattern places, int longest) {
    Function<String, String> cut =
        word -> word.length() > longest ? String.join("\n", places.split(word)) : word;
    return text.length() > longest
        ? WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(cut.apply(word.group())))
        : text;
  }

  private static String escaped(int c) {
    if ("#$%&_{}".indexOf(c) >= 0) {
      return "\\" + (char) c;
    }
    if (c == '^' || c == '~') {
      return "\\" + (char) c + "{}";
    }
    if (c == '[' || c == ']' || c == '*') {
      return "{" + (char) c + "}";
    }
    // Of other characters, only these are set by LaTeX's default fonts.
    boolean known =
        c < 128 || "–—‘’“”".indexOf(c) >= 0 || (c >= 'À' && c <= 'ÿ' && "ÐÞðþ".indexOf(c) < 0);
    return known ? Character.toString(c) : String.format(Locale.ROOT, "{[}U+%04X{]}", c);
  }

  private static String cell(String text) {
    return FORMULA.matcher(text).matches() ? formula(text) : escaped(text, Integer.MAX_VALUE);
  }

  private static String formula(String text) {
    // Mathematics drops spaces, but the digits of a cycle must stay apart.
    String spaced = MEANT_SPACE.matcher(tex(text, true)).replaceAll("\\\\,");
    return "$" + CAPITALS.matcher(spaced).replaceAll("\\\\mathit{$0}") + "$";
  }

  /** A sentence with its formulas set as mathematics, but for those that TeX could not break. */
  private static String set(Sentence sentence) {
    StringBuilder tex = new StringBuilder();
    for (Sentence.Part part : sentence.parts()) {
      String text = oneLine(part.text());
      tex.append(part.isFormula() && fits(text, LONGEST_WORD) ? formula(text) : escaped(text));
    }
    return tex.toString();
  }

  private static boolean fits(String text, int longestWord) {
    return Stream.of(text.split(" ", -1)).allMatch(word -> word.length() <= longestWord);
  }

  @Override
  public boolean isFragment() {
    return true;
  }

  @Override
  public void beginArgument(String heading, boolean isProof) {
    super.beginArgument(heading, isProof);
    inProof = isProof && !bare;
    if (inProof) {
      out.line("\\ifdefined\\proof\\else" + PROOF + "\\fi\n\\begin{proof}\\leavevmode\\par\n");
    }
  }

  @Override
  public void endArgument() {
    super.endArgument();
    out.print(inProof ? "\\end{proof}\n\n" : "");
  }

  /** Writes some text; on a bare page, a comment in its place if there is one. */
  private void text(String comment, String tex) {
    out.line(bare && !comment.isEmpty() ? "% " + comment.replaceAll("(.{200})", "$1\n% ") : tex);
  }

  @Override
  public void writeHeading(int level, String text) {
    text(
        text,
        "\\par\\medskip{\\raggedright\\noindent\\textbf{"
            + escaped(text)
            + "}\\par}\\nopagebreak\n");
  }

  @Override
  public void writeParagraph(String text, boolean isNotice) {
    text(isNotice ? "" : text, "{\\raggedright\\noindent " + escaped(text) + "\\par}\n");
  }

  @Override
  public Page paragraph(Sentence sentence) {
    endTable();
    text(oneLine(sentence.toString()), "{\\raggedright\\noindent " + set(sentence) + "\\par}\n");
    return this;
  }

  @Override
  void writeStep(int number, Step step) {
    text(
        number + ". " + oneLine(step.text()),
        "{\\raggedright\\leftskip="
            + Math.min(step.depth(), DEEPEST_INDENT)
            + "em\\noindent\\textbf{"
            + number
            + ".} "
            + set(step.sentence())
            + "\\par}\\smallskip\n");
  }

  @Override
  public void startTable(List<String> names) {
    headers = names;
  }

  @Override
  public void writeRow(List<String> cells) {
    rows.add(cells);
    if (!bare && rows.size() == MOST_HELD_ROWS) {
      closeTable();
    }
  }

  @Override
  public void closeTable() {
    LatexColumns columns = new LatexColumns(headers, rows);
    List<List<List<String>>> parts = bare ? List.of(rows) : columns.parts(LINES_PER_TABLE);
    for (List<List<String>> part : parts) {
      if (!bare && part.size() == 1 && columns.lines(part.get(0)) > LINES_PER_TABLE) {
        // A row that is taller than a page becomes paragraphs, which can be broken.
        for (int i = 0; i < headers.size(); i++) {
          writeParagraph(headers.get(i) + ": " + part.get(0).get(i), false);
        }
      } else {
        tabular(part, columns, parts.size() > 1);
      }
    }
    rows.clear();
  }

  private void tabular(List<List<String>> part, LatexColumns columns, boolean isOneOfSeveral) {
    boolean grouped = !columns.style().isEmpty();
    out.line(
        (bare && !grouped ? "" : (bare ? "{" : "\\begin{center}") + columns.style() + "\n")
            + "\\begin{tabular}{"
            + "l".repeat(headers.size())
            + "}\n\\hline");
    line(headers, columns, isOneOfSeveral);
    out.line("\\hline");
    part.forEach(row -> line(row, columns, false));
    out.line("\\hline\n\\end{tabular}\n" + (bare ? (grouped ? "}\n" : "") : "\\end{center}\n"));
  }

  /**
   * A cell that takes several lines. TeX breaks a formula only after a sign, so only an equation of
   * short numerals is set as one.
   */
  private static String wrapped(String text, int longestWord) {
    return text.contains("=") && fits(text, longestWord) ? cell(text) : escaped(text, longestWord);
  }

  private void line(List<String> cells, LatexColumns columns, boolean atFullWidth) {
    StringJoiner line = new StringJoiner(" & ", "", " \\\\");
    for (int i = 0; i < cells.size(); i++) {
      String text = cells.get(i);
      int width = columns.width(i);
      if (!columns.fits(i, text)) {
        String lines = wrapped(text, columns.longestWord(i, text));
        line.add("\\parbox[t]{" + width + "pt}{\\raggedright\\strut " + lines + "\\strut}");
      } else {
        line.add(atFullWidth ? "\\makebox[" + width + "pt][l]{" + cell(text) + "}" : cell(text));
      }
    }
    out.line(line.toString());
  }
}
