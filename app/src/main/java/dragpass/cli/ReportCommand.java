package dragpass.cli;

import dragpass.export.Format;
import dragpass.numeric.Words;
import dragpass.report.DailyReport;
import dragpass.report.ReportRange;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description =
                "Writes the daily report for the atmosphere advisory group. Without a range it covers the passes that the session has in view, or else all.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "FILE.pdf", description = "The report.")
    private Path file;

    @Option(
            names = "--passes",
            paramLabel = "FROM:TO",
            converter = PassSpan.Converter.class,
            description = "These passes.")
    private @Nullable PassSpan passes;

    @Option(
            names = "--days",
            paramLabel = "FROM:TO",
            converter = DaysConverter.class,
            description = "The passes of these UTC days, as in 2001-12-23:2001-12-24, or of one day.")
    private @Nullable Days days;

    @Option(names = "--last-days", paramLabel = "N", description = "The passes within N times 24 hours of the latest.")
    private @Nullable Double lastDays;

    @Option(names = "--no-pass-pages", description = "Leave out the page for each pass.")
    private boolean noPassPages;

    @Mixin
    private InputOptions input;

    @Mixin
    private ChoicesOption choices;

    record Days(LocalDate first, LocalDate last) {}

    static final class DaysConverter implements CommandLine.ITypeConverter<Days> {
        @Override
        public Days convert(String text) {
            String[] ends = text.split(":", 2);
            try {
                return new Days(LocalDate.parse(ends[0]), LocalDate.parse(ends[ends.length - 1]));
            } catch (DateTimeParseException notADate) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a day or two days, such as 2001-12-23:2001-12-24");
            }
        }
    }

    @Override
    public Integer call() {
        if (!Format.of(file).equals(Optional.of(Format.PDF))) {
            throw new ParameterException(spec.commandLine(), "The name after --out must end in .pdf.");
        }
        if (Stream.of(passes, days, lastDays).filter(Objects::nonNull).count()
                        + input.pass().stream().count()
                > 1) {
            throw new ParameterException(
                    spec.commandLine(), "Give only one of --pass, --passes, --days and --last-days.");
        }
        Opened opened = choices.open(input);
        Subject subject = new Subject(opened.workbook(), opened.session());
        ReportRange range = range(subject);
        int pages = DailyReport.write(subject, range, !noPassPages, file);
        spec.commandLine()
                .getOut()
                .println("Wrote " + file + ": "
                        + range.describe(opened.workbook().dataset()) + ", " + Words.count(pages, "page", "pages"));
        return new Console(spec).finish(opened, subject.study().unread());
    }

    private ReportRange range(Subject subject) {
        Dataset dataset = subject.workbook().dataset();
        if (passes != null) {
            return ReportRange.ofPasses(dataset, passes.first(), passes.last());
        }
        if (days != null) {
            return ReportRange.ofDays(dataset, days.first(), days.last());
        }
        if (lastDays != null) {
            return ReportRange.ofLastDays(dataset, lastDays);
        }
        return input.pass().isPresent()
                ? ReportRange.ofPasses(dataset, subject.pass(), subject.pass())
                : ReportRange.inView(subject);
    }
}
