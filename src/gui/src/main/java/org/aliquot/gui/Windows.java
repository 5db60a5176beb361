package org.aliquot.gui;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.aliquot.gui.charts.Charts;
import org.aliquot.gui.map.MapDisplay;
import org.aliquot.gui.network.Chain;
import org.aliquot.gui.network.Neighbourhood;
import org.aliquot.gui.network.NetworkDisplay;
import org.aliquot.gui.network.PersonInspector;
import org.aliquot.gui.network.SideBySide;
import org.aliquot.gui.view.DaySlider;
import org.aliquot.gui.view.PageInspector;
import org.aliquot.gui.view.ViewState;
import org.aliquot.mason.PairedRun;
import sim.portrayal.Inspector;
import sim.util.Bag;

/** The windows beside the Console, which all show the same run, day and person. */
final class Windows {
  private static final int CONSOLE_WIDTH = 490;

  private final DosingWithUI ui;
  private final ViewState viewState;
  private final NetworkDisplay display;
  private final MapDisplay map;
  private final Map<String, JFrame> frames = new LinkedHashMap<>();
  private final AtomicReference<PairedRun> due = new AtomicReference<>();

  Windows(DosingWithUI ui) {
    this.ui = ui;
    viewState = new ViewState(requireNonNull(ui.dosing().pairedRun()));
    display = new NetworkDisplay(ui, viewState);

    add("Network", display.createFrame(), display.display.getViewport());
    map = new MapDisplay(ui, viewState, this::inspect);
    add("Map", map.createFrame(), map.display.getViewport());
    add("Charts", new Charts(viewState));
    add("Side by Side", new SideBySide(viewState));
    add("Neighbourhood", new Neighbourhood(viewState));
    add("Transmission Chain", new Chain(viewState));
    viewState.onPick(this::inspect);
    viewState.onChange(this::updateInspectors);
    frame(viewState.community().householdMap().isPresent() ? "Map" : "Network").setVisible(true);
  }

  private void add(String name, JComponent content) {
    JFrame frame = new JFrame();
    frame.add(content);
    frame.setSize(900, 640);
    add(name, frame, content);
  }

  private void add(String name, JFrame frame, JComponent picture) {
    FileDialogs files = new FileDialogs(frame);
    JButton save = new JButton("Save picture...");
    save.setToolTipText("As PNG, or as PDF if the name ends in .pdf");
    save.addActionListener(event -> savePicture(picture, frame, files));
    DaySlider days = new DaySlider(viewState, this::pause);
    days.add(save, BorderLayout.EAST);
    frame.add(days, BorderLayout.SOUTH);
    frame.setTitle(name);
    frames.put(name, frame);
    ui.controller.registerFrame(frame);
  }

  private void savePicture(JComponent picture, JFrame frame, FileDialogs files) {
    pause();
    try {
      files.save("Save the picture", "png", "pdf").ifPresent(file -> Pictures.save(picture, file));
    } catch (UncheckedIOException e) {
      Waiting.tell(frame, e);
    }
  }

  private void pause() {
    if (ui.controller instanceof StudyConsole console) {
      console.pause();
    }
  }

  ViewState viewState() {
    return viewState;
  }

  NetworkDisplay display() {
    return display;
  }

  MapDisplay map() {
    return map;
  }

  JFrame frame(String name) {
    return requireNonNull(frames.get(name));
  }

  Set<String> names() {
    return frames.keySet();
  }

  void bringToFront(String name) {
    frame(name).setVisible(true);
    frame(name).toFront();
  }

  /** The Console at the left of the screen, and the others in the rest of it. */
  void arrange(JFrame console) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    console.setBounds(screen.x, screen.y, CONSOLE_WIDTH, screen.height);
    int rest = Math.max(500, screen.width - CONSOLE_WIDTH);
    for (JFrame frame : frames.values()) {
      frame.setBounds(screen.x + CONSOLE_WIDTH, screen.y, rest, screen.height);
    }
    // Two communities need the whole width; the Console's buttons are below it.
    int height = Math.min(screen.height - 45, screen.width * 3 / 10 + 375);
    frame("Side by Side").setBounds(screen.x, screen.y, screen.width, height);
  }

  /** From any thread. Days that come faster than they can be drawn are skipped. */
  void follow(PairedRun pairedRun) {
    if (due.getAndSet(pairedRun) == null) {
      SwingUtilities.invokeLater(() -> viewState.follow(requireNonNull(due.getAndSet(null))));
    }
  }

  private void inspect() {
    if (viewState.person() != ViewState.NOBODY) {
      List<String> views = List.of("Neighbourhood", "Transmission Chain");
      inspect(new PersonInspector(viewState, views, this::bringToFront));
    }
  }

  private void inspect(Inspector inspector) {
    ui.controller.setInspectors(
        new Bag(List.of(inspector)), new Bag(List.of(inspector.getTitle())));
  }

  /** The Console stops updating its inspectors when a run ends, but the day in view still moves. */
  private void updateInspectors() {
    for (Object inspector : ui.controller.getAllInspectors()) {
      if (inspector instanceof PageInspector shown && shown.isShowing()) {
        shown.updateInspector();
      }
    }
  }

  void dispose() {
    frames.values().forEach(JFrame::dispose);
  }
}
