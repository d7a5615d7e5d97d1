package dragpass.paint;

import dragpass.figure.Axis;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks along an axis.
 *
 * @param title the axis's title, with whatever the labels leave out: a common power of ten, or the year
 */
public record Ticks(List<Tick> major, List<Double> minor, String title) {
    private static final double LEAST_MINOR_SPACING = 2;

    public Ticks {
        major = List.copyOf(major);
        minor = List.copyOf(minor);
    }

    /** A labelled mark. */
    public record Tick(double value, String label) {}

    static Ticks horizontal(Ruler ruler, Typeface face) {
        return choose(ruler, 46 + ruler.length() / 60, label -> Lettering.width(face, label, Lettering.SMALL) + 14);
    }

    static Ticks vertical(Ruler ruler) {
        return choose(ruler, 20 + ruler.length() / 25, label -> Lettering.LINE);
    }

    List<String> labels() {
        return major.stream().map(Tick::label).toList();
    }

    /** The finest choice that is well spaced; but a closer one, if that is the only way to have the two ticks that give a scale. */
    private static Ticks choose(Ruler ruler, double spacing, ToDoubleFunction<String> room) {
        Axis axis = ruler.axis();
        double most = Math.max(4, ruler.length() / 12);
        Stream<Ticks> fineToCoarse = switch (axis.scale()) {
            case LINEAR, INTEGER -> NumberTicks.linear(axis, ruler.range(), most);
            case LOG -> NumberTicks.logarithmic(axis, ruler.range(), most);
            case DATE -> DateTicks.choices(axis, ruler.range(), most);
        };
        double wanted = axis.scale() == Axis.Scale.LOG ? 0.7 * spacing : spacing;
        Ticks best = new Ticks(List.of(), List.of(), axis.label());
        for (var choices = fineToCoarse.iterator(); choices.hasNext(); ) {
            Ticks ticks = choices.next();
            if (ticks.major.size() < 2 && !best.major.isEmpty()) {
                break;
            }
            if (ticks.fit(ruler, room)) {
                best = ticks;
                if (ticks.fit(ruler, label -> wanted)) {
                    break;
                }
            }
        }
        return best.withoutCrowdedMinors(ruler);
    }

    private boolean fit(Ruler ruler, ToDoubleFunction<String> room) {
        for (int i = 1; i < major.size(); i++) {
            Tick before = major.get(i - 1);
            Tick tick = major.get(i);
            if (2 * Math.abs(ruler.position(tick.value) - ruler.position(before.value))
                    < room.applyAsDouble(before.label) + room.applyAsDouble(tick.label)) {
                return false;
            }
        }
        return true;
    }

    private Ticks withoutCrowdedMinors(Ruler ruler) {
        boolean crowded = IntStream.range(1, minor.size())
                .anyMatch(i -> Math.abs(ruler.position(minor.get(i)) - ruler.position(minor.get(i - 1)))
                        < LEAST_MINOR_SPACING);
        return crowded ? new Ticks(major, List.of(), title) : this;
    }
}
