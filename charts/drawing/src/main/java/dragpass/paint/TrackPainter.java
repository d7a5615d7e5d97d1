package dragpass.paint;

import dragpass.figure.Layer;
import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Trace;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Draws the tracks, stars and outlines of a map. */
final class TrackPainter {
    /** As the level of a step that has no value. */
    private static final int NO_PEN = -1;

    private static final double LEAST_STEP_PIXELS = 1.5;

    private final Surface surface;
    private final Palette palette;
    private final MapLayout layout;
    private final ColourScale scale;
    private final double trackWidth;
    private final double starRadius;

    /** In projected units. The round end of the next step would hide nearly all of a shorter one, so the two are joined. */
    private final double leastStep;

    private final boolean crowded;
    private final boolean shaded;

    TrackPainter(Surface surface, Palette palette, MapLayout layout) {
        this.surface = surface;
        this.palette = palette;
        this.layout = layout;
        scale = ColourScale.of(layout.figure(), palette);
        // Marks grow with the room that each pass has.
        int count = layout.figure().traces().size();
        double room = layout.radius() / Math.sqrt(Math.max(1, count));
        shaded = layout.figure().shading() != null;
        trackWidth = new Range(1.3, shaded ? 2 : 5).clamp(0.6 + room / 10);
        starRadius = new Range(2.4, shaded ? 4 : 6.5).clamp(1.7 + room / 7);
        crowded = starRadius < 3.6;
        leastStep = LEAST_STEP_PIXELS
                * surface.pixel()
                / Math.max(
                        Math.abs(layout.x().position(1) - layout.x().position(0)),
                        Math.abs(layout.y().position(1) - layout.y().position(0)));
    }

    void paintOthers() {
        List<Trace> others = layout.figure().traces().stream()
                .filter(trace -> !layout.highlights(trace))
                .toList();
        Pen faint = new Pen(palette.frame().faded(others.size() > 50 ? 0.22 : 0.6), 0.7);
        others.forEach(trace ->
                follow(trace.latitudeDeg(), trace.angleDeg(), List.of(faint), i -> level(trace, i) < 0 ? 0 : NO_PEN));
        List<Pen> pens = pens(trackWidth);
        if (shaded) {
            // A track that agrees with the field beneath it would vanish.
            Pen edge = new Pen(palette.starEdge().faded(others.size() > 50 ? 0.1 : 0.3), trackWidth + 1);
            others.forEach(trace -> follow(
                    trace.latitudeDeg(), trace.angleDeg(), List.of(edge), i -> level(trace, i) < 0 ? NO_PEN : 0));
        }
        others.forEach(trace -> colour(trace, pens));
        others.forEach(trace -> star(trace, starRadius, crowded ? (trace.timeS().size() > 0 ? 0.45 : 0) : 0.7));
    }

    void paintHighlighted(Trace trace) {
        Pen thin = new Pen(palette.text().faded(0.7), 1);
        Pen halo = new Pen(palette.background(), trackWidth + 5.6);
        Pen edge = new Pen(palette.text(), trackWidth + 3.8);
        follow(trace.latitudeDeg(), trace.angleDeg(), List.of(halo), i -> level(trace, i) < 0 ? NO_PEN : 0);
        follow(trace.latitudeDeg(), trace.angleDeg(), List.of(thin, edge), i -> level(trace, i) < 0 ? 0 : 1);
        colour(trace, pens(trackWidth + 2));
        star(trace, Math.max(8, starRadius + 3), 1.2);
    }

    void paintOutline(TrackMap.Outline outline) {
        if (outline.sigmaDeg() > 0) {
            paintBand(outline);
            return;
        }
        if (outline.joined()) {
            Pen halo = new Pen(palette.background().faded(0.8), 3.8);
            Pen pen = palette.pen(outline.ink(), Layer.Stroke.BOLD);
            follow(outline.latitudeDeg(), outline.angleDeg(), List.of(halo), i -> 0);
            follow(outline.latitudeDeg(), outline.angleDeg(), List.of(pen), i -> 0);
            return;
        }
        double radius = crowded ? 1.6 : 2.6;
        for (int i = 0; i < outline.angleDeg().size(); i++) {
            Spot spot = layout.visible(
                    outline.latitudeDeg().get(i), outline.angleDeg().get(i));
            if (spot != null) {
                surface.disc(spot.x(), spot.y(), radius + 0.7, palette.background());
                new LayerPainter(surface, palette)
                        .symbol(Layer.Symbol.CIRCLE, outline.ink(), spot.x(), spot.y(), radius);
            }
        }
    }

