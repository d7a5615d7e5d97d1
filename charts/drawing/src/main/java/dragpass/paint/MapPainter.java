package dragpass.paint;

import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Trace;
import dragpass.numeric.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a map in three coats, bottom first, so that a screen can keep the coats that have not changed. */
public record MapPainter(MapLayout layout, Palette palette) {

    /** The shading, the graticule, and every track but the highlighted one. */
    public void paintGround(Page page) {
        Optional<ShadingPainter> shading = Optional.ofNullable(layout.figure().shading())
                .map(grid -> new ShadingPainter(
                        grid,
                        ColourScale.of(layout.figure(), palette),
                        // The last meridian belongs at the right of a flat map, and not back at its left.
                        (angleDeg, latitudeDeg) -> layout.spot(Math.min(angleDeg, 360 - 1e-9), latitudeDeg),
                        layout.area()));
        page.within(layout.area(), surface -> {
            surface.fill(layout.area(), palette.background());
            Graticule graticule = new Graticule(layout);
            graticule.paintFace(surface, palette);
            shading.ifPresent(painter -> painter.paint(surface, palette.mapFace()));
            graticule.paintLines(surface, palette);
            new TrackPainter(surface, palette, layout).paintOthers();
        });
        shading.ifPresent(painter -> painter.label(page, obstacles(page)));
    }

    /** What would hide a contour's label: other words, the outlines, and the star at each periapsis. */
    private List<Box> obstacles(Typeface face) {
        List<Box> boxes = new Graticule(layout).labelBoxes(face);
        layout.insets.forEach(placed -> boxes.add(placed.box()));
        Stream.concat(
                        layout.figure().outlines().stream()
                                .flatMap(outline -> IntStream.range(
                                                0, outline.angleDeg().size())
                                        .mapToObj(i -> layout.spot(
                                                outline.angleDeg().get(i),
                                                outline.latitudeDeg().get(i)))),
                        layout.figure().traces().stream()
                                .map(trace -> layout.spot(
                                        trace.periapsis().angleDeg(),
                                        trace.periapsis().latitudeDeg())))
                .forEach(spot -> boxes.add(Box.around(spot.x(), spot.y(), 7, 7)));
        return boxes;
    }

    /** The outlines, and all the words. */
    public void paintGuides(Page page) {
        if (!layout.figure().outlines().isEmpty()) {
            page.within(
                    layout.area(),
                    surface -> layout.figure().outlines().stream()
                            .sorted(Comparator.comparing(TrackMap.Outline::joined)
                                    .thenComparing(outline -> outline.sigmaDeg() > 0))
                            .forEach(new TrackPainter(surface, palette, layout)::paintOutline));
        }
        new Graticule(layout).paintLabels(page, palette);
        ColourBar.of(layout.figure()).paint(page, palette, layout.bar);
        layout.barScale.paint(page, palette, layout.barStrip);
        layout.insets.forEach(placed -> placed.inset().paint(page, palette, placed.box()));
    }

    public void paintHighlight(Page page) {
        page.within(
                layout.area(),
                surface -> layout.figure().traces().stream()
                        .filter(layout::highlights)
                        .forEach(new TrackPainter(surface, palette, layout)::paintHighlighted));
    }

    /** How far the ground that another painter drew is from this one's: 0 if it is the same, infinite if it is another picture, and otherwise the shift of its colours as a fraction of the bar. */
    public double groundChange(MapPainter drawn) {
        TrackMap map = layout.figure();
        TrackMap old = drawn.layout.figure();
        boolean same = sameFrame(drawn)
                && Objects.equals(map.shading(), old.shading())
                && map.highlighted().equals(old.highlighted())
                && map.traces().size() == old.traces().size()
                && IntStream.range(0, map.traces().size()).allMatch(i -> {
                    Trace trace = map.traces().get(i);
                    return layout.highlights(trace)
                            ? drawn.layout.highlights(old.traces().get(i))
                            : Objects.equals(trace, old.traces().get(i));
                });
        if (!same) {
            return Double.POSITIVE_INFINITY;
        }
        Range before = ColourScale.range(old);
        Ruler now = new Ruler(map.colours(), ColourScale.range(map), 0, 1);
        return before.equals(now.range())
                ? 0
                : Math.max(Math.abs(now.position(before.from())), Math.abs(now.position(before.to()) - 1));
    }

    public boolean sameGuides(MapPainter drawn) {
        TrackMap map = layout.figure();
        TrackMap old = drawn.layout.figure();
        return sameFrame(drawn)
                && map.colours().equals(old.colours())
                && map.caption().equals(old.caption())
                && map.outlines().equals(old.outlines())
                && layout.insets.equals(drawn.layout.insets)
                && ColourBar.of(map).equals(ColourBar.of(old));
    }

    private boolean sameFrame(MapPainter drawn) {
        MapLayout old = drawn.layout;
        return palette == drawn.palette
                && layout.projection.equals(old.projection)
                && layout.area().equals(old.area())
                && layout.x().equals(old.x())
                && layout.y().equals(old.y())
                && layout.figure().diverging() == old.figure().diverging()
                && layout.figure()
                        .colours()
                        .label()
                        .equals(old.figure().colours().label())
                && layout.figure().colours().scale() == old.figure().colours().scale();
    }

    /** Whether any value lies above (side 1) or below (side -1) the colour bar. */
    boolean cutOff(int side) {
        ColourBar bar = ColourBar.of(layout.figure());
        return side > 0 ? bar.above() : bar.below();
    }
}
