package dragpass.paint;

import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The samples of a line or of points. */
record Series(Samples x, Samples y, @Nullable Origin origin) {

    static Stream<Series> in(List<Layer> layers) {
        return layers.stream().flatMap(layer -> {
            if (layer instanceof Layer.Line line) {
                return Stream.of(new Series(line.x(), line.y(), line.origin()));
            }
            return layer instanceof Layer.Points points
                    ? Stream.of(new Series(points.x(), points.y(), points.origin()))
                    : Stream.empty();
        });
    }

    /** The layers of both vertical axes. */
    static List<Layer> layers(Plot plot) {
        Plot.RightAxis right = plot.right();
        return right == null
                ? plot.layers()
                : Stream.concat(plot.layers().stream(), right.layers().stream()).toList();
    }

    /** Whether y is drawn as a function of x, as in a time series and unlike a profile. */
    static boolean ascend(Plot plot) {
        return plot.layers().stream().noneMatch(Layer.Shaded.class::isInstance)
                && in(layers(plot)).allMatch(Series::ascends);
    }

    private boolean ascends() {
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < x.size(); i++) {
            if (x.get(i) < last) {
                return false;
            }
            if (!Double.isNaN(x.get(i))) {
                last = x.get(i);
            }
        }
        return true;
    }
}
