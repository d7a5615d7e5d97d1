package dragpass.trends;

import dragpass.campaign.Campaign;
import dragpass.campaign.NavigationCheck;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;

/** The accelerometer against radio tracking (Odyssey paper, Fig. 15; MAVEN paper, Fig. 9). */
final class NavigationPlots {
    private NavigationPlots() {}

    static Figure deltaV(Subject subject) {
        Scatter scatter = scatter(subject);
        return both(
                scatter,
                Quantity.DELTA_V,
                Samples.from(scatter.values(Quantity.NAV_DELTA_V), Estimate::value),
                "Navigation");
    }

    static Figure density(Subject subject) {
        Scatter scatter = scatter(subject);
        return both(
                scatter,
                Quantity.DENSITY,
                Samples.from(
                        scatter.outcomes(),
                        outcome -> Quantity.DENSITY.of(outcome).value()
                                / Quantity.NAV_RATIO.of(outcome).value()),
                "Scaled to navigation's ΔV");
    }

    static Figure difference(Subject subject) {
        Scatter scatter = scatter(subject);
        NavigationCheck check = NavigationCheck.of(scatter.outcomes());
        return withMean(
                scatter,
                Quantity.NAV_DIFFERENCE,
                Axis.linear("Difference over accelerometer ΔV", "%"),
                check.meanPercent(),
                Words.count(check.passes(), "pass", "passes") + ": mean " + Digits.signed(check.meanPercent(), 2)
                        + "%, RMS " + Digits.fixed(check.rmsPercent(), 2) + "%");
    }

    static Figure ratio(Subject subject) {
        Scatter scatter = scatter(subject);
        double mean = NavigationCheck.of(scatter.outcomes()).meanRatio();
        return withMean(
                scatter,
                Quantity.NAV_RATIO,
                Scatter.axis(Quantity.NAV_RATIO, false),
                mean,
                "Mean " + Digits.fixed(mean, 4));
    }

    private static Figure both(Scatter scatter, Quantity quantity, Samples navigation, String label) {
        return scatter.plot(
                quantity.label() + " by accelerometer and navigation",
                List.of(),
                Scatter.axis(quantity, true),
                List.of(
                        // The crosses are the larger, and would hide points drawn before them.
                        scatter.points(label, Ink.OUTBOUND, Layer.Symbol.CROSS, navigation, null),
                        scatter.points("Accelerometer", Ink.INBOUND, scatter.values(quantity), true)));
    }

    private static Figure withMean(Scatter scatter, Quantity quantity, Axis axis, double mean, String note) {
        List<Estimate> values = scatter.values(quantity);
        List<Layer> layers = new ArrayList<>(
                List.of(Scatter.level("Mean", Ink.OUTBOUND, mean), scatter.points("", Ink.INBOUND, values, true)));
        layers.addAll(scatter.selection(Samples.from(values, Estimate::value)));
        return scatter.plot("Accelerometer " + quantity.label(), List.of(note), axis, layers);
    }

    private static Scatter scatter(Subject subject) {
        if (subject.workbook().dataset().passes().isEmpty()) {
            throw new InputException("A density series has no drag ΔV to compare with navigation's.");
        }
        Scatter scatter = Scatter.byPass(subject, Campaign.plotted(subject).outcomes());
        if (NavigationCheck.of(scatter.outcomes()).passes() == 0) {
            throw new InputException(
                    "No pass here has both a drag ΔV and navigation's, which comes from nav_delta_v_m_s in orbits.csv.");
        }
        return scatter;
    }
}
