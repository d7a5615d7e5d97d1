package dragpass.campaign;

import dragpass.mars.Mars;
import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import dragpass.reference.ReferenceAtmosphere;
import dragpass.session.CampaignChoices;
import dragpass.session.CampaignDisplay;
import dragpass.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Predicts the pass that follows a given one, from that pass and earlier ones alone. */
final class Forecaster {
    private final List<Sounding> soundings;
    private final Map<Integer, WaveFit> waves;
    private final Optional<ReferenceAtmosphere> reference;
    private final Samples multipliers;
    private final CampaignChoices choices;

    Forecaster(
            List<Sounding> soundings,
            Optional<ReferenceAtmosphere> reference,
            Samples multipliers,
            CampaignChoices choices) {
        this.soundings = soundings;
        this.waves = new WaveFitter(soundings, choices.waves()).trailing();
        this.reference = reference;
        this.multipliers = multipliers;
        this.choices = choices;
    }

    /** One for each pass that directly follows another, so that every method looks one orbit ahead. */
    List<Prediction> hindcasts() {
        return IntStream.range(1, soundings.size())
                .filter(i -> soundings.get(i).pass() == soundings.get(i - 1).pass() + 1)
                .mapToObj(i -> {
                    Sounding next = soundings.get(i);
                    return new Prediction(
                            next.outcome(),
                            persistence(i - 1, next.altitudeKm()),
                            waves(i - 1, next.altitudeKm(), next.longitudeDeg(), next.day()),
                            reference(i - 1, next.altitudeKm()));
                })
                .toList();
    }

    /** The pass that has not been flown: one period on, with the planet turned beneath it. */
    Forecast after(int last, double periodS) {
        Sounding from = soundings.get(last);
        double altitudeKm = from.altitudeKm() + choices.outlook().altitudeChangeKm();
        double longitudeDeg = Angles.wrap(from.longitudeDeg() - Math.toDegrees(Mars.SPIN_RAD_S * periodS), 360);
        return new Forecast(
                from.pass() + 1,
                altitudeKm,
                longitudeDeg,
                Map.of(
                        CampaignDisplay.Predictor.PERSISTENCE,
                        persistence(last, altitudeKm),
                        CampaignDisplay.Predictor.WAVES,
                        waves(last, altitudeKm, longitudeDeg, from.day() + periodS / Epoch.DAY_S),
                        CampaignDisplay.Predictor.REFERENCE,
                        reference(last, altitudeKm),
                        CampaignDisplay.Predictor.FIELD,
                        Double.NaN));
    }

    private double persistence(int last, double altitudeKm) {
        return positive(soundings.get(last).densityKgKm3() * soundings.get(last).carry(altitudeKm));
    }

    private double waves(int last, double altitudeKm, double longitudeDeg, double day) {
        WaveFit fit = waves.get(soundings.get(last).pass());
        if (fit == null || Double.isNaN(longitudeDeg)) {
            return Double.NaN;
        }
        double scaleHeights = (fit.altitudeKm() - altitudeKm)
                / Samples.from(soundings.subList(firstRecent(last), last + 1), Sounding::scaleHeightKm)
                        .median();
        return Math.abs(scaleHeights) <= Sounding.LONGEST_CARRY
                ? positive(fit.predictedKgKm3(longitudeDeg, day) * Math.exp(scaleHeights))
                : Double.NaN;
    }

    private double reference(int last, double altitudeKm) {
        return reference
                .map(atmosphere -> atmosphere.densityKgKm3(altitudeKm)
                        * IntStream.rangeClosed(firstRecent(last), last)
                                .mapToDouble(multipliers::get)
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    private int firstRecent(int last) {
        return Sounding.firstRecent(soundings, last, choices.outlook().passes());
    }

    private static double positive(double value) {
        return value > 0 ? value : Double.NaN;
    }
}
