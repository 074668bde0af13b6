package org.permutiple.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Case;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.report.Format;
import org.permutiple.report.Report;
import org.permutiple.report.verb.ListReport;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.rows.Listing;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;

/**
 * Lists into a folder. The files, read in the order of their names, are the list; Hadoop's
 * committer keeps one attempt of each, and {@code _SUCCESS} is written once the driver has seen
 * every file.
 */
final class SparkList {
  private static final int ROWS_PER_CHUNK = 1_000;

  private SparkList() {}

  /** One part of one case at one length. */
  private record Piece(
      QueryCase thisCase, int length, List<Listing> lists, Part part, Format format)
      implements Serializable {
    /** The verified rows, many lines to a text. */
    Iterator<String> chunks() {
      SearchBudget effort = Jobs.effort();
      Cursor rows =
          Jobs.split(lists, () -> Listing.united(lists, effort)).solver().apply(part, effort);
      Verifier verifier = Verifier.ofRows(thisCase.whole(length).orElseThrow());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Report report = new Report(bytes, format);
      ListReport list = new ListReport(report, thisCase.query());
      AtomicBoolean more = new AtomicBoolean(true);
      return Stream.generate(
              () -> {
                bytes.reset();
                for (int i = 0; i < ROWS_PER_CHUNK && more.get(); i++) {
                  more.set(rows.next());
                  if (more.get()) {
                    list.add(verifier.confirm(rows.digits()), Long.MAX_VALUE);
                  }
                }
                report.flush();
                return bytes.toString(StandardCharsets.UTF_8).stripTrailing();
              })
          .takeWhile(chunk -> !chunk.isEmpty())
          .iterator();
    }
  }

  static void write(
      Supplier<JavaSparkContext> spark,
      Question question,
      Settings settings,
      Format format,
      String folder) {
    try (Run run = new Run(settings, Scheduler.LOCAL, null)) {
      List<Piece> pieces = new ArrayList<>();
      for (Case each : run.cases(question)) {
        QueryCase thisCase = QueryCase.of(each);
        for (int at = thisCase.shortest(); at <= thisCase.longest().orElseThrow(); at++) {
          List<Listing> lists =
              Listing.of(run, thisCase.problems(at), Goal.ROWS, Lengths.Wanted.ALL_ROWS);
          if (!run.method().complete()) {
            throw new BadInputException(
                "--engine paper may miss rows here, and a folder could not say so; use another"
                    + " engine");
          }
          for (Part part : Listing.united(lists, run.effort()).parts()) {
            if (!lists.isEmpty()) {
              pieces.add(new Piece(thisCase, at, lists, part, format));
            }
          }
        }
      }
      save(spark.get(), pieces, folder, run.effort());
    }
  }

  private static void save(
      JavaSparkContext context, List<Piece> pieces, String folder, SearchBudget effort) {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(folder);
    try {
      if (FileSystem.get(path.toUri(), context.hadoopConfiguration()).exists(path)) {
        throw new BadInputException(folder + " exists, and is left as it is; name a new folder");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write " + folder + ": " + e.getMessage());
    }
    int slices = SparkMain.slices(context, pieces.size());
    context
        .hadoopConfiguration()
        .setBoolean("mapreduce.fileoutputcommitter.marksuccessfuljobs", false);
    Future<?> job =
        Workers.start(
            () ->
                context.parallelize(pieces, slices).flatMap(Piece::chunks).saveAsTextFile(folder));
    try {
      Workers.await(job, effort::poll);
    } catch (RuntimeException e) {
      throw e instanceof StoppedException
          ? e
          : Jobs.failure(e.getCause() == null ? e : e.getCause());
    } finally {
      context.cancelAllJobs();
    }
    markWhole(context, path, slices);
  }

  /**
   * Workers that do not share the folder each write into one of their own, and Spark sees no fault.
   */
  private static void markWhole(
      JavaSparkContext context, org.apache.hadoop.fs.Path folder, int slices) {
    try {
      FileSystem files = FileSystem.get(folder.toUri(), context.hadoopConfiguration());
      int found = files.listStatus(folder, file -> file.getName().startsWith("part-")).length;
      if (found != slices) {
        throw new StoppedException(
            "only "
                + found
                + " of "
                + slices
                + " parts reached "
                + folder
                + "; name a folder that the driver and every worker share");
      }
      files.create(new org.apache.hadoop.fs.Path(folder, "_SUCCESS")).close();
    } catch (IOException e) {
      throw new StoppedException("cannot finish " + folder + ": " + e.getMessage());
    }
  }
}
