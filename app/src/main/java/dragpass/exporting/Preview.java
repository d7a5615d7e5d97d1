package dragpass.exporting;

import dragpass.export.ExportBatch;
import dragpass.export.FigureExport;
import dragpass.export.Finishing;
import dragpass.export.Format;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Words;
import dragpass.paint.Box;
import dragpass.plots.FigureKind;
import dragpass.print.Png;
import dragpass.print.Printout;
import dragpass.print.Provenance;
import dragpass.study.Subject;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * The exported sheet itself at the screen's resolution, or why there is none.
 *
 * @param finishings of the panels that could be worked out, even if the sheet could not
 */
record Preview(
        @Nullable Image image,
        String measures,
        String command,
        String complaint,
        Map<FigureKind, Finishing> finishings) {
    static Preview refused(RuntimeException why, Map<FigureKind, Finishing> finishings) {
        return new Preview(null, "", "", Words.sentence(String.valueOf(why.getMessage())), finishings);
    }

    /** It may take long, so it is not for the UI thread. */
    static Preview draw(Subject given, ExportBatch.Item item, Format format, Box pixels) {
        Map<FigureKind, Finishing> finishings = new HashMap<>();
        try {
            Subject subject = item.subject(given);
            FigureExport plain = new FigureExport(subject, item.kinds(), item.style());
            for (int k = 0; k < item.kinds().size(); k++) {
                finishings.put(item.kinds().get(k), plain.finishing(k));
            }
            FigureExport export = plain.finished(item.edits());
            Printout sheet = export.sheet();
            Provenance provenance = export.provenance(format);
            double dpi = 25.4 * Math.min(pixels.width() / sheet.widthMm(), pixels.height() / sheet.heightMm());
            return new Preview(
                    new Image(new ByteArrayInputStream(Png.of(sheet, dpi, provenance))),
                    Digits.fixed(sheet.widthMm(), 0) + " × " + Digits.fixed(sheet.heightMm(), 0) + " mm",
                    provenance.command(),
                    "",
                    finishings);
        } catch (InputException refused) {
            return refused(refused, finishings);
        }
    }
}
