package dragpass.print;

import dragpass.files.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;

/** Writes sheets as a vector PDF, with its text as text in embedded fonts. */
public final class Pdf {
    private Pdf() {}

    public static byte[] of(List<Printout> sheets, Provenance provenance, Progress progress) {
        Png.keepOffTheDisplay();
        try (PDDocument document = new PDDocument()) {
            Map<PaperFont, PDType0Font> fonts = new HashMap<>();
            PDDocumentOutline outline = new PDDocumentOutline();
            for (Printout sheet : sheets) {
                progress.step("Drawing pages", document.getNumberOfPages(), sheets.size());
                PDPage page = new PDPage(new PDRectangle((float) (sheet.widthMm() * Printout.PT_PER_MM), (float)
                        (sheet.heightMm() * Printout.PT_PER_MM)));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    float scale = (float) sheet.ptPerUnit();
                    content.transform(new Matrix(
                            scale, 0, 0, -scale, 0, page.getMediaBox().getHeight()));
                    content.setLineCapStyle(1);
                    content.setLineJoinStyle(1);
                    sheet.drawing()
                            .accept(new PdfPage(
                                    content, font -> fonts.computeIfAbsent(font, key -> embed(key, document))));
                }
                if (!sheet.bookmark().isEmpty()) {
                    PDOutlineItem item = new PDOutlineItem();
                    item.setTitle(sheet.bookmark());
                    item.setDestination(page);
                    outline.addLast(item);
                }
            }
            if (outline.hasChildren()) {
                document.getDocumentCatalog().setDocumentOutline(outline);
            }
            provenance.fields().forEach(document.getDocumentInformation()::setCustomMetadataValue);
            document.getDocumentInformation().setCreator(Provenance.software());
            // The identifier is otherwise made from the time.
            document.setDocumentId(0L);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private static PDType0Font embed(PaperFont font, PDDocument document) {
        try {
            return PDType0Font.load(document, font.open(), true);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    static Map<String, String> metadata(byte[] file) throws IOException {
        Png.keepOffTheDisplay();
        try (PDDocument document = Loader.loadPDF(file)) {
            PDDocumentInformation information = document.getDocumentInformation();
            return information.getMetadataKeys().stream()
                    .collect(Collectors.toMap(
                            key -> key,
                            key -> Objects.requireNonNullElse(information.getCustomMetadataValue(key), "")));
        }
    }
}
