package dragpass.cli;

import dragpass.catalogue.Catalogue;
import dragpass.export.ExportBatch;
import dragpass.export.NamedFigures;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.plots.FigureKind;
import dragpass.session.NamedFigure;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.study.Subject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "figures",
        description = "Writes the named figures of a session again, from its data and choices as they are now.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false,
        footer = {"", "Example: dragpass figures paper.dragpass --out figures"})
final class FiguresCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SESSION", description = "A session file that keeps named figures.")
    private Path session;

    @Parameters(index = "1..*", paramLabel = "NAME", description = "Only these figures.")
    private List<String> names = List.of();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the files.")
    private @Nullable Path folder;

    @Option(names = "--list", description = "List the figures, and write nothing.")
    private boolean list;

    @Mixin
    private DensityUnitOption unit;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (!SessionFile.isNamedAsOne(session)) {
            throw usage("Named figures are kept in a session, whose name ends in " + SessionFile.EXTENSION + ".");
        }
        List<NamedFigure> figures = chosen(SessionFile.read(session).session().figures());
        if (list) {
            figures.forEach(figure -> out.println(figure.fileName() + ": "
                    + figure.panels().stream().map(NamedFigure.Panel::figure).collect(Collectors.joining(", "))));
            return Main.DONE;
        }
        if (folder == null) {
            throw usage("Give --out DIR, or --list.");
        }
        Opened opened = Opened.open(session, Progress.NONE);
        Subject subject = new Subject(opened.workbook(), opened.session());
        ExportBatch.Result result = NamedFigures.write(subject, figures, folder);
        boolean acrossPasses = figures.stream()
                .flatMap(figure -> figure.panels().stream())
                .flatMap(panel -> Catalogue.named(panel.figure()).stream())
                .anyMatch(kind -> kind.scope() != FigureKind.Scope.PASS);
        return ExportCommand.finish(
                spec, opened, result, acrossPasses ? subject.study().unread() : List.of());
    }

    private List<NamedFigure> chosen(List<NamedFigure> kept) {
        if (kept.isEmpty()) {
            throw new InputException(
                    session,
                    "this session keeps no figure. Name one in the export dialog, or with 'dragpass export --name'");
        }
        Stream<NamedFigure> figures = names.isEmpty()
                ? kept.stream()
                : names.stream()
                        .map(name -> kept.stream()
                                .filter(figure -> figure.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(() -> usage("The session has no figure '" + name + "'. It has '"
                                        + kept.stream().map(NamedFigure::name).collect(Collectors.joining("', '"))
                                        + "'.")));
        return figures.distinct()
                .map(figure -> figure.withViews(unit.applyTo(figure.views())))
                .toList();
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
