package org.aliquot.gui;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import org.aliquot.input.WholeFile;

/** Saves what a window shows. */
final class Pictures {
  private static final int PIXELS_TO_A_POINT = 2;

  private Pictures() {}

  /** As a PDF if the name ends so, else as a PNG. */
  static void save(JComponent picture, Path file) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    WholeFile.write(
        file,
        out -> {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            // MASON's encoder prints a failure and goes on.
            try (Document document = new Document(new com.lowagie.text.Rectangle(width, height))) {
              PdfWriter writer = PdfWriter.getInstance(document, out);
              writer.setCloseStream(false);
              document.open();
              Graphics2D g = writer.getDirectContent().createGraphicsShapes(width, height);
              picture.print(g);
              g.dispose();
            }
          } else {
            BufferedImage image =
                new BufferedImage(
                    PIXELS_TO_A_POINT * width,
                    PIXELS_TO_A_POINT * height,
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.scale(PIXELS_TO_A_POINT, PIXELS_TO_A_POINT);
            picture.print(g);
            g.dispose();
            ImageIO.write(image, "png", out);
          }
        });
  }
}
