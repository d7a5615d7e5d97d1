package dragpass.export;

import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sorts the layers of a plot into the series that a reader sees. A layer without a label, such as a curve's band or the
 * outbound twin of a fit, goes with the labelled one that it looks like.
 */
final class SeriesNames {
    private SeriesNames() {}

    /** The name of the series that a layer is part of. */
    static String of(List<Layer> layers, int index) {
        Layer layer = layers.get(index);
        if (!layer.label().isEmpty()) {
            return layer.label();
        }
        if (layer instanceof Layer.Scaled scaled) {
            return scaled.colours().quantity();
        }
        return IntStream.range(0, layers.size())
                .filter(k -> !layers.get(k).label().isEmpty() && likeness(layer, layers.get(k)) > 0)
                .boxed()
                .min(Comparator.comparingInt((Integer k) -> -likeness(layer, layers.get(k)))
                        .thenComparingInt(k -> Math.abs(k - index)))
                .map(k -> layers.get(k).label())
                .orElseGet(() -> mark(layer));
    }

    static Stream<String> all(List<Layer> layers) {
        return IntStream.range(0, layers.size())
                .filter(k -> !Layers.isHandle(layers.get(k)))
                .mapToObj(k -> of(layers, k));
    }

    /** The series that a name stands for. A fitted number or a pass in it, as in "Reference × 0.47", may have changed, or be left off. */
    static Optional<String> now(String name, List<String> series) {
        List<String> alike = series.stream()
                .filter(other ->
                        steady(other).equals(steady(name)) || other.matches(Pattern.quote(name) + " [^A-Za-z]+"))
                .toList();
        return series.contains(name)
                ? Optional.of(name)
                : alike.stream().findFirst().filter(only -> alike.size() == 1);
    }

    private static String steady(String name) {
        return name.replaceAll("\\d+\\.\\d+|(?<=\\bP)\\d+", "#");
    }

    private static int likeness(Layer plain, Layer labelled) {
        boolean sameMark = shape(plain).equals(shape(labelled));
        if (plain.ink() == labelled.ink()) {
            return sameMark ? 3 : plain instanceof Layer.Rule ? 0 : 1;
        }
        return sameMark && plain.ink() == Ink.OUTBOUND && labelled.ink() == Ink.INBOUND ? 2 : 0;
    }

    private static Object shape(Layer layer) {
        return layer instanceof Layer.Points points ? points.symbol() : layer.getClass();
    }

    private static String mark(Layer layer) {
        return layer instanceof Layer.Rule
                ? "Reference lines"
                : layer instanceof Layer.Span ? "Shading" : layer.getClass().getSimpleName();
    }
}
