package org.aliquot.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.aliquot.batch.Simulator;
import org.aliquot.batch.Task;
import org.aliquot.batch.Workers;
import org.aliquot.cli.Aliquot;
import org.aliquot.model.Community;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Performs tasks on Spark's executors. They are sent the community and the tasks, and send back the
 * results, so only the driver touches a file.
 */
public final class SparkWorkers implements Workers, AutoCloseable {
  /** A partition is what a lost executor loses, and what a killed driver has not yet written. */
  private static final int MOST_IN_A_PARTITION = 25;

  private static final int PARTITIONS_TO_A_CORE = 3;

  private record Numbered<T>(int index, T value) implements Serializable {}

  /** Makes a partition's results into one value, for the driver. */
  private static final class Gather<T>
      implements Function1<scala.collection.Iterator<T>, List<T>>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public List<T> apply(scala.collection.Iterator<T> results) {
      List<T> all = new ArrayList<>();
      CollectionConverters.asJava(results).forEachRemaining(all::add);
      return all;
    }
  }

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

  @Override
  public <R> void perform(
      Community community, List<? extends Task<R>> tasks, ObjIntConsumer<R> done) {
    JavaSparkContext spark = context();
    Broadcast<Community> shared = share(community, spark);
    List<Numbered<Task<R>>> numbered =
        IntStream.range(0, tasks.size())
            .mapToObj(i -> new Numbered<Task<R>>(i, tasks.get(i)))
            .toList();
    int partitions =
        Math.max(
            tasks.size() / MOST_IN_A_PARTITION,
            Math.min(tasks.size(), PARTITIONS_TO_A_CORE * spark.defaultParallelism()));
    JavaRDD<Numbered<R>> results =
        spark
            .parallelize(numbered, partitions)
            .mapPartitions(
                part -> {
                  Simulator simulator = new Simulator();
                  List<Numbered<R>> performed = new ArrayList<>();
                  part.forEachRemaining(
                      task ->
                          performed.add(
                              new Numbered<>(
                                  task.index(), task.value().perform(shared.value(), simulator))));
                  return performed.iterator();
                });
    try {
      // Unlike collect, this hands over each partition as it ends, and only once if it was run
      // twice.
      spark
          .sc()
          .runJob(
              results.rdd(),
              new Gather<>(),
              (Object partition, List<Numbered<R>> finished) -> {
                finished.forEach(result -> done.accept(result.value(), result.index()));
                return BoxedUnit.UNIT;
              },
              ClassTag.apply(List.class));
    } catch (Exception e) {
      throw unwrap(e);
    }
  }

  /**
   * Spark wraps what a task or {@code done} threw in a checked exception that it does not declare.
   */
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
      // Results are written as they come, so Spark's limit on their sum guards nothing.
      context =
          new JavaSparkContext(new SparkConf().setIfMissing("spark.driver.maxResultSize", "0"));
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
