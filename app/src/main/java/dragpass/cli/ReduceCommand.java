package dragpass.cli;

import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.study.Workbook;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "reduce",
        description = "Reduces every pass, and writes the tables.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false)
final class ReduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    private Path folder;

    @Mixin
    private InputOptions input;

    @Option(
            names = "--save-session",
            paramLabel = "FILE.dragpass",
            description = "Also save these choices as a session.")
    private @Nullable Path sessionFile;

    @Override
    public Integer call() {
        if (sessionFile != null && !SessionFile.isNamedAsOne(sessionFile)) {
            throw new ParameterException(
                    spec.commandLine(), "The name of a session file must end in " + SessionFile.EXTENSION + ".");
        }
        Opened opened = input.open();
        Workbook workbook =
                input.pass().isPresent() ? opened.workbook().only(input.pass().getAsInt()) : opened.workbook();
        int status = new Console(spec).reduce(opened, workbook, opened.session(), folder);
        if (sessionFile != null) {
            opened.workbook().save(opened.session(), sessionFile);
            spec.commandLine().getOut().println("Saved the session as " + sessionFile);
        }
        return status;
    }
}
