package dragpass.cli;

import dragpass.comparison.PassDifference;
import dragpass.comparison.SessionComparison;
import dragpass.export.ExportBatch;
import dragpass.export.Format;
import dragpass.export.PageSize;
import dragpass.export.PageStyle;
import dragpass.files.AtomicFile;
import dragpass.numeric.Words;
import dragpass.session.PassEntry;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.study.Shift;
import dragpass.study.Subject;
import dragpass.study.Whereabouts;
import dragpass.telemetry.Pass;
import dragpass.trends.CampaignFigures;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description =
                "Lists the passes on which two analysts' sessions differ: in verdict, in windows or settings, and in results.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false,
        footer = {
            "",
            "Example: dragpass compare mine.dragpass theirs.dragpass --out differences.csv --out differences.pdf"
        })
final class CompareCommand implements Callable<Integer> {
    private static final int MOST_PASSES = 40;
    private static final int MOST_SHIFTS = 3;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FIRST",
            description = "A session, on whose data both are reduced; or plain data, for the automatic choices.")
    private Path first;

    @Parameters(index = "1", paramLabel = "SECOND", description = "The other session. Its data need not be here.")
    private Path second;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "The table, if it ends in .csv; the figure, if in .pdf, .svg or .png. It can be given several times.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--take",
            split = ",",
            paramLabel = "N",
            converter = InputOptions.PassNumber.class,
            description = "Take the second's verdict, windows and settings for these passes. It needs --save-session.")
    private List<Integer> taken = new ArrayList<>();

    @Mixin
    private SaveOption saving;

    @Override
    public Integer call() {
        if (files.stream().map(Format::of).anyMatch(Optional::isEmpty)) {
            throw new ParameterException(
                    spec.commandLine(), "The name after --out must end in .csv, .pdf, .svg or .png.");
        }
        if (!taken.isEmpty() && !saving.isWanted()) {
            throw new ParameterException(
                    spec.commandLine(), "--take needs --save-session, to say where the result goes.");
        }
        Opened opened = new ImportOptions().open(first, Whereabouts.UNCHANGED, spec.commandLine());
        taken.forEach(opened.workbook()::require);
        Session session = opened.session()
                .withViews(opened.session().views().withCampaign(display -> display.withComparedWith(second)));
        Subject subject = new Subject(opened.workbook(), session);
        SessionComparison comparison = SessionComparison.of(subject);

        PrintWriter out = spec.commandLine().getOut();
        out.println("First: " + first + ". Second: " + second + "."
                + (subject.simulated() ? " The data is simulated." : ""));
        out.println(comparison.summary());
        comparison.remarks().forEach(out::println);
        print(out, comparison.differences());
        for (Path file : files) {
            write(subject, comparison, file);
            out.println("Wrote " + file);
        }
        saving.save(opened.workbook(), comparison.take(opened.session(), taken), out);
        return new Console(spec).finish(opened, opened.workbook().dataset().unread());
    }

    /** Passes that differ only in verdict take a line for each kind, so that they cannot crowd out the others. */
    private static void print(PrintWriter out, List<PassDifference> differences) {
        Map<String, List<String>> verdicts = new LinkedHashMap<>();
        List<PassDifference> others = new ArrayList<>();
        for (PassDifference each : differences) {
            if (each.theirChoices().isEmpty() && each.shifts().stream().noneMatch(Shift::shows)) {
                verdicts.computeIfAbsent(
                                "First " + each.mine().review().label() + ", second "
                                        + each.theirs().review().label(),
                                kind -> new ArrayList<>())
                        .add(Pass.name(each.pass()));
            } else {
                others.add(each);
            }
        }
        verdicts.forEach((kind, passes) -> out.println(kind + ": " + Words.firstOf(passes, MOST_PASSES) + "."));
        others.stream()
                .sorted(Comparator.comparingDouble(each -> -each.shifts().get(0).size()))
                .limit(MOST_PASSES)
                .forEach(each -> print(out, each));
        if (others.size() > MOST_PASSES) {
            out.println("... and " + (others.size() - MOST_PASSES) + " that differ less, which --out FILE.csv lists");
        }
    }

    private static void print(PrintWriter out, PassDifference difference) {
        out.println();
        out.println(Pass.name(difference.pass()));
        out.println("  First:  " + side(difference.mine(), difference.myChoices()));
        out.println("  Second: " + side(difference.theirs(), difference.theirChoices()));
        difference.shifts().stream()
                .filter(Shift::shows)
                .limit(MOST_SHIFTS)
                .forEach(shift -> out.println("  " + shift.describe()));
    }

    private static String side(PassEntry entry, List<String> choices) {
        return Stream.concat(Stream.of(entry.review().label()), choices.stream())
                .collect(Collectors.joining("; "));
    }

    private static void write(Subject subject, SessionComparison comparison, Path file) {
        if (Format.of(file).equals(Optional.of(Format.CSV))) {
            subject.workbook().requireNotInput(subject.session(), file);
            AtomicFile.write(file, comparison.table().toBytes());
        } else {
            PageStyle style = new PageStyle(
                    PageSize.DOUBLE, PageSize.DOUBLE.usualFontPt(), 0, "", false, false, false, PageStyle.USUAL_DPI);
            ExportBatch.write(
                    subject, List.of(new ExportBatch.Item(List.of(CampaignFigures.COMPARISON), null, style, file)));
        }
    }
}
