package dragpass.aeroplots;

import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** Lines of equal value over a rectangle, by marching squares. */
final class Contours {
    private static final int NODES = 73;
    /** As many as there are colours to tell them apart. */
    private static final int MOST_LEVELS = 5;

    private final Range x;
    private final Range y;
    private final Samples values;

    /** The function is NaN where it has no value. */
    Contours(Range x, Range y, DoubleBinaryOperator function) {
        this.x = x;
        this.y = y;
        values = Samples.generate(NODES * NODES, node -> function.applyAsDouble(xOf(node), yOf(node)));
    }

    private double xOf(int node) {
        return x.from() + x.length() * (node % NODES) / (NODES - 1);
    }

    private double yOf(int node) {
        return y.from() + y.length() * Math.floorDiv(node, NODES) / (NODES - 1);
    }

    /** A line for each of a few round values, from the highest down; none if the function is level. */
    List<Layer> layers() {
        double span = values.max() - values.min();
        List<Layer> layers = new ArrayList<>();
        if (span > 1e-6) {
            double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_LEVELS)));
            double step = DoubleStream.of(1, 1.5, 2, 3, 4, 5, 8, 10)
                    .map(factor -> factor * decade)
                    .filter(candidate -> candidate * MOST_LEVELS >= span)
                    .findFirst()
                    .orElse(10 * decade);
            int decimals = Math.max(2, (int) -Math.round(Math.log10(decade)) + (step == 1.5 * decade ? 1 : 0));
            for (long k = (long) Math.ceil(values.max() / step - 1e-6) - 1; k * step > values.min(); k--) {
                layers.add(line(k * step, Digits.fixed(k * step, decimals), Ink.cycle(layers.size())));
            }
        }
        return layers;
    }

    /** The side of a cell between two nodes, the lower first. */
    private record Side(int from, int to) {}

    /** The pieces are joined end to end, so that dashes on paper run on along the line. */
    private Layer line(double level, String label, Ink ink) {
        Map<Side, List<Side>> links = links(level);
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        links.forEach((start, leaving) -> {
            if (!leaving.isEmpty()) {
                Deque<Side> chain = new ArrayDeque<>(List.of(start));
                walk(links, start).forEach(chain::addLast);
                walk(links, start).forEach(chain::addFirst);
                for (Side side : chain) {
                    double share =
                            (level - values.get(side.from())) / (values.get(side.to()) - values.get(side.from()));
                    xs.add(xOf(side.from()) + share * (xOf(side.to()) - xOf(side.from())));
                    ys.add(yOf(side.from()) + share * (yOf(side.to()) - yOf(side.from())));
                }
                xs.add(Double.NaN);
                ys.add(Double.NaN);
            }
        });
        return new Layer.Line(
                label,
                ink,
                Layer.Stroke.NORMAL,
                Samples.of(xs.build().toArray()),
                Samples.of(ys.build().toArray()));
    }

    /** Follows the links as far as they go, and uses them up. */
    private static List<Side> walk(Map<Side, List<Side>> links, Side start) {
        List<Side> passed = new ArrayList<>();
        Side at = start;
        while (!linked(links, at).isEmpty()) {
            Side next = linked(links, at).remove(0);
            linked(links, next).remove(at);
            passed.add(next);
            at = next;
        }
        return passed;
    }

    private static List<Side> linked(Map<Side, List<Side>> links, Side side) {
        return links.computeIfAbsent(side, unseen -> new ArrayList<>());
    }

    private Map<Side, List<Side>> links(double level) {
        Map<Side, List<Side>> links = new LinkedHashMap<>();
        for (int low = 0; low < NODES * (NODES - 1); low++) {
            int high = low + NODES;
            if (low % NODES == NODES - 1
                    || Double.isNaN(values.get(low) + values.get(low + 1) + values.get(high) + values.get(high + 1))) {
                continue;
            }
            List<Side> crossed = List.of(
                            new Side(low, low + 1),
                            new Side(low + 1, high + 1),
                            new Side(high, high + 1),
                            new Side(low, high))
                    .stream()
                    .filter(side -> (values.get(side.from()) > level) != (values.get(side.to()) > level))
                    .toList();
            for (int k = 0; k < crossed.size(); k += 2) {
                linked(links, crossed.get(k)).add(crossed.get(k + 1));
                linked(links, crossed.get(k + 1)).add(crossed.get(k));
            }
        }
        return links;
    }
}
