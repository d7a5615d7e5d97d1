package dragpass.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Writes a sheet as SVG, with its text as text and the fonts that it uses embedded. */
public final class Svg {
    private static final String NAMESPACE = "urn:dragpass:provenance";

    private Svg() {}

    public static byte[] of(Printout sheet, Provenance provenance) {
        Elements page = new Elements();
        sheet.drawing().accept(page);
        Box bounds = sheet.bounds();
        StringBuilder svg = new StringBuilder(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\"")
                .append(" width=\"" + number(sheet.widthMm()) + "mm\" height=\"" + number(sheet.heightMm()) + "mm\"")
                .append(" viewBox=\"0 0 " + number(bounds.width()) + " " + number(bounds.height()) + "\"")
                .append(" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\"")
                .append(" font-family=\"'Liberation Sans', Arial, Helvetica, 'DejaVu Sans', sans-serif\">\n")
                .append("<title>" + escaped(provenance.title()) + "</title>\n<metadata>\n<Provenance xmlns=\""
                        + NAMESPACE + "\">\n");
        provenance
                .fields()
                .forEach((name, value) -> svg.append("<" + name + ">" + escaped(value) + "</" + name + ">\n"));
        svg.append(
                "</Provenance>\n</metadata>\n<style>\ntext { font-kerning: none; font-variant-ligatures: none; white-space: pre }\n");
        page.used.forEach((font, characters) -> svg.append(fontFace(font, characters)));
        return svg.append("</style>\n")
                .append(page.body)
                .append("</svg>\n")
                .toString()
                .getBytes(UTF_8);
    }

    private static String fontFace(PaperFont font, Set<Integer> characters) {
        try {
            return "@font-face { font-family: '" + font.family() + "'; src: url(data:font/ttf;base64,"
                    + Base64.getEncoder().encodeToString(font.subset(characters)) + ") }\n";
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    static Map<String, String> metadata(byte[] file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Map<String, String> fields = new HashMap<>();
        try {
            // Decoded here, since the parser prints its complaints about bytes.
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new java.io.StringReader(new String(file, UTF_8).replace("\ufeff", "")));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && NAMESPACE.equals(xml.getNamespaceURI())
                        && !xml.getLocalName().equals("Provenance")) {
                    fields.put(xml.getLocalName(), xml.getElementText());
                }
            }
            return fields;
        } catch (XMLStreamException notXml) {
            return Map.of();
        }
    }

    private static String escaped(String text) {
        return Glyphs.legal(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static final class Elements extends PaperPage {
        final StringBuilder body = new StringBuilder();
        final Map<PaperFont, Set<Integer>> used = new LinkedHashMap<>();
        private int clips;

        @Override
        public void stroke(Polyline line, Pen pen) {
            body.append("<polyline" + points(line) + paint("stroke", pen.colour())
                    + attribute("stroke-width", pen.width()));
            if (!pen.dashes().isEmpty()) {
                body.append(pen.dashes().stream()
                        .map(Svg::number)
                        .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
            }
            body.append("/>\n");
        }

        @Override
        public void fill(Polyline polygon, Colour colour) {
            body.append("<polygon" + points(polygon) + paint("fill", colour) + "/>\n");
        }

        @Override
        public void disc(double x, double y, double radius, Colour colour) {
            body.append("<circle" + attribute("cx", x) + attribute("cy", y) + attribute("r", radius)
                    + paint("fill", colour) + "/>\n");
        }

        @Override
        public void text(String text, double x, double y, double size, Colour colour, boolean upwards) {
            Glyphs.runs(text)
                    .forEach(run -> run.text()
                            .codePoints()
                            .forEach(used.computeIfAbsent(run.font(), font -> new TreeSet<>())::add));
            body.append("<text" + attribute("x", x) + attribute("y", y) + attribute("font-size", size)
                    + paint("fill", colour)
                    + (upwards ? " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\">" : ">")
                    + escaped(text) + "</text>\n");
        }

        @Override
        public void within(Box box, Consumer<Surface> drawing) {
            String id = "area" + ++clips;
            body.append("<clipPath id=\"" + id + "\"><rect" + attribute("x", box.left()) + attribute("y", box.top())
                    + attribute("width", box.width()) + attribute("height", box.height())
                    + "/></clipPath>\n<g clip-path=\"url(#" + id + ")\">\n");
            drawing.accept(this);
            body.append("</g>\n");
        }

        private static String points(Polyline line) {
            return IntStream.range(0, line.size())
                    .mapToObj(i -> number(line.x(i)) + "," + number(line.y(i)))
                    .collect(Collectors.joining(" ", " points=\"", "\""));
        }

        private static String paint(String kind, Colour colour) {
            return " " + kind + "=\"#" + java.util.HexFormat.of().toHexDigits(colour.rgb(), 6) + "\""
                    + (colour.opacity() < 1 ? attribute(kind + "-opacity", colour.opacity()) : "");
        }

        private static String attribute(String name, double value) {
            return " " + name + "=\"" + number(value) + "\"";
        }
    }
}
