package org.aliquot.mason;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.LocalWorkers;
import org.aliquot.events.EventType;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Faults;
import org.aliquot.study.Study;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;

/** MASON's {@code doLoop} on a study. It prints a row for each job, and hides no failure. */
final class Loop {
  /** Shared, so that repeated jobs calibrate once. */
  static final Planner PLANNER = new Planner(LocalWorkers.onAllCores(), Progress.SILENT);

  private static final List<String> OURS = List.of("-study", "-set", "-scenario", "-strategy");
  private static final List<String> NUMBERS =
      List.of(
          "-scenario", "-seed", "-repeat", "-parallel", "-for", "-until", "-time", "-docheckpoint");

  /** The only way to the constructor that {@code doLoop} calls. */
  private static volatile @Nullable RunChoice given;

  /** The first job's cautions stand for all. */
  private static final AtomicBoolean CAUTIONED = new AtomicBoolean();

  private static volatile boolean looping;

  private Loop() {}

  static synchronized RunChoice choice() {
    RunChoice choice = given == null ? RunChoice.of(StudyFiles.bundled()) : given;
    given = choice;
    return choice;
  }

  static void run(String[] args) {
    // Jobs run in threads of MASON's own, after which it exits with 0 whatever happened.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          System.err.println("aliquot: " + Faults.describe(fault));
          System.exit(Faults.exitCode(fault));
        });
    if (List.of(args).contains("-help")) {
      System.err.println(
          "Aliquot adds: -study FILE, -set PATH=VALUE, -scenario K, -strategy NAME. The seed is the"
              + " replicate.");
    } else {
      prepare(options(args));
    }
    SimState.doLoop(
        Dosing.class,
        Stream.concat(Stream.of(args), Stream.of("-seed", "1")).toArray(String[]::new));
  }

  /** MASON ignores an option that it does not know. */
  private static Map<String, List<String>> options(String[] args) {
    Map<String, List<String>> options = new HashMap<>();
    Iterator<String> words = Stream.of(args).filter(word -> !word.equals("-quiet")).iterator();
    while (words.hasNext()) {
      String option = words.next();
      if (!OURS.contains(option) && !NUMBERS.contains(option) && !option.equals("-checkpoint")) {
        throw new BadInputException("unknown option " + option + "; see -help");
      }
      String value = words.hasNext() ? words.next() : "";
      if (value.isEmpty() || (NUMBERS.contains(option) && !value.matches("[1-9]\\d{0,8}"))) {
        throw new BadInputException(
            option + " needs " + (NUMBERS.contains(option) ? "a whole number from 1" : "a value"));
      }
      options.computeIfAbsent(option, key -> new ArrayList<>()).add(value);
    }
    return options;
  }

  private static void prepare(Map<String, List<String>> options) {
    if (options.containsKey("-checkpoint")) {
      if (OURS.stream().anyMatch(options::containsKey) || options.containsKey("-seed")) {
        throw new BadInputException(
            "a checkpoint brings its own study and seed, so leave out -seed, "
                + String.join(", ", OURS));
      }
      Dosing saved = Checkpoint.read(Path.of(first(options, "-checkpoint", "")));
      if (!saved.caution().isEmpty()) {
        System.err.println(saved.caution());
      }
      given = saved.choice();
    } else {
      List<String> sets = options.getOrDefault("-set", List.of());
      String file = first(options, "-study", "");
      Study study =
          file.isEmpty() ? StudyFiles.bundled().with(sets) : Study.load(Path.of(file), sets);
      given =
          new RunChoice(
              study,
              Integer.parseInt(first(options, "-scenario", "1")),
              first(options, "-strategy", RunChoice.of(study).strategy()),
              Integer.parseInt(first(options, "-seed", "1")));
    }
    looping = true;
    System.out.println("replicate,day,infections,admissions,deaths,doses,log_crc32");
  }

  private static String first(Map<String, List<String>> options, String option, String otherwise) {
    return options.getOrDefault(option, List.of(otherwise)).get(0);
  }

  static void finished(Dosing job) {
    PairedRun pairedRun = job.pairedRun();
    if (looping && pairedRun != null) {
      EventHistory.Day last = pairedRun.strategy().day(pairedRun.lastDay());
      System.out.println(
          String.format(
              Locale.ROOT,
              "%d,%d,%d,%d,%d,%d,%d",
              pairedRun.choice().replicate(),
              pairedRun.lastDay(),
              last.soFar(EventType.EXPOSED),
              last.soFar(EventType.ADMITTED),
              last.soFar(EventType.DIED),
              last.soFar(EventType.VACCINATED),
              pairedRun.strategy().checksum()));
      if (CAUTIONED.compareAndSet(false, true)) {
        pairedRun.cautions().forEach(caution -> System.err.println("Caution: " + caution));
      }
    }
  }
}
