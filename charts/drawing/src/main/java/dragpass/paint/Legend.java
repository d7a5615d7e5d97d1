package dragpass.paint;

import dragpass.figure.Layer;
import dragpass.session.FigureEdits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The names of layers in rows and columns. Layers with one label share an entry, as a curve and its band do. */
record Legend(List<Entry> entries, List<Double> columnWidths) implements Inset {
    private static final double SWATCH = 16;
    private static final double GAP = 4;

    record Entry(String label, List<Layer> layers) {}

    /** A place as fractions of the free width and height. */
    static Spot fractions(FigureEdits.Legend place) {
        return switch (place) {
            case TOP_LEFT, ABOVE -> new Spot(0, 0);
            case TOP -> new Spot(0.5, 0);
            case TOP_RIGHT -> new Spot(1, 0);
            case BOTTOM_LEFT, AUTOMATIC, NONE -> new Spot(0, 1);
            case BOTTOM -> new Spot(0.5, 1);
            case BOTTOM_RIGHT -> new Spot(1, 1);
        };
    }

    /** Every arrangement that fits a width, from one column to one row; none if no layer has a label. */
    static List<Legend> arrangements(List<Layer> layers, Typeface face, double room) {
        Map<String, List<Layer>> named = layers.stream()
                .filter(layer -> !layer.label().isEmpty())
                .collect(Collectors.groupingBy(Layer::label, LinkedHashMap::new, Collectors.toList()));
        List<Entry> entries = named.entrySet().stream()
                .map(entry -> new Entry(
                        Lettering.shorten(face, entry.getKey(), Lettering.SMALL, room - SWATCH - 3 * GAP),
                        entry.getValue()))
                .toList();
        List<Legend> legends = new ArrayList<>();
        for (int columns = 1; columns <= entries.size(); columns++) {
            double[] widths = new double[columns];
            for (int i = 0; i < entries.size(); i++) {
                widths[i % columns] = Math.max(
                        widths[i % columns],
                        SWATCH + 3 * GAP + Lettering.width(face, entries.get(i).label(), Lettering.SMALL));
            }
            Legend legend = new Legend(entries, DoubleStream.of(widths).boxed().toList());
            if (legends.isEmpty()
                    || (legend.width() <= room
                            && legend.height() < legends.get(legends.size() - 1).height())) {
                legends.add(legend);
            }
        }
        return legends;
    }

    @Override
    public double width() {
        return columnWidths.stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public double height() {
        return Math.ceil(entries.size() / (double) columnWidths.size()) * Lettering.LINE + 2;
    }

    @Override
    public void paint(Page page, Palette palette, Box box) {
        page.fill(box, palette.background().faded(0.8));
        double x = 0;
        for (int i = 0; i < entries.size(); i++) {
            int column = i % columnWidths.size();
            int row = i / columnWidths.size();
            x = column == 0 ? box.left() + GAP : x + columnWidths.get(column - 1);
            double y = box.top() + 1 + (row + 0.5) * Lettering.LINE;
            for (Layer layer : entries.get(i).layers()) {
                new LayerPainter(page, palette).swatch(layer, Box.sized(page.snap(x), y - 4.5, SWATCH, 9));
            }
            new Lettering(Lettering.SMALL, palette.text())
                    .write(page, entries.get(i).label(), x + SWATCH + GAP, y, 0);
        }
    }
}
