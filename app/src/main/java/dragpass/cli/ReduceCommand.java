package dragpass.cli;

import dragpass.files.StagedFolder;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.study.Workbook;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    @Mixin
    private ModelOptions models;

    @Mixin
    private SaveOption saving;

    @Override
    public Integer call() {
        StagedFolder.requireWritable(folder);
        Opened opened = input.open(models);
        Session session = opened.session();
        Workbook workbook =
                input.pass().isPresent() ? opened.workbook().only(input.pass().getAsInt()) : opened.workbook();
        int status = new Console(spec).reduce(opened, workbook, session, folder);
        saving.save(opened.workbook(), session, spec.commandLine().getOut());
        return status;
    }
}
