package dragpass.cli;

import dragpass.desk.Sample;
import dragpass.files.Progress;
import dragpass.numeric.Words;
import dragpass.simulate.MappingSimulation;
import dragpass.simulate.Sensor;
import dragpass.simulate.Simulation;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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

    enum Kind {
        ODYSSEY,
        MAVEN,
        MAPPING
    }

    @Parameters(
            paramLabel = "odyssey|maven|mapping",
            description = "An accelerometer campaign, or the radio tracking of a mapping orbit.")
    private Kind kind;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The campaign folder to write.")
    private Path folder;

    @Option(
            names = "--passes",
            paramLabel = "N",
            description = "Only this many consecutive passes, from the most telling part; for mapping, this many arcs.")
    private @Nullable Integer passes;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same files. Default: ${DEFAULT-VALUE}.")
    private long seed = Sample.SEED;

    @Option(
            names = "--sensor",
            split = ",",
            paramLabel = "warm-up|thermal|flicker|vibration",
            converter = SensorName.class,
            description = "How the accelerometer misbehaves on every pass.")
    private Set<Sensor> sensor = EnumSet.noneOf(Sensor.class);

    static final class SensorName implements CommandLine.ITypeConverter<Sensor> {
        @Override
        public Sensor convert(String text) {
            return Stream.of(Sensor.values())
                    .filter(each -> each.name().replace('_', '-').equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + text + "' is not warm-up, thermal, flicker or vibration"));
        }
    }

    @Override
    public Integer call() {
        if (kind == Kind.MAPPING) {
            if (!sensor.isEmpty()) {
                throw new CommandLine.ParameterException(
                        spec.commandLine(), "A mapping orbit has no accelerometer, so it takes no --sensor.");
            }
            MappingSimulation mapping =
                    new MappingSimulation(passes == null ? MappingSimulation.USUAL_ARCS : passes, seed);
            mapping.write(folder, Progress.NONE);
            spec.commandLine()
                    .getOut()
                    .println("Wrote " + Words.count(mapping.arcs(), "simulated arc", "simulated arcs") + " to "
                            + folder);
            return Main.DONE;
        }
        Simulation.Mission mission = Simulation.Mission.valueOf(kind.name());
        Simulation simulation =
                passes == null ? Simulation.whole(mission, seed) : Simulation.part(mission, passes, seed);
        simulation.with(sensor).write(folder, Progress.NONE);
        spec.commandLine()
                .getOut()
                .println("Wrote " + Words.count(simulation.passes(), "simulated pass", "simulated passes") + " to "
                        + folder);
        return Main.DONE;
    }
}
