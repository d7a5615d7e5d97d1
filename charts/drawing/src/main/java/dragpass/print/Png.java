package dragpass.print;

import dragpass.files.InputException;
import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.NodeList;

/** Writes a sheet as a PNG picture that knows its size on paper. */
public final class Png {
    private static final String NATIVE = "javax_imageio_png_1.0";
    private static final double MOST_PIXELS = 1e8;

    private Png() {}

    /** Java2D would otherwise connect to whatever display is named, and fail if that is gone. */
    static void keepOffTheDisplay() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    public static byte[] of(Printout sheet, double dpi, Provenance provenance) {
        keepOffTheDisplay();
        BufferedImage image = draw(sheet, dpi);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            IIOMetadata metadata =
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
            metadata.mergeTree(NATIVE, chunks(dpi, provenance));
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static BufferedImage draw(Printout sheet, double dpi) {
        long width = Math.round(sheet.widthMm() / 25.4 * dpi);
        long height = Math.round(sheet.heightMm() / 25.4 * dpi);
        if ((double) width * height > MOST_PIXELS) {
            throw new InputException(
                    "The picture would have " + width + " × " + height + " pixels. Choose a lower resolution, or PDF.");
        }
        BufferedImage image =
                new BufferedImage((int) Math.max(1, width), (int) Math.max(1, height), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(sheet.ptPerUnit() * dpi / 72, sheet.ptPerUnit() * dpi / 72);
        sheet.drawing().accept(new Pixels(graphics));
        graphics.dispose();
        return image;
    }

    private static IIOMetadataNode chunks(double dpi, Provenance provenance) {
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        IIOMetadataNode root = new IIOMetadataNode(NATIVE);
        root.appendChild(node(
                "pHYs",
                Map.of("pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter")));
        IIOMetadataNode texts = new IIOMetadataNode("iTXt");
        provenance
                .fields()
                .forEach((name, value) -> texts.appendChild(node(
                        "iTXtEntry",
                        Map.of(
                                "keyword",
                                name,
                                "text",
                                value,
                                "compressionFlag",
                                "FALSE",
                                "compressionMethod",
                                "0",
                                "languageTag",
                                "",
                                "translatedKeyword",
                                ""))));
        root.appendChild(texts);
        return root;
    }

    static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    static Map<String, String> metadata(byte[] file) throws IOException {
        keepOffTheDisplay();
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in);
            NodeList entries =
                    ((IIOMetadataNode) reader.getImageMetadata(0).getAsTree(NATIVE)).getElementsByTagName("iTXtEntry");
            return IntStream.range(0, entries.getLength())
                    .mapToObj(i -> (IIOMetadataNode) entries.item(i))
                    .collect(Collectors.toMap(
                            entry -> entry.getAttribute("keyword"),
                            entry -> entry.getAttribute("text"),
                            (first, second) -> first));
        } finally {
            reader.dispose();
        }
    }

    private static final class Pixels extends PaperPage {
        private final Graphics2D graphics;

        Pixels(Graphics2D graphics) {
            this.graphics = graphics;
        }

        @Override
        public void stroke(Polyline line, Pen pen) {
            use(pen.colour());
            graphics.setStroke(new BasicStroke(
                    (float) pen.width(),
                    BasicStroke.CAP_ROUND,
                    BasicStroke.JOIN_ROUND,
                    1,
                    pen.dashes().isEmpty() ? null : dashes(pen),
                    0));
            graphics.draw(path(line));
        }

        @Override
        public void fill(Polyline polygon, Colour colour) {
            use(colour);
            graphics.fill(path(polygon));
        }

        @Override
        public void disc(double x, double y, double radius, Colour colour) {
            use(colour);
            graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
        }

        @Override
        public void text(String text, double x, double y, double size, Colour colour, boolean upwards) {
            use(colour);
            AffineTransform at = AffineTransform.getTranslateInstance(x, y);
            at.quadrantRotate(upwards ? -1 : 0);
            at.scale(size, size);
            for (Glyphs.Run run : Glyphs.runs(text)) {
                run.text().codePoints().forEach(character -> {
                    graphics.fill(at.createTransformedShape(run.font().outline(character)));
                    at.translate(run.font().advance(character), 0);
                });
            }
        }

        @Override
        public void within(Box box, Consumer<Surface> drawing) {
            Shape outside = graphics.getClip();
            graphics.clip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
            drawing.accept(this);
            graphics.setClip(outside);
        }

        private void use(Colour colour) {
            graphics.setColor(new Color(((int) Math.round(255 * colour.opacity()) << 24) | colour.rgb(), true));
        }

        private static Path2D path(Polyline line) {
            Path2D path = new Path2D.Double();
            for (int i = 0; i < line.size(); i++) {
                if (i == 0) {
                    path.moveTo(line.x(i), line.y(i));
                } else {
                    path.lineTo(line.x(i), line.y(i));
                }
            }
            return path;
        }
    }
}
