package dragpass.trends;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.session.CampaignDisplay;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.table.Names;
import dragpass.telemetry.Pass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plots with a point for each pass, against what the session has chosen. */
record Scatter(Subject subject, List<Outcome> outcomes, Axis axis, Samples x) {
    static final Axis DATE = new Axis("Date, UTC", "", Axis.Scale.DATE, null);

    /** With more points than this, they are drawn small. */
    private static final int CROWD = 400;

    static Scatter byPass(Subject subject, List<Outcome> outcomes) {
        return against(subject, outcomes, Quantity.PASS.column());
    }

    static Scatter against(Subject subject, List<Outcome> outcomes, String column) {
        if (outcomes.isEmpty()) {
            throw new InputException("There are no passes in this range, or all of them are rejected.");
        }
        if (column.equals(CampaignDisplay.Trend.TIME)) {
            return new Scatter(
                    subject,
                    outcomes,
                    DATE,
                    Samples.from(outcomes, outcome -> outcome.point().epoch().utcDays()));
        }
        Quantity quantity = quantity(column);
        return new Scatter(
                subject,
                outcomes,
                quantity == Quantity.PASS ? new Axis("Pass", "", Axis.Scale.INTEGER, null) : axis(quantity, false),
                Samples.from(outcomes, outcome -> quantity.of(outcome).value()));
    }

    static Quantity quantity(String column) {
        return Quantity.ofColumn(column)
                .orElseThrow(() -> new InputException("There is no result named " + Names.quote(column) + "."));
    }

    static Axis axis(Quantity quantity, boolean log) {
        return log
                ? Axis.log(quantity.label(), quantity.unit().symbol())
                : Axis.linear(quantity.label(), quantity.unit().symbol());
    }

    Layer.Symbol symbol() {
        return outcomes.size() > CROWD ? Layer.Symbol.DOT : Layer.Symbol.CIRCLE;
    }

    List<Estimate> values(Quantity quantity) {
        return outcomes.stream().map(quantity::of).toList();
    }

    Layer points(String label, Ink ink, List<Estimate> values, boolean errorBars) {
        return points(
                label,
                ink,
                symbol(),
                Samples.from(values, Estimate::value),
                errorBars ? Samples.from(values, Estimate::sigma) : null);
    }

    Layer points(String label, Ink ink, Samples y) {
        return points(label, ink, y.finite().count() > CROWD ? Layer.Symbol.DOT : Layer.Symbol.CIRCLE, y, null);
    }

    Layer points(String label, Ink ink, Layer.Symbol symbol, Samples y, @Nullable Samples sigma) {
        return new Layer.Points(label, ink, symbol, x, y, sigma, Origin.passes(Samples.from(outcomes, Outcome::pass)));
    }

    /** Nothing if there are none. */
    List<Layer> lowerBounds(Samples floors) {
        return floors.max() > 0
                ? List.of(points("At least", Ink.REJECTED, Layer.Symbol.AT_LEAST, floors, null))
                : List.of();
    }

    /** A ring round the selected pass, if the session has one in view. */
    List<Layer> selection(Samples y) {
        Integer selected = subject.session().views().pass();
        int[] at = x.indices(i -> selected != null && outcomes.get(i).pass() == selected && Double.isFinite(y.get(i)));
        return at.length == 0
                ? List.of()
                : List.of(new Layer.Points(
                        Pass.name(subject.pass()), Ink.DATA, Layer.Symbol.RING, x.select(at), y.select(at)));
    }

    Plot plot(String title, List<String> notes, Axis y, List<Layer> layers) {
        return new Plot(new Caption(title, notes, subject.simulated()), axis, y, layers);
    }

    static Layer level(String label, Ink ink, double value) {
        return new Layer.Rule(label, ink, Layer.Stroke.DASHED, Layer.Along.Y, value);
    }
}
