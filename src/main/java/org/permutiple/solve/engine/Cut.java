package org.permutiple.solve.engine;

import java.util.List;
import java.util.Optional;

/** How a search is to be cut into {@link Part}s. */
public sealed interface Cut {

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

  /** The stored parts, if there are any. */
  default Optional<List<Part>> stored() {
    return this instanceof Stored own ? Optional.of(own.parts) : Optional.empty();
  }
}
