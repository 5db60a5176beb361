package org.aliquot.gui.view;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import sim.portrayal.Inspector;

/** An inspector that is a page of text about the day in view. */
public abstract class PageInspector extends Inspector {
  public final JEditorPane page = new JEditorPane("text/html", "");
  protected final transient ViewState viewState;
  private String shown = "";

  protected PageInspector(ViewState viewState, String name, String title) {
    this.viewState = viewState;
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

  protected final String heading(String subject) {
    return "<h3>" + escapeHtml4(subject) + " &nbsp;·&nbsp; " + viewState.dayText() + "</h3>";
  }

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
