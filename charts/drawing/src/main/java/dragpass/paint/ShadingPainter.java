package dragpass.paint;

import dragpass.figure.Shading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws filled contours, each level over the last so that no seam shows, and then veils what is not trusted. */
final class ShadingPainter {
    private static final int VEILS = 6;
    private static final double LABEL_SIZE = 9;
    private static final double LABEL_ROOM = 34;
    private static final Colour DARK = Colour.of(0x101010);
    private static final Colour LIGHT = Colour.of(0xffffff);

    /** Turns the grid's coordinates into those of the surface. */
    interface Placing {
        Spot place(double x, double y);
    }

    private final Shading shading;
    private final ColourScale scale;
    private final Placing placing;
    private final Box area;

    /** For each band, the outlines of all that reaches it. */
    private final List<List<List<Contours.Corner>>> bands;

    ShadingPainter(Shading shading, ColourScale scale, Placing placing, Box area) {
        this.shading = shading;
        this.scale = scale;
        this.placing = placing;
        this.area = area;
        Contours contours =
                new Contours(shading.x(), shading.y(), shading.values().map(scale.ruler()::position));
        bands = IntStream.range(0, shading.levels().size() - 1)
                .mapToObj(band -> contours.atLeast(
                        band == 0
                                ? Double.NEGATIVE_INFINITY
                                : scale.ruler().position(shading.levels().get(band))))
                .toList();
    }

    /** Where trust ends, the colours have faded into the ground. */
    void paint(Surface surface, Colour ground) {
        for (int band = 0; band < bands.size(); band++) {
            fill(surface, bands.get(band), scale.ofBand(shading.levels(), band));
        }
        for (int band = 1; band < bands.size(); band++) {
            Tracer tracer = new Tracer(surface, area, new Pen(ink(band).faded(0.4), 0.6));
            for (List<Contours.Corner> loop : bands.get(band)) {
                for (int k = 0; k <= loop.size(); k++) {
                    Contours.Corner corner = loop.get(k % loop.size());
                    Spot spot = placing.place(corner.x(), corner.y());
                    tracer.to(corner.border() ? Double.NaN : spot.x(), spot.y());
                }
                tracer.finish();
            }
        }
        Contours doubt = new Contours(shading.x(), shading.y(), shading.trust().map(trust -> -trust));
        for (int left = VEILS; left >= 1; left--) {
            fill(surface, doubt.atLeast(-Shading.LEAST_TRUST - 0.9 * (left - 1) / VEILS), ground.faded(1.0 / left));
        }
    }

    private void fill(Surface surface, List<List<Contours.Corner>> loops, Colour colour) {
        List<Polyline> outlines = new ArrayList<>();
        for (List<Contours.Corner> loop : loops) {
            Polyline outline = new Polyline();
            for (Contours.Corner corner : loop) {
                Spot spot = placing.place(corner.x(), corner.y());
                outline.add(spot.x(), spot.y());
            }
            outlines.add(outline);
        }
        if (!outlines.isEmpty()) {
            surface.fill(outlines, colour);
        }
    }

    /** Writes its value once on each contour that has room for it, clear of some boxes. */
    void label(Page page, List<Box> obstacles) {
        List<Spot> taken = new ArrayList<>();
        for (int band = 1; band < bands.size(); band++) {
            String text = BigDecimal.valueOf(shading.levels().get(band))
                    .round(new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('-', '−');
            double width = page.width(text, LABEL_SIZE) + 2;
            Optional<Spot> place = bands.get(band).stream()
                    .flatMap(List::stream)
                    .filter(corner -> !corner.border() && shading.trust().get(corner.node()) > 0.8)
                    .map(corner -> placing.place(corner.x(), corner.y()))
                    .filter(spot -> area.grown(-12).contains(spot.x(), spot.y())
                            && taken.stream()
                                    .allMatch(other -> Math.hypot(other.x() - spot.x(), 1.5 * (other.y() - spot.y()))
                                            > LABEL_ROOM))
                    .sorted(Comparator.comparingDouble(spot -> Math.abs(
                            Math.hypot(spot.x() - area.middleX(), spot.y() - area.middleY()) - area.height() / 4)))
                    .filter(spot -> obstacles.stream()
                            .noneMatch(Box.around(spot.x(), spot.y(), width, LABEL_SIZE + 2)::overlaps))
                    .findFirst();
            if (place.isPresent() && text.length() <= 5) {
                Spot spot = place.get();
                taken.add(spot);
                page.fill(
                        Box.around(spot.x(), spot.y(), width, LABEL_SIZE),
                        scale.ofBand(shading.levels(), band).faded(0.7));
                new Lettering(LABEL_SIZE, ink(band)).write(page, text, spot.x(), spot.y(), 0.5);
            }
        }
    }

    /** What can be read against a band. */
    private Colour ink(int band) {
        int rgb = scale.ofBand(shading.levels(), band).rgb();
        return 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff) > 125 ? DARK : LIGHT;
    }
}
