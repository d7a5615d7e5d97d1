package dragpass.paint;

import dragpass.api.Internal;
import dragpass.figure.Axis;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.paint.Ticks.Tick;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An axis ready to be drawn beside a plot or a colour bar.
 *
 * @param title its lines, which fit the axis's length at {@code titleSize}
 * @param ink tints the words, to show which curve a second axis belongs to
 * @param bar stands between a plot and the ticks of its right axis
 */
public record AxisScale(
        Edge edge,
        Ruler ruler,
        Ticks ticks,
        List<String> title,
        double titleSize,
        @Nullable Ink ink,
        @Internal @Nullable ColourBar bar) {
    private static final double TICK = 4;
    private static final double LABEL_OFFSET = TICK + 3;
    private static final double LEAST_TITLE_SIZE = 9;

    /** The side of the plot on which an axis lies. */
    public enum Edge {
        LEFT,
        RIGHT,
        BOTTOM
    }

    public AxisScale(Edge edge, Ruler ruler, Ticks ticks, List<String> title, double titleSize, @Nullable Ink ink) {
        this(edge, ruler, ticks, title, titleSize, ink, null);
    }

    private AxisScale(Edge edge, Ruler ruler, Ticks ticks, List<String> title, double titleSize) {
        this(edge, ruler, ticks, title, titleSize, null);
    }

    AxisScale with(Ticks other) {
        return new AxisScale(edge, ruler, other, title, titleSize, ink, bar);
    }

    /** The colour bar of a plot, with room at its ends for the arrows. */
    static AxisScale ofColours(ColourBar bar, double foot, double top, Typeface face, double room) {
        AxisScale plain = upright(
                Edge.RIGHT,
                new Ruler(bar.axis(), ColourScale.range(bar.axis()), foot - ColourBar.WIDTH, top + ColourBar.WIDTH),
                face,
                room);
        return new AxisScale(plain.edge, plain.ruler, plain.ticks, plain.title, plain.titleSize, null, bar);
    }

    /** Tinted like these layers, if they have one ink. */
    AxisScale tinted(List<Layer> layers) {
        List<Ink> inks = layers.stream().map(Layer::ink).distinct().toList();
        return inks.size() == 1 ? new AxisScale(edge, ruler, ticks, title, titleSize, inks.get(0)) : this;
    }

    static AxisScale upright(Edge edge, Ruler ruler, Typeface face, double room) {
        Ticks ticks = Ticks.vertical(ruler);
        return titled(edge, ruler, ticks, ticks.title(), face, room);
    }

    static AxisScale bottom(Ruler ruler, Typeface face, boolean titled) {
        Ticks ticks = Ticks.horizontal(ruler, face);
        // Labels that share a power of ten would be wrong without the title that states it.
        boolean shown = titled
                || (ruler.axis().scale() != Axis.Scale.DATE
                        && !ticks.title().equals(ruler.axis().label()));
        String title = shown ? ticks.title() : "";
        double size = Math.max(LEAST_TITLE_SIZE, fittingSize(face, title, ruler.length()));
        return new AxisScale(
                Edge.BOTTOM,
                ruler,
                ticks,
                shown ? List.of(Lettering.shorten(face, title, size, ruler.length())) : List.of(),
                size);
    }

    private static AxisScale titled(Edge edge, Ruler ruler, Ticks ticks, String title, Typeface face, double room) {
        double size = fittingSize(face, title, room);
        if (size >= LEAST_TITLE_SIZE) {
            return new AxisScale(edge, ruler, ticks, title.isEmpty() ? List.of() : List.of(title), size);
        }
        int unit = title.lastIndexOf(" (");
        List<String> parts = unit > 0 ? List.of(title.substring(0, unit), title.substring(unit + 1)) : List.of(title);
        boolean twoLines = Lettering.widest(face, parts, Lettering.SMALL) <= room;
        return new AxisScale(
                edge,
                ruler,
                ticks,
                twoLines ? parts : Lettering.wrap(face, List.of(title), Lettering.SMALL, Math.max(60, room)),
                Lettering.SMALL);
    }

    private static double fittingSize(Typeface face, String title, double room) {
        return Math.min(
                Lettering.TITLE,
                Math.floor(2 * Lettering.TITLE * room / (Lettering.width(face, title, Lettering.TITLE) + 1)) / 2);
    }

    static double bottomThickness(boolean titled) {
        return LABEL_OFFSET + Lettering.LINE + (titled ? Lettering.LINE + 2 : 0);
    }

    /** The width of an upright axis. */
    double thickness(Typeface face) {
        return Math.ceil((bar == null ? 0 : ColourBar.GAP + ColourBar.WIDTH)
                + LABEL_OFFSET
                + Lettering.widest(face, ticks.labels(), Lettering.SMALL)
                + 6
                + title.size() * Lettering.LINE);
    }

    /** Draws in a strip whose inner side touches the plot, and whose ends labels may overhang. */
    public void paint(Page page, Palette palette, Box strip) {
        if (bar == null) {
            paintTicks(page, palette, strip);
            return;
        }
        Box colours =
                Box.sized(strip.left() + ColourBar.GAP, strip.top() + ColourBar.WIDTH, ColourBar.WIDTH, ruler.length());
        bar.paint(page, palette, colours);
        paintTicks(page, palette, new Box(colours.right(), colours.top(), strip.right(), colours.bottom()));
    }

    private void paintTicks(Page page, Palette palette, Box strip) {
        double base = switch (edge) {
            case LEFT -> strip.right() - 0.5;
            case RIGHT -> strip.left() + 0.5;
            case BOTTOM -> strip.top() + 0.5;
        };
        if (edge == Edge.BOTTOM) {
            page.hairline(strip.left() - 0.5, base, strip.right() - 0.5, base, palette.frame());
        } else {
            page.hairline(base, strip.top() + 0.5, base, strip.bottom() + 0.5, palette.frame());
        }
        ticks.minor().forEach(value -> tick(page, palette, base, value, TICK / 2));
        Lettering labels = new Lettering(Lettering.SMALL, tint(palette.quietText(), palette));
        for (Tick tick : ticks.major()) {
            tick(page, palette, base, tick.value(), TICK);
            double at = ruler.position(tick.value());
            switch (edge) {
                case LEFT -> labels.write(page, tick.label(), base - LABEL_OFFSET, at, 1);
                case RIGHT -> labels.write(page, tick.label(), base + LABEL_OFFSET, at, 0);
                case BOTTOM -> labels.write(page, tick.label(), at, base + LABEL_OFFSET + 4, 0.5);
            }
        }
        Lettering words = new Lettering(titleSize, tint(palette.text(), palette));
        for (int i = 0; i < title.size(); i++) {
            switch (edge) {
                case LEFT ->
                    words.writeUpwards(
                            page, title.get(i), strip.left() + 2 + (i + 0.5) * Lettering.LINE, strip.middleY());
                case RIGHT ->
                    words.writeUpwards(
                            page,
                            title.get(i),
                            strip.right() - 2 - (title.size() - i - 0.5) * Lettering.LINE,
                            strip.middleY());
                case BOTTOM -> words.write(page, title.get(i), strip.middleX(), strip.bottom() - 9, 0.5);
            }
        }
    }

    private Colour tint(Colour plain, Palette palette) {
        return ink == null ? plain : palette.colour(ink).towards(palette.text(), 0.3);
    }

    private void tick(Page page, Palette palette, double base, double value, double length) {
        double at = ruler.position(value);
        if (edge == Edge.BOTTOM) {
            page.hairline(at, base, at, base + length, palette.frame());
        } else {
            page.hairline(base, at, edge == Edge.LEFT ? base - length : base + length, at, palette.frame());
        }
    }
}
