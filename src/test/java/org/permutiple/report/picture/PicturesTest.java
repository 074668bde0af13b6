package org.permutiple.report.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.model.theory.graph.Diagrams;
import org.permutiple.testing.Shell;

/** The graphs and the charts: that nothing collides, and that reflection shows. */
class PicturesTest {
  private record Box(Point middle, double width, double height) {
    boolean overlaps(Box other) {
      return 2 * Math.abs(middle.x() - other.middle.x()) < width + other.width
          && 2 * Math.abs(middle.y() - other.middle.y()) < height + other.height;
    }
  }

  private static List<Diagram> diagrams() {
    List<Diagram> diagrams =
        new ArrayList<>(
            List.of(
                Diagrams.young(10, 4, List.of()),
                Diagrams.young(10, 9, List.of()),
                Diagrams.young(8, 5, List.of()),
                Diagrams.young(24, 5, List.of())));
    for (int base = 3; base <= 30; base++) {
      for (int n = 2; n < base && n * base <= 120; n++) {
        diagrams.add(Diagrams.of(Diagrams.Kind.CARRY, base, n, List.of()));
      }
    }
    Candidates.all(Numeral.of(6, List.of(4, 3, 5, 1, 2)), 2, () -> {})
        .forEachRemaining(c -> diagrams.add(Diagrams.of(Diagrams.Kind.CARRY, c)));
    Candidates.all(Numeral.of(10, List.of(7, 1, 4, 2, 8, 5)), 5, () -> {})
        .forEachRemaining(c -> diagrams.add(Diagrams.of(Diagrams.Kind.CARRY, c)));
    return diagrams;
  }

  /** On a circle only the vertices have text. */
  @Test
  void noLabelOverlapsAnotherOrAVertexOrAnArcsHead() {
    for (Diagram diagram : diagrams()) {
      GraphLayout layout = new GraphLayout(diagram);
      List<Box> labels =
          diagram.arcs().stream()
              .map(
                  arc ->
                      new Box(
                          layout.curve(diagram, arc).label(),
                          GraphLayout.width(arc),
                          GraphLayout.height(arc)))
              .toList();
      List<Box> others = new ArrayList<>(labels);
      Stream.concat(Stream.of(diagram), diagram.whole().stream())
          .forEach(
              graph -> {
                graph
                    .nodes()
                    .forEach(
                        node ->
                            others.add(
                                new Box(
                                    layout.centre(node), 2 * layout.radius, 2 * layout.radius)));
                graph.arcs().stream()
                    .map(arc -> layout.curve(graph, arc))
                    .forEach(
                        curve ->
                            others.add(
                                new Box(
                                    curve
                                        .tip()
                                        .plus(
                                            curve.tip().towards(curve.points().get(2)),
                                            GraphPicture.HEAD / 2),
                                    GraphPicture.HEAD + 4,
                                    GraphPicture.HEAD + 4)));
              });
      labels.forEach(
          label ->
              assertEquals(1, others.stream().filter(label::overlaps).count(), diagram.title()));
    }
  }

  @ParameterizedTest
  @CsvSource({"DIGIT,10,4", "DIGIT,10,7", "DIGIT,6,2", "CARRY,10,4", "CARRY,6,2"})
  void reflectionIsASymmetryOfThePicture(Diagrams.Kind kind, int base, int n) {
    Diagram diagram = Diagrams.of(kind, base, n, List.of());
    GraphLayout layout = new GraphLayout(diagram);
    int last = diagram.nodes().size() - 1;
    for (Diagram.Arc arc : diagram.arcs()) {
      Diagram.Arc image =
          diagram.arcs().stream()
              .filter(other -> other.from() == last - arc.from() && other.to() == last - arc.to())
              .findFirst()
              .orElseThrow();
      for (double t : new double[] {0, 0.3, 1}) {
        Point own = layout.curve(diagram, arc).at(t);
        assertEquals(
            0,
            layout
                .curve(diagram, image)
                .at(t)
                .plus(new Point(own.x(), diagram.round() ? -own.y() : own.y()))
                .length(),
            1e-6);
      }
    }
  }

