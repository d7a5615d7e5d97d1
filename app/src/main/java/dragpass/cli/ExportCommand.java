package dragpass.cli;

import dragpass.arcs.ArcFits;
import dragpass.catalogue.Catalogue;
import dragpass.export.ExportBatch;
import dragpass.export.Format;
import dragpass.export.NamedFigures;
import dragpass.export.PageSize;
import dragpass.export.PageStyle;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.session.FigureEdits;
import dragpass.session.NamedFigure;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes a figure as PDF, SVG or PNG, or its numbers as CSV. It needs no display.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false,
        modelTransformer = PanelOptions.class,
        abbreviateSynopsis = true,
        footer = {"", "Example: dragpass export CAMPAIGN --figure density --pass 76 --out density.pdf"})
final class ExportCommand implements Callable<Integer> {
    private static final String EACH_FIGURE = "{figure}";
    private static final String EACH_PASS = "{pass}";

    @Spec
    private CommandSpec spec;

    @Option(names = "--list", help = true, description = "List the names of the figures.")
    private boolean list;

    @Option(
            names = "--figure",
            required = true,
            split = ",",
            paramLabel = "NAME",
            description = "A figure, several as the panels of one, or all.")
    private List<String> names;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "Ends in .pdf, .svg, .png or .csv. With {figure} in it, each figure has a file of its own; {pass} stands for the pass.")
    private Path file;

    @Mixin
    private InputOptions input;

    @Option(
            names = "--passes",
            paramLabel = "FROM:TO|all",
            converter = PassSpan.Converter.class,
            description = "A file for each of these passes.")
    private @Nullable PassSpan passes;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "column (85 mm; the default), double (180 mm), slide, or in mm as WIDTH or WIDTHxHEIGHT.")
    private String size = "column";

    @Option(names = "--font-size", paramLabel = "PT", description = "8 by default, and 14 on a slide.")
    private @Nullable Double fontPt;

    @Option(names = "--columns", paramLabel = "N", description = "Panels side by side.")
    private int columns;

    @Option(names = "--title", paramLabel = "TEXT", description = "A title above the figure.")
    private String title = "";

    @Option(names = "--headings", description = "Give each panel its own title.")
    private boolean headings;

    @Option(names = "--letters", negatable = true, description = "Letter the panels; the default if there are several.")
    private @Nullable Boolean letters;

    @Option(
            names = {"--grey", "--gray"},
            description = "Shades and dashes in place of colours.")
    private boolean grey;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG; 300 by default.")
    private int dpi = PageStyle.USUAL_DPI;

    @Mixin
    private DensityUnitOption unit;

    @Mixin
    private ChoicesOption choices;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "Keep the figure under this name in the session that --save-session writes, for 'dragpass figures'.")
    private @Nullable String keptName;

    @Mixin
    private SaveOption save;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (list) {
            list(out);
            return Main.DONE;
        }
        Format format =
                Format.of(file).orElseThrow(() -> usage("The name after --out must end in .pdf, .svg, .png or .csv."));
        if (passes != null && input.pass().isPresent()) {
            throw usage("Give --pass or --passes, not both.");
        }
        List<List<FigureKind>> sheets = sheets();
        PageStyle style = style(sheets.get(0).size());
        List<FigureEdits> typed =
                PanelOptions.read(spec, sheets.stream().flatMap(List::stream).toList());
        requireName(sheets);

        Opened opened = choices.open(input);
        Session session =
                opened.session().withViews(unit.applyTo(opened.session().views()));
        Subject subject = new Subject(opened.workbook(), session);
        List<FigureEdits> edits = typed.stream()
                .map(panel -> panel.withLimitsIn(session.views().densityUnit()))
                .toList();
        List<ExportBatch.Item> items = new ArrayList<>();
        for (int pass : passes(subject)) {
            for (int k = 0; k < sheets.size(); k++) {
                List<FigureKind> kinds = sheets.get(k);
                items.add(new ExportBatch.Item(
                        kinds,
                        passes == null ? null : pass,
                        style,
                        fileFor(kinds.get(0), pass, format),
                        edits.subList(k, k + kinds.size()),
                        null));
            }
        }
        ExportBatch.Result result = ExportBatch.write(subject, items);
        int status = finish(spec, opened, result, unread(subject, sheets));
        // A named figure has a unit of its own, which leaves the session's as it was.
        save.save(
                opened.workbook(),
                keptName == null
                        ? session
                        : opened.session()
                                .withFigure(NamedFigures.of(keptName, format, subject, sheets.get(0), edits, style)),
                out);
        return status;
    }

    private static void list(PrintWriter out) {
        int width = Catalogue.ALL.stream()
                        .mapToInt(kind -> kind.name().length())
                        .max()
                        .orElse(0)
                + 2;
        Catalogue.ALL.forEach(kind -> out.println(kind.name()
                + " ".repeat(width - kind.name().length())
                + (kind.scope() == FigureKind.Scope.CAMPAIGN ? "campaign  " : "pass      ")
                + kind.title()));
    }

    private void requireName(List<List<FigureKind>> sheets) {
        if (keptName == null) {
            return;
        }
        if (!save.isGiven() || sheets.size() > 1 || passes != null) {
            throw usage("--name keeps one figure, and needs --save-session.");
        }
        try {
            NamedFigure.requireName(keptName);
        } catch (IllegalArgumentException refused) {
            throw usage(Words.sentence(String.valueOf(refused.getMessage())));
        }
    }

    /** Prints what was written and what was not, and gives the exit status. */
    static int finish(CommandSpec spec, Opened opened, ExportBatch.Result result, List<Dataset.Unread> unread) {
        PrintWriter err = spec.commandLine().getErr();
        result.written().forEach(written -> spec.commandLine().getOut().println("Wrote " + written));
        result.passedOver().forEach(err::println);
        result.remarks().forEach(remark -> err.println("Warning: " + remark));
        List<Dataset.Unread> missing = new ArrayList<>(unread);
        new ArcFits(new Subject(opened.workbook(), opened.session()))
                .solutions().stream()
                        .filter(arc -> !arc.converged())
                        .forEach(arc -> missing.add(
                                new Dataset.Unread(String.valueOf(arc.file().getFileName()), arc.verdict())));
        int status = new Console(spec).finish(opened, missing);
        return result.passedOver().isEmpty() ? status : Main.SOME_PASSES_UNREAD;
    }

    /** A pass that cannot be read matters only to a figure that would have shown it. */
    private List<Dataset.Unread> unread(Subject subject, List<List<FigureKind>> sheets) {
        if (sheets.stream().flatMap(List::stream).anyMatch(kind -> kind.scope() != FigureKind.Scope.PASS)) {
            return subject.study().unread();
        }
        return subject.workbook().dataset().unread().stream()
                .filter(pass -> passes == null
                        ? input.pass().isEmpty()
                        : !pass.name().matches("P\\d{1,9}")
                                || passes.contains(Integer.parseInt(pass.name().substring(1))))
                .toList();
    }

    private List<List<FigureKind>> sheets() {
        boolean separate = file.toString().contains(EACH_FIGURE);
        boolean all = names.equals(List.of("all"));
        if (all && !separate) {
            throw usage("With --figure all, put " + EACH_FIGURE + " in the name after --out.");
        }
        List<FigureKind> kinds = all
                ? Catalogue.ALL
                : names.stream()
                        .map(name -> Catalogue.named(name.strip())
                                .orElseThrow(() -> usage("There is no figure '" + name + "'. The figures are "
                                        + Catalogue.ALL.stream()
                                                .map(FigureKind::name)
                                                .collect(Collectors.joining(", ")) + ".")))
                        .toList();
        if (kinds.isEmpty()) {
            throw usage("Name a figure after --figure.");
        }
        return separate ? kinds.stream().map(List::of).toList() : List.of(kinds);
    }

    private PageStyle style(int panels) {
        try {
            PageSize page = PageSize.parse(size);
            return new PageStyle(
                    page,
                    Objects.requireNonNullElse(fontPt, page.usualFontPt()),
                    columns,
                    title,
                    headings,
                    Objects.requireNonNullElse(letters, panels > 1),
                    grey,
                    dpi);
        } catch (IllegalArgumentException refused) {
            throw usage(refused.getMessage() + ".");
        }
    }

    private List<Integer> passes(Subject subject) {
        PassSpan span = passes;
        List<Integer> chosen = span == null
                ? List.of(subject.pass())
                : subject.workbook().numbers().stream().filter(span::contains).toList();
        if (chosen.isEmpty()) {
            throw new InputException(subject.workbook().dataset().name() + " has no pass in that range.");
        }
        return chosen;
    }

    private Path fileFor(FigureKind kind, int pass, Format format) {
        String name = file.toString();
        int dot = name.length() - format.extension().length();
        String pattern = passes == null || name.contains(EACH_PASS)
                ? name
                : name.substring(0, dot) + "-" + EACH_PASS + name.substring(dot);
        return Path.of(pattern.replace(EACH_FIGURE, kind.name()).replace(EACH_PASS, Pass.name(pass)));
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
