package org.flockwright.files;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Turns the events of the JDK's XML parser into {@link XmlElement}s. */
final class XmlTreeBuilder extends DefaultHandler2 {
    private static final int DEEPEST_NESTING = 100;

    private record Open(
            String name,
            int line,
            Map<String, String> attributes,
            List<XmlElement> children,
            StringBuilder text,
            List<String> comments) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private List<String> comments = new ArrayList<>();
    private Locator locator;
    private int items;
    private XmlElement root;

    static XmlElement parse(Path file, String text) throws BadInputException {
        // XML forbids blank lines before its declaration, but people leave them, so they move behind it.
        String document = text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
        XmlTreeBuilder builder = new XmlTreeBuilder();
        try {
            newReader(builder).parse(new InputSource(new StringReader(document)));
            return builder.root;
        } catch (Refusal e) {
            throw new BadInputException(file, e.getLineNumber(), e.getMessage());
        } catch (SAXParseException e) {
            throw new BadInputException(
                    file, e.getLineNumber(), "broken XML at column " + e.getColumnNumber() + ": " + e.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new BadInputException(file, "broken XML: " + e.getMessage());
        }
    }

    private static XMLReader newReader(XmlTreeBuilder builder) throws SAXException, ParserConfigurationException {
        XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
        // Old Tiled maps name a DTD on the web, so a DOCTYPE is allowed, but nothing is loaded for it.
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
        reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
        reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
        reader.setContentHandler(builder);
        reader.setErrorHandler(builder);
        return reader;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (open.size() == DEEPEST_NESTING) {
            throw new Refusal("elements are nested more than " + DEEPEST_NESTING + " deep", locator);
        }
        count(1 + attributes.getLength());
        Map<String, String> values = new LinkedHashMap<>(2 * attributes.getLength());
        for (int index = 0; index < attributes.getLength(); index++) {
            values.put(attributes.getQName(index), attributes.getValue(index));
        }
        open.push(new Open(
                name, locator.getLineNumber(), values, new ArrayList<>(), new StringBuilder(0), takeComments()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    @Override
    public void comment(char[] characters, int start, int length) throws SAXException {
        count(1);
        comments.add(new String(characters, start, length));
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open ended = open.pop();
        // The root keeps the live list, which goes on to collect the comments after it.
        XmlElement element = new XmlElement(
                name,
                ended.line(),
                ended.attributes(),
                ended.children(),
                ended.text().toString(),
                ended.comments(),
                open.isEmpty() ? comments : takeComments());
        if (open.isEmpty()) {
            root = element;
        } else {
            open.element().children().add(element);
        }
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        throw new Refusal("entity declarations are not allowed", locator);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) throws SAXException {
        internalEntityDecl(name, systemId);
    }

    private void count(int more) throws SAXException {
        items += more;
        if (items > XmlElement.MOST_ITEMS) {
            throw new Refusal(
                    "the file has more than the limit of " + Counts.of(XmlElement.MOST_ITEMS, "element")
                            + " and attributes",
                    locator);
        }
    }

    private List<String> takeComments() {
        List<String> taken = List.copyOf(comments);
        comments = new ArrayList<>();
        return taken;
    }

    /** Ends the reading of XML that is well formed, but not for us. */
    private static final class Refusal extends SAXParseException {
        Refusal(String cause, Locator place) {
            super(cause, place);
        }
    }
}