  @Test
  void theGraphsHaveTheirArcs() {
    assertEquals(40, Diagrams.of(Diagrams.Kind.DIGIT, 10, 4, List.of()).arcs().size());
    assertEquals(
        40,
        Diagrams.of(Diagrams.Kind.CARRY, 10, 4, List.of()).arcs().stream()
            .mapToInt(arc -> arc.labels().size())
            .sum());
    assertEquals(
        List.of("start", "[0,3]", "[3,3]", "[3,0]", "[0,0]"),
        Diagrams.young(10, 4, List.of()).nodes().stream().map(Diagram.Node::label).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "beta4|graph -b 6 -n 2 --digits 43512 --beta (4,0,1,3)|2 parts",
        "carries|graph -b 6 -n 2|(5,5)",
        "class|graph -b 6 -n 2 --digits 43512|(4,2)",
        "digits|graph -n 4 --digits 87912 --kind digit|digit cycle",
        "counts|count -n 2..4 --length 4..14 --format svg|multiplier 3, length 4: 2<"
      })
  void theManualsPicturesAreTheTools(String name, String command, String text) throws IOException {
    assertEquals(
        Files.readString(Path.of("docs", name + ".svg")),
        Cli.run(command).exits(0).says(text).out());
  }

  @Test
  void theLegendNamesTheCyclesOfThePage() {
    String page = Cli.run("classes -n 4 --digits 727119288 --format html").exits(0).out();
    List<String> classes = List.of(page.split("Digit cycles: "));
    assertTrue(classes.size() > 2);
    for (String own : classes.subList(1, classes.size())) {
      String legend =
          Pattern.compile(">digit cycle (\\([0-9 ]+\\))(?: ×([0-9]+))?:")
              .matcher(own)
              .results()
              .map(
                  cycle ->
                      cycle
                          .group(1)
                          .repeat(cycle.group(2) == null ? 1 : Integer.parseInt(cycle.group(2))))
              .collect(Collectors.joining());
      assertEquals(own.substring(0, own.indexOf('<')), legend);
    }
  }

  @Test
  void aColumnOfSeveralCyclesIsDrawnInTheColourOfEach() {
    int shared = 0;
    Iterable<ConjugacyClass> classes =
        () -> Candidates.all(Numeral.of(10, List.of(7, 2, 7, 1, 1, 9, 2, 8, 8)), 4, () -> {});
    for (ConjugacyClass subject : classes) {
      Diagram diagram = Diagrams.of(Diagrams.Kind.DIGIT, subject);
      String picture = GraphPicture.of(diagram, true);
      for (int k = 0; k < diagram.cycles().size(); k++) {
        List<Integer> digits = List.copyOf(diagram.cycles().keySet()).get(k);
        for (int j = 0; j < digits.size(); j++) {
          int start =
              picture.indexOf(
                  "data-arc=\"" + digits.get(j) + " " + digits.get((j + 1) % digits.size()));
          String arc = picture.substring(start, picture.indexOf("</g>", start));
          assertTrue(arc.contains(Canvas.line(k, 2.2).replace('\'', '"')), diagram.title());
          shared += arc.split("<path").length > 2 ? 1 : 0;
        }
      }
    }
    assertTrue(shared > 0);
  }

  @ParameterizedTest
  @CsvSource({"carry", "digit"})
  void theGraphOfTheCyclesOfAClassIsThatOfTheClass(String kind) {
    String graph = "graph -n 4 --format json --kind " + kind;
    JsonNode ofClass = Cli.run(graph + " --digits 87912").exits(0).json();
    JsonNode ofCycles = Cli.run(graph + " --within", "(9)(8 2)(7 1)").exits(0).json();
    assertEquals(ofClass.get("nodes"), ofCycles.get("nodes"));
    assertEquals(ofClass.get("arcs"), ofCycles.get("arcs"));
  }

  @Test
  void givenCyclesAreDrawnAsTheyAreWrittenOrRefused() {
    Cli.run("graph -n 4 --within", "(9)(8 2)").exits(0).says("digit cycle (8 2): (8,2) (2,8)");
    Cli.run("graph -n 4 --within", "(0)(9)").exits(0).says("2 parts that share no carry");
    Cli.run("graph -n 4 --within", "(9)(5)").exits(2).says("(5,5)");
    for (String other : List.of("--digits 87912", "--sigma reverse", "--without 1")) {
      Cli.run("graph -n 4 " + other + " --within", "(9)").exits(2).says("--within");
    }
  }

  @Test
  void aPictureSpellsEachDigitInOneWay() {
    Cli.run("graph -b 12 -n 2 --digits 5186A3 --beta (0,5,3,4,1)")
        .says("for (5,1,8,6,10,3)₁₂", "(10,");
  }

