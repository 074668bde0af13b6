package org.permutiple.cli.verb;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The verbs that answer one question, in the order of the help. */
public enum Verbs {
  EXPLAIN,
  CHECK,
  FIND,
  LIST,
  COUNT,
  CLASSES,
  SMALLEST,
  LARGEST,
  FAMILIES,
  IDENTITIES,
  DERIVE,
  GRAPH,
  MODEL,
  COMPARE,
  EXPORT;

  /** A verb with no option set, if there is one of this name. */
  public static Optional<Verb> named(String name) {
    return Stream.of(values())
        .filter(verb -> verb.toString().equals(name))
        .findFirst()
        .map(Verbs::create);
  }

  /** The verb, with no option set. */
  public Verb create() {
    // As an Object, so that Java need not load every verb to check that each is one.
    Object verb =
        switch (this) {
          case EXPLAIN -> new ExplainVerb();
          case CHECK -> new CheckVerb();
          case FIND -> new ExampleVerb.Find();
          case LIST -> new ListVerb();
          case COUNT -> new CountVerb();
          case CLASSES -> new ClassesVerb();
          case SMALLEST -> new ExampleVerb.Smallest();
          case LARGEST -> new ExampleVerb.Largest();
          case FAMILIES -> new FamiliesVerb();
          case IDENTITIES -> new IdentitiesVerb();
          case DERIVE -> new DeriveVerb();
          case GRAPH -> new GraphVerb();
          case MODEL -> new ModelVerb();
          case COMPARE -> new CompareVerb();
          case EXPORT -> new ExportVerb();
        };
    return (Verb) verb;
  }

  /** Whether a question file may ask it. The others have no result that a file could expect. */
  public boolean isAskedInFiles() {
    return !EnumSet.of(IDENTITIES, GRAPH, MODEL, COMPARE, EXPORT).contains(this);
  }

  /** Whether it is about one equation, which a question file gives as its {@code text}. */
  public boolean needsText() {
    return this == CHECK || this == DERIVE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
