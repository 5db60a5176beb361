package org.aliquot.gui.network;

import static java.util.stream.Collectors.joining;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.event.HyperlinkEvent;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.gui.view.Labels;
import org.aliquot.gui.view.PageInspector;
import org.aliquot.gui.view.Snapshot;
import org.aliquot.gui.view.ViewState;
import org.aliquot.model.community.Community;
import org.aliquot.study.Protection;
import org.apache.commons.text.StringEscapeUtils;

/** All about one person on the day in view. Other people are links. */
public final class PersonInspector extends PageInspector {
  private final transient ViewState viewState;
  private final int person;

  /** Each of {@code views}, the other pictures of a person, has a button to {@code open} it. */
  public PersonInspector(ViewState viewState, List<String> views, Consumer<String> open) {
    super("person", viewState.nameOf(viewState.person()));
    this.viewState = viewState;
    person = viewState.person();
    page.addHyperlinkListener(
        event -> {
          if (event.getEventType().equals(HyperlinkEvent.EventType.ACTIVATED)) {
            viewState.select(Integer.parseInt(event.getDescription()));
          }
        });
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT));
    for (String name : views) {
      JButton button = new JButton(name);
      button.addActionListener(
          event -> {
            if (viewState.person() != person) {
              viewState.select(person);
            }
            open.accept(name);
          });
      buttons.add(button);
    }
    add(buttons, BorderLayout.NORTH);
    updateInspector();
  }

  @Override
  protected String html() {
    // A detached inspector can outlive its community.
    return person < viewState.community().size() ? describe() : "";
  }

  private String describe() {
    Snapshot now = viewState.strategy();
    Community community = now.run().community();
    List<Event> events =
        now.run()
            .upTo(now.day())
            .filter(event -> event.person() == person || event.source() == person)
            .toList();
    Function<Predicate<Event>, Stream<Event>> own =
        kind -> events.stream().filter(event -> event.person() == person).filter(kind);
    Protection protection = now.protection(person);
    return "<h3>"
        + escape(viewState.nameOf(person))
        + " &nbsp;·&nbsp; "
        + viewState.dayText()
        + "</h3><table cellpadding=3>"
        + row("Age", Stream.of(community.ageOf(person) + " years"))
        + row("State", Stream.of(Labels.state(now.state(person))))
        + row(
            "Infected",
            own.apply(
                    event ->
                        event.type() == EventType.EXPOSED
                            || (event.type() == EventType.RECOVERED && event.day() < 1))
                .map(
                    event ->
                        event.type() == EventType.RECOVERED
                            ? "before the run; recovered on day " + event.day()
                            : event.source() == Event.NONE
                                ? "on day 0, as a first case"
                                : "by " + transmission(event, event.source())))
        + row(
            "Passed it to",
            events.stream()
                .filter(event -> event.source() == person)
                .map(event -> transmission(event, event.person())))
        + row(
            "Doses",
            own.apply(event -> event.type() == EventType.VACCINATED)
                .map(
                    event ->
                        escape(now.run().settings().vaccination().doses().get(event.dose()).name())
                            + ": "
                            + Labels.fraction(event.fraction())
                            + " dose on day "
                            + event.day()))
        + row(
            "Protection",
            Stream.of(
                Labels.format(
                    "infection %.0f%%, symptoms %.0f%%,<br>admission %.0f%%, death %.0f%%",
                    100 * protection.infection(),
                    100 * protection.symptoms(),
                    100 * protection.admission(),
                    100 * protection.death())))
        + row(
            "Household " + community.householdOf(person),
            Arrays.stream(community.contactsOf(person, Layer.HOUSEHOLD))
                .mapToObj(
                    other ->
                        link(other)
                            + ", aged "
                            + community.ageOf(other)
                            + ", "
                            + Labels.state(now.state(other)).toLowerCase(Locale.ROOT)))
        + row(
            "Other contacts",
            Stream.of(Integer.toString(community.contactsOf(person, Layer.COMMUNITY).length)))
        + "</table>";
  }

  private String transmission(Event event, int other) {
    return link(other)
        + " on day "
        + event.day()
        + (event.layer() == Layer.HOUSEHOLD ? ", at home" : ", in the community");
  }

  private String link(int other) {
    return "<a href='" + other + "'>" + escape(viewState.community().idOf(other)) + "</a>";
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }

  private static String row(String name, Stream<String> lines) {
    String cell = lines.collect(joining("<br>"));
    return "<tr><td valign=top nowrap><font color='#667080'>"
        + name
        + "</font></td><td>"
        + (cell.isEmpty() ? "&#8211;" : cell)
        + "</td></tr>";
  }
}
