package org.aliquot.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.ObjIntConsumer;
import org.aliquot.batch.workers.Simulator;
import org.aliquot.batch.workers.Task;
import org.aliquot.batch.workers.Workers;
import org.aliquot.cli.Aliquot;
import org.aliquot.model.community.Community;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Performs tasks on Spark's executors. They are sent the community and the tasks, and send back the
 * results, so only the driver touches a file. Only Spark's Java API is used, since Scala's classes
 * differ from cluster to cluster.
 */
public final class SparkWorkers implements Workers, AutoCloseable {
  /** A job is what a lost executor loses, and what a killed driver has not yet written. */
  private static final int MOST_IN_A_JOB = 25;

  private static final int JOBS_TO_A_CORE = 3;

  /** A cluster that grows with demand does so only while jobs wait. */
  private static final int FEWEST_SUBMITTED = 16;

  private static final int POLL_MILLISECONDS = 10;

  /** Tasks that one core performs in turn. */
  private record Part<R>(List<Task<R>> tasks, Broadcast<Community> community)
      implements Serializable {
    Iterator<R> perform() {
      Simulator simulator = new Simulator();
      return tasks.stream()
          .map(task -> task.perform(community.value(), simulator))
          .toList()
          .iterator();
    }
  }

  /** {@code first} is the index of its first task. */
  private record Job<R>(int first, JavaFutureAction<List<R>> results) {}

  private @Nullable JavaSparkContext context;
  private @Nullable Broadcast<Community> sent;

  /** For {@code spark-submit}, with the command line of {@code aliquot}. */
  public static void main(String[] args) {
    int code;
    try (SparkWorkers workers = new SparkWorkers()) {
      code = Aliquot.executeOn(workers, args);
    }
    if (code != 0) {
      System.exit(code);
    }
  }

  /** The Java API gives results only when a whole job ends, so each part is a job of its own. */
  @Override
  public <R> void perform(
      Community community, List<? extends Task<R>> tasks, ObjIntConsumer<R> done) {
    JavaSparkContext spark = context();
    Broadcast<Community> shared = share(community, spark);
    List<Job<R>> running = new ArrayList<>();
    try {
      for (int next = 0; next < tasks.size() || !running.isEmpty(); ) {
        int jobs = JOBS_TO_A_CORE * spark.defaultParallelism();
        int size = Math.max(1, Math.min(MOST_IN_A_JOB, tasks.size() / jobs));
        while (next < tasks.size() && running.size() < Math.max(FEWEST_SUBMITTED, jobs)) {
          int end = Math.min(tasks.size(), next + size);
          Part<R> part = new Part<>(List.<Task<R>>copyOf(tasks.subList(next, end)), shared);
          running.add(
              new Job<>(
                  next, spark.parallelize(List.of(part), 1).flatMap(Part::perform).collectAsync()));
          next = end;
        }
        if (!handOverFinished(running, done)) {
          Thread.sleep(POLL_MILLISECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw unwrap(e.getCause() instanceof Exception failure ? failure : e);
    } finally {
      running.forEach(job -> job.results().cancel(true));
    }
  }

  /** Takes the jobs that have ended out of {@code running}, and says whether there were any. */
  private static <R> boolean handOverFinished(List<Job<R>> running, ObjIntConsumer<R> done)
      throws InterruptedException, ExecutionException {
    List<Job<R>> finished = running.stream().filter(job -> job.results().isDone()).toList();
    running.removeAll(finished);
    for (Job<R> job : finished) {
      int index = job.first();
      for (R result : job.results().get()) {
        done.accept(result, index++);
      }
    }
    return !finished.isEmpty();
  }

  /** Spark wraps what a task threw in an exception of its own. */
  private static RuntimeException unwrap(Exception failure) {
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new UncheckedIOException(
            "Spark gave up, and the finished runs are kept: "
                + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""),
            new IOException(failure));
  }

  /** Started when first needed, so that a bad study is refused at once. */
  private JavaSparkContext context() {
    if (context == null) {
      context =
          new JavaSparkContext(
              new SparkConf()
                  // Results are written as they come, so Spark's limit on their sum guards nothing.
                  .setIfMissing("spark.driver.maxResultSize", "0")
                  // Whatever the cluster's default: its Kryo cannot write records.
                  .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer"));
    }
    return context;
  }

  private Broadcast<Community> share(Community community, JavaSparkContext spark) {
    if (sent == null || !sent.value().equals(community)) {
      if (sent != null) {
        sent.destroy();
      }
      sent = spark.broadcast(community);
    }
    return sent;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
