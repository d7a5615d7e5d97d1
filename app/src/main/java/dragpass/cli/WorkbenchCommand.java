package dragpass.cli;

import dragpass.desk.Sample;
import dragpass.files.InputException;
import dragpass.files.Version;
import dragpass.study.Opened;
import dragpass.study.Whereabouts;
import dragpass.window.Launcher;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "dragpass",
        description =
                "Measures the upper atmosphere of Mars from spacecraft drag. With no command, it opens the workbench.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        footer = {"", "Exit status: 0 done; 1 bad input; 2 bad usage; 3 done, but some passes could not be read."})
final class WorkbenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = InputOptions.KINDS + " Without it, a simulated sample opens.")
    private @Nullable Path input;

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"DragPass " + Version.current()};
        }
    }

    @Override
    public Integer call() {
        if (input != null && Files.notExists(input)) {
            throw new InputException(input, "there is no such file, folder or command");
        }
        Path opening = input == null ? Sample.ODYSSEY.session() : input;
        Optional<String> obstacle = Launcher.showAndWait(opening);
        if (obstacle.isEmpty()) {
            return Main.DONE;
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println("The workbench cannot open: " + obstacle.get());
        out.println("Reducing " + (input == null ? "the simulated sample" : input) + " instead.");
        out.println();
        Opened opened = new ImportOptions().open(opening, Whereabouts.UNCHANGED, spec.commandLine());
        return new Console(spec).reduce(opened, opened.workbook(), opened.session(), scratchFolder());
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory("dragpass-");
        } catch (IOException failure) {
            throw InputException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), failure);
        }
    }
}
