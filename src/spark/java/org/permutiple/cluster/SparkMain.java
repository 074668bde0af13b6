package org.permutiple.cluster;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.Main;
import org.permutiple.cli.process.Host;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.report.Format;
import org.permutiple.run.parts.Scheduler;

/**
 * The entry point for {@code spark-submit}: the usual command line, with its parts run by Spark.
 */
public final class SparkMain implements Host {
  private static final int LEAST_SLICES = 256;
  private static final int SLICES_PER_CORE = 32;

  /** Spark numbers its files with five digits, and they must sort. */
  private static final int MOST_SLICES = 99_999;

  private @Nullable JavaSparkContext spark;

  private SparkMain() {}

  /** Runs a command, and exits. */
  public static void main(String[] args) {
    Main.start(args, new SparkMain());
  }

  /** Started on first use, so that bad input is refused at once. */
  private synchronized JavaSparkContext spark() {
    if (spark == null) {
      spark =
          new JavaSparkContext(
              new SparkConf()
                  // Kryo cannot rebuild records and immutable lists, and the parts are few and
                  // small.
                  .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                  .setIfMissing("spark.app.name", "permutiple")
                  .setIfMissing("spark.log.level", "WARN"));
    }
    return spark;
  }

  /** How many Spark tasks share so many parts: enough that a heavy one holds up nothing. */
  static int slices(JavaSparkContext context, int parts) {
    int wanted = Math.max(LEAST_SLICES, SLICES_PER_CORE * context.defaultParallelism());
    return Math.max(1, Math.min(parts, Math.min(wanted, MOST_SLICES)));
  }

  @Override
  public Scheduler scheduler() {
    return new SparkScheduler(this::spark);
  }

  @Override
  public boolean listsToFolder() {
    return true;
  }

  @Override
  public void list(Question question, Settings settings, Format format, String folder) {
    SparkList.write(this::spark, question, settings, format, folder);
  }
}
