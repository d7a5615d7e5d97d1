package dragpass.trends;

import dragpass.campaign.Campaign;
import dragpass.figure.Axis;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.session.CampaignChoices;
import dragpass.session.CampaignDisplay;
import dragpass.study.Level;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The points of a trend: one for each pass, or at a fixed altitude one for each leg that crosses it.
 *
 * @param altitudeKm NaN for periapsis
 */
record TrendRows(List<Row> rows, double altitudeKm) {
    /** What has a value of its own at each altitude. */
    private static final Set<Quantity> OF_BOTH_LEGS = EnumSet.of(
            Quantity.DENSITY,
            Quantity.SCALE_HEIGHT,
            Quantity.TEMPERATURE,
            Quantity.LATITUDE,
            Quantity.LONGITUDE,
            Quantity.LOCAL_TIME);

    private static final Set<Quantity> INBOUND =
            EnumSet.of(Quantity.INBOUND_DENSITY, Quantity.INBOUND_SCALE_HEIGHT, Quantity.INBOUND_TEMPERATURE);
    private static final Set<Quantity> OUTBOUND =
            EnumSet.of(Quantity.OUTBOUND_DENSITY, Quantity.OUTBOUND_SCALE_HEIGHT, Quantity.OUTBOUND_TEMPERATURE);

    /** How far an assumed scale height is taken to be wrong. */
    private static final double ASSUMED_ERROR = 0.25;

    /** With no level, it is the whole pass; {@code density} has been carried to the altitude if there is one. */
    record Row(Outcome outcome, @Nullable Level level, Estimate density) {
        Estimate of(Quantity quantity) {
            if (level == null) {
                return quantity == Quantity.DENSITY ? density : quantity.of(outcome);
            }
            Level own = INBOUND.contains(quantity)
                    ? on(level, Leg.INBOUND)
                    : OUTBOUND.contains(quantity) ? on(level, Leg.OUTBOUND) : level;
            return own == null
                    ? Estimate.UNKNOWN
                    : switch (quantity) {
                        case DENSITY, INBOUND_DENSITY, OUTBOUND_DENSITY -> own.densityKgKm3();
                        case SCALE_HEIGHT, INBOUND_SCALE_HEIGHT, OUTBOUND_SCALE_HEIGHT ->
                            own.fit().scaleHeightKm();
                        case TEMPERATURE, INBOUND_TEMPERATURE, OUTBOUND_TEMPERATURE ->
                            own.fit().temperatureK();
                        case LATITUDE -> Estimate.withoutSigma(own.place().latitudeDeg());
                        case LONGITUDE -> Estimate.withoutSigma(own.place().longitudeDeg());
                        case LOCAL_TIME -> Estimate.withoutSigma(own.localTimeH());
                        default -> quantity.of(outcome);
                    };
        }

        private static @Nullable Level on(Level level, Leg leg) {
            return level.leg() == leg
                    ? level
                    : Level.at(level.result(), leg, level.place().altitudeKm()).orElse(null);
        }
    }

    /** An altitude bears only on a plot of something that changes with it. */
    static TrendRows of(Subject subject, List<Outcome> outcomes, Quantity plotted, @Nullable Double altitudeKm) {
        boolean profiles = !subject.workbook().dataset().passes().isEmpty();
        if (altitudeKm == null || !(profiles ? hasLevels(plotted) : plotted == Quantity.DENSITY)) {
            return new TrendRows(
                    outcomes.stream()
                            .map(outcome ->
                                    new Row(outcome, null, outcome.point().densityKgKm3()))
                            .toList(),
                    Double.NaN);
        }
        List<Leg> legs = INBOUND.contains(plotted)
                ? List.of(Leg.INBOUND)
                : OUTBOUND.contains(plotted) ? List.of(Leg.OUTBOUND) : List.of(Leg.values());
        List<Row> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            PassResult result = outcome.result();
            if (result == null) {
                rows.add(new Row(
                        outcome,
                        null,
                        carried(outcome, altitudeKm, subject.session().campaign())));
            } else {
                legs.forEach(leg -> Level.at(result, leg, altitudeKm)
                        .ifPresent(level -> rows.add(new Row(outcome, level, level.densityKgKm3()))));
            }
        }
        if (!outcomes.isEmpty()
                && rows.stream().allMatch(row -> Double.isNaN(row.density().value()))) {
            throw new InputException("No pass in view has a result at " + Digits.fixed(altitudeKm, 0) + " km. "
                    + (profiles
                            ? "Legs are fitted from 100 to 200 km, where they have signal."
                            : "A density is carried no further than three scale heights."));
        }
        return new TrendRows(rows, altitudeKm);
    }

    private static boolean hasLevels(Quantity quantity) {
        return OF_BOTH_LEGS.contains(quantity) || INBOUND.contains(quantity) || OUTBOUND.contains(quantity);
    }

    private static Estimate carried(Outcome outcome, double altitudeKm, CampaignChoices choices) {
        Estimate own = outcome.point().scaleHeightKm();
        double usedKm = Campaign.scaleHeightKmOf(outcome, choices);
        Estimate used = own.value() == usedKm && own.sigma() > 0 ? own : new Estimate(usedKm, ASSUMED_ERROR * usedKm);
        return Double.isNaN(Campaign.densityKgKm3At(outcome, altitudeKm, choices))
                ? Estimate.UNKNOWN
                : Level.carried(
                        outcome.point().densityKgKm3(),
                        altitudeKm - outcome.point().place().altitudeKm(),
                        used);
    }

    List<Outcome> outcomes() {
        return rows.stream().map(Row::outcome).toList();
    }

    List<Estimate> values(Quantity quantity) {
        return rows.stream().map(row -> row.of(quantity)).toList();
    }

    /** Of a quantity's column, or of the time. */
    Samples values(String column) {
        return column.equals(CampaignDisplay.Trend.TIME)
                ? Samples.from(rows, row -> row.outcome().point().epoch().utcDays())
                : Samples.from(values(Scatter.quantity(column)), Estimate::value);
    }

    boolean byLeg() {
        return rows.stream().anyMatch(row -> row.level() != null);
    }

    boolean isOn(int index, Leg leg) {
        Level level = rows.get(index).level();
        return level != null && level.leg() == leg;
    }

    /** With the altitude in its title, if the quantity is taken there. */
    Axis titled(Axis axis, String column) {
        boolean moved = !Double.isNaN(altitudeKm)
                && Quantity.ofColumn(column)
                        .filter(quantity -> byLeg() ? hasLevels(quantity) : quantity == Quantity.DENSITY)
                        .isPresent();
        return moved
                ? new Axis(
                        axis.quantity() + " at " + Digits.fixed(altitudeKm, altitudeKm == Math.rint(altitudeKm) ? 0 : 1)
                                + " km",
                        axis.unit(),
                        axis.scale(),
                        axis.range())
                : axis;
    }
}
