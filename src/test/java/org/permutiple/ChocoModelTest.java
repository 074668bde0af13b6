package org.permutiple;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;

/** The model that the library hands over. */
class ChocoModelTest {
  @Test
  void recordedSolutionsAreDecoded() {
    Question question = Question.builder().multiplier(4).length(5).build();
    ChocoModel stated = Permutiples.model(question);
    try (Stream<Solution> listed = new Permutiples().list(question)) {
      assertEquals(
          listed.toList(),
          stated.model().getSolver().findAllSolutions().stream().map(stated::decode).toList());
    }
  }
}
