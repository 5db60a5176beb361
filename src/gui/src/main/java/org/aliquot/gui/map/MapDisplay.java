package org.aliquot.gui.map;

import java.awt.Point;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.gui.view.ViewState;
import org.aliquot.gui.view.ZoomDisplay;
import org.aliquot.report.look.Palette;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** MASON's display of the regions. A click inspects one. */
public final class MapDisplay extends ZoomDisplay {

  private final transient MapPortrayal portrayal;
  private final transient Consumer<Inspector> inspect;

  public MapDisplay(GUIState ui, ViewState viewState, Consumer<Inspector> inspect) {
    this(ui, viewState, new MapPortrayal(viewState), inspect);
  }

  private MapDisplay(
      GUIState ui, ViewState viewState, MapPortrayal portrayal, Consumer<Inspector> inspect) {
    super(ui, viewState, portrayal);

    this.portrayal = portrayal;
    this.inspect = inspect;
    JComponent shades = optionBox("shade by", RegionCounts.Count.values(), portrayal::shadeBy);
    JLabel hint = new JLabel("Zoom in for households");
    hint.setForeground(Palette.MUTED);
    addControls(hint, new JLabel("  Shade by"), shades);
  }

  @Override
  protected void clicked(Point point) {
    int region = portrayal.select(point);
    HouseholdMap map = viewState.community().householdMap().orElse(null);
    if (map != null && region >= 0) {
      inspect.accept(new RegionInspector(viewState, map.names().get(region)));
    }
    repaint();
  }
}
