package dragpass.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.api.Internal;
import dragpass.arcs.ArcFits;
import dragpass.exosphereplots.ExosphereFigures;
import dragpass.figure.Figure;
import dragpass.figure.Plot;
import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.orbitplots.OrbitFigures;
import dragpass.paint.Box;
import dragpass.paint.Lettering;
import dragpass.paint.Palette;
import dragpass.plots.FigureKind;
import dragpass.print.Panels;
import dragpass.print.Pdf;
import dragpass.print.Png;
import dragpass.print.Printout;
import dragpass.print.Provenance;
import dragpass.print.Svg;
import dragpass.session.FigureEdits;
import dragpass.session.PassEntry;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One figure, or several as the panels of one, ready to be written in any format. */
public final class FigureExport {
    public static final int MOST_PANELS = 26;

    static final String BESIDE_CSV = ".provenance.txt";

    private static final double MARGIN = 3;
    private static final double TITLE_SIZE = 13;
    private static final double TITLE_LINE = 17;
    /** The width, in units of the page, that a panel should have before another is put beside it. */
    private static final double PANEL_WIDTH = 260;

    private final Subject subject;
    private final List<FigureKind> kinds;
    private final PageStyle style;
    private final List<Figure> unfinished;
    private final List<FigureEdits> edits;
    private final List<Figure> figures;

    /**
     * Works the figures out.
     *
     * @throws InputException with its message, if one of them has nothing to draw
     */
    public FigureExport(Subject subject, List<FigureKind> kinds, PageStyle style) {
        if (kinds.isEmpty() || kinds.size() > MOST_PANELS) {
            throw new InputException("Choose from 1 to " + MOST_PANELS + " figures.");
        }
        this.subject = subject;
        this.kinds = List.copyOf(kinds);
        this.style = style;
        // A figure shows such fits as have been made, and a file must not depend on how far they had got.
        if (subject.workbook().numbers().isEmpty()
                || kinds.stream()
                        .anyMatch(kind -> OrbitFigures.ALL.contains(kind) || ExosphereFigures.ALL.contains(kind))) {
            ArcFits.solve(subject);
        }
        unfinished = kinds.stream().map(kind -> drawable(kind, subject)).toList();
        edits = Collections.nCopies(kinds.size(), FigureEdits.NONE);
        figures = unfinished;
    }

    private FigureExport(FigureExport plain, List<FigureEdits> wanted) {
        subject = plain.subject;
        kinds = plain.kinds;
        style = plain.style;
        unfinished = plain.unfinished;
        edits = eachPanel(k -> finishing(k).bearing(wanted.get(k)));
        figures = eachPanel(k -> {
            try {
                return finishing(k).with(wanted.get(k));
            } catch (InputException refused) {
                throw new InputException((kinds.size() > 1 ? "Panel " + letter(k) + ": " : "") + refused.getMessage());
            }
        });
    }

    /**
     * With edits for each panel. Those that do not bear on its figure are left out.
     *
     * @throws InputException if an edit cannot be drawn
     */
    @Internal
    public FigureExport finished(List<FigureEdits> wanted) {
        return new FigureExport(this, wanted);
    }

    /** What can be changed on a panel. */
    @Internal
    public Finishing finishing(int panel) {
        return new Finishing(unfinished.get(panel));
    }

    /** A sentence for each edit that changes nothing. One that several panels share need only bear on one of them. */
    @Internal
    public List<String> unused(List<FigureEdits> wanted) {
        List<String> sentences = new ArrayList<>();
        for (EditOption option : EditOption.ALL) {
            Map<String, List<Integer>> panels = new LinkedHashMap<>();
            for (int k = 0; k < kinds.size(); k++) {
                for (String value : option.values().apply(wanted.get(k)).toList()) {
                    panels.computeIfAbsent(value, key -> new ArrayList<>()).add(k);
                }
            }
            panels.forEach((value, those) -> {
                FigureEdits alone = option.read().apply(FigureEdits.NONE, value);
                if (those.stream()
                        .allMatch(k -> option.values()
                                .apply(finishing(k).bearing(alone))
                                .findAny()
                                .isEmpty())) {
                    List<String> series = those.stream()
                            .flatMap(k -> finishing(k).series().stream())
                            .distinct()
                            .toList();
                    sentences.add(option.name() + " '" + value + "' changes nothing. "
                            + (alone.hidden().isEmpty() && alone.renamed().isEmpty()
                                    ? "No axis here takes it."
                                    : series.isEmpty()
                                            ? "There is no series here."
                                            : "The series here are '" + String.join("', '", series) + "'."));
                }
            });
        }
        return sentences;
    }

