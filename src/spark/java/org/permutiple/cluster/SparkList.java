package org.permutiple.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Cursor;
import org.permutiple.plan.Lengths;
import org.permutiple.plan.Listing;
import org.permutiple.plan.Run;
import org.permutiple.plan.Scheduler;
import org.permutiple.plan.Task;
import org.permutiple.question.Case;
import org.permutiple.question.Effort;
import org.permutiple.question.Part;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.question.Verifier;
import org.permutiple.question.Workers;
import org.permutiple.report.Format;
import org.permutiple.report.ListReport;
import org.permutiple.report.Report;

/**
 * Lists into a folder. The files, read in the order of their names, are the list; Hadoop's
 * committer keeps one attempt of each, and {@code _SUCCESS} is written once the driver has seen
 * every file.
 */
final class SparkList {
  private static final int ROWS_PER_CHUNK = 1_000;
  private static final int NAP_MILLIS = 100;

  private SparkList() {}

  /** One part of one case at one length. */
  private record Piece(Case subject, int length, List<Task> tasks, Part part, Format format)
      implements Serializable {
    /** The verified rows, many lines to a text. */
    Iterator<String> chunks() {
      Effort effort = Jobs.effort();
      Cursor rows =
          Jobs.split(tasks, () -> Listing.split(tasks, effort)).solver().apply(part, effort);
      Verifier verifier = Verifier.of(subject, length);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Report report = new Report(bytes, format);
      ListReport list = new ListReport(report, subject.question());
      AtomicBoolean more = new AtomicBoolean(true);
      return Stream.generate(
              () -> {
                bytes.reset();
                for (int i = 0; i < ROWS_PER_CHUNK && more.get(); i++) {
                  more.set(rows.next());
                  if (more.get()) {
                    list.add(verifier.confirm(rows.digits()));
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
      for (Case subject : run.cases(question)) {
        Lengths lengths = Lengths.bounded(subject);
        for (int at = lengths.first(); at <= lengths.last(); at++) {
          List<Task> tasks = Listing.tasks(run, subject, at);
          if (!run.isComplete()) {
            throw new BadInputException(
                "--engine paper may miss rows here, and a folder could not say so; use another"
                    + " engine");
          }
          for (Part part : Listing.split(tasks, run.effort()).parts()) {
            if (!tasks.isEmpty()) {
              pieces.add(new Piece(subject, at, tasks, part, format));
            }
          }
        }
      }
      save(spark.get(), pieces, folder, run.effort());
    }
  }

  private static void save(
      JavaSparkContext context, List<Piece> pieces, String folder, Effort effort) {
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
    AtomicReference<Exception> failure = new AtomicReference<>();
    Thread job =
        Workers.start(
            () -> {
              try {
                context.parallelize(pieces, slices).flatMap(Piece::chunks).saveAsTextFile(folder);
              } catch (Exception e) {
                failure.set(e);
              }
            });
    try {
      for (job.join(NAP_MILLIS); job.isAlive(); job.join(NAP_MILLIS)) {
        effort.poll();
      }
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    } finally {
      context.cancelAllJobs();
    }
    if (failure.get() != null) {
      throw Jobs.failure(failure.get());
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
