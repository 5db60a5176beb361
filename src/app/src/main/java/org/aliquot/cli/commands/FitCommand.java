package org.aliquot.cli.commands;

import org.aliquot.batch.Batch;
import org.aliquot.batch.workers.Workers;
import org.aliquot.cli.Aliquot;
import org.aliquot.cli.terminal.ProgressDisplay;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "fit",
    description =
        "Fits a study to its observations, and stops there. \"aliquot run\" into the same folder"
            + " goes on from this fit.")
public final class FitCommand implements Runnable {
  @ParentCommand private Aliquot aliquot;
  @Mixin private StudyOptions options;
  @Mixin private FolderOptions place;
  @Mixin private EffortOptions effort;
  @Mixin private ReportOptions report;

  @Override
  public void run() {
    Workers workers = effort.workers(aliquot);
    Study study = effort.load(options);
    if (!study.hasFit()) {
      throw new BadInputException(
          options.file
              + ": it has no \"fit\" block; add one that names the observations, such as a file of"
              + " deaths");
    }
    report.check(study);
    try (OutputFolder folder = place.open(options.file, "")) {
      Recording recording;
      try (ProgressDisplay progress = new ProgressDisplay(aliquot.terminal())) {
        recording = new Batch(workers, progress).prepare(study, folder, place.force);
      }
      if (recording.isFinished()) {
        report.conclude(recording, folder, aliquot.terminal());
      } else {
        report.concludeFit(recording, folder, aliquot.terminal());
      }
    }
  }
}
