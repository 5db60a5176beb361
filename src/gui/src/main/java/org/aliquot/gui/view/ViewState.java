package org.aliquot.gui.view;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import org.aliquot.gui.network.Positions;
import org.aliquot.mason.EventHistory;
import org.aliquot.mason.PairedRun;
import org.aliquot.mason.RunChoice;
import org.aliquot.model.community.Community;

/** What all the windows show: a run, a day of it, and a person. Use it on Swing's thread alone. */
public final class ViewState {
  public static final int NOBODY = -1;

  private final List<Runnable> listeners = new ArrayList<>();
  private Runnable onPick = () -> {};
  private PairedRun pairedRun;
  private Snapshot strategy;
  private Snapshot comparator;
  private Positions layout;
  private int day;
  private int person = NOBODY;

  public ViewState(PairedRun first) {
    pairedRun = first;
    strategy = new Snapshot(first.strategy());
    comparator = new Snapshot(first.comparator());
    layout = new Positions(first.strategy().community());
  }

  public void onPick(Runnable listener) {
    onPick = listener;
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** A hidden window costs a run nothing, and catches up when it is shown. */
  public void onChangeWhileShowing(JComponent component, Runnable update) {
    Runnable ifShowing =
        () -> {
          if (component.isShowing()) {
            update.run();
          }
        };
    onChange(ifShowing);
    component.addHierarchyListener(event -> ifShowing.run());
  }

  /** Shows the latest day of this run. */
  public void follow(PairedRun running) {
    if (!running.equals(pairedRun)) {
      pairedRun = running;
      strategy = new Snapshot(running.strategy());
      comparator = new Snapshot(running.comparator());
      if (!layout.community().equals(running.strategy().community())) {
        layout = new Positions(running.strategy().community());
        person = NOBODY;
      }
    }
    showDay(running.lastDay());
  }

  public void showDay(int wanted) {
    day = Math.max(0, Math.min(wanted, pairedRun.lastDay()));
    listeners.forEach(Runnable::run);
  }

  public void select(int index) {
    person = index;
    onPick.run();
    listeners.forEach(Runnable::run);
  }

  public PairedRun pairedRun() {
    return pairedRun;
  }

  public RunChoice choice() {
    return pairedRun.choice();
  }

  /** The strategy's events, those after the day in view included. */
  public EventHistory history() {
    return pairedRun.strategy();
  }

  public Community community() {
    return layout.community();
  }

  public int day() {
    return day;
  }

  public int person() {
    return person;
  }

  public String nameOf(int index) {
    return "Person " + community().idOf(index);
  }

  public String dayText() {
    return Labels.day(history().settings(), day);
  }

  public Snapshot strategy() {
    return strategy.at(day);
  }

  public Snapshot comparator() {
    return comparator.at(day);
  }

  public Positions layout() {
    return layout;
  }
}
