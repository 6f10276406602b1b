package hems.output.batch;

import hems.output.format.Content;
import hems.study.expect.Expectation;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Expectations as the JUnit XML that CI servers display. */
public record JunitXml(List<Expectation.Check> checks) implements Content {
  @Override
  public void writeTo(Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "hems expectations");
      xml.writeAttribute("tests", String.valueOf(checks.size()));
      xml.writeAttribute(
          "failures", String.valueOf(checks.stream().filter(check -> !check.met()).count()));
      xml.writeAttribute("errors", "0");
      for (Expectation.Check check : checks) {
        xml.writeCharacters("\n  ");
        write(xml, check);
      }
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static void write(XMLStreamWriter xml, Expectation.Check check)
      throws XMLStreamException {
    Expectation expected = check.expectation();
    String source = expected.source().isEmpty() ? "" : " (" + expected.source() + ")";
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(check.scenario()));
    xml.writeAttribute("name", legal(check.planCase() + " " + expected.target().figure() + source));
    if (!check.met()) {
      xml.writeStartElement("failure");
      xml.writeAttribute(
          "message", legal("expected " + expected.target().range() + ", got " + check.got()));
      xml.writeCharacters(legal(expected.origin().place()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /** XML has no way to write most control characters. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
  }
}
