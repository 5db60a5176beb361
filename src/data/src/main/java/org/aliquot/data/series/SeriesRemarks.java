package org.aliquot.data.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What is found while a series' figures become spans. Each is in lower case, with no full stop. */
public final class SeriesRemarks {
  private final LocalDate start;
  private final List<String> notes = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();

  /** {@code start} is the date of day 1. */
  public SeriesRemarks(LocalDate start) {
    this.start = start;
  }

  LocalDate dateOf(int day) {
    return start.plusDays(day - 1L);
  }

  void note(String understood) {
    notes.add(understood);
  }

  void caution(String doubt) {
    cautions.add(doubt);
  }

  /** Two readings are possible, and they differ. It names the key that settles it. */
  void ask(String question) {
    questions.add(question);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> cautions() {
    return List.copyOf(cautions);
  }

  public List<String> questions() {
    return List.copyOf(questions);
  }
}
