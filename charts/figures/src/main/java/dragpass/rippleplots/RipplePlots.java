package dragpass.rippleplots;

import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.plots.Axes;
import dragpass.plots.Curves;
import dragpass.reduction.Flag;
import dragpass.reduction.Reduction;
import dragpass.ripple.PassRipples;
import dragpass.ripple.Perturbation;
import dragpass.ripple.Spectrum;
import dragpass.ripple.Swing;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The selected pass's density about its smooth background (Odyssey paper, on P076 and P199). */
final class RipplePlots {
    private RipplePlots() {}

    static Figure perturbation(Subject subject) {
        Reduction reduction = subject.reduction();
        Perturbation whole = perturbation(reduction);
        PassRipples ripples = PassRipples.of(whole);
        Samples timeS = whole.track().timeS();
        Samples distanceKm = whole.distanceKm();
        Samples smoothPercent = Swing.smoothed(whole).map(RipplePlots::percent);
        Curves curves = new Curves(reduction.pass(), timeS);
        double lowestS = whole.on(Leg.INBOUND).track().timeS().max();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0),
                curves.line(
                        "",
                        Ink.SAMPLES,
                        Layer.Stroke.THIN,
                        distanceKm,
                        whole.fraction().map(RipplePlots::percent))));
        for (Leg leg : Leg.values()) {
            layers.add(curves.line(
                    Axes.name(leg) + ", 7 s",
                    Axes.ink(leg),
                    Layer.Stroke.NORMAL,
                    distanceKm,
                    smoothPercent.where(i -> leg == Leg.INBOUND ? timeS.get(i) <= lowestS : timeS.get(i) >= lowestS)));
        }
        Swing.in(whole).stream()
                .max(Comparator.comparingDouble(swing -> swing.ratio().value()))
                .ifPresent(swing -> {
                    int[] ends = {swing.from(), swing.to()};
                    layers.add(new Layer.Points(
                            "Peak to trough " + Digits.withSigma(swing.ratio()),
                            Ink.DATA,
                            Layer.Symbol.RING,
                            distanceKm.select(ends),
                            smoothPercent.select(ends)));
                });
        return new Plot(
                Axes.caption(
                        reduction,
                        "density about its background",
                        notes(
                                ripples,
                                "RMS ",
                                part -> part.rmsPercent().value(),
                                1,
                                "%",
                                "The noise is too great for an RMS")),
                Axis.linear("Distance from periapsis", "km"),
                Axis.linear("Perturbation", "%"),
                layers);
    }

    static Figure spectrum(Subject subject) {
        Reduction reduction = subject.reduction();
        Perturbation whole = perturbation(reduction);
        Spectrum spectrum = Spectrum.of(whole)
                .orElseThrow(() -> new InputException(reduction.pass().name() + " is too short for a spectrum."));
        List<Layer> layers = new ArrayList<>();
        for (Leg leg : Leg.values()) {
            Optional.of(whole.on(leg))
                    .filter(part -> part.size() > 1)
                    .flatMap(Spectrum::of)
                    .ifPresent(part -> layers.add(line(Axes.name(leg), Axes.ink(leg), Layer.Stroke.THIN, part)));
        }
        layers.add(line("Both", Ink.DATA, Layer.Stroke.BOLD, spectrum));
        layers.add(new Layer.Rule(
                "Noise, 99%", Ink.FAINT, Layer.Stroke.DASHED, Layer.Along.Y, percent(spectrum.noiseAmplitude())));
        return new Plot(
                Axes.caption(
                        reduction,
                        "spectrum of the ripples",
                        notes(
                                PassRipples.of(whole),
                                "Highest peak ",
                                PassRipples.Part::wavelengthKm,
                                0,
                                " km",
                                "No peak stands above the noise")),
                Axis.log("Wavelength along the track", "km"),
                Axis.linear("Amplitude", "%"),
                layers);
    }

    private static Layer line(String label, Ink ink, Layer.Stroke stroke, Spectrum spectrum) {
        return new Layer.Line(
                label,
                ink,
                stroke,
                spectrum.wavelengthKm(),
                spectrum.amplitude().map(RipplePlots::percent));
    }

    /** Such as "RMS 12.0%; inbound 3.1%; outbound 16.7%". */
    private static List<String> notes(
            PassRipples ripples,
            String name,
            ToDoubleFunction<PassRipples.Part> value,
            int decimals,
            String unit,
            String otherwise) {
        List<String> names = List.of("", "inbound ", "outbound ");
        Samples values = Samples.from(List.of(ripples.whole(), ripples.inbound(), ripples.outbound()), value);
        String known = Arrays.stream(values.indices(k -> Double.isFinite(values.get(k))))
                .mapToObj(k -> names.get(k) + Digits.fixed(values.get(k), decimals) + unit)
                .collect(Collectors.joining("; "));
        return List.of(known.isEmpty() ? otherwise : name + known);
    }

    private static double percent(double fraction) {
        return 100 * fraction;
    }

    private static Perturbation perturbation(Reduction reduction) {
        String name = reduction.pass().name();
        if (reduction.result().flags().contains(Flag.PRESMOOTHED)) {
            throw new InputException("The archive has smoothed the ripples of " + name + " away.");
        }
        return Perturbation.of(reduction.result().mapping())
                .orElseThrow(() ->
                        new InputException("Too little of " + name + " stands above the noise to show its ripples."));
    }
}
