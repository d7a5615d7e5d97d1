package dragpass.plots;

import dragpass.density.Corrections;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.reduction.Flag;
import dragpass.reduction.Reduction;
import dragpass.spacecraft.Spacecraft;
import dragpass.study.Subject;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The telemetry as it came, and what is taken out of it (Odyssey paper, Figs. 5, 8 and 9). */
final class RawPlots {
    private static final List<String> AXES = List.of("x", "y", "z");

    private RawPlots() {}

    static Figure accelerometer(Subject subject, boolean inCounts) {
        Reduction reduction = subject.reduction();
        String what = "accelerometer";
        if (!(reduction.pass() instanceof RawPass pass)) {
            return archived(reduction, what, "counts");
        }
        int axis = PassFigures.channel(subject);
        Samples measuredMS2 = pass.telemetry().accelerationMS2().axis(axis);
        if (measuredMS2.finite().findAny().isEmpty()) {
            return unrecorded(reduction, what, axis);
        }
        boolean counts = inCounts && Double.isFinite(pass.spacecraft().countMS());
        Curves curves = new Curves(pass);
        boolean axial = pass.spacecraft().method() == Spacecraft.Method.AXIAL;
        String coefficient = axial ? "Force coefficient" : "Drag coefficient";
        return new Plot(
                Axes.caption(reduction, what, List.of()),
                Axes.time(reduction),
                counts
                        ? Axis.linear("Counts, " + AXES.get(axis), "")
                        : Axis.linear("Acceleration, " + AXES.get(axis), "m/s²"),
                Stream.concat(
                                FaultStripes.of(reduction).stream(),
                                Stream.of(curves.line(
                                        "Measured",
                                        Ink.DATA,
                                        Stroke.THIN,
                                        counts
                                                ? measuredMS2.map(value -> value
                                                        * pass.intervalS()
                                                        / pass.spacecraft().countMS())
                                                : measuredMS2)))
                        .toList(),
                new Plot.RightAxis(
                        Axis.linear("Coefficient", ""),
                        List.of(curves.guide(coefficient, Ink.MODEL, Stroke.NORMAL, reduction.coefficient()))));
    }

    static Figure rates(Subject subject) {
        Reduction reduction = subject.reduction();
        String what = "body rates";
        if (!(reduction.pass() instanceof RawPass pass)) {
            return archived(reduction, what, what);
        }
        Vectors ratesRadS = pass.telemetry().ratesRadS();
        if (ratesRadS == null) {
            return PassFigures.message(reduction, what, "The telemetry holds no body rates.");
        }
        Curves curves = new Curves(pass);
        List<Layer> layers = IntStream.range(0, 3)
                .mapToObj(axis -> curves.line(
                        "About " + AXES.get(axis),
                        Ink.cycle(axis),
                        Stroke.NORMAL,
                        ratesRadS.axis(axis).map(Math::toDegrees)))
                .toList();
        return new Plot(
                Axes.caption(reduction, what, List.of()),
                Axes.time(reduction),
                Axis.linear("Body rate", "°/s"),
                layers);
    }

    static Figure wind(Subject subject) {
        Reduction reduction = subject.reduction();
        String what = "wind direction";
        Vectors wind = reduction.geometry().wind();
        if (!(reduction.pass() instanceof RawPass pass) || wind == null) {
            return archived(reduction, what, "attitude");
        }
        if (pass.telemetry().attitude() == null) {
            return PassFigures.message(reduction, what, Flag.NO_ATTITUDE.meaning());
        }
        // Close to the ram axis its own component is all but 1, and would flatten the other two.
        int ram = pass.spacecraft().ramAxis().index();
        boolean steady = wind.axis(ram).map(Math::abs).min() > 0.8;
        Curves curves = new Curves(pass);
        List<Layer> layers = IntStream.range(0, 3)
                .filter(axis -> !steady || axis != ram)
                .mapToObj(
                        axis -> curves.line("Along " + AXES.get(axis), Ink.cycle(axis), Stroke.NORMAL, wind.axis(axis)))
                .toList();
        return new Plot(
                Axes.caption(reduction, what, List.of()),
                Axes.time(reduction),
                Axis.linear("Unit wind vector", ""),
                layers);
    }

    static Figure corrections(Subject subject) {
        Reduction reduction = subject.reduction();
        String what = "corrections";
        if (!(reduction.pass() instanceof RawPass pass)) {
            return archived(reduction, what, what);
        }
        int axis = PassFigures.channel(subject);
        Corrections corrections = reduction.reducer().corrections();
        Curves curves = new Curves(pass);
        List<Layer> layers = new ArrayList<>();
        BiConsumer<String, @Nullable Vectors> add = (label, termMS2) -> {
            if (termMS2 != null) {
                layers.add(curves.line(
                        label,
                        Ink.cycle(layers.size()),
                        Stroke.NORMAL,
                        termMS2.axis(axis).map(value -> 1e3 * value)));
            }
        };
        add.accept("ω × (ω × r)", corrections.centripetal());
        add.accept("dω/dt × r", corrections.angular());
        add.accept("Thrusters", corrections.thruster());
        return layers.isEmpty()
                ? PassFigures.message(reduction, what, "No correction is applied to this pass.")
                : new Plot(
                        Axes.caption(reduction, what, List.of()),
                        Axes.time(reduction),
                        Axis.linear("Removed, " + AXES.get(axis), "mm/s²"),
                        layers);
    }

    static Plot unrecorded(Reduction reduction, String what, int axis) {
        return PassFigures.message(reduction, what, "The telemetry has no " + AXES.get(axis) + " axis.");
    }

    private static Plot archived(Reduction reduction, String what, String missing) {
        return PassFigures.message(
                reduction, what, "The archive holds no " + missing + ": this profile starts at density.");
    }
}
