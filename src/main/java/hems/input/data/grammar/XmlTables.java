package hems.input.data.grammar;

import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the kinds of XML that are known, one child of the root at a time. It opens no other file or
 * address.
 */
public final class XmlTables {
  private static final int DEEPEST = 40;

  private XmlTables() {}

  public static DataTable read(Reader text) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        if (xml.getEventType() == XMLStreamConstants.DTD) {
          throw new DataFault(
              xml.getLocation().getLineNumber(),
              "XML with a DOCTYPE is not read; remove that declaration");
        }
      }
      String root = name(xml);
      if (root.endsWith("_MarketDocument")) {
        EntsoeDocument document = new EntsoeDocument();
        children(xml, 0, document::add);
        return document.table();
      }
      if (root.equals("feed")) {
        GreenButton feed = new GreenButton();
        children(xml, 0, feed::add);
        return feed.table();
      }
      throw unknownKind();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String message = String.valueOf(e.getMessage());
      throw new DataFault(
          e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
          "this is not valid XML: "
              + message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", ""));
    }
  }

  public static DataFault unknownKind() {
    return new DataFault(
        0,
        "this is a web page, or XML other than Green Button's or ENTSO-E's; download the data as CSV, JSON or .xlsx instead");
  }

  /** Hands on the children of the current element, and gives its own text. */
  private static String children(XMLStreamReader xml, int depth, Consumer<XmlElement> receiver)
      throws XMLStreamException {
    if (depth > DEEPEST) {
      throw new DataFault(
          xml.getLocation().getLineNumber(),
          "the XML is nested more than " + DEEPEST + " levels deep");
    }
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        receiver.accept(element(xml, depth + 1));
      } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
        text.append(xml.getText());
      }
    }
    return text.toString().strip();
  }

  private static XmlElement element(XMLStreamReader xml, int depth) throws XMLStreamException {
    String name = name(xml);
    int line = xml.getLocation().getLineNumber();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    List<XmlElement> children = new ArrayList<>();
    String text = children(xml, depth, children::add);
    return new XmlElement(name, line, text, Map.copyOf(attributes), List.copyOf(children));
  }

  /** Some feeds use a prefix that they never declare, so prefixes are cut off and not resolved. */
  private static String name(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }
}
