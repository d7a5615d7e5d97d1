package dragpass.print;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Draws into a page of a PDF. It sets a colour or a pen only when that changes. */
final class PdfPage extends PaperPage {
    private final PDPageContentStream content;
    private final Function<PaperFont, PDType0Font> fonts;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private @Nullable Colour colourInUse;
    private @Nullable Pen penInUse;
    private double opacityInUse = 1;

    private interface Operators {
        void write() throws IOException;
    }

    PdfPage(PDPageContentStream content, Function<PaperFont, PDType0Font> fonts) {
        this.content = content;
        this.fonts = fonts;
    }

    @Override
    public void stroke(Polyline line, Pen pen) {
        draw(line, () -> {
            use(pen);
            trace(line);
            content.stroke();
        });
    }

    @Override
    public void fill(Polyline polygon, Colour colour) {
        draw(polygon, () -> {
            use(colour);
            trace(polygon);
            content.fill();
        });
    }

    /** Without bridges between the outlines, which some viewers would show as hairlines. */
    @Override
    public void fill(List<Polyline> outlines, Colour colour) {
        draw(outlines.get(0), () -> {
            use(colour);
            for (Polyline outline : outlines) {
                trace(outline);
            }
            content.fill();
        });
    }

    /** A very short line with round ends, which takes a fifth of the bytes of four curves. */
    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        stroke(Polyline.of(x, y, x + 0.011, y), new Pen(colour, 2 * radius, List.of()));
    }

    @Override
    public void text(String text, double x, double y, double size, Colour colour, boolean upwards) {
        List<Glyphs.Run> runs = Glyphs.runs(text);
        // What could not be drawn as it is written can still be searched for and copied.
        boolean altered = !runs.stream()
                .map(Glyphs.Run::text)
                .collect(Collectors.joining())
                .equals(text);
        draw(Polyline.of(x, y), () -> {
            use(colour);
            if (altered) {
                COSDictionary actual = new COSDictionary();
                actual.setString(COSName.ACTUAL_TEXT, Glyphs.legal(text));
                content.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(actual));
            }
            content.beginText();
            content.setTextMatrix(
                    upwards
                            ? new Matrix(0, -1, -1, 0, rounded(x), rounded(y))
                            : new Matrix(1, 0, 0, -1, rounded(x), rounded(y)));
            for (Glyphs.Run run : runs) {
                content.setFont(fonts.apply(run.font()), (float) size);
                content.showText(run.text());
            }
            content.endText();
            if (altered) {
                content.endMarkedContent();
            }
        });
    }

    @Override
    public void within(Box box, Consumer<Surface> drawing) {
        draw(corners(box), () -> {
            double opacityOutside = opacityInUse;
            content.saveGraphicsState();
            content.addRect(rounded(box.left()), rounded(box.top()), rounded(box.width()), rounded(box.height()));
            content.clip();
            drawing.accept(this);
            content.restoreGraphicsState();
            colourInUse = null;
            penInUse = null;
            opacityInUse = opacityOutside;
        });
    }

    private void trace(Polyline line) throws IOException {
        content.moveTo(rounded(line.x(0)), rounded(line.y(0)));
        for (int i = 1; i < line.size(); i++) {
            content.lineTo(rounded(line.x(i)), rounded(line.y(i)));
        }
    }

    private void use(Pen pen) throws IOException {
        fade(pen.colour().opacity());
        if (!pen.equals(penInUse)) {
            content.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
            if (penInUse == null
                    || penInUse.width() != pen.width()
                    || !penInUse.dashes().equals(pen.dashes())) {
                content.setLineWidth(rounded(pen.width()));
                content.setLineDashPattern(dashes(pen), 0);
            }
            penInUse = pen;
        }
    }

    private void use(Colour colour) throws IOException {
        fade(colour.opacity());
        if (!colour.equals(colourInUse)) {
            content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
            colourInUse = colour;
        }
    }

    private void fade(double opacity) throws IOException {
        if (opacity != opacityInUse) {
            content.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, key -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(key.floatValue());
                state.setNonStrokingAlphaConstant(key.floatValue());
                return state;
            }));
            opacityInUse = opacity;
        }
    }

    private static float part(Colour colour, int shift) {
        return ((colour.rgb() >> shift) & 0xff) / 255f;
    }

    private static void draw(Polyline where, Operators operators) {
        try {
            if (where.size() > 0) {
                operators.write();
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }
}
