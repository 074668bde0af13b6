package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/**
 * What the tool writes, read by the programs it is written for. Each is skipped where its program
 * is missing.
 */
class OtherToolsIT {
  private static final String BASE_SIX = "classes -b 6 -n 2 --digits 43512 --empty";

  @TempDir Path folder;

  @Test
  void theLatexCompiles() throws Exception {
    Shell.onlyInCi();
    Shell.require("pdflatex");
    Path odd =
        Files.writeString(
            folder.resolve("odd.toml"),
            "format = 1\nask = 'check'\ntext = 14\ntitle = '\\end{document} _^~#$%& é 数 😀 \"'");
    StringBuilder tables = new StringBuilder();
    for (String command :
        List.of(
            BASE_SIX,
            BASE_SIX.replace("--empty", "--summary"),
            "classes -n 5 --digits 714285 --empty --sizes",
            "list -b 40 -n 3 --length 5 --limit 80",
            "find -b 15 --pandigital -n 2..6",
            "check 5186A3_12",
            "derive 43512_6",
            "count -b 100 -n 2 --pandigital",
            "smallest -n 6 --sigma last-to-front",
            "classes -n 2 --pandigital --limit 3",
            "check " + "142857".repeat(5),
            "list -n 4 --sigma reverse --length 3000 --limit 2",
            "count -n 2 --length 90..92",
            "compare -n 4 --digits 87912",
            "explain ABCDEx4=EDCBA",
            "explain ABCDEFx4=FABCDE",
            "explain -n 2",
            "explain -n 4 --digits 87912 --engine paper",
            "explain -n 4 --sigma last-to-front",
            "families -n 2 --length 3",
            "families -n 2 --length 2..5 --summary",
            "identities -n 2",
            "count -n 4 --sigma reverse --formula",
            "model -n 4 --digits 87912",
            "classes -b 12 -n 3 --digits 5186A3 --notation paper",
            "classes -b 12 -n 3 --pandigital --limit 3 --notation paper",
            "run " + odd)) {
      tables.append(Cli.run(command + " --format latex").exits(0).out());
    }
    for (String none :
        List.of(
            "-n 2 --without 1",
            "-n 2 --where sum(q)=18",
            "-n 2 --sigma reverse",
            "-n 2,3 --together --without 7",
            "-n 2 --pattern 5*")) {
      tables.append(
          Cli.run("explain --format latex " + none)
              .exits(1)
              .says("Answer", "\\begin{proof}")
              .out());
    }
    tables.append(
        Cli.run("classes -b 12 -n 3 --digits 5186A3 --notation paper --format tabular")
            .exits(0)
            .out()
            .replace("\\begin{tabular}", "\\noindent\\begin{tabular}"));
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\n" + tables + "\\end{document}\n");
    Cli compiled =
        Shell.run(folder, "pdflatex -halt-on-error -interaction=nonstopmode paper.tex")
            .exits(0)
            .says("Output written");
    assertFalse(compiled.out().contains("Overfull"), compiled::out);
  }

  @Test
  void theTikzCompiles() throws Exception {
    Shell.require("pdflatex");
    assumeTrue(
        System.getenv("PERMUTIPLE_ALL_TESTS") != null
            || Shell.run(folder, "kpsewhich tikz.sty").code() == 0,
        "TikZ is not installed");
    StringBuilder pictures = new StringBuilder();
    for (String options :
        List.of(
            "-n 4",
            "-n 4 --kind digit",
            "-n 4 --sigma reverse",
            "-n 3 --without 1,2",
            "-b 6 -n 2 --digits 43512 --beta (4,0,1,3)",
            "-n 3 --digits 31053105")) {
      pictures
          .append("\\noindent")
          .append(Cli.run("graph --format tikz " + options).exits(0).out())
          .append("\n");
    }
    Files.writeString(
        folder.resolve("graphs.tex"),
        "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n"
            + pictures
            + "\\end{document}\n");
    assertFalse(
        Shell.run(folder, "pdflatex -halt-on-error -interaction=nonstopmode graphs.tex")
            .exits(0)
            .says("Output written")
            .out()
            .contains("Overfull"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 4",
        "-n 4 --kind digit",
        "-n 4 --sigma reverse",
        "-n 2 --sigma reverse",
        "-b 6 -n 2 --digits 43512 --beta (4,0,1,3)"
      })
  void theDotPassesDot(String options) throws Exception {
    Shell.require("dot");
    Cli.run("graph " + options + " -o", folder.resolve("g.dot")).exits(0);
    assertEquals("", Shell.run(folder, "dot -Tsvg g.dot").exits(0).says("</svg>").err());
  }

  @Test
  void thePageLoadsInChromiumWithoutAnError() throws Exception {
    String browser = Shell.require("chromium", "chromium-browser", "google-chrome");
    Cli.run(BASE_SIX + " -o", folder.resolve("page.html")).exits(0);
    String load =
        browser
            + " --headless --disable-gpu --disable-quic --no-first-run"
            + " --disable-background-networking --disable-component-update --disable-sync"
            + " --user-data-dir=profile --enable-logging=stderr $([ $(id -u) = 0 ] && echo"
            + " --no-sandbox) --dump-dom \"file://$PWD/page.html\"";
    assertFalse(
        Shell.run(folder, load).exits(0).says("share no carry", "<svg").err().contains("CONSOLE"));
    Files.writeString(
        folder.resolve("page.html"), "<svg><rect width='wide'/></svg>", StandardOpenOption.APPEND);
    Shell.run(folder, load).says("CONSOLE");
  }
}
