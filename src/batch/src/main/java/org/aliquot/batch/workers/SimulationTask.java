package org.aliquot.batch.workers;

import java.io.Serializable;
import org.aliquot.events.log.LogLevel;
import org.aliquot.events.log.PackedLog;
import org.aliquot.input.BadInputException;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;
import org.aliquot.study.Setup;
import org.aliquot.study.UnworkableSettingException;
import org.jspecify.annotations.Nullable;

/** One run, of which the log is kept. */
public record SimulationTask(Run run, LogLevel level) implements Task<SimulationTask.Result> {
  /** A failure travels as a result, so that the run it belongs to is known wherever it happened. */
  public record Result(@Nullable PackedLog log, @Nullable RuntimeException failure)
      implements Serializable {
    /** The message of a failure begins with {@code which}. */
    public PackedLog orThrow(String which, Setup setup) {
      if (failure instanceof UnworkableSettingException setting) {
        throw new BadInputException(which + setup.explain(setting).getMessage(), failure);
      }
      if (log == null) {
        throw new IllegalStateException(which + failure, failure);
      }
      return log;
    }
  }

  @Override
  public Result perform(Community community, Simulator simulator) {
    try {
      return new Result(PackedLog.of(out -> simulator.log(community, run, level, out)), null);
    } catch (RuntimeException e) {
      return new Result(null, e);
    }
  }
}
