package org.aliquot.gui;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.aliquot.events.log.CsvWriter;
import org.aliquot.events.log.LogLevel;
import org.aliquot.gui.edit.ModelInspector;
import org.aliquot.gui.edit.RunPicker;
import org.aliquot.input.WholeFile;
import org.aliquot.mason.Checkpoint;
import org.aliquot.mason.Dosing;
import org.aliquot.mason.EventHistory;
import org.aliquot.mason.RecordedRuns;
import org.aliquot.mason.RunChoice;
import org.aliquot.mason.StudyFiles;
import org.aliquot.study.Study;
import org.jspecify.annotations.Nullable;
import sim.display.Console;

/** MASON's Console, with calibration before a start, and studies and recorded runs in its menu. */
final class StudyConsole extends Console {
  private static final int PACE_MILLIS = 50;

  private final transient DosingWithUI ui;
  private final transient FileDialogs files = new FileDialogs(this);
  private transient @Nullable Path checkpoint;

  StudyConsole(DosingWithUI ui) {
    super(ui);
    this.ui = ui;
    // A run should come out the same again, until the user asks for another replicate.
    setIncrementSeedOnStop(false);
    setPlaySleep(PACE_MILLIS);
    JMenu study = new JMenu("Study");
    study.add(
        item("Open Study...", () -> files.open("Open a study", "json").ifPresent(this::openStudy)));
    study.add(
        item(
            "Save Study As...",
            () ->
                files
                    .save("Save the study", "json")
                    .ifPresent(
                        file ->
                            perform(
                                "Saving",
                                () -> StudyFiles.save(ui.dosing().choice().study(), file)))));
    study.addSeparator();
    study.add(
        item(
            "Open Recorded Run...",
            () ->
                files
                    .folder("Open an output folder")
                    .flatMap(
                        folder ->
                            ui.waiting().until(this, "Opening", () -> new RecordedRuns(folder)))
                    .ifPresent(this::pickRun)));
    study.add(
        item(
            "Save Event Log As...",
            () -> files.save("Save the events so far", "csv").ifPresent(this::saveLog)));
    JMenu view = new JMenu("View");
    ui.windows().openers().forEach((name, open) -> view.add(item(name, open)));
    getJMenuBar().add(study, 1);
    getJMenuBar().add(view, 2);
    SwingUtilities.invokeLater(
        () -> getTabPane().setSelectedIndex(getTabPane().indexOfTab("Model")));
    ui.windows().arrange(this);
  }

  private static JMenuItem item(String name, Runnable action) {
    JMenuItem item = new JMenuItem(name);
    item.addActionListener(event -> action.run());
    return item;
  }

  private boolean perform(String title, Runnable work) {
    return ui.waiting()
        .until(
            this,
            title,
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  private boolean isReady() {
    ModelInspector.commitTyping();
    return getPlayState() != PS_STOPPED || perform("Preparing the run", ui.dosing()::calibrate);
  }

  @Override
  public synchronized void pressPlay() {
    if (isReady()) {
      super.pressPlay();
    }
  }

  @Override
  public synchronized void pressPause() {
    if (isReady()) {
      super.pressPause();
    }
  }

  void pause() {
    if (getPlayState() == PS_PLAYING) {
      super.pressPause();
    }
  }

  private void openStudy(Path file) {
    ui.waiting()
        .until(
            this,
            "Opening",
            () -> {
              RunChoice first = RunChoice.of(Study.load(file, List.of()));
              ui.dosing().planner().checkStart(first.scenario());
              return first;
            })
        .ifPresent(
            first -> {
              pressStop();
              ui.dosing().choose(first);
              ui.dosing().preview();
              ui.show();
            });
  }

  private void saveLog(Path file) {
    pause();
    EventHistory run = requireNonNull(ui.dosing().pairedRun()).strategy();
    perform(
        "Saving",
        () ->
            WholeFile.write(
                file, out -> CsvWriter.write(out, rows -> run.writeLog(LogLevel.PEOPLE, rows))));
  }

  void pickRun(RecordedRuns recorded) {
    RunPicker picker = new RunPicker(choice -> {});
    picker.show(RunChoice.of(recorded.study()));
    picker.setPreferredSize(new Dimension(440, picker.getPreferredSize().height));
    if (JOptionPane.showConfirmDialog(
            this,
            picker,
            "Open a recorded run",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      ui.waiting()
          .until(
              this,
              "Replaying",
              () -> recorded.open(picker.choiceIn(recorded.study()), ui.dosing().planner()))
          .ifPresent(this::resume);
    }
  }

  /** Leaves the Console paused in another state's run. */
  private void resume(Dosing other) {
    setShouldRepeat(false);
    pressStop();
    ui.onNextStart(() -> ui.dosing().adopt(other));
    super.pressPause();
    if (!other.caution().isEmpty()) {
      Waiting.tell(this, other.caution(), JOptionPane.WARNING_MESSAGE);
    }
  }

  /**
   * MASON's menu holds the schedule's lock, which neither a pause nor another thread can work
   * under.
   */
  private void pausedLater(Runnable action) {
    SwingUtilities.invokeLater(
        () -> {
          pause();
          action.run();
        });
  }

  /** MASON's own answers a bad file with a stack trace. */
  @Override
  public void doOpen() {
    pausedLater(
        () ->
            files
                .open("Open a checkpoint", "checkpoint")
                .flatMap(file -> ui.waiting().until(this, "Opening", () -> Checkpoint.read(file)))
                .ifPresent(this::resume));
  }

  @Override
  public void doSaveAs() {
    pausedLater(
        () -> files.save("Save a checkpoint", "checkpoint").ifPresent(this::saveCheckpoint));
  }

  @Override
  public void doSave() {
    Path file = checkpoint;
    if (file == null) {
      doSaveAs();
    } else {
      pausedLater(() -> saveCheckpoint(file));
    }
  }

  private void saveCheckpoint(Path file) {
    if (Double.isNaN(requireNonNull(ui.dosing().pairedRun()).beta())) {
      pressPause();
      if (getPlayState() == PS_STOPPED) {
        return;
      }
    }
    if (perform("Saving", () -> ui.dosing().writeToCheckpoint(file.toFile()))) {
      checkpoint = file;
    }
  }
}
