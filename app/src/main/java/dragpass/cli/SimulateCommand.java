package dragpass.cli;

import dragpass.desk.Sample;
import dragpass.files.Progress;
import dragpass.numeric.Words;
import dragpass.simulate.Simulation;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Writes a simulated campaign, shaped like a real mission's.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "odyssey|maven", description = "The mission.")
    private Simulation.Mission mission;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The campaign folder to write.")
    private Path folder;

    @Option(
            names = "--passes",
            paramLabel = "N",
            description = "Only this many consecutive passes, from the most telling part.")
    private @Nullable Integer passes;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same files. Default: ${DEFAULT-VALUE}.")
    private long seed = Sample.SEED;

    @Override
    public Integer call() {
        Simulation simulation =
                passes == null ? Simulation.whole(mission, seed) : Simulation.part(mission, passes, seed);
        simulation.write(folder, Progress.NONE);
        spec.commandLine()
                .getOut()
                .println("Wrote " + Words.count(simulation.passes(), "simulated pass", "simulated passes") + " to "
                        + folder);
        return Main.DONE;
    }
}
