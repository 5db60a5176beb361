package org.aliquot.gui;

import static javax.swing.JOptionPane.OK_CANCEL_OPTION;
import static javax.swing.JOptionPane.OK_OPTION;
import static javax.swing.JOptionPane.showConfirmDialog;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for files, each time in the folder of the last. */
final class FileDialogs {
  private final Component owner;
  private File folder = new File("").getAbsoluteFile();

  FileDialogs(Component owner) {
    this.owner = owner;
  }

  Optional<Path> open(String title, String extension) {
    return ask(chooser(title, extension), "Open");
  }

  Optional<Path> folder(String title) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle(title);
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    return ask(chooser, "Open");
  }

  /** A name with none of the extensions gets the first. */
  Optional<Path> save(String title, String... extensions) {
    JFileChooser chooser = chooser(title, extensions);
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    return ask(chooser, "Save")
        .map(file -> withExtension(file, extensions))
        .filter(file -> !Files.exists(file) || mayReplace(file, title));
  }

  private static Path withExtension(Path file, String... extensions) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean hasOne = Stream.of(extensions).anyMatch(extension -> name.endsWith("." + extension));
    return hasOne ? file : Path.of(file + "." + extensions[0]);
  }

  private boolean mayReplace(Path file, String title) {
    String question = "Replace " + file.getFileName() + "?";
    return showConfirmDialog(owner, question, title, OK_CANCEL_OPTION) == OK_OPTION;
  }

  private JFileChooser chooser(String title, String... extensions) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle(title);
    chooser.setFileFilter(
        new FileNameExtensionFilter("." + String.join(" or .", extensions), extensions));
    return chooser;
  }

  private Optional<Path> ask(JFileChooser chooser, String verb) {
    if (chooser.showDialog(owner, verb) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    return Optional.of(chooser.getSelectedFile().toPath());
  }
}
