package org.aliquot.report.figures;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;

/**
 * Batik's SVG, with text that takes the room it was measured for in whatever font the reader has.
 */
final class SvgCanvas extends SVGGraphics2D {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private SvgCanvas(SVGGeneratorContext context) {
    super(context, false);
  }

  private SvgCanvas(SvgCanvas parent) {
    super(parent);
  }

  /** Its ids begin with the name, since one page holds many figures. */
  static SvgCanvas named(String name) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
              return name + "-" + super.generateID(prefix);
            }
          });
      return new SvgCanvas(context);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every JDK can build a document", e);
    }
  }

  @Override
  public Graphics create() {
    return new SvgCanvas(this);
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return Plots.ruler().getFontMetrics(font);
  }

  @Override
  public void drawString(String text, float x, float y) {
    if (text.isBlank()) {
      return;
    }
    Element element = textElement("text", text.strip());
    element.setAttribute("x", generatorCtx.doubleString(x));
    element.setAttribute("y", generatorCtx.doubleString(y));
    element.setAttribute("stroke", "none");
    element.setAttribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
    element.setAttribute(
        "textLength",
        generatorCtx.doubleString(
            getFontMetrics().getStringBounds(text.strip(), Plots.ruler()).getWidth()));
    element.setAttribute("lengthAdjust", "spacingAndGlyphs");
    domGroupManager.addElement(element, DOMGroupManager.FILL);
  }

  private Element textElement(String tag, String text) {
    Element element = getDOMFactory().createElementNS(NAMESPACE, tag);
    element.setTextContent(text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD"));
    return element;
  }

  /** Markup that serves as a file, and inside HTML. */
  String finish(String title, int width, int height) {
    Element root = getRoot();
    root.setAttribute("width", Integer.toString(width));
    root.setAttribute("height", Integer.toString(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.setAttribute("role", "img");
    root.insertBefore(textElement("title", title), root.getFirstChild());
    // Batik gives this one the same id in every figure.
    ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
    StringWriter text = new StringWriter();
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      writer.transform(new DOMSource(root), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IllegalStateException("a figure could not be written", e);
    }
    return text.toString();
  }
}
