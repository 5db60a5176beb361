package org.aliquot.gui.edit;

import java.awt.Color;
import java.awt.Insets;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.aliquot.input.Digits;
import org.aliquot.mason.PairedRun;
import org.apache.commons.text.WordUtils;

/** Says how many cautions the run in view has, and shows them when it is pressed. */
final class CautionBar extends JButton {
  private static final int LINE_LENGTH = 80;
  private static final int MOST_LINES = 24;

  private transient List<Object> shown = List.of();
  private transient List<String> cautions = List.of();

  CautionBar() {
    setName("cautions");
    setHorizontalAlignment(LEFT);
    setFocusable(false);
    setBackground(new Color(0xFFE2A8));
    addActionListener(event -> open());
  }

  void follow(PairedRun pairedRun) {
    List<Object> state = List.of(pairedRun, pairedRun.isOver());
    if (!state.equals(shown)) {
      shown = state;
      cautions = pairedRun.cautions();
      setText(Digits.count(cautions.size(), "caution") + " about the run in view. Click to read.");
      setVisible(!cautions.isEmpty());
    }
  }

  private void open() {
    List<String> wrapped =
        cautions.stream().map(one -> WordUtils.wrap(one, LINE_LENGTH, "\n", true)).toList();
    JTextArea text = new JTextArea(String.join("\n\n", wrapped));
    text.setName("message");
    text.setEditable(false);
    text.setRows(Math.min(MOST_LINES, text.getLineCount()));
    text.setMargin(new Insets(6, 8, 6, 24));
    JOptionPane.showMessageDialog(
        this, new JScrollPane(text), "Cautions", JOptionPane.WARNING_MESSAGE);
  }
}
