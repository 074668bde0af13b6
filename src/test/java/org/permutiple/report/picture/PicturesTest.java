package org.permutiple.report.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.math.Numeral;
import org.permutiple.report.page.Csv;
import org.permutiple.theory.derive.Candidates;
import org.permutiple.theory.graph.Diagram;
import org.permutiple.theory.graph.Diagrams;

/** The graphs, and that nothing in their layout collides. */
class PicturesTest {
  private static boolean overlap(GraphLayout.Box one, GraphLayout.Box other) {
    return one.x() < other.x() + other.width()
        && other.x() < one.x() + one.width()
        && one.y() < other.y() + other.height()
        && other.y() < one.y() + one.height();
  }

  private static List<Diagram> diagrams() {
    List<Diagram> diagrams =
        new ArrayList<>(
            List.of(Diagrams.young(10, 4), Diagrams.young(10, 9), Diagrams.young(8, 5)));
    for (Diagrams.Kind kind : Diagrams.Kind.values()) {
      diagrams.add(Diagrams.of(kind, 10, 4));
      Candidates.all(Numeral.of(6, List.of(4, 3, 5, 1, 2)), 2, () -> {})
          .forEachRemaining(c -> diagrams.add(Diagrams.of(kind, c)));
      Candidates.all(Numeral.of(10, List.of(7, 1, 4, 2, 8, 5)), 5, () -> {})
          .forEachRemaining(c -> diagrams.add(Diagrams.of(kind, c)));
    }
    return diagrams;
  }

  @Test
  void noLabelOverlapsAnotherOrAVertexOrAnArcsHead() {
    for (Diagram diagram : diagrams()) {
      for (int group = 0; group < diagram.groups(); group++) {
        GraphLayout layout = GraphLayout.of(diagram, group);
        List<GraphLayout.Box> labels =
            layout.arcs().stream().flatMap(arc -> arc.label().stream()).toList();
        List<GraphLayout.Box> others = new ArrayList<>(labels);
        layout.nodes().forEach(node -> others.add(node.box()));
        layout.arcs().stream()
            .map(arc -> arc.points().get(arc.points().size() - 1))
            .forEach(tip -> others.add(new GraphLayout.Box(tip.x() - 9, tip.y() - 9, 18, 18)));
        labels.forEach(
            label ->
                assertEquals(
                    1,
                    others.stream().filter(other -> overlap(label, other)).count(),
                    diagram.title()));
      }
    }
  }

  @Test
  void theGraphsHaveTheirArcs() {
    assertEquals(40, Diagrams.of(Diagrams.Kind.DIGIT, 10, 4).arcs().size());
    assertEquals(
        40,
        Diagrams.of(Diagrams.Kind.CARRY, 10, 4).arcs().stream()
            .mapToInt(arc -> arc.labels().size())
            .sum());
    assertEquals(
        List.of("start", "[0,3]", "[3,3]", "[3,0]", "[0,0]"),
        Diagrams.young(10, 4).nodes().stream().map(Diagram.Node::label).toList());
  }

  @Test
  void theReadmesPictureIsTheToolsAndHasTwoParts() throws IOException {
    Cli picture =
        Cli.run("graph -b 6 -n 2 --digits 43512 --beta (4,0,1,3)").exits(0).says("part 2 of 2");
    assertEquals(Files.readString(Path.of("docs/beta4.svg")), picture.out());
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
    assertEquals(4, page.split("<svg", -1).length - 1);
    assertFalse(Pattern.compile("https?:|src=|<script|url\\(").matcher(page).find());
  }

  @Test
  void noCellOfCsvCanRunAsAFormula() {
    assertEquals("'=1+1,'+1,'-1,'@x,7", Csv.row(List.of("=1+1", "+1", "-1", "@x", "7")));
  }
}
