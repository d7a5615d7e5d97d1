package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF as a reader finds it. Positions are in points from the top left corner. */
public record PdfFile(
        double widthMm, double heightMm, List<String> pages, List<TextPosition> letters, List<List<Point2D>> paths) {
    public static PdfFile read(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDRectangle sheet = document.getPage(0).getMediaBox();
            List<TextPosition> letters = new ArrayList<>();
            List<List<Point2D>> paths = new ArrayList<>();
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat(letter.getFont().isEmbedded()).isTrue();
                    letters.add(letter);
                    super.processTextPosition(letter);
                }

                @Override
                protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                    if (operator.getName().equals("m")) {
                        paths.add(new ArrayList<>());
                    }
                    if (List.of("m", "l").contains(operator.getName())) {
                        Point2D at = transformedPoint(
                                ((COSNumber) operands.get(0)).floatValue(), ((COSNumber) operands.get(1)).floatValue());
                        paths.get(paths.size() - 1).add(new Point2D.Double(at.getX(), sheet.getHeight() - at.getY()));
                    }
                    super.processOperator(operator, operands);
                }
            };
            reader.setPageEnd("\f");
            List<String> pages = Stream.of(reader.getText(document).split("\f"))
                    .map(page -> page.replaceAll("\\s+", " "))
                    .toList();
            return new PdfFile(sheet.getWidth() * 25.4 / 72, sheet.getHeight() * 25.4 / 72, pages, letters, paths);
        }
    }

    public String text() {
        return String.join(" ", pages);
    }

    public void assertNoTextIsCutOff() {
        assertThat(letters).isNotEmpty().allSatisfy(letter -> {
            assertThat((double) letter.getTextMatrix().getTranslateX())
                    .isBetween(0.0, widthMm * 72 / 25.4 - (letter.getDir() == 0 ? letter.getWidth() : 0));
            assertThat((double) letter.getTextMatrix().getTranslateY())
                    .isBetween(1.0, heightMm * 72 / 25.4 - letter.getHeightDir());
        });
    }
}
