package dragpass.paint;

import dragpass.api.Internal;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.session.FigureEdits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A plot laid out for paper, where nobody can look behind a legend: words for which the plot has no clear place go above it. */
public final class PrintedPlot {
    private static final double MARGIN = 4;
    private static final double CLEARANCE = 2;
    private static final int STEPS = 8;

    private enum Part {
        LEGEND,
        NOTES,
        TAG
    }

    private final Typeface face;
    private final FigureEdits.Legend legend;
    private final Set<Part> above;
    private final List<Placement.Placed> insets = new ArrayList<>();
    private final PlotLayout layout;
    private double headHeight;

    public PrintedPlot(Plot plot, Box bounds, Typeface face) {
        this(plot, bounds, face, FigureEdits.Legend.AUTOMATIC);
    }

    /** A legend that is given a place stays there, whatever it hides, unless it is too large for the plot. */
    @Internal
    public PrintedPlot(Plot plot, Box bounds, Typeface face, FigureEdits.Legend legend) {
        this(
                plot,
                bounds,
                PlotLayout.Margins.NATURAL,
                0,
                face,
                legend,
                legend == FigureEdits.Legend.ABOVE
                                && !Legend.arrangements(Series.layers(plot), face, bounds.width())
                                        .isEmpty()
                        ? Set.of(Part.LEGEND)
                        : Set.of());
    }

    private PrintedPlot(
            Plot plot,
            Box bounds,
            PlotLayout.Margins margins,
            double leastHead,
            Typeface face,
            FigureEdits.Legend legend,
            Set<Part> moved) {
        this.face = face;
        this.legend = legend;
        above = new TreeSet<>(moved);
        PlotLayout fitted = PlotLayout.of(plot, bounds, margins, face, 0);
        // Moving words out shrinks the plot, which may cost others their place.
        do {
            insets.clear();
            headHeight = placeAbove(plot, bounds, fitted.area(), leastHead);
            fitted = PlotLayout.of(
                    plot,
                    new Box(
                            bounds.left(),
                            bounds.top() + Math.max(leastHead, headHeight),
                            bounds.right(),
                            bounds.bottom()),
                    margins,
                    face,
                    0);
        } while (!placeInside(fitted));
        layout = fitted;
    }

    /** The same in another box, lined up with its neighbours. Words that had to go above it stay there. */
    public PrintedPlot refitted(Box bounds, PlotLayout.Margins margins, double leastHead) {
        return new PrintedPlot(layout.figure(), bounds, margins, leastHead, face, legend, above);
    }

    public PlotLayout layout() {
        return layout;
    }

    /** The height of the words above the plot. */
    public double headHeight() {
        return headHeight;
    }

    List<Placement.Placed> insets() {
        return insets;
    }

    public void paint(Page page, Palette palette) {
        new PlotPainter(false).paintData(page, palette, layout, insets);
        for (Placement.Placed placed : insets) {
            placed.inset().paint(page, palette, placed.box());
            // Without a frame, the symbols of a legend could be taken for data.
            if (placed.inset() instanceof Legend && !above.contains(Part.LEGEND)) {
                page.stroke(Polyline.outline(placed.box()), new Pen(palette.frame(), 0.5));
            }
        }
        Stream.of(layout.bottom(), layout.left(), layout.right())
                .filter(Objects::nonNull)
                .forEach(scale -> scale.paint(page, palette, layout.strip(scale.edge())));
    }

    private List<? extends Inset> shapes(Part part, Plot plot, double room) {
        List<String> notes = plot.caption().notes();
        return switch (part) {
            case LEGEND ->
                legend == FigureEdits.Legend.NONE
                        ? List.<Inset>of()
                        : Legend.arrangements(Series.layers(plot), face, room);
            case NOTES ->
                notes.isEmpty()
                        ? List.<Inset>of()
                        : List.of(
                                Inset.Notes.of(notes, face, room),
                                Inset.Notes.of(notes, face, Math.min(room, Math.max(140, 0.45 * room))));
            case TAG -> plot.caption().simulated() ? List.of(new Inset.Tag(face)) : List.<Inset>of();
        };
    }

