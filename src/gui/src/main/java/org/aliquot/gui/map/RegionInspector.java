package org.aliquot.gui.map;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.gui.view.PageInspector;
import org.aliquot.gui.view.ViewState;
import org.aliquot.input.Digits;
import org.aliquot.mason.RunChoice;
import org.apache.commons.text.StringEscapeUtils;

/** One region on the day in view, under the strategy and under its comparator. */
public final class RegionInspector extends PageInspector {
  private final transient ViewState viewState;
  private final String name;

  RegionInspector(ViewState viewState, String name) {
    super("region", "Region " + name);
    this.viewState = viewState;
    this.name = name;
    updateInspector();
  }

  @Override
  protected String html() {
    // A detached inspector can outlive its map.
    HouseholdMap map = viewState.community().householdMap().orElse(null);
    return map != null && map.names().contains(name) ? describe(map) : "";
  }

  private String describe(HouseholdMap map) {
    int region = map.names().indexOf(name);
    RegionCounts own = new RegionCounts(viewState.strategy(), map);
    RegionCounts other = new RegionCounts(viewState.comparator(), map);
    RunChoice run = viewState.choice();
    return "<h3>"
        + StringEscapeUtils.escapeHtml4(name)
        + " &nbsp;·&nbsp; "
        + viewState.dayText()
        + "</h3><p>Population "
        + Digits.few(map.regions().get(region).population(), 12)
        + ", simulated as "
        + Digits.count(map.peopleIn(region), "person", "people")
        + ". Among those:</p><br><table cellpadding=3>"
        + row("th", "", run.strategy(), run.study().comparator())
        + Stream.of(RegionCounts.Count.values())
            .map(
                count ->
                    row(
                        "td",
                        count.label,
                        Digits.few(own.of(count, region), 12),
                        Digits.few(other.of(count, region), 12)))
            .collect(joining())
        + "</table>";
  }

  private static String row(String tag, String label, String... cells) {
    return "<tr><td>"
        + label
        + Stream.of(cells)
            .map(cell -> "<" + tag + " align=right>" + StringEscapeUtils.escapeHtml4(cell))
            .collect(joining());
  }
}
