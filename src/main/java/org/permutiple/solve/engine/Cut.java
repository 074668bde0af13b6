package org.permutiple.solve.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** How a search is to be cut into {@link Part}s. */
public sealed interface Cut extends Serializable {

  /** As the algorithm sees fit. */
  enum Free implements Cut {
    FREE
  }

  /** After so many decisions. An algorithm that makes no decisions takes this as free. */
  record AtDepth(int depth) implements Cut {
    /** For a search that runs in one piece if it can. */
    public static final AtDepth WHOLE = new AtDepth(0);
  }

  /** Into the parts that an earlier run made. */
  record Stored(List<Part> parts) implements Cut {}

  /** How many decisions deep it is known to be. */
  default int leastDepth() {
    return this instanceof AtDepth asked
        ? asked.depth
        : stored()
            .flatMap(parts -> parts.stream().findFirst())
            .map(part -> part.choices().size())
            .orElse(0);
  }

  /** The stored parts, if there are any. */
  default Optional<List<Part>> stored() {
    return this instanceof Stored own ? Optional.of(own.parts) : Optional.empty();
  }
}
