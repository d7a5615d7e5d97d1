package dragpass.report;

import dragpass.catalogue.Catalogue;
import dragpass.export.Recipe;
import dragpass.figure.Figure;
import dragpass.figure.Plot;
import dragpass.files.AtomicFile;
import dragpass.files.Version;
import dragpass.maps.MapFigures;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.print.Pdf;
import dragpass.print.Printout;
import dragpass.print.Provenance;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Dataset;
import dragpass.trends.CampaignFigures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report for the atmosphere advisory group. */
public final class DailyReport {
    private final Subject subject;
    private final ReportRange range;
    private final List<Outcome> outcomes;
    private final Pages pages;

    private DailyReport(Subject subject, ReportRange range) {
        this.subject = subject;
        this.range = range;
        pages = new Pages(subject.simulated());
        outcomes = subject.study().outcomes().stream()
                .filter(outcome -> range.numbers().contains(outcome.pass()))
                .toList();
    }

    /**
     * Writes it as a PDF.
     *
     * @param passPages whether each pass has a page
     * @return the number of pages
     */
    public static int write(Subject given, ReportRange range, boolean passPages, Path file) {
        Workbook workbook = given.workbook();
        workbook.requireNotInput(given.session(), file);
        // Whatever the analyst last zoomed into or selected is no part of a report.
        Session plain = given.session()
                .withViews(Views.INITIAL.withCampaign(initial -> initial.withMap(
                                map -> given.session().views().campaign().map())
                        .withPredictor(given.session().views().campaign().predictor())));
        Subject subject = new Subject(
                workbook,
                plain.withViews(plain.views().withCampaign(display -> display.withPasses(range.numbers()))),
                given.progress());
        String title = (subject.simulated() ? "Simulated data. " : "") + "Daily report, "
                + range.describe(workbook.dataset()) + ": " + workbook.dataset().name();
        Provenance provenance = new Recipe("report", workbook, plain)
                .option(true, "--passes", range.first() + ":" + range.last())
                .flag(!passPages, "--no-pass-pages")
                .provenance(title, range.fileName());
        List<Printout> sheets = new DailyReport(subject, range)
                .compose(passPages, provenance)
                .finish(title, "DragPass " + Version.current());
        AtomicFile.write(file, Pdf.of(sheets, provenance, given.progress()));
        return sheets.size();
    }

    private Pages compose(boolean passPages, Provenance provenance) {
        Dataset dataset = subject.workbook().dataset();
        pages.title("Daily atmosphere report");
        pages.paragraph(dataset.name() + ": " + range.describe(dataset) + " (UTC)."
                + (subject.simulated() ? " The data are simulated." : ""));
        Summary summary = new Summary(subject, outcomes);
        summary.advice(pages);
        summary.passes(pages);
        figures(1, 60, List.of(CampaignFigures.CORRIDOR, CampaignFigures.CORRIDOR_ALTITUDE));
        PassSections passes = new PassSections(subject, outcomes);
        passes.table(pages);
        new AnalystChanges(subject, outcomes).write(pages);
        section("Map", 1, 150, List.of(MapFigures.POLAR));
        section(
                "Trends",
                2,
                70,
                Stream.of(
                                "mission-density",
                                "mission-scale-height",
                                "mission-altitude",
                                "mission-latitude",
                                "delta-v",
                                "prediction")
                        .map(name -> Catalogue.named(name).orElseThrow())
                        .toList());
        section(
                "Waves in longitude",
                2,
                62,
                List.of(CampaignFigures.WAVES, CampaignFigures.WAVE_PHASE, CampaignFigures.WAVE_FIT));
        summary.waves(pages);
        pages.smallPrint("This file's metadata holds the settings, the checksums of "
                + Words.count(provenance.inputs().lines().count(), "input file", "input files")
                + ", and the command that writes it again.");
        if (passPages) {
            passes.pageEach(pages);
        }
        return pages;
    }

    private void section(String heading, int columns, double rowMm, List<FigureKind> kinds) {
        long drawn = kinds.stream()
                .map(kind -> kind.figure(subject))
                .filter(figure -> !isMessage(figure))
                .count();
        pages.need(20 + rowMm * Math.ceil(drawn / (double) columns));
        pages.heading(heading);
        figures(columns, rowMm, kinds);
    }

    /** A figure that cannot be drawn gives way to its reason. */
    private void figures(int columns, double rowMm, List<FigureKind> kinds) {
        Map<Boolean, List<Figure>> figures = kinds.stream()
                .map(kind -> kind.figure(subject))
                .collect(Collectors.partitioningBy(DailyReport::isMessage));
        List<Figure> drawn = figures.getOrDefault(false, List.of());
        if (!drawn.isEmpty()) {
            double wantedMm = rowMm * Math.ceil(drawn.size() / (double) columns);
            pages.figures(
                    columns,
                    pages.roomMm() > 0.75 * wantedMm ? Math.min(wantedMm, pages.roomMm()) : wantedMm,
                    () -> drawn);
        }
        figures.getOrDefault(true, List.of())
                .forEach(figure -> pages.smallPrint(figure.caption().title() + " is not drawn. "
                        + String.join(" ", figure.caption().notes())));
    }

    private static boolean isMessage(Figure figure) {
        return figure instanceof Plot plot && plot.isMessage();
    }
}
