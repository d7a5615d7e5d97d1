package dragpass.cli;

import dragpass.aero.BuiltIn;
import dragpass.aero.CoefficientTable;
import dragpass.aero.Directions;
import dragpass.aero.Flow;
import dragpass.aero.Specimen;
import dragpass.files.Progress;
import dragpass.shape.LengthUnit;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft.Method;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "aero",
        description = "Makes an aerodynamic table from a spacecraft's shape.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false)
final class AeroCommand implements Callable<Integer> {
    private static final long PROGRESS_EVERY_MS = 2000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "MESH",
            description =
                    "STL, OBJ, or a CSV list of boxes and plates, in body axes. Or a built-in shape: odyssey, mgs, mro or maven.")
    private Path shape;

    @Option(names = "--out", required = true, paramLabel = "FILE.csv", description = "The table to write.")
    private Path file;

    @Option(
            names = "--area",
            paramLabel = "M2",
            description = "The reference area, as in spacecraft.json. A built-in shape needs none.")
    private @Nullable Double areaM2;

    @Option(names = "--speed-km-s", paramLabel = "V", description = "Through the air. Default: ${DEFAULT-VALUE}.")
    private double speedKmS = Flow.USUAL.speedKmS();

    @Option(names = "--gas-k", paramLabel = "T", description = "The air's temperature. Default: ${DEFAULT-VALUE}.")
    private double gasK = Flow.USUAL.gasK();

    @Option(names = "--wall-k", paramLabel = "T", description = "The surface's temperature. Default: ${DEFAULT-VALUE}.")
    private double wallK = Flow.USUAL.wallK();

    @Option(
            names = "--specular",
            paramLabel = "F",
            description = "The share of molecules that are mirrored, from 0 to 1. Default: ${DEFAULT-VALUE}.")
    private double specular = Flow.USUAL.specular();

    @Option(names = "--molecular-mass", paramLabel = "DA", description = "Of the air. Default: ${DEFAULT-VALUE}.")
    private double molecularMassDa = Flow.USUAL.molecularMassDa();

    @Option(
            names = "--method",
            paramLabel = "drag|axial",
            description =
                    "Drag coefficients for every direction (the default), or force coefficients along the ram axis.")
    private Method method = Method.DRAG;

    @Option(names = "--ram-axis", paramLabel = "AXIS", description = "Such as +y or -z. The axial method needs it.")
    private @Nullable String ramAxis;

    @Option(names = "--unit", paramLabel = "m|cm|mm|in", description = "Of the shape's coordinates. Default: m.")
    private LengthUnit unit = LengthUnit.M;

    @Override
    public Integer call() {
        Optional<BuiltIn> builtIn = Files.isRegularFile(shape) ? Optional.empty() : BuiltIn.named(shape.toString());
        Flow flow;
        try {
            flow = new Flow(speedKmS, gasK, wallK, specular, molecularMassDa);
        } catch (IllegalArgumentException refused) {
            throw usage(String.valueOf(refused.getMessage()));
        }
        if (areaM2 == null ? builtIn.isEmpty() : !(areaM2 > 0 && Double.isFinite(areaM2))) {
            throw usage("give the reference area in m², above zero, with --area");
        }
        Directions directions = Directions.of(method, ramAxis(builtIn));
        Specimen specimen = builtIn.map(BuiltIn::specimen).orElseGet(() -> Specimen.read(shape, unit));
        double referenceM2 = Objects.requireNonNullElse(areaM2, specimen.usualAreaM2());
        specimen.checkArea(referenceM2);
        specimen.checkTarget(file);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        out.println(specimen.describe());
        specimen.notices().forEach(notice -> err.println("Warning: " + specimen.name() + ": " + notice + "."));
        AeroTable table = CoefficientTable.of(specimen.tunnel(), flow, referenceM2, directions, progress(err));
        CoefficientTable.write(table, file);
        out.println(CoefficientTable.describe(table, directions, referenceM2));
        out.println("Wrote " + file);
        return Main.DONE;
    }

    private RamAxis ramAxis(Optional<BuiltIn> builtIn) {
        if (ramAxis != null) {
            return RamAxis.named(ramAxis)
                    .orElseThrow(() -> usage("--ram-axis must be one of +x, -x, +y, -y, +z and -z"));
        }
        if (builtIn.isEmpty() && method == Method.AXIAL) {
            throw usage("the axial method needs --ram-axis, such as --ram-axis +y");
        }
        return builtIn.map(BuiltIn::ramAxis).orElse(RamAxis.PLUS_X);
    }

    private static Progress progress(PrintWriter err) {
        AtomicLong shownMs = new AtomicLong(System.currentTimeMillis());
        return (task, done, total) -> {
            long beforeMs = shownMs.get();
            long nowMs = System.currentTimeMillis();
            if (nowMs - beforeMs >= PROGRESS_EVERY_MS && shownMs.compareAndSet(beforeMs, nowMs)) {
                err.println(task + ": " + 100 * done / total + "%");
            }
        };
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
