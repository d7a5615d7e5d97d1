package dragpass.campaign;

import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.reduction.Flag;
import dragpass.session.CampaignChoices;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.telemetry.Pass;
import dragpass.telemetry.Phase;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Forecasts the next pass from the recent ones, and weighs it against a corridor. */
final class Adviser {
    /** The scatter is learnt from the forecasts of this many passes, if they give enough. */
    private static final int REMEMBERED = 40;

    private static final int FEWEST_FORECASTS = 10;

    /** A mean of fewer passes than this cannot average out the waves in longitude. */
    private static final int FEWEST_AVERAGED = 4;

    /** A forecast, with the distribution of the ratio of the next pass to the mean of the recent ones. */
    private record Basis(Expectation expectation, double recentMean, GammaFit scatter) {}

    private final List<Sounding> soundings;
    private final Corridors corridors;
    private final int latestPass;
    private final CampaignChoices.Outlook outlook;

    Adviser(List<Sounding> soundings, CampaignChoices choices, List<Phase> phases, int latestPass) {
        this.soundings = soundings;
        this.corridors = new Corridors(choices.corridor(), phases);
        this.latestPass = latestPass;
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

    /** What a pass without a level is known to have exceeded; otherwise NaN. */
    double floor(int index, Corridor.Measure measure) {
        return (measure == Corridor.Measure.DENSITY ? Quantity.DENSITY : Quantity.HEAT_FLUX)
                .lowerBound(soundings.get(index).outcome());
    }

    /** A gap strikes any pass, but saturation strikes the densest: to leave those out would lower the forecast. */
    private boolean isCensored(int index, Corridor.Measure measure) {
        return floor(index, measure) > 0
                && soundings.get(index).outcome().flags().contains(Flag.SATURATED);
    }

    private List<String> censored(int last, Corridor.Measure measure) {
        return IntStream.rangeClosed(Sounding.firstRecent(soundings, last, outlook.passes()), last)
                .filter(i -> isCensored(i, measure))
                .mapToObj(i -> Pass.name(soundings.get(i).pass()))
                .toList();
    }

    Optional<Corridor> corridorOf(int index) {
        return corridors.at(soundings.get(index).outcome().point().epoch());
    }

    /** Advice is for the next pass, which may open another phase. */
    Optional<Corridor> corridorAfter(int last) {
        return corridors.at(next(last));
    }

    private Epoch next(int last) {
        double periodS = Ellipse.at(soundings, last, outlook.periodH()).periodS();
        return soundings.get(last).outcome().point().epoch().plusSeconds(Double.isNaN(periodS) ? 0 : periodS);
    }

    /** Of all gamma distributions of one shape, the one with this mean has most of itself within the limits. */
    private static double safestMean(Range limits) {
        return limits.length() / Math.log(limits.to() / limits.from());
    }

    private double[] carried(int last, double toKm, Corridor.Measure measure) {
        return IntStream.rangeClosed(Sounding.firstRecent(soundings, last, outlook.passes()), last)
                .mapToDouble(i -> (isCensored(i, measure)
                                ? floor(i, measure)
                                : level(i, measure).value())
                        * soundings.get(i).carry(toKm))
                .filter(Double::isFinite)
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** Its sentences give densities in this unit. */
    Outlook after(int last, DensityUnit unit) {
        Optional<Corridor> corridor = corridorAfter(last);
        Basis basis = forecast(last, corridor.map(Corridor::measure).orElse(Corridor.Measure.DENSITY), unit);
        return new Outlook(basis.expectation(), corridor.map(limits -> weigh(last, basis, limits, unit)));
    }

    private Basis forecast(int last, Corridor.Measure measure, DensityUnit unit) {
        Levels levels = new Levels(measure, unit);
        Sounding latest = soundings.get(last);
        double altitudeKm = latest.altitudeKm() + outlook.altitudeChangeKm();
        double[] recent = carried(last, altitudeKm, measure);
        double forecast = mean(recent);
        if (!(forecast > 0)) {
            throw new InputException("No advice: the passes up to " + Pass.name(latest.pass()) + " give no "
                    + levels.name() + " above zero near " + Digits.fixed(altitudeKm, 0) + " km."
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
        Range likely = new Range(
                forecast * scatter.central95().from(),
                forecast * scatter.central95().to());

        List<String> warnings = new ArrayList<>();
        if (latest.pass() != latestPass) {
            warnings.add("Not for the latest pass, " + Pass.name(latestPass) + ".");
        }
        if (!censored(last, measure).isEmpty()) {
            warnings.add("The forecast is a lower bound: " + Words.firstOf(censored(last, measure), 3) + " saturated.");
        }
        if (recent.length < FEWEST_AVERAGED || own.isEmpty()) {
            int passes = recent.length < FEWEST_AVERAGED ? recent.length : Math.max(recent.length, ratios.size() + 1);
            warnings.add("From only " + Words.count(passes, "pass", "passes") + ".");
        }
        List<String> reasons = List.of(
                "Carried to " + Digits.fixed(altitudeKm, 1) + " km, the mean of "
                        + Words.count(recent.length, "pass", "passes") + " up to " + Pass.name(latest.pass()) + " is "
                        + levels.withUnit(forecast) + ".",
                (own.isPresent()
                                ? "Judging by how the last " + ratios.size() + " such forecasts fared"
                                : "With too few forecasts to judge by, the scatter of Mars Global Surveyor is assumed. By that")
                        + ", the next pass should give " + levels.forecast(expected, likely) + ".");
        return new Basis(
                new Expectation(latest.pass(), measure, expected, likely, warnings, reasons), forecast, scatter);
    }

    private Advice weigh(int last, Basis basis, Corridor corridor, DensityUnit unit) {
        Range limits = corridor.limits();
        GammaFit scatter = basis.scatter();
        double forecast = basis.recentMean();
        double expected = basis.expectation().expected();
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
        boolean called = outside || 100 * (below + above - chanceMoved) >= outlook.worthPercent();
        boolean unsafe = step < 0 && !censored(last, corridor.measure()).isEmpty();
        boolean manoeuvre = called && !unsafe;
        double riseKm = step * scaleHeightKm;
        Ellipse orbit = Ellipse.at(soundings, last, outlook.periodH());

        List<String> reasons = new ArrayList<>(List.of(corridors.describe(next(last), unit)));
        reasons.addAll(basis.expectation().reasons());
        reasons.add("The chance that it leaves the corridor is " + percent(below + above) + ": " + percent(above)
                + " above and " + percent(below) + " below.");
        reasons.add((riseKm > 0 ? "Raising" : "Lowering") + " periapsis by " + Digits.fixed(Math.abs(riseKm), 1)
                + " km, with a scale height of " + Digits.fixed(scaleHeightKm, 1) + " km, would make that "
                + percent(chanceMoved) + ". "
                + (outside
                        ? "The expected value is outside the corridor, which calls for a manoeuvre."
                        : "The gain is " + (called ? "at least" : "less than") + " the "
                                + Digits.fixed(outlook.worthPercent(), 0) + " points that are worth a manoeuvre."));
        if (Math.abs(wanted) > Sounding.LONGEST_CARRY) {
            reasons.add(
                    "The corridor is further off, but a step is held to three scale heights. Measure again before the next.");
        }
        if (called && unsafe) {
            reasons.add("But a lower bound cannot show that the air is thin, so periapsis is not lowered on it.");
        }
        if (manoeuvre) {
            reasons.add(
                    Double.isNaN(orbit.burnMS(riseKm))
                            ? "The burn is unknown, as the passes give no orbital period that fits their altitude."
                            : "The burn is " + (riseKm > 0 ? "along" : "against") + " the motion, for a period of "
                                    + Digits.fixed(orbit.periodS() / 3600, 2) + " h, " + orbit.source() + ".");
        }
        return new Advice(
                basis.expectation().afterPass(),
                corridor,
                expected,
                basis.expectation().likely(),
                below,
                above,
                manoeuvre ? chanceMoved : below + above,
                !manoeuvre ? Advice.Action.NO_MANOEUVRE : riseKm > 0 ? Advice.Action.UP : Advice.Action.DOWN,
                manoeuvre ? riseKm : 0,
                manoeuvre ? orbit.burnMS(riseKm) : 0,
                reasons,
                basis.expectation().warnings());
    }

    private static String percent(double chance) {
        return chance < 0.005 ? "under 1%" : chance > 0.995 ? "over 99%" : Digits.fixed(100 * chance, 0) + "%";
    }
}
