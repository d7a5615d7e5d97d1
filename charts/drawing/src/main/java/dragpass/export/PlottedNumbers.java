package dragpass.export;

import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.figure.Shading;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.paint.MapLayout;
import dragpass.plots.FigureKind;
import dragpass.table.CsvTable;
import dragpass.telemetry.Pass;
import dragpass.time.Epoch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The numbers behind figures, a row for each point. Columns that no row fills are left out. */
final class PlottedNumbers {
    private static final List<String> COLUMNS = List.of(
            "figure",
            "series",
            "mark",
            "pass",
            "time_s",
            "utc",
            "x",
            "x_end",
            "y",
            "y_sigma",
            "y_low",
            "y_high",
            "value",
            "value_sigma",
            "x_quantity",
            "y_quantity",
            "value_quantity",
            "data");

    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final Map<String, Object> common = new HashMap<>();
    private Zoom zoom = Zoom.NONE;
    private boolean dated;

    private PlottedNumbers() {}

    static CsvTable of(List<FigureKind> kinds, List<Figure> figures) {
        PlottedNumbers numbers = new PlottedNumbers();
        for (int i = 0; i < figures.size(); i++) {
            numbers.common.clear();
            numbers.common.put("figure", kinds.get(i).name());
            if (figures.get(i).caption().simulated()) {
                numbers.common.put("data", "simulated");
            }
            if (figures.get(i) instanceof Plot plot) {
                numbers.add(plot);
            } else {
                numbers.add((TrackMap) figures.get(i));
            }
        }
        return numbers.table();
    }

    private void add(Plot plot) {
        dated = plot.x().scale() == Axis.Scale.DATE;
        common.put("x_quantity", dated ? "Days from 1970-01-01 (UTC)" : plot.x().label());
        add(plot.layers(), plot.y(), plot.zoom());
        Plot.RightAxis right = plot.right();
        if (right != null) {
            add(
                    right.layers(),
                    right.axis(),
                    new Zoom(plot.zoom().x(), right.axis().range()));
        }
    }

