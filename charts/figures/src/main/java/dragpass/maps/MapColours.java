package dragpass.maps;

import dragpass.figure.Axis;
import dragpass.figure.TrackMap;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.MapDisplay;
import dragpass.study.ResultUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The colour bar of a map. */
final class MapColours {
    /** Densities that differ by more than this factor get a logarithmic bar. */
    private static final double WIDEST_LINEAR = 12;

    private MapColours() {}

    static Axis axis(List<TrackMap.Trace> traces, MapDisplay display, double referenceKm) {
        Samples all = TrackMap.valuesOf(traces);
        Samples values = all.select(all.indices(i -> all.get(i) > 0));
        Double limit = display.colourLimit();
        return switch (display.colouring()) {
            case DENSITY -> {
                String quantity = densityAt(referenceKm);
                double top = limit != null ? limit : rounded(values.quantile(0.96), RoundingMode.UP, 1);
                double bottom = rounded(values.quantile(0.02), RoundingMode.DOWN, 0);
                yield (bottom > 0 && top > WIDEST_LINEAR * bottom
                                ? Axis.log(quantity, ResultUnit.KG_KM3.symbol())
                                : Axis.linear(quantity, ResultUnit.KG_KM3.symbol()))
                        .over(new Range(bottom < 0.9 * top ? bottom : 0, top));
            }
            case RATIO -> {
                double top = limit != null
                        ? limit
                        : 1
                                + Math.min(
                                        0.9,
                                        Math.max(
                                                0.05,
                                                rounded(
                                                        values.map(ratio -> Math.abs(ratio - 1))
                                                                .quantile(0.96),
                                                        RoundingMode.UP,
                                                        0.5)));
                yield top < 2
                        ? Axis.linear("Density over model", "").over(new Range(2 - top, top))
                        : Axis.log("Density over model", "").over(new Range(1 / top, top));
            }
            case VARIABILITY ->
                Axis.linear("Along-track variability", "%")
                        .over(new Range(
                                0, limit != null ? limit : rounded(values.quantile(0.95), RoundingMode.UP, 20)));
        };
    }

    static String densityAt(double referenceKm) {
        return "Density at " + Digits.fixed(referenceKm, referenceKm == Math.rint(referenceKm) ? 0 : 1) + " km";
    }

    private static double rounded(double value, RoundingMode way, double otherwise) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(2, way)).doubleValue()
                : otherwise;
    }
}
