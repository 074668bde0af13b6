package org.permutiple.run.proof;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.permutiple.math.Argument;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.decide.proof.ReaderProof;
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
      Packed packed =
          path.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
              ? new Packed(draft.stream())
              : null;
      Writer text =
          new BufferedWriter(
              new OutputStreamWriter(
                  packed == null ? draft.stream() : packed, StandardCharsets.UTF_8));
      if (outcome instanceof Outcome.None none
          && thisCase.longest().isEmpty()
          && needsSigma(thisCase, none.reason())) {
        writeSigma(thisCase, none.reason(), text);
      } else if (outcome instanceof Outcome.None none
          && none.reason() instanceof Reason.NoBalance reason
          && reason.anyLength()) {
        text.write(ProofClaim.ofEveryLength(thisCase));
        for (Argument argument : reason.arguments()) {
          text.write(ArgumentLines.of(thisCase, argument));
        }
      } else {
        writeLengths(
            thisCase,
            outcome instanceof Outcome.Found found
                ? Optional.of(found.solution())
                : Optional.empty(),
            text,
            effort);
      }
      text.append("end\n").flush();
      if (packed != null) {
        packed.finish();
      }
      draft.commit();
    } catch (IOException e) {
      throw stopped(e);
    }
  }

  private static boolean needsSigma(QueryCase thisCase, Reason reason) {
    return reason instanceof Reason.NoLength
        || (reason instanceof Reason.NoBalance balance
            && balance.arguments().stream()
                .flatMap(argument -> ArgumentLines.followed(thisCase, argument).stream())
                .anyMatch(Sigma.class::isInstance));
  }

  private static void writeSigma(QueryCase thisCase, Reason reason, Writer text)
      throws IOException {
    text.write(ProofClaim.ofEveryLength(thisCase));
    // The Young graph needs nothing but that the number is not 0.
    boolean isBare =
        reason instanceof Reason.NoLength known && known.method().equals("young-graph");
    Conditions others =
        thisCase
            .query()
            .conditions()
            .keeping(
                condition ->
                    isBare ? condition instanceof ValueLimit : !(condition instanceof Sigma));
    for (List<Ratio> set : thisCase.sets()) {
      Conditions followed =
          ReaderProof.forReversals(thisCase, set, others)
              .map(ReaderProof::followed)
              .orElseThrow(
                  () ->
                      new StoppedException("the graph of these carries is too large for a proof"));
      text.write(ArgumentLines.ofSigma(thisCase, set, followed.stream().toList()));
    }
  }

  private void writeLengths(
      QueryCase thisCase, Optional<Solution> least, Writer text, SearchBudget effort)
      throws IOException {
    int first = thisCase.length().orElse(1);
    int last =
        least
            .map(example -> example.multiplicand().length())
            .orElseGet(() -> thisCase.longest().orElseThrow());
    if (last > Limits.PROOF_DIGITS) {
      throw new StoppedException(
          "the example has more digits than the " + Limits.PROOF_DIGITS + " of a proof");
    }
    text.write(ProofClaim.of(thisCase, first, last, least));
    for (int length = first; length <= last; length++) {
      for (List<Ratio> set : thisCase.sets()) {
        text.write(ProofClaim.line("case " + length, set));
        refute(thisCase, length, set, least.map(Solution::multiplicand), text, effort);
      }
    }
  }

  private void refute(
      QueryCase thisCase,
      int length,
      List<Ratio> set,
      Optional<Numeral> least,
      Writer text,
      SearchBudget effort)
      throws IOException {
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
      text.write("digit-sum\n");
      return;
    }
    Verifier verifier = Verifier.ofRows(whole);
    Consumer<String> out =
        line -> {
          try {
            text.write(line);
          } catch (IOException e) {
            throw stopped(e);
          }
        };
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
