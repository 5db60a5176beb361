package org.aliquot.gui.network;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.event.HyperlinkEvent;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.gui.view.Labels;
import org.aliquot.gui.view.PageInspector;
import org.aliquot.gui.view.Prevention;
import org.aliquot.gui.view.Route;
import org.aliquot.gui.view.Snapshot;
import org.aliquot.gui.view.ViewState;
import org.aliquot.model.community.Community;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.vaccine.Endpoint;
import org.aliquot.study.vaccine.Protection;

/** All about one person on the day in view. Other people are links. */
public final class PersonInspector extends PageInspector {

  private final int person;

  /** Each of {@code views}, the other pictures of a person, has a button to {@code open} it. */
  public PersonInspector(ViewState viewState, List<String> views, Consumer<String> open) {
    super(viewState, "person", viewState.nameOf(viewState.person()));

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
    Community community = viewState.community();
    Settings settings = now.run().settings();
    List<String> infected = new ArrayList<>();
    List<String> passedTo = new ArrayList<>();
    List<String> doses = new ArrayList<>();
    for (Event event : now.run().upTo(now.day())) {
      if (event.source() == person) {
        passedTo.add(transmission(event, event.person()));
      }
      if (event.person() != person) {
        continue;
      }
      if (event.type() == EventType.EXPOSED) {
        infected.add(
            origin(event)
                + (event.variant() == 0
                    ? ""
                    : ", with " + escapeHtml4(settings.allVariants().get(event.variant()).name())));
      } else if (event.type() == EventType.RECOVERED && event.day() < 1) {
        infected.add("before the run; recovered on day " + event.day());
      } else if (event.type() == EventType.VACCINATED) {
        String name = escapeHtml4(now.run().doses().get(event.dose()).name());
        doses.add(name + ": " + Labels.fraction(event.fraction()) + " dose on day " + event.day());
      }
    }
    List<String> household = new ArrayList<>();
    for (int other : now.contactsOf(person, Layer.HOUSEHOLD)) {
      String state = Labels.state(now.state(other)).toLowerCase(Locale.ROOT);
      household.add(link(other) + ", aged " + community.ageOf(other) + ", " + state);
    }
    int others = now.contactsOf(person, Layer.COMMUNITY).length;
    return heading(viewState.nameOf(person))
        + "<table cellpadding=3>"
        + row("Age", List.of(community.ageOf(person) + " years"))
        + (settings.population().riskGroups().isEmpty()
            ? ""
            : row(
                "Risk group",
                List.of(
                    escapeHtml4(
                        settings
                            .population()
                            .allRiskGroups()
                            .get(community.riskGroupOf(person))
                            .name()))))
        + row("State", List.of(Labels.state(now.state(person))))
        + viewState.preventionOfDeath(person).map(this::describe).orElse("")
        + row("Infected", infected)
        + row("Blocked by a dose", blocked(now))
        + row("Passed it to", passedTo)
        + row("Doses", doses)
        + row("Risk taken away", protection(now, settings.allVariants()))
        + row("Household " + community.householdOf(person), household)
        + row(
            community.mixing() == null ? "Other contacts" : "Other fixed contacts",
            List.of(Integer.toString(others)))
        + "</table>";
  }

  private String describe(Prevention prevention) {
    List<String> lines = new ArrayList<>(List.of(escapeHtml4(prevention.words())));
    prevention.decisive().stream()
        .filter(other -> other != person)
        .forEach(other -> lines.add("Go to " + link(other)));
    return row("<b>Death prevented</b>", lines);
  }

  private List<String> blocked(Snapshot now) {
    return IntStream.rangeClosed(0, now.day())
        .boxed()
        .flatMap(day -> now.run().day(day).blocked().stream())
        .filter(one -> one.person() == person)
        .map(
            one ->
                "exposure "
                    + (one.source() == Event.NONE ? "from outside" : "by " + link(one.source()))
                    + " on day "
                    + one.day())
        .toList();
  }

  private List<String> protection(Snapshot now, List<Variant> variants) {
    return IntStream.range(0, variants.size())
        .mapToObj(
            variant ->
                (variants.size() == 1
                        ? ""
                        : "<i>" + escapeHtml4(variants.get(variant).name()) + ":</i> ")
                    + percentages(now.protection(person, variant)))
        .toList();
  }

  private static String percentages(Protection protection) {
    return Labels.format(
        "infection %.0f%%, symptoms %.0f%%,<br>admission %.0f%%, death %.0f%%%s",
        100 * Endpoint.INFECTION.overall(protection),
        100 * Endpoint.SYMPTOMS.overall(protection),
        100 * Endpoint.ADMISSION.overall(protection),
        100 * Endpoint.DEATH.overall(protection),
        protection.transmission() == 0
            ? ""
            : Labels.format(";<br>spread if infected %.0f%%", 100 * protection.transmission()));
  }

  private String transmission(Event event, int other) {
    return link(other)
        + " on day "
        + event.day()
        + ", "
        + Route.of(event, viewState.history()).words();
  }

  private String origin(Event infection) {
    if (infection.isImport()) {
      return "from outside on day " + infection.day();
    }
    return infection.source() == Event.NONE
        ? "on day 0, as a first case"
        : "by " + transmission(infection, infection.source());
  }

  private String link(int other) {
    return "<a href='" + other + "'>" + escapeHtml4(viewState.community().idOf(other)) + "</a>";
  }

  private static String row(String name, List<String> lines) {
    String cell = String.join("<br>", lines);
    return "<tr><td valign=top nowrap><font color='#667080'>"
        + name
        + "</font></td><td>"
        + (cell.isEmpty() ? "&#8211;" : cell)
        + "</td></tr>";
  }
}
