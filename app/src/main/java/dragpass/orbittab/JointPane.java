package dragpass.orbittab;

import dragpass.arcs.FitSummary;
import dragpass.controls.Controls;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.orbit.Joint;
import dragpass.orbit.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What a joint solution found: the shared values, their correlations, and the fits before and after (Lemoine's Tables 2 and 4). */
final class JointPane extends ScrollPane {
    private final VBox content = new VBox();

    JointPane() {
        content.setId("joint-report");
        content.getStyleClass().addAll("stack", "estimates");
        setContent(content);
        setFitToWidth(true);
        setMinSize(0, 0);
    }

    void show(ArcView view) {
        List<Node> parts = new ArrayList<>();
        view.joint()
                .ifPresentOrElse(
                        joint -> {
                            parts.add(Controls.paragraph(joint.verdict(), joint.converged() ? "verdict" : "alarm"));
                            if (joint.converged()) {
                                parts.add(values(joint));
                                joint.warnings().forEach(warning -> parts.add(Controls.paragraph(warning, "caution")));
                                parts.add(beforeAndAfter(view.beforeAndAfter()));
                            }
                        },
                        () -> parts.add(Controls.paragraph(
                                view.choices().joint() == null
                                        ? "Each arc is fitted alone. Choose on the left what they share, and press Fit."
                                        : "Not yet solved with these choices.",
                                "muted")));
        content.getChildren().setAll(parts);
    }

    private static GridPane table(String... headings) {
        GridPane table = new GridPane();
        table.getStyleClass().add("joint-table");
        table.addRow(
                0,
                Stream.of(headings).map(text -> Controls.label(text, "muted")).toArray(Node[]::new));
        return table;
    }

    private static GridPane values(Joint joint) {
        GridPane table = table("Shared", "Value", "Correlation");
        for (int k = 0; k < joint.parameters().size(); k++) {
            Joint.Shared one = joint.parameters().get(k);
            Label value = one.determined() ? new Label(one.value()) : Controls.label(one.value(), "caution");
            value.setTooltip(new Tooltip(one.describe() + "; a priori "
                    + Digits.withSigma(one.parameter().aPriori())));
            table.addRow(k + 1, new Label(name(one)), value, correlations(joint, k));
        }
        return table;
    }

    /** Short enough for two to stand in a row. */
    private static String name(Joint.Shared one) {
        return one.parameter()
                .name()
                .replace("seasonal_", "")
                .replace("_cosine", "_cos")
                .replace("_sine", "_sin");
    }

    /** The strongest, with all of them in its tip. */
    private static Label correlations(Joint joint, int index) {
        Samples row = joint.correlations().get(index);
        List<String> others = IntStream.range(0, row.size())
                .filter(k -> k != index)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(row.get(k))))
                .map(k -> Digits.fixed(row.get(k), 2) + " with "
                        + name(joint.parameters().get(k)))
                .toList();
        Label strongest = new Label(others.isEmpty() ? "" : others.get(0));
        strongest.setTooltip(new Tooltip(String.join("\n", others)));
        strongest.setPrefWidth(0);
        strongest.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(strongest, Priority.ALWAYS);
        return strongest;
    }

    private static GridPane beforeAndAfter(List<FitSummary> series) {
        GridPane table = table("Over the arcs", "Alone", "Joint");
        for (Measure measure : Measure.values()) {
            meanAndMedian(table, measure.label() + " RMS (" + measure.unit() + ")", series, one -> one.rms(measure));
        }
        meanAndMedian(table, "Radiation scale", series, FitSummary::radiationScales);
        row(table, "Radiation scale, scatter", series, FitSummary::radiationScatter);
        return table;
    }

    private static void meanAndMedian(
            GridPane table, String name, List<FitSummary> series, Function<FitSummary, Samples> values) {
        row(table, name + ", mean", series, one -> values.apply(one).mean());
        row(table, name + ", median", series, one -> values.apply(one).median());
    }

    private static void row(GridPane table, String name, List<FitSummary> series, ToDoubleFunction<FitSummary> value) {
        Samples values = Samples.from(series, value);
        if (!Double.isNaN(values.max())) {
            table.addRow(
                    table.getRowCount(),
                    Stream.concat(
                                    Stream.of(name),
                                    Arrays.stream(values.toArray())
                                            .mapToObj(one -> Double.isNaN(one) ? "" : Digits.significant(one, 3)))
                            .map(Label::new)
                            .toArray(Node[]::new));
        }
    }
}
