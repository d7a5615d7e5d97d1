package dragpass.print;

import dragpass.api.Internal;
import dragpass.figure.Figure;
import dragpass.figure.Layers;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.paint.AxisScale;
import dragpass.paint.Box;
import dragpass.paint.Lettering;
import dragpass.paint.MapLayout;
import dragpass.paint.MapPainter;
import dragpass.paint.Page;
import dragpass.paint.Palette;
import dragpass.paint.PlotLayout;
import dragpass.paint.PlotPainter;
import dragpass.paint.PrintedPlot;
import dragpass.session.FigureEdits.Legend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Figures in a grid, with their axes lined up. The last one takes what is left of its row. */
public final class Panels {
    private static final double GAP = 6;
    private static final double HEADING_SIZE = 11.5;
    private static final double HEADING_LINE = 15;
    private static final double LEAST_AREA = 45;

    private final List<Panel> panels;
    private final int columns;
    private final Box bounds;
    private final double[] rowHeights;
    private final List<Consumer<Page>> painters = new ArrayList<>();
    private final Palette palette;
    private final double tagHeight;
    private boolean cramped;

    /** A figure under a heading, which may be empty. */
    public record Panel(
            Figure figure, String heading, @Internal Legend legend) {
        public Panel(Figure figure, String heading) {
            this(figure, heading, Legend.AUTOMATIC);
        }

        /** Without what is there only to be dragged. */
        private Panel onPaper(boolean tagged) {
            Figure shown = tagged ? figure : figure.untagged();
            return new Panel(
                    shown instanceof Plot plot ? plot.withLayers(Layers::withoutHandles) : shown, heading, legend);
        }
    }

    /**
     * Lays the panels out.
     *
     * @param bounds if it has no height, the panels take what suits them
     */
    public Panels(List<Panel> given, int columns, Box bounds, Palette palette) {
        // One tag above them all speaks for every panel. Where some are real, each of the others keeps its own.
        boolean oneTag = given.size() > 1
                && given.stream().allMatch(panel -> panel.figure().caption().simulated());
        panels = given.stream().map(panel -> panel.onPaper(!oneTag)).toList();
        tagHeight = oneTag ? PlotPainter.TAG_HEIGHT : 0;
        if (oneTag) {
            painters.add(page -> PlotPainter.tag(page, palette, bounds.right(), bounds.top()));
        }
        this.columns = Math.min(columns, panels.size());
        this.bounds = bounds;
        this.palette = palette;
        rowHeights = new double[(panels.size() + this.columns - 1) / this.columns];
        Arrays.setAll(rowHeights, row -> most(i -> row(i) == row, this::naturalHeight));
        boolean free = bounds.height() <= 0;
        if (!free) {
            double stretch = (bounds.height() - tagHeight) / (height() - tagHeight);
            Arrays.setAll(rowHeights, row -> stretch * rowHeights[row]);
        }
        Map<Integer, PrintedPlot> plots = new TreeMap<>();
        for (int i = 0; i < panels.size(); i++) {
            if (panels.get(i).figure() instanceof Plot plot && !plot.isMessage()) {
                plots.put(
                        i,
                        new PrintedPlot(
                                plot, body(i), Printout.FACE, panels.get(i).legend()));
            }
        }
        double[] heads = new double[rowHeights.length];
        Arrays.setAll(heads, row -> most(plots, i -> row(i) == row, PrintedPlot::headHeight));
        Arrays.setAll(rowHeights, row -> rowHeights[row] + (free ? heads[row] : 0));
        for (int i = 0; i < panels.size(); i++) {
            place(i, plots, heads[row(i)]);
        }
    }

    public double height() {
        return tagHeight + Arrays.stream(rowHeights).sum();
    }

    /** Whether the axes and words leave some panel too little room for its data. */
    public boolean cramped() {
        return cramped;
    }

    public void paint(Page page) {
        painters.forEach(painter -> painter.accept(page));
    }

