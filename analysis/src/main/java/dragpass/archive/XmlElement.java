package dragpass.archive;

import dragpass.files.InputException;
import dragpass.table.TextFile;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of a label. A document type is refused, so no entity is ever expanded and no other file is opened. */
record XmlElement(String name, int line, String text, List<XmlElement> children) {
    private static final int MAX_MEGABYTES = 16;
    private static final int MAX_DEPTH = 64;

    static XmlElement read(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String whole = TextFile.read(file, MAX_MEGABYTES);
        String text = whole.stripLeading();
        int skippedLines = (int) whole.chars()
                .limit(whole.length() - text.length())
                .filter(c -> c == '\n')
                .count();
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(
                    file, "has a DOCTYPE, which a PDS4 label does not need and which is never followed; remove it");
        }
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            reader.nextTag();
            return element(file, reader, skippedLines, 1);
        } catch (XMLStreamException failure) {
            String message = String.valueOf(failure.getMessage());
            String cause = message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", "");
            int line = failure.getLocation() == null
                    ? 1
                    : Math.max(1, failure.getLocation().getLineNumber());
            throw new InputException(file, line + skippedLines, "is not well-formed XML: " + cause);
        }
    }

    private static XmlElement element(Path file, XMLStreamReader reader, int skippedLines, int depth)
            throws XMLStreamException {
        String name = reader.getLocalName();
        int line = reader.getLocation().getLineNumber() + skippedLines;
        if (depth > MAX_DEPTH) {
            throw new InputException(file, line, "elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(file, reader, skippedLines, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(name, line, text.toString().strip(), List.copyOf(children));
    }

    /** Every element of this name at any depth, in the order of the file. */
    Stream<XmlElement> all(String wanted) {
        return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted));
    }

    /** The text of the first such element, or nothing. */
    String textOf(String wanted) {
        return all(wanted).findFirst().map(XmlElement::text).orElse("");
    }

    /** The whole number in the first such element, or -1. */
    int countOf(String wanted) {
        String count = textOf(wanted);
        return count.matches("[0-9]{1,9}") ? Integer.parseInt(count) : -1;
    }
}
