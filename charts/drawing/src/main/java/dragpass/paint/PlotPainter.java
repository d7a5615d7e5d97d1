package dragpass.paint;

import dragpass.api.Internal;
import dragpass.figure.Caption;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import java.util.ArrayList;
import java.util.List;

/** Draws what lies between a plot's axes, which draw themselves. It remembers where it put the legend and the notes. */
public final class PlotPainter {
    @Internal
    public static final double TAG_HEIGHT = Lettering.LINE;

    /** Words keep off the spans that are dragged, unless they would hide data elsewhere. */
    private static final float HANDLE_CLUTTER = 0.04f;

    private final Placement legend = new Placement(1, 0);
    private final Placement notes = new Placement(0, 0);
    private final Placement tag = new Placement(1, 1);
    private final boolean grips;
    private List<String> subject = List.of();
    private boolean held;

    /** Grips on the spans that can be dragged belong on a screen, and not on paper. */
    public PlotPainter(boolean grips) {
        this.grips = grips;
    }

    /** Keeps the legend and the notes still, as during a drag. */
    public void hold(boolean still) {
        held = still;
    }

    public void paint(Page page, Palette palette, PlotLayout layout) {
        List<Placement.Placed> insets = insets(layout, page);
        paintData(page, palette, layout, insets);
        insets.forEach(placed -> placed.inset().paint(page, palette, placed.box()));
    }

    void paintData(Page page, Palette palette, PlotLayout layout, List<Placement.Placed> insets) {
        Box area = layout.area();
        page.within(area, surface -> {
            surface.fill(area, palette.background());
            grid(surface, palette, layout);
            LayerPainter painter = new LayerPainter(surface, palette);
            layout.forEachLayer((layer, y) -> painter.paint(layer, area, layout.x(), y));
            if (grips) {
                layout.handles().forEach(painter::grips);
            }
        });
        layout.forEachLayer((layer, y) -> {
            if (layer instanceof Layer.Shaded shaded) {
                LayerPainter.shading(shaded, palette, area, layout.x(), y)
                        .label(page, insets.stream().map(Placement.Placed::box).toList());
            }
        });
    }

    /** Draws the notes of a figure that has nothing else. */
    public static void message(Page page, Palette palette, Caption caption, Box bounds) {
        List<String> lines = Lettering.wrap(page, caption.notes(), 12, Math.min(420, bounds.width() - 32));
        for (int i = 0; i < lines.size(); i++) {
            new Lettering(12, palette.quietText())
                    .write(
                            page,
                            lines.get(i),
                            bounds.middleX(),
                            bounds.middleY() + 17 * (i - (lines.size() - 1) / 2.0),
                            0.5);
        }
        if (caption.simulated()) {
            tag(page, palette, bounds.right() - 6, bounds.bottom() - TAG_HEIGHT - 6);
        }
    }

    /** The mark of simulated data. */
    @Internal
    public static void tag(Page page, Palette palette, double right, double top) {
        Inset mark = new Inset.Tag(page);
        mark.paint(page, palette, Box.sized(right - mark.width(), top, mark.width(), mark.height()));
    }

    private static void grid(Surface surface, Palette palette, PlotLayout layout) {
        Box area = layout.area();
        for (Ticks.Tick tick : layout.bottom().ticks().major()) {
            double x = layout.x().position(tick.value());
            surface.hairline(x, area.top(), x, area.bottom(), palette.grid());
        }
        for (Ticks.Tick tick : layout.left().ticks().major()) {
            double y = layout.y().position(tick.value());
            surface.hairline(area.left(), y, area.right(), y, palette.grid());
        }
    }

    /** The legend, the notes and the tag, as far as the plot has them. */
    List<Placement.Placed> insets(PlotLayout layout, Typeface face) {
        Plot plot = layout.figure();
        Box area = layout.area();
        List<String> shown =
                List.of(plot.x().label(), plot.y().label(), layout.bounds().toString());
        boolean fresh = !shown.equals(subject);
        if (fresh) {
            subject = shown;
            List.of(legend, notes, tag).forEach(Placement::forget);
        }
        Clutter clutter = held && !fresh ? new Clutter(area) : Clutter.ofData(layout);
        LayerPainter painter = new LayerPainter(clutter, Palette.LIGHT);
        if (grips) {
            for (Stripe stripe : layout.handles()) {
                clutter.cover(stripe.box(), HANDLE_CLUTTER);
                painter.grips(stripe);
            }
        }

        double room = area.width() - 10;
        List<Placement.Placed> placed = new ArrayList<>();
        List<Legend> legends = Legend.arrangements(Series.layers(plot), face, room);
        if (!legends.isEmpty()) {
            placed.add(legend.place(legends, area, clutter, held));
        }
        List<String> words = plot.caption().notes();
        if (!words.isEmpty()) {
            placed.add(notes.place(
                    List.of(
                            Inset.Notes.of(words, face, room),
                            Inset.Notes.of(words, face, Math.min(room, Math.max(140, 0.45 * room)))),
                    area,
                    clutter,
                    held));
        }
        if (plot.caption().simulated()) {
            placed.add(tag.place(List.of(new Inset.Tag(face)), area, clutter, held));
        }
        return placed;
    }
}
