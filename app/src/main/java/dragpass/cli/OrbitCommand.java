package dragpass.cli;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Sharing;
import dragpass.arcfile.Variant;
import dragpass.arcs.ArcFits;
import dragpass.arcs.FitSummary;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.files.StagedFolder;
import dragpass.numeric.Digits;
import dragpass.orbit.DragInterval;
import dragpass.orbit.Joint;
import dragpass.orbit.Solution;
import dragpass.results.OrbitFolder;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.study.Subject;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "orbit",
        description = "Fits orbit arcs, and writes the densities that their drag gives.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false)
final class OrbitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "ARC.json",
            description = "Arc files, or folders of them. The first may be a session file.")
    private List<Path> inputs;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    private Path folder;

    @Option(
            names = "--estimate",
            split = ",",
            paramLabel = "NAME",
            description = "Also estimate these, such as c30 or doppler_bias.")
    private List<String> estimated = new ArrayList<>();

    @Option(
            names = "--hold",
            split = ",",
            paramLabel = "NAME[=VALUE]",
            description = "Hold these fixed, such as radiation_scale=1.1 or drag_scale_2.")
    private List<String> held = new ArrayList<>();

    @Option(
            names = "--off",
            split = ",",
            paramLabel = "TERM",
            description = "Switch these off, such as albedo or three_way.")
    private List<String> off = new ArrayList<>();

    @Option(
            names = "--on",
            split = ",",
            paramLabel = "TERM",
            description = "Switch these on, if an arc file has them off.")
    private List<String> on = new ArrayList<>();

    @Option(names = "--gravity", paramLabel = "FILE", description = "Another gravity field.")
    private @Nullable Path gravity;

    @Option(names = "--degree", paramLabel = "N", description = "Its degree.")
    private @Nullable Integer degree;

    @Option(
            names = "--drag-interval",
            paramLabel = "HOURS",
            description = "A drag scale for every so many hours; 0 for one an arc.")
    private @Nullable Double dragIntervalH;

    @Option(names = "--scale-height", paramLabel = "KM", description = "Of an exponential atmosphere.")
    private @Nullable Double scaleHeightKm;

    @Option(
            names = "--joint",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Solve all the arcs together for these, such as gm, k2, c30, seasonal_c20 or diffuse_8, and fit each again.")
    private List<String> shared = new ArrayList<>();

    @Option(names = "--compare", description = "Also fit without these options, and compare the two solutions.")
    private boolean compare;

    @Mixin
    private ModelOptions models;

    @Mixin
    private SaveOption saving;

    @Override
    public Integer call() {
        Variant options = options();
        Sharing sharing = sharing();
        if (!SessionFile.isNamedAsOne(inputs.get(0))) {
            arcsIn(inputs.get(0));
        }
        StagedFolder.requireWritable(folder);
        Opened opened =
                Opened.open(inputs.get(0), models.replacedIn(inputs.get(0)), UnaryOperator.identity(), Progress.NONE);
        List<Path> further =
                inputs.stream().skip(1).flatMap(input -> arcsIn(input).stream()).toList();
        Session session = models.applyTo(opened.session())
                .withOrbit(orbit -> orbit.withArcs(further)
                        .withComparison(compare ? orbit.variant() : orbit.comparedWith())
                        .withVariant(options::over)
                        .withJoint(shared.isEmpty() ? orbit.joint() : sharing));
        Subject subject = new Subject(opened.workbook(), session);
        ArcFits fits = new ArcFits(subject);
        if (fits.files().isEmpty()) {
            throw new InputException(inputs.get(0), "this session has no orbit arcs");
        }
        ArcFits.solve(subject);
        List<Solution> arcs = fits.solutions();
        if (arcs.stream().allMatch(arc -> arc.status() == Solution.Status.UNREAD)) {
            throw new InputException(arcs.stream()
                    .map(Solution::verdict)
                    .distinct()
                    .collect(Collectors.joining(System.lineSeparator())));
        }
        arcs.forEach(arc -> print(arc, fits));
        fits.joint().ifPresent(joint -> print(joint, fits));
        List<Path> tables = OrbitFolder.write(subject, folder);
        tables.forEach(table -> spec.commandLine().getOut().println("Wrote " + table));
        new Console(spec).warnOfLeftovers(opened, folder, tables);
        saving.save(opened.workbook(), session, spec.commandLine().getOut());
        opened.changes().forEach(change -> spec.commandLine().getErr().println("Warning: " + change));
        return arcs.stream().allMatch(Solution::converged)
                        && fits.joint().map(Joint::converged).orElse(true)
                ? Main.DONE
                : Main.SOME_PASSES_UNREAD;
    }

    private static List<Path> arcsIn(Path input) {
        List<Path> arcs = ArcFile.in(input);
        if (arcs.isEmpty()) {
            throw new InputException(
                    input,
                    Files.exists(input)
                            ? "is neither an arc file (.json) nor a folder of them"
                            : "there is no such file or folder");
        }
        return arcs;
    }

    private Sharing sharing() {
        try {
            return new Sharing(shared);
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), "--joint: " + refused.getMessage() + ".");
        }
    }

    private void print(Joint joint, ArcFits fits) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (!joint.converged()) {
            err.println(joint.verdict());
            return;
        }
        out.println(joint.verdict() + (joint.simulated() ? " The arcs are simulated." : ""));
        joint.parameters().forEach(one -> out.println("  " + one.describe()));
        FitSummary.beforeAndAfter(fits.alone(), joint)
                .forEach(row ->
                        out.println("  Fitted " + row.series().replace("joint", "jointly") + ": " + row.describe()));
        joint.warnings().forEach(warning -> err.println("Warning: " + warning));
    }

    private Variant options() {
        try {
            Variant variant = Variant.NONE
                    .withGravityFile(gravity)
                    .withDegree(degree)
                    .withDragIntervalH(dragIntervalH)
                    .withScaleHeightKm(scaleHeightKm);
            for (String term : on) {
                variant = variant.withTerm(term, true);
            }
            for (String term : off) {
                variant = variant.withTerm(term, false);
            }
            for (String name : estimated) {
                variant = variant.withEstimate(name, true);
            }
            for (String hold : held) {
                String[] parts = hold.split("=", 2);
                variant = variant.withEstimate(parts[0], false)
                        .withValue(parts[0], parts.length == 2 ? Double.valueOf(parts[1]) : null);
            }
            return variant;
        } catch (NumberFormatException notOne) {
            throw new ParameterException(
                    spec.commandLine(), "--hold takes a name, or a name and a number, as in radiation_scale=1.1.");
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), refused.getMessage() + ".");
        }
    }

    private void print(Solution arc, ArcFits fits) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        (arc.converged() ? out : err).println(arc.name() + (arc.simulated() ? " (simulated): " : ": ") + arc.verdict());
        arc.intervals().forEach(interval -> out.println("  " + describe(interval)));
        fits.comparison(arc.file()).ifPresent(other -> {
            out.println("  Compared with: " + other.verdict());
            other.intervals().forEach(interval -> out.println("    " + describe(interval)));
        });
        arc.notes().forEach(note -> err.println("Note: " + arc.name() + ": " + note));
        arc.warnings().forEach(warning -> err.println("Warning: " + arc.name() + ": " + warning));
    }

    private static String describe(DragInterval interval) {
        return interval.middle().toSeconds() + "  " + Digits.withSigma(interval.densityKgKm3()) + " kg/km³ at "
                + Digits.fixed(interval.altitudeKm(), 0) + " km, drag scale " + Digits.withSigma(interval.scale())
                + ", mean drag " + Digits.significant(interval.meanDragMS2(), 4) + " m/s²"
                + (interval.trials().isEmpty()
                        ? ""
                        : "; model sigma " + Digits.significant(interval.modelSigmaKgKm3(), 2) + " kg/km³");
    }
}
