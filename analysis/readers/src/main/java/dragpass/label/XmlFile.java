package dragpass.label;

import dragpass.files.InputException;
import dragpass.table.TextFile;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses a PDS4 label. A document type is refused, so no entity is ever expanded and no other file is opened. */
final class XmlFile {
    private XmlFile() {}

    static Part read(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String whole = TextFile.read(file, Part.MAX_MEGABYTES);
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

    private static Part element(Path file, XMLStreamReader reader, int skippedLines, int depth)
            throws XMLStreamException {
        String name = reader.getLocalName();
        int line = reader.getLocation().getLineNumber() + skippedLines;
        if (depth > Part.MAX_DEPTH) {
            throw new InputException(file, line, "elements are nested deeper than the limit of " + Part.MAX_DEPTH);
        }
        StringBuilder text = new StringBuilder();
        List<Part> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(file, reader, skippedLines, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new Part(name, line, text.toString().strip(), List.copyOf(children));
    }
}
