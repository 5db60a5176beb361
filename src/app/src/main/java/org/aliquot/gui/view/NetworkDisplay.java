package org.aliquot.gui.view;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JViewport;
import org.aliquot.look.Palette;
import org.aliquot.model.Community;
import sim.display.Display2D;
import sim.display.GUIState;

/** MASON's display of the community. The wheel zooms, a drag pans, and a click picks a person. */
public final class NetworkDisplay extends Display2D {
  private static final double MOST_ZOOM = 64;

  private final transient Viewing viewing;
  private final transient CommunityPortrayal portrayal;
  private Point dragged = new Point();

  public NetworkDisplay(GUIState ui, Viewing viewing) {
    super(800, 560, ui);
    this.viewing = viewing;
    portrayal = new CommunityPortrayal(viewing);
    Rectangle2D.Double field =
        new Rectangle2D.Double(0, 0, insideDisplay.width, insideDisplay.height);
    attach(portrayal, "People", field);
    setBackdrop(Palette.PAPER);
    // Movies need a library that is no longer to be had; the rest do nothing for one layer.
    Stream.of(movieButton, layersbutton, refreshbutton, optionButton)
        .forEach(button -> button.setVisible(false));
    addControls();
    // The title and the legend stay put, so scrolling cannot reuse pixels.
    display.getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
    display
        .getViewport()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                insideDisplay.width = display.getViewport().getWidth();
                insideDisplay.height = display.getViewport().getHeight();
                field.setRect(0, 0, insideDisplay.width, insideDisplay.height);
                insideDisplay.revalidate();
              }
            });
    insideDisplay.addMouseWheelListener(
        event -> zoom(Math.pow(1.4, -event.getPreciseWheelRotation()), event.getPoint()));
    viewing.onChange(insideDisplay::repaint);
  }

  private void addControls() {
    JComboBox<CommunityPortrayal.ColourBy> colours =
        new JComboBox<>(CommunityPortrayal.ColourBy.values());
    colours.setName("colour by");
    colours.addActionListener(
        event -> {
          portrayal.colourBy(colours.getItemAt(colours.getSelectedIndex()));
          repaint();
        });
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
          Community community = viewing.layout().community();
          OptionalInt found =
              IntStream.range(0, community.size())
                  .filter(person -> community.idOf(person).equals(find.getText().strip()))
                  .findFirst();
          find.putClientProperty("JComponent.outline", found.isEmpty() ? "error" : null);
          found.ifPresent(viewing::select);
        });
    JPanel controls = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 2));
    Stream.of(new JLabel("Colour by"), colours, links, new JLabel("  Find person"), find)
        .forEach(controls::add);
    scaleField.setMaximumSize(new Dimension(190, 28));
    scaleField.setPreferredSize(scaleField.getMaximumSize());
    header.add(controls);
  }

  /** Keeps what is at {@code point} where it is on the screen. */
  public void zoom(double factor, Point point) {
    Point corner = display.getViewport().getViewPosition();
    double before = getScale();
    setScale(Math.max(1, Math.min(MOST_ZOOM, Math.rint(100 * before * factor) / 100)));
    display.validate();
    double growth = getScale() / before - 1;
    scrollTo(corner.x + (int) (point.x * growth), corner.y + (int) (point.y * growth));
  }

  private void scrollTo(int x, int y) {
    JViewport port = display.getViewport();
    Dimension whole = insideDisplay.getPreferredSize();
    port.setViewPosition(
        new Point(
            Math.max(0, Math.min(x, whole.width - port.getWidth())),
            Math.max(0, Math.min(y, whole.height - port.getHeight()))));
  }

  /** Where a person was last drawn. */
  public Point placeOf(int person) {
    return new Point(
        (int) Math.round(portrayal.picture().x(person)),
        (int) Math.round(portrayal.picture().y(person)));
  }

  @Override
  public boolean handleMouseEvent(MouseEvent event) {
    switch (event.getID()) {
      case MouseEvent.MOUSE_PRESSED -> dragged = event.getPoint();
      case MouseEvent.MOUSE_DRAGGED -> {
        Point corner = display.getViewport().getViewPosition();
        scrollTo(corner.x + dragged.x - event.getX(), corner.y + dragged.y - event.getY());
      }
      case MouseEvent.MOUSE_CLICKED ->
          viewing.select(portrayal.picture().personAt(event.getPoint()));
      default -> {}
    }
    return event.getID() == MouseEvent.MOUSE_CLICKED;
  }
}
