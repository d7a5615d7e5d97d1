package dragpass.plots;

import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.fit.Fit;
import dragpass.numeric.Digits;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reduction;
import dragpass.reduction.Settings;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;

/** Density against time at three smoothings, with the model (Odyssey paper, Fig. 10; MAVEN paper, Fig. 10). */
final class DensityPlot {
    private DensityPlot() {}

    static Figure of(Subject subject) {
        Reduction reduction = subject.reduction();
        Curves curves = new Curves(reduction.pass());
        Settings.Smoothings smoothings = reduction.settings().smoothings();
        List<Layer> layers = new ArrayList<>(FaultStripes.excluded(reduction));
        subject.automatic()
                .ifPresent(automatic -> layers.add(curves.guide(
                        "Automatic", Ink.FAINT, Stroke.BOLD, automatic.shorter().densityKgKm3())));
        layers.add(curves.dots(
                Digits.fixed(reduction.unsmoothedWidthS(), 0) + " s",
                Ink.SAMPLES,
                reduction.density().densityKgKm3()));
        List<Reduction> overlays = subject.overlays();
        for (int k = 0; k < overlays.size(); k++) {
            Reduction other = overlays.get(k);
            layers.add(new Curves(other.pass())
                    .guide(
                            other.pass().name(),
                            Ink.cycle(k),
                            Stroke.NORMAL,
                            other.shorter().densityKgKm3()));
        }
        layers.add(curves.band(
                "",
                Ink.DATA,
                reduction.shorter().densityKgKm3(),
                reduction.shorter().sigmaKgKm3()));
        layers.add(curves.guide(
                smoothings.shorter().label() + " ± σ",
                Ink.DATA,
                Stroke.THIN,
                reduction.shorter().densityKgKm3()));
        layers.add(curves.guide(
                smoothings.longer().label(),
                Ink.SMOOTH,
                Stroke.BOLD,
                reduction.longer().densityKgKm3()));
        Companion.of(subject)
                .forEach(other ->
                        layers.add(curves.guide(other.label(), other.ink(), Stroke.DASHED, other.densityKgKm3())));
        PassResult result = reduction.result();
        Fit model = result.gradientFit().curve() != null ? result.gradientFit() : result.periapsisFit();
        if (model.curve() != null) {
            layers.add(curves.guide("Model", Ink.MODEL, Stroke.BOLD, model.densityAlong(reduction.track())));
        }
        return new Plot(Axes.caption(reduction, "density", List.of()), Axes.time(reduction), Axes.DENSITY, layers);
    }
}
