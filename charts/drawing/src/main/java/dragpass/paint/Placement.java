package dragpass.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Puts one inset where it hides least, and leaves it there from one drawing to the next until that is clearly worse. */
final class Placement {
    private static final double MARGIN = 4;

    /** In cells of clutter: how much more the present place may hide than half as much again as the best. */
    private static final double PATIENCE = 6;

    /** A corner looks tidier, and is worth this much clutter. */
    private static final double OFF_CORNER = 2;

    private static final float TAKEN = 50;

    /** Fractions of the free width and height. */
    private static final List<Spot> PLACES = List.of(
            new Spot(1, 0),
            new Spot(0, 0),
            new Spot(1, 1),
            new Spot(0, 1),
            new Spot(0.5, 0),
            new Spot(0.5, 1),
            new Spot(1, 0.5),
            new Spot(0, 0.5));

    private final List<Spot> places;
    private int chosen = -1;

    record Placed(Inset inset, Box box) {}

    /** Among equally clear places it takes the one at these fractions of the width and height. */
    Placement(double preferredX, double preferredY) {
        places = Stream.concat(Stream.of(new Spot(preferredX, preferredY)), PLACES.stream())
                .distinct()
                .toList();
    }

    double leastHidden(List<? extends Inset> shapes, Box area, Clutter clutter) {
        return options(shapes, area).stream()
                .map(Placed::box)
                .filter(area::contains)
                .mapToDouble(clutter::under)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private List<Placed> options(List<? extends Inset> shapes, Box area) {
        List<Placed> options = new ArrayList<>();
        for (Inset shape : shapes) {
            for (Spot place : places) {
                double left = area.left() + MARGIN + place.x() * (area.width() - 2 * MARGIN - shape.width());
                double top = area.top() + MARGIN + place.y() * (area.height() - 2 * MARGIN - shape.height());
                options.add(new Placed(
                        shape, Box.sized(Math.rint(left), Math.rint(top), Math.ceil(shape.width()), shape.height())));
            }
        }
        return options;
    }

    void forget() {
        chosen = -1;
    }

    /** Chooses among shapes and places, and marks the place as taken. While {@code held}, nothing moves. */
    Placed place(List<? extends Inset> shapes, Box area, Clutter clutter, boolean held) {
        List<Placed> options = options(shapes, area);
        if (held && chosen >= 0 && chosen < options.size()) {
            clutter.cover(options.get(chosen).box(), TAKEN);
            return options.get(chosen);
        }
        double[] costs = new double[options.size()];
        Arrays.setAll(costs, i -> {
            Box box = options.get(i).box();
            Spot place = places.get(i % places.size());
            return clutter.under(box)
                    + (place.x() == 0.5 || place.y() == 0.5 ? OFF_CORNER : 0)
                    + (area.contains(box) ? 0 : 1e6);
        });
        int best = 0;
        for (int i = 1; i < costs.length; i++) {
            best = costs[i] < costs[best] ? i : best;
        }
        if (chosen < 0 || chosen >= costs.length || costs[chosen] > 1.5 * costs[best] + PATIENCE) {
            chosen = best;
        }
        clutter.cover(options.get(chosen).box(), TAKEN);
        return options.get(chosen);
    }
}
