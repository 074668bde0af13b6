package org.permutiple.cli.verb;

import java.util.Optional;

/** The verbs that answer one question, by name. Only the one asked for is loaded. */
public final class Verbs {
  private Verbs() {}

  /** A verb with no option set, if there is one of this name. */
  public static Optional<Verb> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "check" -> new CheckVerb();
          case "explain" -> new ExplainVerb();
          case "model" -> new ModelVerb();
          case "identities" -> new IdentitiesVerb();
          case "families" -> new FamiliesVerb();
          case "find" -> new FindVerb();
          case "list" -> new ListVerb();
          case "count" -> new CountVerb();
          case "classes" -> new ClassesVerb();
          case "smallest" -> new SmallestVerb();
          case "largest" -> new LargestVerb();
          case "derive" -> new DeriveVerb();
          case "graph" -> new GraphVerb();
          case "compare" -> new CompareVerb();
          case "export" -> new ExportVerb();
          default -> null;
        });
  }
}
