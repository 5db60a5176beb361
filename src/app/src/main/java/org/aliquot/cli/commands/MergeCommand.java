package org.aliquot.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.cli.Aliquot;
import org.aliquot.events.folder.Merge;
import org.aliquot.events.folder.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "merge",
    description = "Joins the folders that \"run --shard\" wrote, and prices them.")
public final class MergeCommand implements Runnable {
  @ParentCommand private Aliquot aliquot;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Every shard of one study, in any order.")
  private List<Path> shards;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The output folder.")
  private Path out;

  @Option(
      names = "--force",
      description = "Replaces the results of a different study in the output folder.")
  private boolean force;

  @Mixin private ReportOptions report;

  @Override
  public void run() {
    try (OutputFolder folder = new OutputFolder(out)) {
      report.conclude(Merge.into(folder, shards, force), folder, aliquot.terminal());
    }
  }
}
