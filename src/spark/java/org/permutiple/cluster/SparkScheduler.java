package org.permutiple.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Workers;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs parts as Spark tasks. Spark retries a lost task; results enter the progress as they arrive,
 * so a checkpoint on the driver keeps them, and the progress counts no part twice.
 */
final class SparkScheduler implements Scheduler {
  private static final int NAP_MILLIS = 20;

  private final Supplier<JavaSparkContext> spark;

  /** A part, with its place in the progress. */
  private record Numbered(int number, Part part) implements Serializable {}

  /** Answers the parts of one slice, on an executor. */
  private static final class Solve
      extends AbstractFunction1<scala.collection.Iterator<Numbered>, Map<Integer, PartResult>>
      implements Serializable {
    private static final long serialVersionUID = 1L;
    private final Task task;
    private final ArrayList<Part> all;

    Solve(Task task, List<Part> all) {
      this.task = task;
      this.all = new ArrayList<>(all);
    }

    @Override
    public Map<Integer, PartResult> apply(scala.collection.Iterator<Numbered> parts) {
      SearchBudget effort = Jobs.effort();
      Split<PartResult> split = Jobs.split(List.of(task, all), () -> task.split(all, effort));
      Map<Integer, PartResult> results = new HashMap<>();
      while (parts.hasNext()) {
        Numbered next = parts.next();
        results.put(next.number, split.solver().apply(next.part, effort));
      }
      return results;
    }
  }

  SparkScheduler(Supplier<JavaSparkContext> spark) {
    this.spark = spark;
  }

  @Override
  public void run(Task task, Split<PartResult> split, TaskProgress progress, SearchBudget effort) {
    List<Numbered> pending =
        Arrays.stream(progress.pending())
            .mapToObj(i -> new Numbered(i, split.parts().get(i)))
            .toList();
    if (pending.size() <= 1) {
      LOCAL.run(task, split, progress, effort);
      return;
    }
    JavaSparkContext context = spark.get();
    JavaRDD<Numbered> parts =
        context.parallelize(pending, SparkMain.slices(context, pending.size()));
    List<Object> slices =
        IntStream.range(0, parts.getNumPartitions()).<Object>mapToObj(i -> i).toList();
    SimpleFutureAction<BoxedUnit> job =
        context
            .sc()
            .submitJob(
                parts.rdd(),
                new Solve(task, split.parts()),
                CollectionConverters.asScala(slices).toList(),
                (slice, results) -> {
                  results.forEach(progress::finish);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    try {
      await(job, progress, effort);
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }

  private static void await(
      SimpleFutureAction<BoxedUnit> job, TaskProgress progress, SearchBudget effort) {
    try {
      while (!progress.isFinished() && !job.isCompleted()) {
        effort.poll();
        Thread.sleep(NAP_MILLIS);
      }
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    }
    if (!progress.isFinished() && job.value().get().isFailure()) {
      throw Jobs.failure(job.value().get().failed().get());
    }
  }
}
