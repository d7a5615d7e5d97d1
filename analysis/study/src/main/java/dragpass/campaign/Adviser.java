package dragpass.campaign;

import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.CampaignChoices;
import dragpass.session.Corridor;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.ResultUnit;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Weighs the recent passes against a corridor. */
final class Adviser {
    /** The scatter is learnt from the forecasts of this many passes, if they give enough. */
    private static final int REMEMBERED = 40;

    private static final int FEWEST_FORECASTS = 10;

    private final List<Sounding> soundings;
    private final CampaignChoices choices;
    private final CampaignChoices.Outlook outlook;

    Adviser(List<Sounding> soundings, CampaignChoices choices) {
        this.soundings = soundings;
        this.choices = choices;
        this.outlook = choices.outlook();
    }

    /** A pass in the corridor's unit. Without a measured heat flux, it is ½ρV³ at periapsis. */
    Estimate level(int index, Corridor.Measure measure) {
        Outcome outcome = soundings.get(index).outcome();
        if (measure == Corridor.Measure.DENSITY) {
            return outcome.point().densityKgKm3();
        }
        return outcome.result() != null
                ? Quantity.HEAT_FLUX.of(outcome)
                : outcome.point()
                        .densityKgKm3()
                        .times(0.5e-4
                                * Math.pow(
                                        Ellipse.at(soundings, index, outlook.periodH())
                                                .periapsisSpeedKmS(),
                                        3));
    }

    /** The chosen corridor, or else the density preset nearest to the median of some passes. */
    Corridor corridor(IntStream indices) {
        if (choices.corridor() != null) {
            return choices.corridor();
        }
        double median = Samples.of(indices.mapToDouble(i -> soundings.get(i).densityKgKm3())
                        .toArray())
                .median();
        return Arrays.stream(Corridor.Preset.values())
                .map(Corridor.Preset::corridor)
                .filter(preset -> preset.measure() == Corridor.Measure.DENSITY)
                .min(Comparator.comparingDouble(preset -> Math.abs(Math.log(safestMean(preset.limits()) / median))))
                .orElseThrow();
    }

    /** Of all gamma distributions of one shape, the one with this mean has most of itself within the limits. */
    private static double safestMean(Range limits) {
        return limits.length() / Math.log(limits.to() / limits.from());
    }