    /** Stacks the notes and the legend, over the data if they fit there, and returns the height that they take. */
    private double placeAbove(Plot plot, Box bounds, Box area, double leastHead) {
        List<Placement.Placed> stack = new ArrayList<>();
        double top = 0;
        double lastRight = Double.POSITIVE_INFINITY;
        for (Part part : List.of(Part.NOTES, Part.LEGEND, Part.TAG)) {
            if (above.contains(part)) {
                Inset inset = shapes(part, plot, bounds.width() - MARGIN).stream()
                        .min(Comparator.comparingDouble(Inset::height))
                        .orElseThrow();
                double left = part == Part.TAG
                        ? area.right() - inset.width()
                        : Math.max(bounds.left(), Math.min(area.left(), bounds.right() - MARGIN - inset.width()));
                top -= part == Part.TAG && lastRight < left ? inset.height() : 0;
                stack.add(new Placement.Placed(inset, Box.sized(left, top, inset.width(), inset.height())));
                top += inset.height();
                lastRight = left + inset.width();
            }
        }
        double start = bounds.top() + Math.max(0, leastHead - top);
        stack.forEach(placed -> insets.add(new Placement.Placed(
                placed.inset(),
                Box.sized(
                        placed.box().left(),
                        start + placed.box().top(),
                        placed.box().width(),
                        placed.box().height()))));
        return top;
    }

    /** Whether all the remaining words found a place; if not, the first that found none is marked to go above. */
    private boolean placeInside(PlotLayout fitted) {
        Clutter data = Clutter.ofData(fitted);
        Clutter stripes = new Clutter(fitted.area());
        fitted.forEachLayer((layer, y) -> {
            if (Clutter.isBackdrop(layer)) {
                // A stripe with a name, such as a corridor, is a result whose limits must be seen.
                new LayerPainter(layer.label().isEmpty() ? stripes : data, Palette.LIGHT)
                        .paint(layer, fitted.area(), fitted.x(), y);
            } else if (layer instanceof Layer.Band band) {
                data.coverInside(band, fitted.x(), y);
            }
        });
        for (Part part : Part.values()) {
            // A legend is never cut short to fit inside.
            double room = part == Part.LEGEND
                    ? fitted.bounds().width()
                    : fitted.area().width() - 2 * MARGIN - 1;
            List<? extends Inset> shapes =
                    above.contains(part) ? List.<Inset>of() : shapes(part, fitted.figure(), room);
            if (!shapes.isEmpty()) {
                Optional<Placement.Placed> found = part == Part.LEGEND && legend != FigureEdits.Legend.AUTOMATIC
                        ? chosenPlace(shapes, fitted.area(), data)
                        : clearPlace(shapes, part, fitted.area(), data, stripes);
                if (found.isEmpty()) {
                    above.add(part);
                    return false;
                }
                insets.add(found.get());
                data.cover(found.get().box(), 1);
            }
        }
        return true;
    }

    /** The legend where it was asked for, in the shape that hides least there. */
    private Optional<Placement.Placed> chosenPlace(List<? extends Inset> shapes, Box area, Clutter data) {
        Spot at = Legend.fractions(legend);
        Box room = area.grown(-MARGIN);
        return shapes.stream()
                .filter(shape -> shape.width() <= room.width() && shape.height() <= room.height())
                .map(shape -> new Placement.Placed(
                        shape,
                        Box.sized(
                                room.left() + at.x() * (room.width() - shape.width()),
                                room.top() + at.y() * (room.height() - shape.height()),
                                shape.width(),
                                shape.height())))
                .min(Comparator.comparingDouble(placed -> data.under(placed.box())));
    }

    /** Of the places along the edges that hide nothing, the tidiest: in a corner, and off the stripes. */
    private static Optional<Placement.Placed> clearPlace(
            List<? extends Inset> shapes, Part part, Box area, Clutter data, Clutter stripes) {
        Spot wanted = new Spot(part == Part.NOTES ? 0 : STEPS, part == Part.TAG ? STEPS : 0);
        Placement.Placed best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Inset shape : shapes) {
            double freeX = area.width() - 2 * MARGIN - shape.width();
            double freeY = area.height() - 2 * MARGIN - shape.height();
            for (int k = 0; freeX >= 0 && freeY >= 0 && k < (STEPS + 1) * (STEPS + 1); k++) {
                int column = k % (STEPS + 1);
                int row = k / (STEPS + 1);
                int edges = (column % STEPS == 0 ? 1 : 0) + (row % STEPS == 0 ? 1 : 0);
                Box box = Box.sized(
                        area.left() + MARGIN + freeX * column / STEPS,
                        area.top() + MARGIN + freeY * row / STEPS,
                        shape.width(),
                        shape.height());
                double cost = (stripes.under(box) > 0 ? 10 * STEPS : 0)
                        + (edges == 2 ? 0 : 3 * STEPS)
                        + Math.abs(column - wanted.x())
                        + Math.abs(row - wanted.y());
                if (edges > 0 && cost < least && data.under(box.grown(CLEARANCE)) == 0) {
                    least = cost;
                    best = new Placement.Placed(shape, box);
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
