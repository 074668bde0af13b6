package org.permutiple.model.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** Rows that are verified in pieces: a wrong head, a wrong tail or a wrong fit is still caught. */
class BlockVerifierTest {
  private static final int TAIL = 6;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBlockOfOneCarryPassesExactlyWhenEachOfItsRowsDoes(boolean given) {
    Question.Builder question = Question.builder().multiplier(2);
    Problem problem = Sample.problem(given ? question.pandigital() : question.length(10));
    List<Long> rows =
        new Permutiples()
            .list(Question.builder().multiplier(2).pandigital().build())
            .map(row -> row.multiplicand().value().longValue())
            .toList();
    Map<Long, List<Long>> blocks =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    k -> k / 500_000, Collectors.mapping(k -> k % 1_000_000, Collectors.toList())));
    Random random = new Random(14);
    BlockVerifier verifier = new BlockVerifier(problem);
    Verifier plain = Verifier.of(problem);
    int[] outcomes = new int[2];
    for (int round = 0; round < 500; round++) {
      // The tails of a block pass on one carry, which is 1 from 500000 on.
      long key = rows.get(random.nextInt(rows.size())) / 500_000;
      long head = key / 2;
      List<Long> tails = new ArrayList<>(blocks.get(key));
      if (round % 3 == 0) {
        tails.set(
            random.nextInt(tails.size()),
            random.nextBoolean()
                ? random.nextLong(1_000_000)
                : rows.get(random.nextInt(rows.size())) % 1_000_000);
      }
      long[] packed =
          tails.stream()
              .mapToLong(
                  tail ->
                      IntStream.range(0, TAIL)
                          .mapToLong(
                              j -> (long) Oracle.digits(tail, 10, TAIL)[j] << (RowBlocks.BITS * j))
                          .sum())
              .toArray();
      // The second head meets tails that have passed already.
      for (long top : List.of(head, rows.get(random.nextInt(rows.size())) / 1_000_000)) {
        int[] digits = Oracle.digits(top * 1_000_000, 10, 10);
        boolean holds =
            tails.stream()
                .allMatch(
                    tail ->
                        tail / 500_000 == tails.get(0) / 500_000
                            && plain.accepts(Oracle.digits(top * 1_000_000 + tail, 10, 10)));
        if (holds) {
          assertEquals(packed.length, verifier.confirm(digits, TAIL, packed).products.length);
        } else {
          assertThrows(IllegalStateException.class, () -> verifier.confirm(digits, TAIL, packed));
        }
        outcomes[holds ? 0 : 1]++;
      }
    }
    assertTrue(outcomes[0] > 200 && outcomes[1] > 200);
  }

  @Test
  void theBlocksAreTheRowsOneByOne() {
    for (String question :
        List.of(
            "-n 2 --pandigital",
            "-n 5 --pandigital --no-leading-zeros",
            "-b 4 -n 2 --length 13",
            "-b 6 -n 2 --digits 001122334455")) {
      assertEquals(
          Cli.run("list --format plain --engine backtrack " + question).exits(0).out(),
          Cli.run("list --format plain --engine classes " + question).out(),
          question);
    }
  }
}
