package dragpass.trends;

import dragpass.campaign.Campaign;
import dragpass.campaign.Drift;
import dragpass.campaign.WaveFit;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.study.Outcome;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The waves in longitude (Odyssey paper, Figs. 16 and 17). */
final class WavePlots {
    private static final List<Ink> INKS = List.of(Ink.INBOUND, Ink.OUTBOUND, Ink.THIRD, Ink.FOURTH, Ink.FIRST);
    private static final int CROWD = 150;
    private static final Range CIRCLE = new Range(0, 360);

    private WavePlots() {}

    static Figure amplitude(Subject subject) {
        Campaign campaign = Campaign.plotted(subject);
        List<Layer> layers = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int wave : waves(subject, campaign)) {
            layers.add(points(campaign.waves(), wave, WaveFit.Wave::amplitude));
            long refused = campaign.waves().stream()
                    .filter(fit -> fit.wave(wave).isEmpty())
                    .count();
            if (refused > 0) {
                notes.add("Wave " + wave + " refused on " + refused + " of "
                        + campaign.waves().size() + " days");
            }
        }
        layers.add(new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0));
        return new Plot(
                new Caption("Wave amplitude", notes, subject.simulated()),
                dates(campaign.waves()),
                Axis.linear("Amplitude over mean", ""),
                layers);
    }

    static Figure phase(Subject subject) {
        Campaign campaign = Campaign.plotted(subject);
        List<Layer> layers = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        List<Integer> waves = waves(subject, campaign);
        for (int wave : waves) {
            Drift drift = Drift.of(campaign.waves(), wave);
            if (Double.isFinite(drift.rateDegDay().value())) {
                notes.add(drift.describe());
                layers.add(line(drift));
            }
            layers.add(points(campaign.waves(), wave, each -> each.significant() ? each.phaseDeg() : Estimate.UNKNOWN));
        }
        return new Plot(
                new Caption("Wave phase, where the amplitude exceeds twice its sigma", notes, subject.simulated()),
                dates(campaign.waves()),
                Axis.linear("Crest, east longitude", "°").over(new Range(0, 360.0 / waves.get(0))),
                layers);
    }

    static Figure fit(Subject subject) {
        Campaign campaign = Campaign.plotted(subject);
        Optional<Outcome> selected = subject.study().outcome(subject.pass());
        // Until a pass is chosen, the latest fit says most.
        WaveFit fit = (subject.session().views().pass() == null
                        ? campaign.waves().stream()
                                .filter(each -> !each.waves().isEmpty())
                                .reduce((earlier, later) -> later)
                        : Optional.<WaveFit>empty())
                .or(() -> selected.flatMap(campaign::wavesAt))
                .orElseThrow(() -> new InputException("No pass of this day has a density and a longitude."));
        WaveFit.Points points = fit.points();
        List<Layer> layers = new ArrayList<>();
        List<String> notes = new ArrayList<>(List.of((subject.session().views().pass() == null ? "Latest fit: " : "")
                + Pass.name((int) points.pass().first()) + " to "
                + Pass.name((int) points.pass().last()) + ", " + Digits.fixed(points.spanDays(), 1) + " days"));
        if (!fit.waves().isEmpty()) {
            Samples longitudeDeg = Samples.generate(181, k -> 2.0 * k);
            layers.add(Scatter.level("", Ink.FAINT, fit.meanKgKm3().value()));
            layers.add(new Layer.Line(
                    fit.waves().size() == 1
                            ? "Wave 1"
                            : "Waves 1 to " + fit.waves().size(),
                    Ink.MODEL,
                    Layer.Stroke.BOLD,
                    longitudeDeg,
                    longitudeDeg.map(fit::densityKgKm3)));
        }
        if (!fit.shortfall().isEmpty()) {
            notes.add((fit.waves().isEmpty() ? "No fit: " : "No higher wave: ") + fit.shortfall());
        }
        layers.add(new Layer.Points(
                "",
                Ink.INBOUND,
                Layer.Symbol.CIRCLE,
                points.longitudeDeg().map(each -> Angles.wrap(each, 360)),
                points.densityKgKm3(),
                points.sigmaKgKm3(),
                Origin.passes(points.pass())));
        return new Plot(
                new Caption("Density against longitude", notes, subject.simulated()),
                Axis.linear("East longitude", "°").over(CIRCLE),
                Axis.linear("Density at " + Digits.fixed(fit.altitudeKm(), 1) + " km", ResultUnit.KG_KM3.symbol()),
                layers);
    }

    /** Those in view that any day has fitted. */
    private static List<Integer> waves(Subject subject, Campaign campaign) {
        int chosen = subject.session().views().campaign().wave();
        List<WaveFit> fits = campaign.waves();
        List<Integer> waves = (chosen == 0 ? Stream.of(1, 2) : Stream.of(chosen))
                .filter(wave -> fits.stream().anyMatch(fit -> fit.wave(wave).isPresent()))
                .toList();
        if (waves.isEmpty()) {
            String why = chosen > subject.session().campaign().waves().highest()
                    ? "it is above the highest wave that is tried"
                    : fits.stream()
                            .max(Comparator.comparingInt(fit -> fit.points().size()))
                            .map(WaveFit::shortfall)
                            .orElse("no pass has a density and a longitude");
            throw new InputException("No fit of wave " + Math.max(1, chosen) + ": " + why + ".");
        }
        return waves;
    }

    /** The same for amplitude and phase, though fewer days have a phase. */
    private static Axis dates(List<WaveFit> fits) {
        Samples days = Samples.from(fits, WaveFit::day);
        double margin = Math.max(0.5, 0.03 * (days.max() - days.min()));
        return Scatter.DATE.over(new Range(days.min() - margin, days.max() + margin));
    }

    private static Layer points(List<WaveFit> fits, int wave, Function<WaveFit.Wave, Estimate> value) {
        List<Estimate> values = fits.stream()
                .map(fit -> fit.wave(wave).map(value).orElse(Estimate.UNKNOWN))
                .toList();
        return new Layer.Points(
                "Wave " + wave,
                INKS.get(wave - 1),
                fits.size() > CROWD ? Layer.Symbol.DOT : Layer.Symbol.CIRCLE,
                Samples.from(fits, WaveFit::day),
                Samples.from(values, Estimate::value),
                Samples.from(values, Estimate::sigma),
                Origin.passes(Samples.from(fits, WaveFit::middlePass)));
    }

    /** Broken where the crest wraps round. */
    private static Layer line(Drift drift) {
        int steps = 1000;
        double periodDeg = 360.0 / drift.wave();
        Samples elapsed = Samples.generate(steps + 1, k -> drift.days().length() * k / steps);
        Samples crestDeg = elapsed.map(
                days -> Angles.wrap(drift.crestDeg() + drift.rateDegDay().value() * days, periodDeg));
        return new Layer.Line(
                "",
                INKS.get(drift.wave() - 1),
                Layer.Stroke.THIN,
                elapsed.map(days -> drift.days().from() + days),
                crestDeg.where(k -> k == 0 || Math.abs(crestDeg.get(k) - crestDeg.get(k - 1)) < periodDeg / 2));
    }
}
