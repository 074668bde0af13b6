package org.permutiple.report.page;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A LaTeX fragment for {@code \input}. It needs no package, and breaks long tables between pages.
 */
public final class LatexPage extends Page {
  private static final int ROWS_PER_TABLE = 36;
  private static final int LONGEST_CELL = 60;
  private static final Pattern FORMULA =
      Pattern.compile("[0-9A-Z(),=×·−+/ ₀-₉]*[0-9][0-9A-Z(),=×·−+/ ₀-₉]*");
  private static final Pattern SUBSCRIPT = Pattern.compile("[₀-₉]+");
  private static final Map<Character, String> SYMBOLS =
      Map.ofEntries(
          Map.entry('α', "\\alpha "),
          Map.entry('β', "\\beta "),
          Map.entry('π', "\\pi "),
          Map.entry('ρ', "\\rho "),
          Map.entry('σ', "\\sigma "),
          Map.entry('τ', "\\tau "),
          Map.entry('ψ', "\\psi "),
          Map.entry('Σ', "\\Sigma "),
          Map.entry('×', "\\times "),
          Map.entry('·', "\\cdot "),
          Map.entry('−', "-"),
          Map.entry('…', "\\ldots "),
          Map.entry('<', "<"),
          Map.entry('>', ">"),
          Map.entry('|', "|"),
          Map.entry('\\', "\\backslash "));

  private List<String> headers = List.of();
  private int rows;

  public LatexPage(Output out) {
    super(out);
  }

  private static String subscripts(String text, String before, String after) {
    return SUBSCRIPT
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    before + Normalizer.normalize(run.group(), Normalizer.Form.NFKC) + after));
  }

  private static String escaped(String text) {
    StringBuilder tex = new StringBuilder();
    text.codePoints().forEach(c -> tex.append(escaped(c)));
    return subscripts(tex.toString(), "$_{", "}$");
  }

  private static String escaped(int c) {
    String symbol = Character.isBmpCodePoint(c) ? SYMBOLS.get((char) c) : null;
    if (symbol != null) {
      return "$" + symbol + "$";
    }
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
        c < 128
            || (c >= '₀' && c <= '₉')
            || "–—‘’“”".indexOf(c) >= 0
            || (c >= 'À' && c <= 'ÿ' && "ÐÞðþ".indexOf(c) < 0);
    return known ? Character.toString(c) : String.format(Locale.ROOT, "{[}U+%04X{]}", c);
  }

  private static String cell(String text) {
    if (text.length() > LONGEST_CELL && text.contains(" ")) {
      return "\\parbox[t]{0.55\\linewidth}{\\raggedright\\strut " + escaped(text) + "\\strut}";
    }
    if (text.length() > LONGEST_CELL || !FORMULA.matcher(text).matches()) {
      return escaped(text);
    }
    StringBuilder formula = new StringBuilder("$");
    text.chars()
        .forEach(c -> formula.append(SYMBOLS.getOrDefault((char) c, Character.toString(c))));
    return subscripts(formula.append('$').toString(), "_{", "}");
  }

  @Override
  public void writeHeading(int level, String text) {
    out.line("\\par\\medskip\\noindent\\textbf{" + escaped(text) + "}\\par\\nopagebreak\n");
  }

  @Override
  public void writeParagraph(String text) {
    out.line("\\noindent " + escaped(text) + "\\par\n");
  }

  @Override
  public void startTable(List<String> names) {
    headers = names;
    rows = 0;
    out.line("\\begin{center}\n\\begin{tabular}{" + "l".repeat(names.size()) + "}\n\\hline");
    line(names);
    out.line("\\hline");
  }

  @Override
  public void writeRow(List<String> cells) {
    if (rows == ROWS_PER_TABLE) {
      closeTable();
      startTable(headers);
    }
    rows++;
    line(cells);
  }

  private void line(List<String> cells) {
    out.line(cells.stream().map(LatexPage::cell).collect(Collectors.joining(" & ", "", " \\\\")));
  }

  @Override
  public void closeTable() {
    out.line("\\hline\n\\end{tabular}\n\\end{center}\n");
  }
}