    private <T> List<T> eachPanel(IntFunction<T> value) {
        return IntStream.range(0, kinds.size()).mapToObj(value).toList();
    }

    private static String letter(int panel) {
        return "(" + (char) ('a' + panel) + ")";
    }

    private static Figure drawable(FigureKind kind, Subject subject) {
        Figure figure = kind.figure(subject);
        if (figure instanceof Plot plot && plot.isMessage()) {
            throw new InputException("The figure '" + kind.name() + "' has nothing to draw. "
                    + String.join(" ", plot.caption().notes()));
        }
        return figure;
    }

    /** Such as {@code P076-density.pdf}. */
    public static String fileName(List<FigureKind> kinds, int pass, Format format) {
        boolean ofPass = kinds.stream().anyMatch(kind -> kind.scope() != FigureKind.Scope.CAMPAIGN);
        return (ofPass ? Pass.name(pass) + "-" : "")
                + (kinds.size() > 4 ? "panels" : names(kinds, "-"))
                + format.extension();
    }

    /** Writes the file that the extension asks for; beside a CSV table, which has no metadata, also its provenance. */
    void write(Path file) {
        Format format = Format.of(file)
                .orElseThrow(() -> new InputException(file, "the name must end in .pdf, .svg, .png or .csv"));
        Path beside = file.resolveSibling(file.getFileName() + BESIDE_CSV);
        Stream.of(file, beside).forEach(output -> subject.workbook().requireNotInput(subject.session(), output));
        AtomicFile.write(file, bytes(format));
        if (format == Format.CSV) {
            AtomicFile.write(beside, provenance(format).asText().getBytes(UTF_8));
        }
    }

    public byte[] bytes(Format format) {
        return switch (format) {
            case PDF -> Pdf.of(List.of(sheet()), provenance(format), Progress.NONE);
            case SVG -> Svg.of(sheet(), provenance(format));
            case PNG -> Png.of(sheet(), style.dpi(), provenance(format));
            case CSV ->
                PlottedNumbers.of(kinds, eachPanel(k -> finishing(k).with(ofNumbers(edits.get(k)))))
                        .toBytes();
        };
    }

    /** A table follows the limits and the series, but says in its own words what its columns hold. */
    private static FigureEdits ofNumbers(FigureEdits edits) {
        SortedMap<String, String> labels = new TreeMap<>(edits.renamed());
        labels.values().removeIf(String::isEmpty);
        FigureEdits kept =
                edits.withLegend(FigureEdits.Legend.AUTOMATIC).withNotes(true).withSeries(edits.hidden(), labels);
        for (FigureEdits.Side side : FigureEdits.Side.values()) {
            kept = kept.with(side, axis -> axis.withLabel(""));
        }
        return kept;
    }

