package dragpass.figure;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Ground tracks on a map, coloured by a value, with a graticule and a colour bar.
 *
 * @param latitudesDeg the band of latitude that is mapped; on a polar map its outer end is the rim
 * @param colours the colour bar, whose range must be given; values beyond it take the end colours
 * @param diverging whether the colours run both ways from the middle of the bar
 * @param highlighted the pass whose track is drawn wider and on top
 * @param shading what lies under the tracks, by angle and latitude, in the same colours
 * @param steady whether it is one frame of many, whose words must not move the map as they come and go
 */
public record TrackMap(
        Caption caption,
        Projection projection,
        Rim rim,
        Range latitudesDeg,
        Axis colours,
        boolean diverging,
        List<Trace> traces,
        OptionalInt highlighted,
        List<Outline> outlines,
        Zoom zoom,
        @Internal @Nullable Shading shading,
        @Internal boolean steady)
        implements Figure {

    public TrackMap {
        traces = List.copyOf(traces);
        outlines = List.copyOf(outlines);
    }

    public TrackMap(
            Caption caption,
            Projection projection,
            Rim rim,
            Range latitudesDeg,
            Axis colours,
            boolean diverging,
            List<Trace> traces,
            OptionalInt highlighted,
            List<Outline> outlines,
            Zoom zoom) {
        this(
                caption,
                projection,
                rim,
                latitudesDeg,
                colours,
                diverging,
                traces,
                highlighted,
                outlines,
                zoom,
                null,
                false);
    }

    /** How the sphere is laid flat. A polar map is seen from above its own pole. */
    public enum Projection {
        NORTH_POLAR,
        SOUTH_POLAR,
        LATITUDE_LONGITUDE
    }

    /** What runs round the rim, or along the bottom of a latitude-longitude map. */
    public enum Rim {
        EAST_LONGITUDE,
        /** Angles are local time times 15°. */
        LOCAL_TIME
    }

    /**
     * One pass, with a star at its periapsis. Where the value is NaN nothing is coloured. A trace with no samples is
     * only its star, coloured by the value at periapsis.
     *
     * @param angleDeg the coordinate that {@link Rim} names, from 0 to 360
     */
    public record Trace(
            int pass, Samples timeS, Samples latitudeDeg, Samples angleDeg, Samples value, Periapsis periapsis) {}

    /** Where a trace has its star. */
    public record Periapsis(double latitudeDeg, double angleDeg, double value) {}

    /**
     * Points, or a line through them, drawn over the tracks and named in the legend.
     *
     * @param sigmaDeg how far in latitude a band reaches either side of the line; NaN for no band
     */
    public record Outline(
            String label,
            Ink ink,
            boolean joined,
            Samples latitudeDeg,
            Samples angleDeg,
            @Internal double sigmaDeg) {
        public Outline(String label, Ink ink, boolean joined, Samples latitudeDeg, Samples angleDeg) {
            this(label, ink, joined, latitudeDeg, angleDeg, Double.NaN);
        }
    }

    @Override
    public TrackMap zoomed(Zoom other) {
        return new TrackMap(
                caption,
                projection,
                rim,
                latitudesDeg,
                colours,
                diverging,
                traces,
                highlighted,
                outlines,
                other,
                shading,
                steady);
    }

    @Internal
    public TrackMap withCaption(Caption other) {
        return with(other, colours, traces, outlines);
    }

    @Internal
    public TrackMap withColours(Axis other) {
        return with(caption, other, traces, outlines);
    }

    @Internal
    public TrackMap withShading(@Nullable Shading other) {
        return new TrackMap(
                caption,
                projection,
                rim,
                latitudesDeg,
                colours,
                diverging,
                traces,
                highlighted,
                outlines,
                zoom,
                other,
                steady);
    }

    @Internal
    public TrackMap withOutlines(List<Outline> others) {
        return with(caption, colours, traces, others);
    }

    /** With every value that the colours show in another unit. */
    @Internal
    public TrackMap rescaled(DoubleUnaryOperator change) {
        List<Trace> changed = traces.stream()
                .map(trace -> new Trace(
                        trace.pass(),
                        trace.timeS(),
                        trace.latitudeDeg(),
                        trace.angleDeg(),
                        trace.value().map(change),
                        new Periapsis(
                                trace.periapsis().latitudeDeg(),
                                trace.periapsis().angleDeg(),
                                change.applyAsDouble(trace.periapsis().value()))))
                .toList();
        return new TrackMap(
                caption,
                projection,
                rim,
                latitudesDeg,
                colours,
                diverging,
                changed,
                highlighted,
                outlines,
                zoom,
                shading == null ? null : shading.rescaled(change),
                steady);
    }

    private TrackMap with(Caption words, Axis bar, List<Trace> tracks, List<Outline> lines) {
        return new TrackMap(
                words,
                projection,
                rim,
                latitudesDeg,
                bar,
                diverging,
                tracks,
                highlighted,
                lines,
                zoom,
                shading,
                steady);
    }

    /** All that some tracks are coloured by: their samples, and the value at each periapsis. */
    @Internal
    public static Samples valuesOf(List<Trace> traces) {
        List<Samples> parts = new ArrayList<>(traces.stream().map(Trace::value).toList());
        parts.add(Samples.from(traces, trace -> trace.periapsis().value()));
        return Samples.joined(parts);
    }
}