    private double[] carried(int last, double toKm, Corridor.Measure measure) {
        return IntStream.rangeClosed(Sounding.firstRecent(soundings, last, outlook.passes()), last)
                .mapToDouble(i -> level(i, measure).value() * soundings.get(i).carry(toKm))
                .filter(Double::isFinite)
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    Advice after(int last, Corridor corridor) {
        Corridor.Measure measure = corridor.measure();
        Range limits = corridor.limits();
        Sounding latest = soundings.get(last);
        double altitudeKm = latest.altitudeKm() + outlook.altitudeChangeKm();
        double[] recent = carried(last, altitudeKm, measure);
        double forecast = mean(recent);
        if (!(forecast > 0)) {
            throw new InputException("No advice: the passes up to " + Pass.name(latest.pass()) + " give no "
                    + name(measure) + " above zero near " + Digits.fixed(altitudeKm, 0) + " km."
                    + (measure == Corridor.Measure.HEAT_FLUX && latest.outcome().result() == null
                            ? " The heat flux of a series needs the orbital period."
                            : ""));
        }
        Samples ratios = Samples.of(IntStream.rangeClosed(Math.max(1, last + 1 - REMEMBERED), last)
                .filter(i -> soundings.get(i).pass() == soundings.get(i - 1).pass() + 1
                        && soundings.get(i).pass() > latest.pass() - 2 * REMEMBERED
                        && level(i, measure).value() > 0)
                .mapToDouble(i -> level(i, measure).value()
                        / mean(carried(i - 1, soundings.get(i).altitudeKm(), measure)))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .toArray());
        Optional<GammaFit> own = ratios.size() < FEWEST_FORECASTS ? Optional.empty() : GammaFit.of(ratios);
        GammaFit scatter = own.orElse(GammaFit.MGS);
        double expected = forecast * scatter.mean();
        double below = scatter.below(limits.from() / forecast);
        double above = 1 - scatter.below(limits.to() / forecast);

        double scaleHeightKm = Samples.from(
                        soundings.subList(Sounding.firstRecent(soundings, last, outlook.passes()), last + 1),
                        Sounding::scaleHeightKm)
                .median();
        double wanted = Math.log(expected / safestMean(limits));
        double step = new Range(-Sounding.LONGEST_CARRY, Sounding.LONGEST_CARRY).clamp(wanted);
        double moved = forecast * Math.exp(-step);
        double chanceMoved = scatter.below(limits.from() / moved) + 1 - scatter.below(limits.to() / moved);
        boolean outside = !limits.contains(expected);
        boolean manoeuvre = outside || 100 * (below + above - chanceMoved) >= outlook.worthPercent();
        double riseKm = step * scaleHeightKm;
        Ellipse orbit = Ellipse.at(soundings, last, outlook.periodH());
        Range likely = new Range(
                forecast * scatter.central95().from(),
                forecast * scatter.central95().to());

        String unit = " " + (measure == Corridor.Measure.DENSITY ? ResultUnit.KG_KM3 : ResultUnit.W_CM2).symbol();
        List<String> reasons = new ArrayList<>();
        reasons.add("The corridor is " + range(limits) + unit + " of " + name(measure)
                + (choices.corridor() == null
                        ? ". None was chosen, so this is the preset nearest to the median of these passes."
                        : "."));
        reasons.add("Carried to " + Digits.fixed(altitudeKm, 1) + " km, the mean of "
                + Words.count(recent.length, "pass", "passes") + " up to " + Pass.name(latest.pass()) + " is "
                + Digits.significant(forecast, 3) + unit + ".");
        reasons.add((own.isPresent()
                        ? "Judging by how the last " + ratios.size() + " such forecasts fared"
                        : "With too few forecasts to judge by, the scatter of Mars Global Surveyor is assumed. By that")
                + ", the next pass should give " + Digits.significant(expected, 3) + unit + " (95%: " + range(likely)
                + ").");
        reasons.add("The chance that it leaves the corridor is " + percent(below + above) + ": " + percent(above)
                + " above and " + percent(below) + " below.");
        reasons.add((riseKm > 0 ? "Raising" : "Lowering") + " periapsis by " + Digits.fixed(Math.abs(riseKm), 1)
                + " km, with a scale height of " + Digits.fixed(scaleHeightKm, 1) + " km, would make that "
                + percent(chanceMoved) + ". "
                + (outside
                        ? "The expected value is outside the corridor, which calls for a manoeuvre."
                        : "The gain is " + (manoeuvre ? "at least" : "less than") + " the "
                                + Digits.fixed(outlook.worthPercent(), 0) + " points that are worth a manoeuvre."));
        if (Math.abs(wanted) > Sounding.LONGEST_CARRY) {
            reasons.add(
                    "The corridor is further off, but a step is held to three scale heights. Measure again before the next.");
        }
        if (manoeuvre) {
            reasons.add(
                    Double.isNaN(orbit.burnMS(riseKm))
                            ? "The burn is unknown, as the passes give no orbital period that fits their altitude."
                            : "The burn is " + (riseKm > 0 ? "along" : "against") + " the motion, for a period of "
                                    + Digits.fixed(orbit.periodS() / 3600, 2) + " h, " + orbit.source() + ".");
        }
        return new Advice(
                latest.pass(),
                corridor,
                expected,
                likely,
                below,
                above,
                manoeuvre ? chanceMoved : below + above,
                !manoeuvre ? Advice.Action.NO_MANOEUVRE : riseKm > 0 ? Advice.Action.UP : Advice.Action.DOWN,
                manoeuvre ? riseKm : 0,
                manoeuvre ? orbit.burnMS(riseKm) : 0,
                reasons);
    }

    private static String name(Corridor.Measure measure) {
        return measure == Corridor.Measure.DENSITY ? "periapsis density" : "heat flux";
    }

    private static String range(Range range) {
        return Digits.significant(range.from(), 3) + " to " + Digits.significant(range.to(), 3);
    }

    private static String percent(double chance) {
        return chance < 0.005 ? "under 1%" : chance > 0.995 ? "over 99%" : Digits.fixed(100 * chance, 0) + "%";
    }
}
