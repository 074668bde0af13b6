package org.permutiple.run.proof;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.descent.Refutation;
import org.permutiple.support.files.AtomicFile;
import org.permutiple.support.limits.Limits;

/**
 * Writes the proof of an answer that a search has given. It runs on one thread, and the file is
 * replaced only when it is whole.
 */
public final class ProofFile implements AutoCloseable {
  private final Path path;
  private final AtomicFile draft;

  /** Starts the draft, so that a place that cannot be written is refused before any search. */
  public ProofFile(Path path) {
    this.path = path;
    try {
      draft = new AtomicFile(path);
    } catch (IOException e) {
      throw new BadInputException("cannot write the proof " + path + ": " + AtomicFile.cause(e));
    }
  }

  /** Proves that an example is the least of a case, or that the case has none. */
  public void write(QueryCase thisCase, Outcome outcome, SearchBudget effort) {
    try {
      try (Writer text = open()) {
        IOConsumer<String> writes = text::write;
        if (outcome instanceof Outcome.None none && thisCase.longest().isEmpty()) {
          text.write(ProofClaim.of(thisCase, List.of("any"), Optional.empty()));
          text.write(ArgumentLines.of(thisCase, none.reason()));
        } else {
          Solution least = outcome instanceof Outcome.Found found ? found.solution() : null;
          writeLengths(thisCase, Optional.ofNullable(least), writes.asConsumer(), effort);
        }
        text.write("end\n");
      }
      draft.commit();
    } catch (UncheckedIOException e) {
      throw stopped(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw stopped(e);
    }
  }

  private Writer open() throws IOException {
    OutputStream bytes = CloseShieldOutputStream.wrap(draft.stream());
    boolean isPacked = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    return new BufferedWriter(
        new OutputStreamWriter(isPacked ? new Packed(bytes) : bytes, StandardCharsets.UTF_8));
  }

  private static void writeLengths(
      QueryCase thisCase, Optional<Solution> least, Consumer<String> out, SearchBudget effort) {
    int first = thisCase.length().orElse(1);
    int last =
        least
            .map(example -> example.multiplicand().length())
            .orElseGet(() -> thisCase.longest().orElseThrow());
    if (last > Limits.PROOF_DIGITS) {
      throw new StoppedException(
          "the example has more digits than the " + Limits.PROOF_DIGITS + " of a proof");
    }
    out.accept(ProofClaim.of(thisCase, List.of(first, last), least));
    for (int length = first; length <= last; length++) {
      for (List<Ratio> set : thisCase.sets()) {
        out.accept(ProofClaim.line("case " + length, set));
        refute(thisCase, length, set, least.map(Solution::multiplicand), out, effort);
      }
    }
  }

  private static void refute(
      QueryCase thisCase,
      int length,
      List<Ratio> set,
      Optional<Numeral> least,
      Consumer<String> out,
      SearchBudget effort) {
    Problem whole = thisCase.whole(length).orElse(null);
    if (whole == null || IntStream.of(whole.supply()).sum() < length) {
      return;
    }
    Numeral bound = least.filter(example -> example.length() == length).orElse(null);

    Problem problem =
        whole
            .with(set, List.of())
            .under(whole.conditions().keeping(condition -> ((Provable) condition).isTestedEarly()));
    if (problem.ruledOutByDigitSum().isPresent()) {
      out.accept("digit-sum\n");
      return;
    }
    Verifier verifier = Verifier.ofRows(whole);
    new Refutation(
            bound == null ? problem : problem.upTo(bound),
            effort,
            out,
            digits -> {
              if (verifier.accepts(digits)
                  && !Numeral.fromPositions(problem.base(), digits).equals(bound)) {
                throw new IllegalStateException(
                    "the proof has met "
                        + verifier.solution(Solution::new)
                        + ", which the search missed");
              }
            })
        .write();
  }

  private StoppedException stopped(IOException failure) {
    return new StoppedException(
        "cannot write the proof " + path + ": " + AtomicFile.cause(failure));
  }

  @Override
  public void close() {
    try {
      draft.close();
    } catch (IOException e) {
      throw stopped(e);
    }
  }

  /** Gzip at its fastest, as weights hardly pack better at its slowest. */
  private static final class Packed extends GZIPOutputStream {
    Packed(OutputStream target) throws IOException {
      super(target, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
