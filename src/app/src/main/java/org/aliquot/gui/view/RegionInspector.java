package org.aliquot.gui.view;

import static java.util.stream.Collectors.joining;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.stream.Stream;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import org.aliquot.geo.Settlement;
import org.aliquot.input.Digits;
import org.aliquot.mason.Selection;
import org.apache.commons.text.StringEscapeUtils;
import sim.portrayal.Inspector;

/** One region on the day in view, under the strategy and under its comparator. */
public final class RegionInspector extends Inspector {
  private final transient Viewing viewing;
  private final String name;
  private final JEditorPane page = new JEditorPane("text/html", "");

  RegionInspector(Viewing viewing, String name) {
    this.viewing = viewing;
    this.name = name;
    page.setEditable(false);
    page.setName("region");
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    setLayout(new BorderLayout());
    setPreferredSize(new Dimension(340, 300));
    add(new JScrollPane(page));
    setTitle("Region " + name);
    // It follows the day in view, not the Console's.
    setVolatile(false);
    addHierarchyListener(event -> updateInspector());
    updateInspector();
  }

  @Override
  public void updateInspector() {
    // A detached inspector can outlive its map.
    page.setText(
        viewing
            .trial()
            .strategy()
            .community()
            .settlement()
            .filter(map -> map.names().contains(name))
            .map(this::describe)
            .orElse(""));
    page.setCaretPosition(0);
  }

  private String describe(Settlement map) {
    int region = map.names().indexOf(name);
    RegionCounts own = new RegionCounts(viewing.strategy(), map);
    RegionCounts other = new RegionCounts(viewing.comparator(), map);
    Selection run = viewing.trial().selection();
    return "<h3>"
        + StringEscapeUtils.escapeHtml4(name)
        + " &nbsp;·&nbsp; "
        + viewing.dayText()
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
