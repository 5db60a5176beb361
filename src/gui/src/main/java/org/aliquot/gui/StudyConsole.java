package org.aliquot.gui;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.aliquot.batch.Planner;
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
    addItem(study, "Open Study...", this::openStudy);
    addItem(study, "Save Study As...", this::saveStudy);
    study.addSeparator();
    addItem(study, "Open Recorded Run...", this::openRecorded);
    addItem(study, "Save Event Log As...", this::saveLog);
    JMenu view = new JMenu("View");
    for (String name : ui.windows().names()) {
      addItem(view, name, () -> ui.windows().bringToFront(name));
    }
    getJMenuBar().add(study, 1);
    getJMenuBar().add(view, 2);
    SwingUtilities.invokeLater(
        () -> getTabPane().setSelectedIndex(getTabPane().indexOfTab("Model")));
    ui.windows().arrange(this);
  }

  private static void addItem(JMenu menu, String name, Runnable action) {
    menu.add(name).addActionListener(event -> action.run());
  }

  private <T> Optional<T> await(String title, Supplier<T> work) {
    return ui.waiting().until(this, title, work);
  }

  private boolean perform(String title, Runnable work) {
    Supplier<Boolean> done =
        () -> {
          work.run();
          return true;
        };
    return await(title, done).isPresent();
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

  private void openStudy() {
    Optional<RunChoice> first =
        files
            .open("Open a study", "json")
            .flatMap(file -> await("Opening", () -> firstRunIn(file)));
    if (first.isPresent()) {
      pressStop();
      ui.dosing().choose(first.get());
      ui.dosing().preview();
      ui.show();
    }
  }

  private RunChoice firstRunIn(Path file) {
    RunChoice first = RunChoice.of(Study.load(file, List.of()));
    ui.dosing().planner().checkStart(first.scenario());
    return first;
  }

  private void saveStudy() {
    Optional<Path> file = files.save("Save the study", "json");
    if (file.isPresent()) {
      perform("Saving", () -> StudyFiles.save(ui.dosing().choice().study(), file.get()));
    }
  }

  private void openRecorded() {
    files
        .folder("Open an output folder")
        .flatMap(folder -> await("Opening", () -> new RecordedRuns(folder)))
        .ifPresent(this::pickRun);
  }

  private void saveLog() {
    Optional<Path> file = files.save("Save the events so far", "csv");
    if (file.isPresent()) {
      pause();
      EventHistory run = requireNonNull(ui.dosing().pairedRun()).strategy();
      Consumer<CsvWriter> log = rows -> run.writeLog(LogLevel.PEOPLE, rows);
      perform("Saving", () -> WholeFile.write(file.get(), out -> CsvWriter.write(out, log)));
    }
  }

  void pickRun(RecordedRuns recorded) {
    RunPicker picker = new RunPicker(choice -> {});
    picker.show(RunChoice.of(recorded.study()));
    picker.setPreferredSize(new Dimension(440, picker.getPreferredSize().height));
    int answer =
        JOptionPane.showConfirmDialog(
            this,
            picker,
            "Open a recorded run",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE);
    if (answer == JOptionPane.OK_OPTION) {
      Planner planner = ui.dosing().planner();
      await("Replaying", () -> recorded.open(picker.choiceIn(recorded.study()), planner))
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
                .flatMap(file -> await("Opening", () -> Checkpoint.read(file)))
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