    private void paintBand(TrackMap.Outline outline) {
        Polyline ring = new Polyline();
        int count = outline.angleDeg().size();
        for (int k = 0; k < 2 * count; k++) {
            int i = k < count ? k : 2 * count - 1 - k;
            double latitudeDeg = outline.latitudeDeg().get(i) + (k < count ? 1 : -1) * outline.sigmaDeg();
            // The last meridian belongs at the right of a flat map, and not back at its left.
            Spot spot =
                    layout.spot(Math.min(outline.angleDeg().get(i), 360 - 1e-9), new Range(-90, 90).clamp(latitudeDeg));
            ring.add(spot.x(), spot.y());
        }
        surface.fill(ring, palette.background().faded(0.5));
        surface.fill(ring, palette.colour(outline.ink()).faded(0.2));
        Pen pen = palette.pen(outline.ink(), Layer.Stroke.THIN);
        follow(outline.latitudeDeg(), outline.angleDeg(), List.of(pen), i -> 0);
    }

    private List<Pen> pens(double width) {
        return scale.colours().stream().map(colour -> new Pen(colour, width)).toList();
    }

    private void colour(Trace trace, List<Pen> pens) {
        follow(trace.latitudeDeg(), trace.angleDeg(), pens, i -> level(trace, i));
    }

    /** The colour of the step that ends at a sample. */
    private int level(Trace trace, int index) {
        return scale.level((trace.value().get(index - 1) + trace.value().get(index)) / 2);
    }

    /** Strokes the step to each sample with the pen of that number, and joins the steps that share one. */
    private void follow(Samples latitudeDeg, Samples angleDeg, List<Pen> pens, IntUnaryOperator penOfStep) {
        Strokes strokes = new Strokes(pens);
        Spot last = null;
        for (int i = 1; i < latitudeDeg.size(); i++) {
            int pen = penOfStep.applyAsInt(i);
            if (pen == NO_PEN) {
                last = null;
                continue;
            }
            Spot from = last != null ? last : layout.projection.project(latitudeDeg.get(i - 1), angleDeg.get(i - 1));
            Spot to = layout.projection.project(latitudeDeg.get(i), angleDeg.get(i));
            boolean goesOn = i + 1 < latitudeDeg.size()
                    && Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y()) < leastStep
                    && penOfStep.applyAsInt(i + 1) != NO_PEN;
            last = goesOn ? from : to;
            if (!goesOn) {
                strokes.wanted = pen;
                layout.projection.join(from, to, strokes);
            }
        }
        strokes.finish();
    }

    private final class Strokes implements MapProjection.Pieces {
        private final List<Pen> pens;
        private final Ruler x = layout.x();
        private final Ruler y = layout.y();
        private int wanted;
        private int inUse = NO_PEN;
        private @Nullable Tracer tracer;
        private @Nullable Spot end;

        Strokes(List<Pen> pens) {
            this.pens = pens;
        }

        @Override
        public void add(Spot from, Spot to) {
            if (tracer == null || end == null || wanted != inUse || from.x() != end.x() || from.y() != end.y()) {
                finish();
                tracer = new Tracer(surface, layout.area(), pens.get(wanted));
                tracer.to(x.position(from.x()), y.position(from.y()));
            }
            tracer.to(x.position(to.x()), y.position(to.y()));
            inUse = wanted;
            end = to;
        }

        void finish() {
            if (tracer != null) {
                tracer.finish();
            }
        }
    }

    private void star(Trace trace, double radius, double edgeWidth) {
        Spot spot = layout.visible(
                trace.periapsis().latitudeDeg(), trace.periapsis().angleDeg());
        if (spot == null) {
            return;
        }
        Polyline star = new Polyline();
        for (int corner = 0; corner <= 10; corner++) {
            double reach = corner % 2 == 0 ? radius : 0.48 * radius;
            star.add(
                    spot.x() + reach * FastMath.sin(corner * Math.PI / 5),
                    spot.y() - reach * FastMath.cos(corner * Math.PI / 5));
        }
        int level = scale.level(trace.periapsis().value());
        if (layout.highlights(trace)) {
            surface.stroke(star, new Pen(palette.background(), edgeWidth + 2));
        }
        surface.fill(star, level < 0 ? palette.background() : scale.colours().get(level));
        if (edgeWidth > 0 || level < 0) {
            surface.stroke(
                    star,
                    new Pen(
                            layout.highlights(trace)
                                    ? palette.text()
                                    : level < 0
                                            ? palette.frame()
                                            : palette.starEdge().faded(crowded ? 0.7 : 1),
                            Math.max(0.45, edgeWidth)));
        }
    }
}
