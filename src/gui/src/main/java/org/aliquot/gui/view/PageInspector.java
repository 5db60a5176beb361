package org.aliquot.gui.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import sim.portrayal.Inspector;

/** An inspector that is a page of text about the day in view. */
public abstract class PageInspector extends Inspector {
  public final JEditorPane page = new JEditorPane("text/html", "");
  private String shown = "";

  protected PageInspector(String name, String title) {
    page.setEditable(false);
    page.setName(name);
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    setLayout(new BorderLayout());
    setPreferredSize(new Dimension(340, 300));
    add(new JScrollPane(page));
    setTitle(title);
    // It follows the day in view, not the Console's.
    setVolatile(false);
    addHierarchyListener(
        event -> {
          if (isShowing()) {
            updateInspector();
          }
        });
  }

  protected abstract String html();

  @Override
  public final void updateInspector() {
    String html = html();
    if (!html.equals(shown)) {
      shown = html;
      page.setText(html);
      page.setCaretPosition(0);
    }
  }
}
