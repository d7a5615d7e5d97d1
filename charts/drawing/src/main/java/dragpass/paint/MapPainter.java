package dragpass.paint;

import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Trace;
import dragpass.numeric.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Draws a map in three coats, bottom first, so that a screen can keep the coats that have not changed. */
public record MapPainter(MapLayout layout, Palette palette) {

    /** The graticule, and every track but the highlighted one. */
    public void paintGround(Page page) {
        page.within(layout.area(), surface -> {
            surface.fill(layout.area(), palette.background());
            new Graticule(layout).paintLines(surface, palette);
            new TrackPainter(surface, palette, layout).paintOthers();
        });
    }

    /** The outlines, and all the words. */
    public void paintGuides(Page page) {
        if (!layout.figure().outlines().isEmpty()) {
            page.within(
                    layout.area(),
                    surface -> layout.figure().outlines().stream()
                            .sorted(Comparator.comparing(TrackMap.Outline::joined))
                            .forEach(new TrackPainter(surface, palette, layout)::paintOutline));
        }
        new Graticule(layout).paintLabels(page, palette);
        colourBar(page);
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
                && cutOff(-1) == drawn.cutOff(-1)
                && cutOff(1) == drawn.cutOff(1);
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
        Range range = layout.barScale.ruler().range();
        double limit = side > 0 ? range.to() : -range.from();
        for (Trace trace : layout.figure().traces()) {
            if (side * trace.periapsis().value() > limit) {
                return true;
            }
            for (int i = 0; i < trace.value().size(); i++) {
                if (side * trace.value().get(i) > limit) {
                    return true;
                }
            }
        }
        return false;
    }

    private void colourBar(Page page) {
        Box bar = layout.bar;
        List<Colour> colours = ColourScale.of(layout.figure(), palette).colours();
        double step = bar.height() / colours.size();
        // Each step reaches under the next, so that no seam shows.
        for (int level = 0; level < colours.size(); level++) {
            page.fill(
                    new Box(
                            bar.left(),
                            Math.max(bar.top(), page.snap(bar.bottom() - (level + 2) * step)),
                            bar.right(),
                            page.snap(bar.bottom() - level * step)),
                    colours.get(level));
        }
        if (cutOff(1)) {
            page.fill(
                    Polyline.of(bar.left(), bar.top(), bar.middleX(), bar.top() - bar.width(), bar.right(), bar.top()),
                    colours.get(colours.size() - 1));
        }
        if (cutOff(-1)) {
            page.fill(
                    Polyline.of(
                            bar.left(),
                            bar.bottom(),
                            bar.middleX(),
                            bar.bottom() + bar.width(),
                            bar.right(),
                            bar.bottom()),
                    colours.get(0));
        }
        layout.barScale.paint(page, palette, layout.barStrip);
    }
}
