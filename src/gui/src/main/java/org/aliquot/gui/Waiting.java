package org.aliquot.gui;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.Dimension;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.aliquot.batch.Progress;
import org.aliquot.gui.view.Labels;
import org.aliquot.input.Faults;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/**
 * Does slow work away from Swing's thread, behind a dialog that shows progress and can cancel it.
 */
final class Waiting implements Progress {
  private static final int QUIET_MILLIS = 150;

  private volatile @Nullable JLabel detail;

  @Override
  public void measured(double beta, double re) {
    JLabel label = detail;
    if (label != null) {
      SwingUtilities.invokeLater(
          () -> label.setText(Labels.format("Calibrating: beta %.4g gives Re %.3f", beta, re)));
    }
  }

  /** The work's result; none if it was cancelled, or failed and the user has been told why. */
  <T> Optional<T> until(JFrame owner, String title, Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    JLabel label = new JLabel(title + "...");
    detail = label;
    Thread worker = new Thread(() -> result.complete(work.get()), "aliquot-waiting");
    worker.setDaemon(true);
    worker.setUncaughtExceptionHandler((thread, fault) -> result.completeExceptionally(fault));
    worker.start();
    try {
      worker.join(QUIET_MILLIS);
      if (!result.isDone()) {
        showUntilDone(owner, title, label, result);
      }
      return Optional.of(result.get());
    } catch (CancellationException | InterruptedException cancelled) {
      worker.interrupt();
    } catch (ExecutionException e) {
      tell(owner, requireNonNull(e.getCause()));
    }
    return Optional.empty();
  }

  private static void showUntilDone(
      JFrame owner, String title, JLabel label, CompletableFuture<?> result) {
    JProgressBar bar = new JProgressBar();
    bar.setIndeterminate(true);
    bar.setPreferredSize(new Dimension(320, 8));
    JDialog dialog =
        new JOptionPane(
                new Object[] {label, bar},
                JOptionPane.PLAIN_MESSAGE,
                JOptionPane.DEFAULT_OPTION,
                null,
                new Object[] {"Cancel"})
            .createDialog(owner, title);
    var unused = result.whenComplete((value, fault) -> SwingUtilities.invokeLater(dialog::dispose));
    dialog.setVisible(true);
    result.cancel(false);
  }

  static void tell(Component owner, Throwable fault) {
    tell(owner, Faults.describe(fault), JOptionPane.ERROR_MESSAGE);
  }

  static void tell(Component owner, String message, int kind) {
    JTextArea text = new JTextArea(WordUtils.wrap(message, 70, "\n", true));
    text.setName("message");
    text.setEditable(false);
    text.setOpaque(false);
    JOptionPane.showMessageDialog(owner, text, "Aliquot", kind);
  }
}
