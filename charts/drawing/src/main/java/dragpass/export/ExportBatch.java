package dragpass.export;

import dragpass.files.InputException;
import dragpass.plots.FigureKind;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exports many files in one step. One that has nothing to draw is passed over, with its reason. */
public final class ExportBatch {
    private ExportBatch() {}

    /** One file to write; without a pass, the session's selection stays as it is. */
    public record Item(List<FigureKind> kinds, @Nullable Integer pass, PageStyle style, Path file) {}

    /** What came of it. */
    public record Result(List<Path> written, List<String> passedOver) {}

    public static Result write(Subject subject, List<Item> items) {
        items.forEach(item -> subject.workbook().requireNotInput(subject.session(), item.file()));
        List<Path> written = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        for (Item item : items) {
            subject.progress().step("Exporting", written.size() + passedOver.size(), items.size());
            FigureExport export;
            try {
                export = new FigureExport(
                        item.pass() == null ? subject : subject.withPass(item.pass()), item.kinds(), item.style());
            } catch (InputException nothingToDraw) {
                if (items.size() == 1) {
                    throw nothingToDraw;
                }
                passedOver.add(item.file().getFileName() + " was not written. " + nothingToDraw.getMessage());
                continue;
            }
            export.write(item.file());
            written.add(item.file());
        }
        if (written.isEmpty()) {
            throw new InputException(
                    passedOver.isEmpty()
                            ? "There is nothing to export."
                            : "No figure could be drawn. " + passedOver.get(0));
        }
        return new Result(written, passedOver);
    }
}
