package org.permutiple.run.legacy;

import java.util.Map;
import org.permutiple.run.parts.TaskProgress;

/** The methods that stored checkpoints name and this release lacks. */
public final class DeletedMethods {
  /** Each with the method whose parts mean the same. */
  private static final Map<String, String> SUCCESSORS = Map.of("backtrack/bits", "backtrack");

  private DeletedMethods() {}

  /** A saved state, under the name of the method that answers its parts now. */
  public static TaskProgress.State replaced(TaskProgress.State saved) {
    return saved.of(SUCCESSORS.getOrDefault(saved.method(), saved.method()), saved.pieces());
  }
}
