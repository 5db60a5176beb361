package org.aliquot.economics;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.aliquot.events.Burden;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.events.Roster;
import org.aliquot.events.log.LogLevel;
import org.aliquot.events.log.LogWriter;
import org.aliquot.events.log.PackedLog;
import org.aliquot.events.log.RunRecord;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;

/** Runs with whatever infections a test wants, in the small study. */
public final class MadeUpRuns {
  private static final Roster ROSTER =
      new Roster(String::valueOf, List.of(), person -> 0, person -> 0);

  private MadeUpRuns() {}

  public static Scenario scenario(String... sets) {
    List<String> all = Stream.of(sets).map(set -> set.replace('\'', '"')).toList();
    return Study.load(Path.of("src/testdata/small.json"), all).scenarios().get(0);
  }

  /** Each infection is of someone over 60, with risks of 0.5 of admission and 0.3 of death. */
  public static RunRecord of(Settings settings, IntUnaryOperator infectionsOn) {
    return PackedLog.of(
            out -> {
              LogWriter log = LogLevel.DAILY.open(out, settings, ROSTER);
              for (int day = 0; day <= settings.days(); day++) {
                for (int i = 0; i < infectionsOn.applyAsInt(day); i++) {
                  log.record(
                      new Event(
                          day,
                          EventType.EXPOSED,
                          0,
                          70,
                          2,
                          1,
                          Layer.COMMUNITY,
                          Burden.ofRisks(0.5, 0.3),
                          Event.NONE,
                          0,
                          0));
                }
              }
              log.finish();
            })
        .unpack(settings);
  }
}