    private void place(int index, Map<Integer, PrintedPlot> plots, double head) {
        Box body = body(index);
        Figure figure = panels.get(index).figure();
        PrintedPlot alone = plots.get(index);
        if (alone != null) {
            PlotLayout.Margins margins = new PlotLayout.Margins(
                    most(
                            plots,
                            i -> i % columns == index % columns,
                            plot -> plot.layout().strip(AxisScale.Edge.LEFT).width() - 1e-6),
                    most(
                            plots,
                            i -> lastColumn(i) == lastColumn(index),
                            plot -> plot.layout().strip(AxisScale.Edge.RIGHT).width() - 1e-6),
                    true);
            PrintedPlot plot = alone.refitted(body, margins, head);
            check(plot.layout().area(), 1);
            painters.add(page -> plot.paint(page, palette));
        } else if (figure instanceof TrackMap map) {
            MapPainter painter = new MapPainter(
                    new MapLayout(map, body, Printout.FACE, panels.get(index).legend()), palette);
            check(painter.layout().area(), 2.5);
            painters.addAll(List.of(painter::paintGround, painter::paintGuides, painter::paintHighlight));
        } else {
            painters.add(page -> PlotPainter.message(page, palette, figure.caption(), body));
        }
        List<String> lines = heading(index);
        double top = body.top() - headingHeight(row(index));
        painters.add(page -> IntStream.range(0, lines.size())
                .forEach(k -> new Lettering(HEADING_SIZE, palette.text())
                        .write(page, lines.get(k), body.left() + 2, top + (k + 0.5) * HEADING_LINE, 0)));
    }

    private void check(Box area, double factor) {
        cramped |= Math.min(area.width(), area.height()) < factor * LEAST_AREA;
    }

    private double naturalHeight(int index) {
        double width = width(index);
        double height = Math.max(
                160,
                Math.min(
                        0.72 * width,
                        rowHeights.length > 2 ? 180 : rowHeights.length > 1 ? 225 : Math.max(0.55 * width, 380)));
        if (panels.get(index).figure() instanceof TrackMap map
                && map.projection() != TrackMap.Projection.LATITUDE_LONGITUDE) {
            // In a box that is too tall, the disc and the words each show what they need.
            Box disc = new MapLayout(
                            map,
                            Box.sized(0, 0, width, 2 * width),
                            Printout.FACE,
                            panels.get(index).legend())
                    .area();
            height = 2 * width
                    - disc.height()
                    + Math.min(disc.width() - 30, rowHeights.length > 1 ? 290 : 0.7 * width + 30);
        }
        return headingHeight(row(index)) + height;
    }

    private Box body(int index) {
        double top = bounds.top()
                + tagHeight
                + Arrays.stream(rowHeights, 0, row(index)).sum();
        double left = bounds.left() + index % columns * (bounds.width() + GAP) / columns;
        return new Box(
                left,
                top + headingHeight(row(index)),
                left + width(index),
                top + rowHeights[row(index)] - (row(index) + 1 < rowHeights.length ? GAP : 0));
    }

    private double width(int index) {
        return (lastColumn(index) - index % columns + 1) * (bounds.width() + GAP) / columns - GAP;
    }

    private List<String> heading(int index) {
        return Lettering.wrap(Printout.FACE, List.of(panels.get(index).heading()), HEADING_SIZE, width(index) - 4);
    }

    private double headingHeight(int row) {
        return HEADING_LINE * most(i -> row(i) == row, i -> heading(i).size());
    }

    private int row(int index) {
        return index / columns;
    }

    private int lastColumn(int index) {
        return index == panels.size() - 1 ? columns - 1 : index % columns;
    }

    private double most(IntPredicate among, IntToDoubleFunction value) {
        return IntStream.range(0, panels.size())
                .filter(among)
                .mapToDouble(value)
                .max()
                .orElse(0);
    }

    private double most(Map<Integer, PrintedPlot> plots, IntPredicate among, ToDoubleFunction<PrintedPlot> value) {
        return most(among.and(plots::containsKey), i -> value.applyAsDouble(Objects.requireNonNull(plots.get(i))));
    }
}
