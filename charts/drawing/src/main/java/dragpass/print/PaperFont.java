package dragpass.print;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A font that comes with DragPass. It is read without the system's font machinery, which a server may lack. */
final class PaperFont {
    /** It has Arial's widths, so a drawing program that substitutes Arial keeps the layout. */
    static final PaperFont MAIN =
            new PaperFont("Liberation Sans", "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

    static final PaperFont FALLBACK = new PaperFont("DejaVu Sans", "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf");

    private static final List<String> WEB_TABLES = List.of(
            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap", "name", "OS/2",
            "post");

    private final String family;
    private final String resource;
    private final Map<Integer, Double> advances = new ConcurrentHashMap<>();
    private final Map<Integer, Shape> outlines = new ConcurrentHashMap<>();
    private @Nullable TrueTypeFont shared;

    private interface Query<T> {
        T of(TrueTypeFont font, int glyph) throws IOException;
    }

    private PaperFont(String family, String resource) {
        this.family = family;
        this.resource = resource;
    }

    String family() {
        return family;
    }

    /** A copy of the caller's own, since a font cannot be read by two threads. */
    TrueTypeFont open() throws IOException {
        try (InputStream in = Objects.requireNonNull(PaperFont.class.getResourceAsStream(resource), resource)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            // Ligatures would change the widths.
            font.setEnableGsub(false);
            return font;
        }
    }

    boolean has(int character) {
        return !Double.isNaN(advance(character));
    }

    /** As a fraction of the font size; NaN for a character that the font lacks. */
    double advance(int character) {
        return advances.computeIfAbsent(
                character,
                key -> ask(
                        key,
                        (font, glyph) -> glyph == 0 || !Character.isBmpCodePoint(key)
                                ? Double.NaN
                                : font.getAdvanceWidth(glyph) / (double) font.getUnitsPerEm()));
    }

    /** At size 1, with y running down. */
    Shape outline(int character) {
        return outlines.computeIfAbsent(
                character,
                key -> ask(key, (font, glyph) -> {
                    GlyphData data = font.getGlyph().getGlyph(glyph);
                    double scale = 1.0 / font.getUnitsPerEm();
                    return AffineTransform.getScaleInstance(scale, -scale)
                            .createTransformedShape(data == null ? new java.awt.geom.Path2D.Double() : data.getPath());
                }));
    }

    /** A font file of these characters alone. */
    byte[] subset(Set<Integer> characters) throws IOException {
        try (TrueTypeFont font = open()) {
            TTFSubsetter subsetter = new TTFSubsetter(font, WEB_TABLES);
            subsetter.addAll(characters);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            subsetter.writeToStream(out);
            return out.toByteArray();
        }
    }

    private synchronized <T> T ask(int character, Query<T> query) {
        try {
            if (shared == null) {
                shared = open();
            }
            return query.of(shared, shared.getUnicodeCmapLookup().getGlyphId(character));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