    private void add(List<Layer> layers, Axis y, Zoom inView) {
        zoom = inView;
        common.put("y_quantity", y.label());
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            common.put("series", layer.label().isEmpty() ? "Unlabelled " + (k + 1) : layer.label());
            common.put("mark", layer.getClass().getSimpleName().toLowerCase(Locale.ROOT));
            add(layer);
        }
    }

    private void add(Layer layer) {
        if (layer instanceof Layer.Line line) {
            series(line.x(), line.y(), null, line.origin());
        } else if (layer instanceof Layer.Points points) {
            series(points.x(), points.y(), points.sigmaY(), points.origin());
        } else if (layer instanceof Layer.Band band) {
            for (int i : band.x()
                    .indices(k -> shows(zoom.x(), band.x().get(k))
                            && !Double.isNaN(band.low().get(k) + band.high().get(k)))) {
                row(Map.of(
                        "x",
                        band.x().get(i),
                        "y_low",
                        band.low().get(i),
                        "y_high",
                        band.high().get(i)));
            }
        } else if (layer instanceof Layer.Scaled scaled) {
            common.putAll(Map.of(
                    "series",
                    scaled.colours().quantity(),
                    "value_quantity",
                    scaled.colours().label()));
            if (scaled instanceof Layer.Coloured coloured) {
                add(coloured);
            } else {
                add(((Layer.Shaded) scaled).shading(), (x, y) -> shows(zoom.x(), x) && shows(zoom.y(), y));
            }
            common.remove("value_quantity");
        } else if (layer instanceof Layer.Bars bars) {
            for (int i : bars.heights()
                    .indices(k -> shows(zoom.x(), bars.edges().get(k))
                            || shows(zoom.x(), bars.edges().get(k + 1)))) {
                row(Map.of(
                        "x",
                        bars.edges().get(i),
                        "x_end",
                        bars.edges().get(i + 1),
                        "y",
                        bars.heights().get(i)));
            }
        } else if (layer instanceof Layer.Span span) {
            boolean alongX = span.along() == Layer.Along.X;
            row(Map.of(
                    alongX ? "x" : "y_low",
                    span.range().from(),
                    alongX ? "x_end" : "y_high",
                    span.range().to()));
        } else if (layer instanceof Layer.Rule rule) {
            row(Map.of(rule.along() == Layer.Along.X ? "x" : "y", rule.value()));
        }
    }

    private void series(Samples x, Samples y, @Nullable Samples sigma, @Nullable Origin origin) {
        for (int i : x.indices(k -> shows(zoom.x(), x.get(k)) && shows(zoom.y(), y.get(k)))) {
            row(Map.of(
                    "x",
                    x.get(i),
                    "y",
                    y.get(i),
                    "y_sigma",
                    sigma == null ? Double.NaN : sigma.get(i),
                    "pass",
                    origin == null ? Double.NaN : origin.pass().get(i),
                    "time_s",
                    origin == null ? Double.NaN : origin.timeS().get(i)));
        }
    }

    private void add(Layer.Coloured layer) {
        Samples x = layer.points().x();
        Samples y = layer.points().y();
        for (int i : x.indices(k -> shows(zoom.x(), x.get(k)) && shows(zoom.y(), y.get(k)))) {
            row(Map.of("x", x.get(i), "y", y.get(i), "value", layer.values().get(i)));
        }
    }

    private void add(Shading grid, BiPredicate<Double, Double> inView) {
        for (int node : grid.shown()) {
            if (inView.test(grid.xOf(node), grid.yOf(node))) {
                row(Map.of(
                        "x",
                        grid.xOf(node),
                        "y",
                        grid.yOf(node),
                        "value",
                        grid.values().get(node),
                        "value_sigma",
                        grid.sigmas().get(node)));
            }
        }
    }

    private static boolean shows(@Nullable Range range, double value) {
        return range == null ? Double.isFinite(value) : range.contains(value);
    }

    private void add(TrackMap map) {
        dated = false;
        boolean hours = map.rim() == TrackMap.Rim.LOCAL_TIME;
        double perDegree = hours ? 1 / 15.0 : 1;
        common.putAll(Map.of(
                "x_quantity",
                hours ? "Local time (h)" : "East longitude (°)",
                "y_quantity",
                "Latitude (°)",
                "value_quantity",
                map.colours().label()));
        for (TrackMap.Trace trace : map.traces()) {
            double pass = trace.pass();
            common.putAll(Map.of("series", Pass.name(trace.pass()), "mark", "periapsis"));
            if (MapLayout.inView(
                    map, trace.periapsis().latitudeDeg(), trace.periapsis().angleDeg())) {
                row(Map.of(
                        "pass",
                        pass,
                        "x",
                        perDegree * trace.periapsis().angleDeg(),
                        "y",
                        trace.periapsis().latitudeDeg(),
                        "value",
                        trace.periapsis().value()));
            }
            common.put("mark", "track");
            for (int i : trace.value()
                    .indices(k -> Double.isFinite(trace.value().get(k))
                            && MapLayout.inView(
                                    map,
                                    trace.latitudeDeg().get(k),
                                    trace.angleDeg().get(k)))) {
                row(Map.of(
                        "pass",
                        pass,
                        "time_s",
                        trace.timeS().get(i),
                        "x",
                        perDegree * trace.angleDeg().get(i),
                        "y",
                        trace.latitudeDeg().get(i),
                        "value",
                        trace.value().get(i)));
            }
        }
        zoom = Zoom.NONE;
        Shading shading = map.shading();
        if (shading != null) {
            common.putAll(Map.of("series", "Field", "mark", "shaded"));
            add(shading, (angleDeg, latitudeDeg) -> MapLayout.inView(map, latitudeDeg, angleDeg));
        }
        common.remove("value_quantity");
        for (TrackMap.Outline outline : map.outlines()) {
            common.putAll(Map.of("series", outline.label(), "mark", outline.joined() ? "line" : "points"));
            series(
                    outline.angleDeg().map(angle -> perDegree * angle),
                    outline.latitudeDeg()
                            .where(i -> MapLayout.inView(
                                    map,
                                    outline.latitudeDeg().get(i),
                                    outline.angleDeg().get(i))),
                    outline.sigmaDeg() > 0 ? Samples.constant(outline.angleDeg().size(), outline.sigmaDeg()) : null,
                    null);
        }
    }

    private void row(Map<String, Double> numbers) {
        Map<String, Object> row = new HashMap<>(common);
        numbers.forEach((column, value) -> {
            if (Double.isFinite(value)) {
                row.put(column, value);
            }
        });
        if (dated && row.get("x") instanceof Double days) {
            row.put("utc", Instant.ofEpochSecond(Math.round(days * Epoch.DAY_S)).toString());
        }
        rows.add(row);
    }

    private CsvTable table() {
        CsvTable.Builder table = CsvTable.builder();
        for (String column : COLUMNS) {
            Optional<Object> example = rows.stream()
                    .map(row -> row.get(column))
                    .filter(Objects::nonNull)
                    .findFirst();
            if (example.filter(Double.class::isInstance).isPresent()) {
                table.numbers(column, Samples.from(rows, row -> (Double) row.getOrDefault(column, Double.NaN)));
            } else if (example.isPresent() || rows.isEmpty()) {
                table.text(
                        column,
                        rows.stream()
                                .map(row -> (String) row.getOrDefault(column, ""))
                                .toList());
            }
        }
        return table.build();
    }
}
