package tirante.app.spreadsheet.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.springframework.util.StringUtils;

/** The XML parts of a workbook. Names are read without their namespaces, which differ in Strict Open XML. */
final class XlsxParts {
    private final byte[] workbook;

    /** Takes the start of an element, and answers whether to go on. */
    interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** A link from one part to another. Its {@code type} is the last word of its URI, such as {@code styles}. */
    record Link(String id, String type, String part) {}

    XlsxParts(byte[] workbook) {
        this.workbook = workbook;
    }

    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            ZipArchiveEntry entry = Collections.list(zip.getEntries()).stream()
                    .filter(each -> each.getName().replaceFirst("^/", "").equalsIgnoreCase(part))
                    .findFirst()
                    .orElseThrow(() -> new IOException("The workbook has no " + part));
            try (InputStream in = zip.getInputStream(entry)) {
                XMLStreamReader xml = factory.createXMLStreamReader(in);
                boolean wanted = true;
                while (wanted && xml.hasNext()) {
                    wanted = xml.next() != XMLStreamReader.START_ELEMENT || visitor.visit(xml);
                }
            }
        }
    }

    List<Link> linksOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String type = attribute(element, "Type");
            String target = attribute(element, "Target");
            links.add(new Link(
                    attribute(element, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    target.startsWith("/") ? target.substring(1) : StringUtils.cleanPath(folder + target)));
            return true;
        });
        return links;
    }

    /** Returns an empty text when the element has no such attribute. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** Moves to the next element inside the one named {@code parent}, or to that one's end. */
    static boolean nextIn(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.next() != XMLStreamReader.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }

    /** Reads a string, whose runs may each have their own font. Its phonetic guide is left out. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String parent = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean guide = false;
        while (nextIn(xml, parent)) {
            guide |= xml.getLocalName().equals("rPh");
            if (!guide && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return text.toString();
    }
}
