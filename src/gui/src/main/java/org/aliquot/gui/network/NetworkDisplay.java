package org.aliquot.gui.network;

import java.awt.Point;
import java.util.OptionalInt;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.aliquot.gui.view.ViewState;
import org.aliquot.gui.view.ZoomDisplay;
import sim.display.GUIState;

/** MASON's display of the community. The wheel zooms, a drag pans, and a click picks a person. */
public final class NetworkDisplay extends ZoomDisplay {

  private final transient CommunityPortrayal portrayal;

  public NetworkDisplay(GUIState ui, ViewState viewState) {
    this(ui, viewState, new CommunityPortrayal(viewState));
  }

  private NetworkDisplay(GUIState ui, ViewState viewState, CommunityPortrayal portrayal) {
    super(ui, viewState, portrayal);

    this.portrayal = portrayal;
    JComponent colours =
        optionBox("colour by", CommunityPortrayal.ColourBy.values(), portrayal::colourBy);
    JCheckBox links = new JCheckBox("Links", true);
    links.setToolTipText(
        "Recent infections. A line grows stronger from the source towards the case");
    links.addActionListener(
        event -> {
          portrayal.showLinks(links.isSelected());
          repaint();
        });
    JTextField find = new JTextField(7);
    find.setName("find person");
    find.setToolTipText("A person's number or id, as in the logs; then press Enter");
    find.addActionListener(
        event -> {
          OptionalInt found = viewState.community().indexOf(find.getText().strip());
          find.putClientProperty("JComponent.outline", found.isEmpty() ? "error" : null);
          found.ifPresent(viewState::select);
        });
    addControls(new JLabel("Colour by"), colours, links, new JLabel("  Find person"), find);
  }

  /** Where a person was last drawn. */
  public Point placeOf(int person) {
    return new Point(
        (int) Math.round(portrayal.picture().x(person)),
        (int) Math.round(portrayal.picture().y(person)));
  }

  @Override
  protected void clicked(Point point) {
    viewState.select(portrayal.picture().personAt(point));
  }
}
