package org.permutiple.run.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.question.Watcher;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** Order, bounded memory and failure, with one piece for each row. */
class OrderedPiecesTest {
  private static final int PARTS = 40;

  private static OrderedPieces pieces(int threads, IntFunction<IntStream> rowsOfPart) {
    Split<Cursor> split =
        new Split<>(
            IntStream.range(0, PARTS).mapToObj(Part::of).toList(),
            (part, effort) ->
                Cursor.of(
                    rowsOfPart
                        .apply(part.choices().get(0))
                        .mapToObj(row -> new int[] {row})
                        .iterator()));
    Function<ObjIntConsumer<byte[]>, RowWriter> writers =
        sink ->
            new RowWriter() {
              @Override
              public void copy(Cursor rows) {
                while (rows.next()) {
                  sink.accept(
                      ByteBuffer.allocate(Integer.BYTES).putInt(rows.digits()[0]).array(),
                      Integer.BYTES);
                }
              }

              @Override
              public void flush() {}
            };
    return new OrderedPieces(
        split, writers, new SearchBudget(threads, null, () -> false), new Watcher() {});
  }

  private static List<Integer> all(OrderedPieces pieces) {
    try (pieces) {
      return Stream.generate(pieces::next)
          .takeWhile(ByteBuffer::hasRemaining)
          .map(ByteBuffer::getInt)
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void partsOfAnySizeComeInOrder(int threads) {
    IntFunction<IntStream> rows =
        part -> IntStream.range(1_000 * part, 1_000 * part + part * part % 97);
    assertEquals(
        IntStream.range(0, PARTS).flatMap(rows).boxed().toList(), all(pieces(threads, rows)));
  }

  @Test
  void writersStayOnlyAFewPartsAheadOfTheReader() {
    AtomicInteger started = new AtomicInteger();
    try (OrderedPieces pieces = pieces(2, part -> IntStream.of(started.incrementAndGet()))) {
      for (int read = 0; pieces.next().hasRemaining(); read++) {
        assertTrue(started.get() <= read + 6);
      }
    }
    assertEquals(PARTS, started.get());
  }

  @Test
  void aWritersFailureReachesTheReader() {
    assertThrows(
        ArithmeticException.class, () -> all(pieces(3, part -> IntStream.of(1 / (part - 20)))));
  }
}
