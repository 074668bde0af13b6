package org.permutiple.solve.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** How deep a search is cut. */
class SplitTest {
  private final List<Integer> tried = new ArrayList<>();

  private Split<Integer> cut(SearchBudget effort, IntUnaryOperator width) {
    return new Split<>(
        Split.deepen(
            48,
            30,
            effort,
            depth -> {
              tried.add(depth);
              return Collections.nCopies(width.applyAsInt(depth), Part.of(new int[depth]));
            }),
        (part, unused) -> 0);
  }

  @Test
  void aWideningTreeIsCutWhereItHasThePartsWanted() {
    assertEquals(64, cut(SearchBudget.unlimited(), depth -> 1 << depth).parts().size());
  }

  @Test
  void aNarrowTreeIsCutEarlyAndWhereItWasWidest() {
    assertEquals(
        3,
        cut(SearchBudget.unlimited(), depth -> depth == 3 ? 20 : 10)
            .parts()
            .get(0)
            .choices()
            .size());
    assertTrue(tried.size() <= 6);
  }

  @Test
  void aRefutedTreeHasNoPart() {
    assertEquals(List.of(), cut(SearchBudget.unlimited(), depth -> 3 - depth).parts());
  }

  @Test
  void aCheckpointsCutIsMadeHoweverNarrowTheTree() {
    assertEquals(
        20,
        cut(SearchBudget.unlimited().cut(new Cut.AtDepth(20)), depth -> 10)
            .parts()
            .get(0)
            .choices()
            .size());
  }
}