    public Printout sheet() {
        double unitsPerMm = Printout.unitsPerMm(style.fontPt());
        double width = style.size().widthMm() * unitsPerMm;
        List<String> title = Lettering.wrap(Printout.FACE, List.of(style.title()), TITLE_SIZE, width - 2 * MARGIN);
        double top = MARGIN + title.size() * TITLE_LINE;
        boolean free = Double.isNaN(style.size().heightMm());
        double bottom = free ? top : Math.max(top + 1, style.size().heightMm() * unitsPerMm - MARGIN);
        Palette palette = style.grey() ? Palette.GREY : Palette.LIGHT;
        Panels panels = new Panels(
                eachPanel(this::panel), columns(width), new Box(MARGIN, top, width - MARGIN, bottom), palette);
        if (panels.cramped()) {
            throw new InputException(
                    "At this size the words leave no room for the data. Choose a larger figure, a smaller font or fewer panels.");
        }
        double heightMm = free
                ? Math.ceil((top + panels.height() + MARGIN) / unitsPerMm)
                : style.size().heightMm();
        return new Printout(style.size().widthMm(), heightMm, style.fontPt(), "", page -> {
            page.fill(Box.sized(0, 0, width, heightMm * unitsPerMm), palette.background());
            for (int i = 0; i < title.size(); i++) {
                new Lettering(TITLE_SIZE, palette.text())
                        .write(page, title.get(i), width / 2, MARGIN + (i + 0.5) * TITLE_LINE, 0.5);
            }
            panels.paint(page);
        });
    }

    private int columns(double width) {
        int fitting = Math.max(1, (int) (width / PANEL_WIDTH));
        return style.columns() > 0 ? style.columns() : Math.min(fitting, (int) Math.ceil(Math.sqrt(figures.size())));
    }

    private Panels.Panel panel(int index) {
        Figure figure = figures.get(index);
        return new Panels.Panel(
                figure,
                ((style.letters() ? letter(index) + " " : "")
                                + (style.headings() ? figure.caption().title() : ""))
                        .strip(),
                edits.get(index).legend());
    }

    public Provenance provenance(Format format) {
        boolean drawn = format != Format.CSV;
        String title = style.title().isEmpty() || !drawn
                ? figures.stream().map(figure -> figure.caption().title()).collect(Collectors.joining("; "))
                : style.title();
        return new Recipe("export", subject.workbook(), essentials(subject, ofOnePass()))
                .option(true, "--figure", names(kinds, ","))
                // A figure across passes marks the selected one only if there is one.
                .option(
                        subject.workbook().numbers().contains(subject.pass())
                                && (subject.session().views().pass() != null || ofOnePass()),
                        "--pass",
                        subject.pass())
                .option(
                        drawn && !style.size().equals(PageSize.COLUMN),
                        "--size",
                        style.size().text())
                .option(
                        drawn && style.fontPt() != style.size().usualFontPt(),
                        "--font-size",
                        PageSize.plain(style.fontPt()))
                .option(drawn && style.columns() > 0, "--columns", style.columns())
                .option(drawn && !style.title().isEmpty(), "--title", style.title())
                .flag(drawn && style.headings(), "--headings")
                .flag(drawn && style.letters() != (kinds.size() > 1), style.letters() ? "--letters" : "--no-letters")
                .flag(drawn && style.grey(), "--grey")
                .option(format == Format.PNG && style.dpi() != PageStyle.USUAL_DPI, "--dpi", style.dpi())
                .panels(
                        drawn
                                ? edits
                                : edits.stream().map(FigureExport::ofNumbers).toList())
                .provenance(title, fileName(kinds, subject.pass(), format));
    }

    /** The session without the passes that the figures do not show, and without the notes, which are not for publication. */
    static Session essentials(Subject subject, boolean onePass) {
        Session session = subject.session();

        Map<Integer, PassEntry> entries = new TreeMap<>(session.passes());
        entries.replaceAll((pass, entry) -> onePass
                        && pass != subject.pass()
                        && !session.views().display().overlays().contains(pass)
                ? PassEntry.UNTOUCHED
                : entry.withNote(""));
        Views views = Recipe.bare(session.views());
        return session.withEntries(entries)
                .withViews(onePass ? views.withCampaign(display -> display.withComparedWith(null)) : views);
    }

    private boolean ofOnePass() {
        return kinds.stream().allMatch(kind -> kind.scope() == FigureKind.Scope.PASS);
    }

    private static String names(List<FigureKind> kinds, String separator) {
        return kinds.stream().map(FigureKind::name).collect(Collectors.joining(separator));
    }
}
