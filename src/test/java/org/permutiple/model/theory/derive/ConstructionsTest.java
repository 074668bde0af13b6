package org.permutiple.model.theory.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;

/** How many rows {@code derive} would give is known before the first. */
class ConstructionsTest {
  /** These digits have 5,658,206,400 permutiples. */
  @Test
  void billionsOfRowsNeedALimit() {
    String derive = "derive 1176470588235294 -n 2 --format plain";
    Cli.run(derive).exits(2);
    assertEquals(3, Cli.run(derive + " --limit 3").exits(0).lines().size());
  }

  @Test
  void theSizesOfTheClassesAddUpToTheRows() {
    Permutiple known = Permutiple.of(2, Numeral.of(6, List.of(2, 1, 5, 3, 4))).orElseThrow();
    List<Derived> rows = new ArrayList<>();
    Constructions.derive(known, true, () -> {}, rows::add);
    rows.removeIf(row -> row.construction() == Construction.REFLECTION);
    assertTrue(Constructions.exceed(known, true, rows.size() - 1));
    assertFalse(Constructions.exceed(known, true, rows.size()));
  }
}