  @Test
  void aTallGraphFitsAPageOfLatex(@TempDir Path place) throws Exception {
    Shell.onlyInCi();
    Shell.require("pdflatex");
    StringBuilder pictures = new StringBuilder();
    for (String options :
        List.of("-b 60 -n 2", "-b 40 -n 3", "-b 11 -n 10", "-b 60 -n 2 --kind digit")) {
      pictures
          .append("\\noindent")
          .append(Cli.run("graph --format tikz " + options).exits(0).out())
          .append('\n');
    }
    Files.writeString(
        place.resolve("g.tex"),
        "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n"
            + pictures
            + "\\end{document}\n");
    Cli run = Shell.run(place, "pdflatex -halt-on-error -interaction=nonstopmode g.tex").exits(0);
    assertFalse(run.says("Output written").out().contains("Overfull"), run.out());
  }

  @Test
  void digitsWithoutBetaMeanTheClassOfTheirOwnPermutiple() {
    assertEquals(
        Cli.run("graph -n 4 --digits 87912 --beta reverse").exits(0),
        Cli.run("graph -n 4 --digits 87912"));
    Cli.run("graph -n 4 --digits 12789").exits(2).says("--beta");
  }

  @Test
  void thePageHasAGraphForEveryClassAndFetchesNothing() {
    String page = Cli.run("classes -b 6 -n 2 --digits 43512 --empty --format html").exits(0).out();
    assertEquals(4, page.split("<figure><svg", -1).length - 1);
    assertFalse(Pattern.compile("https?:|src=|url\\(").matcher(page).find());
  }

  @Test
  void aChartHasAMarkForEveryAnswerAndSaysWhenItIsNotWhole() throws Exception {
    for (String sweep :
        List.of(
            "count -b 3..9 --pandigital",
            "smallest -n 2 -b 3..30",
            "count -n 2,3/2 -b 7,10 --length 3..7",
            "smallest -b 5..9 --length 3",
            "count --length 6")) {
      byte[] chart =
          Cli.run(sweep + " --format svg").exits(0).out().getBytes(StandardCharsets.UTF_8);
      assertEquals(
          1 + Cli.run(sweep + " --format plain").lines().size(),
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(chart))
              .getElementsByTagName("title")
              .getLength(),
          sweep);
      Cli.run(sweep + " --format html").says("<figure><svg");
    }
    Cli.run("count -n 7 --length 6,40 --timeout 300ms --format svg")
        .exits(3)
        .says("Not whole: stopped");
    Cli.run("count -n 2 --length 6 --format svg").exits(2).says("needs a sweep");
    Cli.run("count -n 2 --length 6,7 --format svg --where", "q[0] < 9")
        .exits(0)
        .says("q[0] &lt; 9");
  }

  @Test
  void aPageSaysWhyItHasNoChart() {
    Cli.run("count -b 3..40 -n 2 --length 2,3 --format html")
        .exits(0)
        .says("<p>There is no chart: a chart holds at most 30 lines");
  }

  @Test
  void aGraphInLatexIsTikzWithTheFramesOfItsSvg(@TempDir Path place) throws IOException {
    String graph = "graph -b 6 -n 2 --digits 43512 --beta (4,0,1,3)";
    Cli.run(graph).says(">part 1<", ">part 2<");
    Cli.run(graph + " -o", place.resolve("g.tex")).exits(0);
    String tikz = Files.readString(place.resolve("g.tex"));
    assertTrue(tikz.contains("\\begin{tikzpicture}") && tikz.contains("{part 2}"), tikz);
    assertEquals(2, tikz.lines().filter(line -> line.contains(" rectangle ")).count());
  }

  @Test
  void theSizesOfManyCandidatesAreOneTableInLatex() {
    Cli page =
        Cli.run("classes -n 5 --digits 714285 --empty --sizes --format latex")
            .says("share no carry");
    assertEquals(
        1, page.lines().stream().filter(line -> line.startsWith("\\begin{tabular}")).count());
  }

  @Test
  void thePartsOfALongLatexTableHaveTheSameColumns() {
    List<String> headers =
        Cli.run("list -n 3 --to 999999 --format latex").lines().stream()
            .filter(line -> line.contains("carries"))
            .toList();
    assertTrue(headers.size() > 1 && headers.get(0).contains("makebox"), headers::toString);
    assertEquals(1, Set.copyOf(headers).size());
  }

  @Test
  void aWebPageShowsOnlyTheFirstMembersOfALargeClass() {
    Cli page =
        Cli.run("classes -n 2 --digits 123456789 --format html")
            .says("The first 50 of 576 members");
    assertTrue(page.out().length() < 500_000);
    assertEquals(
        600,
        Cli.run("classes -n 2 --digits 123456789 --format html --limit 600").lines().stream()
            .filter(line -> line.startsWith("<tr data"))
            .count());
  }
}
