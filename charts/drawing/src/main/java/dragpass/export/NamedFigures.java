package dragpass.export;

import dragpass.api.Internal;
import dragpass.catalogue.Catalogue;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.session.FigureEdits;
import dragpass.session.NamedFigure;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps an export under a name in the session, and turns it back into files. */
@Internal
public final class NamedFigures {
    private NamedFigures() {}

    /** With the pass, ranges, zooms and unit that the subject shows now. */
    public static NamedFigure of(
            String name,
            Format format,
            Subject subject,
            List<FigureKind> kinds,
            List<FigureEdits> edits,
            PageStyle style) {
        Views views = Recipe.bare(subject.session().views());
        boolean showsPass = subject.workbook().numbers().contains(subject.pass())
                && (subject.session().views().pass() != null
                        || kinds.stream().allMatch(kind -> kind.scope() == FigureKind.Scope.PASS));
        return new NamedFigure(
                name,
                format.extension().substring(1),
                IntStream.range(0, kinds.size())
                        .mapToObj(k -> new NamedFigure.Panel(kinds.get(k).name(), edits.get(k)))
                        .toList(),
                new NamedFigure.Page(
                        style.size().text(),
                        style.fontPt(),
                        style.columns(),
                        style.title(),
                        style.headings(),
                        style.letters(),
                        style.grey(),
                        style.dpi()),
                showsPass ? views.withPass(subject.pass()) : views);
    }

    /** Writes each into a folder. One that can no longer be drawn is passed over, with its reason. */
    public static ExportBatch.Result write(Subject subject, List<NamedFigure> figures, Path folder) {
        List<ExportBatch.Item> items = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        for (NamedFigure figure : figures) {
            try {
                items.add(item(figure, folder));
            } catch (InputException unknown) {
                passedOver.add(figure.fileName() + " was not written. " + unknown.getMessage());
            }
        }
        return ExportBatch.write(subject, items, passedOver);
    }

    /** Refuses a figure or a page that a session file asks for and this version cannot draw. */
    public static ExportBatch.Item item(NamedFigure figure, Path folder) {
        List<FigureKind> kinds = figure.panels().stream()
                .map(panel -> Catalogue.named(panel.figure())
                        .orElseThrow(() -> new InputException("There is no figure '" + panel.figure() + "'.")))
                .toList();
        NamedFigure.Page page = figure.page();
        try {
            return new ExportBatch.Item(
                    kinds,
                    figure.views().pass(),
                    new PageStyle(
                            PageSize.parse(page.size()),
                            page.fontPt(),
                            page.columns(),
                            page.title(),
                            page.headings(),
                            page.letters(),
                            page.grey(),
                            page.dpi()),
                    folder.resolve(figure.fileName()),
                    figure.panels().stream().map(NamedFigure.Panel::edits).toList(),
                    figure.views());
        } catch (IllegalArgumentException refused) {
            throw new InputException(Words.sentence(String.valueOf(refused.getMessage())));
        }
    }
}
