package org.permutiple.solve.engine;

import java.util.List;

/**
 * What the search of one part writes down on its way, so that a checkpoint gains ground before the
 * part is done. Notes are dropped when the part is; a search that finds none starts from its
 * beginning.
 */
public interface Notes {
  /** For a part that nothing keeps notes of. */
  Notes NONE =
      new Notes() {
        @Override
        public List<Integer> read(String name) {
          return List.of();
        }

        @Override
        public void write(String name, List<Integer> values) {}
      };

  /** What was last written under a name; empty if nothing was. */
  List<Integer> read(String name);

  /** Replaces it. An empty list removes the note. */
  void write(String name, List<Integer> values);
}
