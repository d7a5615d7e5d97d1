package dragpass.fieldplots;

import dragpass.api.Internal;
import dragpass.field.Field;
import dragpass.field.Slice;
import dragpass.figure.Shading;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.study.ResultUnit;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What a shading of the field stands for, with its unit and its fading. */
@Internal
public enum Shade {
    DENSITY("Density", ResultUnit.KG_KM3.symbol(), Field.Measure.LN_VALUE),
    DEPARTURE("Departure from the zonal mean", "%", Field.Measure.DEPARTURE),
    TEMPERATURE("Temperature", "K", Field.Measure.TEMPERATURE_K),
    RIPPLES("Ripple strength", "%", Field.Measure.LN_VALUE),
    SIGMA("Sigma of density", "%", Field.Measure.LN_VALUE);

    private final String label;
    private final String unit;
    private final Field.Measure measure;

    Shade(String label, String unit, Field.Measure measure) {
        this.label = label;
        this.unit = unit;
        this.measure = measure;
    }

    public String label() {
        return label;
    }

    String unit() {
        return unit;
    }

    public Field.Measure measure() {
        return measure;
    }

    /** Such as "Temperature at 110 km". */
    public String labelAt(double altitudeKm) {
        return this == RIPPLES
                ? label
                : label + " at " + Digits.fixed(altitudeKm, altitudeKm == Math.rint(altitudeKm) ? 0 : 1) + " km";
    }

    /** A reading of the field in this unit. */
    Estimate shown(Estimate read) {
        double linear = Math.exp(read.value());
        return switch (this) {
            case DENSITY -> new Estimate(linear, linear * read.sigma());
            case DEPARTURE -> new Estimate(100 * (linear - 1), 100 * linear * read.sigma());
            case TEMPERATURE -> read;
            case RIPPLES -> new Estimate(100 * linear, 100 * linear * read.sigma());
            case SIGMA -> Estimate.withoutSigma(100 * read.sigma());
        };
    }

    private double trust(double sigma) {
        return switch (this) {
            case SIGMA -> Double.isNaN(sigma) ? 0 : 1;
            // Ripples differ severalfold from place to place, so a rougher value still tells something.
            case RIPPLES -> measure.trust(sigma / 2);
            default -> measure.trust(sigma);
        };
    }

    /** Still without contours, which {@link Colours} adds. */
    public Shading of(Slice slice) {
        return of(
                slice, node -> slice.nearness().get(node) * trust(slice.sigmas().get(node)));
    }

    Shading of(Slice slice, IntToDoubleFunction trust) {
        List<Estimate> nodes = IntStream.range(0, slice.values().size())
                .mapToObj(node -> shown(
                        new Estimate(slice.values().get(node), slice.sigmas().get(node))))
                .toList();
        return new Shading(
                slice.x(),
                slice.y(),
                Samples.from(nodes, Estimate::value),
                Samples.from(nodes, Estimate::sigma),
                Samples.generate(
                        nodes.size(), node -> Double.isNaN(nodes.get(node).value()) ? 0 : trust.applyAsDouble(node)),
                Samples.of());
    }
}
