package dragpass.campaign;

import dragpass.mars.Mars;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.session.CampaignChoices;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Chooses the passes of each wave fit, and fits them. */
final class WaveFitter {
    /** A pass further than this many scale heights from the median altitude of a fit is left out of it. */
    private static final double ALTITUDE_REACH = 1.5;

    /** A drift is taken from the fits within this many days. */
    private static final double DRIFT_REACH_DAYS = 5;

    private final List<Sounding> soundings;
    private final CampaignChoices.Waves choices;
    private final Neighbourhoods neighbourhoods;

    /** Takes passes in order of time. */
    WaveFitter(List<Sounding> all, CampaignChoices.Waves choices) {
        this.soundings = all.stream()
                .filter(each -> Double.isFinite(each.densityKgKm3() + each.longitudeDeg() + each.altitudeKm()))
                .toList();
        this.choices = choices;
        neighbourhoods = new Neighbourhoods(soundings, choices.passes(), choices.days());
    }

    /** A fit, or its refusal, for each UTC day that holds a pass. */
    SortedMap<Long, WaveFit> daily() {
        SortedMap<Long, List<Sounding>> windows = neighbourhoods.daily(choices.days());
        SortedMap<Long, WaveFit> stationary = new TreeMap<>();
        windows.forEach((date, window) -> stationary.put(date, fit(window, List.of())));
        if (!choices.drifting()) {
            return stationary;
        }
        SortedMap<Long, WaveFit> drifting = new TreeMap<>();
        long reach = (long) DRIFT_REACH_DAYS;
        windows.forEach((date, window) -> drifting.put(
                date,
                fit(
                        window,
                        List.copyOf(stationary
                                .subMap(date - reach, date + reach + 1)
                                .values()))));
        return drifting;
    }

    /** For each pass, by its number, a fit that ends with it and knows nothing later. */
    Map<Integer, WaveFit> trailing() {
        Map<Integer, WaveFit> fits = new HashMap<>();
        Deque<WaveFit> earlier = new ArrayDeque<>();
        int fitted = 0;
        for (int i = 0; i < soundings.size(); i++) {
            if (i > 0 && soundings.get(i).day() - soundings.get(fitted).day() < Mars.ONE_PASS_DAYS) {
                fits.put(soundings.get(i).pass(), fits.get(soundings.get(fitted).pass()));
                continue;
            }
            fitted = i;
            List<Sounding> window = neighbourhoods.around(i, soundings.get(i).day(), choices.days(), i);
            WaveFit fit = fit(window, List.of());
            if (choices.drifting()) {
                if (earlier.isEmpty() || fit.day() - earlier.getLast().day() >= 0.9) {
                    earlier.addLast(fit);
                }
                while (fit.day() - earlier.getFirst().day() > 2 * DRIFT_REACH_DAYS) {
                    earlier.removeFirst();
                }
                fit = fit(window, List.copyOf(earlier));
            }
            fits.put(soundings.get(i).pass(), fit);
        }
        return fits;
    }

    private WaveFit fit(List<Sounding> window, List<WaveFit> neighbours) {
        // A pass's own altitude, so that one pass at least is kept.
        double medianKm =
                window.stream().mapToDouble(Sounding::altitudeKm).sorted().toArray()[window.size() / 2];
        double reachKm =
                ALTITUDE_REACH * Samples.from(window, Sounding::scaleHeightKm).median();
        List<Sounding> near = window.stream()
                .filter(each -> Math.abs(each.altitudeKm() - medianKm) <= reachKm)
                .toList();
        double topKm = Samples.from(near, Sounding::altitudeKm).max();
        List<Sounding> used =
                near.stream().filter(each -> Double.isFinite(each.carry(topKm))).toList();
        WaveFit.Points points = new WaveFit.Points(
                Samples.from(used, Sounding::pass),
                Samples.from(used, Sounding::day),
                Samples.from(used, Sounding::longitudeDeg),
                Samples.from(used, each -> each.densityKgKm3() * each.carry(topKm)),
                Samples.from(used, each -> each.outcome().point().densityKgKm3().sigma() * each.carry(topKm)));
        double day = points.day().finite().average().orElseThrow();
        if (used.size() < choices.passes()) {
            return WaveFit.refused(
                    day,
                    topKm,
                    points,
                    "only " + used.size() + " of the " + choices.passes()
                            + " passes that a fit needs lie together in time and altitude");
        }
        Samples ratesDegDay = Samples.generate(
                choices.highest(),
                k -> neighbours.isEmpty() ? 0 : Drift.of(neighbours, k + 1).steadyRateDegDay());
        Optional<Harmonics> fitted = Harmonics.fit(
                wave -> Samples.generate(
                        used.size(),
                        i -> points.longitudeDeg().get(i)
                                - ratesDegDay.get(wave - 1) * (points.day().get(i) - day)),
                points.densityKgKm3(),
                choices.highest());
        if (fitted.isPresent()
                && !(fitted.get().mean().value() > 2 * fitted.get().mean().sigma())) {
            return WaveFit.refused(day, topKm, points, "the mean density does not stand out from the scatter");
        }
        List<WaveFit.Wave> waves = fitted.stream()
                .flatMap(model -> IntStream.rangeClosed(1, model.waves())
                        .mapToObj(wave -> new WaveFit.Wave(
                                wave, model.amplitude(wave), model.crestDeg(wave), ratesDegDay.get(wave - 1))))
                .toList();
        return new WaveFit(
                day,
                topKm,
                points,
                fitted.map(Harmonics::mean).orElse(Estimate.UNKNOWN),
                waves,
                waves.size() == choices.highest()
                        ? ""
                        : used.size() + " passes with a gap of "
                                + Math.round(Harmonics.widestGapDeg(points.longitudeDeg()))
                                + "° in longitude cannot support wave " + (waves.size() + 1));
    }
}
