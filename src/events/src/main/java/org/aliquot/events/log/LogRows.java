package org.aliquot.events.log;

import java.util.Collections;
import java.util.List;
import org.aliquot.events.Burden;
import org.aliquot.events.EventType;
import org.aliquot.events.Roster;
import org.aliquot.study.Settings;

/** What both kinds of log share: the columns that only some studies have, and the rows of costs. */
final class LogRows {
  static final String COST = "cost";

  private final CsvWriter out;
  private final int columns;
  private final boolean hasRegions;
  private final boolean hasCosts;

  /** Writes the header. The first two {@code columns} are the day and the event. */
  LogRows(CsvWriter out, String header, Settings settings, Roster roster) {
    List<String> columns = List.of(header.split(",", -1));
    this.out = out;
    this.columns = columns.size();
    hasRegions = !roster.regions().isEmpty();
    hasCosts = !settings.extensions().isEmpty();
    out.texts(columns)
        .texts(hasRegions ? List.of("region") : List.of())
        .header(hasCosts ? List.of(COST) : List.of());
  }

  /** The cells of expected admissions and deaths, which only an infection has. */
  void expected(EventType type, long admissions, long deaths) {
    if (type == EventType.EXPOSED) {
      out.numeral(Burden.format(admissions)).numeral(Burden.format(deaths));
    } else {
      out.blank().blank();
    }
  }

  void end(String region) {
    if (hasRegions) {
      out.text(region);
    }
    if (hasCosts) {
      out.blank();
    }
    out.endRow();
  }

  void cost(int day, double amount) {
    out.number(day)
        .text(COST)
        .texts(Collections.nCopies(columns - (hasRegions ? 1 : 2), ""))
        .number(amount)
        .endRow();
  }
}
