package org.aliquot.batch.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import org.aliquot.model.community.Community;

/** Threads of this machine. */
public final class LocalWorkers implements Workers {
  private final int threads;

  public LocalWorkers(int threads) {
    this.threads = threads;
  }

  public static LocalWorkers onAllCores() {
    return new LocalWorkers(Runtime.getRuntime().availableProcessors());
  }

  @Override
  public <R> void perform(
      Community community, List<? extends Task<R>> tasks, ObjIntConsumer<R> done) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          Simulator simulator = new Simulator();
          for (int i = next.getAndIncrement();
              i < tasks.size() && failure.get() == null;
              i = next.getAndIncrement()) {
            done.accept(tasks.get(i).perform(community, simulator), i);
          }
        };
    List<Thread> running = new ArrayList<>();
    while (running.size() < Math.min(threads, tasks.size())) {
      Thread thread = new Thread(work, "aliquot-worker-" + (running.size() + 1));
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((failed, cause) -> failure.compareAndSet(null, cause));
      thread.start();
      running.add(thread);
    }
    for (Thread thread : running) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          failure.compareAndSet(null, new CancellationException());
        }
      }
    }
    if (Thread.interrupted()) {
      throw new CancellationException();
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
