package dragpass.export;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.plots.FigureKind;
import dragpass.session.FigureEdits;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exports many files in one step. One that has nothing to draw is passed over, with its reason. */
public final class ExportBatch {
    private ExportBatch() {}

    /**
     * One file to write; without a pass, the session's selection stays as it is.
     *
     * @param edits one for each panel
     * @param views in place of the session's own, or null
     */
    public record Item(
            List<FigureKind> kinds,
            @Nullable Integer pass,
            PageStyle style,
            Path file,
            @Internal List<FigureEdits> edits,
            @Nullable Views views) {
        public Item(List<FigureKind> kinds, @Nullable Integer pass, PageStyle style, Path file) {
            this(kinds, pass, style, file, Collections.nCopies(kinds.size(), FigureEdits.NONE), null);
        }

        /** What the file is drawn from. A pass that has gone is refused, lest another be drawn under its name. */
        @Internal
        public Subject subject(Subject given) {
            Subject viewed = views == null
                    ? given
                    : new Subject(given.workbook(), given.session().withViews(views), given.progress());
            if (pass == null) {
                return viewed;
            }
            if (!given.workbook().numbers().isEmpty()
                    && kinds.stream().anyMatch(kind -> kind.scope() != FigureKind.Scope.CAMPAIGN)) {
                given.workbook().require(pass);
            }
            return viewed.withPass(pass);
        }
    }

    /**
     * What came of it.
     *
     * @param remarks on files that were written without some of their edits
     */
    public record Result(List<Path> written, List<String> passedOver, List<String> remarks) {
        public Result(List<Path> written, List<String> passedOver) {
            this(written, passedOver, List.of());
        }
    }

    public static Result write(Subject subject, List<Item> items) {
        return write(subject, items, List.of());
    }

    static Result write(Subject subject, List<Item> items, List<String> refusedBefore) {
        items.forEach(item -> subject.workbook().requireNotInput(subject.session(), item.file()));
        List<Path> written = new ArrayList<>();
        List<String> passedOver = new ArrayList<>(refusedBefore);
        List<String> remarks = new ArrayList<>();
        for (Item item : items) {
            subject.progress().step("Exporting", written.size() + passedOver.size(), items.size());
            FigureExport export;
            try {
                export = new FigureExport(item.subject(subject), item.kinds(), item.style()).finished(item.edits());
            } catch (InputException nothingToDraw) {
                if (items.size() == 1 && refusedBefore.isEmpty()) {
                    throw nothingToDraw;
                }
                passedOver.add(item.file().getFileName() + " was not written. " + nothingToDraw.getMessage());
                continue;
            }
            export.write(item.file());
            written.add(item.file());
            export.unused(item.edits())
                    .forEach(remark -> remarks.add(item.file().getFileName() + ": " + remark));
        }
        if (written.isEmpty()) {
            throw new InputException(
                    passedOver.isEmpty()
                            ? "There is nothing to export."
                            : "No figure could be drawn. " + passedOver.get(0));
        }
        return new Result(written, passedOver, remarks);
    }
}
