package org.permutiple.support.prose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.permutiple.support.prose.Sentence.say;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.support.prose.Sentence.Part;

/** A sentence knows its formulas from its template, and never from its values. */
class SentenceTest {
  @Test
  void numbersAndWhatStandsBetweenDollarSignsAreFormulas() {
    assertEquals(
        List.of(
            new Part("A carry of ", false),
            new Part("−1", true),
            new Part(" makes ", false),
            new Part("A = 7", true),
            new Part(".", false)),
        say("A carry of {} makes ${} = {}$.", -1, "A", 7).parts());
  }

  @Test
  void whatAUserWroteStaysText() {
    assertEquals(List.of(new Part("Use $x$ {}.", false)), say("Use {}.", "$x$ {}").parts());
  }

  @Test
  void aTemplateThatDoesNotFitIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> say("So $X = 1."));
    assertThrows(IllegalArgumentException.class, () -> say("So {}.", 1, 2));
  }
}
