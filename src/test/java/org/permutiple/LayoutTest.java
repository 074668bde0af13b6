package org.permutiple;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.permutiple.model.condition.Condition;
import org.permutiple.support.limits.Limits;

/** Holds the code to the docs: the table of packages, the limits, and the tests that they name. */
class LayoutTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(org\\.permutiple[a-z.]*)\\.[A-Z]");
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  private static List<String[]> rows(String page) throws IOException {
    return Files.readAllLines(Path.of("docs", page)).stream()
        .filter(line -> line.startsWith("| "))
        .map(line -> line.substring(2).split(" ?\\| ?"))
        .toList();
  }

  private static List<String> names(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }

  private static String part(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    if (name.startsWith("org.permutiple")) {
      return name.equals("org.permutiple") ? "root" : name.split("\\.")[2];
    }
    return name.startsWith("org.chocosolver")
        ? "Choco"
        : name.startsWith("picocli") || name.startsWith("ch.qos") ? "picocli" : "";
  }

  @Test
  void packagesUseOnlyWhatTheArchitecturePageAllows() throws IOException {
    Map<String, List<String>> allowed = new HashMap<>();
    rows("architecture.md").stream()
        .filter(row -> row.length == 3 && row[0].startsWith("`"))
        .forEach(row -> allowed.put(names(row[0]).get(0), names(row[2])));
    for (JavaClass type : CLASSES) {
      String own = part(type);
      assertTrue(allowed.containsKey(own), own);
      type.getDirectDependenciesFromSelf()
          .forEach(
              use -> {
                String used = part(use.getTargetClass());
                assertTrue(
                    used.isEmpty()
                        || used.equals(own)
                        || (!own.equals("checker")
                            && (used.equals("math")
                                || (used.equals("support") && !own.equals("math"))))
                        || allowed.get(own).contains(used),
                    use::getDescription);
              });
    }
  }

  @Test
  void theLimitsPageHasEveryLimit() throws IOException, ReflectiveOperationException {
    Map<String, String> documented = new TreeMap<>();
    rows("limits.md").stream()
        .filter(row -> row.length == 3 && row[2].startsWith("`"))
        .forEach(row -> documented.put(names(row[2]).get(0), row[1].replace(",", "")));
    Map<String, String> coded = new TreeMap<>();
    for (Field field : Limits.class.getFields()) {
      coded.put(field.getName(), field.get(null).toString());
    }
    assertEquals(coded, documented);
  }

  @Test
  void eachOfThePapersResultsHasATest() throws IOException {
    String tests =
        Files.readString(Path.of("src/test/java/org/permutiple/model/theory/TheoremsTest.java"));
    for (int result = 1; result <= 16; result++) {
      assertTrue(
          Pattern.compile("void (theorem|corollary)" + result + "[A-Z]").matcher(tests).find(),
          "result " + result);
    }
  }

  @Test
  void theLibraryPageShowsTheExampleThatIsCompiled() throws IOException {
    assertTrue(
        Files.readString(Path.of("docs/library.md"))
            .contains(Files.readString(Path.of("docs/example/src/main/java/Example.java"))));
  }

  @Test
  void theScriptsPageShowsTheScriptThatIsRun() throws IOException {
    assertTrue(
        Files.readString(Path.of("docs/scripts.md"))
            .contains(Files.readString(Path.of("docs/scripts/some_base.py"))));
  }

  @Test
  void theApiPackagesHoldOnlyWhatTheLibraryPageNames() throws IOException {
    List<String> named =
        rows("library.md").stream()
            .flatMap(row -> names(row[0]).stream())
            .map(name -> name.replaceFirst(".*\\.", ""))
            .toList();
    for (JavaClass type : CLASSES) {
      if (List.of("root", "question", "math").contains(part(type))
          && type.isTopLevelClass()
          && type.getModifiers().contains(JavaModifier.PUBLIC)) {
        assertTrue(named.contains(type.getSimpleName()), type::getName);
      }
    }
  }

  @Test
  void noPackagesAreInACycle() {
    SlicesRuleDefinition.slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    SlicesRuleDefinition.slices()
        .matching("org.permutiple.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  /** An import for a comment or a constant leaves no trace in the class files. */
  @Test
  void noImportsAreInACycle() throws IOException {
    Path sources = Path.of("src/main/java");
    Graph<String, DefaultEdge> imports = new DefaultDirectedGraph<>(DefaultEdge.class);
    try (Stream<Path> files = Files.walk(sources.resolve("org"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String own =
            sources.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
        IMPORT
            .matcher(Files.readString(file))
            .results()
            .map(used -> used.group(1))
            .filter(used -> !used.equals(own))
            .forEach(used -> Graphs.addEdgeWithVertices(imports, own, used));
      }
    }
    assertTrue(imports.containsEdge("org.permutiple.cli", "org.permutiple.cli.verb"));
    assertEquals(Set.of(), new CycleDetector<>(imports).findCycles());
  }

  /** Questions and problems only make conditions. All others ask a condition what it offers. */
  @Test
  void noEngineKnowsAParticularCondition() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.permutiple.model.condition..",
            "org.permutiple.model.sigma",
            "org.permutiple.question",
            "org.permutiple.model.query",
            "org.permutiple.model.problem")
        .should()
        .dependOnClassesThat()
        .implement(Condition.class)
        .check(CLASSES);
  }
}
